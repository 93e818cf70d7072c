package nerode.formats;

import nerode.automata.LimitExceeded;

/** The limit on nested elements, lists and subgraphs, which makes recursion over them safe. */
final class Nesting {
  private static final int DEEPEST = 100;

  private Nesting() {}

  static void check(int depth) {
    if (depth > DEEPEST) {
      throw new LimitExceeded(DEEPEST, "levels of nesting");
    }
  }
}
