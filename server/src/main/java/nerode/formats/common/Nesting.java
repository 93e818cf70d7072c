package nerode.formats.common;

import nerode.automata.LimitExceeded;

/** The limit on nested elements, lists and subgraphs, which makes recursion over them safe. */
public final class Nesting {
  private static final int DEEPEST = 100;

  private Nesting() {}

  public static void check(int depth) {
    if (depth > DEEPEST) {
      throw new LimitExceeded(DEEPEST, "levels of nesting");
    }
  }
}
