package nerode.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Mention;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.syntax.Lexeme;
import nerode.text.Position;
import nerode.text.Prose;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code A ≡ C} at the end of the home line of each member of a class, and {@code ✓} after a
 * passing expectation.
 */
public final class InlayHints {
  /** Some clients ask for a whole file. */
  private static final int MOST_HINTS = 2_000;

  private static final int MOST_NAMED = 3;

  private static final int WIDEST = 20;

  private InlayHints() {}

  /** A piece of a hint's label, which leads to a place if it has one. */
  public record Part(String text, @Nullable Span target) {}

  public record Hint(Position position, List<Part> parts, String tooltip) {
    public String label() {
      return parts.stream().map(Part::text).collect(Collectors.joining());
    }
  }

  public static List<Hint> between(Snapshot snapshot, int firstLine, int lastLine) {
    List<Hint> hints = new ArrayList<>();
    for (int line = firstLine; line <= lastLine && hints.size() < MOST_HINTS; line++) {
      AnalyzedSection automaton = snapshot.automatonAt(line);
      Machine machine = automaton == null ? null : automaton.machine();
      if (snapshot.passed(line)) {
        int end = Lexeme.statementEnd(snapshot.text().line(line));
        hints.add(
            new Hint(
                new Position(line, end), List.of(new Part("✓", null)), "This expectation is met"));
      } else if (automaton != null
          && machine != null
          && !automaton.isDefined()
          && machine.facts().hasAlikeStates()
          && !machine.facts().isEmptyLanguage()) {
        addAlike(automaton, machine, line, hints);
      }
    }
    return hints;
  }

  private static void addAlike(
      AnalyzedSection automaton, Machine machine, int line, List<Hint> hints) {
    for (Mention mention : Mention.on(automaton.section(), line)) {
      int state =
          mention.kind() == Mention.Kind.STATE
              ? machine.states().indexOf(mention.name().text())
              : -1;
      if (state >= 0
          && machine.facts().classSize(state) > 1
          && automaton.home(state).equals(mention.span())
          && automaton.unwritten().isSettled(state)
          && hints.size() < MOST_HINTS) {
        hints.add(alike(automaton, machine, state));
      }
    }
  }

  private static Hint alike(AnalyzedSection automaton, Machine machine, int state) {
    int[] others =
        Arrays.stream(machine.facts().firstOfClass(state, MOST_NAMED + 1))
            .filter(other -> other != state)
            .limit(MOST_NAMED)
            .toArray();
    List<Part> parts = new ArrayList<>();
    int width = 0;
    for (int other : others) {
      width += machine.show(other).length();
      if (!parts.isEmpty() && width > WIDEST) {
        break;
      }
      String relation =
          Prose.shorten(machine.show(state), WIDEST) + (machine.isNfa() ? " ∼ " : " ≡ ");
      parts.add(new Part(parts.isEmpty() ? relation : ", ", null));
      parts.add(new Part(Prose.shorten(machine.show(other), WIDEST), automaton.home(other)));
    }
    int unnamed = machine.facts().classSize(state) - 1 - parts.size() / 2;
    if (unnamed > 0) {
      parts.add(new Part(" +" + Prose.number(unnamed), null));
    }
    return new Hint(
        automaton.section().file().text().endOfLine(automaton.home(state).line()),
        parts,
        machine.isNfa()
            ? "Bisimilar: each can match every move of the other"
            : "Equivalent: " + Evidence.whyEquivalent(machine));
  }
}
