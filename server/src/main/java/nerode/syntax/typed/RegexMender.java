package nerode.syntax.typed;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.syntax.Regex;
import nerode.syntax.Signs;
import nerode.text.Markup;

/**
 * Rewrites a regex that does not parse, from the notations of textbooks and of programming
 * languages.
 */
public final class RegexMender {
  private static final Pattern LATEX =
      Pattern.compile(
          "\\\\(cup|cdot|circ|mid|(var)?epsilon|lambda|Sigma|emptyset|varnothing|ast|star|left|text|math)|\\^\\{|^\\s*\\$.*\\$\\s*$");
  private static final Pattern BRACES = Pattern.compile("(?<!\\\\)\\{([^{}]*)}");
  private static final Pattern BRACKETS = Pattern.compile("(?<!\\\\)\\[([^\\[\\]]*)]");
  private static final Pattern RAISED = Pattern.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+");

  /** A set in braces, where a count cannot stand or could not be meant. */
  private static final Pattern SET =
      Pattern.compile("(^|[(|+*∪}])\\s*\\{|\\{[ \\d]*,[ \\d,]*}\\s*[*⁺]|\\{[^}]*\\p{L}[^}]*}");

  private RegexMender() {}

  /** The result may still have errors. */
  public static String mend(String body, Collection<String> alphabet) {
    String text = LATEX.matcher(body).find() ? Markup.plain(body) : body;
    text =
        text.strip()
            .replaceAll("^\\^|(?<!\\\\)\\$$", "")
            .replace("(?:", "(")
            .replaceAll("\\^\\s*\\*|[＊★]", "*")
            .replaceAll("\\^\\s*\\+", "⁺")
            .replace("×", "");
    if (SET.matcher(text).find() && !text.matches(".*\\{[a-z]}.*|.*[)\\]]\\{\\d+}.*")) {
      text =
          BRACES
              .matcher(text)
              .replaceAll(
                  set ->
                      Matcher.quoteReplacement(
                          set.group(1).isBlank() ? Signs.EMPTY : "(" + set.group(1).strip() + ")"));
    }
    text =
        RAISED
            .matcher(text)
            .replaceAll(
                digits -> "{" + Normalizer.normalize(digits.group(), Normalizer.Form.NFKC) + "}");
    text = text.replaceAll("(?<![\\\\\\[])\\^(\\d+)", "{$1}");
    for (String before = ""; !before.equals(text); ) {
      before = text;
      text =
          BRACKETS
              .matcher(text)
              .replaceAll(brackets -> Matcher.quoteReplacement(bracketsAsMeant(brackets.group(1))));
    }
    boolean isProgrammers = text.matches(".*([@:/\\\\]|\\[.*-).*");
    if (!isProgrammers) {
      text = text.replaceAll("\\s*,\\s*(?![ \\d]*})", "|");
    }
    text =
        text.replaceAll("(?<!\\\\)([(|])\\s*\\)", "$1ε)")
            .replaceAll("(?<!\\\\)\\(\\s*\\|", "(ε|")
            .replaceAll("(?<!\\\\)/", "\\\\/");
    return isProgrammers ? text : new TextbookRegex(text, alphabet).meant();
  }

  private static String bracketsAsMeant(String inside) {
    if (!Regex.looksLikeAGroup(inside)) {
      return "[" + inside + "]";
    }
    boolean isClass =
        Arrays.stream(inside.split(",", -1)).allMatch(item -> item.strip().matches("\\^?.(-.)?"));
    return isClass ? "[" + inside.replaceAll("[ ,]", "") + "]" : "(" + inside + ")";
  }
}
