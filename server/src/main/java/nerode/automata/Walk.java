package nerode.automata;

import java.util.Arrays;

/**
 * A run that goes on symbol by symbol and keeps no history, so its memory follows the automaton.
 */
public final class Walk {
  private final Nfa nfa;
  private final EpsilonClosure closure;

  public Walk(Nfa nfa) {
    this.nfa = nfa;
    closure = new EpsilonClosure(nfa);
  }

  public int[] start() {
    closure.clear();
    Arrays.stream(nfa.starts()).forEach(closure::add);
    return closure.sorted();
  }

  /** The states that a symbol leads to from some others, ascending. */
  public int[] after(int[] states, int symbol) {
    Transitions graph = nfa.transitions();
    closure.clear();
    for (int state : states) {
      for (int edge = graph.seek(state, symbol);
          edge < graph.end(state) && graph.symbol(edge) == symbol;
          edge++) {
        closure.add(graph.target(edge));
      }
    }
    return closure.sorted();
  }
}
