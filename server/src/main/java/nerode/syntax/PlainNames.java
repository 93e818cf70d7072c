package nerode.syntax;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** A list of bare names as numbers, for a declaration that may have a million. */
final class PlainNames extends AbstractList<Name> implements RandomAccess {
  private final int[] idsAndColumns;
  private final NameTexts texts;

  PlainNames(int[] idsAndColumns, NameTexts texts) {
    this.idsAndColumns = idsAndColumns;
    this.texts = texts;
  }

  @Override
  public Name get(int index) {
    return texts.bare(idsAndColumns[2 * index], idsAndColumns[2 * index + 1]);
  }

  @Override
  public int size() {
    return idsAndColumns.length / 2;
  }

  @SuppressWarnings("unchecked") // Nothing can be put into it.
  List<Label> asLabels() {
    return (List<Label>) (List<? extends Label>) this;
  }
}
