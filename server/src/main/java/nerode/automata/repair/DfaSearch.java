package nerode.automata.repair;

import nerode.automata.Dfa;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest {@link Labelling}, by iterative deepening. A walk from the start keeps each
 * transition, which forces its target's label, and on failure goes back to cut one instead. It goes
 * straight back to a transition that led to some cost, since cutting any other would leave all
 * costs as they are. When the walk ends with a label on no state, each free state is tried for it,
 * unless counting shows that the rest would cost too much. Exponential in the distance. Weak spot:
 * a long chain with states to spare, where every transition leads to the cost and counting shows
 * nothing.
 */
public final class DfaSearch implements ChangeSearch {
  /** What is spent on looking for a more natural repair of the same size. */
  private static final long STEPS_FOR_TIES = 1_000_000;

  private static final int CHOSEN = -2;

  private final Labelling labelling;

  /** By state: the one whose transition gave it its label, NONE for the start, or CHOSEN. */
  private final int[] parents;

  /** By state: where the walk stood when it got its label, and at what cost. */
  private final int[] cursors;

  private final int[] costs;

  /** By state: whether its label played a part in a cost. Then so did its parent's. */
  private final boolean[] blamed;

  /**
   * For each unit of the cost, the state and label that a cut turned down, or NONE. To give it that
   * label later would repeat a walk that was cheaper.
   */
  private final long[] barred;

  /** By state: where in {@link #barred} it last stood. */
  private final int[] lastBarred;

  /** The states at positions below this are all to blame. */
  private int blamedBelow;

  /**
   * The next transition, as position × symbols + symbol. The start counts as the one before the
   * first.
   */
  private int cursor = -1;

  private int cost;
  private int bound;
  private long spent;
  private long limit;
  private Plan best;
  private boolean hasEnded;

  /**
   * @param goal as {@link Minimizer#partial} gives it, over the same symbols
   * @param limit the steps after which the best that was found has to do
   */
  public DfaSearch(Dfa dfa, Dfa goal, long limit) {
    this.limit = limit;
    labelling = new Labelling(dfa, goal);

    parents = new int[labelling.capacity()];
    cursors = new int[parents.length];
    costs = new int[parents.length];
    blamed = new boolean[parents.length];
    best = QuickPlans.byKeeping(labelling);
    barred = new long[best.changes().size() + 3];
    lastBarred = new int[parents.length];
    bound = Math.max(Math.min(1, best.changes().size()), labelling.leastStillNeeded());
  }

  @Override
  public @Nullable Outcome advance(long steps) {
    for (long pause = spent + steps; !hasEnded && spent < pause; spent++) {
      limit = isProven() ? Math.min(limit, spent + STEPS_FOR_TIES) : limit;
      if (spent >= limit
          || (isProven() && best.newStates() == 0 && best.leftOut() == 0)
          || bound == 0) {
        end();
      } else if (cost > bound) {
        goBack();
      } else if (cursor < labelling.size() * labelling.symbols) {
        follow();
      } else {
        finishWalk();
      }
    }
    return hasEnded ? new Outcome(best.changes(), bound) : null;
  }

  private boolean isProven() {
    return best.changes().size() == bound;
  }

  private void end() {
    hasEnded = true;
    if (!isProven()) {
      consider(QuickPlans.byLikeness(labelling));
    }
  }

  private void follow() {
    int source = cursor < 0 ? Labelling.NONE : labelling.stateAt(cursor / labelling.symbols);
    int symbol = cursor < 0 ? 0 : cursor % labelling.symbols;
    int target = cursor < 0 ? labelling.start : labelling.target(source, symbol);
    if (target != Labelling.NONE && labelling.labelOf(target) == Labelling.NONE) {
      int label = cursor < 0 ? 0 : labelling.labelAfter(labelling.labelOf(source), symbol);
      if (isBarred(target, label)) {
        barred[cost++] = Labelling.NONE;
        blame(source);
      } else {
        label(target, label, source);
      }
    } else if (!labelling.agrees(source, symbol)) {
      barred[cost++] = Labelling.NONE;
      blame(source);
      blame(target);
    }
    cursor++;
  }

  private void label(int state, int label, int parent) {
    parents[state] = parent;
    cursors[state] = cursor;
    costs[state] = cost;
    blamed[state] = false;
    for (int own = labelling.push(state, label); own > 0; own--) {
      barred[cost++] = Labelling.NONE;
      blame(state);
    }
  }

  private boolean isBarred(int state, int label) {
    return lastBarred[state] < cost && barred[lastBarred[state]] == pair(state, label);
  }

  private static long pair(int state, int label) {
    return (long) state << 32 | label;
  }

  private void blame(int culprit) {
    for (int state = culprit; state >= 0 && !blamed[state]; state = parents[state]) {
      blamed[state] = true;
    }
  }

  private void finishWalk() {
    if (labelling.uncovered() == 0) {
      spent += (long) labelling.size() * labelling.symbols;
      consider(Plan.of(labelling));
      goBack();
      return;
    }
    // Which labels and states are left depends on every choice so far.
    blamedBelow = labelling.size();
    if (cost + labelling.leastStillNeeded() > bound || !choose(0)) {
      goBack();
    }
  }

  /** Gives the first uncovered label to the next free state, or at last to a new one. */
  private boolean choose(int from) {
    int wanted = labelling.firstUncovered();
    for (int state = from; state <= labelling.oldStates + labelling.newStates(); state++) {
      if (labelling.labelOf(state) == Labelling.NONE && !isBarred(state, wanted)) {
        int before = cost;
        label(state, wanted, CHOSEN);
        spent += labelling.symbols;
        if (cost + labelling.leastStillNeeded() <= bound) {
          spent += (state - from + labelling.size()) >> 4;
          return true;
        }
        labelling.pop();
        cost = before;
      }
    }
    return false;
  }

  private void goBack() {
    while (labelling.size() > 0) {
      int label = labelling.labelOf(labelling.stateAt(labelling.size() - 1));
      int state = labelling.pop();
      boolean matters = blamed[state] || labelling.size() < blamedBelow;
      blamedBelow = Math.min(blamedBelow, labelling.size());
      cursor = cursors[state];
      cost = costs[state];
      if (parents[state] == CHOSEN) {
        if (choose(state + 1)) {
          return;
        }
      } else if (matters && cost < bound) {
        lastBarred[state] = cost;
        barred[cost++] = pair(state, label);
        cursor++;
        return;
      }
    }
    hasEnded = isProven();
    bound += hasEnded ? 0 : 1;
    cursor = -1;
    cost = 0;
  }

  private void consider(Plan plan) {
    if (Plan.BEST_FIRST.compare(plan, best) < 0) {
      best = plan;
    }
  }
}
