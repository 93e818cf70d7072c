package nerode.automata;

import org.jspecify.annotations.Nullable;

/**
 * Equality of two languages by Hopcroft and Karp's algorithm (1971): near-linear in the states
 * visited, with no product built. Weak spot: on two NFAs it may visit exponentially many subsets.
 */
public final class Equivalence {
  private Equivalence() {}

  /**
   * The first string that exactly one side accepts, or null if the languages are equal.
   *
   * <p>The search is breadth-first, so pairs come up in the order of their strings. A pair is
   * skipped only when earlier pairs connect its states, and then any suffix that tells them apart
   * tells one of those pairs apart too, after an earlier prefix.
   */
  public static int @Nullable [] firstDifference(
      Deterministic left, Deterministic right, Budget budget) {
    UnionFind assumedEqual = new UnionFind();
    WordTree words = new WordTree();
    IntList pairs = new IntList();
    EdgePairs edges = new EdgePairs(left, right);
    assumedEqual.union(leftNode(left.start()), rightNode(right.start()));
    pairs.add(left.start());
    pairs.add(right.start());
    for (int node = 0; node < words.size(); node++) {
      int leftState = pairs.get(2 * node);
      int rightState = pairs.get(2 * node + 1);
      if (left.isAccepting(leftState) != right.isAccepting(rightState)) {
        return words.word(node);
      }
      budget.spend(1);
      edges.reset(leftState, rightState);
      while (edges.next()) {
        if (assumedEqual.union(leftNode(edges.leftTarget), rightNode(edges.rightTarget))) {
          words.add(node, edges.symbol);
          pairs.add(edges.leftTarget);
          pairs.add(edges.rightTarget);
        }
      }
    }
    return null;
  }

  /** The two sides' states alternate, starting with the two implicit traps. */
  private static int leftNode(int state) {
    return 2 * state + 2;
  }

  private static int rightNode(int state) {
    return 2 * state + 3;
  }
}
