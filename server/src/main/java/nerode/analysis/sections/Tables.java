package nerode.analysis.sections;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import nerode.syntax.Label;
import nerode.syntax.MachineKind;
import nerode.syntax.Name;
import nerode.syntax.Output;
import nerode.syntax.ParsedFile;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Gives each row of an automaton's tables its role: a header, or a row under one. */
public final class Tables {
  private final ParsedFile file;
  private final MachineKind kind;
  private final List<Table> all = new ArrayList<>();

  private @Nullable Table open;

  /** One table. Its header may be a broken line, and then its cells mean nothing yet. */
  public static final class Table {
    private final int headerLine;
    private int lastLine;
    private int[] symbolIds = new int[0];

    private Table(int headerLine) {
      this.headerLine = headerLine;
    }

    public int headerLine() {
      return headerLine;
    }

    /** The line of its last row. */
    public int lastLine() {
      return lastLine;
    }

    /** The ids of the names that head its columns. Empty unless each has exactly one symbol. */
    int[] symbolIds() {
      return symbolIds;
    }
  }

  Tables(ParsedFile file, MachineKind kind) {
    this.kind = kind;
    this.file = file;
  }

  /** Whether a row is a header even straight after another table. */
  private boolean alwaysStartsTable(int line) {
    if (file.statement(line) instanceof Row row && row.head().isEmpty()) {
      return true;
    } else if (line + 1 == file.lineCount()
        || !(file.statement(line + 1) instanceof Statement.Rule)) {
      return false;
    }
    // A rule with no row of states under it is a bottom border.
    int next = line + 2;
    while (next < file.lineCount()
        && file.statement(next).continuesTable()
        && !isRow(file.statement(next))) {
      next++;
    }
    return next < file.lineCount()
        && isRow(file.statement(next))
        && !(file.statement(next) instanceof Row row && row.head().isEmpty());
  }

  private static boolean isRow(Statement statement) {
    return statement instanceof Row
        || (statement instanceof Statement.Broken broken && broken.isRow());
  }

  void close() {
    open = null;
  }

  void add(int line, Statement statement) {
    boolean isRow = isRow(statement);
    if (isRow && (open == null || alwaysStartsTable(line))) {
      open = new Table(line);
      if (columns(open).stream().allMatch(Tables::isOneSymbol)) {
        open.symbolIds =
            columns(open).stream().mapToInt(cell -> ((Name) cell.items().get(0)).id()).toArray();
      }
      all.add(open);
    }
    if (open != null && (isRow || statement instanceof Statement.Rule)) {
      open.lastLine = line;
    } else if (open != null && !statement.continuesTable()) {
      open = null;
    }
  }

  private static boolean isOneSymbol(Row.Cell cell) {
    return cell.items().size() == 1 && cell.items().get(0) instanceof Name name && name.isSymbol();
  }

  /** Whether the statement that was just added is a row with at most one transition in a cell. */
  boolean isPlainRow(Statement statement) {
    return open != null
        && open.symbolIds.length > 0
        && statement instanceof Row row
        && row.plainCells() != null;
  }

  public List<Table> all() {
    return all;
  }

  /** The table that a line lies in. */
  public @Nullable Table at(int line) {
    int low = 0;
    int high = all.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).headerLine <= line) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low > 0 && line <= all.get(low - 1).lastLine ? all.get(low - 1) : null;
  }

  public boolean isHeader(int line) {
    Table table = at(line);
    return table != null && table.headerLine == line;
  }

  /** The cells of a table's header that list symbols; none if that line is broken. */
  public List<Row.Cell> columns(Table table) {
    List<Row.Cell> all =
        file.statement(table.headerLine) instanceof Row header ? header.cells() : List.of();
    return hasOutputColumn(table) ? all.subList(0, all.size() - 1) : all;
  }

  /** Whether it is a Moore machine's, and its last column is headed {@code output}. */
  public boolean hasOutputColumn(Table table) {
    return kind == MachineKind.MOORE
        && file.statement(table.headerLine) instanceof Row header
        && endsInOutputs(header);
  }

  /** Whether a Moore machine would have its outputs in this header's last column. */
  public static boolean endsInOutputs(Row header) {
    List<Label> last =
        header.cells().isEmpty()
            ? List.of()
            : header.cells().get(header.cells().size() - 1).items();
    return last.size() == 1
        && last.get(0) instanceof Name name
        && name.spelled() != Name.Spelled.QUOTED
        && (name.text().equalsIgnoreCase("output") || name.text().equals("λ"));
  }

  /**
   * A row's cell in the column of outputs, if it has one. The header's is that column's heading.
   */
  public Row.@Nullable Cell outputCell(int line) {
    Table table = at(line);
    if (table == null || !hasOutputColumn(table) || !(file.statement(line) instanceof Row row)) {
      return null;
    }
    int column = columns(table).size();
    return column < row.cells().size() ? row.cells().get(column) : null;
  }

  /**
   * A row's cells of symbols or of targets. In a Mealy machine, {@code q, x} is a target and an
   * output.
   */
  public List<Row.Cell> cells(int line) {
    List<Row.Cell> all = ((Row) file.statement(line)).cells();
    if (kind == MachineKind.MEALY && !isHeader(line)) {
      return all.stream().map(Tables::withOutputAfterComma).toList();
    }
    Row.Cell output = kind == MachineKind.MOORE ? outputCell(line) : null;
    return output == null ? all : all.stream().filter(cell -> !cell.equals(output)).toList();
  }

  /** A row with just its {@link #cells}. */
  public Row row(int line) {
    Row row = (Row) file.statement(line);
    return kind.hasOutputs() ? new Row(row.head(), cells(line)) : row;
  }

  private static Row.Cell withOutputAfterComma(Row.Cell cell) {
    List<Label> items = cell.items();
    return cell.output() == null
            && items.size() == 2
            && items.get(0).start() == cell.start()
            && items.get(1) instanceof Name output
        ? new Row.Cell(
            items.subList(0, 1),
            Output.of(output, items.get(0).end(), cell.end()),
            cell.start(),
            cell.end())
        : cell;
  }

  void forEachMove(int line, Row row, Consumer<Move> visitor) {
    Table table = requireNonNull(at(line));
    Name source = row.head().name();
    if (table.headerLine == line || source == null) {
      return;
    }
    List<Row.Cell> columns = columns(table);
    List<Row.Cell> cells = cells(line);
    for (int index = 0; index < Math.max(columns.size(), cells.size()); index++) {
      List<Label> labels = index < columns.size() ? columns.get(index).items() : List.of();
      Row.Cell cell =
          index < cells.size()
              ? cells.get(index)
              : new Row.Cell(List.of(), Move.UNWRITTEN, Move.UNWRITTEN);
      visitor.accept(
          new Move(
              line,
              source,
              table.headerLine,
              labels,
              Name.among(cell.items()),
              cell,
              cell.output()));
    }
  }
}
