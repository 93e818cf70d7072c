package nerode.automata;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A conformance suite by the Wp-method (Fujiwara and others, 1991). It reaches each state by its
 * first string, takes each transition, and identifies the state that it has come to. For k extra
 * states, every string of up to k symbols goes in between. Weak spot: that is exponential in k.
 *
 * <p>The method's first phase follows each state with the identifying strings of all states. With
 * harmonized ones a state's own are enough (the HSI method), and the suite is shorter.
 */
public final class WpMethod {
  private static final int ROOT = -1;

  /**
   * Identifiers are chosen greedily, so within this much work each first symbol for them is tried.
   */
  private static final int SMALL_SUITE = 50_000;

  private final Dfa dfa;
  private final int extraStates;

  /** The tests' prefixes, each as the prefix before it and its last symbol. */
  private final TupleTable prefixes = new TupleTable();

  private final BitSet continued = new BitSet();
  private final IntList lengths = new IntList();

  /** The length of all tests together. */
  private long symbols;

  private WpMethod(Dfa dfa, int extraStates) {
    this.dfa = dfa;
    this.extraStates = extraStates;
  }

  /**
   * Tests that tell the machine from every other with at most so many more states than its minimal
   * complete one, if the outputs and the verdict are checked after each prefix. None is a prefix of
   * another.
   *
   * @throws LimitExceeded if the suite is too large
   */
  public static List<int[]> tests(Dfa machine, int extraStates, Budget budget) {
    Dfa minimal = Minimizer.complete(machine, budget);
    WpMethod suite = new WpMethod(minimal, extraStates).build(new int[0], budget);
    for (int symbol = 0;
        symbol < minimal.symbolCount() && suite.symbols * minimal.symbolCount() <= SMALL_SUITE;
        symbol++) {
      WpMethod other = new WpMethod(minimal, extraStates).build(new int[] {symbol}, budget);
      suite = other.symbols < suite.symbols ? other : suite;
    }
    return suite.tests();
  }

  private WpMethod build(int[] opening, Budget budget) {
    // The minimal machine's states are numbered by their first strings, so each is met before its
    // edges.
    int[] reaching = new int[dfa.stateCount()];
    reaching[0] = ROOT;
    int reached = 1;
    IntList others = new IntList();
    for (int state = 0; state < reaching.length; state++) {
      for (int symbol = 0; symbol < dfa.symbolCount(); symbol++) {
        int prefix = extend(reaching[state], symbol);
        if (dfa.step(state, symbol) == reached) {
          reaching[reached++] = prefix;
        } else {
          others.add(prefix);
          others.add(dfa.step(state, symbol));
        }
      }
    }
    // Each test so far is yet to be continued in this many ways.
    double ways = Math.pow(dfa.symbolCount(), extraStates);
    checkSize(ways * (symbols + others.size() / 2.0 * extraStates));
    StateIdentifiers identifiers = new StateIdentifiers(dfa, opening, budget.renewed());
    for (int state = 0; state < reaching.length; state++) {
      follow(reaching[state], state, identifiers);
    }
    for (int index = 0; index < others.size(); index += 2) {
      follow(others.get(index), others.get(index + 1), identifiers);
    }
    return this;
  }

  /**
   * Adds each string of up to as many symbols as there are extra states, and then the identifiers
   * of the state reached.
   */
  private void follow(int prefix, int state, StateIdentifiers identifiers) {
    Deque<Step> pending = new ArrayDeque<>(List.of(new Step(prefix, state, extraStates)));
    while (!pending.isEmpty()) {
      Step step = pending.remove();
      for (int[] ending : identifiers.of(step.state)) {
        int at = step.prefix;
        for (int symbol : ending) {
          at = extend(at, symbol);
        }
      }
      for (int symbol = 0; step.left > 0 && symbol < dfa.symbolCount(); symbol++) {
        pending.add(
            new Step(extend(step.prefix, symbol), dfa.step(step.state, symbol), step.left - 1));
      }
    }
  }

  private record Step(int prefix, int state, int left) {}

  private int extend(int prefix, int symbol) {
    int longer = prefixes.intern(new int[] {prefix, symbol}, 2);
    if (longer == lengths.size()) {
      lengths.add(prefix == ROOT ? 1 : lengths.get(prefix) + 1);
      boolean isNewTest = prefix == ROOT || continued.get(prefix);
      symbols += isNewTest ? lengths.get(longer) : 1;
      checkSize((double) symbols);
      if (prefix != ROOT) {
        continued.set(prefix);
      }
    }
    return longer;
  }

  /** Refuses a suite that is known to have at least so many symbols, if that is too many. */
  public static void checkSize(double symbols) {
    if (symbols > Limits.SYMBOLS_IN_A_TEST_SUITE) {
      throw new LimitExceeded(Limits.SYMBOLS_IN_A_TEST_SUITE, "symbols in a test suite");
    }
  }

  /** In the order of a dictionary. With no symbols, the empty string is the one test. */
  private List<int[]> tests() {
    return lengths.isEmpty()
        ? List.of(new int[0])
        : IntStream.range(0, lengths.size())
            .filter(prefix -> !continued.get(prefix))
            .mapToObj(this::word)
            .sorted(Arrays::compare)
            .toList();
  }

  private int[] word(int last) {
    IntList backwards = new IntList();
    for (int prefix = last; prefix != ROOT; prefix = prefixes.get(prefix, 0)) {
      backwards.add(prefixes.get(prefix, 1));
    }
    return backwards.toReversedArray();
  }
}
