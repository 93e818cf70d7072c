package nerode.picture.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import nerode.model.Point;

/**
 * Lays states out in columns from left to right, after Sugiyama, Tagawa and Toda: each state moves
 * to the mean height of its neighbours in the next column. This suits chains, trees and Thompson's
 * NFAs. An arrow that leads back, or past a longer path, is left to bend round the outside.
 */
final class Layers {
  private static final int SWEEPS = 4;

  private final Topology graph;
  private final Spacing spacing;
  private final int[] ranks;
  private final Slot[] slots;
  private final List<List<Slot>> columns = new ArrayList<>();

  /** Where a state is, or where a long arrow passes a column. */
  private static final class Slot {
    final List<Slot> before = new ArrayList<>();
    final List<Slot> after = new ArrayList<>();
    double row;
  }

  /**
   * @param ranks each state's column; one with none goes below the others
   * @param order the states that have a column, from the top
   */
  Layers(Topology graph, Spacing spacing, int[] ranks, int[] order) {
    this.graph = graph;
    this.spacing = spacing;
    this.ranks = ranks;
    slots = new Slot[graph.size()];
    for (int state : order) {
      slots[state] = newSlot(ranks[state]);
    }
    for (int state : order) {
      for (int next : graph.successors(state)) {
        if (ranks[next] == ranks[state] + 1 || isOnlyWay(state, next)) {
          join(state, next);
        }
      }
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int rank = 1; rank < columns.size(); rank++) {
        align(columns.get(rank), slot -> slot.before);
      }
      for (int rank = columns.size() - 2; rank >= 0; rank--) {
        align(columns.get(rank), slot -> slot.after);
      }
    }
  }

  int columnCount() {
    return columns.size();
  }

  /** Each column is as far from the next as the labels between them need. */
  Layout straight() {
    double[] xs = new double[columns.size()];
    double narrowest = spacing.pitch().x();
    for (int rank = 1; rank < xs.length; rank++) {
      double gap = gapBefore(rank);
      xs[rank] = xs[rank - 1] + gap;
      narrowest = Math.min(narrowest, gap);
    }
    Point pitch = new Point(narrowest, spacing.pitch().y());
    Point[] places = new Point[graph.size()];
    for (int state = 0; state < places.length; state++) {
      if (ranks[state] != Topology.NONE) {
        places[state] = new Point(xs[ranks[state]], row(state) * pitch.y());
      }
    }
    return withTheRestBelow(places, pitch);
  }

  /** In several bands that run back and forth, so that a chain's neighbours stay side by side. */
  Layout folded(int bands) {
    int width = (columns.size() + bands - 1) / bands;
    Point pitch = spacing.pitch();
    Point[] places = new Point[graph.size()];
    double top = 0;
    for (int band = 0; band * width < columns.size(); band++) {
      List<Integer> members = new ArrayList<>();
      for (int state = 0; state < places.length; state++) {
        if (ranks[state] != Topology.NONE && ranks[state] / width == band) {
          members.add(state);
        }
      }
      double shift = top - members.stream().mapToDouble(this::row).min().orElse(0);
      for (int state : members) {
        int column = band % 2 == 0 ? ranks[state] % width : width - 1 - ranks[state] % width;
        places[state] = new Point(column * pitch.x(), (row(state) + shift) * pitch.y());
        top = Math.max(top, row(state) + shift + 1);
      }
    }
    return withTheRestBelow(places, pitch);
  }

  /** A wide fan of arrows needs more height to stay apart. */
  private Layout withTheRestBelow(Point[] places, Point pitch) {
    for (int state = 0; state < places.length; state++) {
      if (ranks[state] == Topology.NONE) {
        double[] xs =
            Arrays.stream(graph.predecessors(state))
                .mapToDouble(from -> places[from].x())
                .sorted()
                .toArray();
        double bottom =
            Arrays.stream(places)
                .filter(place -> place != null)
                .mapToDouble(Point::y)
                .max()
                .orElse(0);
        double span = xs[xs.length - 1] - xs[0];
        double drop = Math.max(pitch.y(), Math.round(span) / 4.0);
        places[state] = new Point(xs[0] + span / 2, bottom + drop);
      }
    }
    return Layout.tidied(List.of(places), pitch);
  }

  /** To half a row, so that lines are level or clearly not. */
  private double row(int state) {
    return Math.floor(2 * (slots[state].row - slots[graph.order()[0]].row) + 0.5 + 1e-6) / 2;
  }

  private double gapBefore(int rank) {
    double gap = Spacing.steps(widest(rank - 1) + widest(rank), 0);
    for (Sketch.Link link : graph.links()) {
      int left = Math.min(ranks[link.from()], ranks[link.to()]);
      if (left == rank - 1 && Math.max(ranks[link.from()], ranks[link.to()]) == rank) {
        gap = Math.max(gap, spacing.across(link));
      }
    }
    return gap;
  }

  private double widest(int rank) {
    double widest = 0;
    for (int state = 0; state < ranks.length; state++) {
      if (ranks[state] == rank) {
        widest = Math.max(widest, spacing.halfWidth(state));
      }
    }
    return widest;
  }

  private Slot newSlot(int rank) {
    while (columns.size() <= rank) {
      columns.add(new ArrayList<>());
    }
    Slot slot = new Slot();
    slot.row = columns.get(rank).size();
    columns.get(rank).add(slot);
    return slot;
  }

  private void join(int from, int to) {
    Slot left = slots[from];
    for (int rank = ranks[from] + 1; rank <= ranks[to]; rank++) {
      Slot right = rank == ranks[to] ? slots[to] : newSlot(rank);
      left.after.add(right);
      right.before.add(left);
      left = right;
    }
  }

  /** Whether an arrow leads to the right, and no other path to the right has the same ends. */
  private boolean isOnlyWay(int from, int to) {
    BitSet reached = new BitSet();
    reached.set(from);
    for (int rank = ranks[from] + 1; rank < ranks[to]; rank++) {
      for (int state = 0; state < ranks.length; state++) {
        if (ranks[state] == rank
            && Arrays.stream(graph.predecessors(state)).anyMatch(reached::get)) {
          reached.set(state);
        }
      }
    }
    reached.clear(from);
    return ranks[to] > ranks[from] && Arrays.stream(graph.predecessors(to)).noneMatch(reached::get);
  }

  /** Sorts a column by where its neighbours are, and moves it as near to them as it can be. */
  private static void align(List<Slot> column, Function<Slot, List<Slot>> neighbours) {
    for (Slot slot : column) {
      List<Slot> all = neighbours.apply(slot);
      if (!all.isEmpty()) {
        slot.row = all.stream().map(each -> each.row).reduce(0.0, Double::sum) / all.size();
      }
    }
    column.sort(Comparator.comparingDouble(slot -> slot.row));
    spreadOut(column);
  }

  /**
   * Slots that are less than a row apart form a block, which is centred on where they want to be.
   */
  private static void spreadOut(List<Slot> column) {
    int[] firsts = new int[column.size() + 1];
    double[] sums = new double[column.size()];
    int blocks = 0;
    for (int index = 0; index < column.size(); index++) {
      sums[blocks] = column.get(index).row - index;
      firsts[++blocks] = index + 1;
      while (blocks > 1 && mean(sums, firsts, blocks - 2) > mean(sums, firsts, blocks - 1)) {
        sums[blocks - 2] += sums[blocks - 1];
        firsts[--blocks] = index + 1;
      }
    }
    for (int block = 0; block < blocks; block++) {
      for (int index = firsts[block]; index < firsts[block + 1]; index++) {
        column.get(index).row = mean(sums, firsts, block) + index;
      }
    }
  }

  private static double mean(double[] sums, int[] firsts, int block) {
    return sums[block] / (firsts[block + 1] - firsts[block]);
  }
}
