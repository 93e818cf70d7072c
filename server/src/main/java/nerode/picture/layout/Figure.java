package nerode.picture.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * A whole picture: the states' places, and the bend of each arrow and the side of each label, loop
 * and start arrow, chosen by what they would come close to. Lengths are in centimetres with y up,
 * angles in degrees anticlockwise, and curves are those that TikZ draws.
 */
public final class Figure {
  /** Between the middle of a loop and each of its ends. */
  public static final int LOOP_SPREAD = 15;

  /** Past this, no choice of bends makes the picture readable, and none is searched for. */
  public static final int MOST_ARROWS = 150;

  public static final int MOST_STATES = GridSearch.MOST_STATES;

  private static final int[] LOOP_DIRECTIONS = {
    90, -90, 0, 180, 45, 135, -45, -135, 65, 115, -65, -115, 20, 160, -20, -160
  };
  private static final int[] BENDS = {0, 15, -15, 30, -30, 45, -45, 60, -60};
  private static final double[] LABEL_PLACES = {0.5, 0.35, 0.65, 0.25, 0.75, 0.15};

  /** TikZ's distance from an end to its control point, as a share of the distance between ends. */
  private static final double LOOSENESS = 0.3915;

  private static final double SPACING = 0.15;

  private final Sketch sketch;
  private final Layout layout;
  private final Route[] routes;
  private final int[] startSides;
  private final Crowd lines = new Crowd();
  private final Crowd labels = new Crowd();

  /**
   * @param degrees a loop's direction; for another arrow its bend to the left
   * @param labelAt how far along the arrow its label is, from 0 to 1
   * @param curve the four points of a cubic Bézier curve
   */
  public record Route(
      int degrees, double labelAt, boolean isLabelOnRight, List<Point> curve, Point label) {}

  private record Option<T>(T choice, List<Point> line, List<Point> label, double penalty) {}

  private record Memory(Sketch sketch, Point room, Figure figure) {}

  /** Most requests come from a move of the cursor, and ask for the same again. */
  private static volatile @Nullable Memory last;

  public static Figure of(Sketch sketch, Point room) {
    Memory memory = last;
    if (memory == null || !memory.sketch.equals(sketch) || !memory.room.equals(room)) {
      memory = new Memory(sketch, room, new Figure(sketch, new Layout(sketch, room)));
      last = memory;
    }
    return memory.figure;
  }

  public static Figure hurried(Sketch sketch, Point room) {
    return new Figure(sketch, new Layout(sketch, room, true));
  }

  private Figure(Sketch sketch, Layout layout) {
    this.sketch = sketch;
    this.layout = layout;
    List<Sketch.Link> links = sketch.links();
    routes = new Route[links.size()];
    startSides = new int[sketch.nodes().size()];
    Arrays.fill(startSides, 180);
    Set<List<Integer>> ends =
        links.stream().map(link -> List.of(link.from(), link.to())).collect(Collectors.toSet());
    IntPredicate isLoop = index -> links.get(index).from() == links.get(index).to();
    // Short arrows choose first, as they have the least room.
    List<Integer> order =
        IntStream.range(0, links.size())
            .filter(isLoop.negate())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    index ->
                        centre(links.get(index).from()).distanceTo(centre(links.get(index).to()))))
            .toList();
    order.forEach(
        index ->
            routes[index] =
                bent(
                    index, ends.contains(List.of(links.get(index).to(), links.get(index).from()))));
    IntStream.range(0, startSides.length)
        .filter(state -> isRouted() && sketch.nodes().get(state).isStart())
        .forEach(state -> startSides[state] = freeSide(state));
    IntStream.range(0, links.size()).filter(isLoop).forEach(index -> routes[index] = loop(index));
    order.forEach(index -> routes[index] = labelled(index));
  }

  public Layout layout() {
    return layout;
  }

  /** Whether it is small enough for its arrows to be kept apart. */
  public boolean isRouted() {
    return sketch.links().size() <= MOST_ARROWS && sketch.nodes().size() <= GridSearch.MOST_STATES;
  }

  public Route route(int link) {
    return routes[link];
  }

  /** The direction that a start state's arrow comes from. */
  public int startSide(int state) {
    return startSides[state];
  }

  public Point centre(int state) {
    return new Point(layout.place(state).x() * Layout.STEP, -layout.place(state).y() * Layout.STEP);
  }

  public double radius() {
    return layout.radius();
  }

  public double halfWidth(int state) {
    return layout.halfWidth(state);
  }

  public List<Point> startArrow(int state) {
    Point tail = beside(state, startSides[state], 0.6);
    return List.of(tail, tail, tail, beside(state, startSides[state], 0));
  }

  public Point topLeft() {
    return extremes().stream()
        .reduce((a, b) -> new Point(Math.min(a.x(), b.x()), Math.max(a.y(), b.y())))
        .orElse(new Point(0, 0));
  }

  public Point bottomRight() {
    return extremes().stream()
        .reduce((a, b) -> new Point(Math.max(a.x(), b.x()), Math.min(a.y(), b.y())))
        .orElse(new Point(0, 0));
  }

  private List<Point> extremes() {
    List<Point> points = new ArrayList<>();
    for (int state = 0; state < startSides.length; state++) {
      for (int side = 0; side < 360; side += 90) {
        points.add(beside(state, side, sketch.nodes().get(state).isStart() ? 0.6 : 0));
      }
    }
    for (int link = 0; link < routes.length; link++) {
      Point half = sketch.links().get(link).text().times(0.5);
      points.addAll(along(routes[link].curve));
      points.addAll(List.of(routes[link].label.plus(half), routes[link].label.minus(half)));
    }
    return points;
  }

  /** The point at some distance outside a state's outline. */
  public Point beside(int state, double degrees, double reach) {
    return beside(state, new Point(1, 0).turned(degrees), reach);
  }

  private Point beside(int state, Point unit, double reach) {
    double radius = layout.radius();
    double straight = layout.halfWidth(state) - radius;
    double across = Math.abs(unit.x());
    double up = Math.abs(unit.y());
    double length =
        across * radius < straight * up
            ? radius / up
            : straight * across
                + Math.sqrt(Math.max(0, radius * radius - straight * straight * up * up));
    return centre(state).plus(unit.times(length + reach));
  }

  /**
   * @param twoWay whether an arrow leads back too, so that neither may be straight
   */
  private Route bent(int index, boolean twoWay) {
    Sketch.Link link = sketch.links().get(index);
    List<Option<Route>> options = new ArrayList<>();
    for (int bend : isRouted() ? BENDS : new int[] {twoWay ? 15 : 0}) {
      List<Point> curve = curve(link, bend);
      List<Point> points = isRouted() ? along(curve) : List.of();
      double penalty =
          Math.abs(bend) * 0.03
              + (twoWay && bend == 0 ? 10 : bend < 0 ? 0.05 : 0)
              + 30 * nearStates(points, link.from(), link.to(), 0.3);
      options.add(
          new Option<>(
              new Route(bend, 0.5, false, curve, at(curve, 0.5)), points, List.of(), penalty));
    }
    return choose(options, index);
  }

  private Route labelled(int index) {
    Route route = routes[index];
    Sketch.Link link = sketch.links().get(index);
    List<Option<Route>> options = new ArrayList<>();
    for (double place : isRouted() ? LABEL_PLACES : new double[] {0.5}) {
      Point step = at(route.curve, place + 0.01).minus(at(route.curve, place - 0.01));
      for (boolean onRight : new boolean[] {false, true}) {
        Point normal =
            step.turned(onRight ? -90 : 90)
                .times(1 / Math.max(1e-9, step.distanceTo(new Point(0, 0))));
        Point centre = at(route.curve, place).plus(offset(normal, link));
        boolean isInside = route.degrees != 0 && onRight == (route.degrees > 0);
        double penalty = 2.5 * Math.abs(place - 0.5) + (isInside ? 0.6 : normal.y() < 0 ? 0.05 : 0);
        options.add(
            new Option<>(
                new Route(route.degrees, place, onRight, route.curve, centre),
                List.of(),
                box(centre, link),
                penalty));
      }
    }
    return choose(options, index);
  }

  /** On a side, unless arrows are in the way there. */
  private Route loop(int index) {
    Sketch.Link link = sketch.links().get(index);
    int state = link.from();
    List<Option<Route>> options = new ArrayList<>();
    for (int degrees : isRouted() ? LOOP_DIRECTIONS : new int[] {90}) {
      List<Point> curve =
          List.of(
              beside(state, degrees + LOOP_SPREAD, 0),
              beside(state, degrees + 2 * LOOP_SPREAD, 0.9),
              beside(state, degrees - 2 * LOOP_SPREAD, 0.9),
              beside(state, degrees - LOOP_SPREAD, 0));
      Point centre = at(curve, 0.5).plus(offset(new Point(1, 0).turned(degrees), link));
      List<Point> points =
          IntStream.rangeClosed(0, 8).mapToObj(step -> at(curve, step / 8.0)).toList();
      boolean isOnAnEnd = layout.halfWidth(state) > layout.radius() && Math.abs(degrees) != 90;
      options.add(
          new Option<>(
              new Route(degrees, 0.5, false, curve, centre),
              points,
              box(centre, link),
              0.05 * options.size()
                  + (degrees % 90 == 0 ? 0 : 1)
                  + (isOnAnEnd ? 1 : 0)
                  + 8 * nearStates(points, state, state, 0.2)));
    }
    return choose(options, index);
  }

  private int freeSide(int state) {
    return choose(
        IntStream.of(180, 90, -90, 0)
            .mapToObj(
                degrees ->
                    new Option<>(
                        degrees,
                        List.of(
                            beside(state, degrees, 0.15),
                            beside(state, degrees, 0.35),
                            beside(state, degrees, 0.55)),
                        List.<Point>of(),
                        degrees == 180 ? 0 : 0.6))
            .toList(),
        -1);
  }

  private <T> T choose(List<Option<T>> options, int owner) {
    Option<T> best = options.get(0);
    double least = Double.MAX_VALUE;
    for (Option<T> option : isRouted() ? options : List.<Option<T>>of()) {
      // A label that is near another arrow seems to belong to it.
      double cost =
          option.penalty
              + 1.5 * lines.around(option.line, owner, 0.16)
              + 3 * labels.around(option.line, owner, 0.3)
              + 6 * lines.around(option.label, owner, 0.5)
              + 8 * labels.around(option.label, owner, 0.5)
              + 8 * nearStates(option.label, -1, -1, 0.3);
      best = cost < least - 1e-6 ? option : best;
      least = Math.min(least, cost);
    }
    if (isRouted()) {
      lines.add(best.line, owner);
      labels.add(best.label, owner);
    }
    return best.choice;
  }

  private double nearStates(List<Point> points, int except, int orExcept, double gap) {
    double reach = layout.radius() + gap;
    double sum = 0;
    for (int state = 0; !points.isEmpty() && state < startSides.length; state++) {
      Point centre = centre(state);
      double straight = layout.halfWidth(state) - layout.radius();
      for (Point point : state == except || state == orExcept ? List.<Point>of() : points) {
        double dx = Math.max(0, Math.abs(point.x() - centre.x()) - straight);
        double dy = point.y() - centre.y();
        sum +=
            dx < reach && Math.abs(dy) < reach
                ? Math.max(0, 1 - Math.sqrt(dx * dx + dy * dy) / reach)
                : 0;
      }
    }
    return sum;
  }

  private List<Point> curve(Sketch.Link link, int bend) {
    double distance = centre(link.from()).distanceTo(centre(link.to()));
    Point unit =
        distance == 0
            ? new Point(1, 0)
            : centre(link.to()).minus(centre(link.from())).times(1 / distance);
    Point out = unit.turned(bend);
    Point in = unit.turned(180 - bend);
    Point start = beside(link.from(), out, 0);
    Point end = beside(link.to(), in, 0);
    double pull = LOOSENESS * start.distanceTo(end);
    return List.of(start, start.plus(out.times(pull)), end.plus(in.times(pull)), end);
  }

  private static List<Point> along(List<Point> curve) {
    int steps = (int) Math.min(400, Math.ceil(curve.get(0).distanceTo(curve.get(3)) / SPACING) + 1);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> at(curve, (double) step / steps))
        .toList();
  }

  private static Point at(List<Point> curve, double t) {
    double u = 1 - t;
    return curve
        .get(0)
        .times(u * u * u)
        .plus(curve.get(1).times(3 * u * u * t))
        .plus(curve.get(2).times(3 * u * t * t))
        .plus(curve.get(3).times(t * t * t));
  }

  /** Like TikZ's auto, this puts a corner or a side of the label on the arrow. */
  private static Point offset(Point normal, Sketch.Link link) {
    return new Point(
        Math.max(-1, Math.min(1, 3 * normal.x())) * (link.text().x() / 2 + 0.09),
        Math.max(-1, Math.min(1, 3 * normal.y())) * (link.text().y() / 2 + 0.05));
  }

  private static List<Point> box(Point centre, Sketch.Link link) {
    int across = (int) (link.text().x() / 0.6 + 0.3);
    int lineCount = (int) Math.round(link.text().y() / 0.36);
    List<Point> points = new ArrayList<>();
    for (int line = 0; line < lineCount; line++) {
      for (int step = -across; step <= across; step++) {
        points.add(centre.plus(new Point(step * 0.3, (line - (lineCount - 1) / 2.0) * 0.36)));
      }
    }
    return points;
  }
}
