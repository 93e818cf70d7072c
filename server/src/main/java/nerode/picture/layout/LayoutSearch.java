package nerode.picture.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * Tries a ring, columns and a grid, routes the arrows of each, and keeps what looks best. While
 * something crosses or overlaps, it stretches the layout and moves single states. It counts its
 * work, not time, so the result is the same everywhere.
 */
final class LayoutSearch {
  /** In comparisons of two shapes. */
  private static final long ROUTING_WORK = 4_000_000;

  private static final long ANNEALING_WORK = 8_000_000;
  private static final int HURRY = 30;
  private static final int MOVES_PER_STATE = 400;
  private static final double[] CELLS_PER_STATE = {1.5, 2.2, 1.2, 3, 1.8, 2.6, 1.5, 2.2};
  private static final int MOST_BANDS = 6;
  private static final int FINALISTS = 3;

  /** What a kind of layout adds to the price, since a plain shape is easier to read. */
  private static final double OF_A_RING = -2;

  private static final double OF_A_TRAP_BELOW = -2;
  private static final double OF_AN_ARROW_BACKWARDS = 2;
  private static final double OF_A_FOLD = 4;
  private static final double OF_A_GRID = 4;
  private static final double OF_A_MOVED_STATE = 1;

  /** The price of having to be shrunk to half its size. */
  private static final double OF_HALF_SIZE = 18;

  private static final double OF_A_START_NOT_LEFTMOST = 8;
  private static final double NARROWEST_GAP = 0.5;

  private static final List<Point> STRETCHES =
      List.of(
          new Point(0.85, 1),
          new Point(1, 0.85),
          new Point(0.85, 0.85),
          new Point(1.25, 1),
          new Point(1, 1.25),
          new Point(1.25, 1.25));

  private final Sketch sketch;
  private final Topology graph;
  private final Spacing spacing;
  private final Point room;
  private final boolean isHurried;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Set<List<Point>> tried = new HashSet<>();
  private final long mostWork;
  private long workDone;

  private record Candidate(Figure figure, double ofKind, double price) {}

  LayoutSearch(Sketch sketch, Point room, boolean isHurried) {
    this.sketch = sketch;
    this.room = new Point(Math.max(1, room.x()), Math.max(1, room.y()));
    this.isHurried = isHurried;
    graph = new Topology(sketch);
    spacing = new Spacing(sketch);
    mostWork = ROUTING_WORK / (isHurried ? HURRY : 1);
  }

  Figure best() {
    FreePlaces free = new FreePlaces(sketch, graph, spacing.pitch());
    boolean hasPlaces = sketch.nodes().stream().anyMatch(node -> node.place() != null);
    if (graph.size() == 0 || graph.size() > Figure.MOST_STATES) {
      return new Figure(graph, spacing, free.inLines());
    } else if (hasPlaces) {
      return new Figure(graph, spacing, free.nearTheOthers());
    } else if (graph.links().size() > Figure.MOST_ARROWS) {
      // On a ring, no straight arrow runs through a state.
      return new Figure(graph, spacing, Ring.inOrder(graph, graph.order(), 1, spacing.pitch()));
    }
    Ring.of(graph, spacing.pitch(), room).forEach(ring -> addIfCheap(ring, OF_A_RING));
    addLayers(Topology.NONE, 0);
    if (graph.sink() != Topology.NONE) {
      addLayers(graph.sink(), OF_A_TRAP_BELOW);
    }
    addGrids();
    candidates.sort(Comparator.comparingDouble(Candidate::price));
    Candidate best = candidates.get(0);
    for (Candidate finalist : candidates.stream().limit(isHurried ? 1 : FINALISTS).toList()) {
      best = cheaper(best, stretched(finalist));
    }
    return stretched(untangled(best)).figure;
  }

  private void addLayers(int leftOut, double ofKind) {
    Ranking ranking = new Ranking(graph, leftOut);
    int[] longest = ranking.byLongestPath();
    int[] shortest = ranking.byShortestPath();
    int moreBackwards = Math.max(0, ranking.backwards(shortest) - ranking.backwards(longest));
    addStraightAndFolded(new Layers(graph, spacing, longest, ranking.preorder()), ofKind);
    addStraightAndFolded(
        new Layers(graph, spacing, shortest, ranking.preorder()),
        ofKind + OF_AN_ARROW_BACKWARDS * moreBackwards);
  }

  private void addStraightAndFolded(Layers layers, double ofKind) {
    Candidate straight = addIfCheap(layers.straight(), ofKind);
    if (straight != null && straight.figure.isClean() && shrinking(straight.figure) > 0) {
      for (int bands = 2; bands <= MOST_BANDS && 3 * bands <= layers.columnCount(); bands++) {
        addIfCheap(layers.folded(bands), ofKind + OF_A_FOLD + bands);
      }
    }
  }

  private void addGrids() {
    GridSearch search = new GridSearch(graph, spacing.pitch());
    long movesLeft = ANNEALING_WORK / (isHurried ? HURRY : 1) / search.workPerMove();
    long moves = Math.min(movesLeft, (long) MOVES_PER_STATE * graph.size());
    for (double cells : CELLS_PER_STATE) {
      if (movesLeft < moves || candidates.stream().anyMatch(this::isGoodEnough)) {
        return;
      }
      add(search.anneal(room, cells, moves), OF_A_GRID);
      movesLeft -= moves;
    }
  }

  private boolean isGoodEnough(Candidate candidate) {
    return candidate.figure.isClean() && candidate.price < OF_A_GRID + 0.4 * graph.links().size();
  }

  /** Once arrows have proved hard to route, the rest of the work is kept for the grid. */
  private @Nullable Candidate addIfCheap(Layout layout, double ofKind) {
    return workDone < mostWork / 4 ? add(layout, ofKind) : null;
  }

  /** Null if it has been tried before. */
  private @Nullable Candidate add(Layout layout, double ofKind) {
    if (!tried.add(layout.places())) {
      return null;
    }
    Candidate candidate = priced(layout, ofKind);
    candidates.add(candidate);
    return candidate;
  }

  private Candidate stretched(Candidate first) {
    Candidate best = first;
    boolean isBetter = true;
    while (isBetter && (!best.figure.isClean() || shrinking(best.figure) > 0)) {
      Candidate before = best;
      for (Point factors : STRETCHES) {
        best = orBetter(best, before.figure.layout().stretched(factors), before.ofKind);
      }
      isBetter = best.price < before.price;
    }
    return best;
  }

  /** Moves the states at the ends of the worst arrows, by half a cell or a whole one. */
  private Candidate untangled(Candidate first) {
    Candidate best = first;
    boolean isBetter = true;
    while (isBetter) {
      Candidate before = best;
      for (int state : troubled(best.figure)) {
        best = moved(best, state);
      }
      isBetter = best.price < before.price;
    }
    return best;
  }

  private Candidate moved(Candidate first, int state) {
    Candidate best = first;
    for (double distance = 0.5; distance <= 1 && !best.figure.isClean(); distance *= 2) {
      for (int cell = 0; cell < 9; cell++) {
        int across = cell % 3 - 1;
        int down = cell / 3 - 1;
        Layout moved = first.figure.layout().moving(state, new Point(across, down).times(distance));
        best = orBetter(best, moved, first.ofKind + OF_A_MOVED_STATE);
      }
    }
    return best;
  }

  private List<Integer> troubled(Figure figure) {
    return IntStream.range(0, graph.links().size())
        .filter(link -> figure.cost(link) >= Obstacles.CROSSING)
        .boxed()
        .sorted(Comparator.comparingDouble(link -> -figure.cost(link)))
        .map(graph.links()::get)
        .flatMap(link -> List.of(link.to(), link.from()).stream())
        .distinct()
        .toList();
  }

  private Candidate orBetter(Candidate best, Layout other, double ofKind) {
    boolean isWorthTrying = workDone < mostWork && tried.add(other.places()) && !isCramped(other);
    return isWorthTrying ? cheaper(best, priced(other, ofKind)) : best;
  }

  private static Candidate cheaper(Candidate one, Candidate other) {
    return other.price < one.price - 1e-6 ? other : one;
  }

  private Candidate priced(Layout layout, double ofKind) {
    Figure figure = new Figure(graph, spacing, layout);
    workDone += figure.work();
    boolean startsLeft =
        IntStream.of(graph.starts()).allMatch(start -> layout.place(start).x() == 0);
    double price =
        ofKind
            + figure.cost()
            + OF_HALF_SIZE * shrinking(figure) * (1 + shrinking(figure)) / 2
            + (startsLeft ? 0 : OF_A_START_NOT_LEFTMOST);
    return new Candidate(figure, ofKind, price);
  }

  /** By how much of the room it is too large, across or down. */
  private double shrinking(Figure figure) {
    Bounds bounds = figure.bounds();
    return Math.max(0, Math.max(bounds.width() / room.x(), bounds.height() / room.y()) - 1);
  }

  private boolean isCramped(Layout layout) {
    List<Rim> rims = new ArrayList<>();
    for (int state = 0; state < graph.size(); state++) {
      Rim rim =
          new Rim(
              layout.place(state).times(Layout.STEP), spacing.radius(), spacing.halfWidth(state));
      if (rims.stream().anyMatch(other -> other.gapTo(rim) < NARROWEST_GAP)) {
        return true;
      }
      rims.add(rim);
    }
    return false;
  }
}
