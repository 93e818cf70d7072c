package nerode.formats.dot;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.syntax.Quoting;
import nerode.text.Entities;

/** A name or a value in DOT, and the text that Graphviz shows for it. */
record DotText(String text, boolean isHtml, int line) {
  private static final Pattern ESCAPES = Pattern.compile(Entities.PATTERN + "|\\\\(?s:.)");

  /**
   * @param nodeName what \N stands for
   */
  String shown(String nodeName) {
    if (isHtml) {
      String bare =
          text.replaceAll("\\s++", " ")
              .replaceAll("(?i)<br\\b[^<>]*+>|</tr\\s*+>", "\n")
              .replaceAll("(?i)</td\\s*+>", " ")
              .replaceAll("<[^<>]*+>", "");
      return Quoting.normalized(Entities.decode(bare.strip().replaceAll(" *+\n *+", "\n")));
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
    return written.startsWith("&")
        ? Entities.decode(written)
        : "nlr".contains(escaped) ? "\n" : escaped.equals("N") ? nodeName : escaped;
  }
}
