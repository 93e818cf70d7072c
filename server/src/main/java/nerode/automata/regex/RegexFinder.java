package nerode.automata.regex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Inclusion;
import nerode.automata.LimitExceeded;
import nerode.automata.Minimizer;
import nerode.automata.Nfa;
import nerode.automata.NfaBuilder;
import nerode.automata.Operations;
import org.jspecify.annotations.Nullable;

/**
 * A short regular expression for a language. No one way of deriving it gives the textbook's answer
 * every time, so for a small automaton several are tried and the shortest is kept.
 */
public final class RegexFinder {
  private static final int SMALL = 40;
  private static final long STEPS_PER_ATTEMPT = 300_000;

  private final long maxSize;
  private final List<Term> candidates = new ArrayList<>();

  private RegexFinder(long maxSize) {
    this.maxSize = maxSize;
  }

  /**
   * @param maxSize about the most symbols and operators that the result may have
   * @throws LimitExceeded if no expression that short was found
   */
  public static Term of(Nfa nfa, long maxSize, Budget budget) {
    RegexFinder finder = new RegexFinder(maxSize);
    Nfa simplest = nfa;
    if (nfa.isDeterministic()) {
      simplest = minimal(nfa, budget);
    }
    if (simplest.stateCount() <= SMALL) {
      finder.tryRewritings(simplest);
    }
    try {
      finder.candidates.add(0, StateElimination.of(simplest, maxSize, budget));
    } catch (LimitExceeded e) {
      if (finder.candidates.isEmpty()) {
        throw e;
      }
    }
    return Collections.min(finder.candidates, Comparator.comparingLong(Term::size));
  }

  private void tryRewritings(Nfa nfa) {
    attempt(budget -> StateElimination.of(minimal(nfa, budget), maxSize, budget));
    attempt(budget -> backwards(nfa, budget));
    attempt(budget -> aroundCore(nfa, budget));
  }

  /** "Ends in abb" is tangled forwards, and a plain chain when read from the end. */
  private Term backwards(Nfa nfa, Budget budget) {
    Nfa reversed = minimal(Operations.reverse(nfa, budget), budget);
    return new Terms(budget).reverse(StateElimination.of(reversed, maxSize, budget));
  }

  /** "Contains aba" is tangled both ways, but is anything, a small core, and anything again. */
  private @Nullable Term aroundCore(Nfa nfa, Budget budget) {
    NfaBuilder builder = new NfaBuilder(nfa.symbolCount(), budget);
    builder.addStates(2);
    IntStream.range(0, nfa.symbolCount()).forEach(symbol -> builder.addEdge(0, symbol, 1));
    Nfa anySymbol = builder.build(0, 1);
    Nfa longerInFront = Operations.concat(List.of(anySymbol, nfa), budget);
    Nfa longerBehind = Operations.concat(List.of(nfa, anySymbol), budget);
    if (!isWithin(longerInFront, nfa, budget) || !isWithin(longerBehind, nfa, budget)) {
      return null;
    }
    Nfa core = Operations.minus(Operations.minus(nfa, longerInFront, budget), longerBehind, budget);
    Terms terms = new Terms(budget);
    Term anything = terms.star(Terms.symbols(IntStream.range(0, nfa.symbolCount()).toArray()));
    return terms.concat(anything, StateElimination.of(core, maxSize, budget), anything);
  }

  private static boolean isWithin(Nfa inner, Nfa outer, Budget budget) {
    return Inclusion.firstOnlyIn(inner, outer.view(budget), budget) == null;
  }

  private static Nfa minimal(Nfa nfa, Budget budget) {
    return Minimizer.partial(nfa.view(budget).toDfa(), budget).asNfa();
  }

  private void attempt(Function<Budget, @Nullable Term> derivation) {
    try {
      Term term = derivation.apply(new Budget(STEPS_PER_ATTEMPT, () -> false));
      if (term != null) {
        candidates.add(term);
      }
    } catch (LimitExceeded e) {
      // This way blows up, but another may not.
    }
  }
}
