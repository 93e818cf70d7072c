package nerode.picture.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import nerode.automata.IntList;

/**
 * The ways to give each state a column. One state may be left out, and gets {@link Topology#NONE}.
 */
final class Ranking {
  private final Topology graph;
  private final int leftOut;
  private final IntList preorder = new IntList();
  private final IntList postorder = new IntList();

  Ranking(Topology graph, int leftOut) {
    this.graph = graph;
    this.leftOut = leftOut;
    BitSet seen = new BitSet();
    for (int root : graph.order()) {
      if (root != leftOut && !seen.get(root)) {
        searchDepthFirst(root, seen);
      }
    }
  }

  /** In this order the states of each column of a tree stand without a crossing. */
  int[] preorder() {
    return preorder.toArray();
  }

  /** As far left as can be. Some arrows run within a column. */
  int[] byShortestPath() {
    return IntStream.range(0, graph.size())
        .map(state -> state == leftOut ? Topology.NONE : graph.depth(state))
        .toArray();
  }

  /** Every arrow runs to the right, but for those that close a cycle. */
  int[] byLongestPath() {
    int[] ranks = new int[graph.size()];
    Arrays.setAll(ranks, state -> state == leftOut ? Topology.NONE : 0);
    BitSet done = new BitSet();
    for (int index = postorder.size() - 1; index >= 0; index--) {
      int state = postorder.get(index);
      done.set(state);
      for (int next : graph.successors(state)) {
        if (next != leftOut && !done.get(next)) {
          ranks[next] = Math.max(ranks[next], ranks[state] + 1);
        }
      }
    }
    return ranks;
  }

  /** How many arrows would lead to the left. */
  int backwards(int[] ranks) {
    return (int)
        graph.links().stream()
            .filter(link -> link.to() != leftOut && ranks[link.to()] < ranks[link.from()])
            .count();
  }

  private void searchDepthFirst(int root, BitSet seen) {
    int[] path = new int[graph.size()];
    int[] tried = new int[graph.size()];
    path[0] = root;
    seen.set(root);
    preorder.add(root);
    int last = 0;
    while (last >= 0) {
      int state = path[last];
      if (tried[state] == graph.successors(state).length) {
        postorder.add(state);
        last--;
        continue;
      }
      int next = graph.successors(state)[tried[state]++];
      if (next != leftOut && !seen.get(next)) {
        seen.set(next);
        preorder.add(next);
        path[++last] = next;
      }
    }
  }
}
