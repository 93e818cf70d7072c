package nerode.automata.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Works out the {@link Plan} of one labelling. */
final class Planner {
  private static final int MOST_ADOPTIONS_TRIED = 2_000;

  private final Labelling labelling;

  /** By label, the first state that has it. */
  private final int[] firstBearers;

  /** Whether each state is reached by a transition that stays, or has been given one. */
  private final BitSet reached = new BitSet();

  private final List<Change> changes = new ArrayList<>();
  private int tries = MOST_ADOPTIONS_TRIED;

  Planner(Labelling labelling) {
    this.labelling = labelling;
    firstBearers = new int[labelling.dead + 1];
    Arrays.fill(firstBearers, Labelling.NONE);
    for (int position = labelling.size() - 1; position >= 0; position--) {
      firstBearers[labelling.labelOf(labelling.stateAt(position))] = labelling.stateAt(position);
    }
  }

  Plan plan() {
    int size = labelling.size();
    boolean keepsStart = labelling.labelOf(labelling.start) == 0;
    reached.set(keepsStart ? labelling.start : firstBearers[0]);
    if (!keepsStart) {
      changes.add(Change.of(Change.Kind.START, firstBearers[0]));
    }
    for (int position = 0; position < size; position++) {
      planState(labelling.stateAt(position));
    }
    changes.sort(Comparator.comparing(Change::kind).thenComparingInt(Change::state));
    Plan plan = new Plan(changes, labelling.newStates(), labelling.leftOut());
    labelling.truncate(size);
    return plan;
  }

  private void planState(int state) {
    int label = labelling.labelOf(state);
    if (state >= labelling.oldStates) {
      changes.add(Change.of(Change.Kind.ADD_STATE, state));
    }
    if (labelling.accepts(state) != labelling.labelAccepts(label)) {
      changes.add(
          Change.of(labelling.accepts(state) ? Change.Kind.REJECT : Change.Kind.ACCEPT, state));
    }
    for (int symbol = 0; symbol < labelling.symbols; symbol++) {
      int was = labelling.target(state, symbol);
      int to =
          labelling.agrees(state, symbol) ? was : bearerOf(labelling.labelAfter(label, symbol));
      if (to != was) {
        changes.add(new Change(Change.Kind.TRANSITION, state, symbol, was, to));
      }
      if (to != Labelling.NONE) {
        reached.set(to);
      }
    }
  }

  /** Where the first is reached anyway, a state that would be left out is taken if one fits. */
  private int bearerOf(int label) {
    int first = firstBearers[label];
    if (first != Labelling.NONE && !reached.get(first)) {
      return first;
    }
    for (int other = 0;
        other < labelling.oldStates && labelling.leftOut() > 0 && tries > 0;
        other++) {
      if (labelling.labelOf(other) == Labelling.NONE
          && tries-- > 0
          && adopt(labelling, other, label)) {
        return other;
      }
    }
    return first;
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
