package nerode.syntax;

import org.jspecify.annotations.Nullable;

/**
 * The texts of a file's names, by their ids. Later names may go to other arrays, and those that are
 * here never change.
 *
 * @param texts null for a numbered name, whose text is made when it is asked for
 * @param codes what {@link NumberedNames} makes such a text of
 */
record NameTexts(@Nullable String[] texts, int[] codes, NumberedNames numbered) {
  String get(int id) {
    String text = texts[id];
    return text != null ? text : numbered.text(codes[id]);
  }

  /** The name as it stands at a column, without quotes. */
  Name bare(int id, int column) {
    String text = texts[id];
    // A numbered name ends in digits, and so is no keyword.
    return text == null
        ? new Name(this, id, Name.Spelled.BARE, column, column + numbered.length(codes[id]))
        : new Name(this, id, Name.Spelled.ofBare(text), column, column + text.length());
  }
}
