package nerode.formats.tables;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Limits;

/** The header and the body of a table. */
record Grid(GridRow header, List<GridRow> body, int width) {

  /** With one of some rows as its header. A heading that spans two leaves the lower cell empty. */
  static Grid under(List<GridRow> rows, int index) {
    GridRow own = rows.get(index);
    GridRow above = rows.get(Math.max(0, index - 1));
    boolean isTitle = above.cells().stream().filter(cell -> !cell.isEmpty()).count() < 2;
    int width = isTitle ? own.cells().size() : Math.max(own.cells().size(), above.cells().size());
    List<String> headings =
        IntStream.range(0, width)
            .mapToObj(column -> (own.cell(column).isEmpty() && !isTitle ? above : own).cell(column))
            .toList();
    List<GridRow> body = rows.subList(index + 1, rows.size());
    int widest = body.stream().mapToInt(row -> row.cells().size()).reduce(width, Math::max);
    Limits.checkCells((long) widest * body.size());
    return new Grid(new GridRow(headings, own.line()), body, widest);
  }

  /** With the columns of some rows as its rows. */
  static Grid turned(List<GridRow> rows) {
    List<GridRow> columns =
        IntStream.range(0, Math.max(2, rows.get(0).cells().size()))
            .mapToObj(
                column ->
                    new GridRow(
                        rows.stream().map(row -> row.cell(column)).toList(), rows.get(0).line()))
            .toList();
    return under(columns, 0);
  }

  /** The cells of a column, without its heading. */
  List<String> cells(int column) {
    return body.stream().map(row -> row.cell(column)).toList();
  }

  /** The cells of the body that stand to the right of a column. */
  Stream<String> cellsAfter(int column) {
    return body.stream().flatMap(row -> row.cells().stream().skip(column + 1L));
  }
}
