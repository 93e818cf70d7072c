package nerode.picture.layout;

import nerode.model.Point;

/** A state's rim: a circle, or for a long name an oblong with round ends. */
record Rim(Point centre, double radius, double halfWidth) {
  /** Half the length of the straight line along its middle; 0 for a circle. */
  double straight() {
    return halfWidth - radius;
  }

  /** The point at some distance outside it, in the direction of a unit vector. */
  Point beside(Point unit, double reach) {
    double straight = straight();
    double across = Math.abs(unit.x());
    double up = Math.abs(unit.y());
    double length =
        across * radius < straight * up
            ? radius / up
            : straight * across
                + Math.sqrt(Math.max(0, radius * radius - straight * straight * up * up));
    return centre.plus(unit.times(length + reach));
  }

  /** How far a box is from it; negative if they overlap. */
  double gapTo(Bounds box) {
    double dx = Math.max(box.left() - centre.x(), centre.x() - box.right()) - straight();
    double dy = Math.max(box.bottom() - centre.y(), centre.y() - box.top());
    dx = Math.max(0, dx);
    dy = Math.max(0, dy);
    return Math.sqrt(dx * dx + dy * dy) - radius;
  }

  double gapTo(Rim other) {
    return gapTo(Bounds.around(other.centre, other.straight(), 0)) - other.radius;
  }

  Bounds bounds() {
    return Bounds.around(centre, halfWidth, radius);
  }
}
