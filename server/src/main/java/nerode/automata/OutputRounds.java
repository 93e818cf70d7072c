package nerode.automata;

import java.util.BitSet;

/**
 * The two rounds of refinement in which outputs take part. A state's output is seen with the empty
 * string, and an edge's with a string of one symbol. Later rounds need not look at them. O(n + m).
 */
final class OutputRounds {
  private OutputRounds() {}

  /** Completes round 0. */
  static void splitByStates(Dfa dfa, SplitTree tree) {
    regroup(
        tree,
        0,
        (state, signature) -> {
          if (dfa.outputs().ofState(state) != Outputs.SILENT) {
            signature.add(dfa.outputs().ofState(state));
          }
        });
  }

  /** Makes round 1. A silent edge into the trap's block is as good as missing. */
  static void splitByEdges(Dfa dfa, SplitTree tree) {
    regroup(
        tree,
        1,
        (state, signature) -> {
          for (int edge = dfa.first(state); edge < dfa.end(state); edge++) {
            int block = tree.blockOf[dfa.target(edge)];
            int output = dfa.outputs().ofEdge(edge);
            if (block != 0 || output != Outputs.SILENT) {
              signature.add(dfa.symbol(edge));
              signature.add(output);
              signature.add(block);
            }
          }
        });
  }

  private interface Signature {
    /** Adds nothing for a state that is like the trap. */
    void write(int state, IntList signature);
  }

  /** One group of each block keeps its number; in block 0 that is the trap's own. */
  private static void regroup(SplitTree tree, int round, Signature signatures) {
    TupleTable groups = new TupleTable();
    IntList blockOfGroup = new IntList();
    BitSet kept = new BitSet();
    IntList signature = new IntList();
    int[] blocks = new int[tree.blockOf.length];
    for (int state = 0; state < blocks.length; state++) {
      int block = tree.blockOf[state];
      signature.clear();
      signature.add(block);
      signatures.write(state, signature);
      int group = signature.internIn(groups);
      if (group == blockOfGroup.size()) {
        boolean keepsNumber = block == 0 ? signature.size() == 1 : !kept.get(block);
        kept.set(block);
        blockOfGroup.add(keepsNumber ? block : tree.addBlock(block, round));
      }
      blocks[state] = blockOfGroup.get(group);
    }
    System.arraycopy(blocks, 0, tree.blockOf, 0, blocks.length);
  }
}
