package nerode.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The states that some string leads to, and the first such string of each. O(n + m). */
public final class Reachability {
  private static final int UNREACHED = -1;

  private final Transitions graph;
  private final WordTree words = new WordTree();

  /** For each state, the node of its first string. */
  private final int[] nodes;

  private final int[] order;
  private int count;

  /**
   * A breadth-first search over strings. In an NFA one string is the first of several states, so
   * their edges are taken together, symbol by symbol.
   */
  public Reachability(Nfa nfa) {
    graph = nfa.transitions();
    nodes = new int[nfa.stateCount()];
    order = new int[nfa.stateCount()];
    Arrays.fill(nodes, UNREACHED);
    for (int start : nfa.starts()) {
      reach(start, WordTree.ROOT);
    }
    for (int from = 0, to; from < count; from = to) {
      int node = nodes[order[from]];
      to = from + 1;
      while (to < count && nodes[order[to]] == node) {
        to++;
      }
      followAll(from, to, node);
    }
  }

  /** The states from which some string is accepted; the others are dead. O(n + m). */
  public static BitSet live(Nfa nfa) {
    Predecessors predecessors = new Predecessors(nfa.transitions());
    BitSet live = nfa.accepting();
    IntList pending = new IntList();
    live.stream().forEach(pending::add);
    while (!pending.isEmpty()) {
      int state = pending.removeLast();
      for (int edge = predecessors.offsets[state]; edge < predecessors.offsets[state + 1]; edge++) {
        int source = predecessors.sources[edge];
        if (!live.get(source)) {
          live.set(source);
          pending.add(source);
        }
      }
    }
    return live;
  }

  public boolean contains(int state) {
    return nodes[state] != UNREACHED;
  }

  public int count() {
    return count;
  }

  /** The reachable states, in the order of their first strings. */
  public int[] order() {
    return Arrays.copyOf(order, count);
  }

  /** Requires a reachable state. */
  public int[] firstString(int state) {
    return words.word(nodes[state]);
  }

  private void followAll(int from, int to, int node) {
    int previous = Transitions.EPSILON;
    if (to == from + 1) {
      for (int edge = graph.first(order[from]); edge < graph.end(order[from]); edge++) {
        previous = follow(edge, node, previous);
      }
      return;
    }
    long[] bySymbol =
        Arrays.stream(order, from, to)
            .flatMap(state -> IntStream.range(graph.first(state), graph.end(state)))
            .mapToLong(edge -> ((long) graph.symbol(edge) << 32) | edge)
            .sorted()
            .toArray();
    for (long edge : bySymbol) {
      previous = follow((int) edge, node, previous);
    }
  }

  /** Returns the last symbol that has made a new string from this node. */
  private int follow(int edge, int node, int previous) {
    if (contains(graph.target(edge))) {
      return previous;
    }
    if (graph.symbol(edge) != previous) {
      words.add(node, graph.symbol(edge));
    }
    reach(graph.target(edge), words.size() - 1);
    return graph.symbol(edge);
  }

  private void reach(int seed, int node) {
    int next = count;
    mark(seed, node);
    while (graph.hasEpsilon() && next < count) {
      int state = order[next++];
      for (int edge = graph.first(state);
          edge < graph.end(state) && graph.symbol(edge) == Transitions.EPSILON;
          edge++) {
        mark(graph.target(edge), node);
      }
    }
  }

  private void mark(int state, int node) {
    if (!contains(state)) {
      nodes[state] = node;
      order[count++] = state;
    }
  }
}
