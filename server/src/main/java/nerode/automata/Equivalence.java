package nerode.automata;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Equality of two languages by Hopcroft and Karp's algorithm (1971): near-linear in the states
 * visited, with no product built. Weak spot: on two NFAs it may visit exponentially many subsets.
 *
 * <p>The search is breadth-first, so pairs come up in the order of their strings. A pair is skipped
 * only when earlier pairs connect its states, and then any suffix that tells them apart tells one
 * of those pairs apart too, after an earlier prefix.
 */
public final class Equivalence {
  /**
   * Pairs are taken this many at a time, one step after another, in loops so short that the
   * processor has many cache misses under way at once.
   */
  private static final int BATCH = 256;

  private final Deterministic left;
  private final Deterministic right;
  private final EdgePairs edges;
  private final Pairs queue = new Pairs();
  private final Pairs successors = new Pairs();

  /**
   * The right state that each left one was first paired with. That settles nearly every pair; the
   * others join the classes of two right states. States are shifted, to make room for NONE and to
   * leave 0 for "none yet".
   */
  private int[] partners = new int[16];

  private final UnionFind rightClasses = new UnionFind();

  /** Pairs of states, each with the index in the queue of the pair that it follows. */
  private static final class Pairs {
    int[] lefts = new int[16];
    int[] rights = new int[16];
    int[] previous = new int[16];
    int size;

    void makeRoom(int more) {
      if (size + more > lefts.length) {
        lefts = Arrays.copyOf(lefts, 2 * (size + more));
        rights = Arrays.copyOf(rights, lefts.length);
        previous = Arrays.copyOf(previous, lefts.length);
      }
    }

    void add(int leftState, int rightState, int before) {
      makeRoom(1);
      lefts[size] = leftState;
      rights[size] = rightState;
      previous[size++] = before;
    }
  }

  private Equivalence(Deterministic left, Deterministic right) {
    this.left = left;
    this.right = right;
    edges = new EdgePairs(left, right);
  }

  /** The first string that exactly one side accepts, or null if the languages are equal. */
  public static int @Nullable [] firstDifference(
      Deterministic left, Deterministic right, Budget budget) {
    return new Equivalence(left, right).search(budget);
  }

  private int @Nullable [] search(Budget budget) {
    successors.add(left.start(), right.start(), -1);
    queueNewSuccessors();
    for (int from = 0, to; from < queue.size; from = to) {
      to = Math.min(queue.size, from + BATCH);
      budget.spend(to - from);
      int difference = findDifference(from, to);
      if (difference >= 0) {
        return wordOf(difference);
      }
      expand(from, to);
      queueNewSuccessors();
    }
    return null;
  }

  private int findDifference(int from, int to) {
    for (int pair = from; pair < to; pair++) {
      if (left.isAccepting(queue.lefts[pair]) ^ right.isAccepting(queue.rights[pair])) {
        return pair;
      }
    }
    return -1;
  }

  private void expand(int from, int to) {
    successors.size = 0;
    if (left instanceof Dfa a
        && right instanceof Dfa b
        && a.hasEveryTransition()
        && b.hasEveryTransition()
        && a.symbolCount() == b.symbolCount()) {
      expandFullRows(from, to, a.transitions().targets, b.transitions().targets, a.symbolCount());
      return;
    }
    for (int pair = from; pair < to; pair++) {
      for (edges.reset(queue.lefts[pair], queue.rights[pair]); edges.next(); ) {
        successors.add(edges.leftTarget, edges.rightTarget, pair);
      }
    }
  }

  /** Where all rows are alike, neither their offsets nor their symbols need be read. */
  private void expandFullRows(int from, int to, int[] leftTargets, int[] rightTargets, int width) {
    successors.makeRoom((to - from) * width);
    successors.size = (to - from) * width;
    int[] lefts = successors.lefts;
    int[] rights = successors.rights;
    for (int symbol = 0; symbol < width; symbol++) {
      for (int pair = from, at = symbol; pair < to; pair++, at += width) {
        lefts[at] = queue.lefts[pair] * width + symbol;
        rights[at] = queue.rights[pair] * width + symbol;
        successors.previous[at] = pair;
      }
    }
    for (int at = 0, size = successors.size; at < size; at++) {
      lefts[at] = leftTargets[lefts[at]];
      rights[at] = rightTargets[rights[at]];
    }
  }

  private void queueNewSuccessors() {
    int size = successors.size;
    int[] lefts = successors.lefts;
    int highest = 0;
    for (int at = 0; at < size; at++) {
      highest = Math.max(highest, lefts[at] + 1);
    }
    if (highest >= partners.length) {
      partners = Arrays.copyOf(partners, 2 * highest);
    }
    // The queue's free end serves as scratch space, to have all the partners in the cache.
    queue.makeRoom(size);
    for (int at = 0, free = queue.size; at < size; at++) {
      queue.previous[free + at] = partners[lefts[at] + 1];
    }
    for (int at = 0; at < size; at++) {
      int partner = partners[lefts[at] + 1];
      int shifted = successors.rights[at] + 2;
      if (partner == 0) {
        partners[lefts[at] + 1] = shifted;
      }
      if (partner == 0 || (partner != shifted && rightClasses.union(partner, shifted))) {
        queue.add(lefts[at], successors.rights[at], successors.previous[at]);
      }
    }
  }

  /** Each step took the first symbol that leads from the pair before to this one. */
  private int[] wordOf(int last) {
    IntList backwards = new IntList();
    for (int pair = last; pair > 0; pair = queue.previous[pair]) {
      edges.reset(queue.lefts[queue.previous[pair]], queue.rights[queue.previous[pair]]);
      boolean found = false;
      while (!found && edges.next()) {
        found = edges.leftTarget == queue.lefts[pair] && edges.rightTarget == queue.rights[pair];
      }
      backwards.add(edges.symbol);
    }
    return backwards.toReversedArray();
  }
}
