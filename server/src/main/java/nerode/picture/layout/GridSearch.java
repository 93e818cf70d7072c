package nerode.picture.layout;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import nerode.model.Point;

/**
 * Places states on a grid by simulated annealing, for automata of no special shape. The seed is
 * fixed, so an automaton is always drawn the same.
 */
final class GridSearch {
  private static final double HOTTEST = 4;
  private static final int MOST_STEPS_NEARBY = 2;

  private final Topology graph;
  private final Point pitch;
  private final GridCost cells;
  private final Random random = new Random(0);
  private int columns = 2;
  private int rows = 1;

  /** By row and then column: the state there, or {@link Topology#NONE}. */
  private int[] owners = new int[0];

  GridSearch(Topology graph, Point pitch) {
    this.graph = graph;
    this.pitch = pitch;
    cells = new GridCost(graph);
  }

  long workPerMove() {
    return cells.workPerState();
  }

  /**
   * Each call gives another layout.
   *
   * @param room in centimetres; the grid has its shape
   * @param cellsPerState how large the grid is, at the least
   */
  Layout anneal(Point room, double cellsPerState, long moves) {
    resize(room, cellsPerState * graph.size());
    for (int index = 0; index < graph.size(); index++) {
      int cell = (int) ((long) index * owners.length / graph.size());
      put(graph.order()[index], cell / rows, cell % rows);
    }
    for (long move = moves; move > 0; move--) {
      double heat = HOTTEST * move / moves * move / moves + 0.02;
      tryAMove(-heat * StrictMath.log(1 - random.nextDouble()));
    }
    return Layout.ofCells(IntStream.range(0, graph.size()).mapToObj(cells::cell).toList(), pitch);
  }

  /** To the grid of that many cells that has to be shrunk least to fit the room. */
  private void resize(Point room, double cellCount) {
    double across = room.x() / pitch.x();
    double down = room.y() / pitch.y();
    columns = 2;
    rows = 2;
    while (columns * rows < cellCount) {
      // A picture that reads from left to right is rather too wide than too high.
      if (columns <= rows || (columns + 1) / across <= (rows + 1) / down) {
        columns++;
      } else {
        rows++;
      }
    }
    owners = new int[columns * rows];
    Arrays.fill(owners, Topology.NONE);
  }

  /** Swaps a state with whatever is in another cell, unless that costs more than is tolerated. */
  private void tryAMove(double tolerance) {
    int state = random.nextInt(graph.size());
    int oldX = (int) cells.x(state);
    int oldY = (int) cells.y(state);
    boolean isNearby = random.nextBoolean();
    int x = isNearby ? near(oldX, columns) : random.nextInt(columns);
    int y = isNearby ? near(oldY, rows) : random.nextInt(rows);
    int other = owners[y * columns + x];
    if (other == state) {
      return;
    }
    double limit = cost(state, other, Double.MAX_VALUE) + tolerance;
    put(state, x, y);
    put(other, oldX, oldY);
    if (cost(state, other, limit) >= limit) {
      put(state, oldX, oldY);
      put(other, x, y);
    }
  }

  private int near(int at, int size) {
    int first = Math.max(0, at - MOST_STEPS_NEARBY);
    return first + random.nextInt(Math.min(size - 1, at + MOST_STEPS_NEARBY) - first + 1);
  }

  private double cost(int state, int other, double limit) {
    double cost = cells.around(state, limit);
    return other == Topology.NONE ? cost : cost + cells.around(other, limit - cost);
  }

  private void put(int state, int x, int y) {
    owners[y * columns + x] = state;
    if (state != Topology.NONE) {
      cells.put(state, x, y);
    }
  }
}
