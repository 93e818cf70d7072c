package nerode.explain.topics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import nerode.automata.IntList;
import nerode.page.Text;

/** States in blocks. The blocks are numbered in the order of their first members. Immutable. */
final class Partition {
  private final int[] blockOf;
  private final List<int[]> blocks;

  /** Two states share a block if their keys are equal. */
  Partition(int stateCount, IntFunction<?> key) {
    blocks = group(IntStream.range(0, stateCount).toArray(), key);
    blockOf = new int[stateCount];
    for (int block = 0; block < blocks.size(); block++) {
      for (int state : blocks.get(block)) {
        blockOf[state] = block;
      }
    }
  }

  static List<int[]> group(int[] states, IntFunction<?> key) {
    Map<Object, IntList> groups = new LinkedHashMap<>();
    for (int state : states) {
      groups.computeIfAbsent(key.apply(state), unused -> new IntList()).add(state);
    }
    return groups.values().stream().map(IntList::toArray).toList();
  }

  /** Blocks are shown counted from 1. */
  static Text name(int block) {
    return Text.indexed("B", block + 1);
  }

  int size() {
    return blocks.size();
  }

  int blockOf(int state) {
    return blockOf[state];
  }

  List<int[]> blocks() {
    return blocks;
  }

  /** Splits each block by another key. */
  Partition refinedBy(IntFunction<?> key) {
    return new Partition(blockOf.length, state -> List.of(blockOf[state], key.apply(state)));
  }
}
