package nerode.ide;

import java.util.List;
import java.util.function.BooleanSupplier;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.model.Machine;
import nerode.text.Prose;
import nerode.text.Span;

/** The line above each automaton: "5 states · 4 when minimal | Minimize | Diagram". */
public final class Lenses {
  private static final int MOST_AUTOMATA = 500;

  /** For the minimal sizes of all of a file's NFAs, which are asked for after every edit. */
  private static final long STEPS = 2_000_000;

  private Lenses() {}

  /** {@code canMinimize} if that would change the text. */
  public record Lens(
      Span span,
      String automaton,
      String summary,
      boolean isValid,
      boolean canMinimize,
      boolean canDeterminize) {
    Lens outOfDateAt(Span place) {
      return new Lens(
          place, automaton, summary + " · out of date", isValid, canMinimize, canDeterminize);
    }
  }

  public static List<Lens> of(Snapshot snapshot, BooleanSupplier cancelled) {
    Budget budget = new Budget(STEPS, cancelled);
    return snapshot.automata().stream()
        .limit(MOST_AUTOMATA)
        .map(automaton -> lens(automaton, snapshot.isSureOf(automaton), budget))
        .toList();
  }

  private static Lens lens(AnalyzedSection automaton, boolean isSure, Budget budget) {
    Machine machine = automaton.machine();
    String summary = Prose.count(automaton.states().size(), "state");
    boolean canMinimize = false;
    boolean canDeterminize = false;
    if (machine == null) {
      summary = automaton.draft() == null ? "has errors" : summary + " · has errors";
    } else if (!isSure) {
      summary += " · may be misread";
    } else if (!automaton.unwritten().isEmpty()) {
      summary += " · " + Prose.number(automaton.unwritten().states().count()) + " not written yet";
    } else if (automaton.unwritten().isSketch()) {
      summary += " · unfinished";
    } else if (machine.isNfa()) {
      summary += asMinimalDfa(machine, budget);
      canDeterminize = !automaton.isDefined();
    } else if (automaton.isDefined() || machine.facts().isMinimal()) {
      summary += " · minimal";
    } else {
      summary += " · " + Prose.number(machine.facts().minimizedSize()) + " when minimal";
      canMinimize = true;
    }
    return new Lens(
        automaton.section().title(),
        automaton.name(),
        summary,
        machine != null,
        canMinimize,
        canDeterminize);
  }

  private static String asMinimalDfa(Machine nfa, Budget budget) {
    try {
      return " · "
          + Prose.number(nfa.minimal(budget).states().size())
          + " as a minimal complete DFA";
    } catch (LimitExceeded limit) {
      return "";
    }
  }
}
