package nerode.ide.actions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import nerode.analysis.CalmDiagnostics;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.syntax.typed.BareRegex;
import nerode.text.Position;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/** Asks the actions of {@link ActionId} what they offer. */
public record CodeActions(Snapshot snapshot, BooleanSupplier cancelled) {
  /** A selection of a whole large file would otherwise bring up a fix for every diagnostic. */
  private static final int MOST_DIAGNOSTICS = 20;

  /** Quick fixes first, then refactorings. */
  public List<Action> at(Position from, Position to) {
    List<Action> actions = new ArrayList<>();
    CalmDiagnostics.of(snapshot).stream()
        .filter(diagnostic -> isAboutAll(diagnostic) || diagnostic.span().touches(from, to))
        .limit(MOST_DIAGNOSTICS)
        .forEach(diagnostic -> actions.addAll(fixes(diagnostic)));
    actions.sort(Comparator.comparing(action -> action.id() == ActionId.ALLOW_CODE));
    AnalyzedSection automaton = snapshot.automatonAt(from.line());
    if (automaton != null && automaton.machine() != null) {
      boolean merges =
          actions.stream().anyMatch(action -> action.id().scope == ActionId.Scope.STATE);
      actions.addAll(
          ask(
              id ->
                  id.scope == ActionId.Scope.AUTOMATON
                      || (id.scope == ActionId.Scope.STATE && !merges),
              from,
              to,
              null,
              false));
    }
    // An action on the whole automaton is the same whatever brought it up.
    Map<List<Object>, Action> firsts = new HashMap<>();
    actions.removeIf(
        action -> {
          if (action.id().scope != ActionId.Scope.AUTOMATON) {
            return false;
          }
          int line = action.fixes() == null ? from.line() : action.fixes().span().line();
          Action first =
              firsts.putIfAbsent(
                  List.of(action.id(), requireNonNull(snapshot.automatonAt(line))), action);
          return first != null && first.fixes() != null;
        });
    return actions;
  }

  /** Its mark is on one line, but the cursor is at the end of what was pasted. */
  private boolean isAboutAll(Diagnostic diagnostic) {
    return diagnostic.code() == Code.FOREIGN_NOTATION
        || (diagnostic.code() == Code.SYNTAX && BareRegex.in(snapshot.file()) != null);
  }

  /** The likeliest first. */
  public List<Action> fixes(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    boolean hasText =
        diagnostic.code() == Code.FOREIGN_NOTATION || snapshot.automatonAt(span.line()) != null;
    return ask(
        id -> hasText && id.codes.contains(diagnostic.code()),
        span.from(),
        span.to(),
        diagnostic,
        false);
  }

  /**
   * @param automatic whether nobody asked, as on saving
   */
  public List<Action> onFile(boolean automatic) {
    return ask(
        id -> id.scope == ActionId.Scope.FILE,
        new Position(0, 0),
        snapshot.text().end(),
        null,
        automatic);
  }

  private List<Action> ask(
      Predicate<ActionId> wanted,
      Position from,
      Position to,
      @Nullable Diagnostic diagnostic,
      boolean automatic) {
    List<Action> actions = new ArrayList<>();
    AnalyzedSection automaton = snapshot.automatonAt(from.line());
    boolean isSure = automaton == null || snapshot.isSureOf(automaton);
    Arrays.stream(ActionId.values())
        .filter(wanted)
        .filter(id -> isSure || !id.needsMeaning())
        .forEach(
            id ->
                id.producer.accept(
                    new Offer(id, snapshot, from, to, diagnostic, automatic, cancelled, actions)));
    return actions;
  }
}
