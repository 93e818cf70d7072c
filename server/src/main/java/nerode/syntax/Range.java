package nerode.syntax;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;

/** The single characters from one to another, as in {@code a..z}. */
public record Range(Name from, Name to) implements Label {
  public static final int MAX_WIDTH = 65_536;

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
    return IntStream.rangeClosed(first(), last())
        .filter(c -> Character.getType(c) != Character.SURROGATE)
        .mapToObj(Character::toString)
        .filter(symbol -> Normalizer.isNormalized(symbol, Normalizer.Form.NFC))
        .toList();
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
