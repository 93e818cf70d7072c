package nerode.picture.layout;

import java.util.ArrayList;
import java.util.List;
import nerode.model.Point;

/**
 * States in the cells of a grid, and a quick guess at how well they would look there, which takes
 * every arrow as straight. Arrows should be short, lead away from the start, and cross neither each
 * other nor a state.
 */
final class GridCost {
  private static final double CROSSING = 5;

  /** Less than it looks, as such an arrow can bend. */
  private static final double THROUGH_A_STATE = 4;

  private static final double BACKWARDS = 1.2;
  private static final double SIDEWAYS = 0.4;
  private static final double START_OFF_THE_LEFT = 4;

  /** So that a trap is not pulled into the middle. */
  private static final double PULL_OF_A_SINK = 0.3;

  private final Topology graph;
  private final Pair[] all;
  private final Pair[][] pairsOf;

  /** Not a number while a state has no cell. */
  private final double[] xs;

  private final double[] ys;

  /**
   * The arrows between two states, in one direction or both.
   *
   * @param deeper 1 if b is further from the start than a, -1 if it is nearer, and else 0
   * @param pull the weight of its length
   */
  private record Pair(int a, int b, int arrows, int deeper, double pull) {}

  GridCost(Topology graph) {
    this.graph = graph;
    xs = new double[graph.size()];
    ys = new double[graph.size()];
    int sink = graph.sink();
    List<Pair> pairs = new ArrayList<>();
    for (Sketch.Link link : graph.links()) {
      int a = link.from();
      int b = link.to();
      boolean isTwoWay = graph.hasLink(b, a);
      if (a != b && (a < b || !isTwoWay)) {
        int deeper = Integer.signum(graph.depth(b) - graph.depth(a));
        pairs.add(new Pair(a, b, isTwoWay ? 2 : 1, deeper, b == sink ? PULL_OF_A_SINK : 1));
      }
    }
    all = pairs.toArray(Pair[]::new);
    pairsOf = new Pair[graph.size()][];
    for (int state = 0; state < pairsOf.length; state++) {
      int end = state;
      pairsOf[state] =
          pairs.stream().filter(pair -> pair.a == end || pair.b == end).toArray(Pair[]::new);
    }
  }

  double x(int state) {
    return xs[state];
  }

  double y(int state) {
    return ys[state];
  }

  Point cell(int state) {
    return new Point(xs[state], ys[state]);
  }

  void put(int state, double x, double y) {
    xs[state] = x;
    ys[state] = y;
  }

  /** The comparisons that one call of {@link #around} makes, on average. */
  long workPerState() {
    return (2L * all.length / xs.length + 1) * (all.length + xs.length);
  }

  /** All that depends on where one state is. It may stop counting at a limit. */
  double around(int state, double limit) {
    // Of equal drawings, the one that reads from the top left is taken.
    double cost = (0.01 * xs[state] + 0.04 * ys[state]) * (2 - (double) state / xs.length);
    cost += graph.isStart(state) ? START_OFF_THE_LEFT * xs[state] : 0;
    for (Pair pair : pairsOf[state]) {
      cost += isPlaced(pair) ? ofLength(pair) : 0;
    }
    for (int index = 0; index < pairsOf[state].length && cost < limit; index++) {
      cost += ofWhatIsInTheWay(pairsOf[state][index]);
    }
    for (int index = 0; index < all.length && cost < limit; index++) {
      cost += isOn(all[index], state) ? THROUGH_A_STATE * all[index].arrows : 0;
    }
    return cost;
  }

  private boolean isPlaced(Pair pair) {
    return !Double.isNaN(xs[pair.a] + xs[pair.b]);
  }

  private double ofLength(Pair pair) {
    double dx = xs[pair.b] - xs[pair.a];
    double dy = ys[pair.b] - ys[pair.a];
    double squared = dx * dx + dy * dy;
    double ofDirection = 0;
    if (pair.deeper != 0 && pair.deeper * dx <= 0) {
      ofDirection = dx == 0 ? SIDEWAYS : BACKWARDS;
    }
    // The larger an automaton, the less it can be neat.
    double neatness = Math.min(1, 10.0 / xs.length);
    return pair.pull * neatness * (0.7 * Math.sqrt(squared) + 0.12 * squared + ofDirection);
  }

  /** A state with no cell is in nobody's way, as no comparison with it holds. */
  private double ofWhatIsInTheWay(Pair pair) {
    double cost = 0;
    for (Pair other : all) {
      if (side(pair, other.a) * side(pair, other.b) < 0
          && side(other, pair.a) * side(other, pair.b) < 0) {
        cost += CROSSING * pair.arrows * other.arrows;
      }
    }
    for (int state = 0; state < xs.length; state++) {
      cost += isOn(pair, state) ? THROUGH_A_STATE * pair.arrows : 0;
    }
    return cost;
  }

  private boolean isOn(Pair pair, int state) {
    double dx = xs[pair.b] - xs[pair.a];
    double dy = ys[pair.b] - ys[pair.a];
    double along = (xs[state] - xs[pair.a]) * dx + (ys[state] - ys[pair.a]) * dy;
    double squared = dx * dx + dy * dy;
    return along > 0
        && along < squared
        && state != pair.b
        && 12 * side(pair, state) * side(pair, state) < squared;
  }

  /** The distance of a state from a pair's line, times the line's length; signed by its side. */
  private double side(Pair pair, int state) {
    return (xs[pair.b] - xs[pair.a]) * (ys[state] - ys[pair.a])
        - (ys[pair.b] - ys[pair.a]) * (xs[state] - xs[pair.a]);
  }
}
