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
  /** How many other broken lines are looked at to tell whether there is more to mend. */
  private static final int MOST_SAMPLED = 20;

  private CorrectSyntax() {}

  static void offer(Offer offer) {
    int line = offer.from().line();
    if (!offer.snapshot().file().statement(line).isBroken()) {
      return;
    }
    Corrections mending = new Corrections(offer.snapshot(), offer.cancelled());
    List<Guess> guesses = offer.automaton().guesser().guesses(line);
    boolean isTriple = offer.snapshot().file().statement(line) instanceof Statement.Triple;
    for (int index = 0; index < guesses.size(); index++) {
      Guess guess = guesses.get(index);
      Guess.Kind leastSure =
          guess.kind() == Guess.Kind.LAST_RESORT ? guess.kind() : Guess.Kind.LIKELY;
      // The second reading of three bare names is the second of all the others too.
      boolean isOtherOrder = index == 1 && isTriple;
      BiFunction<AnalyzedSection, Integer, @Nullable Guess> choice =
          (automaton, other) ->
              other == line
                  ? guess
                  : isOtherOrder
                          && offer.snapshot().file().statement(other) instanceof Statement.Triple
                      ? automaton.guesser().guesses(other).stream()
                          .limit(2)
                          .reduce((first, second) -> second)
                          .orElse(null)
                      : Corrections.best(automaton, other, leastSure);
      boolean hasMore = (index == 0 || isOtherOrder) && hasMore(offer, choice);
      boolean isPreferred =
          index == 0 && guess.kind() != Guess.Kind.LAST_RESORT && !(isTriple && guesses.size() > 1);
      if (hasMore) {
        offer.correct(
            guess.title() + ", and mend the other lines too",
            isPreferred,
            () -> mending.allLines(choice));
      }
      offer.correct(
          guess.title(),
          isPreferred && !hasMore,
          () -> mending.allLines((automaton, other) -> other == line ? guess : null));
    }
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
