package nerode.automata;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The states that merging some states forces together: their like successors, and so on. */
public final class ForwardClosure {
  private ForwardClosure() {}

  /**
   * @param classOf equivalence (in a DFA) or bisimilarity (in an NFA); only states of one class are
   *     joined
   * @param seeds states of one class
   */
  public static UnionFind of(Transitions graph, IntUnaryOperator classOf, int[] seeds) {
    UnionFind groups = new UnionFind();
    IntList pairs = new IntList();
    for (int seed : seeds) {
      join(groups, pairs, seeds[0], seed);
    }
    while (!pairs.isEmpty()) {
      Map<Long, Integer> successors = new HashMap<>();
      for (int state : new int[] {pairs.removeLast(), pairs.removeLast()}) {
        for (int edge = graph.first(state); edge < graph.end(state); edge++) {
          int target = graph.target(edge);
          long move = ((long) graph.symbol(edge) << 32) | classOf.applyAsInt(target);
          Integer like = successors.putIfAbsent(move, target);
          if (like != null) {
            join(groups, pairs, like, target);
          }
        }
      }
    }
    return groups;
  }

  private static void join(UnionFind groups, IntList pairs, int p, int q) {
    if (groups.union(p, q)) {
      pairs.add(p);
      pairs.add(q);
    }
  }
}
