package nerode.automata;

import java.util.Arrays;

/** Gathers a set of NFA states together with all that their ε-moves reach. Reusable. */
final class EpsilonClosure {
  private final Nfa nfa;
  private final boolean[] isMember;

  /** The set is {@code members[0..size)}, in no order. */
  final int[] members;

  int size;

  EpsilonClosure(Nfa nfa) {
    this.nfa = nfa;
    isMember = new boolean[nfa.stateCount()];
    members = new int[nfa.stateCount()];
  }

  void clear() {
    while (size > 0) {
      isMember[members[--size]] = false;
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
    if (!isMember[state]) {
      isMember[state] = true;
      members[size++] = state;
    }
  }
}
