package nerode.syntax.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import nerode.syntax.Lexeme;
import nerode.text.Markup;

/** Takes markup, a bullet and closing punctuation off a line. What stands in quotes stays. */
final class PlainCode {
  /** Quoted texts are hidden behind the characters for private use, from this one on. */
  private static final int FIRST_MASK = 0xE000;

  private static final int MOST_MASKS = 0x1000;

  /** {@code - }, {@code (1) }, {@code 2. } or {@code a) }. */
  private static final Pattern BULLET =
      Pattern.compile(
          "^(?:[-–•·▪◦‣+]\\s+|•|\\(?(?:\\d{1,3}|[ivx]{1,4})\\)\\s+|\\d{1,3}\\.\\s+|[a-z]\\)\\s+)");

  /** {@code * δ(q0, a) = q1} or {@code * start: q0}, where the star cannot mean accepting. */
  private static final Pattern STAR_BULLET = Pattern.compile("\\* (δ|\\w+ ?[:=])");

  /** {@code $q_0$}, {@code \delta}, {@code **bold**} or {@code <sub>}. */
  private static final Pattern MARKUP =
      Pattern.compile("\\$[^$]*+\\$|\\\\\\p{L}{2}|\\*\\*|<sub>|^\\* |^`.*`$");

  /** The {@code &} and the closing {@code \\} of a line in LaTeX's align. */
  private static final Pattern ALIGNMENT = Pattern.compile("\\\\\\\\\\s*+$|(?<!\\\\)&(?!\\w++;)");

  /** The full stop of {@code F = {q1}.} */
  private static final Pattern CLOSING_PUNCTUATION =
      Pattern.compile("(?<=[\\p{L}\\p{N})}\\]∅\uE000-\uEFFF])\\s*+[.,;]$");

  /** The backslash of {@code Q \ {p}} or {@code {p, q}\{p}}, which is not LaTeX's. */
  private static final Pattern SET_MINUS =
      Pattern.compile(
          "(\\b[QKS]|(?<!\\\\)}) ?\\\\(?: (?=\\\\?\\{|∅|\\w++[.)]?$)|(?=\\{[^\\\\{}]*+}))");

  private static final Pattern SPACES = Pattern.compile("\\s{2,}");

  private PlainCode() {}

  static boolean hasMarkup(String code) {
    return MARKUP.matcher(code).find() || BULLET.matcher(code).find();
  }

  static String of(String code, boolean starIsBullet) {
    List<String> quoted = new ArrayList<>();
    String text = masked(code, quoted);
    if (text.contains("\\") || text.contains("&=")) {
      text = SET_MINUS.matcher(ALIGNMENT.matcher(text).replaceAll(" ")).replaceAll("$1 ∖ ");
    }
    text = Markup.plain(text).replace('\n', ';').replace("∂(", "δ(").strip();
    if (text.startsWith("* ") && (starIsBullet || STAR_BULLET.matcher(text).lookingAt())) {
      text = text.substring(2);
    }
    text = CLOSING_PUNCTUATION.matcher(BULLET.matcher(text).replaceFirst("")).replaceFirst("");
    StringBuilder plain = new StringBuilder();
    for (char c : SPACES.matcher(text).replaceAll(" ").toCharArray()) {
      int mask = c - FIRST_MASK;
      plain.append(mask >= 0 && mask < quoted.size() ? quoted.get(mask) : String.valueOf(c));
    }
    return plain.toString();
  }

  private static String masked(String code, List<String> quoted) {
    if (code.chars().allMatch(c -> c < 0x80 && c != '"' && c != '\'')) {
      return code;
    }
    StringBuilder masked = new StringBuilder();
    int at = 0;
    for (Lexeme lexeme : Lexeme.of(code)) {
      if (lexeme.type() == Lexeme.Type.QUOTED && quoted.size() < MOST_MASKS) {
        masked.append(code, at, lexeme.start()).append((char) (FIRST_MASK + quoted.size()));
        quoted.add(lexeme.text());
        at = lexeme.end();
      }
    }
    return masked.append(code, at, code.length()).toString();
  }
}
