package nerode.automata;

import java.util.Arrays;

/**
 * A partition of a DFA's states, with its history: each block remembers the block that it left and
 * the round in which it did. Block 0 always holds the implicit trap, so in the end it is the class
 * of the dead states. Later blocks have higher numbers.
 */
final class SplitTree {
  final int[] blockOf;
  final int[] parent;
  final int[] round;
  int blockCount = 1;

  /** The partition of round 0: accepting states apart from the rest. */
  SplitTree(Dfa dfa) {
    blockOf = new int[dfa.stateCount()];
    parent = new int[dfa.stateCount() + 1];
    round = new int[dfa.stateCount() + 1];
    if (!dfa.accepting.isEmpty()) {
      int block = addBlock(0, 0);
      for (int state = dfa.accepting.nextSetBit(0);
          state >= 0;
          state = dfa.accepting.nextSetBit(state + 1)) {
        blockOf[state] = block;
      }
    }
  }

  int addBlock(int from, int inRound) {
    parent[blockCount] = from;
    round[blockCount] = inRound;
    return blockCount++;
  }

  /** How many states are outside the largest block. */
  int countApart() {
    int[] sizes = new int[blockCount];
    for (int block : blockOf) {
      sizes[block]++;
    }
    return blockOf.length - Arrays.stream(sizes).max().orElse(0);
  }
}
