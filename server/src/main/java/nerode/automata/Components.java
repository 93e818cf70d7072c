package nerode.automata;

import java.util.Arrays;
import java.util.BitSet;

/** Strongly connected components, by Kosaraju's two searches, without recursion. O(n + m). */
public final class Components {
  private Components() {}

  /** Each state's component. No edge leads to a component with a lower number. */
  public static int[] of(Transitions graph) {
    Predecessors predecessors = new Predecessors(graph);
    int[] components = new int[graph.stateCount()];
    Arrays.fill(components, -1);
    int count = 0;
    IntList pending = new IntList();
    for (int root : finishOrder(graph).toReversedArray()) {
      if (components[root] >= 0) {
        continue;
      }
      components[root] = count;
      pending.add(root);
      while (!pending.isEmpty()) {
        int state = pending.removeLast();
        for (int edge = predecessors.offsets[state];
            edge < predecessors.offsets[state + 1];
            edge++) {
          int source = predecessors.sources[edge];
          if (components[source] < 0) {
            components[source] = count;
            pending.add(source);
          }
        }
      }
      count++;
    }
    return components;
  }

  private static IntList finishOrder(Transitions graph) {
    IntList finished = new IntList(graph.stateCount());
    IntList path = new IntList();
    BitSet seen = new BitSet();
    int[] nextEdge = graph.offsets.clone();
    for (int root = 0; root < graph.stateCount(); root = seen.nextClearBit(root)) {
      seen.set(root);
      path.add(root);
      while (!path.isEmpty()) {
        int state = path.get(path.size() - 1);
        if (nextEdge[state] == graph.end(state)) {
          finished.add(path.removeLast());
        } else {
          int target = graph.target(nextEdge[state]++);
          if (!seen.get(target)) {
            seen.set(target);
            path.add(target);
          }
        }
      }
    }
    return finished;
  }
}
