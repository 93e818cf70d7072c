package nerode.automata;

import java.util.Arrays;

/**
 * A graph's edges grouped by target, and the edges into any set of states grouped by symbol. The
 * second takes time in proportion to those edges, whatever the size of the alphabet.
 */
final class IncomingEdges {
  final Predecessors all;

  /** The gathered edges, as indexes into {@link #all}, in one run for each symbol. */
  private int[] edges = new int[16];

  private int[] spare = new int[16];
  private final int[] runEnds;
  private int runCount;
  private final boolean isUnary;

  /** By symbol, with ε at index 0. All zero between calls. */
  private final int[] tally;

  IncomingEdges(Transitions graph, int alphabetSize) {
    all = new Predecessors(graph);
    isUnary = alphabetSize == 1 && !graph.hasEpsilon();
    tally = new int[alphabetSize + 1];
    runEnds = new int[alphabetSize + 1];
  }

  /** Gathers and counts the edges into a range of the blocks' members, but for settled states'. */
  int gather(Blocks blocks, int begin, int end) {
    int count = 0;
    for (int at = begin; at < end; at++) {
      int state = blocks.members[at];
      int edge = all.offsets[state];
      int last = all.offsets[state + 1];
      if (count + last - edge > edges.length) {
        edges = Arrays.copyOf(edges, 2 * (count + last - edge));
      }
      // Most states have one such edge or two, for which a loop's set-up costs more than its body.
      if (edge < last) {
        count = keep(edge++, count, blocks);
      }
      if (edge < last) {
        count = keep(edge++, count, blocks);
      }
      while (edge < last) {
        count = keep(edge++, count, blocks);
      }
    }
    runEnds[0] = count;
    runCount = Math.min(count, 1);
    if (count > 1 && !isUnary && !haveOneSymbol(count)) {
      sortIntoRuns(count);
    }
    return count;
  }

  int runCount() {
    return runCount;
  }

  int runBegin(int run) {
    return run == 0 ? 0 : runEnds[run - 1];
  }

  int runEnd(int run) {
    return runEnds[run];
  }

  /** The edge's index in {@link #all}. */
  int edge(int at) {
    return edges[at];
  }

  int source(int at) {
    return all.sources[edges[at]];
  }

  private int keep(int edge, int count, Blocks blocks) {
    edges[count] = edge;
    return count + 1 - blocks.settled(all.sources[edge]);
  }

  private boolean haveOneSymbol(int count) {
    int at = 1;
    while (at < count && all.symbols[edges[at]] == all.symbols[edges[0]]) {
      at++;
    }
    return at == count;
  }

  /** A counting sort over just the symbols that occur. */
  private void sortIntoRuns(int count) {
    runCount = 0;
    for (int at = 0; at < count; at++) {
      int symbol = all.symbols[edges[at]] + 1;
      if (tally[symbol]++ == 0) {
        runEnds[runCount++] = symbol;
      }
    }
    for (int run = 0, begin = 0; run < runCount; run++) {
      int size = tally[runEnds[run]];
      tally[runEnds[run]] = begin;
      begin += size;
    }
    int[] sorted = spare.length < count ? new int[edges.length] : spare;
    for (int at = 0; at < count; at++) {
      sorted[tally[all.symbols[edges[at]] + 1]++] = edges[at];
    }
    spare = edges;
    edges = sorted;
    for (int run = 0; run < runCount; run++) {
      int symbol = runEnds[run];
      runEnds[run] = tally[symbol];
      tally[symbol] = 0;
    }
  }
}
