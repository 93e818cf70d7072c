package nerode.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Claims that one set of states accepts no string that another does not, and what follows from them
 * by transitivity and union: from X ⊆ Y and X′ ⊆ Y′ follows X ∪ X′ ⊆ Y ∪ Y′.
 */
final class Congruence {
  /** That the language of {@code inner} is within that of {@code outer}. */
  record Claim(BitSet inner, BitSet outer) {}

  /** Most claims are ruled out by their first word of bits. */
  private static final int CLAIMS_PER_STEP = 4;

  private final int stateCount;
  private final Budget budget;
  private final List<Claim> claims = new ArrayList<>();

  Congruence(int stateCount, Budget budget) {
    this.stateCount = stateCount;
    this.budget = budget;
  }

  /**
   * Adds some claims. From the inner set of each it takes the states for which the claim follows
   * from the old ones and the other new ones, and so may leave it empty.
   */
  void addAndNarrow(List<Claim> candidates) {
    int old = claims.size();
    claims.addAll(candidates);
    for (int index = candidates.size() - 1; index >= 0; index--) {
      Claim candidate = claims.remove(old + index);
      narrow(candidate);
      if (!candidate.inner.isEmpty()) {
        claims.add(candidate);
      }
    }
  }

  /** The outer set grows by the inner set of each claim whose outer set it contains. */
  private void narrow(Claim candidate) {
    // The complement is kept, since BitSet tests for disjoint sets and not for subsets.
    BitSet missing = new BitSet(stateCount);
    missing.set(0, stateCount);
    missing.andNot(candidate.outer);
    boolean grew = true;
    while (grew && candidate.inner.intersects(missing)) {
      budget.spend(claims.size() * (1L + stateCount / 1024) / CLAIMS_PER_STEP);
      grew = false;
      for (Claim claim : claims) {
        if (!claim.outer.intersects(missing) && claim.inner.intersects(missing)) {
          missing.andNot(claim.inner);
          grew = true;
        }
      }
    }
    candidate.inner.and(missing);
  }
}
