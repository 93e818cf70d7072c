package nerode.automata.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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

  private static final int MOST_ADOPTIONS_TRIED = 2_000;

  /** The labelling must cover every label. It is left as it was. */
  static Plan of(Labelling labelling) {
    int size = labelling.size();
    int[] firstBearers = new int[labelling.dead + 1];
    Arrays.fill(firstBearers, Labelling.NONE);
    for (int position = size - 1; position >= 0; position--) {
      firstBearers[labelling.labelOf(labelling.stateAt(position))] = labelling.stateAt(position);
    }
    // Whether each is reached by a transition that stays, or has been given one.
    BitSet reached = new BitSet();
    List<Change> changes = new ArrayList<>();
    boolean keepsStart = labelling.labelOf(labelling.start) == 0;
    reached.set(keepsStart ? labelling.start : firstBearers[0]);
    if (!keepsStart) {
      changes.add(Change.of(Change.Kind.START, firstBearers[0]));
    }
    int tries = MOST_ADOPTIONS_TRIED;
    for (int position = 0; position < size; position++) {
      int state = labelling.stateAt(position);
      int label = labelling.labelOf(state);
      if (state >= labelling.oldStates) {
        changes.add(Change.of(Change.Kind.ADD_STATE, state));
      }
      if (labelling.accepts(state) != labelling.labelAccepts(label)) {
        changes.add(
            Change.of(labelling.accepts(state) ? Change.Kind.REJECT : Change.Kind.ACCEPT, state));
      }
      for (int symbol = 0; symbol < labelling.symbols; symbol++) {
        int needed = labelling.labelAfter(label, symbol);
        int to = labelling.target(state, symbol);
        if (!labelling.agrees(state, symbol)) {
          int was = to;
          to = firstBearers[needed];
          boolean isFree = to == Labelling.NONE || reached.get(to);
          for (int other = 0;
              isFree && other < labelling.oldStates && labelling.leftOut() > 0 && tries > 0;
              other++) {
            if (labelling.labelOf(other) == Labelling.NONE
                && tries-- > 0
                && adopt(labelling, other, needed)) {
              to = other;
              isFree = false;
            }
          }
          if (to != was) {
            changes.add(new Change(Change.Kind.TRANSITION, state, symbol, was, to));
          }
        }
        if (to != Labelling.NONE) {
          reached.set(to);
        }
      }
    }
    changes.sort(Comparator.comparing(Change::kind).thenComparingInt(Change::state));
    Plan plan = new Plan(changes, labelling.newStates(), labelling.leftOut());
    labelling.truncate(size);
    return plan;
  }

  /** Labels a state that would be left out, and all that it leads to, if that takes no edit. */
  private static boolean adopt(Labelling labelling, int orphan, int label) {
    int size = labelling.size();
    boolean isFree = labelling.push(orphan, label) == 0;
    for (int position = size; isFree && position < labelling.size(); position++) {
      int state = labelling.stateAt(position);
      for (int symbol = 0; isFree && symbol < labelling.symbols; symbol++) {
        int target = labelling.target(state, symbol);
        isFree =
            (target != Labelling.NONE && labelling.labelOf(target) == Labelling.NONE)
                ? labelling.push(target, labelling.labelAfter(labelling.labelOf(state), symbol))
                    == 0
                : labelling.agrees(state, symbol);
      }
    }
    labelling.truncate(isFree ? labelling.size() : size);
    return isFree;
  }
}
