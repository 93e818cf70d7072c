package nerode.formats.dot;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.syntax.Quoting;

/** Between the text that Graphviz shows and its spelling in DOT. */
final class DotText {
  private static final String ENTITY = "&(#x\\p{XDigit}{1,6}|#\\d{1,7}|[A-Za-z]{2,8});";
  private static final Pattern ENTITIES = Pattern.compile(ENTITY);
  private static final Pattern ESCAPES = Pattern.compile(ENTITY + "|\\\\(?s:.)");
  private static final Map<String, String> NAMED =
      Map.of(
          "amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", "\u00A0", "epsilon",
          "ε", "lambda", "λ", "Sigma", "Σ", "empty", "∅");

  private DotText() {}

  /**
   * @param nodeName what \N stands for
   */
  static String shown(DotLexer.Token token, String nodeName) {
    String text = token.text();
    if (token.kind() == DotLexer.Kind.HTML) {
      String bare =
          text.replaceAll("\\s++", " ")
              .replaceAll("(?i)<br\\b[^<>]*+>", "\n")
              .replaceAll("<[^<>]*+>", "")
              .strip();
      text = ENTITIES.matcher(bare).replaceAll(match -> replacement(match, nodeName));
    } else if (text.indexOf('\\') >= 0 || text.indexOf('&') >= 0) {
      text = ESCAPES.matcher(text).replaceAll(match -> replacement(match, nodeName));
    }
    return Quoting.normalized(text);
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

  private static String replacement(MatchResult match, String nodeName) {
    String entity = match.group(1);
    String text;
    if (entity == null) {
      String escaped = match.group().substring(1);
      text = "nlr".contains(escaped) ? "\n" : escaped.equals("N") ? nodeName : escaped;
    } else if (entity.startsWith("#")) {
      boolean hex = entity.startsWith("#x");
      int c = Integer.parseInt(entity.substring(hex ? 2 : 1), hex ? 16 : 10);
      text = Character.isValidCodePoint(c) ? Character.toString(c) : match.group();
    } else {
      text = NAMED.getOrDefault(entity, match.group());
    }
    return Matcher.quoteReplacement(text);
  }
}
