package nerode.automata;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Two automata over one alphabet, and the first string on which their languages differ or meet.
 *
 * <p>No one method suits all NFAs. The subset construction is the quickest where the sets are few,
 * so it gets a short try. Then comes a method that needs no DFA, and if that too runs out of work,
 * the subset construction gets the whole budget. All of them give the same string.
 */
public final class LanguagePair {
  /** The short try: enough for any exercise, and for a large NFA that is nearly deterministic. */
  private static final int SHORT_TRY = 20_000;

  private static final int SHORT_TRY_PER_TRANSITION = 30;

  private final Nfa left;
  private final Nfa right;
  private final Budget budget;
  private final Views views;
  private @Nullable JointNfa joint;

  /** The sets that one question has built serve the next. */
  private record Views(Deterministic left, Deterministic right, Budget budget) {}

  /** The outcome of a search that has ended. */
  private record Found(int @Nullable [] word) {}

  public LanguagePair(Nfa left, Nfa right, Budget budget) {
    this.left = left;
    this.right = right;
    this.budget = budget;
    views = views(budget);
  }

  /** The first string that exactly one side accepts, or null if the languages are equal. */
  public int @Nullable [] firstDifference() {
    return first(
        views.left instanceof Dfa && views.right instanceof Dfa,
        dfas -> new Found(Equivalence.firstDifference(dfas.left, dfas.right, dfas.budget)),
        work ->
            new Found(
                Bisimulation.areBisimilar(left, right, work.withoutLimit())
                    ? null
                    : new CongruenceSearch(joint(work), work).firstDifference()));
  }

  public boolean areEqual() {
    return firstDifference() == null;
  }

  /** Null if the left language is within the right one. */
  public int @Nullable [] firstOnlyInLeft() {
    return first(
        views.right instanceof Dfa,
        dfas -> new Found(Inclusion.firstOnlyIn(left, dfas.right, dfas.budget)),
        work -> new Found(new CongruenceSearch(joint(work), work).firstOnlyInLeft()));
  }

  /** Null if the right language is within the left one. */
  public int @Nullable [] firstOnlyInRight() {
    return first(
        views.left instanceof Dfa,
        dfas -> new Found(Inclusion.firstOnlyIn(right, dfas.left, dfas.budget)),
        work -> new Found(new CongruenceSearch(joint(work), work).firstOnlyInRight()));
  }

  /** Null if the two are disjoint. */
  public int @Nullable [] firstInBoth() {
    Dfa everything = Operations.everything(left.symbolCount());
    return first(
        views.left instanceof Dfa,
        dfas -> new Found(Inclusion.firstInBoth(right, dfas.left, dfas.budget)),
        work ->
            new Found(Inclusion.firstInBoth(NfaProduct.of(left, right, work), everything, work)));
  }

  private int @Nullable [] first(
      boolean needsNoSubsets,
      Function<Views, Found> bySubsets,
      Function<Budget, Found> withoutSubsets) {
    if (needsNoSubsets) {
      return bySubsets.apply(views).word;
    }
    long transitions = (long) left.transitions().size() + right.transitions().size();
    Found found =
        budget.attempt(
            SHORT_TRY + SHORT_TRY_PER_TRANSITION * transitions,
            work -> bySubsets.apply(views(work)));
    if (found == null) {
      found = budget.attempt(Limits.STEPS, withoutSubsets);
    }
    return found == null ? bySubsets.apply(views).word : found.word;
  }

  private Views views(Budget work) {
    return new Views(left.view(work), right.view(work), work);
  }

  private JointNfa joint(Budget work) {
    if (joint == null) {
      joint = JointNfa.of(left, right, work);
    }
    return joint;
  }
}
