package nerode.picture.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import nerode.model.Point;

/**
 * Places states on a grid so that arrows are short, lead away from the start, and cross neither
 * each other nor a state. The seed is fixed, so an automaton is always drawn the same.
 */
final class GridSearch {
  static final int MOST_STATES = 60;

  private static final int MOST_ATTEMPTS = 8;
  private static final int MOVES_PER_STATE = 500;
  private static final int HURRIED_MOVES_PER_STATE = 100;

  /** In pairs of arrows compared, so that a dense automaton takes no longer than a sparse one. */
  private static final long WORK = 30_000_000;

  private static final double CROSSING = 3;
  private static final double THROUGH_A_STATE = 2.5;
  private static final double BACKWARDS = 1.2;
  private static final double SIDEWAYS = 0.4;
  private static final double START_OFF_THE_LEFT = 4;
  private static final double LOOP_INSIDE = 0.5;

  private final Sketch sketch;
  private final int[] depths;
  private final Point pitch;
  private final List<Pair> all = new ArrayList<>();
  private final List<List<Pair>> pairsOf = new ArrayList<>();
  private final BitSet looping = new BitSet();

  /** In cells; not a number while a state has no place. */
  private final double[] xs;

  private final double[] ys;
  private int rows;

  /** The arrows between two states, in one direction or both. */
  private record Pair(int a, int b, int arrows) {}

  GridSearch(Sketch sketch, int[] depths, Point pitch) {
    this.sketch = sketch;
    this.depths = depths;
    this.pitch = pitch;
    xs = new double[depths.length];
    ys = new double[depths.length];
    int[][] arrows = new int[xs.length][xs.length];
    sketch
        .links()
        .forEach(
            link -> arrows[Math.min(link.from(), link.to())][Math.max(link.from(), link.to())]++);
    IntStream.range(0, xs.length).forEach(state -> pairsOf.add(new ArrayList<>()));
    for (int a = 0; a < xs.length; a++) {
      looping.set(a, arrows[a][a] > 0);
      for (int b = a + 1; b < xs.length; b++) {
        if (arrows[a][b] > 0) {
          Pair pair = new Pair(a, b, arrows[a][b]);
          List.of(all, pairsOf.get(a), pairsOf.get(b)).forEach(list -> list.add(pair));
        }
      }
    }
  }

  /** Places all states, by simulated annealing. */
  void anneal(int[] order, int columns, int rowCount, Point[] places, boolean isHurried) {
    rows = rowCount;
    Random random = new Random(0);
    long perMove = 3L * (2 * all.size() / xs.length + 2) * (all.size() + xs.length);
    int moves =
        (int)
            Math.min(
                (long) (isHurried ? HURRIED_MOVES_PER_STATE : MOVES_PER_STATE) * xs.length,
                WORK / perMove);
    long attempts =
        isHurried ? 1 : Math.max(1, Math.min(MOST_ATTEMPTS, WORK / perMove / (moves + 1)));
    double best = Double.MAX_VALUE;
    for (int attempt = 0; attempt < attempts; attempt++) {
      for (int index = 0; index < order.length; index++) {
        int row = index / columns;
        xs[order[index]] = row % 2 == 0 ? index % columns : columns - 1 - index % columns;
        ys[order[index]] = row;
      }
      // Back and forth is the best for a chain, and hard to find by chance.
      best = keepIfBest(best, places);
      for (int move = moves; move >= 0; move--) {
        tryToMove(
            random.nextInt(xs.length),
            random.nextInt(columns),
            random.nextInt(rows),
            -2.0
                * move
                / (moves + 1)
                * move
                / (moves + 1)
                * StrictMath.log(1 - random.nextDouble()));
      }
      best = keepIfBest(best, places);
    }
  }

  /** Puts each state that has no place in the best free cell near those that have. */
  void placeTheRest(int[] order, Point[] places) {
    Arrays.setAll(xs, state -> places[state] == null ? Double.NaN : places[state].x() / pitch.x());
    Arrays.setAll(ys, state -> places[state] == null ? Double.NaN : places[state].y() / pitch.y());
    for (int state : order) {
      if (places[state] != null) {
        continue;
      }
      Point best = null;
      double least = Double.MAX_VALUE;
      for (Point near : Arrays.stream(places).filter(Objects::nonNull).toList()) {
        for (int cell = 8; cell >= 0; cell--) {
          Point place =
              near.plus(new Point((cell % 3 - 1) * pitch.x(), (cell / 3 - 1) * pitch.y()));
          xs[state] = place.x() / pitch.x();
          ys[state] = place.y() / pitch.y();
          boolean isFree =
              IntStream.range(0, xs.length)
                  .noneMatch(
                      other ->
                          other != state
                              && Math.abs(xs[other] - xs[state]) < 0.9
                              && Math.abs(ys[other] - ys[state]) < 0.9);
          double cost =
              isFree
                  ? costAround(state) + 0.01 * Math.abs(ys[state]) + (cell % 3 == 0 ? 0.3 : 0)
                  : least;
          best = cost < least ? place : best;
          least = Math.min(least, cost);
        }
      }
      places[state] = requireNonNull(best);
      xs[state] = best.x() / pitch.x();
      ys[state] = best.y() / pitch.y();
    }
  }

  private double keepIfBest(double best, Point[] places) {
    double cost =
        IntStream.range(0, xs.length)
            .mapToDouble(
                state ->
                    ownCost(state)
                        + pairsOf.get(state).stream()
                            .mapToDouble(pair -> cost(pair) / 2 + crossings(pair) / 4)
                            .sum())
            .reduce(0, Double::sum);
    if (cost > best - 1e-6) {
      return best;
    }
    double left = DoubleStream.of(xs).min().orElse(0);
    double top = DoubleStream.of(ys).min().orElse(0);
    Arrays.setAll(
        places, state -> new Point((xs[state] - left) * pitch.x(), (ys[state] - top) * pitch.y()));
    return cost;
  }

  /**
   * Moves a state to a cell, and whatever is there to the state's old one, unless that costs too
   * much.
   */
  private void tryToMove(int state, double x, double y, double tolerance) {
    int other = -1;
    for (int each = 0; each < xs.length; each++) {
      other = each != state && xs[each] == x && ys[each] == y ? each : other;
    }
    double oldX = xs[state];
    double oldY = ys[state];
    double before = movingCost(state) + movingCost(other);
    put(state, x, y);
    put(other, oldX, oldY);
    if (movingCost(state) + movingCost(other) > before + tolerance) {
      put(state, oldX, oldY);
      put(other, x, y);
    }
  }

  private void put(int state, double x, double y) {
    if (state >= 0) {
      xs[state] = x;
      ys[state] = y;
    }
  }

  private double movingCost(int state) {
    return state < 0 ? 0 : ownCost(state) + costAround(state);
  }

  /** Of equal drawings, the one that reads from the top left is taken. */
  private double ownCost(int state) {
    return (0.01 * xs[state] + 0.06 * ys[state]) * (2 - (double) state / xs.length)
        + (sketch.nodes().get(state).isStart()
            ? START_OFF_THE_LEFT * xs[state] + 0.25 * ys[state]
            : 0)
        + (looping.get(state) && ys[state] > 0 && ys[state] < rows - 1 ? LOOP_INSIDE : 0);
  }

  /** All that hangs on where one state is. */
  private double costAround(int state) {
    double cost = 0;
    for (Pair pair : pairsOf.get(state)) {
      cost += Double.isNaN(xs[pair.a] + xs[pair.b]) ? 0 : cost(pair) + crossings(pair);
    }
    for (Pair pair : all) {
      cost += isOn(pair, state) ? THROUGH_A_STATE * pair.arrows : 0;
    }
    return cost;
  }

  private double cost(Pair pair) {
    double dx = xs[pair.b] - xs[pair.a];
    double dy = ys[pair.b] - ys[pair.a];
    double squared = dx * dx + dy * dy;
    double cost = 0.7 * Math.sqrt(squared) + 0.15 * squared;
    int deeper = Integer.signum(depths[pair.b] - depths[pair.a]);
    cost +=
        deeper == 0
            ? 0
            : (dx == 0 ? SIDEWAYS : deeper * dx < 0 ? BACKWARDS : 0) * Math.min(1, 6.0 / xs.length);
    for (int state = 0; squared > 2 && state < xs.length; state++) {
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
        && 9 * side(pair, state) * side(pair, state) < squared;
  }

  private double crossings(Pair pair) {
    double cost = 0;
    for (Pair other : all) {
      cost +=
          side(pair, other.a) * side(pair, other.b) < 0
                  && side(other, pair.a) * side(other, pair.b) < 0
              ? CROSSING
              : 0;
    }
    return cost;
  }

  /** The distance of a state from a pair's line, times the line's length; signed by its side. */
  private double side(Pair pair, int state) {
    return (xs[pair.b] - xs[pair.a]) * (ys[state] - ys[pair.a])
        - (ys[pair.b] - ys[pair.a]) * (xs[state] - xs[pair.a]);
  }
}
