package nerode.edit;

import java.util.List;
import java.util.function.BooleanSupplier;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.model.AutomatonEdit;
import nerode.model.Machine;
import nerode.model.SmallestRepair;
import nerode.text.Edit;
import nerode.text.Refusal;

/** Writes a repair into an automaton's text. A DFA that was complete stays so. */
public final class ApplyRepair {
  private ApplyRepair() {}

  /**
   * @throws Refusal if there is no repair, or no states are written out
   */
  public static List<Edit> edits(
      Snapshot snapshot,
      AnalyzedSection automaton,
      SmallestRepair repair,
      BooleanSupplier cancelled) {
    List<AutomatonEdit> edits = repair.edits();
    if (edits == null) {
      throw new Refusal(repair.summary());
    }
    Machine before = Lookup.machine(automaton);
    Snapshot repaired =
        snapshot.after(Rewriter.edits(snapshot, automaton.name(), edits, cancelled), cancelled);
    AnalyzedSection after = Lookup.automaton(repaired, automaton.name());
    if (!before.isNfa()
        && before.facts().isComplete()
        && !Lookup.machine(after).facts().isComplete()) {
      repaired =
          repaired.after(SafeEdits.of(repaired, new AddTrap(after)::apply, cancelled), cancelled);
    }
    return snapshot.text().editsTo(repaired.text());
  }
}
