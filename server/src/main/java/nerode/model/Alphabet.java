package nerode.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Run;
import nerode.automata.Transitions;
import nerode.syntax.Label;
import nerode.syntax.Quoting;
import nerode.syntax.Range;
import nerode.syntax.StringLiteral;
import nerode.syntax.Symbols;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** Symbols in their order, and the reading and writing of strings over them. */
public final class Alphabet {
  public static final Alphabet EMPTY = new Alphabet(List.of());

  private static final int LONGEST_SHOWN = 48;
  private static final int SHOWN_OF_LONGER = 32;

  private final Names symbols;
  private final boolean byCharacter;

  /** Repeats are dropped. */
  public Alphabet(Collection<String> symbols) {
    this.symbols = new Names(new LinkedHashSet<>(symbols));
    byCharacter = symbols.stream().allMatch(Symbols::isCharacter);
  }

  public static Alphabet inCodePointOrder(Collection<String> symbols) {
    return new Alphabet(symbols.stream().sorted(Alphabet::compareCodePoints).toList());
  }

  public Names symbols() {
    return symbols;
  }

  public int size() {
    return symbols.size();
  }

  /** The symbol's number, or -1. */
  public int indexOf(String symbol) {
    return symbols.indexOf(symbol);
  }

  /** Those of its symbols that some labels name. */
  BitSet named(List<Label> labels) {
    BitSet named = new BitSet();
    for (Label label : labels) {
      if (label instanceof Range range && range.width() > size() / 4) {
        IntStream.range(0, size())
            .filter(symbol -> range.contains(symbols.get(symbol)))
            .forEach(named::set);
      } else {
        Symbols.of(label).stream()
            .mapToInt(this::indexOf)
            .filter(symbol -> symbol >= 0)
            .forEach(named::set);
      }
    }
    return named;
  }

  /** A symbol as it is written in a file; {@code ε} for an ε-move. */
  public String show(int symbol) {
    return symbol == Transitions.EPSILON ? "ε" : Quoting.symbol(symbols.get(symbol));
  }

  /** Whether quoted strings are read by character, and not split at spaces. */
  public boolean isByCharacter() {
    return byCharacter;
  }

  /** This alphabet, then the other's extra symbols. */
  public Alphabet joinedWith(Alphabet other) {
    return symbols.containsAll(other.symbols)
        ? this
        : new Alphabet(Stream.concat(symbols.stream(), other.symbols.stream()).toList());
  }

  /** The symbols' numbers, with {@link Run#FOREIGN} for any that is not in this alphabet. */
  public int[] encode(List<String> word) {
    return word.stream()
        .mapToInt(this::indexOf)
        .map(symbol -> symbol < 0 ? Run.FOREIGN : symbol)
        .toArray();
  }

  public List<String> decode(int[] word) {
    return Arrays.stream(word).mapToObj(symbols::get).toList();
  }

  /** A string as it is written in a file. */
  public String write(List<String> word) {
    return StringLiteral.write(word, byCharacter);
  }

  /** A string for a message: as it is written in a file, but cut short if it is very long. */
  public String show(List<String> word) {
    return word.size() <= LONGEST_SHOWN
        ? write(word)
        : shortened(word.subList(0, SHOWN_OF_LONGER), word.size());
  }

  public String show(int[] word) {
    return word.length <= LONGEST_SHOWN
        ? write(decode(word))
        : shortened(decode(Arrays.copyOf(word, SHOWN_OF_LONGER)), word.length);
  }

  /**
   * Reads a string typed by itself, as on a command line: plain text, or any of the forms that a
   * file takes ({@code ε}, {@code "abb"}, {@code (coin, push)}) unless it is plain text already.
   */
  public List<String> read(String typed) {
    List<String> plain = StringLiteral.split(Quoting.normalized(typed), byCharacter);
    if (symbols.containsAll(plain)) {
      return plain;
    }
    StringLiteral written = StringLiteral.parse(typed);
    if (written != null) {
      return written.split(byCharacter);
    }
    return byCharacter
        ? plain
        : StringLiteral.split(Quoting.normalized(typed).replace(',', ' '), false);
  }

  /**
   * Cuts a text into strings at semicolons and line ends and, where symbols are characters, at
   * commas and spaces too; but at no symbol, and not in quotes or brackets.
   */
  public List<String> cutIntoStrings(String typed) {
    List<String> strings = new ArrayList<>();
    for (int from = 0; from <= typed.length(); ) {
      int end = endOfString(typed, from);
      String string = typed.substring(from, end);
      strings.add(symbols.contains(" ") ? string : string.strip());
      from = end + 1;
    }
    strings.removeIf(String::isEmpty);
    return strings.isEmpty() ? List.of("") : strings;
  }

  private int endOfString(String typed, int from) {
    String separators = byCharacter ? "\n;, " : "\n;";
    for (int at = from; at < typed.length(); at++) {
      char c = typed.charAt(at);
      boolean isSymbol = symbols.contains(String.valueOf(c));
      if (!isSymbol && separators.indexOf(c) >= 0) {
        return at;
      } else if (!isSymbol && (c == '"' || c == '(')) {
        int closer = typed.indexOf(c == '(' ? ')' : c, at + 1);
        at = closer < 0 ? typed.length() : closer;
      }
    }
    return typed.length();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alphabet that && symbols.equals(that.symbols);
  }

  @Override
  public int hashCode() {
    return symbols.hashCode();
  }

  private String shortened(List<String> start, int length) {
    return write(start) + "… (" + Prose.count(length, "symbol") + ")";
  }

  private static int compareCodePoints(String a, String b) {
    int at = 0;
    while (at < a.length() && at < b.length() && a.codePointAt(at) == b.codePointAt(at)) {
      at += Character.charCount(a.codePointAt(at));
    }
    return at < a.length() && at < b.length()
        ? a.codePointAt(at) - b.codePointAt(at)
        : a.length() - b.length();
  }
}
