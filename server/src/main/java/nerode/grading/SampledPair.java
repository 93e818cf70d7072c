package nerode.grading;

import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Inclusion;
import nerode.automata.LanguagePair;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.automata.Operations;
import nerode.model.Alphabet;
import nerode.model.Language;
import nerode.model.Likeness;
import nerode.model.Machine;
import nerode.model.SymbolClasses;

/**
 * Two languages over one symbol of each class, so that a wide alphabet costs no more than a narrow
 * one.
 *
 * @param leftSymbolCount how many symbols of the sample, at its start, are the left language's
 */
record SampledPair(Alphabet sample, int leftSymbolCount, Nfa left, Nfa right) {
  static SampledPair of(Language left, Language right) {
    Alphabet sample = SymbolClasses.of(left, right).representatives();
    Budget budget = Budget.standard();
    return new SampledPair(
        sample,
        (int) sample.symbols().stream().filter(left.alphabet().symbols()::contains).count(),
        left.over(sample, budget),
        right.over(sample, budget));
  }

  /** False also where they are too large to tell. */
  static boolean areEqual(Language left, Language right) {
    try {
      if (hasOutputs(left) || hasOutputs(right)) {
        return hasOutputs(left)
            && hasOutputs(right)
            && Likeness.of(left, right, Budget.standard()).isEqual();
      }
      SampledPair pair = of(left, right);
      return new LanguagePair(pair.left, pair.right, Budget.standard()).areEqual();
    } catch (LimitExceeded limit) {
      return false;
    }
  }

  /** Whether the right one accepts all the strings over the left one's alphabet, or none. */
  boolean rightIsTrivial() {
    Budget budget = Budget.standard();
    Nfa everything =
        Operations.everything(leftSymbolCount)
            .asNfa()
            .relabel(IntStream.range(0, leftSymbolCount).toArray(), sample.size());
    return Inclusion.firstInBoth(right, everything.asDfa(), budget) == null
        || new LanguagePair(everything, right, budget).firstOnlyInLeft() == null;
  }

  private static boolean hasOutputs(Language language) {
    return language instanceof Machine machine && machine.hasOutputs();
  }
}
