package nerode.ide.actions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Mention;
import nerode.analysis.Snapshot;
import nerode.model.Machine;
import nerode.text.Position;

/** All the actions on offer for a selection: quick fixes first, then refactorings. */
public final class CodeActions {
  /** A selection of a whole large file would otherwise bring up a fix for every diagnostic. */
  private static final int MOST_DIAGNOSTICS = 20;

  private CodeActions() {}

  public static List<Action> at(Snapshot snapshot, Position from, Position to) {
    List<Action> actions = new ArrayList<>();
    snapshot.shown().stream()
        .filter(diagnostic -> diagnostic.span().touches(from, to))
        .limit(MOST_DIAGNOSTICS)
        .forEach(diagnostic -> actions.addAll(QuickFixes.of(snapshot, diagnostic)));
    AnalyzedSection automaton = snapshot.automatonAt(from.line());
    Machine machine = automaton == null ? null : automaton.machine();
    if (automaton != null && machine != null) {
      List<Action> more = new ArrayList<>(mergeAtMention(snapshot, automaton, machine, from, to));
      more.addAll(Refactorings.of(snapshot, automaton, machine));
      more.stream()
          .filter(
              action -> actions.stream().noneMatch(other -> other.title().equals(action.title())))
          .forEachOrdered(actions::add);
    }
    // An action on the whole automaton is the same whichever diagnostic brought it up.
    Set<String> seen = new HashSet<>();
    actions.removeIf(
        action -> StateFixes.WHOLE_AUTOMATON.contains(action.title()) && !seen.add(action.title()));
    return actions;
  }

  private static List<Action> mergeAtMention(
      Snapshot snapshot, AnalyzedSection automaton, Machine machine, Position from, Position to) {
    for (Mention mention : Mention.on(automaton.section(), from.line())) {
      if (mention.kind() == Mention.Kind.STATE
          && mention.span().touches(from, to)
          && !machine.facts().isEmptyLanguage()) {
        int state = machine.states().indexOf(mention.name().text());
        if (state >= 0 && machine.facts().classSize(state) > 1) {
          return List.of(StateFixes.merge(snapshot, automaton, state, null));
        }
      }
    }
    return List.of();
  }
}
