package nerode.formats.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import nerode.automata.IntList;
import nerode.formats.common.Translation;
import nerode.syntax.TableLayout;

/** Lays out a table in Nerode's notation, and keeps the line that each row comes from. */
final class TableWriter {
  private final List<List<String>> rows = new ArrayList<>();
  private final IntList origins = new IntList();

  TableWriter(List<String> headings, int line) {
    add("", headings, line);
  }

  /**
   * @param state the head's name as it is written
   */
  void addRow(RowHead head, String state, List<String> cells, int line) {
    add(TableLayout.head(state, head.start(), head.accepting()), cells, line);
  }

  /**
   * @param comment of each row under the header, with the space before it
   */
  void writeTo(Translation lines, IntFunction<String> comment) {
    List<String> laidOut = TableLayout.withRule(rows);
    laidOut.subList(0, 2).forEach(line -> lines.add(line, origins.get(0)));
    for (int row = 1; row < rows.size(); row++) {
      lines.add(laidOut.get(row + 1) + comment.apply(row - 1), origins.get(row));
    }
  }

  private void add(String head, List<String> cells, int line) {
    rows.add(Stream.concat(Stream.of(head), cells.stream()).toList());
    origins.add(line);
  }
}
