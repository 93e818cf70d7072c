package nerode.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Section;
import nerode.automata.Budget;
import nerode.edit.EditGate.Checked;
import nerode.model.Machine;
import nerode.model.MealyMoore;
import nerode.model.OutputStrings;
import nerode.syntax.Expectation;
import nerode.syntax.Lexeme;
import nerode.syntax.Located;
import nerode.syntax.MachineKind;
import nerode.syntax.Output;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.syntax.Statement;

/**
 * Makes an automaton a Mealy or a Moore machine. The heading changes and the old outputs go, and
 * then {@link Rewriter} writes the new ones, so that notation and comments stay.
 */
public final class ChangeKind {
  private final Snapshot original;
  private final String name;
  private final Machine machine;
  private final BooleanSupplier cancelled;
  private Snapshot snapshot;

  public ChangeKind(Snapshot snapshot, AnalyzedSection automaton, BooleanSupplier cancelled) {
    this.snapshot = snapshot;
    this.cancelled = cancelled;
    original = snapshot;
    name = automaton.name();
    machine = Lookup.machine(automaton);
  }

  /** Makes a DFA or a Moore machine one in which each of some states gives its own name. */
  public Checked keepingApart(int[] states) {
    change((section, edits) -> edits.setKind(section, MachineKind.MOORE.keyword()));
    Wanted wanted =
        new Wanted(
            new Machine(
                name,
                MachineKind.MOORE,
                machine.states(),
                machine.classGraph(),
                machine.outputs()));
    // An empty output is none, which sets its state apart too.
    machine.names(states).stream()
        .filter(state -> !state.isEmpty())
        .forEach(state -> wanted.stateOutputs.put(state, state));
    snapshot = Rewriter.rewritten(snapshot, name, wanted, cancelled);
    return checked(wanted);
  }

  /** Turns a Mealy machine into a Moore machine, or the other way. */
  public Checked toTheOther() {
    boolean isMealy = machine.kind() == MachineKind.MEALY;
    Machine other =
        isMealy
            ? MealyMoore.asMoore(machine, Budget.standard(cancelled))
            : MealyMoore.asMealy(machine);
    change(this::adaptExpectations);
    change((section, edits) -> renameStates(section, other, edits));
    change(isMealy ? ChangeKind::prepareForMoore : this::prepareForMealy);
    Wanted wanted = new Wanted(other);
    snapshot = Rewriter.rewritten(snapshot, name, wanted, cancelled);
    Section section = Lookup.automaton(snapshot, name).section();
    snapshot =
        snapshot.trial(
            Formatter.edits(snapshot, section.firstLine(), section.lastStatementLine(), cancelled),
            cancelled);
    return checked(wanted);
  }

  private Checked checked(Wanted wanted) {
    return new EditGate(original, cancelled)
        .becoming(name, wanted, original.text().editsTo(snapshot.text()));
  }

  private void change(BiConsumer<Section, LineEdits> change) {
    Section section = Lookup.automaton(snapshot, name).section();
    snapshot =
        snapshot.trial(LineEdits.of(snapshot, edits -> change.accept(section, edits)), cancelled);
  }

  /** States change their meaning, and a Mealy machine gives nothing before its first input. */
  private void adaptExpectations(Section section, LineEdits edits) {
    String first = machine.outputOf(machine.starts()[0]);
    for (int line : section.expectationLines()) {
      Statement statement = section.file().statement(line);
      if (statement instanceof Expectation.States) {
        edits.commentOut(line);
      } else if (statement instanceof Expectation.Gives gives) {
        List<String> outputs = OutputStrings.read(gives.outputs(), machine.outputs());
        if (first != null && outputs.indexOf(first) == 0) {
          edits.replace(
              line,
              gives.outputs(),
              OutputStrings.write(outputs.subList(1, outputs.size()), machine.outputs()));
        }
      }
    }
  }

  private void renameStates(Section section, Machine other, LineEdits edits) {
    Map<String, String> newNames = new HashMap<>();
    IntStream.range(0, machine.states().size())
        .forEach(state -> newNames.put(machine.states().get(state), other.states().get(state)));
    edits.renameStates(section, newNames);
  }

  private static void prepareForMoore(Section section, LineEdits edits) {
    edits.setKind(section, MachineKind.MOORE.keyword());
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      Set<Output> outputs = new HashSet<>();
      section.forEachMove(
          line,
          move -> {
            if (move.output() != null && outputs.add(move.output())) {
              edits.replaceExactly(move.line(), move.output(), "");
            }
          });
      if (section.tables().isHeader(line)) {
        edits.appendCells(line, List.of("output"));
      }
    }
  }

  private void prepareForMealy(Section section, LineEdits edits) {
    edits.setKind(section, MachineKind.MEALY.keyword());
    String first = machine.outputOf(machine.starts()[0]);
    if (first != null) {
      edits.declare(
          section,
          List.of("# As a Moore machine it gave " + Quoting.symbol(first) + " before any input."));
    }
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      Row.Cell cell = section.tables().outputCell(line);
      String text = section.file().text().line(line);
      if (cell != null) {
        edits.replaceExactly(
            line,
            new Located.Place(
                text.lastIndexOf('|', cell.start() - 1) + 1, Lexeme.statementEnd(text)),
            "");
      } else if (section.file().statement(line) instanceof Statement.StateOutputs) {
        edits.delete(line);
      }
    }
  }
}
