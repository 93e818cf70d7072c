package nerode.automata;

/** Strings that share their prefixes: each node is its parent's string and one more symbol. */
final class WordTree {
  /** The empty string. */
  static final int ROOT = 0;

  private final IntList parents = new IntList();
  private final IntList symbols = new IntList();

  WordTree() {
    add(ROOT, Transitions.EPSILON);
  }

  int size() {
    return parents.size();
  }

  void add(int parent, int symbol) {
    parents.add(parent);
    symbols.add(symbol);
  }

  int[] word(int node) {
    IntList backwards = new IntList();
    for (int at = node; at != ROOT; at = parents.get(at)) {
      backwards.add(symbols.get(at));
    }
    return backwards.toReversedArray();
  }
}
