package nerode.diagram;

import java.util.List;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Code;
import nerode.analysis.Diagnostic;
import nerode.analysis.Mention;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.model.Machine;
import nerode.syntax.Name;
import nerode.syntax.Quoting;
import nerode.text.Position;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What the diagram beside a file should show: a graph, or the problem that stands in its way.
 *
 * @param automata the names of all the file's automata
 * @param current the state at the cursor
 */
public record Diagram(
    List<String> automata,
    @Nullable String automaton,
    @Nullable String current,
    @Nullable DiagramGraph graph,
    @Nullable String problem) {
  /**
   * @param automaton without it, or if the name has gone, the automaton at the cursor
   * @param focus the state to draw around in a large automaton, if the cursor is on none
   */
  public record Request(
      @Nullable String automaton,
      boolean minimal,
      @Nullable Position cursor,
      @Nullable String focus) {}

  public static Diagram of(Snapshot snapshot, Request request, Budget budget) {
    List<String> automata =
        snapshot.automata().stream().map(AnalyzedSection::name).distinct().toList();
    if (automata.isEmpty()) {
      return new Diagram(
          automata,
          null,
          null,
          null,
          Diagnostic.first(snapshot.diagnostics(Code::isMistakeInText))
              .orElse("There is no automaton in this file yet."));
    }
    AnalyzedSection automaton = choose(snapshot, request);
    String problem;
    try {
      DiagramSubject subject = DiagramSubject.of(automaton, request.minimal(), budget);
      Machine machine = subject.machine();
      String atCursor = stateAt(snapshot, automaton, request.cursor());
      int current = atCursor == null ? DiagramSubject.NONE : subject.shownAs(atCursor);
      int centre = current >= 0 ? current : machine.states().indexOf(request.focus());
      DiagramGraph graph =
          DiagramGraph.of(subject, centre >= 0 ? centre : machine.graph().starts()[0]);
      return new Diagram(
          automata,
          automaton.name(),
          current >= 0 ? machine.states().get(current) : null,
          graph,
          null);
    } catch (Refusal refusal) {
      problem =
          Diagnostic.first(automaton.diagnostics(Code::isMistakeInText))
              .orElse(refusal.reason() + ".");
    } catch (LimitExceeded limit) {
      problem =
          "The minimal DFA of %s is too large to make: %s."
              .formatted(Quoting.name(automaton.name()), limit.reason());
    }
    return new Diagram(automata, automaton.name(), null, null, problem);
  }

  private static AnalyzedSection choose(Snapshot snapshot, Request request) {
    AnalyzedSection named =
        request.automaton() == null ? null : snapshot.automaton(request.automaton());
    if (named != null) {
      return named;
    }
    AnalyzedSection atCursor =
        request.cursor() == null ? null : snapshot.automatonAt(request.cursor().line());
    return atCursor != null && atCursor.section().isAutomaton()
        ? atCursor
        : snapshot.automata().get(0);
  }

  /** The state under the cursor, or else the one whose transition or row the cursor is in. */
  private static @Nullable String stateAt(
      Snapshot snapshot, AnalyzedSection automaton, @Nullable Position cursor) {
    if (cursor == null || !automaton.equals(snapshot.automatonAt(cursor.line()))) {
      return null;
    }
    Mention mention = Mention.at(snapshot, cursor);
    Name name =
        mention != null && mention.kind() == Mention.Kind.STATE
            ? mention.name()
            : automaton.section().sourceOn(cursor.line());
    return name == null ? null : name.text();
  }
}
