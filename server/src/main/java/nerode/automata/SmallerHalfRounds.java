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
  private final SplitTree tree;
  private final IncomingEdges incoming;
  private final Blocks blocks;

  SmallerHalfRounds(Dfa dfa, SplitTree tree) {
    this.tree = tree;
    incoming = new IncomingEdges(dfa.transitions(), dfa.symbolCount());
    blocks = new Blocks(tree.blockOf, tree.blockCount);
  }

  /** Refines to the end, given the first block that the round before {@code firstRound} made. */
  void finish(int firstRound, int firstNewBlock, Budget budget) {
    IntList ranges = new IntList();
    for (int round = firstRound, next = firstNewBlock; next < tree.blockCount; round++) {
      if (next + 1 == tree.blockCount) {
        splitBy(blocks.begin(next), blocks.end(next++), round, budget);
        continue;
      }
      // A splitter may itself be split in this round, but its members stay within its range.
      ranges.clear();
      for (; next < tree.blockCount; next++) {
        ranges.add(blocks.begin(next));
        ranges.add(blocks.end(next));
      }
      for (int index = 0; index < ranges.size(); index += 2) {
        splitBy(ranges.get(index), ranges.get(index + 1), round, budget);
      }
    }
    Arrays.setAll(tree.blockOf, blocks::blockOf);
  }

  private void splitBy(int begin, int end, int round, Budget budget) {
    budget.spend(incoming.gather(blocks, begin, end));
    splitBySources(0, incoming.runEnd(0), round);
    for (int run = 1; run < incoming.runCount(); run++) {
      splitBySources(incoming.runBegin(run), incoming.runEnd(run), round);
    }
  }

  private void splitBySources(int begin, int end, int round) {
    if (end - begin == 1) {
      // One source, as all along a chain or a word of a dictionary, needs no marking.
      int source = incoming.source(begin);
      if (blocks.settled(source) == 0) {
        blocks.isolate(source, tree.addBlock(blocks.blockOf(source), round));
      }
      return;
    }
    for (int at = begin; at < end; at++) {
      blocks.mark(incoming.source(at));
    }
    while (blocks.hasTouched()) {
      int block = blocks.nextTouched();
      int unmarked = blocks.unmarkedCount(block);
      if (block != 0 && unmarked == 0) {
        blocks.unmark(block);
      } else {
        blocks.split(
            block,
            block == 0 || blocks.markedCount(block) <= unmarked,
            tree.addBlock(block, round));
      }
    }
  }
}
