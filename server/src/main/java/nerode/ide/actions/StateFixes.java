package nerode.ide.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Diagnostic;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.edit.AddTrap;
import nerode.edit.Minimize;
import nerode.edit.Reduction;
import nerode.edit.SafeEdits;
import nerode.model.Machine;
import nerode.text.Edit;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** Fixes for the verdicts on states. All of them keep the language. */
final class StateFixes {
  static final String MINIMIZE = "Minimize automaton";
  private static final String REMOVE_ALL = "Remove all unreachable states";

  static final Set<String> WHOLE_AUTOMATON = Set.of(MINIMIZE, REMOVE_ALL, "Add a trap state");

  private StateFixes() {}

  static List<Action> of(Snapshot snapshot, AnalyzedSection automaton, Diagnostic diagnostic) {
    Machine machine = Lookup.machine(automaton);
    int state = machine.states().indexOf(diagnostic.states().get(0));
    String name = Prose.shorten(machine.show(state), 40);
    Supplier<List<Edit>> removal =
        () -> SafeEdits.of(snapshot, new Reduction(automaton).remove(state)::apply);
    List<Action> actions = new ArrayList<>();
    switch (diagnostic.code()) {
      case UNREACHABLE_STATE -> {
        actions.add(Action.fix("Remove unreachable state " + name, diagnostic, removal));
        if (machine.facts().unreachableCount() > 1) {
          actions.add(
              Action.fix(
                  REMOVE_ALL,
                  diagnostic,
                  () ->
                      SafeEdits.of(snapshot, new Reduction(automaton).removeUnreachable()::apply)));
        }
      }
      case DEAD_STATE -> actions.add(Action.fix("Remove dead state " + name, diagnostic, removal));
      case INCOMPLETE ->
          actions.add(
              Action.fix(
                  new AddTrap(automaton).title(),
                  diagnostic,
                  () -> SafeEdits.of(snapshot, new AddTrap(automaton)::apply)));
      default -> {
        actions.add(merge(snapshot, automaton, state, diagnostic));
        if (!machine.isNfa()) {
          actions.add(
              Action.fix(
                  MINIMIZE,
                  diagnostic,
                  () -> Minimize.edits(snapshot, automaton, Minimize.Shape.AS_WRITTEN)));
        }
      }
    }
    return actions;
  }

  static Action merge(
      Snapshot snapshot, AnalyzedSection automaton, int state, @Nullable Diagnostic diagnostic) {
    String title =
        automaton.section().isNfa() ? "Merge bisimilar states" : "Merge equivalent states";
    return new Action(
        title,
        Action.Kind.QUICK_FIX,
        true,
        diagnostic,
        () -> Minimize.merge(snapshot, automaton, state));
  }
}
