package nerode.diagram;

import java.util.List;
import java.util.Optional;
import nerode.analysis.CalmDiagnostics;
import nerode.analysis.NextStep;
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
import nerode.picture.Picture;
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
   * @param next what to do next, while the automaton is plainly unfinished
   */
  public record Canvas(
      Placement placement,
      boolean canMove,
      boolean canDraw,
      String freshName,
      List<String> verdicts,
      @Nullable String next) {}

  /**
   * @param room the width and height to fill, in grid steps; null for no canvas
   * @param pinned where to leave states that the text does not place
   * @param automaton without it, or if the name has gone, the automaton at the cursor
   * @param focus the state to draw around in a large automaton, if the cursor is on none
   */
  public record Request(
      @Nullable String automaton,
      boolean minimal,
      boolean hideTrap,
      @Nullable Position cursor,
      @Nullable String focus,
      @Nullable Point room,
      Places pinned) {
    public Request(
        @Nullable String automaton,
        boolean minimal,
        @Nullable Position cursor,
        @Nullable String focus) {
      this(automaton, minimal, false, cursor, focus, null, Places.NONE);
    }
  }

  public static Diagram of(Snapshot snapshot, Request request, Budget budget) {
    if (snapshot.automata().isEmpty()) {
      return withoutAutomaton(snapshot, request.room());
    }
    AnalyzedSection automaton = choose(snapshot, request);
    String problem;
    try {
      return drawn(snapshot, automaton, subject(automaton, request, budget), request);
    } catch (Refusal refusal) {
      problem =
          Diagnostic.first(automaton.diagnostics(Code::isMistakeInText))
              .orElse(refusal.reason() + ".");
    } catch (LimitExceeded limit) {
      problem =
          "The minimal DFA of %s is too large to make: %s."
              .formatted(Quoting.name(automaton.name()), limit.reason());
    }
    return new Diagram(names(snapshot), automaton.name(), null, null, problem, null);
  }

  /** A blank canvas to draw on, unless the file has an error. */
  private static Diagram withoutAutomaton(Snapshot snapshot, @Nullable Point room) {
    Optional<String> error = Diagnostic.first(snapshot.diagnostics(Code::isMistakeInText));
    if (error.isPresent() || room == null) {
      String problem = error.orElse("There is no automaton in this file yet.");
      return new Diagram(List.of(), null, null, null, problem, null);
    }
    Placement empty = Placement.of(new Picture(List.of(), List.of()), state -> false, room);
    Canvas canvas = new Canvas(empty, true, true, "q0", List.of(), null);
    return new Diagram(List.of(), null, null, DiagramGraph.BLANK, null, canvas);
  }

  private static DiagramSubject subject(AnalyzedSection automaton, Request request, Budget budget) {
    boolean lacksOnlyAStart =
        automaton.machine() == null
            && !automaton.isDefined()
            && automaton
                .diagnostics(Code::isMistakeInText)
                .allMatch(error -> error.code() == Code.MISSING_START);
    return lacksOnlyAStart && request.room() != null
        ? DiagramSubject.draft(automaton)
        : DiagramSubject.of(automaton, request.minimal(), budget);
  }

  private static Diagram drawn(
      Snapshot snapshot, AnalyzedSection automaton, DiagramSubject subject, Request request) {
    Machine machine = subject.machine();
    String atCursor = stateAt(snapshot, automaton, request.cursor());
    int current = atCursor == null ? DiagramSubject.NONE : subject.shownAs(atCursor);
    int centre = current >= 0 ? current : machine.states().indexOf(request.focus());
    ShownStates shown = ShownStates.of(machine, centre, request.hideTrap());
    Canvas canvas = null;
    if (request.room() != null) {
      Diagnostic next = NextStep.of(automaton);
      canvas =
          new Canvas(
              placement(subject, shown, request.pinned(), request.room()),
              !request.minimal() && shown.isWhole(),
              // A new arrow could clash with one to the trap, which the user cannot see.
              !request.minimal() && !automaton.isDefined() && shown.hidden().isEmpty(),
              automaton.states().freshNames(1).get(0),
              verdicts(snapshot, automaton),
              next == null ? null : next.message());
    }
    return new Diagram(
        names(snapshot),
        automaton.name(),
        current >= 0 ? machine.states().get(current) : null,
        DiagramGraph.of(subject, shown),
        null,
        canvas);
  }

  private static Placement placement(
      DiagramSubject subject, ShownStates shown, Places pinned, Point room) {
    Places all = shown.isWhole() ? subject.places(pinned) : Places.NONE;
    Places written = shown.isWhole() ? subject.places(Places.NONE) : Places.NONE;
    int[] states = shown.drawn().stream().toArray();
    List<String> names = subject.machine().names(states);
    return Placement.of(
        Picture.of(subject.machine(), states, all),
        index -> written.of(names.get(index)) != null,
        room);
  }

  private static List<String> verdicts(Snapshot snapshot, AnalyzedSection automaton) {
    return CalmDiagnostics.of(snapshot).stream()
        .filter(each -> automaton.equals(snapshot.automatonAt(each.span().line())))
        .map(Diagnostic::message)
        .distinct()
        .limit(MOST_VERDICTS)
        .toList();
  }

  private static List<String> names(Snapshot snapshot) {
    return snapshot.automata().stream().map(AnalyzedSection::name).distinct().toList();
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
