package nerode.automata;

/**
 * A partition in which each block is a range of one array, split by moving marked members up. Ints
 * that are always wanted together lie side by side, since cache misses are most of the cost.
 */
final class Blocks {
  private static final int BEGIN = 0;
  private static final int MARKED_END = 1;
  private static final int END = 2;

  /**
   * In place of a state's index: it is alone in a block other than 0, and will never move again.
   */
  private static final int SETTLED = -1;

  final int[] members;

  /** Two ints to a state: its block, and its index in {@link #members}. */
  private final int[] whereabouts;

  /** Three ints to a block. */
  private final int[] ranges;

  private final IntList touched = new IntList();

  Blocks(int[] blockOf, int blockCount) {
    members = new int[blockOf.length];
    whereabouts = new int[2 * blockOf.length];
    ranges = new int[3 * (blockOf.length + 1)];
    for (int block : blockOf) {
      ranges[3 * block + END]++;
    }
    for (int block = 0, at = 0; block < blockCount; block++) {
      int size = end(block);
      setRange(block, at, at);
      at += size;
    }
    for (int state = 0; state < blockOf.length; state++) {
      whereabouts[2 * state] = blockOf[state];
      put(state, ranges[3 * blockOf[state] + END]++);
    }
    for (int block = 1; block < blockCount; block++) {
      settleIfAlone(block);
    }
  }

  int blockOf(int state) {
    return whereabouts[2 * state];
  }

  /** 1 if the state can never be split off again, and otherwise 0: a number, to save a branch. */
  int settled(int state) {
    return whereabouts[2 * state + 1] >>> 31;
  }

  int begin(int block) {
    return ranges[3 * block + BEGIN];
  }

  int end(int block) {
    return ranges[3 * block + END];
  }

  /** The state must not be marked already. */
  void mark(int state) {
    if (settled(state) == 0) {
      int block = blockOf(state);
      int free = ranges[3 * block + MARKED_END]++;
      if (free == begin(block)) {
        touched.add(block);
      }
      moveTo(state, free);
    }
  }

  /** Whether some block has marked members and has not been taken by {@link #nextTouched}. */
  boolean hasTouched() {
    return !touched.isEmpty();
  }

  int nextTouched() {
    return touched.removeLast();
  }

  int markedCount(int block) {
    return ranges[3 * block + MARKED_END] - begin(block);
  }

  int unmarkedCount(int block) {
    return end(block) - ranges[3 * block + MARKED_END];
  }

  void unmark(int block) {
    ranges[3 * block + MARKED_END] = begin(block);
  }

  /** Moves the marked members, or else the unmarked ones, to a new block, and clears the marks. */
  void split(int block, boolean moveMarked, int newBlock) {
    int begin = begin(block);
    int cut = ranges[3 * block + MARKED_END];
    int end = end(block);
    setRange(moveMarked ? newBlock : block, begin, cut);
    setRange(moveMarked ? block : newBlock, cut, end);
    for (int at = begin(newBlock), last = end(newBlock); at < last; at++) {
      whereabouts[2 * members[at]] = newBlock;
    }
    settleIfAlone(block);
    settleIfAlone(newBlock);
  }

  /** Moves one state that is not settled to a new block. Nothing may be marked. */
  void isolate(int state, int newBlock) {
    int block = blockOf(state);
    int begin = begin(block);
    moveTo(state, begin);
    setRange(block, begin + 1, end(block));
    setRange(newBlock, begin, begin + 1);
    whereabouts[2 * state] = newBlock;
    whereabouts[2 * state + 1] = SETTLED;
    settleIfAlone(block);
  }

  private void settleIfAlone(int block) {
    if (block != 0 && end(block) - begin(block) == 1) {
      whereabouts[2 * members[begin(block)] + 1] = SETTLED;
    }
  }

  private void moveTo(int state, int to) {
    int from = whereabouts[2 * state + 1];
    if (from != to) {
      put(members[to], from);
      put(state, to);
    }
  }

  private void put(int state, int at) {
    members[at] = state;
    whereabouts[2 * state + 1] = at;
  }

  private void setRange(int block, int begin, int end) {
    ranges[3 * block + BEGIN] = begin;
    ranges[3 * block + MARKED_END] = begin;
    ranges[3 * block + END] = end;
  }
}
