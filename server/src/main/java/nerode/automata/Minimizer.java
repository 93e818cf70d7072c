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
    Separation separation = new Separation(dfa, budget.withoutLimit());
    int[] numbers = new int[separation.classCount()];
    Arrays.fill(numbers, Dfa.NONE);
    int[] representatives = new int[separation.classCount()];
    int[] offsets = new int[separation.classCount() + 1];
    IntList symbols = new IntList(separation.classCount());
    IntList targets = new IntList(separation.classCount());
    BitSet accepting = new BitSet();
    numbers[separation.classOf(dfa.start())] = 0;
    representatives[0] = dfa.start();
    int count = 1;
    for (int number = 0; number < count; number++) {
      int state = representatives[number];
      if (dfa.isAccepting(state)) {
        accepting.set(number);
      }
      for (int edge = dfa.first(state), end = dfa.end(state); edge < end; edge++) {
        int targetClass = separation.classOf(dfa.target(edge));
        if (targetClass != Separation.DEAD) {
          if (numbers[targetClass] == Dfa.NONE) {
            numbers[targetClass] = count;
            representatives[count++] = dfa.target(edge);
          }
          symbols.add(dfa.symbol(edge));
          targets.add(numbers[targetClass]);
        }
      }
      offsets[number + 1] = targets.size();
    }
    Transitions edges =
        new Transitions(Arrays.copyOf(offsets, count + 1), symbols.toArray(), targets.toArray());
    return new Dfa(dfa.symbolCount(), edges, 0, accepting);
  }

  /** The minimal complete DFA: one state to each Myhill–Nerode class. */
  public static Dfa complete(Dfa dfa, Budget budget) {
    Dfa partial = partial(dfa, budget);
    return withTrap(partial, partial.accepting.isEmpty() ? Dfa.NONE : partial.start(), budget);
  }

  /** The reachable part, renumbered by first strings, with a trap for any missing transition. */
  static Dfa withTrap(Dfa dfa, int start, Budget budget) {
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
