package nerode.picture.layout;

import java.util.List;
import nerode.model.Point;

/** The line of an arrow: a cubic Bézier curve, of the shape that TikZ gives it. */
record Curve(Point start, Point first, Point second, Point end) {
  /** TikZ's distance from an end to its control point, as a share of the distance between ends. */
  private static final double LOOSENESS = 0.3915;

  private static final double LOOP_REACH = 0.9;
  private static final double START_LENGTH = 0.6;
  private static final double LABEL_CLEARANCE = 0.06;

  /** A unit vector for each fifth degree, as sines are slow. */
  private static final Point[] DIRECTIONS = new Point[72];

  static {
    for (int index = 0; index < DIRECTIONS.length; index++) {
      DIRECTIONS[index] = new Point(1, 0).turned(5 * index);
    }
  }

  /**
   * @param degrees the bend to the left; like all angles here, a multiple of 5
   */
  static Curve between(Rim from, Rim to, int degrees) {
    Point heading = unit(to.centre().minus(from.centre()));
    Point out = turned(heading, degrees);
    Point in = turned(heading, 180 - degrees);
    Point start = from.beside(out, 0);
    Point end = to.beside(in, 0);
    double pull = LOOSENESS * start.distanceTo(end);
    return new Curve(start, start.plus(out.times(pull)), end.plus(in.times(pull)), end);
  }

  static Curve loop(Rim state, int degrees) {
    return new Curve(
        state.beside(direction(degrees + Figure.LOOP_SPREAD), 0),
        state.beside(direction(degrees + 2 * Figure.LOOP_SPREAD), LOOP_REACH),
        state.beside(direction(degrees - 2 * Figure.LOOP_SPREAD), LOOP_REACH),
        state.beside(direction(degrees - Figure.LOOP_SPREAD), 0));
  }

  /** The arrow that marks a start state, coming from a direction. */
  static Curve toStart(Rim state, int degrees) {
    Point tail = state.beside(direction(degrees), START_LENGTH);
    return new Curve(tail, tail, tail, state.beside(direction(degrees), 0));
  }

  List<Point> points() {
    return List.of(start, first, second, end);
  }

  Point at(double t) {
    double u = 1 - t;
    return mix(u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t);
  }

  /** Like TikZ's auto, this puts a corner or a side of a label next to the curve. */
  Bounds label(double t, boolean isOnRight, Point size) {
    double u = 1 - t;
    Point along = unit(mix(-u * u, u * u - 2 * u * t, 2 * u * t - t * t, t * t));
    Point normal = turned(along, isOnRight ? -90 : 90);
    double halfWidth = size.x() / 2;
    double halfHeight = size.y() / 2;
    Point offset = new Point(share(normal.x()) * halfWidth, share(normal.y()) * halfHeight);
    double overhang =
        Math.abs(normal.x()) * (halfWidth - Math.abs(offset.x()))
            + Math.abs(normal.y()) * (halfHeight - Math.abs(offset.y()));
    double clearance = LABEL_CLEARANCE * (1 + Math.abs(normal.x()) / 2);
    Point centre = at(t).plus(offset).plus(normal.times(overhang + clearance));
    return Bounds.around(centre, halfWidth, halfHeight);
  }

  private static double share(double component) {
    return Math.max(-1, Math.min(1, 3 * component));
  }

  private Point mix(double a, double b, double c, double d) {
    return new Point(
        a * start.x() + b * first.x() + c * second.x() + d * end.x(),
        a * start.y() + b * first.y() + c * second.y() + d * end.y());
  }

  private static Point direction(int degrees) {
    return DIRECTIONS[(degrees + 720) / 5 % DIRECTIONS.length];
  }

  private static Point turned(Point point, int degrees) {
    Point by = direction(degrees);
    return new Point(
        point.x() * by.x() - point.y() * by.y(), point.x() * by.y() + point.y() * by.x());
  }

  private static Point unit(Point step) {
    double length = Math.sqrt(step.x() * step.x() + step.y() * step.y());
    return length < 1e-9 ? new Point(1, 0) : step.times(1 / length);
  }
}
