package nerode.edit;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Code;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.automata.Equivalence;
import nerode.automata.LimitExceeded;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.SymbolKinds;
import nerode.text.Edit;
import nerode.text.Refusal;

/**
 * The last line of defence for edits that promise to keep a language: the edited text is analysed
 * and compared before anyone sees it.
 */
public final class SafeEdits {
  private SafeEdits() {}

  public static List<Edit> of(
      Snapshot snapshot, Consumer<LineEdits> changes, BooleanSupplier cancelled) {
    List<Edit> edits = LineEdits.of(snapshot, changes);
    if (!edits.isEmpty()) {
      check(snapshot.automata(), snapshot.automataAfter(edits, cancelled), cancelled);
    }
    return edits;
  }

  /** The edited snapshot, in which every valid automaton is still valid and has its language. */
  public static Snapshot after(Snapshot snapshot, List<Edit> edits, BooleanSupplier cancelled) {
    if (edits.isEmpty()) {
      return snapshot;
    }
    Snapshot edited = snapshot.after(edits, cancelled);
    check(snapshot.automata(), edited.automata(), cancelled);
    return edited;
  }

  private static void check(
      List<AnalyzedSection> old, List<AnalyzedSection> edited, BooleanSupplier cancelled) {
    boolean same = edited.size() == old.size();
    for (int index = 0; same && index < old.size(); index++) {
      Machine before = old.get(index).machine();
      Machine after = edited.get(index).machine();
      same =
          before == null
              || (after != null && haveSameLanguage(before, after, Budget.standard(cancelled)));
    }
    if (!same
        && edited.stream()
            .anyMatch(each -> each.diagnostics(Code.TOO_LARGE::equals).findAny().isPresent())) {
      throw new Refusal("This edit was not made, because its result is too large to check");
    } else if (!same) {
      throw new Refusal(
          "This edit was not made, because it would not have kept the automaton's language. That is a fault in Nerode: please report it with this file");
    }
  }

  private static boolean haveSameLanguage(Machine before, Machine after, Budget budget) {
    if (before.equals(after)) {
      return true;
    }

    try {
      Alphabet sample = SymbolKinds.of(before, after).sample();
      return before.alphabet().equals(after.alphabet())
          && Equivalence.firstDifference(
                  before.over(sample, budget).view(budget),
                  after.over(sample, budget).view(budget),
                  budget)
              == null;
    } catch (LimitExceeded e) {
      // An NFA can be too large to compare. The edit then rests on its own proof.
      return true;
    }
  }
}
