package nerode.formats.tables;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The cells of one row of a table, in any syntax, with the line that it starts on. */
public record GridRow(List<String> cells, int line) {
  /** The first column, from a given one on, whose cell matches; or -1. */
  int indexOf(Predicate<String> wanted, int from) {
    return IntStream.range(from, cells.size())
        .filter(column -> wanted.test(cell(column)))
        .findFirst()
        .orElse(-1);
  }

  GridRow map(UnaryOperator<String> change) {
    return new GridRow(cells.stream().map(change).toList(), line);
  }

  /** Empty past the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
