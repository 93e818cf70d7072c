package nerode.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import nerode.analysis.CalmDiagnostics;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.sections.Mention;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.model.Machine;
import nerode.model.Places;
import nerode.model.Point;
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
    @Nullable String problem,
    @Nullable Canvas canvas) {
  private static final int MOST_VERDICTS = 20;

  /**
   * What a client needs that lets the server lay out, and lets the user draw.
   *
   * @param canDraw whether states and arrows can be changed, and not only moved
   * @param freshName the name for a new state
   * @param verdicts what the editor says of the automaton
   */
  public record Canvas(
      Placement placement,
      boolean canMove,
      boolean canDraw,
      String freshName,
      List<String> verdicts) {}

  /**
   * @param room the width and height to fill, in grid steps; null for no canvas
   * @param pinned where to leave states that the text does not place
   * @param automaton without it, or if the name has gone, the automaton at the cursor
   * @param focus the state to draw around in a large automaton, if the cursor is on none
   */
  public record Request(
      @Nullable String automaton,
      boolean minimal,
      @Nullable Position cursor,
      @Nullable String focus,
      @Nullable Point room,
      Places pinned) {
    public Request(
        @Nullable String automaton,
        boolean minimal,
        @Nullable Position cursor,
        @Nullable String focus) {
      this(automaton, minimal, cursor, focus, null, Places.NONE);
    }
  }

  public static Diagram of(Snapshot snapshot, Request request, Budget budget) {
    List<String> automata =
        snapshot.automata().stream().map(AnalyzedSection::name).distinct().toList();
    if (automata.isEmpty()) {
      Optional<String> error = Diagnostic.first(snapshot.diagnostics(Code::isMistakeInText));
      DiagramGraph blank = new DiagramGraph("", null, List.of(), List.of(), List.of());
      return error.isEmpty() && request.room() != null
          ? new Diagram(
              automata,
              null,
              null,
              blank,
              null,
              new Canvas(
                  Placement.of(blank, Places.NONE, Places.NONE, request.room()),
                  true,
                  true,
                  "q0",
                  List.of()))
          : new Diagram(
              automata,
              null,
              null,
              null,
              error.orElse("There is no automaton in this file yet."),
              null);
    }
    AnalyzedSection automaton = choose(snapshot, request);
    String problem;
    try {
      boolean lacksOnlyAStart =
          automaton.machine() == null
              && !automaton.isDefined()
              && automaton
                  .diagnostics(Code::isMistakeInText)
                  .allMatch(error -> error.code() == Code.MISSING_START);
      DiagramSubject subject =
          lacksOnlyAStart && request.room() != null
              ? DiagramSubject.draft(automaton)
              : DiagramSubject.of(automaton, request.minimal(), budget);
      Machine machine = subject.machine();
      String atCursor = stateAt(snapshot, automaton, request.cursor());
      int current = atCursor == null ? DiagramSubject.NONE : subject.shownAs(atCursor);
      int centre = current >= 0 ? current : machine.states().indexOf(request.focus());
      DiagramGraph graph =
          DiagramGraph.of(
              subject,
              centre >= 0
                  ? centre
                  : Arrays.stream(machine.sampled().starts()).findFirst().orElse(0));
      return new Diagram(
          automata,
          automaton.name(),
          current >= 0 ? machine.states().get(current) : null,
          graph,
          null,
          request.room() == null
              ? null
              : canvas(snapshot, automaton, graph, request, request.room()));
    } catch (Refusal refusal) {
      problem =
          Diagnostic.first(automaton.diagnostics(Code::isMistakeInText))
              .orElse(refusal.reason() + ".");
    } catch (LimitExceeded limit) {
      problem =
          "The minimal DFA of %s is too large to make: %s."
              .formatted(Quoting.name(automaton.name()), limit.reason());
    }
    return new Diagram(automata, automaton.name(), null, null, problem, null);
  }

  private static Canvas canvas(
      Snapshot snapshot,
      AnalyzedSection automaton,
      DiagramGraph graph,
      Request request,
      Point room) {
    boolean isAsWritten = !request.minimal() && graph.notice() == null;
    boolean keepsNames =
        graph.notice() == null && !(request.minimal() && automaton.section().isNfa());
    Places written = keepsNames ? automaton.section().places() : Places.NONE;
    List<String> verdicts =
        CalmDiagnostics.of(snapshot).stream()
            .filter(each -> automaton.equals(snapshot.automatonAt(each.span().line())))
            .map(Diagnostic::message)
            .distinct()
            .limit(MOST_VERDICTS)
            .toList();
    return new Canvas(
        Placement.of(graph, written, keepsNames ? request.pinned() : Places.NONE, room),
        isAsWritten,
        !request.minimal() && !automaton.isDefined(),
        automaton.states().freshNames(1).get(0),
        verdicts);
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
    Mention mention = snapshot.mentionAt(cursor);
    Name name =
        mention != null && mention.kind() == Mention.Kind.STATE
            ? mention.name()
            : automaton.section().sourceOn(cursor.line());
    return name == null ? null : name.text();
  }
}
