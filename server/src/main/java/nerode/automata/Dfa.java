package nerode.automata;

import java.util.BitSet;

/** A deterministic automaton, complete or partial, whose states all exist. */
public final class Dfa implements Deterministic {
  private final int symbolCount;
  private final Transitions transitions;
  private final int start;
  private final Outputs outputs;
  public final BitSet accepting;

  /** The transitions must be deterministic, and the bit set must not be changed afterwards. */
  public Dfa(int symbolCount, Transitions transitions, int start, BitSet accepting) {
    this(symbolCount, transitions, start, accepting, Outputs.NONE);
  }

  public Dfa(
      int symbolCount, Transitions transitions, int start, BitSet accepting, Outputs outputs) {
    this.outputs = outputs;
    this.symbolCount = symbolCount;
    this.transitions = transitions;
    this.start = start;
    this.accepting = accepting;
  }

  public int stateCount() {
    return transitions.stateCount();
  }

  public Transitions transitions() {
    return transitions;
  }

  @Override
  public int symbolCount() {
    return symbolCount;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public boolean isAccepting(int state) {
    return state != NONE && accepting.get(state);
  }

  @Override
  public int first(int state) {
    return state == NONE ? 0 : transitions.first(state);
  }

  @Override
  public int end(int state) {
    return transitions.end(state);
  }

  @Override
  public int symbol(int edge) {
    return transitions.symbol(edge);
  }

  @Override
  public int target(int edge) {
    return transitions.target(edge);
  }

  @Override
  public Outputs outputs() {
    return outputs;
  }

  @Override
  public Dfa toDfa() {
    return this;
  }

  /** The next state, or {@link #NONE}, also for a symbol outside the alphabet. */
  public int step(int state, int symbol) {
    if (state == NONE) {
      return NONE;
    }
    int edge = transitions.seek(state, symbol);
    return edge < end(state) && symbol(edge) == symbol ? target(edge) : NONE;
  }

  /** The output of one step: that of its edge, or else that of the state that it enters. */
  public int outputOfStep(int state, int symbol) {
    if (state == NONE) {
      return Outputs.SILENT;
    }
    return outputs.areOnEdges()
        ? outputs.ofEdge(transitions.edge(state, symbol))
        : outputs.ofState(step(state, symbol));
  }

  public int walk(int from, int[] word) {
    int state = from;
    for (int symbol : word) {
      state = step(state, symbol);
    }
    return state;
  }

  public boolean accepts(int[] word) {
    return isAccepting(walk(start, word));
  }

  public Dfa startingAt(int state) {
    return new Dfa(symbolCount, transitions, state, accepting, outputs);
  }

  /** The same automaton, sharing its arrays. */
  public Nfa asNfa() {
    return new Nfa(symbolCount, transitions, new int[] {start}, accepting, outputs);
  }
}
