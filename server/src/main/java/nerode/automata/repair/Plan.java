package nerode.automata.repair;

import java.util.Comparator;
import java.util.List;

/**
 * The edits that a labelling calls for.
 *
 * @param leftOut how many of the DFA's states are unreachable afterwards
 */
record Plan(List<Change> changes, int newStates, int leftOut) {
  /** Fewest edits first, and then what a person would do. */
  static final Comparator<Plan> BEST_FIRST =
      Comparator.<Plan>comparingInt(plan -> plan.changes.size())
          .thenComparingInt(Plan::newStates)
          .thenComparingInt(Plan::leftOut);

  /** The labelling must cover every label. It is left as it was. */
  static Plan of(Labelling labelling) {
    return new Planner(labelling).plan();
  }
}
