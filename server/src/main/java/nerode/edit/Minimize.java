package nerode.edit;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.edit.EditGate.Checked;
import nerode.model.Machine;
import nerode.model.StateFacts;
import nerode.syntax.Quoting;
import nerode.text.Refusal;

/** Merging and minimizing as edits of the user's text, for the editor and the command line. */
public final class Minimize {
  /** What becomes of the trap. */
  public enum Shape {
    /** A complete DFA stays complete, and a partial one partial. */
    AS_WRITTEN,
    COMPLETE,
    PARTIAL
  }

  private final BooleanSupplier cancelled;

  public Minimize(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  /** Merges the class of one state. */
  public Checked merge(Snapshot snapshot, AnalyzedSection automaton, int state) {
    if (Lookup.machine(automaton).facts().classSize(state) < 2) {
      throw new Refusal(
          "No other reachable state can be merged with "
              + Quoting.name(automaton.states().get(state)));
    }
    return new EditGate(snapshot, cancelled)
        .keepingLanguage(automaton, new Reduction(automaton).merge(state)::apply);
  }

  /** An NFA is first converted to a DFA. */
  public Checked edits(Snapshot snapshot, AnalyzedSection automaton, Shape shape) {
    Machine machine = Lookup.machine(automaton);
    StateFacts facts = machine.facts();

    boolean needsTrap = shape == Shape.COMPLETE && !facts.isComplete();
    boolean losesTrap = shape == Shape.PARTIAL && facts.reachableDeadCount() > 0;
    if (!machine.isNfa() && facts.isMinimal() && !needsTrap && !losesTrap) {
      // Even "already minimal" is a verdict, which a doubt would make unsafe.
      return new EditGate(snapshot, cancelled).keepingLanguage(automaton, edits -> {});
    } else if (machine.isNfa()) {
      return afterFirst(
          snapshot,
          automaton,
          shape,
          edits -> WrittenOut.convertToDfa(automaton, edits, cancelled));
    } else if (automaton.isDefined()) {
      return afterFirst(
          snapshot, automaton, shape, edits -> WrittenOut.writeOutStates(automaton, edits));
    } else if (needsTrap) {
      return afterFirst(snapshot, automaton, shape, new AddTrap(automaton)::apply);
    }
    Reduction reduction = new Reduction(automaton).removeUnreachable();
    if (shape == Shape.PARTIAL || !facts.isComplete()) {
      reduction.removeDead(shape == Shape.PARTIAL && facts.isComplete());
    }
    return new EditGate(snapshot, cancelled)
        .keepingLanguage(automaton, reduction.mergeAll()::apply);
  }

  /** A misspelled target cuts the right state off, and minimizing would then delete that state. */
  public static void refuseTypos(AnalyzedSection automaton) {
    if (automaton.sink().count(Code.UNREACHABLE_STATE) > 0) {
      MayBeMisread.refuse(automaton.diagnostics(Code.UNDEFINED_STATE::equals).limit(1).toList());
    }
  }

  private Checked afterFirst(
      Snapshot snapshot, AnalyzedSection automaton, Shape shape, Consumer<LineEdits> step) {
    EditGate gate = new EditGate(snapshot, cancelled);
    int index = snapshot.automata().indexOf(automaton);
    return gate.inTurn(
        gate.keepingLanguage(automaton, step),
        next -> edits(next.before(), next.before().automata().get(index), shape));
  }
}
