package nerode.automata;

import java.util.BitSet;
import java.util.stream.IntStream;

/** The intersection of two NFAs, with neither determinized: a state for each reachable pair. */
final class NfaProduct {
  private final Transitions left;
  private final Transitions right;
  private final NfaBuilder product;
  private final Budget budget;
  private final TupleTable pairs = new TupleTable();

  private NfaProduct(Nfa left, Nfa right, Budget budget) {
    this.left = left.transitions();
    this.right = right.transitions();
    this.budget = budget;
    product = new NfaBuilder(left.symbolCount(), budget);
  }

  static Nfa of(Nfa left, Nfa right, Budget budget) {
    NfaProduct both = new NfaProduct(left, right, budget);
    for (int leftStart : left.starts()) {
      for (int rightStart : right.starts()) {
        both.state(leftStart, rightStart);
      }
    }
    int[] starts = IntStream.range(0, both.pairs.size()).toArray();
    BitSet accepting = new BitSet();
    for (int pair = 0; pair < both.pairs.size(); pair++) {
      int p = both.pairs.get(pair, 0);
      int q = both.pairs.get(pair, 1);
      accepting.set(pair, left.isAccepting(p) && right.isAccepting(q));
      both.addEdges(pair, p, q);
    }
    return both.product.build(starts, accepting);
  }

  /** Either side takes an ε-move alone, and both read a symbol together. */
  private void addEdges(int pair, int p, int q) {
    budget.spend(1L + left.end(p) - left.first(p));
    for (int edge = right.first(q); edge < right.seek(q, 0); edge++) {
      product.addEpsilon(pair, state(p, right.target(edge)));
    }
    for (int edge = left.first(p); edge < left.end(p); edge++) {
      int symbol = left.symbol(edge);
      if (symbol == Transitions.EPSILON) {
        product.addEpsilon(pair, state(left.target(edge), q));
        continue;
      }
      for (int other = right.seek(q, symbol); other < right.seek(q, symbol + 1); other++) {
        product.addEdge(pair, symbol, state(left.target(edge), right.target(other)));
      }
    }
  }

  private int state(int p, int q) {
    int known = pairs.size();
    int pair = pairs.intern(new int[] {p, q}, 2);
    return pair < known ? pair : product.addState();
  }
}
