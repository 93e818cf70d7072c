package nerode.formats.common;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import nerode.syntax.Quoting;

/** Lists symbols on an arrow, with each run of four or more characters as a range. */
public final class SymbolRuns {
  private static final int SHORTEST_RANGE = 4;

  private SymbolRuns() {}

  public static String join(
      List<String> symbols, UnaryOperator<String> show, String comma, String dots) {
    StringJoiner list = new StringJoiner(comma);
    for (int from = 0, to; from < symbols.size(); from = to) {
      to = Quoting.endOfRun(symbols, from);
      to = to - from < SHORTEST_RANGE ? from + 1 : to;
      list.add(
          show.apply(symbols.get(from))
              + (to - from > 1 ? dots + show.apply(symbols.get(to - 1)) : ""));
    }
    return list.toString();
  }
}
