package nerode.ide.actions;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import nerode.analysis.binding.AnalyzedSection;
import nerode.edit.Corrections;
import nerode.syntax.Statement;
import nerode.syntax.typed.Guess;
import org.jspecify.annotations.Nullable;

/**
 * {@code correct-syntax}: rewrites a line that does not parse as it was probably meant, and the
 * file's other such lines with it.
 *
 * <pre>{@code
 * -p on a -> q
 * -q -(b)-> p
 * +p a -> q
 * +q b -> p
 * }</pre>
 */
final class CorrectSyntax {
  /** How many other broken lines are looked at to tell whether there is more to correct. */
  private static final int MOST_SAMPLED = 20;

  private CorrectSyntax() {}

  static void offer(Offer offer) {
    int line = offer.from().line();
    if (!offer.snapshot().file().statement(line).isBroken()) {
      return;
    }
    List<Guess> guesses = offer.automaton().guesser().guesses(line);
    for (int index = 0; index < guesses.size(); index++) {
      offerGuess(offer, guesses, index);
    }
  }

  private static void offerGuess(Offer offer, List<Guess> guesses, int index) {
    int line = offer.from().line();
    Guess guess = guesses.get(index);
    boolean isTriple = isTriple(offer, line);
    boolean isLastResort = guess.kind() == Guess.Kind.LAST_RESORT;
    Guess.Kind leastSure = isLastResort ? guess.kind() : Guess.Kind.LIKELY;
    // The second reading of three bare names is the second of all the others too.
    boolean isOtherOrder = index == 1 && isTriple;
    BiFunction<AnalyzedSection, Integer, @Nullable Guess> choice =
        (automaton, other) -> {
          if (other == line) {
            return guess;
          }
          return isOtherOrder && isTriple(offer, other)
              ? secondGuess(automaton, other)
              : Corrections.best(automaton, other, leastSure);
        };
    boolean hasMore = (index == 0 || isOtherOrder) && hasMore(offer, choice);
    boolean isPreferred = index == 0 && !isLastResort && !(isTriple && guesses.size() > 1);
    Corrections corrections = new Corrections(offer.snapshot(), offer.cancelled());
    if (hasMore) {
      offer.correct(
          guess.title() + ", and correct the other lines too",
          isPreferred,
          () -> corrections.allLines(choice));
    }
    offer.correct(
        guess.title(),
        isPreferred && !hasMore,
        () -> corrections.allLines((automaton, other) -> other == line ? guess : null));
  }

  private static boolean isTriple(Offer offer, int line) {
    return offer.snapshot().file().statement(line) instanceof Statement.Triple;
  }

  /** Or the first, if it is the only one. */
  private static @Nullable Guess secondGuess(AnalyzedSection automaton, int line) {
    return automaton.guesser().guesses(line).stream()
        .limit(2)
        .reduce((first, second) -> second)
        .orElse(null);
  }

  private static boolean hasMore(
      Offer offer, BiFunction<AnalyzedSection, Integer, @Nullable Guess> choice) {
    return offer.snapshot().sections().stream()
        .flatMapToInt(automaton -> Arrays.stream(automaton.section().brokenLines()))
        .filter(line -> line != offer.from().line())
        .limit(MOST_SAMPLED)
        .anyMatch(
            line -> choice.apply(requireNonNull(offer.snapshot().automatonAt(line)), line) != null);
  }
}
