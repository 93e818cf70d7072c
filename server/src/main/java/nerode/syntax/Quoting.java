package nerode.syntax;

import java.text.Normalizer;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import nerode.automata.Limits;
import nerode.grammar.LineLexer;
import nerode.text.Prose;
import org.antlr.v4.runtime.Token;

/** Writes names so that they read back the same, quoting only where that is needed. */
public final class Quoting {
  /** A regex for a text in double quotes, such as {@code "a \" b"}. */
  public static final String QUOTED = "\"(?:[^\"\\\\]|\\\\.)*+\"";

  private static final String ESCAPED = "\"\\\n\r\t\b\f";
  private static final String ESCAPES = "\"\\nrtbf";

  private Quoting() {}

  /** The name of a state or an automaton. */
  public static String name(String text) {
    return isBare(text) ? text : quoted(text);
  }

  public static List<String> each(List<String> names) {
    return names.stream().map(Quoting::name).toList();
  }

  /** "A, B and C". */
  public static String names(List<String> names) {
    return Prose.list(names.size(), index -> name(names.get(index)), "and");
  }

  public static String symbol(String text) {
    boolean bare =
        isBare(text)
            && Name.Spelled.ofBare(text) == Name.Spelled.BARE
            && Symbols.rangesMeant(text) == null
            && Signs.meant(text) == null;
    return bare ? text : quoted(text);
  }

  /** A list for a transition or an alphabet, with "" as ε, and runs of four or more as ranges. */
  public static String symbols(List<String> symbols) {
    return runs(symbols, 4, symbol -> symbol.isEmpty() ? "ε" : symbol(symbol), ", ", "..");
  }

  /** A list in any notation, with each long enough run of characters as a range. */
  public static String runs(
      List<String> symbols, int shortest, UnaryOperator<String> show, String comma, String dots) {
    StringJoiner list = new StringJoiner(comma);
    for (int from = 0, to; from < symbols.size(); from = to) {
      to = endOfRun(symbols, from);
      to = to - from < shortest ? from + 1 : to;
      list.add(
          show.apply(symbols.get(from))
              + (to - from > 1 ? dots + show.apply(symbols.get(to - 1)) : ""));
    }
    return list.toString();
  }

  /** Where the run of consecutive single characters that begins at an index ends. */
  private static int endOfRun(List<String> symbols, int from) {
    int to = from + 1;
    while (to < symbols.size()
        && Symbols.isCharacter(symbols.get(from))
        && Symbols.isCharacter(symbols.get(to))
        && symbols.get(to).codePointAt(0) == Range.after(symbols.get(to - 1).codePointAt(0))
        && symbols.get(to).codePointAt(0) - symbols.get(from).codePointAt(0)
            < Limits.CHARACTERS_IN_A_RANGE) {
      to++;
    }
    return to;
  }

  /** In double quotes, with an escape for all that is invisible or would be read as plain. */
  public static String quoted(String text) {
    StringBuilder result = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c ->
                result.append(
                    ESCAPED.indexOf(c) >= 0
                        ? "\\" + ESCAPES.charAt(ESCAPED.indexOf(c))
                        : visible(c)));
    return result.append('"').toString();
  }

  /** The form in which names are compared. */
  public static String normalized(String text) {
    return isSurelyNormal(text, 0, text.length())
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Whether part of a string has no character that {@link #normalized} might change. */
  public static boolean isSurelyNormal(String text, int start, int end) {
    int at = start;
    while (at < end && text.charAt(at) < 0x300) {
      at++;
    }
    return at == end;
  }

  /** A name typed by itself, quoted or not: what a rename box or an argument holds. */
  public static String typed(String text) {
    List<Token> tokens = new LineTokenizer().tokens(text);
    if (tokens.size() == 1 && tokens.get(0).getType() == LineLexer.QUOTED) {
      try {
        return unquoted(tokens.get(0).getText(), 0);
      } catch (Problem.Found e) {
        return normalized(text);
      }
    }
    return normalized(text);
  }

  /** The character itself, or its escape if it would be invisible or be read as another. */
  public static String visible(int c) {
    int type = Character.getType(c);
    boolean hidden =
        type == Character.CONTROL
            || type == Character.SURROGATE
            || type == Character.LINE_SEPARATOR
            || type == Character.PARAGRAPH_SEPARATOR
            || (type == Character.FORMAT && c != 0x200D)
            || LineStream.plain(c) != c;
    if (!hidden) {
      return Character.toString(c);
    }
    StringBuilder escapes = new StringBuilder();
    Character.toString(c).chars().forEach(unit -> escapes.append(String.format("\\u%04x", unit)));
    return escapes.toString();
  }

  /** The text of a quoted token that starts at the given column. */
  static String unquoted(String token, int column) {
    StringBuilder text = new StringBuilder();
    for (int at = 1; at < token.length() - 1; at++) {
      char c = token.charAt(at);
      if (c != '\\') {
        text.append(c);
        continue;
      }
      char escape = token.charAt(++at);
      if (ESCAPES.indexOf(escape) >= 0) {
        text.append(ESCAPED.charAt(ESCAPES.indexOf(escape)));
      } else if (escape == '/' || escape == '\'') {
        text.append(escape);
      } else if (escape == 'u'
          && at + 5 < token.length()
          && token.substring(at + 1, at + 5).matches("\\p{XDigit}+")) {
        text.append((char) Integer.parseInt(token, at + 1, at + 5, 16));
        at += 4;
      } else {
        Located backslash = new Located.Place(column + at - 1, column + at);
        throw new Problem.Found(
            backslash,
            "Inside quotes a backslash starts an escape such as \\n, \\\" or \\u00e9. Write \\\\ for a backslash",
            new Problem.Correction("Double the backslash", backslash, "\\\\"));
      }
    }
    return normalized(text.toString());
  }

  private static boolean isBare(String text) {
    boolean simple = !text.isEmpty();
    for (int at = 0; simple && at < text.length(); at++) {
      simple = LineScanner.isNamePart(text.charAt(at));
    }
    if (simple) {
      return true;
    }
    List<Token> tokens = new LineTokenizer().tokens(text);
    return tokens.size() == 1
        && tokens.get(0).getType() == LineLexer.NAME
        && tokens.get(0).getText().equals(text);
  }
}
