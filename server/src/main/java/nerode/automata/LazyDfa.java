package nerode.automata;

import java.util.BitSet;

/** A DFA whose states are tuples, each given its edges when they are first asked for. */
abstract class LazyDfa implements Deterministic {
  /** A new state costs a hash-table entry and its share of memory, far more than an edge. */
  private static final int STEPS_PER_STATE = 12;

  final TupleTable states = new TupleTable();
  final Budget budget;
  private final int symbolCount;
  private final BitSet accepting = new BitSet();
  private final IntList firsts = new IntList();
  private final IntList ends = new IntList();
  private final IntList symbols = new IntList();
  private final IntList targets = new IntList();

  LazyDfa(int symbolCount, Budget budget) {
    this.symbolCount = symbolCount;
    this.budget = budget;
  }

  /** Calls {@link #addEdge} for each edge of the state, in the order of symbols. */
  abstract void expand(int state);

  final int state(int[] tuple, int length, boolean accepts) {
    int state = states.intern(tuple, length);
    if (state == firsts.size()) {
      Budget.checkStates(state + 1L);
      budget.spend(STEPS_PER_STATE);
      firsts.add(NONE);
      ends.add(NONE);
      if (accepts) {
        accepting.set(state);
      }
    }
    return state;
  }

  final void addEdge(int symbol, int target) {
    budget.spend(2);
    symbols.add(symbol);
    targets.add(target);
  }

  @Override
  public final int symbolCount() {
    return symbolCount;
  }

  @Override
  public final int start() {
    return 0;
  }

  @Override
  public final boolean isAccepting(int state) {
    return state != NONE && accepting.get(state);
  }

  @Override
  public final int first(int state) {
    return state == NONE ? 0 : firsts.get(expanded(state));
  }

  @Override
  public final int end(int state) {
    return state == NONE ? 0 : ends.get(expanded(state));
  }

  @Override
  public final int symbol(int edge) {
    return symbols.get(edge);
  }

  @Override
  public final int target(int edge) {
    return targets.get(edge);
  }

  /** If nothing was explored before, the states are numbered by their first strings. */
  @Override
  public final Dfa toDfa() {
    for (int state = 0; state < states.size(); state++) {
      expanded(state);
    }
    Transitions.Builder edges = new Transitions.Builder(targets.size());
    for (int state = 0; state < states.size(); state++) {
      for (int edge = first(state); edge < end(state); edge++) {
        edges.add(state, symbol(edge), target(edge));
      }
    }
    return new Dfa(symbolCount, edges.build(states.size()), 0, accepting);
  }

  final int expanded(int state) {
    if (ends.get(state) == NONE) {
      firsts.set(state, targets.size());
      expand(state);
      ends.set(state, targets.size());
    }
    return state;
  }
}
