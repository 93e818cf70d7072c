package nerode.automata;

import java.util.BitSet;

/** Assembles an NFA from states, edges and copies of other NFAs, within a budget. */
public final class NfaBuilder {
  /** An edge is stored three times over while it is sorted. */
  private static final int STEPS_PER_EDGE = 6;

  private final int symbolCount;
  private final Budget budget;
  private final Transitions.Builder edges = new Transitions.Builder();
  private int stateCount;

  public NfaBuilder(int symbolCount, Budget budget) {
    this.symbolCount = symbolCount;
    this.budget = budget;
  }

  public int addState() {
    return addStates(1);
  }

  /** Returns the first of them. */
  public int addStates(int count) {
    Budget.checkStates((long) stateCount + count);
    stateCount += count;
    return stateCount - count;
  }

  public void addEdge(int source, int symbol, int target) {
    budget.spend(STEPS_PER_EDGE);
    edges.add(source, symbol, target);
  }

  public void addEpsilon(int source, int target) {
    addEdge(source, Transitions.EPSILON, target);
  }

  /** Adds a copy of an NFA, so that its strings lead from one state to another. */
  void addBetween(int from, Nfa nfa, int to) {
    int offset = addStates(nfa.stateCount());
    nfa.transitions()
        .forEach((source, symbol, target) -> addEdge(offset + source, symbol, offset + target));
    for (int start : nfa.starts()) {
      addEpsilon(from, offset + start);
    }
    nfa.accepting.stream().forEach(state -> addEpsilon(offset + state, to));
  }

  public Nfa build(int start, int accept) {
    BitSet accepting = new BitSet();
    accepting.set(accept);
    return build(new int[] {start}, accepting);
  }

  public Nfa build(int[] starts, BitSet accepting) {
    return new Nfa(symbolCount, edges.build(stateCount), starts, accepting);
  }
}
