package nerode.automata.properties;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.automata.Budget;
import nerode.automata.Components;
import nerode.automata.Dfa;

/**
 * How many strings a DFA accepts: each is one path, so paths are counted. A symbol's weight is the
 * number that it stands for.
 */
public final class StringCounts {
  private final Dfa dfa;
  private final List<BigInteger> counts = new ArrayList<>();

  /** For each length, the states that accept some string of it. */
  private final List<BitSet> accepting = new ArrayList<>();

  /** Counts the strings of each length up to a small one, in O(longest × m) additions. */
  public StringCounts(Dfa dfa, int[] weights, int longest, Budget budget) {
    this.dfa = dfa;
    BigInteger[] fromState = new BigInteger[dfa.stateCount()];
    Arrays.setAll(fromState, this::ownCount);
    for (int length = 0; length <= longest; length++) {
      budget.spend(dfa.transitions().size());
      BigInteger[] current = fromState;
      BitSet states = new BitSet();
      for (int state = 0; state < current.length; state++) {
        states.set(state, current[state].signum() > 0);
      }
      accepting.add(states);
      counts.add(current[dfa.start()]);
      fromState = new BigInteger[current.length];
      Arrays.setAll(fromState, state -> sum(targets(dfa, weights, state), current));
    }
  }

  /** The size of a finite language, given as a {@link Minimizer#partial} DFA. */
  public static BigInteger total(Dfa minimal, int[] weights, Budget budget) {
    int[] components = Components.of(minimal.transitions());
    int[] inOrder = new int[minimal.stateCount()];
    for (int state = 0; state < inOrder.length; state++) {
      inOrder[components[state]] = state;
    }
    BigInteger[] fromState = new BigInteger[inOrder.length];
    for (int index = inOrder.length - 1; index >= 0; index--) {
      int state = inOrder[index];
      Map<Integer, Long> targets = targets(minimal, weights, state);
      BigInteger longer = sum(targets, fromState);
      fromState[state] = minimal.isAccepting(state) ? longer.add(BigInteger.ONE) : longer;
      // The numbers can grow by a digit at each state, and all of them are kept.
      budget.spend((1 + targets.size()) * (longer.bitLength() / 32L));
    }
    return fromState[minimal.start()];
  }

  public BigInteger count(int length) {
    return counts.get(length);
  }

  /** Up to {@code most} of the accepted strings of one length, in order. */
  public List<int[]> first(int length, int most) {
    List<int[]> found = new ArrayList<>();
    collect(dfa.start(), new int[length], 0, most, found);
    return found;
  }

  private void collect(int state, int[] word, int at, int most, List<int[]> found) {
    if (!accepting.get(word.length - at).get(state)) {
      return;
    } else if (at == word.length) {
      found.add(word.clone());
      return;
    }
    for (int edge = dfa.first(state); edge < dfa.end(state) && found.size() < most; edge++) {
      word[at] = dfa.symbol(edge);
      collect(dfa.target(edge), word, at + 1, most, found);
    }
  }

  private BigInteger ownCount(int state) {
    return dfa.isAccepting(state) ? BigInteger.ONE : BigInteger.ZERO;
  }

  /** Each with the number of symbols that lead to it. */
  private static Map<Integer, Long> targets(Dfa dfa, int[] weights, int state) {
    Map<Integer, Long> targets = new HashMap<>();
    for (int edge = dfa.first(state); edge < dfa.end(state); edge++) {
      targets.merge(dfa.target(edge), (long) weights[dfa.symbol(edge)], Long::sum);
    }
    return targets;
  }

  private static BigInteger sum(Map<Integer, Long> targets, BigInteger[] values) {
    return targets.entrySet().stream()
        .map(each -> values[each.getKey()].multiply(BigInteger.valueOf(each.getValue())))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
