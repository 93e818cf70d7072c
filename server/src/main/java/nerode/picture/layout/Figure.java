package nerode.picture.layout;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nerode.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of a whole picture. Lengths are in centimetres with y up, and angles in degrees
 * anticlockwise. The arrows depend on the states' places alone, so pinning those changes nothing.
 */
public final class Figure {
  /** Between the middle of a loop and each of its ends. */
  public static final int LOOP_SPREAD = 15;

  /** Past either, no layout makes the picture readable, and none is searched for. */
  public static final int MOST_STATES = 60;

  public static final int MOST_ARROWS = 150;

  /** Most requests come from a move of the cursor, and ask for the same again. */
  private static volatile @Nullable Memory last;

  private final Topology graph;
  private final Layout layout;
  private final double radius;
  private final Rim[] states;
  private final ArrowRouter router;
  private final Bounds bounds;

  /**
   * @param degrees a loop's direction; for another arrow its bend to the left
   * @param labelAt how far along the arrow its label is, from 0 to 1
   * @param curve the four points of a cubic Bézier curve
   * @param label the label's centre
   */
  public record Route(
      int degrees, double labelAt, boolean isLabelOnRight, List<Point> curve, Point label) {}

  private record Memory(Sketch sketch, Point room, Figure figure) {}

  /**
   * @param room the width and height to fit in
   */
  public static Figure of(Sketch sketch, Point room) {
    Memory memory = last;
    if (memory == null || !memory.sketch.equals(sketch) || !memory.room.equals(room)) {
      memory = new Memory(sketch, room, new LayoutSearch(sketch, room, false).best());
      last = memory;
    }
    return memory.figure;
  }

  /** For thousands of pictures at once, at a small part of the work. */
  public static Figure hurried(Sketch sketch, Point room) {
    return new LayoutSearch(sketch, room, true).best();
  }

  Figure(Topology graph, Spacing spacing, Layout layout) {
    this.graph = graph;
    this.layout = layout;
    radius = spacing.radius();
    states = new Rim[graph.size()];
    Arrays.setAll(states, state -> new Rim(centre(state), radius, spacing.halfWidth(state)));
    router = new ArrowRouter(graph, states);
    if (isRouted()) {
      router.route();
    } else {
      router.routeBlindly();
    }
    bounds = measure();
  }

  public Layout layout() {
    return layout;
  }

  /** Whether it is small enough for its arrows to be kept apart. */
  public boolean isRouted() {
    return graph.links().size() <= MOST_ARROWS && graph.size() <= MOST_STATES;
  }

  public Point centre(int state) {
    return new Point(layout.place(state).x() * Layout.STEP, -layout.place(state).y() * Layout.STEP);
  }

  /** Half the height of every state. */
  public double radius() {
    return radius;
  }

  public double halfWidth(int state) {
    return states[state].halfWidth();
  }

  public Route route(int link) {
    ArrowRouter.Course course = router.choice(link).course();
    ArrowRouter.Label label = requireNonNull(router.choice(link).label());
    return new Route(
        course.degrees(),
        label.at(),
        label.isOnRight(),
        course.curve().points(),
        label.box().centre());
  }

  /** The direction that a start state's arrow comes from. */
  public int startSide(int state) {
    int rank = Arrays.binarySearch(graph.starts(), state);
    return rank < 0 ? 180 : router.choice(graph.links().size() + rank).course().degrees();
  }

  public List<Point> startArrow(int state) {
    return Curve.toStart(states[state], startSide(state)).points();
  }

  public Point topLeft() {
    return new Point(bounds.left(), bounds.top());
  }

  public Point bottomRight() {
    return new Point(bounds.right(), bounds.bottom());
  }

  Bounds bounds() {
    return bounds;
  }

  /** What is wrong with an arrow, by the prices of {@link Obstacles}. */
  double cost(int arrow) {
    return router.choice(arrow).cost();
  }

  double cost() {
    double sum = 0;
    for (int arrow = 0; arrow < router.arrowCount(); arrow++) {
      sum += cost(arrow);
    }
    return sum;
  }

  /** Whether nothing crosses or overlaps. */
  boolean isClean() {
    return IntStream.range(0, router.arrowCount())
        .allMatch(arrow -> cost(arrow) < Obstacles.CROSSING);
  }

  long work() {
    return router.work();
  }

  private Bounds measure() {
    Bounds all = states.length == 0 ? new Bounds(0, 0, 0, 0) : states[0].bounds();
    for (Rim state : states) {
      all = all.with(state.bounds());
    }
    for (int arrow = 0; arrow < router.arrowCount(); arrow++) {
      ArrowRouter.Choice choice = router.choice(arrow);
      all = all.with(choice.course().line().bounds());
      if (choice.label() != null) {
        all = all.with(choice.label().box());
      }
    }
    return all;
  }
}
