package nerode.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Equations between sets of states, and what follows from them by symmetry, transitivity and union:
 * from X = Y and X′ = Y′ follows X ∪ X′ = Y ∪ Y′.
 */
final class Congruence {
  /** The sets must not be changed afterwards. */
  record Equation(BitSet left, BitSet right) {}

  private final int stateCount;
  private final Budget budget;
  private final List<Equation> equations = new ArrayList<>();

  Congruence(int stateCount, Budget budget) {
    this.stateCount = stateCount;
    this.budget = budget;
  }

  /**
   * Adds some equations, but for each that follows from the old ones and the other new ones.
   *
   * @return the indexes of those that were added
   */
  BitSet addNeeded(List<Equation> candidates) {
    int old = equations.size();
    equations.addAll(candidates);
    BitSet needed = new BitSet();
    for (int index = candidates.size() - 1; index >= 0; index--) {
      Equation candidate = equations.remove(old + index);
      if (!covers(candidate.left, candidate.right) || !covers(candidate.right, candidate.left)) {
        equations.add(candidate);
        needed.set(index);
      }
    }
    return needed;
  }

  /** Whether a set grows to contain another, if each side of an equation brings in its other. */
  private boolean covers(BitSet set, BitSet wanted) {
    // The complement is kept, since BitSet tests for disjoint sets and not for subsets.
    BitSet missing = new BitSet(stateCount);
    missing.set(0, stateCount);
    missing.andNot(set);
    boolean grew = true;
    while (grew && wanted.intersects(missing)) {
      budget.spend(equations.size() * (1L + stateCount / 1024));
      grew = false;
      for (Equation equation : equations) {
        if (equation.left.intersects(missing) != equation.right.intersects(missing)) {
          missing.andNot(equation.left);
          missing.andNot(equation.right);
          grew = true;
        }
      }
    }
    return !wanted.intersects(missing);
  }
}
