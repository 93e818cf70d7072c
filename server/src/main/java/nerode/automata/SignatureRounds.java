package nerode.automata;

import java.util.Arrays;

/**
 * Moore's refinement (1956): a round regroups states by their signature, which is their block and
 * the blocks of their successors. Hashes only find candidates; signatures are compared in full.
 * Weak spot: a round costs O(m) however little it splits.
 */
final class SignatureRounds {
  private final Transitions graph;
  private final SplitTree tree;

  /** The states that share their block, the only ones that can still move. */
  private final int[] active;

  private int activeCount;
  private final int[] nextBlocks;
  private final int[] sizes;

  /** The last round in which a signature kept each block's number. */
  private final int[] keptIn;

  private final long[] slots;

  SignatureRounds(Dfa dfa, SplitTree tree) {
    this.tree = tree;
    graph = dfa.transitions();
    activeCount = dfa.stateCount();
    active = new int[activeCount];
    Arrays.setAll(active, state -> state);
    nextBlocks = new int[activeCount];
    sizes = new int[activeCount + 1];
    keptIn = new int[activeCount + 1];
    slots = new long[slotsFor(activeCount)];
  }

  /** Makes the partition of this round from that of the round before. */
  void refine(int round) {
    int mask = slotsFor(activeCount) - 1;
    // Hashing first, in a loop of its own, lets the processor overlap the cache misses.
    for (int index = 0; index < activeCount; index++) {
      nextBlocks[index] = hash(active[index]);
    }
    for (int index = 0; index < activeCount; index++) {
      nextBlocks[index] = nextBlock(index, nextBlocks[index], mask, round);
    }
    Arrays.fill(slots, 0, mask + 1, 0);
    Arrays.fill(sizes, 0, tree.blockCount, 0);
    sizes[0] = 1;
    for (int index = 0; index < activeCount; index++) {
      tree.blockOf[active[index]] = nextBlocks[index];
      sizes[nextBlocks[index]]++;
    }
    int kept = 0;
    for (int index = 0; index < activeCount; index++) {
      active[kept] = active[index];
      kept += sizes[nextBlocks[index]] > 1 ? 1 : 0;
    }
    activeCount = kept;
  }

  private int nextBlock(int index, int hash, int mask, int round) {
    int state = active[index];
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int other = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> 32) == hash && haveSameSignature(state, active[other])) {
        return nextBlocks[other];
      }
    }
    slots[slot] = ((long) hash << 32) | (index + 1);
    int block = tree.blockOf[state];
    boolean keepsNumber =
        block == 0
            ? nextEdge(graph.first(state), graph.end(state)) == graph.end(state)
            : keptIn[block] != round;
    if (keepsNumber) {
      keptIn[block] = round;
      return block;
    }
    return tree.addBlock(block, round);
  }

  private int hash(int state) {
    long hash = TupleTable.mix(0, tree.blockOf[state]);
    for (int edge = graph.first(state), end = graph.end(state); edge < end; edge++) {
      int block = tree.blockOf[graph.targets[edge]];
      long mixed = TupleTable.mix(hash, ((long) graph.symbols[edge] << 32) | block);
      hash = block == 0 ? hash : mixed;
    }
    return (int) (TupleTable.mix(hash, 0) >>> 32);
  }

  private boolean haveSameSignature(int p, int q) {
    if (tree.blockOf[p] != tree.blockOf[q]) {
      return false;
    }
    int pEnd = graph.end(p);
    int qEnd = graph.end(q);
    int pEdge = nextEdge(graph.first(p), pEnd);
    int qEdge = nextEdge(graph.first(q), qEnd);
    while (pEdge < pEnd && qEdge < qEnd) {
      if (graph.symbols[pEdge] != graph.symbols[qEdge]
          || tree.blockOf[graph.targets[pEdge]] != tree.blockOf[graph.targets[qEdge]]) {
        return false;
      }
      pEdge = nextEdge(pEdge + 1, pEnd);
      qEdge = nextEdge(qEdge + 1, qEnd);
    }
    return pEdge == pEnd && qEdge == qEnd;
  }

  /** Skips edges into the trap's block, which are as good as missing. */
  private int nextEdge(int from, int end) {
    int edge = from;
    while (edge < end && tree.blockOf[graph.targets[edge]] == 0) {
      edge++;
    }
    return edge;
  }

  private static int slotsFor(int entries) {
    return Integer.highestOneBit(3 * entries + 1);
  }
}
