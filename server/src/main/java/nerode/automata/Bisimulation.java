package nerode.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Strong bisimilarity on an NFA: two states agree on accepting, and each matches the other's moves
 * with moves to bisimilar states. An ε-move counts as a move on a symbol of its own.
 *
 * <p>Signature refinement that looks again only at the predecessors of states that moved, and never
 * moves a block's largest part. Weak spot: a state's whole row is read each time it is looked at.
 */
public final class Bisimulation {
  private final Transitions graph;
  private final Budget budget;
  private final int[] blockOf;
  private final Blocks blocks;
  private int blockCount = 2;

  private Bisimulation(Nfa nfa, Budget budget) {
    this.budget = budget;
    graph = nfa.transitions();
    blockOf = new int[nfa.stateCount()];
    Arrays.setAll(blockOf, state -> nfa.isAccepting(state) ? 1 : 0);
    blocks = new Blocks(blockOf, Math.min(blockCount, blockOf.length + 1));
  }

  /** For each state a number, at most the number of states, that just the bisimilar ones share. */
  public static int[] classes(Nfa nfa, Budget budget) {
    Bisimulation refinement = new Bisimulation(nfa, budget);
    Predecessors predecessors = new Predecessors(nfa.transitions());
    Blocks blocks = refinement.blocks;
    IntStream.range(0, nfa.stateCount()).forEach(blocks::mark);
    while (!blocks.touched.isEmpty()) {
      int firstNewBlock = refinement.blockCount;
      refinement.splitTouchedBlocks();
      IntList moved = new IntList();
      for (int block = firstNewBlock; block < refinement.blockCount; block++) {
        for (int at = blocks.begin[block]; at < blocks.end[block]; at++) {
          moved.add(blocks.members[at]);
        }
      }
      for (int state : moved.toArray()) {
        for (int edge = predecessors.offsets[state];
            edge < predecessors.offsets[state + 1];
            edge++) {
          blocks.mark(predecessors.sources[edge]);
        }
      }
    }
    return refinement.blockOf;
  }

  /** Whether each start state of either automaton is bisimilar to one of the other's. */
  public static boolean areBisimilar(Nfa left, Nfa right, Budget budget) {
    int offset = left.stateCount();
    NfaBuilder both = new NfaBuilder(left.symbolCount(), budget);
    both.addStates(offset + right.stateCount());
    left.transitions().forEach(both::addEdge);
    right
        .transitions()
        .forEach(
            (source, symbol, target) -> both.addEdge(offset + source, symbol, offset + target));
    BitSet accepting = left.accepting();
    right.accepting.stream().forEach(state -> accepting.set(offset + state));
    int[] classes = classes(both.build(new int[0], accepting), budget);
    return Arrays.equals(
        Arrays.stream(left.starts()).map(state -> classes[state]).sorted().distinct().toArray(),
        Arrays.stream(right.starts())
            .map(state -> classes[offset + state])
            .sorted()
            .distinct()
            .toArray());
  }

  private void splitTouchedBlocks() {
    // A marked state has an edge into a new block and an unmarked one has none, so they differ.
    TupleTable signatures = new TupleTable();
    List<IntList> groups = new ArrayList<>();
    while (!blocks.touched.isEmpty()) {
      int block = blocks.touched.removeLast();
      for (int index = 0; index < blocks.markedCount(block); index++) {
        int state = blocks.members[blocks.begin[block] + index];
        int[] signature = signature(state);
        int group = signatures.intern(signature, signature.length);
        if (group == groups.size()) {
          groups.add(new IntList(2));
        }
        groups.get(group).add(state);
      }
      blocks.unmark(block);
    }
    for (IntList group : groups) {
      for (int index = 0; index < group.size(); index++) {
        blocks.mark(group.get(index));
      }
      int block = blocks.touched.removeLast();
      if (blocks.unmarkedCount(block) == 0) {
        blocks.unmark(block);
      } else {
        blocks.split(block, group.size() <= blocks.unmarkedCount(block), blockCount++);
      }
    }
  }

  /** The state's block, then its distinct pairs of symbol and target block. */
  private int[] signature(int state) {
    long[] moves = new long[graph.end(state) - graph.first(state)];
    budget.spend(moves.length + 1L);
    for (int index = 0, edge = graph.first(state); index < moves.length; index++, edge++) {
      moves[index] = ((long) graph.symbol(edge) << 32) | blockOf[graph.target(edge)];
    }
    Arrays.sort(moves);
    IntList signature = new IntList(2 * moves.length + 1);
    signature.add(blockOf[state]);
    for (int index = 0; index < moves.length; index++) {
      if (index == 0 || moves[index] != moves[index - 1]) {
        signature.add((int) (moves[index] >> 32));
        signature.add((int) moves[index]);
      }
    }
    return signature.toArray();
  }
}
