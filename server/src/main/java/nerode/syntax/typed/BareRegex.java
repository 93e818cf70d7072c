package nerode.syntax.typed;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.syntax.Lexeme;
import nerode.syntax.ParsedFile;
import nerode.syntax.Statement;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A regex that stands alone in a file.
 *
 * @param definition the line that defines an automaton by it
 */
public record BareRegex(Span span, String definition) {
  private static final int MOST_LINES = 50;
  private static final int LONGEST = 4_000;

  /** {@code /ab/}. */
  private static final Pattern SLASHED = Pattern.compile("/(.+)/");

  /** The {@code *} of {@code a*}, or the bar of {@code a|b} or of {@code (a | b)}. */
  private static final Pattern OPERATOR =
      Pattern.compile("\\S[*∗+?]|[^\\s|]\\|[^\\s|]|∪|\\([^()|+]++[|+]");

  /** The signs of a transition, a declaration or a table: {@code ->}, {@code :}, {@code | a}. */
  private static final Pattern OTHER_STATEMENT = Pattern.compile("->|[→=/]|(?<!\\?):|^[|*]");

  /** The start of {@code expect equals a*} or {@code accept q1*}. */
  private static final Pattern KEYWORD_FIRST = Pattern.compile("\\p{L}\\w++\\s++[^|+∪U]");

  /** Null unless the file's only statement looks like a regex. */
  public static @Nullable BareRegex in(ParsedFile file) {
    int[] lines =
        IntStream.range(0, file.lineCount() > MOST_LINES ? 0 : file.lineCount())
            .filter(line -> !(file.statement(line) instanceof Statement.Blank))
            .toArray();
    if (lines.length != 1 || file.text().lineLength(lines[0]) > LONGEST) {
      return null;
    }
    String line = file.text().line(lines[0]);
    String code = line.substring(0, Lexeme.commentStart(line)).strip();
    String body = bodyOf(code);
    String regex = body == null ? null : LineGuesser.guessRegex(body);
    int start = line.indexOf(code);
    return regex == null
        ? null
        : new BareRegex(new Span(lines[0], start, start + code.length()), "dfa R = " + regex);
  }

  private static @Nullable String bodyOf(String code) {
    Matcher slashed = SLASHED.matcher(code);
    if (slashed.matches()) {
      return slashed.group(1);
    }
    boolean isOther =
        OTHER_STATEMENT.matcher(code).find() || KEYWORD_FIRST.matcher(code).lookingAt();
    return OPERATOR.matcher(code).find() && !isOther ? code : null;
  }
}
