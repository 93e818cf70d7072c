package nerode.text;

import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Small pieces of English for messages. */
public final class Prose {
  private static final int LISTED = 8;

  private Prose() {}

  /** With commas between thousands, in any locale. */
  public static String number(long number) {
    return number(BigInteger.valueOf(number));
  }

  public static String number(BigInteger number) {
    StringBuilder digits = new StringBuilder(number.toString());
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** "1 state", "2 states". */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** "A, B and C"; of a long list, the first few and a count of the rest. */
  public static String list(int size, IntFunction<String> item, String conjunction) {
    int shown = size <= LISTED + 1 ? size - 1 : LISTED;
    StringJoiner start = new StringJoiner(", ");
    for (int index = 0; index < shown; index++) {
      start.add(item.apply(index));
    }
    if (size <= 1) {
      return size == 0 ? "" : item.apply(0);
    }
    String last = shown == size - 1 ? item.apply(shown) : number(size - shown) + " more";
    return start + " " + conjunction + " " + last;
  }

  public static String list(List<String> items) {
    return list(items.size(), items::get, "and");
  }

  /** Cuts a long text short, never inside a surrogate pair. */
  public static String shorten(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest)
        + "…";
  }

  /**
   * Text from a file or its name, with nothing in it that a terminal would obey, or that turns the
   * text after it around.
   */
  public static String printable(String text) {
    char[] shown = text.toCharArray();
    for (int at = 0; at < shown.length; at++) {
      char c = shown[at];
      boolean acts =
          (Character.isISOControl(c) && c != '\t')
              || (c >= 0x202A && c <= 0x202E)
              || (c >= 0x2066 && c <= 0x2069);
      shown[at] = acts ? '\uFFFD' : c;
    }
    return new String(shown);
  }
}
