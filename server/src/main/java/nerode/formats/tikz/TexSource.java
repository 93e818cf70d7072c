package nerode.formats.tikz;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.automata.LimitExceeded;
import nerode.formats.common.Unreadable;
import nerode.text.Tex;

/** LaTeX without its comments and with its own macros expanded, on the lines of the original. */
final class TexSource {

  /** A comment as its group. The rest passes over {@code \%}. */
  private static final Pattern COMMENT = Pattern.compile("\\\\.|%([^\\n]*+)");

  /** {@code \newcommand{\e}[1]} or {@code \def\e#1}, up to its body. */
  private static final Pattern DEFINITION =
      Pattern.compile(
          "\\\\(?:(?:re)?newcommand\\*?\\s*+\\{?\\s*+(\\\\[A-Za-z]++)\\s*+}?\\s*+(?:\\[(\\d)])?|def\\s*+(\\\\[A-Za-z]++)((?:#\\d)*+))\\s*+(?=\\{)");

  /** {@code \node} or {@code \%}. */
  private static final Pattern COMMAND = Pattern.compile("\\\\(?:[A-Za-z]++|.)");

  private static final int MOST_ROUNDS = 5;

  /** By how much macros and loops may lengthen a text. */
  static final int MOST_ADDED = 2_000_000;

  final String text;

  /** By line. */
  final NavigableMap<Integer, String> comments = new TreeMap<>();

  private final int[] lineStarts;

  private record Macro(int parameters, String body) {}

  TexSource(String source) throws Unreadable {
    String[] lines = source.split("\r\n?|\n", -1);
    for (int line = 0; line < lines.length; line++) {
      MatchResult comment =
          lines[line].indexOf('%') < 0
              ? null
              : COMMENT
                  .matcher(lines[line])
                  .results()
                  .filter(match -> match.group(1) != null)
                  .findFirst()
                  .orElse(null);
      if (comment != null) {
        comments.put(line, comment.group(1));
        lines[line] = lines[line].substring(0, comment.start());
      }
    }
    Map<String, Macro> macros = new HashMap<>();
    String expanded =
        withoutDefinitions(
            SwitchedOffText.removedFrom(String.join("\n", lines).replace('\u00A0', ' ')), macros);
    for (int round = 0; round < MOST_ROUNDS && !macros.isEmpty(); round++) {
      expanded = expanded(expanded, macros, source.length() + MOST_ADDED);
    }
    text = expanded;
    lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
            .toArray();
  }

  int line(int at) {
    int found = Arrays.binarySearch(lineStarts, at);
    return found >= 0 ? found : -found - 2;
  }

  /** Just past the bracket that closes the one at an index. */
  static int endOfGroup(String text, int open, int line) throws Unreadable {
    int end = Tex.endOfGroup(text, open);
    if (end < 0) {
      throw new Unreadable(line, "a " + text.charAt(open) + " is never closed");
    }
    return end;
  }

  static int afterSpaces(String text, int from) {
    int at = from;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static String withoutDefinitions(String text, Map<String, Macro> macros)
      throws Unreadable {
    StringBuilder rest = new StringBuilder();
    int at = 0;
    for (Matcher found = DEFINITION.matcher(text); at <= text.length() && found.find(at); ) {
      int end = endOfGroup(text, found.end(), 0);
      int parameters =
          found.group(2) != null
              ? Integer.parseInt(found.group(2))
              : Objects.requireNonNullElse(found.group(4), "").length() / 2;
      macros.put(
          Objects.requireNonNullElse(found.group(1), found.group(3)),
          new Macro(parameters, text.substring(found.end() + 1, end - 1)));
      rest.append(text, at, found.start()).append(lineEnds(text, found.start(), end));
      at = end;
    }
    return rest.append(text, at, text.length()).toString();
  }

  private static String expanded(String text, Map<String, Macro> macros, int longest)
      throws Unreadable {
    StringBuilder result = new StringBuilder();
    int at = 0;
    Matcher command = COMMAND.matcher(text);
    for (int from = 0; command.find(from); from = Math.max(at, command.end())) {
      Macro macro = macros.get(command.group());
      if (macro == null) {
        continue;
      }
      String body = macro.body;
      int end = command.end();
      for (int parameter = 1;
          parameter <= macro.parameters && afterSpaces(text, end) < text.length();
          parameter++) {
        int start = afterSpaces(text, end);
        boolean isBraced = text.charAt(start) == '{';
        end = isBraced ? endOfGroup(text, start, 0) : start + 1;
        body =
            replaced(
                body,
                "#" + parameter,
                isBraced ? text.substring(start + 1, end - 1) : text.substring(start, end));
      }
      result
          .append(text, at, command.start())
          .append(body.replace('\n', ' '))
          .append(lineEnds(text, command.start(), end));
      at = end;
      if (result.length() > longest) {
        throw tooLong();
      }
    }
    return result.append(text, at, text.length()).toString();
  }

  static String replaced(String text, String name, String value) {
    if ((long) (text.split(Pattern.quote(name), -1).length - 1) * value.length() > MOST_ADDED) {
      throw tooLong();
    }
    return text.replace(name, value);
  }

  static LimitExceeded tooLong() {
    return new LimitExceeded(MOST_ADDED, "characters added by LaTeX's macros and loops");
  }

  private static String lineEnds(String text, int from, int to) {
    return text.substring(from, to).replaceAll("[^\\n]++", "");
  }
}
