package nerode.automata;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Minimal DFAs in canonical form: states are numbered in the order of their first strings, so two
 * DFAs of one language come out identical. O(m log n).
 */
public final class Minimizer {
  private Minimizer() {}

  /** The minimal DFA without a trap. The empty language keeps its start state. */
  public static Dfa partial(Dfa dfa, Budget budget) {
    Separation classes = new Separation(dfa, budget.withoutLimit());
    if (classes.isDead(dfa.start())) {
      return new Dfa(dfa.symbolCount(), new Transitions.Builder().build(1), 0, new BitSet());
    }
    Quotient quotient = new Quotient(dfa.asNfa(), classes::classOf);
    quotient.add(dfa.start());
    for (int number = 0; number < quotient.size(); number++) {
      int state = quotient.survivor(number);
      for (int edge = dfa.first(state); edge < dfa.end(state); edge++) {
        if (!classes.isDead(dfa.target(edge))) {
          quotient.add(dfa.target(edge));
        }
      }
    }
    return quotient.graph().asDfa();
  }

  /** The minimal complete DFA: one state to each Myhill–Nerode class. */
  public static Dfa complete(Dfa dfa, Budget budget) {
    Dfa partial = partial(dfa, budget);
    return withTrap(partial, partial.accepting.isEmpty() ? Dfa.NONE : partial.start(), budget);
  }

  /** The reachable part, renumbered by first strings, with a trap for any missing transition. */
  private static Dfa withTrap(Dfa dfa, int start, Budget budget) {
    int[] numbers = new int[dfa.stateCount() + 1];
    Arrays.fill(numbers, -1);
    IntList order = new IntList();
    Transitions.Builder edges = new Transitions.Builder();
    BitSet accepting = new BitSet();
    numbers[start + 1] = 0;
    order.add(start);
    for (int number = 0; number < order.size(); number++) {
      budget.spend(2L * dfa.symbolCount());
      int state = order.get(number);
      if (dfa.isAccepting(state)) {
        accepting.set(number);
      }
      for (int symbol = 0; symbol < dfa.symbolCount(); symbol++) {
        int target = dfa.step(state, symbol);
        if (numbers[target + 1] < 0) {
          numbers[target + 1] = order.size();
          order.add(target);
        }
        edges.add(number, symbol, numbers[target + 1]);
      }
    }
    return new Dfa(dfa.symbolCount(), edges.build(order.size()), 0, accepting);
  }
}
