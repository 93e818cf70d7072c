package nerode.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import nerode.grammar.LineParser;
import org.jspecify.annotations.Nullable;

/**
 * A string of symbols.
 *
 * @param text what stood in quotes, still to be split by an alphabet; null for ε or a list
 * @param symbols those of a list such as {@code (coin, push)}
 */
public record StringLiteral(@Nullable String text, List<Name> symbols, int start, int end)
    implements Located {
  /** Null unless the whole text is one string as a file has it. */
  public static @Nullable StringLiteral parse(String text) {
    return new ExpressionReader(new RuleRunner<>(LineParser::new), new NameTable())
        .stringAlone(new LineTokenizer().tokens(text));
  }

  /** The symbols, with a quoted text cut into characters, or else at its spaces. */
  public List<String> split(boolean byCharacter) {
    return text == null ? symbols.stream().map(Name::text).toList() : split(text, byCharacter);
  }

  public static List<String> split(String text, boolean byCharacter) {
    return byCharacter
        ? text.codePoints().mapToObj(Character::toString).toList()
        : Arrays.stream(text.split(" ", -1)).filter(symbol -> !symbol.isEmpty()).toList();
  }

  /** Writes a string so that {@link #split} gives it back: {@code ε}, in quotes, or as a list. */
  public static String write(List<String> symbols, boolean byCharacter) {
    if (symbols.isEmpty()) {
      return "ε";
    }
    String joined = String.join(byCharacter ? "" : " ", symbols);
    return split(Quoting.normalized(joined), byCharacter).equals(symbols)
        ? Quoting.quoted(joined)
        : writeAsList(symbols);
  }

  /** The form that reads the same over every alphabet. */
  public static String writeAsList(List<String> symbols) {
    return symbols.stream().map(Quoting::symbol).collect(Collectors.joining(", ", "(", ")"));
  }
}
