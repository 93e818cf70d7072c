package nerode.automata.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Counts over the nodes of a DFA that are not taken yet. A node may be taken many times, and is
 * given back as often.
 */
final class Remainder {
  private final int[] targets;
  private final int symbols;
  private final BitSet accepting;
  private final int[] taken;

  /** By node and symbol, how many remaining nodes lead to it. */
  private final int[] incoming;

  private final int[] images;
  private int acceptingCount;
  private int rejectingCount;

  /** Targets outside {@code 0..nodes} count as missing. */
  Remainder(int[] targets, int nodes, int symbols, BitSet accepting) {
    this.targets = targets;
    this.symbols = symbols;
    this.accepting = accepting;
    taken = new int[nodes];
    incoming = new int[nodes * symbols];
    images = new int[symbols];
    Arrays.fill(taken, 1);
    IntStream.range(0, nodes).forEach(this::giveBack);
  }

  void take(int node) {
    if (node < taken.length && taken[node] == 0) {
      countEdges(node, -1);
      countNode(node, -1);
    }
    if (node < taken.length) {
      taken[node]++;
    }
  }

  void giveBack(int node) {
    if (node < taken.length && --taken[node] == 0) {
      countNode(node, 1);
      countEdges(node, 1);
    }
  }

  /**
   * A lower bound on the edits after which these nodes can stand for all of another's. They must
   * have as many different targets on each symbol, and as many accepting nodes and others; an edit
   * adds at most one to one of these counts.
   */
  int editsToCover(Remainder other) {
    int lacking = other.acceptingCount + other.rejectingCount - acceptingCount - rejectingCount;
    int edits =
        Math.max(0, other.acceptingCount - acceptingCount)
            + Math.max(0, Math.max(lacking, other.rejectingCount - rejectingCount));
    for (int symbol = 0; symbol < symbols; symbol++) {
      edits += Math.max(0, other.images[symbol] - images[symbol]);
    }
    return edits;
  }

  private void countNode(int node, int change) {
    acceptingCount += accepting.get(node) ? change : 0;
    rejectingCount += accepting.get(node) ? 0 : change;
    for (int symbol = 0; symbol < symbols; symbol++) {
      images[symbol] += incoming[node * symbols + symbol] > 0 ? change : 0;
    }
  }

  private void countEdges(int node, int change) {
    for (int symbol = 0; symbol < symbols; symbol++) {
      int target = targets[node * symbols + symbol];
      if (target >= 0 && target < taken.length) {
        int before = incoming[target * symbols + symbol];
        incoming[target * symbols + symbol] += change;
        images[symbol] += taken[target] == 0 && (before == 0 || before + change == 0) ? change : 0;
      }
    }
  }
}
