package nerode.edit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BooleanSupplier;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Section;
import nerode.automata.Budget;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.model.Names;
import nerode.syntax.Expectation;
import nerode.syntax.Expression;
import nerode.syntax.Key;
import nerode.syntax.Located;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.Statement.Declaration;
import nerode.syntax.Transition;

/** Replaces a definition, or an NFA, by the states and transitions of a DFA. */
public final class WrittenOut {
  private WrittenOut() {}

  /** The expression stays, as a comment. */
  public static void writeOutStates(AnalyzedSection automaton, LineEdits edits) {
    Section section = automaton.section();
    int line = section.firstLine();
    Expression definition = requireNonNull(section.definition());
    edits.replace(line, new Located.Place(section.title().end(), definition.end()), "");
    edits.insertAfter(
        line, List.of("# Written out from " + section.file().text().slice(definition.on(line))));
    edits.insertAfter(line, MachineWriter.asList(Lookup.machine(automaton)));
    section.declarations(Key.ALPHABET).forEach(declared -> edits.delete(declared.line()));
  }

  /** Leaves the NFA as it is, and adds its subset construction below it. */
  public static void addDfa(
      Snapshot snapshot, AnalyzedSection automaton, LineEdits edits, BooleanSupplier cancelled) {
    Section section = automaton.section();
    Machine dfa = Lookup.machine(automaton).determinized(Budget.standard(cancelled));
    String name =
        new Names(snapshot.automata().stream().map(AnalyzedSection::name).distinct().toList())
            .fresh(section.name() + "_dfa");
    edits.insertAfter(section.lastStatementLine(), List.of("", "dfa " + Quoting.name(name)));
    edits.insertAfter(
        section.lastStatementLine(),
        section.tables().all().isEmpty() ? MachineWriter.asList(dfa) : MachineWriter.asTable(dfa));
  }

  /** The subset construction. A table stays a table, and comments stay where they are. */
  public static void convertToDfa(
      AnalyzedSection automaton, LineEdits edits, BooleanSupplier cancelled) {
    Section section = automaton.section();
    Machine nfa = Lookup.machine(automaton);
    edits.setKind(section, "dfa");
    if (nfa.isDeterministic()) {
      return;
    }
    int firstReplaced = -1;
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      Statement statement = section.file().statement(line);
      if (statement instanceof Expectation.States) {
        edits.commentOut(line);
      } else if (statement instanceof Transition
          || statement instanceof Row
          || statement instanceof Statement.Rule
          || statement instanceof Statement.Layout
          || (statement instanceof Declaration declaration && declaration.key() != Key.ALLOW)) {
        edits.delete(line);
        firstReplaced = firstReplaced < 0 ? line : firstReplaced;
      }
    }
    Machine dfa = nfa.determinized(Budget.standard(cancelled));
    edits.insertBefore(
        firstReplaced,
        section.tables().all().isEmpty() ? MachineWriter.asList(dfa) : MachineWriter.asTable(dfa));
  }
}
