package nerode.automata;

import java.util.Arrays;
import java.util.stream.IntStream;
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
  private static final int BATCH = 64;

  private final Deterministic left;
  private final Deterministic right;
  private final EdgePairs edges;

  /** A complete DFA's targets by state and symbol, which spares two of three trips to memory. */
  private final int @Nullable [] leftTable;

  private final int @Nullable [] rightTable;

  /** The pairs of states to visit, each with the index of the pair that it follows. */
  private final IntList lefts = new IntList();

  private final IntList rights = new IntList();
  private final IntList previous = new IntList();

  /**
   * The right state that each left one was first paired with. That settles nearly every pair; the
   * others join the classes of two right states. States are shifted, to make room for NONE and to
   * leave 0 for "none yet".
   */
  private int[] partners = new int[16];

  private final IntList known = new IntList();

  private final UnionFind rightClasses = new UnionFind();

  private Equivalence(Deterministic left, Deterministic right) {
    this.left = left;
    this.right = right;
    edges = new EdgePairs(left, right);
    int width = Math.max(left.symbolCount(), right.symbolCount());
    leftTable = table(left, width);
    rightTable = table(right, width);
  }

  private static int @Nullable [] table(Deterministic automaton, int width) {
    return automaton instanceof Dfa dfa
            && dfa.start() != Dfa.NONE
            && dfa.transitions().size() == (long) dfa.stateCount() * width
        ? dfa.transitions().targets
        : null;
  }

  /**
   * The first string that exactly one side accepts, or that ends with different outputs; null if
   * there is none.
   */
  public static int @Nullable [] firstDifference(
      Deterministic left, Deterministic right, Budget budget) {
    Equivalence equivalence = new Equivalence(left, right);
    return left.outputs().exist() || right.outputs().exist()
        ? equivalence.searchWithOutputs(budget)
        : equivalence.search(budget);
  }

  /**
   * The edges of many pairs are read before any is followed, so that the processor can overlap the
   * cache misses of a large automaton.
   */
  private int @Nullable [] search(Budget budget) {
    visit(left.start(), right.start(), -1);
    IntList moves = new IntList();
    for (int pair = 0; pair < lefts.size(); moves.clear()) {
      int end = Math.min(lefts.size(), pair + BATCH);
      budget.spend(end - pair);
      for (; pair < end; pair++) {
        if (left.isAccepting(lefts.get(pair)) != right.isAccepting(rights.get(pair))) {
          return wordOf(pair);
        }
        addMoves(pair, moves);
      }
      visitAll(moves);
    }
    return null;
  }

  /** The partners too are read in a loop of their own, which has no branch to guess. */
  private void visitAll(IntList moves) {
    known.clear();
    for (int at = 0; at < moves.size(); at += 3) {
      known.add(moves.get(at) + 1 < partners.length ? partners[moves.get(at) + 1] : 0);
    }
    for (int at = 0; at < moves.size(); at += 3) {
      if (known.get(at / 3) != moves.get(at + 1) + 2) {
        visit(moves.get(at), moves.get(at + 1), moves.get(at + 2));
      }
    }
  }

  /** Adds, for each symbol, the two targets and the pair. */
  private void addMoves(int pair, IntList moves) {
    if (leftTable != null && rightTable != null) {
      int width = left.symbolCount();
      for (int symbol = 0; symbol < width; symbol++) {
        moves.add(leftTable[lefts.get(pair) * width + symbol]);
        moves.add(rightTable[rights.get(pair) * width + symbol]);
        moves.add(pair);
      }
      return;
    }
    for (edges.reset(lefts.get(pair), rights.get(pair)); edges.next(); ) {
      moves.add(edges.leftTarget);
      moves.add(edges.rightTarget);
      moves.add(pair);
    }
  }

  /** A difference on an edge waits for the pairs that are queued, as their strings come first. */
  private int @Nullable [] searchWithOutputs(Budget budget) {
    visit(left.start(), right.start(), -1);
    int[] onAnEdge = null;
    for (int pair = 0; pair < lefts.size(); pair++) {
      budget.spend(1);
      int p = lefts.get(pair);
      int q = rights.get(pair);
      if (left.isAccepting(p) != right.isAccepting(q)
          || left.outputs().ofState(p) != right.outputs().ofState(q)) {
        return wordOf(pair);
      }
      onAnEdge = onAnEdge != null ? onAnEdge : followWhileOutputsAgree(pair);
    }
    return onAnEdge;
  }

  /** Returns the string that ends with the first edge on which they differ, if there is one. */
  private int @Nullable [] followWhileOutputsAgree(int pair) {
    for (edges.reset(lefts.get(pair), rights.get(pair)); edges.next(); ) {
      if (edges.outputsDiffer()) {
        int symbol = edges.symbol;
        return IntStream.concat(Arrays.stream(wordOf(pair)), IntStream.of(symbol)).toArray();
      }
      visit(edges.leftTarget, edges.rightTarget, pair);
    }
    return null;
  }

  /** Queues a pair, unless earlier ones connect its states. */
  private void visit(int leftState, int rightState, int before) {
    if (leftState + 1 >= partners.length) {
      partners = Arrays.copyOf(partners, 2 * (leftState + 1));
    }
    int partner = partners[leftState + 1];
    int shifted = rightState + 2;
    if (partner == 0) {
      partners[leftState + 1] = shifted;
    }
    if (partner == 0 || (partner != shifted && rightClasses.union(partner, shifted))) {
      lefts.add(leftState);
      rights.add(rightState);
      previous.add(before);
    }
  }

  /** Each step took the first symbol that leads from the pair before to this one. */
  private int[] wordOf(int last) {
    IntList backwards = new IntList();
    for (int pair = last; pair > 0; pair = previous.get(pair)) {
      edges.reset(lefts.get(previous.get(pair)), rights.get(previous.get(pair)));
      boolean found = false;
      while (!found && edges.next()) {
        found = edges.leftTarget == lefts.get(pair) && edges.rightTarget == rights.get(pair);
      }
      backwards.add(edges.symbol);
    }
    return backwards.toReversedArray();
  }
}
