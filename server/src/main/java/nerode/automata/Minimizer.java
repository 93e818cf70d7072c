package nerode.automata;

import java.util.BitSet;

/**
 * Minimal DFAs in canonical form: states are numbered in the order of their first strings, so two
 * DFAs of one language come out identical. O(m log n).
 */
public final class Minimizer {
  private Minimizer() {}

  /**
   * The minimal DFA without a trap. The empty language keeps its start state, and an edge with an
   * output keeps its target.
   */
  public static Dfa partial(Dfa dfa, Budget budget) {
    Separation classes = new Separation(dfa, budget.withoutLimit());
    if (classes.isDead(dfa.start())) {
      return new Dfa(dfa.symbolCount(), new Transitions.Builder().build(1), 0, new BitSet());
    }
    Quotient quotient = new Quotient(dfa.asNfa(), classes::classOf);
    quotient.add(dfa.start());
    for (int number = 0; number < quotient.size(); number++) {
      int state = quotient.survivor(number);
      for (int edge = dfa.first(state); edge < dfa.end(state); edge++) {
        if (!classes.isDead(dfa.target(edge)) || dfa.outputs().ofEdge(edge) != Outputs.SILENT) {
          quotient.add(dfa.target(edge));
        }
      }
    }
    return quotient.graph().asDfa();
  }

  /** The minimal complete DFA: one state to each Myhill–Nerode class. */
  public static Dfa complete(Dfa dfa, Budget budget) {
    Separation classes = new Separation(dfa, budget.withoutLimit());
    Quotient quotient = new Quotient(dfa.asNfa(), classes::classOf);
    Transitions.Builder edges = new Transitions.Builder();
    BitSet accepting = new BitSet();
    quotient.add(dfa.start());
    for (int number = 0; number < quotient.size(); number++) {
      budget.spend(2L * dfa.symbolCount());
      int state = quotient.survivor(number);
      accepting.set(number, dfa.isAccepting(state));
      for (int symbol = 0; symbol < dfa.symbolCount(); symbol++) {
        edges.add(number, symbol, quotient.add(dfa.step(state, symbol)));
      }
    }
    return new Nfa(dfa.symbolCount(), edges.build(quotient.size()), new int[] {0}, accepting)
        .withOutputsOf(dfa.asNfa(), quotient::survivor, symbol -> symbol)
        .asDfa();
  }
}
