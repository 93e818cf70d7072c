package nerode.automata;

/** A partition in which each block is a range of one array, split by moving marked members up. */
final class Blocks {
  final int[] members;
  final int[] begin;
  final int[] end;
  private final int[] blockOf;
  private final int[] place;
  private final int[] markedEnd;

  /** The blocks that have marked members. */
  final IntList touched = new IntList();

  /** Keeps {@code blockOf} up to date from here on. */
  Blocks(int[] blockOf, int blockCount) {
    this.blockOf = blockOf;
    members = new int[blockOf.length];
    place = new int[blockOf.length];
    begin = new int[blockOf.length + 1];
    end = new int[blockOf.length + 1];
    for (int block : blockOf) {
      end[block]++;
    }
    for (int block = 0, at = 0; block < blockCount; block++) {
      begin[block] = at;
      at += end[block];
      end[block] = begin[block];
    }
    for (int state = 0; state < blockOf.length; state++) {
      place[state] = end[blockOf[state]]++;
      members[place[state]] = state;
    }
    markedEnd = begin.clone();
  }

  void mark(int state) {
    int block = blockOf[state];
    int free = markedEnd[block];
    int at = place[state];
    if (at < free) {
      return;
    }
    if (free == begin[block]) {
      touched.add(block);
    }
    members[at] = members[free];
    place[members[at]] = at;
    members[free] = state;
    place[state] = free;
    markedEnd[block] = free + 1;
  }

  int begin(int block) {
    return begin[block];
  }

  int end(int block) {
    return end[block];
  }

  int markedCount(int block) {
    return markedEnd[block] - begin[block];
  }

  int unmarkedCount(int block) {
    return end[block] - markedEnd[block];
  }

  void unmark(int block) {
    markedEnd[block] = begin[block];
  }

  /** Moves the marked members, or else the unmarked ones, to a new block, and clears the marks. */
  void split(int block, boolean moveMarked, int newBlock) {
    int cut = markedEnd[block];
    begin[newBlock] = moveMarked ? begin[block] : cut;
    end[newBlock] = moveMarked ? cut : end[block];
    if (moveMarked) {
      begin[block] = cut;
    } else {
      end[block] = cut;
    }
    unmark(block);
    unmark(newBlock);
    for (int at = begin[newBlock]; at < end[newBlock]; at++) {
      blockOf[members[at]] = newBlock;
    }
  }
}
