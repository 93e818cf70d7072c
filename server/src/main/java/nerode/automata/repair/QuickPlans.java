package nerode.automata.repair;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Quick repairs that need not be the smallest: one walk from the start, with no going back. */
final class QuickPlans {
  private static final long MOST_PAIRS = 1_000_000;
  private static final int ROUNDS = 6;

  private QuickPlans() {}

  /** Keeps every transition that it can. Linear. */
  static Plan byKeeping(Labelling labelling) {
    return walk(labelling, null);
  }

  /** Keeps a transition only if its target behaves much like the state that it should lead to. */
  static Plan byLikeness(Labelling labelling) {
    int width = labelling.dead + 1;
    if ((labelling.oldStates + 1L) * width * Math.max(2, labelling.symbols) > 2 * MOST_PAIRS) {
      return byKeeping(labelling);
    }
    // For a state and a label, how much the verdicts on short strings differ. The last row is the
    // trap's.
    int[][] unlike = new int[labelling.oldStates + 1][width];
    for (int round = 0; round < ROUNDS; round++) {
      int[][] next = new int[unlike.length][width];
      for (int state = 0; state < unlike.length; state++) {
        for (int label = 0; label < width; label++) {
          long sum = 0;
          for (int symbol = 0; symbol < labelling.symbols; symbol++) {
            int target = labelling.target(state, symbol);
            sum +=
                unlike[target == Labelling.NONE ? labelling.oldStates : target][
                    labelling.labelAfter(label, symbol)];
          }
          next[state][label] =
              (labelling.accepts(state) == labelling.labelAccepts(label) ? 0 : 1 << 10)
                  + (int) (3 * sum / Math.max(1, 2L * labelling.symbols));
        }
      }
      unlike = next;
    }
    return walk(labelling, unlike);
  }

  private static Plan walk(Labelling labelling, int @Nullable [][] unlike) {
    labelling.truncate(0);
    keep(labelling, labelling.start, 0, unlike);
    int firstFree = 0;
    for (int position = 0; position < labelling.size() || labelling.uncovered() > 0; position++) {
      if (position == labelling.size()) {
        while (labelling.labelOf(firstFree) != Labelling.NONE) {
          firstFree++;
        }
        int label = labelling.firstUncovered();
        int best = firstFree;
        for (int state = firstFree; unlike != null && state < labelling.oldStates; state++) {
          best =
              labelling.labelOf(state) == Labelling.NONE
                      && unlike[state][label] < unlike[best][label]
                  ? state
                  : best;
        }
        labelling.push(best, label);
      }
      int state = labelling.stateAt(position);
      for (int symbol = 0; symbol < labelling.symbols; symbol++) {
        keep(
            labelling,
            labelling.target(state, symbol),
            labelling.labelAfter(labelling.labelOf(state), symbol),
            unlike);
      }
    }
    Plan plan = Plan.of(labelling);
    labelling.truncate(0);
    return plan;
  }

  private static void keep(Labelling labelling, int state, int label, int @Nullable [][] unlike) {
    if (state != Labelling.NONE
        && labelling.labelOf(state) == Labelling.NONE
        && (unlike == null
            || unlike[state][label] <= Arrays.stream(unlike[state]).min().orElseThrow())) {
      labelling.push(state, label);
    }
  }
}
