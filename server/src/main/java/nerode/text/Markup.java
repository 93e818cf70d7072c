package nerode.text;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns LaTeX, Markdown, HTML and look-alike characters into the plain text that a reader sees.
 * O(n).
 */
public final class Markup {
  /** Such as {@code <sub>} or {@code </b>}. */
  private static final Pattern HTML_TAG =
      Pattern.compile(
          "(?i)</?(?:sub|sup|b|i|u|em|strong|code|span|font|tt|var)(?: [^<>]{0,200})?>");

  private static final Pattern HTML_BREAK = Pattern.compile("(?i)<br\\s?/?>");

  /** Markdown's, such as {@code **q0**}. */
  private static final Pattern EMPHASIS =
      Pattern.compile("(\\*\\*(?!\\*{3})|(?<!\\w)__|`)(?=\\S)([^`]{1,200}?)(?<=\\S)\\1(?!\\*)");

  private static final Pattern COMMAND = Pattern.compile("\\\\(?:[A-Za-z]++|.)", Pattern.DOTALL);

  /** Such as {@code \xrightarrow{a}} or {@code \overset{a}{\to}}. */
  private static final Pattern LABELLED_ARROW =
      Pattern.compile(
          "\\\\xrightarrow\\s*+\\{((?:[^{}]|\\{[^{}]{0,99}}){0,99})}|\\\\(?:overset|stackrel)\\{((?:[^{}]|\\{[^{}]{0,99}}){0,99})}\\s*+\\{?\\\\(?:to|(?:long)?rightarrow)}?");

  /** Such as {@code \char 94} or {@code \texttt{U+72B6}}. */
  private static final Pattern CODE_POINT =
      Pattern.compile("\\\\char\\s?(\\d{1,3})|\\\\texttt\\{U\\+(\\p{XDigit}{4,5})}");

  /** They set their argument, or what follows, as it is but for its looks. */
  private static final Set<String> LOOKS =
      words(
          "text textrm texttt textbf textit textsf textsc textup textnormal emph underline mathrm mathtt mathbf mathit mathsf mathcal mathbb"
              + " mathnormal boldsymbol bm mbox hbox fbox boxed ensuremath operatorname textsubscript textsuperscript makecell shortstack thead tt bf it rm sf em"
              + " bfseries itshape ttfamily tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge displaystyle scriptstyle"
              + " textstyle left right big Big bigl bigr centering strut relax allowbreak noindent item hfill");

  /** Their first argument is not set. */
  private static final Set<String> WITH_SETTING =
      words(
          "color textcolor cellcolor rowcolor colorbox hspace vspace phantom hphantom label scalebox");

  private static final Set<String> SPACES = words("quad qquad enspace thinspace , ; : ! / ( ) [ ]");

  /** Each character is followed by the plain one that it stands for. */
  private static final String LOOK_ALIKES =
      "∑Σ𝛴Σ𝚺Σ⟶→⇒→⟹→↦→➔→➜→➝→➞→⇾→⮕→🡪→\uF0E0→∗*⋆*★*✱*＊*−-‐-‑-′'’'‘'“\"”\"∣|│|║|┃|〈⟨〉⟩≔=\u00A0 \u202F \u2009 ";

  private static final Map<Integer, Integer> PLAIN = pairs(LOOK_ALIKES);

  /** Letters of other scripts, and digits, that are typed or pasted for Latin ones. */
  private static final Map<Integer, Integer> CONFUSABLE = pairs("аaвbсcеeоoрpхxѕsԛqοo");

  /**
   * A noncharacter. It stands before a character that was given by its number, and so is meant as
   * it is.
   */
  private static final char EXACTLY = '\uFFFF';

  private Markup() {}

  /** For text that may or may not hold markup. Braces with no command before them are a set's. */
  public static String plain(String text) {
    String bare =
        Entities.decode(HTML_TAG.matcher(HTML_BREAK.matcher(text).replaceAll(" ")).replaceAll(""));
    bare = EMPHASIS.matcher(bare).replaceAll("$2");
    return plainCharacters(hasLatex(bare) ? fromLatex(bare, false) : bare);
  }

  /** For text that is LaTeX for certain. A line break in it stays one. */
  public static String plainLatex(String latex) {
    return plainCharacters(fromLatex(latex.replace('\n', ' '), true)).strip();
  }

  /** What two spellings of one name have in common: q1, Q1, q_1 and q₁ all give the same. */
  public static String skeleton(String name) {
    StringBuilder bare = new StringBuilder();
    Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(c -> c != '_' && c != '-')
        .forEach(c -> bare.appendCodePoint(CONFUSABLE.getOrDefault(c, c)));
    // After one letter, an o is a zero and an l is a one.
    if (bare.length() == 2
        && "qs".indexOf(bare.charAt(0)) >= 0
        && "ol".indexOf(bare.charAt(1)) >= 0) {
      bare.setCharAt(1, bare.charAt(1) == 'o' ? '0' : '1');
    }
    return bare.toString();
  }

  private static boolean hasLatex(String text) {
    return text.indexOf('\\') >= 0
        || text.contains("_{")
        || text.contains("^{")
        || text.indexOf('$') != text.lastIndexOf('$');
  }

  private static String plainCharacters(String text) {
    StringBuilder plain = new StringBuilder();
    boolean isExact = false;
    for (int c : text.codePoints().toArray()) {
      if (isExact) {
        plain.appendCodePoint(c);
      } else if ((c >= 0xFF01 && c <= 0xFF5E) || (c >= 0x1D400 && c <= 0x1D7FF)) {
        // Full-width forms, and the italic letters of equation editors.
        plain.append(Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC));
      } else if (c != 0x200B && c != 0xFEFF && c != 0xAD && c != 0x2061 && c != EXACTLY) {
        plain.appendCodePoint(PLAIN.getOrDefault(c, c));
      }
      isExact = !isExact && c == EXACTLY;
    }
    return plain.toString();
  }

  private static String fromLatex(String source, boolean bracesGroup) {
    String text = LABELLED_ARROW.matcher(source).replaceAll(" -{$1$2}→ ");
    StringBuilder plain = new StringBuilder();
    Deque<Boolean> braceIsShown = new ArrayDeque<>();
    Matcher command = COMMAND.matcher(text);
    Matcher codePoint = CODE_POINT.matcher(text);
    boolean argumentFollows = false;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      boolean isArgument = argumentFollows;
      argumentFollows = false;
      if (c == '\\' && codePoint.region(at, text.length()).lookingAt()) {
        plain.append(EXACTLY).appendCodePoint(number(codePoint));
        at = codePoint.end();
      } else if (c == '\\' && command.region(at, text.length()).lookingAt()) {
        String name = command.group().substring(1);
        at = afterCommand(text, name, command.end(), plain);
        argumentFollows = LOOKS.contains(name) || WITH_SETTING.contains(name);
      } else {
        at++;
        argumentFollows = c == '_' || c == '^';
        if (c == '{') {
          braceIsShown.push(!bracesGroup && !isArgument);
          plain.append(braceIsShown.element() ? "{" : "");
        } else if (c == '}') {
          plain.append(braceIsShown.isEmpty() || braceIsShown.pop() ? "}" : "");
        } else {
          plain.append(printed(text, at, c));
        }
      }
    }
    return plain.toString();
  }

  private static int number(Matcher codePoint) {
    return codePoint.group(1) != null
        ? Integer.parseInt(codePoint.group(1))
        : Integer.parseInt(codePoint.group(2), 16);
  }

  /** What LaTeX prints for a character that is no brace and starts no command. */
  private static String printed(String text, int next, char c) {
    return switch (c) {
      case '_', '^' -> isLeftOut(text, next, c) ? "" : String.valueOf(c);
      case '$' -> "";
      case '~' -> " ";
      default -> String.valueOf(c);
    };
  }

  /** A number as a subscript joins its name, and so does a prime as a superscript. */
  private static boolean isLeftOut(String text, int after, char script) {
    int at = text.startsWith("{", after) ? after + 1 : after;
    return script == '^'
        ? text.startsWith("\\prime", at)
        : at < text.length() && Character.isDigit(text.charAt(at));
  }

  /** Adds what a command sets, and returns where the text goes on. */
  private static int afterCommand(String text, String name, int end, StringBuilder plain) {
    String character = Tex.character("\\" + name);
    if (character != null) {
      plain.append(character);
      return text.startsWith("{}", end) ? end + 2 : end;
    } else if (name.equals("unicodechar") && text.startsWith("{", end)) {
      int first = argumentEnd(text, end);
      plain.append(text, end + 1, Math.max(end + 1, first - 1));
      return argumentEnd(text, first);
    } else if (WITH_SETTING.contains(name)) {
      return argumentEnd(text, end);
    } else if (name.equals("\\")) {
      plain.append('\n');
    } else if (SPACES.contains(name) || name.isBlank()) {
      plain.append(' ');
    } else if (!LOOKS.contains(name)) {
      plain.append(Character.isLetter(name.charAt(0)) ? "\\" + name : name);
    }
    return end;
  }

  /** The argument is short and holds no braces, so one that is never closed costs little. */
  private static int argumentEnd(String text, int open) {
    int close =
        text.startsWith("{", open)
            ? text.substring(open, Math.min(text.length(), open + 60)).indexOf('}')
            : -1;
    return open + close + 1;
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  private static Map<Integer, Integer> pairs(String list) {
    int[] characters = list.codePoints().toArray();
    Map<Integer, Integer> pairs = new HashMap<>();
    for (int at = 0; at < characters.length; at += 2) {
      pairs.put(characters[at], characters[at + 1]);
    }
    return pairs;
  }
}
