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
    // One loop over the edges, since setting up a loop for each short row costs more than the row.
    for (int edge = 0, state = 0; edge < sources.length; edge++) {
      while (edge == graph.offsets[state + 1]) {
        state++;
      }
      int slot = --offsets[graph.targets[edge]];
      sources[slot] = state;
      symbols[slot] = graph.symbols[edge];
    }
  }
}
