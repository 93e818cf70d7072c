package nerode.automata;

import java.util.Arrays;

/**
 * Hopcroft's refinement (1971), kept in rounds as by Smetsers, Moerman and Jansen ("Minimal
 * Separating Sequences for All Pairs of States", 2016): a round splits by the blocks that the round
 * before made, and a new block is the smaller half of its parent. O(m log n).
 *
 * <p>The trap's block is never a splitter, as its incoming edges are the missing ones. What leaves
 * it is new whatever its size, which happens to each state once.
 */
final class SmallerHalfRounds {
  private static final int NONE = -1;

  private final SplitTree tree;
  private final Predecessors predecessors;
  private final Blocks blocks;

  /** The edges into the current splitter, chained by symbol. */
  private final int[] lastEdge;

  private final IntList edgeSources = new IntList();
  private final IntList previousEdges = new IntList();
  private final IntList edgeSymbols = new IntList();

  SmallerHalfRounds(Dfa dfa, SplitTree tree) {
    this.tree = tree;
    predecessors = new Predecessors(dfa.transitions());
    blocks = new Blocks(tree.blockOf, tree.blockCount);
    lastEdge = new int[dfa.symbolCount()];
    Arrays.fill(lastEdge, NONE);
  }

  /** Refines to the end, given the first block that the round before {@code firstRound} made. */
  void finish(int firstRound, int firstNewBlock, Budget budget) {
    IntList ranges = new IntList();
    for (int round = firstRound, next = firstNewBlock; next < tree.blockCount; round++) {
      // A splitter may itself be split in this round, but its members stay within its range.
      ranges.clear();
      for (; next < tree.blockCount; next++) {
        ranges.add(blocks.begin[next]);
        ranges.add(blocks.end[next]);
      }
      for (int index = 0; index < ranges.size(); index += 2) {
        gatherEdgesInto(ranges.get(index), ranges.get(index + 1));
        budget.spend(edgeSources.size());
        splitBySources(round);
      }
    }
  }

  private void gatherEdgesInto(int begin, int end) {
    edgeSources.clear();
    previousEdges.clear();
    for (int at = begin; at < end; at++) {
      int state = blocks.members[at];
      for (int edge = predecessors.offsets[state]; edge < predecessors.offsets[state + 1]; edge++) {
        int symbol = predecessors.symbols[edge];
        if (lastEdge[symbol] == NONE) {
          edgeSymbols.add(symbol);
        }
        previousEdges.add(lastEdge[symbol]);
        lastEdge[symbol] = edgeSources.size();
        edgeSources.add(predecessors.sources[edge]);
      }
    }
  }

  private void splitBySources(int round) {
    while (!edgeSymbols.isEmpty()) {
      int symbol = edgeSymbols.removeLast();
      for (int edge = lastEdge[symbol]; edge != NONE; edge = previousEdges.get(edge)) {
        blocks.mark(edgeSources.get(edge));
      }
      lastEdge[symbol] = NONE;
      while (!blocks.touched.isEmpty()) {
        int block = blocks.touched.removeLast();
        int unmarked = blocks.unmarkedCount(block);
        if (block != 0 && unmarked == 0) {
          blocks.unmark(block);
        } else {
          boolean moveMarked = block == 0 || blocks.markedCount(block) <= unmarked;
          blocks.split(block, moveMarked, tree.addBlock(block, round));
        }
      }
    }
  }
}
