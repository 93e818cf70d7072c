package nerode.edit;

import java.util.List;
import java.util.function.BooleanSupplier;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.edit.EditGate.Checked;
import nerode.model.AutomatonEdit;
import nerode.model.Machine;
import nerode.model.SmallestRepair;
import nerode.text.Refusal;

/** Writes a repair into an automaton's text. A DFA that was complete stays so. */
public final class ApplyRepair {
  private ApplyRepair() {}

  /**
   * @throws Refusal if there is no repair, or no states are written out
   */
  public static Checked edits(
      Snapshot snapshot,
      AnalyzedSection automaton,
      SmallestRepair repair,
      BooleanSupplier cancelled) {
    List<AutomatonEdit> edits = repair.edits();
    if (edits == null) {
      throw new Refusal(repair.summary());
    }
    Machine before = Lookup.machine(automaton);
    boolean wasComplete = !before.isNfa() && before.facts().isComplete();
    return new EditGate(snapshot, cancelled)
        .inTurn(
            Rewriter.edits(snapshot, automaton.name(), edits, cancelled),
            next -> {
              AnalyzedSection repaired = Lookup.automaton(next.before(), automaton.name());
              return wasComplete && !Lookup.machine(repaired).facts().isComplete()
                  ? next.keepingLanguage(repaired, new AddTrap(repaired)::apply)
                  : Checked.NONE;
            });
  }
}
