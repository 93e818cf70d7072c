package nerode.text;

import java.util.stream.Collectors;

/** Users' text in XML and HTML. */
public final class Xml {
  private Xml() {}

  /** For content, and for an attribute in double quotes. */
  public static String escaped(String text) {
    StringBuilder result = new StringBuilder();
    escapeControls(text)
        .codePoints()
        .forEach(
            c ->
                result.append(
                    switch (c) {
                      case '<' -> "&lt;";
                      case '>' -> "&gt;";
                      case '&' -> "&amp;";
                      case '"' -> "&quot;";
                      case '\t', '\n', '\r' -> "&#" + c + ";";
                      default -> Character.toString(c);
                    }));
    return result.toString();
  }

  /** What XML cannot hold, even as an entity, is written as in a {@code .dfa} file. */
  public static String escapeControls(String text) {
    return fits(text)
        ? text
        : text.codePoints()
            .mapToObj(c -> fits(c) ? Character.toString(c) : "\\u%04x".formatted(c))
            .collect(Collectors.joining());
  }

  public static boolean fits(String text) {
    return text.codePoints().allMatch(Xml::fits);
  }

  private static boolean fits(int c) {
    return c < ' '
        ? c == '\t' || c == '\n' || c == '\r'
        : c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
  }
}
