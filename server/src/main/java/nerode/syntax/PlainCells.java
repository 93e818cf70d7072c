package nerode.syntax;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The cells of a row as numbers, where each is a bare name or a dash. */
final class PlainCells extends AbstractList<Row.Cell> implements RandomAccess {
  /** In the place of a name's id. */
  static final int DASH = -1;

  private final int[] idsAndColumns;
  private final NameTexts texts;

  PlainCells(int[] idsAndColumns, NameTexts texts) {
    this.idsAndColumns = idsAndColumns;
    this.texts = texts;
  }

  @Override
  public Row.Cell get(int index) {
    int id = idsAndColumns[2 * index];
    int column = idsAndColumns[2 * index + 1];
    if (id == DASH) {
      return new Row.Cell(List.of(), column, column + 1);
    }
    Name name = texts.bare(id, column);
    return new Row.Cell(List.of(name), column, name.end());
  }

  @Override
  public int size() {
    return idsAndColumns.length / 2;
  }
}
