package nerode.automata;

import java.util.ArrayList;
import java.util.List;

/**
 * An automaton's run on a string.
 *
 * @param steps the set of states before the first symbol and after each one, up to the last set
 *     that is not empty
 */
public record Run(List<int[]> steps, boolean accepted) {
  /** A symbol that is not in the automaton's alphabet. */
  public static final int FOREIGN = -2;

  public static Run of(Nfa nfa, int[] word, Budget budget) {
    Transitions graph = nfa.transitions();
    EpsilonClosure current = new EpsilonClosure(nfa);
    for (int start : nfa.starts()) {
      current.add(start);
    }
    List<int[]> steps = new ArrayList<>();
    steps.add(current.sorted());
    for (int symbol : word) {
      current.clear();
      for (int state : steps.get(steps.size() - 1)) {
        for (int edge = graph.seek(state, symbol);
            edge < graph.end(state) && graph.symbol(edge) == symbol;
            edge++) {
          budget.spend(current.add(graph.target(edge)));
        }
      }
      if (current.size == 0) {
        break;
      }
      steps.add(current.sorted());
    }
    return new Run(steps, current.accepts());
  }

  /** The number of symbols read before the run ended or got stuck. */
  public int symbolsRead() {
    return steps.size() - 1;
  }
}
