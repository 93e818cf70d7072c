package nerode.model;

import java.util.ArrayList;
import java.util.List;
import nerode.syntax.Quoting;
import nerode.syntax.StringLiteral;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * The reading and writing of a run's outputs, as in {@code gives "unlock lock"} or {@code gives
 * "0110"}. Spaces may always part them, so a string keeps its meaning when outputs come and go.
 */
public final class OutputStrings {
  private OutputStrings() {}

  /** A word that is no output, but is made of outputs of one character, is read as those. */
  public static List<String> read(StringLiteral string, Alphabet outputs) {
    return string.text() == null ? string.split(false) : read(string.text(), outputs);
  }

  private static List<String> read(String text, Alphabet outputs) {
    List<String> read = new ArrayList<>();
    for (String word : StringLiteral.split(text, false)) {
      List<String> characters = StringLiteral.split(word, true);
      boolean isRun = outputs.indexOf(word) < 0 && outputs.symbols().containsAll(characters);
      read.addAll(isRun ? characters : List.of(word));
    }
    return read;
  }

  public static String write(List<String> given, Alphabet outputs) {
    String joined = String.join(outputs.isByCharacter() ? "" : " ", given);
    if (given.isEmpty()) {
      return "ε";
    }
    return read(Quoting.normalized(joined), outputs).equals(given)
        ? Quoting.quoted(joined)
        : StringLiteral.writeAsList(given);
  }

  /** For a message, in which a very long one is cut short. */
  public static String show(List<String> given, Alphabet outputs) {
    return given.isEmpty() ? "no output" : Prose.shorten(write(given, outputs), 400);
  }

  /** One output, for a message. */
  public static String show(@Nullable String output) {
    return output == null ? "no output" : Quoting.symbol(output);
  }
}
