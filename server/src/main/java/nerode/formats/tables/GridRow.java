package nerode.formats.tables;

import java.util.List;

/** The cells of one row of a table, in any syntax, with the line that it starts on. */
public record GridRow(List<String> cells, int line) {
  /** Empty past the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
