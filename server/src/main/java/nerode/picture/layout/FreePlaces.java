package nerode.picture.layout;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import nerode.model.Point;

/** Finds places for the states that have none, without a search, and moves none that has one. */
final class FreePlaces {
  private static final int MOST_COLUMNS = 12;
  private static final int MOST_ROWS = 24;

  private final Topology graph;
  private final Point pitch;
  private final Point[] places;

  FreePlaces(Sketch sketch, Topology graph, Point pitch) {
    this.graph = graph;
    this.pitch = pitch;
    places = sketch.nodes().stream().map(Sketch.Node::place).toArray(Point[]::new);
  }

  /** Each goes in the best free cell next to a state that is placed. There must be one. */
  Layout nearTheOthers() {
    GridCost cells = new GridCost(graph);
    for (int state = 0; state < places.length; state++) {
      put(
          cells,
          state,
          Objects.requireNonNullElse(places[state], new Point(Double.NaN, Double.NaN)));
    }
    for (int state : graph.order()) {
      if (places[state] == null) {
        places[state] = bestFor(state, cells);
        put(cells, state, places[state]);
      }
    }
    return new Layout(List.of(places), new Point(1, 1));
  }

  /**
   * Below those that are placed, in a column for each distance from the start; or else back and
   * forth, so that a chain's neighbours stay side by side.
   */
  Layout inLines() {
    int[] sizes = new int[places.length];
    IntStream.range(0, places.length).forEach(state -> sizes[graph.depth(state)]++);
    int tallest = IntStream.of(sizes).max().orElse(0);
    boolean inColumns =
        tallest <= MOST_ROWS
            && IntStream.of(sizes).filter(size -> size > 0).count() <= MOST_COLUMNS;
    List<Point> given = placed();
    double top = given.stream().mapToDouble(place -> place.y() + pitch.y()).max().orElse(0);
    int[] filled = new int[places.length];
    for (int index = 0; index < places.length; index++) {
      int state = graph.order()[index];
      int depth = graph.depth(state);
      int row = filled[depth]++ + (tallest - sizes[depth]) / 2;
      Point cell = inColumns ? new Point(depth, row) : backAndForth(index);
      if (places[state] == null) {
        places[state] = new Point(cell.x() * pitch.x(), top + cell.y() * pitch.y());
      }
    }
    return new Layout(List.of(places), given.isEmpty() ? pitch : new Point(1, 1));
  }

  private Point backAndForth(int index) {
    int width = (int) Math.ceil(Math.sqrt(places.length));
    int row = index / width;
    return new Point(row % 2 == 0 ? index % width : width - 1 - index % width, row);
  }

  private Point bestFor(int state, GridCost cells) {
    Point best = null;
    double least = Double.MAX_VALUE;
    List<Point> taken = placed();
    for (Point near : taken) {
      for (int cell = 8; cell >= 0; cell--) {
        int across = cell % 3 - 1;
        int down = cell / 3 - 1;
        Point place = near.plus(new Point(across * pitch.x(), down * pitch.y()));
        if (taken.stream().anyMatch(other -> isTooNear(place, other))) {
          continue;
        }
        put(cells, state, place);
        double cost = cells.around(state, Double.MAX_VALUE) + (across < 0 || down < 0 ? 0.3 : 0);
        if (cost < least) {
          best = place;
          least = cost;
        }
      }
    }
    return requireNonNull(best);
  }

  private boolean isTooNear(Point one, Point other) {
    return Math.abs(one.x() - other.x()) < 0.9 * pitch.x()
        && Math.abs(one.y() - other.y()) < 0.9 * pitch.y();
  }

  private List<Point> placed() {
    return Arrays.stream(places).filter(Objects::nonNull).toList();
  }

  private void put(GridCost cells, int state, Point place) {
    cells.put(state, place.x() / pitch.x(), place.y() / pitch.y());
  }
}
