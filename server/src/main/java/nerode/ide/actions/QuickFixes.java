package nerode.ide.actions;

import java.util.ArrayList;
import java.util.List;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Code;
import nerode.analysis.Diagnostic;
import nerode.analysis.Snapshot;
import nerode.syntax.Problem;

/** The fixes for one diagnostic, the likeliest first. */
public final class QuickFixes {
  private QuickFixes() {}

  public static List<Action> of(Snapshot snapshot, Diagnostic diagnostic) {
    if (diagnostic.code() == Code.FOREIGN_NOTATION) {
      return ForeignFixes.of(snapshot, diagnostic);
    }
    int line = diagnostic.span().line();
    List<Action> actions = new ArrayList<>();
    for (Problem.Repair repair : diagnostic.repairs()) {
      Action action = Action.fix(repair, diagnostic);
      actions.add(
          diagnostic.repairs().size() == 1 && diagnostic.code() == Code.SYNTAX
              ? action.asPreferred()
              : action);
    }
    AnalyzedSection automaton = snapshot.automatonAt(line);
    if (automaton != null) {
      actions.addAll(
          switch (diagnostic.code()) {
            case SYNTAX -> TripleFixes.of(snapshot, automaton, diagnostic);
            case MISSING_START, MULTIPLE_STARTS -> StartFixes.of(snapshot, automaton, diagnostic);
            case UNDECLARED_STATE, UNDEFINED_STATE, UNKNOWN_SYMBOL, UNKNOWN_AUTOMATON ->
                NameFixes.of(snapshot, automaton, diagnostic);
            case NONDETERMINISTIC, DUPLICATE_TRANSITION ->
                ClashFixes.of(snapshot, automaton, diagnostic);
            case UNREACHABLE_STATE, EQUIVALENT_STATES, BISIMILAR_STATES, INCOMPLETE, DEAD_STATE ->
                StateFixes.of(snapshot, automaton, diagnostic);
            default -> List.of();
          });
    }
    return actions;
  }
}
