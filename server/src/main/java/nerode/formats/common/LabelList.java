package nerode.formats.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import nerode.model.Arrow;
import nerode.syntax.Brackets;
import nerode.syntax.Quoting;
import nerode.syntax.Range;
import nerode.syntax.Signs;
import nerode.syntax.Symbols;

/** Reads a label as a list of symbols, with {@link Arrow#EPSILON} for each spelling of ε. */
public final class LabelList {
  /** A last bracket that is never closed, as in {@code f(x}. */
  private static final Pattern OPEN_BRACKET = Pattern.compile("[(\\[{][^()\\[\\]{}]*+$");

  private static final int MOST_ITEMS = 2_000_000;

  private static final int LONGEST_BRACKETS = 200;

  /** What parts the symbols of {@code a b}, {@code a+b} and {@code a;b}. */
  private static final Pattern GAP = Pattern.compile("[\\h+;/∪]++");

  private final String label;
  private final boolean loose;
  private final List<String> items = new ArrayList<>();
  private int at;

  private LabelList(String label, boolean loose) {
    this.label = label;
    this.loose = loose;
  }

  /** Items between commas or on lines of their own, quoted if need be, and ranges as a..z. */
  public static List<String> strict(String label) {
    return new LabelList(label, false).read();
  }

  /** Also what people write by hand: 0-9, [a-zA-Z], {a, b}, a|b, a+b and a b. */
  public static List<String> loose(String label) {
    String bare = trim(label);
    boolean braced = bare.length() > 2 && bare.startsWith("{") && bare.endsWith("}");
    return new LabelList(
            braced && bare.charAt(1) != ',' ? bare.substring(1, bare.length() - 1) : label, true)
        .read();
  }

  /** The whole label as one symbol. */
  public static String whole(String label) {
    String bare = Symbols.isCharacter(label) ? label : trim(label);
    return Signs.looksLikeEpsilon(bare) ? Arrow.EPSILON : bare;
  }

  /** Writes symbols so that {@link #strict} reads them back, with no more quotes than it needs. */
  public static String write(List<String> symbols) {
    return Quoting.runs(symbols, 4, LabelList::written, ", ", "..");
  }

  private static String written(String symbol) {
    if (symbol.equals(Arrow.EPSILON)) {
      return Signs.EPSILON;
    }
    return isPlain(symbol) ? symbol : Quoting.quoted(symbol);
  }

  private static boolean isPlain(String symbol) {
    return !Signs.looksLikeEpsilon(symbol)
        && loose(symbol).equals(List.of(symbol))
        && (symbol.length() == 1 || !OPEN_BRACKET.matcher(symbol).find())
        && !symbol.contains("..")
        && !symbol.startsWith("'")
        && !symbol.equals(".")
        && symbol
            .codePoints()
            .allMatch(
                c ->
                    c != ','
                        && c != '"'
                        && !isSpace(c)
                        && Quoting.visible(c).equals(Character.toString(c)));
  }

  /** Adds the characters from one to another, both included. */
  public static void addRange(int first, int last, List<String> symbols) {
    if (last - first >= Limits.CHARACTERS_IN_A_RANGE) {
      throw new LimitExceeded(Limits.CHARACTERS_IN_A_RANGE, "characters in a range");
    } else if (symbols.size() > MOST_ITEMS) {
      throw new LimitExceeded(MOST_ITEMS, "symbols in a label");
    }
    symbols.addAll(Range.symbolsBetween(first, last));
  }

  private List<String> read() {
    if (Symbols.isCharacter(label)) {
      return List.of(whole(label));
    }
    while (skipSpaces()) {
      readItem();
      while (at < label.length() && label.charAt(at) != '\n' && isSpace(label.charAt(at))) {
        at++;
      }
      at += at < label.length() && separates(label.charAt(at)) ? 1 : 0;
    }
    return items.isEmpty() ? List.of(Arrow.EPSILON) : items;
  }

  private void readItem() {
    int start = at;
    int quotedEnd = endOfQuoted(start);
    int classEnd = loose && label.charAt(start) == '[' ? endOfClass(start) : start;
    // The first character is never a separator, so that the comma of "a,,,b" is a symbol.
    at = Math.max(start + 1, Math.max(quotedEnd, classEnd));
    if (label.startsWith("..", at)) {
      at = Math.max(at, endOfQuoted(at + 2));
    }
    if (separates(label.charAt(start))
        && at < label.length()
        && !separates(label.charAt(at))
        && !isSpace(label.charAt(at))) {
      return;
    }
    at = at == start + 1 ? Math.max(at, endOfBrackets(start)) : at;
    while (at < label.length() && !separates(label.charAt(at))) {
      at = Math.max(at + 1, endOfBrackets(at));
    }
    String item = trim(label.substring(start, at));
    int firstEnd = Math.max(quotedEnd - start, Character.charCount(item.codePointAt(0)));
    if (quotedEnd - start == item.length()) {
      items.add(Quoting.typed(item));
    } else if (classEnd - start == item.length()) {
      addClass(item.substring(1, item.length() - 1));
    } else if (!item.startsWith("..", firstEnd)
        || !addedRange(item.substring(0, firstEnd), item.substring(firstEnd + 2))) {
      addBare(item);
    }
  }

  private boolean addedRange(String from, String to) {
    String first = Quoting.typed(from);
    String last = Quoting.typed(to);
    boolean isRange =
        Symbols.isCharacter(first)
            && Symbols.isCharacter(last)
            && first.codePointAt(0) <= last.codePointAt(0);
    if (isRange) {
      addRange(first.codePointAt(0), last.codePointAt(0), items);
    }
    return isRange;
  }

  private void addBare(String item) {
    String[] parts =
        loose && item.length() > 2 ? GAP.split(item.replace(" or ", " "), -1) : new String[] {item};
    if (parts.length > 1 && Arrays.stream(parts).allMatch(Symbols::isCharacter)) {
      Arrays.stream(parts).map(LabelList::whole).forEach(items::add);
    } else if (loose && Symbols.rangesMeant(item) != null) {
      addClass(item);
    } else {
      items.add(whole(item));
    }
  }

  /** What stands between square brackets. Commas are members unless they separate all members. */
  private void addClass(String inside) {
    String members = inside.replace(" ", "");
    String[] parts = members.split(",", -1);
    boolean commasSeparate =
        Arrays.stream(parts)
            .allMatch(part -> Symbols.isCharacter(part) || Symbols.rangesMeant(part) != null);
    for (String part : commasSeparate ? parts : new String[] {members}) {
      int[] cs = (part.isEmpty() ? " " : part).codePoints().toArray();
      for (int index = 0; index < cs.length; index++) {
        boolean isRange =
            index + 2 < cs.length && cs[index + 1] == '-' && cs[index] <= cs[index + 2];
        addRange(cs[index], cs[isRange ? index + 2 : index], items);
        index += isRange ? 2 : 0;
      }
    }
  }

  /** A class with a ^ or an escape depends on an alphabet or a dialect, so it is left a word. */
  private int endOfClass(int start) {
    for (int end = start + 1; end < label.length(); end++) {
      char c = label.charAt(end);
      if (c == ']') {
        return end > start + 1 && label.charAt(start + 1) != ',' ? end + 1 : start;
      } else if (c == '[' || c == '\\' || (c == '^' && end == start + 1)) {
        break;
      }
    }
    return start;
  }

  /**
   * Where brackets that open here close, as the comma in {@code send(x,1)} parts nothing; else the
   * start.
   */
  private int endOfBrackets(int start) {
    boolean opens = "([{".indexOf(label.charAt(start)) >= 0 && !label.startsWith(",", start + 1);
    for (int end = start, depth = 0;
        opens
            && end < Math.min(label.length(), start + LONGEST_BRACKETS)
            && label.charAt(end) != '\n';
        end++) {
      depth += Brackets.depthChange(label.charAt(end));
      if (depth == 0) {
        return end + 1;
      }
    }
    return start;
  }

  /** Where a quoted item that starts here ends; the start itself if there is none. */
  private int endOfQuoted(int start) {
    char quote = start < label.length() ? label.charAt(start) : ' ';
    for (int end = start + 1; (quote == '"' || quote == '\'') && end < label.length(); end++) {
      if (label.charAt(end) == quote) {
        return end + 1;
      }
      end += label.charAt(end) == '\\' ? 1 : 0;
    }
    return start;
  }

  private boolean separates(char c) {
    return c == ',' || c == '\n' || (loose && c == '|');
  }

  private boolean skipSpaces() {
    while (at < label.length() && isSpace(label.charAt(at))) {
      at++;
    }
    return at < label.length();
  }

  private static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Counts no-break spaces too. */
  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
