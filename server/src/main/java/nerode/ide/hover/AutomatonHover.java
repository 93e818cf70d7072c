package nerode.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.automata.Bisimulation;
import nerode.automata.Budget;
import nerode.automata.LanguagePair;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.StateFacts;
import nerode.model.SymbolClasses;
import nerode.syntax.Quoting;
import nerode.text.Prose;

/** An automaton's hover: its counts, its size when minimal, its twins in the file, its strings. */
final class AutomatonHover {
  private static final int MOST_COMPARED = 20;

  private final Snapshot snapshot;
  private final AnalyzedSection automaton;
  private final HoverText page;
  private final Supplier<Budget> budgets;

  AutomatonHover(
      Snapshot snapshot, AnalyzedSection automaton, HoverText page, Supplier<Budget> budgets) {
    this.snapshot = snapshot;
    this.automaton = automaton;
    this.page = page;
    this.budgets = budgets;
  }

  void write() {
    Machine draft = automaton.draft();
    Machine machine = automaton.machine();
    List<String> counts = new ArrayList<>(List.of(automaton.section().kind().noun()));
    if (draft != null) {
      counts.addAll(
          List.of(
              Prose.count(draft.states().size(), "state"),
              Prose.count(draft.alphabet().size(), "symbol"),
              Prose.count(draft.classGraph().transitionCount(), "transition")));
    }
    if (machine != null) {
      counts.add(machine.facts().isComplete() ? "complete" : "not complete");
    }
    page.headline(Quoting.name(automaton.name()), counts);
    if (machine == null) {
      page.paragraph(
          "Fix its errors, and those of any automaton that it is defined by, to see its language.");
      return;
    }
    writeMinimalSize(machine);
    if (machine.hasOutputs()) {
      List<String> outputs = machine.outputs().symbols();
      page.paragraph(
          outputs.isEmpty()
              ? "It has no outputs yet."
              : "Its outputs are "
                  + Prose.list(
                      outputs.size(), index -> page.code(Quoting.symbol(outputs.get(index))), "and")
                  + ".");
      return;
    }
    writeTwins(machine);
    LanguageSample.write(machine.classGraph(), machine.facts().isEmptyLanguage(), page, budgets);
  }

  private void writeMinimalSize(Machine machine) {
    try {
      StateFacts facts = (machine.isNfa() ? machine.minimal(budgets.get()) : machine).facts();
      int with = facts.minimalSizeWithTrap();
      int without = facts.minimalSizeWithoutTrap();
      String noTrap = facts.isEmptyLanguage() ? "." : ", and needs no trap.";
      page.paragraph(
          (!machine.isNfa() && facts.isMinimal() ? "It is minimal. " : "")
              + "The minimal "
              + (machine.hasOutputs() ? "machine" : "DFA")
              + " has "
              + Prose.count(with, "state")
              + (with != without
                  ? " with the trap, and " + Prose.number(without) + " without."
                  : noTrap));
    } catch (LimitExceeded limit) {
      page.paragraph("Its minimal DFA is too large to count here: " + limit.reason() + ".");
    }
  }

  private void writeTwins(Machine machine) {
    Budget budget = budgets.get();
    for (AnalyzedSection candidate :
        snapshot.automata().subList(0, Math.min(MOST_COMPARED, snapshot.automata().size()))) {
      Machine other = candidate.machine();
      if (other == null || other.hasOutputs() || candidate.equals(automaton)) {
        continue;
      }
      try {
        Alphabet joined = SymbolClasses.of(machine, other).representatives();
        Nfa own = machine.over(joined, budget);
        Nfa theirs = other.over(joined, budget);
        if (new LanguagePair(own, theirs, budget).areEqual()) {
          String verdict = ".";
          if (machine.isNfa() || other.isNfa()) {
            verdict =
                Bisimulation.areBisimilar(own, theirs, budget)
                    ? ", and the two are bisimilar."
                    : ", but the two are not bisimilar.";
          }
          page.paragraph("Accepts the same strings as " + page.code(other.label()) + verdict);
        }
      } catch (LimitExceeded limit) {
        return;
      }
    }
  }
}
