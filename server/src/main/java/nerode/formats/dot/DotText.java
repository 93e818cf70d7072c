package nerode.formats.dot;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.syntax.Quoting;
import nerode.text.Entities;

/** A name or a value in DOT, and the text that Graphviz shows for it. */
record DotText(String text, boolean isHtml, int line) {
  /** {@code <br/>} or {@code </tr>}. */
  private static final Pattern ROW_END = Pattern.compile("(?i)<br\\b[^<>]*+>|</tr\\s*+>");

  /** {@code </td>}. */
  private static final Pattern CELL_END = Pattern.compile("(?i)</td\\s*+>");

  /** An entity of HTML, or an escape such as {@code \n}. */
  private static final Pattern ESCAPES = Pattern.compile(Entities.PATTERN + "|\\\\(?s:.)");

  /**
   * @param nodeName what \N stands for
   */
  String shown(String nodeName) {
    if (isHtml) {
      String rows = ROW_END.matcher(text.replaceAll("\\s++", " ")).replaceAll("\n");
      String bare = CELL_END.matcher(rows).replaceAll(" ").replaceAll("<[^<>]*+>", "");
      return Quoting.normalized(
          Entities.decode(
              bare.strip().lines().map(String::strip).collect(Collectors.joining("\n"))));
    }
    boolean isPlain = text.indexOf('\\') < 0 && text.indexOf('&') < 0;
    return Quoting.normalized(
        isPlain
            ? text
            : ESCAPES
                .matcher(text)
                .replaceAll(
                    match -> Matcher.quoteReplacement(replacement(match.group(), nodeName))));
  }

  /** A quoted string that Graphviz shows as the text. */
  static String quoted(String text) {
    StringBuilder result = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c ->
                result.append(
                    switch (c) {
                      case '"', '\\' -> "\\" + (char) c;
                      case '&' -> "&amp;";
                      case '\n' -> "\\n";
                      default ->
                          Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE
                              ? "&#" + c + ";"
                              : Character.toString(c);
                    }));
    return result.append('"').toString();
  }

  private static String replacement(String written, String nodeName) {
    String escaped = written.substring(1);
    if (written.startsWith("&")) {
      return Entities.decode(written);
    }
    return switch (escaped) {
      case "n", "l", "r" -> "\n";
      case "N" -> nodeName;
      default -> escaped;
    };
  }
}
