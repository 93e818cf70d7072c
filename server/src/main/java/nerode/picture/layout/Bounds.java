package nerode.picture.layout;

import nerode.model.Point;

/** An upright rectangle, with y up. */
record Bounds(double left, double right, double bottom, double top) {
  static Bounds around(Point centre, double halfWidth, double halfHeight) {
    return new Bounds(
        centre.x() - halfWidth,
        centre.x() + halfWidth,
        centre.y() - halfHeight,
        centre.y() + halfHeight);
  }

  Point centre() {
    return new Point((left + right) / 2, (bottom + top) / 2);
  }

  double width() {
    return right - left;
  }

  double height() {
    return top - bottom;
  }

  Bounds with(Bounds other) {
    return new Bounds(
        Math.min(left, other.left),
        Math.max(right, other.right),
        Math.min(bottom, other.bottom),
        Math.max(top, other.top));
  }

  /** Whether less than a gap lies between the two, both across and up. */
  boolean isNear(Bounds other, double gap) {
    return other.left - right < gap
        && left - other.right < gap
        && other.bottom - top < gap
        && bottom - other.top < gap;
  }

  /** The larger of the gaps across and up; negative if they overlap. */
  double gapTo(Bounds other) {
    return Math.max(
        Math.max(other.left - right, left - other.right),
        Math.max(other.bottom - top, bottom - other.top));
  }
}
