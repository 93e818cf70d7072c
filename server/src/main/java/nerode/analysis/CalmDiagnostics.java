package nerode.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.binding.Unwritten;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.Listing;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.model.RepairSearch;
import nerode.model.SmallestRepair;
import nerode.syntax.Quoting;
import nerode.text.Prose;

/** What an editor shows of a file that is being written. {@code check} lists everything. */
public final class CalmDiagnostics {
  private CalmDiagnostics() {}

  public static List<Diagnostic> of(Snapshot snapshot) {
    List<Diagnostic> shown = new ArrayList<>();
    Set<AnalyzedSection> partial = new HashSet<>();
    for (Diagnostic diagnostic : snapshot.shown()) {
      AnalyzedSection automaton = snapshot.automatonAt(diagnostic.span().line());
      if (automaton == null || automaton.machine() == null) {
        shown.add(diagnostic);
      } else if (diagnostic.code() != Code.INCOMPLETE) {
        if (!isPremature(diagnostic, automaton)) {
          shown.add(withDistance(diagnostic, snapshot));
        }
      } else if (automaton.unwritten().isEmpty() && partial.add(automaton)) {
        shown.add(forAllStates(diagnostic, automaton));
      }
    }
    snapshot.automata().stream()
        .filter(automaton -> automaton.diagnostics(Code::isDoubt).findAny().isEmpty())
        .flatMap(
            automaton ->
                automaton
                    .unwritten()
                    .states()
                    .limit(Listing.DEFAULT_CAP)
                    .mapToObj(state -> notWrittenYet(automaton, state)))
        .limit(Listing.DEFAULT_CAP)
        .forEach(shown::add);
    shown.sort(Comparator.comparing(Diagnostic::span));
    return shown;
  }

  private static Diagnostic withDistance(Diagnostic diagnostic, Snapshot snapshot) {
    RepairSearch search =
        diagnostic.code() == Code.EXPECTATION_FAILED
            ? snapshot.repairs().get(diagnostic.span().line())
            : null;
    SmallestRepair repair = search == null ? null : search.result();
    return repair == null
        ? diagnostic
        : diagnostic.saying(diagnostic.message() + ". " + repair.summary());
  }

  private static boolean isPremature(Diagnostic diagnostic, AnalyzedSection automaton) {
    Unwritten unwritten = automaton.unwritten();
    IntSupplier state = () -> automaton.states().indexOf(diagnostic.states().get(0));
    return !unwritten.isEmpty()
        && switch (diagnostic.code()) {
          case EMPTY_LANGUAGE -> true;
          case UNDEFINED_STATE -> unwritten.contains(state.getAsInt());
          case DEAD_STATE, EQUIVALENT_STATES, BISIMILAR_STATES ->
              !unwritten.isSettled(state.getAsInt());
          default -> false;
        };
  }

  private static Diagnostic notWrittenYet(AnalyzedSection automaton, int state) {
    String name = automaton.states().get(state);
    return new Diagnostic(
            Code.UNDEFINED_STATE,
            automaton.home(state),
            "State "
                + Quoting.name(name)
                + " is not written yet: it has no transitions and does not accept")
        .about(name);
  }

  private static Diagnostic forAllStates(Diagnostic first, AnalyzedSection automaton) {
    int count = automaton.sink().count(Code.INCOMPLETE);
    if (count == 1) {
      return first;
    }
    Machine machine = Lookup.machine(automaton);
    int state = machine.states().indexOf(first.states().get(0));
    return first.saying(
        "This DFA is partial: %s has no transition on %s, and %s some too. A string that continues that way is rejected"
            .formatted(
                machine.show(state),
                Evidence.missingSymbols(machine, state),
                count == 2
                    ? "one more state lacks"
                    : Prose.number(count - 1L) + " more states lack"));
  }
}
