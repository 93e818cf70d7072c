package nerode.automata;

import java.util.Arrays;

/** Gathers a set of NFA states together with all that their ε-moves reach. Reusable. */
final class EpsilonClosure {
  private final Nfa nfa;

  /** A bit to a state, so that a run on a large automaton has little to allocate. */
  private final long[] isMember;

  /** The set is {@code members[0..size)}, in no order. */
  int[] members = new int[8];

  int size;

  EpsilonClosure(Nfa nfa) {
    this.nfa = nfa;
    isMember = new long[nfa.stateCount() / Long.SIZE + 1];
  }

  void clear() {
    while (size > 0) {
      isMember[members[--size] >> 6] = 0;
    }
  }

  /** Returns the number of edges followed. */
  int add(int seed) {
    Transitions graph = nfa.transitions();
    int followed = 1;
    int next = size;
    include(seed);
    while (next < size) {
      int state = members[next++];
      for (int edge = graph.first(state);
          edge < graph.end(state) && graph.symbol(edge) == Transitions.EPSILON;
          edge++) {
        include(graph.target(edge));
        followed++;
      }
    }
    return followed;
  }

  boolean accepts() {
    for (int index = 0; index < size; index++) {
      if (nfa.isAccepting(members[index])) {
        return true;
      }
    }
    return false;
  }

  int[] sorted() {
    int[] sorted = Arrays.copyOf(members, size);
    Arrays.sort(sorted);
    return sorted;
  }

  private void include(int state) {
    if ((isMember[state >> 6] & (1L << state)) == 0) {
      isMember[state >> 6] |= 1L << state;
      if (size == members.length) {
        members = Arrays.copyOf(members, 2 * size);
      }
      members[size++] = state;
    }
  }
}
