package nerode.ide.actions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Section;
import nerode.analysis.Snapshot;
import nerode.edit.AddTrap;
import nerode.edit.LineEdits;
import nerode.edit.Minimize;
import nerode.edit.SafeEdits;
import nerode.edit.ToList;
import nerode.edit.ToTable;
import nerode.edit.WrittenOut;
import nerode.ide.rename.Rename;
import nerode.model.Machine;
import nerode.model.StateFacts;
import nerode.syntax.Transition;

/** The rewritings of a whole valid automaton that would change something. All keep the language. */
public final class Refactorings {
  private Refactorings() {}

  public static List<Action> of(Snapshot snapshot, AnalyzedSection automaton, Machine machine) {
    List<Action> actions = new ArrayList<>();
    BiConsumer<String, Consumer<LineEdits>> offer =
        (title, changes) ->
            actions.add(Action.refactor(title, () -> SafeEdits.of(snapshot, changes)));
    if (automaton.isDefined()) {
      offer.accept("Write out states", edits -> WrittenOut.writeOutStates(automaton, edits));
      return actions;
    }
    if (machine.isNfa()) {
      offer.accept("Convert to DFA", edits -> WrittenOut.convertToDfa(automaton, edits));
    } else {
      if (!machine.facts().isMinimal()) {
        actions.add(
            Action.refactor(
                StateFixes.MINIMIZE,
                () -> Minimize.edits(snapshot, automaton, Minimize.Shape.AS_WRITTEN)));
      }
      if (!machine.facts().isComplete()) {
        offer.accept(new AddTrap(automaton).title(), edits -> new AddTrap(automaton).apply(edits));
      }
    }
    Section section = automaton.section();
    if (IntStream.range(section.firstLine(), section.endLine())
        .anyMatch(line -> section.file().statement(line) instanceof Transition)) {
      offer.accept("Convert to a table", edits -> new ToTable(automaton).apply(edits));
    }
    if (!section.tables().all().isEmpty()) {
      offer.accept("Convert to a list of transitions", edits -> new ToList(automaton).apply(edits));
    }
    int[] order = canonicalOrder(machine);
    if (IntStream.range(0, order.length)
        .anyMatch(number -> !machine.states().get(order[number]).equals("q" + number))) {
      offer.accept("Number the states canonically", edits -> number(automaton, order, edits));
    }
    return actions;
  }

  /** By the first string that reaches each state; the unreachable ones last. */
  private static int[] canonicalOrder(Machine machine) {
    StateFacts facts = machine.facts();
    return IntStream.concat(
            Arrays.stream(facts.reachability().order()),
            IntStream.range(0, machine.states().size()).filter(state -> !facts.isReachable(state)))
        .toArray();
  }

  private static void number(AnalyzedSection automaton, int[] order, LineEdits edits) {
    Map<String, String> names = new HashMap<>();
    for (int number = 0; number < order.length; number++) {
      names.put(automaton.states().get(order[number]), "q" + number);
    }
    Rename.states(automaton.section(), names, edits);
  }
}
