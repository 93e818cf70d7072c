package nerode.automata;

import java.util.Arrays;

/**
 * A graph's edges grouped by target, and the edges into any set of states grouped by symbol. The
 * second takes time in proportion to those edges, whatever the size of the alphabet.
 */
final class IncomingEdges {
  static final int NONE = -1;

  final Predecessors all;

  /** The gathered edges form one chain for each symbol. ε is at index 0. */
  private final int[] lastOfSymbol;

  private final int[] symbolsSeen;
  private int symbolCount;
  private int[] edges = new int[16];
  private int[] previous = new int[16];

  IncomingEdges(Transitions graph, int alphabetSize) {
    all = new Predecessors(graph);
    lastOfSymbol = new int[alphabetSize + 1];
    symbolsSeen = new int[alphabetSize + 1];
    Arrays.fill(lastOfSymbol, NONE);
  }

  /** Gathers the edges into {@code states[begin..end)}, and returns how many there are. */
  int gather(int[] states, int begin, int end) {
    int count = 0;
    for (int at = begin; at < end; at++) {
      for (int edge = all.offsets[states[at]], last = all.offsets[states[at] + 1];
          edge < last;
          edge++) {
        int symbol = all.symbols[edge] + 1;
        if (lastOfSymbol[symbol] == NONE) {
          symbolsSeen[symbolCount++] = symbol;
        }
        if (count == edges.length) {
          edges = Arrays.copyOf(edges, 2 * count);
          previous = Arrays.copyOf(previous, 2 * count);
        }
        edges[count] = edge;
        previous[count] = lastOfSymbol[symbol];
        lastOfSymbol[symbol] = count++;
      }
    }
    return count;
  }

  /** Takes the chain of another symbol and returns its first link; NONE once all are taken. */
  int nextChain() {
    if (symbolCount == 0) {
      return NONE;
    }
    int symbol = symbolsSeen[--symbolCount];
    int link = lastOfSymbol[symbol];
    lastOfSymbol[symbol] = NONE;
    return link;
  }

  int nextLink(int link) {
    return previous[link];
  }

  /** The edge's index in {@link #all}. */
  int edge(int link) {
    return edges[link];
  }

  int source(int link) {
    return all.sources[edges[link]];
  }
}
