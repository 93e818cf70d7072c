package nerode.automata;

/** A graph's edges grouped by target, in no further order. Built in O(n + m). */
final class Predecessors {
  final int[] offsets;
  final int[] sources;
  final int[] symbols;

  Predecessors(Transitions graph) {
    int stateCount = graph.stateCount();
    offsets = new int[stateCount + 1];
    sources = new int[graph.size()];
    symbols = new int[graph.size()];
    for (int target : graph.targets) {
      offsets[target]++;
    }
    for (int state = 0; state < stateCount; state++) {
      offsets[state + 1] += offsets[state];
    }
    for (int state = 0; state < stateCount; state++) {
      for (int edge = graph.first(state); edge < graph.end(state); edge++) {
        int slot = --offsets[graph.targets[edge]];
        sources[slot] = state;
        symbols[slot] = graph.symbols[edge];
      }
    }
  }
}
