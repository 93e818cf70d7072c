package nerode.syntax;

import java.util.List;
import java.util.stream.IntStream;

/** The single characters from one to another, as in {@code a..z}. */
public record Range(Name from, Name to) implements Label {

  @Override
  public int start() {
    return from.start();
  }

  @Override
  public int end() {
    return to.end();
  }

  /** Requires a range with no {@link Symbols#problem}. */
  public List<String> symbols() {
    return symbolsBetween(first(), last());
  }

  /** The symbols from one character to another, both included. */
  public static List<String> symbolsBetween(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .filter(Range::canBeASymbol)
        .mapToObj(Character::toString)
        .toList();
  }

  /** The character that comes next in any range. */
  static int after(int character) {
    int next = character + 1;
    while (next < Character.MAX_CODE_POINT && !canBeASymbol(next)) {
      next++;
    }
    return next;
  }

  /** Names are compared in NFC, so a character that NFC changes cannot be written as a symbol. */
  private static boolean canBeASymbol(int character) {
    if (Character.getType(character) == Character.SURROGATE) {
      return false;
    }
    String text = Character.toString(character);
    return Quoting.normalized(text).equals(text);
  }

  /** At least the number of {@link #symbols}. */
  public int width() {
    return last() - first() + 1;
  }

  public boolean contains(String symbol) {
    return Symbols.isCharacter(symbol)
        && first() <= symbol.codePointAt(0)
        && symbol.codePointAt(0) <= last();
  }

  int first() {
    return from.text().codePointAt(0);
  }

  int last() {
    return to.text().codePointAt(0);
  }
}
