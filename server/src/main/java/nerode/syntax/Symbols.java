package nerode.syntax;

import java.util.List;
import java.util.StringJoiner;
import nerode.automata.Limits;
import nerode.syntax.Problem.Correction;
import org.jspecify.annotations.Nullable;

/** The rules for what may stand where a symbol does. */
public final class Symbols {
  private Symbols() {}

  public static boolean isCharacter(String symbol) {
    return !symbol.isEmpty() && Character.charCount(symbol.codePointAt(0)) == symbol.length();
  }

  /** The symbols that a label names; none for a keyword. */
  public static List<String> of(Label label) {
    if (label instanceof Name name) {
      return name.isSymbol() ? List.of(name.text()) : List.of();
    }
    return ((Range) label).symbols();
  }

  /** Whether a label names a symbol, by itself or within a range. */
  public static boolean covers(Label label, String symbol) {
    if (label instanceof Name name) {
      return name.isSymbol() && name.text().equals(symbol);
    }
    return problem(label) == null && ((Range) label).contains(symbol);
  }

  public static @Nullable Problem problem(Label label) {
    if (label instanceof Range range) {
      return problem(range);
    }
    Name name = (Name) label;
    if (name.spelled() == Name.Spelled.SIGMA) {
      return Problem.at(
          name,
          "Σ is the whole alphabet, not a symbol. For every symbol not named for this state, write else",
          new Correction("Change to else", name, "else"));
    }
    return name.text().isEmpty()
        ? Problem.at(
            name, "\"\" is not a symbol. A move that reads nothing is written ε, in an nfa")
        : null;
  }

  private static @Nullable Problem problem(Range range) {
    if (!isCharacter(range.from().text()) || !isCharacter(range.to().text())) {
      return Problem.at(range, "A range runs between two single characters, as in a..z");
    } else if (range.first() > range.last()) {
      return Problem.at(
          range,
          "This range runs backwards: %s comes before %s"
              .formatted(Quoting.symbol(range.to().text()), Quoting.symbol(range.from().text())));
    }
    return range.width() <= Limits.CHARACTERS_IN_A_RANGE
        ? null
        : Problem.tooLarge(range, "This range", Limits.CHARACTERS_IN_A_RANGE, "characters");
  }

  /**
   * Why an unquoted symbol was probably meant as something else, with a correction each way; or
   * null.
   */
  public static @Nullable Problem suspicion(Name name) {
    String text = name.text();
    String ranges = rangesMeant(text);
    String meant = "ε".equals(Signs.meant(text)) ? "ε" : ranges;
    if (meant == null) {
      return null;
    }
    return Problem.at(
        name,
        ranges == null
            ? text + " is read as an ordinary symbol. The empty string is written ε or epsilon"
            : text + " is one symbol of several characters. A range is written " + meant,
        new Correction("Change to " + meant, name, meant),
        Correction.asLastResort("Put it in quotes: it is one symbol", name, Quoting.quoted(text)));
  }

  /** For a symbol such as {@code a-z} or {@code a-zA-Z_}, the list that it probably meant. */
  public static @Nullable String rangesMeant(String symbol) {
    if (symbol.length() < 3 || symbol.indexOf('-') < 0) {
      return null;
    }
    int[] characters = symbol.codePoints().toArray();
    StringJoiner ranges = new StringJoiner(", ");
    for (int at = 0; at < characters.length; at += characters[at] == '_' ? 1 : 3) {
      if (characters[at] == '_') {
        ranges.add("_");
      } else if (at + 2 < characters.length
          && characters[at + 1] == '-'
          && characters[at] < characters[at + 2]
          && Character.isDigit(characters[at]) == Character.isDigit(characters[at + 2])) {
        ranges.add(
            Quoting.symbol(Character.toString(characters[at]))
                + ".."
                + Quoting.symbol(Character.toString(characters[at + 2])));
      } else {
        return null;
      }
    }
    return ranges.toString();
  }

  static void require(Label label) {
    Problem problem = problem(label);
    if (problem != null) {
      throw new Problem.Found(problem);
    }
  }
}
