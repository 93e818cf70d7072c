package nerode.automata;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The first string that two languages share, or that one has and the other lacks.
 *
 * <p>A breadth-first search over pairs of states, each entered once, by its first string. So the
 * left automaton is never determinized, and the right one only as far as the search goes. Weak
 * spot: where there is no such string, every pair is visited.
 */
public final class Inclusion {
  private static final int STEPS_PER_PAIR = 10;

  private final Nfa left;
  private final Transitions graph;
  private final Deterministic right;
  private final boolean wantedByRight;
  private final Budget budget;
  private final WordTree words = new WordTree();

  /** In the order found. The pairs that one string is the first for stand together. */
  private final TupleTable pairs = new TupleTable();

  private final IntList firstPairOfWord = new IntList();
  private final int[] pair = new int[2];

  private Inclusion(Nfa left, Deterministic right, boolean wantedByRight, Budget budget) {
    this.left = left;
    this.right = right;
    this.wantedByRight = wantedByRight;
    this.budget = budget;
    graph = left.transitions();
  }

  /** Null if the left language is within the right one. */
  public static int @Nullable [] firstOnlyIn(Nfa left, Deterministic right, Budget budget) {
    return new Inclusion(left, right, false, budget).search();
  }

  /** Null if the two are disjoint. */
  public static int @Nullable [] firstInBoth(Nfa left, Deterministic right, Budget budget) {
    return new Inclusion(left, right, true, budget).search();
  }

  private int @Nullable [] search() {
    firstPairOfWord.add(0);
    for (int start : left.starts()) {
      reach(start, right.start());
    }
    firstPairOfWord.add(pairs.size());
    for (int word = 0; word < words.size(); word++) {
      int from = firstPairOfWord.get(word);
      int to = firstPairOfWord.get(word + 1);
      for (int index = from; index < to; index++) {
        if (left.isAccepting(pairs.get(index, 0))
            && right.isAccepting(pairs.get(index, 1)) == wantedByRight) {
          return words.word(word);
        }
      }
      if (from < to) {
        extend(word, moves(from, to), pairs.get(from, 1));
      }
    }
    return null;
  }

  /** The edges of some pairs' left states, each as its symbol above its target, in order. */
  private long[] moves(int from, int to) {
    int count = 0;
    for (int index = from; index < to; index++) {
      count += graph.end(pairs.get(index, 0)) - graph.seek(pairs.get(index, 0), 0);
    }
    budget.spend(count);
    long[] moves = new long[count];
    for (int index = from, at = 0; index < to; index++) {
      int state = pairs.get(index, 0);
      for (int edge = graph.seek(state, 0); edge < graph.end(state); edge++) {
        moves[at++] = ((long) graph.symbol(edge) << 32) | graph.target(edge);
      }
    }
    Arrays.sort(moves);
    return moves;
  }

  private void extend(int word, long[] moves, int rightState) {
    int rightEdge = right.first(rightState);
    int rightEnd = right.end(rightState);
    for (int at = 0; at < moves.length; ) {
      int symbol = (int) (moves[at] >> 32);
      for (; rightEdge < rightEnd && right.symbol(rightEdge) < symbol; rightEdge++) {
        budget.spend(1);
      }
      int rightTarget =
          rightEdge < rightEnd && right.symbol(rightEdge) == symbol
              ? right.target(rightEdge)
              : Deterministic.NONE;
      int known = pairs.size();
      for (; at < moves.length && (int) (moves[at] >> 32) == symbol; at++) {
        if (rightTarget != Deterministic.NONE || !wantedByRight) {
          reach((int) moves[at], rightTarget);
        }
      }
      if (pairs.size() > known) {
        words.add(word, symbol);
        firstPairOfWord.add(pairs.size());
      }
    }
  }

  private void reach(int leftState, int rightState) {
    int next = pairs.size();
    enter(leftState, rightState);
    for (; next < pairs.size(); next++) {
      Budget.checkStates(pairs.size());
      int state = pairs.get(next, 0);
      int end = graph.seek(state, 0);
      budget.spend((long) STEPS_PER_PAIR + end - graph.first(state));
      for (int edge = graph.first(state); edge < end; edge++) {
        enter(graph.target(edge), rightState);
      }
    }
  }

  private void enter(int leftState, int rightState) {
    pair[0] = leftState;
    pair[1] = rightState;
    pairs.intern(pair, 2);
  }
}
