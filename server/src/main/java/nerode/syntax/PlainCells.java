package nerode.syntax;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The cells of a row as numbers, where each is a bare name or a dash. */
public final class PlainCells extends AbstractList<Row.Cell> implements RandomAccess {
  /** In the place of a name's id. */
  public static final int DASH = -1;

  private final int[] idsAndColumns;
  private final NameTexts texts;

  PlainCells(int[] idsAndColumns, NameTexts texts) {
    this.idsAndColumns = idsAndColumns;
    this.texts = texts;
  }

  public int id(int index) {
    return idsAndColumns[2 * index];
  }

  /** Requires a cell that is no dash. */
  public Name name(int index) {
    return texts.bare(id(index), idsAndColumns[2 * index + 1]);
  }

  @Override
  public Row.Cell get(int index) {
    int column = idsAndColumns[2 * index + 1];
    if (id(index) == DASH) {
      return new Row.Cell(List.of(), column, column + 1);
    }
    Name name = name(index);
    return new Row.Cell(List.of(name), column, name.end());
  }

  @Override
  public int size() {
    return idsAndColumns.length / 2;
  }
}
