package nerode.syntax.typed;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.syntax.PosixClasses;
import nerode.syntax.Regex;
import nerode.syntax.Signs;
import nerode.text.Markup;

/**
 * Rewrites a regex that does not parse, from the notations of textbooks and of programming
 * languages.
 */
public final class RegexTranslator {
  /** The plus of {@code a^+}. */
  private static final Pattern RAISED_PLUS = Pattern.compile("(?<=[^\\[\\\\])\\^\\s*+\\+");

  /** The star of {@code a^*} or {@code a★}. */
  private static final Pattern OTHER_STAR = Pattern.compile("\\^\\s*+\\*(?<!^\\^\\*)|[＊★]");

  /** {@code \cup}, {@code a^{*}} or {@code $a$}. */
  private static final Pattern LATEX =
      Pattern.compile(
          "\\\\(cup|cdot|circ|mid|(var)?epsilon|lambda|Sigma|emptyset|varnothing|ast|star|left|text|math)|\\^\\{|^\\s*\\$.*\\$\\s*$");

  /** {@code {a, b}}. */
  private static final Pattern BRACES = Pattern.compile("(?<!\\\\)\\{([^{}]*+)}");

  /** {@code [a, b]}. */
  private static final Pattern BRACKETS = Pattern.compile("(?<!\\\\)\\[([^\\[\\]]*+)]");

  /** The exponent of {@code a³} or {@code a^3}. */
  private static final Pattern EXPONENT = Pattern.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]++|(?<![\\\\\\[])\\^\\d++");

  /** A set where a count cannot stand or could not be meant: {@code ({0,1}}, {@code {0,1}*}. */
  private static final Pattern SET =
      Pattern.compile(
          "(^|[(|+*∪}])\\s*+\\{|\\{[ \\d]*+,[ \\d,]*+}\\s*+[*⁺]|\\{[^{}\\p{L}]*+\\p{L}[^{}]*+}");

  /** {@code {n}} or {@code ){2}}, which show that braces are counts. */
  private static final Pattern COUNT = Pattern.compile("\\{[a-z]}|[)\\]]\\{\\d+}");

  /** What only programmers write: {@code @}, {@code \d}, {@code [a-z]}. */
  private static final Pattern PROGRAMMERS_SIGN = Pattern.compile("[@:/\\\\]|\\[[^\\[-]*+-");

  /** An escape or a class, as in {@code \+} and {@code [+?]}, whose signs are no operators. */
  private static final String LITERAL = "\\\\.|\\[\\^?(?:\\[:\\w++:]|\\\\.|[^\\]\\\\]){1,500}+]";

  /**
   * What changes no language: the anchors of {@code ^a$|^b$}, the {@code ?:} or name of a group,
   * and the question mark of a lazy {@code +?}. The first group is what must stay.
   */
  private static final Pattern IDLE_SIGN =
      Pattern.compile(
          "("
              + LITERAL
              + ")|^\\^|\\$$|(?<=\\()\\?(?::|P?<\\w++>)|(?<=[^\\\\(][*+?}]|\\\\\\\\[*+?])\\?");

  /**
   * What Nerode's regexes cannot say: {@code (?=a)}, {@code (?i)}, {@code \b}, {@code \1}, {@code
   * \p{L}}, a possessive {@code a++}, or the {@code &&} of a class.
   */
  private static final Pattern UNTRANSLATABLE =
      Pattern.compile(
          "(?<!\\\\)\\(\\?(?!:|P?<\\w++>)|(?<!\\\\)\\\\(?:[1-9bB](?!\\p{L}{2})|[pP]\\{)|[\\w)\\]][+?}]\\+(?!\\s*+[\\w(\\[])|&&\\[|\\[[^\\[\\]]*+&&");

  /** The {@code {,3}} that some languages allow. */
  private static final Pattern OPEN_COUNT = Pattern.compile("(?<!\\\\)\\{,(?=\\d++})");

  /** A comma outside a count, as in {@code (a, b)}. */
  private static final Pattern COMMA = Pattern.compile(" ?, ?(?![ \\d]*+})");

  /** The place of the missing option in {@code (a|)}, {@code (|a)} or {@code ()}. */
  private static final Pattern EMPTY_OPTION =
      Pattern.compile("(?<=(?<!\\\\)[(|])\\s*+(?=\\))|(?<=(?<!\\\\)\\()\\s*+(?=\\|)");

  private RegexTranslator() {}

  /** Whether any rewriting would change what it means to a programmer. */
  static boolean hasNoTranslation(String body) {
    return UNTRANSLATABLE.matcher(body).find();
  }

  /** The result may still have errors. */
  public static String translate(String body, Collection<String> alphabet) {
    String text = (LATEX.matcher(body).find() ? Markup.plain(body) : body).strip();
    text =
        RAISED_PLUS
            .matcher(OTHER_STAR.matcher(text).replaceAll("*"))
            .replaceAll("⁺")
            .replace("×", "");
    text = replace(IDLE_SIGN, text, sign -> Objects.requireNonNullElse(sign.group(1), ""));
    boolean isProgrammers = PROGRAMMERS_SIGN.matcher(text).find();
    text = OPEN_COUNT.matcher(PosixClasses.writtenOut(text)).replaceAll("{0,");
    if (SET.matcher(text).find() && !COUNT.matcher(text).find()) {
      text =
          replace(
              BRACES,
              text,
              set -> set.group(1).isBlank() ? Signs.EMPTY : "(" + set.group(1).strip() + ")");
    }
    text =
        replace(
            EXPONENT,
            text,
            digits ->
                "{"
                    + Normalizer.normalize(digits.group(), Normalizer.Form.NFKC).replace("^", "")
                    + "}");
    for (String before = ""; !before.equals(text); ) {
      before = text;
      text = replace(BRACKETS, text, brackets -> bracketsAsMeant(brackets.group(1)));
    }
    text = EMPTY_OPTION.matcher(text).replaceAll(Signs.EPSILON).replaceAll("(?<!\\\\)/", "\\\\/");
    if (isProgrammers || (body.contains("?") && !text.contains(","))) {
      return text;
    }
    return new TextbookRegex(COMMA.matcher(text).replaceAll("|"), alphabet).meant();
  }

  private static String replace(Pattern pattern, String text, Function<MatchResult, String> by) {
    return pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(by.apply(match)));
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
