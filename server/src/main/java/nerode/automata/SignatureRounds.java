package nerode.automata;

import java.util.Arrays;

/**
 * Moore's refinement (1956): a round regroups states by their signature, which is their block and
 * the blocks of their successors. Weak spot: a round costs O(m) however little it splits.
 *
 * <p>A signature is read as the digits of one number, its key. A short one fits in a long, and then
 * equal keys are equal signatures. A longer one wraps around, and is compared in full.
 */
final class SignatureRounds {
  private final Dfa dfa;
  private final Transitions graph;
  private final SplitTree tree;

  /** The states that share their block, the only ones that can still move. */
  private final int[] active;

  private int activeCount;

  /** By index in {@link #active}, and then, as those are used up, by group. */
  private final long[] keys;

  private final int[] groupOf;

  /** Open addressing; a slot holds a group's number plus one. */
  private final int[] slots;

  /** By group: its first state, its block, and whether it has a second state. */
  private final int[] leaders;

  private final int[] newBlocks;
  private final boolean[] shared;

  /** The last round in which a group kept each block's number. There are fewer than 128. */
  private final byte[] keptIn;

  SignatureRounds(Dfa dfa, SplitTree tree) {
    this.dfa = dfa;
    this.tree = tree;
    graph = dfa.transitions();
    activeCount = dfa.stateCount();
    active = new int[activeCount];
    Arrays.setAll(active, state -> state);
    keys = new long[activeCount];
    groupOf = new int[activeCount];
    slots = new int[slotsFor(activeCount)];
    leaders = new int[activeCount];
    newBlocks = new int[activeCount];
    shared = new boolean[activeCount];
    keptIn = new byte[activeCount + 1];
  }

  /** Makes the partition of this round from that of the round before. */
  void refine(int round) {
    long base = ((long) Math.max(1, dfa.symbolCount()) * tree.blockCount + 1) | 1;
    int exactDegree = 0;
    for (long room = Long.MAX_VALUE / (tree.blockCount + 1); room >= base; room /= base) {
      exactDegree++;
    }
    // Each step has a loop of its own, so that the processor can overlap its cache misses.
    computeKeys(base);
    int groupCount = group(exactDegree, dfa.symbolCount() <= exactDegree);
    for (int group = 0; group < groupCount; group++) {
      newBlocks[group] = blockFor(leaders[group], round);
    }
    int kept = 0;
    for (int index = 0; index < activeCount; index++) {
      int group = groupOf[index];
      tree.blockOf[active[index]] = newBlocks[group];
      active[kept] = active[index];
      kept += shared[group] || newBlocks[group] == 0 ? 1 : 0;
    }
    activeCount = kept;
  }

  private void computeKeys(long base) {
    int[] blockOf = tree.blockOf;
    long blockCount = tree.blockCount;
    for (int index = 0; index < activeCount; index++) {
      int state = active[index];
      long key = blockOf[state] + 1L;
      for (int edge = graph.offsets[state], end = graph.offsets[state + 1]; edge < end; edge++) {
        int block = blockOf[graph.targets[edge]];
        // An edge into the trap's block is as good as missing. A branch here would be a coin toss.
        long counts = -block >> 31;
        key += (key * (base - 1) + graph.symbols[edge] * blockCount + block) & counts;
      }
      keys[index] = key;
    }
  }

  private int group(int exactDegree, boolean allExact) {
    int size = slotsFor(activeCount);
    int shift = Long.numberOfLeadingZeros(size - 1L);
    int count = 0;
    for (int index = 0; index < activeCount; index++) {
      long key = keys[index];
      int slot = (int) (TupleTable.mix(0, key) >>> shift);
      int group = slots[slot] - 1;
      while (group >= 0
          && !(keys[group] == key
              && (allExact || agree(active[index], leaders[group], exactDegree)))) {
        slot = (slot + 1) & (size - 1);
        group = slots[slot] - 1;
      }
      if (group < 0) {
        group = count++;
        slots[slot] = count;
        keys[group] = key;
        leaders[group] = active[index];
        shared[group] = false;
      } else {
        shared[group] = true;
      }
      groupOf[index] = group;
    }
    Arrays.fill(slots, 0, size, 0);
    return count;
  }

  /** One group of each block keeps its number; in block 0 that is the trap's own. */
  private int blockFor(int leader, int round) {
    int block = tree.blockOf[leader];
    if (block == 0
        ? nextEdge(graph.first(leader), graph.end(leader)) == graph.end(leader)
        : keptIn[block] != round) {
      keptIn[block] = (byte) round;
      return block;
    }
    return tree.addBlock(block, round);
  }

  /** Whether two states with the same key have the same signature. */
  private boolean agree(int p, int q, int exactDegree) {
    int pEnd = graph.end(p);
    int qEnd = graph.end(q);
    if (pEnd - graph.first(p) <= exactDegree && qEnd - graph.first(q) <= exactDegree) {
      return true;
    }
    int pEdge = nextEdge(graph.first(p), pEnd);
    int qEdge = nextEdge(graph.first(q), qEnd);
    while (pEdge < pEnd
        && qEdge < qEnd
        && graph.symbols[pEdge] == graph.symbols[qEdge]
        && tree.blockOf[graph.targets[pEdge]] == tree.blockOf[graph.targets[qEdge]]) {
      pEdge = nextEdge(pEdge + 1, pEnd);
      qEdge = nextEdge(qEdge + 1, qEnd);
    }
    return pEdge == pEnd && qEdge == qEnd && tree.blockOf[p] == tree.blockOf[q];
  }

  /** Skips edges into the trap's block. */
  private int nextEdge(int from, int end) {
    int edge = from;
    while (edge < end && tree.blockOf[graph.targets[edge]] == 0) {
      edge++;
    }
    return edge;
  }

  private static int slotsFor(int entries) {
    return Integer.highestOneBit(4 * entries + 2);
  }
}
