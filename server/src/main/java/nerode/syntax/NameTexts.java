package nerode.syntax;

import static java.util.Objects.requireNonNull;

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
    return codes[id] != NumberedNames.NONE ? numbered.text(codes[id]) : requireNonNull(texts[id]);
  }

  /** The name as it stands at a column, without quotes. */
  Name bare(int id, int column) {
    if (codes[id] != NumberedNames.NONE) {
      // It ends in digits, and so is no keyword.
      return new Name(this, id, Name.Spelled.BARE, column, column + numbered.length(codes[id]));
    }
    String text = get(id);
    return new Name(this, id, Name.Spelled.ofBare(text), column, column + text.length());
  }
}
