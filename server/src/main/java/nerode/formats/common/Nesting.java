package nerode.formats.common;

import nerode.automata.LimitExceeded;
import nerode.automata.Limits;

/** The limit on nested elements, lists and subgraphs, which makes recursion over them safe. */
public final class Nesting {

  private Nesting() {}

  public static void check(int depth) {
    if (depth > Limits.NESTED_ELEMENTS) {
      throw new LimitExceeded(Limits.NESTED_ELEMENTS, "levels of nesting");
    }
  }
}
