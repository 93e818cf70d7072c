package nerode.automata.properties;

import java.util.BitSet;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.FirstStrings;
import nerode.automata.Nfa;
import nerode.automata.Operations;
import nerode.automata.Reachability;
import org.jspecify.annotations.Nullable;

/**
 * Strings that occur inside no accepted string: those that cannot be read from any state. Takes
 * {@link Minimizer#partial} DFAs.
 */
public final class ForbiddenFactors {
  private ForbiddenFactors() {}

  /**
   * The first prefix after which every string can be read, or null. There is a forbidden factor
   * exactly if there is no such prefix: where each state has a string that it cannot read, these
   * can be chained into one that stops all states in turn. O(n + m).
   */
  public static int @Nullable [] openPrefix(Dfa minimal) {
    if (minimal.accepting.isEmpty()) {
      return null;
    }
    BitSet incomplete = new BitSet();
    for (int state = 0; state < minimal.stateCount(); state++) {
      incomplete.set(state, minimal.end(state) - minimal.first(state) < minimal.symbolCount());
    }
    BitSet open = Reachability.live(withAccepting(minimal, incomplete).asNfa());
    open.flip(0, minimal.stateCount());
    return FirstStrings.accepted(withAccepting(minimal, open));
  }

  /**
   * The first forbidden factor, or null. Weak spot: it runs the subset construction from the set of
   * all states, which may take exponential time.
   */
  public static int @Nullable [] first(Dfa minimal, Budget budget) {
    if (minimal.accepting.isEmpty()) {
      return new int[0];
    }
    BitSet all = new BitSet();
    all.set(0, minimal.stateCount());
    int[] starts = IntStream.range(0, minimal.stateCount()).toArray();
    Nfa factors = new Nfa(minimal.symbolCount(), minimal.transitions(), starts, all);
    return Equivalence.firstDifference(
        factors.view(budget), Operations.everything(minimal.symbolCount()), budget);
  }

  private static Dfa withAccepting(Dfa dfa, BitSet accepting) {
    return new Dfa(dfa.symbolCount(), dfa.transitions(), dfa.start(), accepting);
  }
}
