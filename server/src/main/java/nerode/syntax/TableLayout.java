package nerode.syntax;

import java.util.ArrayList;
import java.util.List;
import nerode.automata.IntList;
import nerode.text.Columns;

/** Lines up the cells of a table: the first column to the right, the others to the left. */
public final class TableLayout {
  /** One very long cell does not widen a whole column. */
  private static final int WIDEST = 60;

  private final IntList widths = new IntList();

  /** The first row is the header, and gets a rule under it. */
  public static List<String> withRule(List<List<String>> rows) {
    TableLayout layout = new TableLayout();
    rows.forEach(layout::measure);
    List<String> lines = new ArrayList<>(rows.stream().map(layout::row).toList());
    lines.add(1, layout.rule(List.of()));
    return lines;
  }

  /** A layout with the column widths of an existing row. */
  public static TableLayout like(String row) {
    TableLayout layout = new TableLayout();
    List<Lexeme> bars = Lexeme.of(row).stream().filter(lexeme -> lexeme.is("|")).toList();
    for (int index = 1; index < bars.size(); index++) {
      layout.widths.add(
          Math.max(
              1,
              Columns.width(row.substring(bars.get(index - 1).end(), bars.get(index).start()))
                  - 2));
    }
    return layout;
  }

  /** A row's first cell. */
  public static String head(String name, boolean isStart, boolean isAccepting) {
    return (isStart ? "-> " : "") + (isAccepting ? "* " : "") + name;
  }

  public void measure(List<String> cells) {
    for (int column = 0; column < cells.size(); column++) {
      if (column == widths.size()) {
        widths.add(1);
      }
      int width = Columns.width(cells.get(column));
      if (width <= WIDEST && width > widths.get(column)) {
        widths.set(column, width);
      }
    }
  }

  public String row(List<String> cells) {
    StringBuilder line = new StringBuilder("|");
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      line.append(' ')
          .append(
              column == 0
                  ? Columns.padStart(cell, widths.get(0))
                  : Columns.padEnd(cell, widths.get(column)))
          .append(" |");
    }
    return line.toString();
  }

  /** A rule as wide as the columns, with the alignment colons of the given cells. */
  public String rule(List<String> cells) {
    StringBuilder line = new StringBuilder("|");
    for (int column = 0; column < Math.max(1, widths.size()); column++) {
      String cell = column < cells.size() ? cells.get(column) : "";
      line.append(cell.startsWith(":") ? ':' : '-')
          .append("-".repeat(widths.isEmpty() ? 1 : widths.get(column)))
          .append(cell.endsWith(":") ? ':' : '-')
          .append('|');
    }
    return line.toString();
  }
}
