package nerode.formats.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nerode.automata.Nfa;

/**
 * Places a small automaton on a grid about as wide as a page, by simulated annealing: short arrows
 * that lead away from the start, and that cross neither each other nor a state. The seed is fixed,
 * so an automaton is always drawn the same.
 */
final class GridSearch {
  static final int MOST_STATES = 24;

  private static final int ATTEMPTS = 6;
  private static final int MOVES_PER_STATE = 600;

  /** In pairs of arrows compared, so that a dense automaton takes no longer than a sparse one. */
  private static final long WORK = 30_000_000;

  private static final double CROSSING = 3;
  private static final double THROUGH_A_STATE = 1.6;
  private static final double BACKWARDS = 1.2;
  private static final double SIDEWAYS = 0.5;
  private static final double START_NOT_LEFTMOST = 8;
  private static final double NO_ROOM_FOR_A_LOOP = 4;
  private static final double EACH_ROW = 0.4;

  private final Nfa graph;
  private final int[] depths;
  private final List<Link> links = new ArrayList<>();
  private final int[] looping;
  private final int width;
  private final int height;
  private final int[] xs;
  private final int[] ys;

  /** The arrows between two states, in one direction or both. */
  private record Link(int a, int b, int arrows) {}

  GridSearch(Nfa graph, int[] depths) {
    this.graph = graph;
    this.depths = depths;
    int count = graph.stateCount();
    width = count <= 12 ? 5 : 6;
    height = count <= 8 ? 3 : count <= 16 ? 5 : 6;
    xs = new int[count];
    ys = new int[count];
    int[][] leads = new int[count][count];
    graph.transitions().forEach((from, symbol, to) -> leads[from][to] = 1);
    looping = IntStream.range(0, count).filter(state -> leads[state][state] > 0).toArray();
    for (int a = 0; a < count; a++) {
      for (int b = a + 1; b < count; b++) {
        if (leads[a][b] + leads[b][a] > 0) {
          links.add(new Link(a, b, leads[a][b] + leads[b][a]));
        }
      }
    }
  }

  void place(int[] order, int[] columns, int[] rows) {
    Random random = new Random(0);
    long work = (long) (links.size() + 1) * (links.size() + xs.length);
    int moves = (int) Math.min((long) MOVES_PER_STATE * xs.length, WORK / work / ATTEMPTS);
    double best = Double.MAX_VALUE;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      for (int index = 0; index < order.length; index++) {
        xs[order[index]] = index % width;
        ys[order[index]] = index / width;
      }
      double cost = cost();
      for (int move = 0; move <= moves; move++) {
        if (cost < best - 1e-9) {
          best = cost;
          compact(xs, columns);
          compact(ys, rows);
        }
        int state = random.nextInt(xs.length);
        int x = xs[state];
        int y = ys[state];
        swap(state, random.nextInt(width), random.nextInt(height));
        double changed = cost();
        double temperature = 1.5 * (moves - move) / (moves + 1);
        if (changed <= cost - temperature * StrictMath.log(1 - random.nextDouble())) {
          cost = changed;
        } else {
          swap(state, x, y);
        }
      }
    }
  }

  private static void compact(int[] places, int[] result) {
    int least = IntStream.of(places).min().orElse(0);
    Arrays.setAll(result, state -> places[state] - least);
  }

  /** Moves a state to a cell, and whatever is there to the state's old one. */
  private void swap(int state, int x, int y) {
    for (int other = 0; other < xs.length; other++) {
      if (xs[other] == x && ys[other] == y) {
        xs[other] = xs[state];
        ys[other] = ys[state];
      }
    }
    xs[state] = x;
    ys[state] = y;
  }

  private double cost() {
    int usedRows = 0;
    int left = width;
    for (int state = 0; state < xs.length; state++) {
      usedRows |= 1 << ys[state];
      left = Math.min(left, xs[state]);
    }
    double cost = EACH_ROW * Integer.bitCount(usedRows);
    for (int state = 0; state < xs.length; state++) {
      // Of equal drawings, the one that reads from the top left is taken.
      cost += 0.01 * (xs[state] + ys[state]) * (2 - (double) state / xs.length);
      cost += graph.isStart(state) && xs[state] > left ? START_NOT_LEFTMOST : 0;
    }
    for (int state : looping) {
      cost += hasAFreeSide(state) ? 0 : NO_ROOM_FOR_A_LOOP;
    }
    for (int index = 0; index < links.size(); index++) {
      Link link = links.get(index);
      cost += cost(link);
      for (int other = 0; other < index; other++) {
        cost += cross(link, links.get(other)) ? CROSSING : 0;
      }
    }
    return cost;
  }

  /** An arrow takes the side that it is nearest to, and a diagonal one takes none. */
  private boolean hasAFreeSide(int state) {
    int taken = 0;
    for (Link link : links) {
      if (link.a == state || link.b == state) {
        int other = link.a + link.b - state;
        int dx = xs[other] - xs[state];
        int dy = ys[other] - ys[state];
        taken |= Math.abs(dx) > Math.abs(dy) ? (dx > 0 ? 1 : 2) : 0;
        taken |= Math.abs(dy) > Math.abs(dx) ? (dy > 0 ? 4 : 8) : 0;
      }
    }
    return taken != 15;
  }

  private double cost(Link link) {
    int dx = xs[link.b] - xs[link.a];
    int dy = ys[link.b] - ys[link.a];
    int squared = dx * dx + dy * dy;
    double cost = 0.7 * Math.sqrt(squared) + 0.1 * squared;
    int deeper = Integer.signum(depths[link.b] - depths[link.a]);
    cost += deeper == 0 ? 0 : dx == 0 ? SIDEWAYS : deeper * dx < 0 ? BACKWARDS : 0;
    for (int state = 0; squared > 2 && state < xs.length; state++) {
      int along = (xs[state] - xs[link.a]) * dx + (ys[state] - ys[link.a]) * dy;
      int aside = side(link, state);
      if (along > 0 && along < squared && 9 * aside * aside < squared) {
        cost += THROUGH_A_STATE * link.arrows;
      }
    }
    return cost;
  }

  private boolean cross(Link one, Link other) {
    return side(one, other.a) * side(one, other.b) < 0
        && side(other, one.a) * side(other, one.b) < 0;
  }

  /** The distance of a state from a link's line, times the link's length; signed by its side. */
  private int side(Link link, int state) {
    return (xs[link.b] - xs[link.a]) * (ys[state] - ys[link.a])
        - (ys[link.b] - ys[link.a]) * (xs[state] - xs[link.a]);
  }
}
