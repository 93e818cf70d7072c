package nerode.analysis.sections;

import static java.util.Objects.requireNonNull;

import nerode.syntax.Name;
import nerode.syntax.ParsedFile;
import nerode.syntax.PlainCells;
import nerode.syntax.PlainLines;
import nerode.syntax.Row;
import org.jspecify.annotations.Nullable;

/**
 * The moves of a plain line or a plain row, as the ids of their names. What goes over a whole
 * automaton reads them here, one line after another, and spares the making of a {@link Move}.
 */
public final class PlainMoves {
  private final ParsedFile file;
  private final PlainLines plain;
  private final Tables tables;
  private int line;
  private int source;

  /** Null on a line that is no row. */
  private @Nullable PlainCells cells;

  private int[] columnSymbols = new int[0];

  public PlainMoves(Section section) {
    file = section.file();
    plain = file.plain();
    tables = section.tables();
  }

  /**
   * Goes to a line. Returns false unless each of its moves has one symbol and one target or none.
   */
  public boolean open(int wanted) {
    line = wanted;
    cells = null;
    if (plain.has(line)) {
      source = plain.source(line);
      return true;
    }
    return file.statement(line) instanceof Row row && open(row);
  }

  private boolean open(Row row) {
    Tables.Table table = requireNonNull(tables.at(line));
    cells = row.plainCells();
    columnSymbols = table.symbolIds();
    if (cells == null || cells.isEmpty() || line == table.headerLine()) {
      return false;
    }
    source = requireNonNull(row.head().name()).id();
    return cells.size() == columnSymbols.length;
  }

  public boolean areCells() {
    return cells != null;
  }

  public int count() {
    return cells != null ? columnSymbols.length : 1;
  }

  public int source() {
    return source;
  }

  public int symbol(int move) {
    return cells != null ? columnSymbols[move] : plain.symbol(line);
  }

  /** {@link PlainCells#DASH} where there is none. */
  public int target(int move) {
    return cells != null ? cells.id(move) : plain.target(line);
  }

  public Name targetName(int move) {
    return cells != null ? cells.name(move) : file.plainTarget(line);
  }
}
