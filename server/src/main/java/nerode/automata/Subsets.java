package nerode.automata;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The subset construction (Rabin and Scott, 1959), on demand. Each state is an ε-closed set; the
 * empty set is the implicit trap. Weak spot: there may be 2^n sets, hence the budget.
 */
public final class Subsets extends LazyDfa {
  private final Transitions graph;
  private final EpsilonClosure closure;

  /** The moves of the set being expanded, chained by symbol. */
  private final int[] lastMove;

  private final IntList moveTargets = new IntList();
  private final IntList previousMoves = new IntList();
  private final IntList moveSymbols = new IntList();

  public Subsets(Nfa nfa, Budget budget) {
    super(nfa.symbolCount(), budget);
    graph = nfa.transitions();
    closure = new EpsilonClosure(nfa);
    lastMove = new int[nfa.symbolCount()];
    Arrays.fill(lastMove, NONE);
    for (int start : nfa.starts()) {
      closure.add(start);
    }
    closedState();
  }

  /** The DFA of the reachable sets, or null as soon as there are more than a given number. */
  public static @Nullable Dfa upTo(int most, Nfa nfa, Budget budget) {
    Subsets subsets = new Subsets(nfa, budget);
    for (int state = 0; state < subsets.states.size(); state++) {
      if (subsets.states.size() > most) {
        return null;
      }
      subsets.expanded(state);
    }
    return subsets.toDfa();
  }

  /** The NFA states that a state stands for, ascending. */
  public int[] members(int state) {
    return states.get(state);
  }

  @Override
  void expand(int state) {
    moveTargets.clear();
    previousMoves.clear();
    moveSymbols.clear();
    for (int index = states.length(state) - 1; index >= 0; index--) {
      int member = states.get(state, index);
      for (int edge = graph.first(member); edge < graph.end(member); edge++) {
        int symbol = graph.symbol(edge);
        if (symbol != Transitions.EPSILON) {
          if (lastMove[symbol] == NONE) {
            moveSymbols.add(symbol);
          }
          previousMoves.add(lastMove[symbol]);
          lastMove[symbol] = moveTargets.size();
          moveTargets.add(graph.target(edge));
        }
      }
    }
    int[] symbols = moveSymbols.toArray();
    Arrays.sort(symbols);
    for (int symbol : symbols) {
      closure.clear();
      long followed = 0;
      for (int move = lastMove[symbol]; move != NONE; move = previousMoves.get(move)) {
        followed += closure.add(moveTargets.get(move));
      }
      lastMove[symbol] = NONE;
      budget.spend(followed);
      addEdge(symbol, closedState());
    }
  }

  private int closedState() {
    Arrays.sort(closure.members, 0, closure.size);
    return state(closure.members, closure.size, closure.accepts());
  }
}
