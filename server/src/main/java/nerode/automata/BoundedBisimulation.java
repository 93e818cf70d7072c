package nerode.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Which states of an NFA without ε-moves match each other's moves for a given number of steps. Such
 * states accept the same strings up to that length. Each number takes a round of O(m log m).
 */
final class BoundedBisimulation {
  static final int MOST_ROUNDS = 64;

  /** By round and state, the first state of its class. */
  private final List<int[]> firsts = new ArrayList<>();

  /** Stops early once a quarter of the budget is spent. */
  BoundedBisimulation(Nfa nfa, Budget budget) {
    long reserve = budget.remaining() / 4 * 3;
    int[] last = new int[nfa.stateCount()];
    while (firsts.size() < MOST_ROUNDS && budget.remaining() > reserve) {
      int[] next = refined(nfa, last, budget);
      if (!firsts.isEmpty() && Arrays.equals(next, last)) {
        break;
      }
      firsts.add(next);
      last = next;
    }
  }

  /** A state that accepts the same strings of up to some length, and stands for all that do. */
  int representative(int state, int length) {
    return length >= 0 && length < firsts.size() ? firsts.get(length)[state] : state;
  }

  private int[] refined(Nfa nfa, int[] classes, Budget budget) {
    TupleTable signatures = new TupleTable();
    IntList firstOfClass = new IntList();
    int[] refined = new int[classes.length];
    for (int state = 0; state < classes.length; state++) {
      int accepts = nfa.isAccepting(state) ? 1 : 0;
      int[] signature =
          firsts.isEmpty() ? new int[] {accepts} : signature(nfa.transitions(), state, classes);
      budget.spend(4L + signature.length);
      int number = signatures.intern(signature, signature.length);
      if (number == firstOfClass.size()) {
        firstOfClass.add(state);
      }
      refined[state] = firstOfClass.get(number);
    }
    return refined;
  }

  /** A state's class, and then each symbol and class that it has a move to, once and in order. */
  private static int[] signature(Transitions graph, int state, int[] classes) {
    int first = graph.first(state);
    long[] moves = new long[graph.end(state) - first];
    Arrays.setAll(
        moves, at -> ((long) graph.symbol(first + at) << 32) | classes[graph.target(first + at)]);
    Arrays.sort(moves);
    IntList signature = new IntList();
    signature.add(classes[state]);
    for (int at = 0; at < moves.length; at++) {
      if (at == 0 || moves[at] != moves[at - 1]) {
        signature.add((int) (moves[at] >> 32));
        signature.add((int) moves[at]);
      }
    }
    return signature.toArray();
  }
}
