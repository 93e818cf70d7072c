package nerode.formats.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import nerode.automata.IntList;
import nerode.automata.Nfa;
import nerode.automata.Transitions;

/** Gives each state a cell of its own in a grid, the start on the left. */
public final class Layout {
  private static final int MOST_IN_A_LINE = 12;

  private final int[] columns;
  private final int[] rows;

  private Layout(int[] columns, int[] rows) {
    this.columns = columns;
    this.rows = rows;
  }

  public static Layout of(Nfa graph) {
    int count = graph.stateCount();
    Layout layout = new Layout(new int[count], new int[count]);
    int[] depths = new int[count];
    int[] order = breadthFirst(graph, depths);
    if (count <= GridSearch.MOST_STATES) {
      new GridSearch(graph, depths).place(order, layout.columns, layout.rows);
    } else if (!layout.placeInLayers(order, depths)) {
      layout.placeInSquare(order);
    }
    return layout;
  }

  public int column(int state) {
    return columns[state];
  }

  /** From the top. */
  public int row(int state) {
    return rows[state];
  }

  /** Each unreachable state starts a search of its own. */
  private static int[] breadthFirst(Nfa graph, int[] depths) {
    Transitions moves = graph.transitions();
    Arrays.fill(depths, -1);
    IntList order = new IntList(depths.length);
    for (int start : graph.starts()) {
      depths[start] = 0;
      order.add(start);
    }
    for (int done = 0, unseen = 0; done < depths.length; done++) {
      if (done == order.size()) {
        while (depths[unseen] >= 0) {
          unseen++;
        }
        depths[unseen] = 0;
        order.add(unseen);
      }
      int state = order.get(done);
      for (int edge = moves.first(state); edge < moves.end(state); edge++) {
        if (depths[moves.target(edge)] < 0) {
          depths[moves.target(edge)] = depths[state] + 1;
          order.add(moves.target(edge));
        }
      }
    }
    return order.toArray();
  }

  /** A column for each distance from the start, centred; false if that makes too long a strip. */
  private boolean placeInLayers(int[] order, int[] depths) {
    int[] sizes = new int[depths.length];
    for (int state : order) {
      columns[state] = depths[state];
      rows[state] = sizes[depths[state]]++;
    }
    int tallest = IntStream.of(sizes).max().orElse(0);
    Arrays.setAll(rows, state -> rows[state] + (tallest - sizes[depths[state]]) / 2);
    return tallest <= 2 * MOST_IN_A_LINE
        && IntStream.of(depths).allMatch(depth -> depth < MOST_IN_A_LINE);
  }

  /** Back and forth, so that a chain's neighbours stay side by side. */
  private void placeInSquare(int[] order) {
    int width = (int) Math.ceil(Math.sqrt(order.length));
    for (int index = 0; index < order.length; index++) {
      int row = index / width;
      rows[order[index]] = row;
      columns[order[index]] = row % 2 == 0 ? index % width : width - 1 - index % width;
    }
  }
}
