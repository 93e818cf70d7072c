package nerode.picture.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nerode.automata.IntList;

/** A sketch as a directed graph. Loops are among its links, but make no state its own neighbour. */
final class Topology {
  static final int NONE = -1;

  /** A dead end with fewer arrows to it needs no place of its own. */
  private static final int FEWEST_INTO_A_SINK = 3;

  private final Sketch sketch;
  private final int[][] successors;
  private final int[][] predecessors;
  private final int[] starts;
  private final int[] depths;
  private final int[] order;

  Topology(Sketch sketch) {
    this.sketch = sketch;
    successors = neighbours(true);
    predecessors = neighbours(false);
    Arrays.stream(predecessors).forEach(Arrays::sort);
    starts =
        IntStream.range(0, size()).filter(each -> sketch.nodes().get(each).isStart()).toArray();
    depths = new int[size()];
    order = searchBreadthFirst();
  }

  int size() {
    return sketch.nodes().size();
  }

  List<Sketch.Link> links() {
    return sketch.links();
  }

  int[] starts() {
    return starts;
  }

  boolean isStart(int state) {
    return sketch.nodes().get(state).isStart();
  }

  /** In the order of the links. */
  int[] successors(int state) {
    return successors[state];
  }

  int[] predecessors(int state) {
    return predecessors[state];
  }

  boolean hasLink(int from, int to) {
    return Arrays.binarySearch(predecessors[to], from) >= 0;
  }

  boolean canBend() {
    return sketch.canBend();
  }

  /**
   * The fewest arrows from a start. An unreachable state counts as a start if nothing else does.
   */
  int depth(int state) {
    return depths[state];
  }

  /** All states, breadth first. */
  int[] order() {
    return order;
  }

  /** The dead end, such as a trap, that most arrows lead to, or else {@link #NONE}. */
  int sink() {
    int sink = NONE;
    int most = FEWEST_INTO_A_SINK - 1;
    for (int state = 0; state < size(); state++) {
      if (successors[state].length == 0 && depths[state] > 0 && predecessors[state].length > most) {
        sink = state;
        most = predecessors[state].length;
      }
    }
    return sink;
  }

  private int[][] neighbours(boolean isForward) {
    IntList[] lists = new IntList[size()];
    Arrays.setAll(lists, state -> new IntList(2));
    for (Sketch.Link link : links()) {
      if (!link.isLoop()) {
        lists[isForward ? link.from() : link.to()].add(isForward ? link.to() : link.from());
      }
    }
    return Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
  }

  private int[] searchBreadthFirst() {
    Arrays.setAll(depths, state -> isStart(state) ? 0 : NONE);
    IntList queue = new IntList(size());
    Arrays.stream(starts).forEach(queue::add);
    int unseen = 0;
    for (int done = 0; done < size(); done++) {
      if (done == queue.size()) {
        while (depths[unseen] != NONE) {
          unseen++;
        }
        depths[unseen] = 0;
        queue.add(unseen);
      }
      int state = queue.get(done);
      for (int next : successors[state]) {
        if (depths[next] == NONE) {
          depths[next] = depths[state] + 1;
          queue.add(next);
        }
      }
    }
    return queue.toArray();
  }
}
