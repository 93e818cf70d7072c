package nerode.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.binding.Unwritten;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.Listing;
import nerode.model.RepairSearch;
import nerode.model.SmallestRepair;
import nerode.syntax.Quoting;
import nerode.syntax.typed.BareRegex;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** What an editor shows of a file that is being written. {@code check} lists everything. */
public final class CalmDiagnostics {
  private CalmDiagnostics() {}

  public static List<Diagnostic> of(Snapshot snapshot) {
    BareRegex regex = BareRegex.in(snapshot.file());
    if (regex != null && snapshot.diagnostics(Code::isMistakeInText).findAny().isPresent()) {
      String message = "This looks like a regex. To make an automaton of it, write dfa R = /…/";
      return List.of(new Diagnostic(Code.SYNTAX, regex.span(), message));
    }
    Stream<Diagnostic> verdicts =
        Stream.concat(
                snapshot.shown().stream().filter(each -> each.code() != Code.INCOMPLETE),
                notesOnPartial(snapshot, null).stream())
            .filter(diagnostic -> !isPremature(diagnostic, snapshot))
            .map(diagnostic -> withDistance(diagnostic, snapshot));
    Stream<Diagnostic> stillToWrite =
        snapshot.automata().stream()
            .filter(automaton -> automaton.diagnostics(Code::isDoubt).findAny().isEmpty())
            .flatMap(CalmDiagnostics::stillToWrite)
            .limit(Listing.DEFAULT_CAP);
    return Stream.concat(verdicts, stillToWrite)
        .sorted(Comparator.comparing(Diagnostic::span))
        .toList();
  }

  /**
   * For each partial DFA, one note on all its states that lack transitions.
   *
   * @param only the automaton to speak of, or null for all
   */
  public static List<Diagnostic> notesOnPartial(Snapshot snapshot, @Nullable AnalyzedSection only) {
    if (snapshot.automata().isEmpty()) {
      // What stands in for another tool's file has its diagnostics, but not its automaton.
      return snapshot
          .diagnostics(Code.INCOMPLETE::equals)
          .limit(1)
          .map(first -> forAllStates(first, snapshot.count(Code.INCOMPLETE), "automaton"))
          .toList();
    }
    return (only == null ? snapshot.automata() : List.of(only))
        .stream()
            .filter(each -> each.sink().count(Code.INCOMPLETE) > 0)
            .limit(Listing.DEFAULT_CAP)
            .map(
                each ->
                    forAllStates(
                        each.sink().get(Code.INCOMPLETE, 0),
                        each.sink().count(Code.INCOMPLETE),
                        each.section().kind().noun()))
            .toList();
  }

  private static Stream<Diagnostic> stillToWrite(AnalyzedSection automaton) {
    Diagnostic next = NextStep.of(automaton);
    return next != null
        ? Stream.of(next)
        : automaton
            .unwritten()
            .states()
            .limit(Listing.DEFAULT_CAP)
            .mapToObj(state -> notWrittenYet(automaton, state));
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

  private static boolean isPremature(Diagnostic diagnostic, Snapshot snapshot) {
    AnalyzedSection automaton = snapshot.automatonAt(diagnostic.span().line());
    if (automaton == null || automaton.machine() == null) {
      return false;
    }
    Unwritten unwritten = automaton.unwritten();
    IntSupplier state = () -> automaton.states().indexOf(diagnostic.states().get(0));
    return (unwritten.isSketch() || !unwritten.isEmpty())
        && switch (diagnostic.code()) {
          case EMPTY_LANGUAGE, INCOMPLETE -> true;
          case UNDEFINED_STATE -> unwritten.contains(state.getAsInt());
          case UNREACHABLE_STATE -> unwritten.awaitsArrows(state.getAsInt());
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

  private static Diagnostic forAllStates(Diagnostic first, int count, String noun) {
    String others =
        count == 2 ? "One more state lacks" : Prose.number(count - 1L) + " more states lack";
    return count == 1
        ? first
        : first.saying(
            "This %s is partial. %s. %s transitions too".formatted(noun, first.message(), others));
  }
}
