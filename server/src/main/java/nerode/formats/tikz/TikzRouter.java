package nerode.formats.tikz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import nerode.formats.layout.Point;

/**
 * Chooses the bend of each arrow and the side of each label, loop and start arrow, by what they
 * would come close to. Lengths are in centimetres, and curves are those that TikZ draws.
 */
public final class TikzRouter {
  /** The degrees between the middle of a loop and each of its ends. */
  static final int LOOP_SPREAD = 15;

  private static final int[] LOOP_DIRECTIONS = {
    90, -90, 0, 180, 45, 135, -45, -135, 65, 115, -65, -115, 20, 160, -20, -160
  };
  private static final int[] BENDS = {0, 15, -15, 30, -30, 45, -45, 60, -60};
  private static final double[] LABEL_PLACES = {0.5, 0.25, 0.75};

  /** TikZ's distance from an end to its control point, as a share of the distance between ends. */
  private static final double LOOSENESS = 0.3915;

  private static final double SPACING = 0.15;
  private static final double LINE_GAP = 0.16;
  private static final double LABEL_GAP = 0.3;

  private final List<Point> states;
  private final double radius;
  private final List<Point> lines = new ArrayList<>();
  private final List<Point> labels = new ArrayList<>();

  enum Side {
    ABOVE(90),
    BELOW(-90),
    RIGHT(0),
    LEFT(180);

    final int degrees;

    Side(int degrees) {
      this.degrees = degrees;
    }
  }

  /**
   * @param degrees to the left, or to the right if negative
   */
  public record Curve(int degrees, List<Point> points) {}

  /**
   * @param swapped whether it is on the right of its arrow
   * @param place how far along the arrow it is, from 0 to 1
   */
  record LabelPlace(boolean swapped, double place) {}

  private record Option<T>(T choice, List<Point> line, List<Point> label, double penalty) {}

  public TikzRouter(List<Point> states, double radius) {
    this.states = states;
    this.radius = radius;
  }

  /**
   * @param twoWay whether an arrow leads back too, so that neither may be straight
   */
  public Curve route(int from, int to, boolean twoWay) {
    List<Option<Curve>> options = new ArrayList<>();
    for (int bend : BENDS) {
      List<Point> points = curve(states.get(from), states.get(to), bend);
      double penalty = Math.abs(bend) * 0.03 + (twoWay && bend == 0 ? 10 : bend < 0 ? 0.05 : 0);
      for (int state = 0; state < states.size(); state++) {
        if (state != from && state != to) {
          penalty += 30 * crowding(points, List.of(states.get(state)), radius + 0.3);
        }
      }
      options.add(new Option<>(new Curve(bend, points), points, List.of(), penalty));
    }
    return choose(options);
  }

  /** Call once all arrows are routed. */
  LabelPlace placeLabel(Curve curve, double width) {
    List<Option<LabelPlace>> options = new ArrayList<>();
    List<Point> points = curve.points;
    for (double place : LABEL_PLACES) {
      int index = (int) Math.round(place * (points.size() - 1));
      Point step = points.get(index + 1).minus(points.get(index - 1));
      for (boolean swapped : new boolean[] {false, true}) {
        Point normal = step.turned(swapped ? -90 : 90).times(1 / step.distanceTo(new Point(0, 0)));
        // Like TikZ's auto, this puts a corner or a side of the label on the arrow.
        Point offset = new Point(sign(normal.x()) * (width / 2 + 0.2), sign(normal.y()) * 0.3);
        boolean inside = curve.degrees != 0 && swapped == (curve.degrees > 0);
        double penalty = (place == 0.5 ? 0 : 0.5) + (inside ? 0.6 : normal.y() < 0 ? 0.05 : 0);
        options.add(
            new Option<>(
                new LabelPlace(swapped, place),
                List.of(),
                label(points.get(index).plus(offset), width),
                penalty));
      }
    }
    return choose(options);
  }

  /** Gives the loop's direction, in degrees: that of a side, unless arrows are in the way there. */
  int placeLoop(int state, double width) {
    List<Option<Integer>> options = new ArrayList<>();
    for (int degrees : LOOP_DIRECTIONS) {
      List<Point> loop = new ArrayList<>();
      for (double reach = 0.1; reach < 0.7; reach += SPACING) {
        loop.add(beside(state, degrees - LOOP_SPREAD, reach));
        loop.add(beside(state, degrees + LOOP_SPREAD, reach));
      }
      double out = Math.abs(degrees) == 90 ? 0.25 : width / 2 + 0.15;
      options.add(
          new Option<>(
              degrees,
              loop,
              label(beside(state, degrees, 0.65 + out), width),
              0.05 * options.size() + (degrees % 90 == 0 ? 0 : 1)));
    }
    return choose(options);
  }

  Side placeStartArrow(int state) {
    List<Option<Side>> options = new ArrayList<>();
    for (Side side : Side.values()) {
      options.add(
          new Option<>(
              side,
              List.of(beside(state, side.degrees, 0.15), beside(state, side.degrees, 0.4)),
              List.of(),
              side == Side.LEFT ? 0 : 0.3));
    }
    return choose(options);
  }

  private <T> T choose(List<Option<T>> options) {
    double[] costs = options.stream().mapToDouble(this::cost).toArray();
    Option<T> best =
        Collections.min(options, Comparator.comparingDouble(each -> costs[options.indexOf(each)]));
    lines.addAll(best.line);
    labels.addAll(best.label);
    return best.choice;
  }

  private double cost(Option<?> option) {
    return option.penalty
        + 1.5 * crowding(option.line, lines, LINE_GAP)
        + 3 * crowding(option.line, labels, LABEL_GAP)
        + 5 * crowding(option.label, lines, LABEL_GAP)
        + 8 * crowding(option.label, labels, 1.5 * LABEL_GAP)
        + 8 * crowding(option.label, states, radius + LABEL_GAP);
  }

  /** Each point adds from 0, at the gap or further from all the others, to 1, on top of one. */
  private static double crowding(List<Point> points, List<Point> others, double gap) {
    double sum = 0;
    for (Point point : points) {
      double nearest = gap;
      for (Point other : others) {
        nearest = Math.min(nearest, point.distanceTo(other));
      }
      sum += 1 - nearest / gap;
    }
    return sum;
  }

  private List<Point> curve(Point from, Point to, int bend) {
    Point unit = to.minus(from).times(1 / from.distanceTo(to));
    Point out = unit.turned(bend);
    Point in = unit.turned(180 - bend);
    Point start = from.plus(out.times(radius));
    Point end = to.plus(in.times(radius));
    double length = start.distanceTo(end);
    Point first = start.plus(out.times(LOOSENESS * length));
    Point second = end.plus(in.times(LOOSENESS * length));
    int steps = 4 * (int) Math.ceil(length / SPACING / 4);
    List<Point> points = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      double t = (double) step / steps;
      double u = 1 - t;
      points.add(
          start
              .times(u * u * u)
              .plus(first.times(3 * u * u * t))
              .plus(second.times(3 * u * t * t))
              .plus(end.times(t * t * t)));
    }
    return points;
  }

  private Point beside(int state, double degrees, double reach) {
    return states.get(state).plus(new Point(radius + reach, 0).turned(degrees));
  }

  private static List<Point> label(Point centre, double width) {
    int steps = (int) (width / 2 / LABEL_GAP);
    List<Point> points = new ArrayList<>();
    for (int step = -steps; step <= steps; step++) {
      points.add(centre.plus(new Point(step * LABEL_GAP, 0)));
    }
    return points;
  }

  private static double sign(double share) {
    return Math.abs(share) < 0.05 ? 0 : Math.signum(share);
  }
}
