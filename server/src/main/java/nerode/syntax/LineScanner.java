package nerode.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines that fill a large file directly, with no tokens or trees: a comment, {@code q0 a
 * -> q1} with or without an output, and {@code accept: q0, q1}, where each name is of ASCII
 * letters, digits and _. Any other line is left to the grammar, which is the definition; {@code
 * LineScannerTest} holds the two equal.
 */
final class LineScanner {
  private static final List<Key> LISTS = List.of(Key.ACCEPT, Key.STATES, Key.START);

  private final NameTable names;
  private String text = "";
  private int origin;
  private int at;
  private int end;

  LineScanner(NameTable names) {
    this.names = names;
  }

  /** Whether the line is a plain transition. If so, it is put in its place among the others. */
  boolean transition(SourceText source, int line, MachineKind kind, PlainLines into) {
    open(source, line);
    int sourceStart = skipSpaces();
    int sourceEnd = skipName();
    int symbolStart = skipSpaces();
    int symbolEnd = skipName();
    int outputStart = kind == MachineKind.MEALY ? skipSlash() : -1;
    int outputEnd = outputStart < 0 ? 0 : skipName();
    boolean hasArrow =
        skipSpaces() + 1 < end && text.charAt(at) == '-' && text.charAt(at + 1) == '>';
    if (!hasArrow || symbolStart == symbolEnd || outputStart == outputEnd) {
      return false;
    }
    at += 2;
    int targetStart = skipSpaces();
    int targetEnd = skipName();
    if (targetStart == targetEnd || targetStart - origin > PlainLines.LAST_COLUMN || !isAtEnd()) {
      return false;
    }
    int symbol = names.idOf(text, symbolStart, symbolEnd);
    int output = outputStart < 0 ? -1 : names.idOf(text, outputStart, outputEnd);
    if (isKeyword(symbol) || isKeyword(output)) {
      return false;
    }
    into.setNames(
        line,
        names.idOf(text, sourceStart, sourceEnd),
        symbol,
        names.idOf(text, targetStart, targetEnd));
    into.setColumns(line, sourceStart - origin, symbolStart - origin, targetStart - origin);
    if (outputStart >= 0) {
      into.setOutput(line, output, outputStart - origin);
    }
    return true;
  }

  /** Null unless the line is blank, or a list of states. */
  @Nullable Statement other(SourceText source, int line) {
    open(source, line);
    if (isAtEnd()) {
      return Statement.Blank.LINE;
    }
    Located keyword = new Located.Place(at - origin, skipName() - origin);
    for (Key key : LISTS) {
      String word = key.spellings().get(0);
      if (at < end
          && text.charAt(at) == ':'
          && keyword.end() - keyword.start() == word.length()
          && text.startsWith(word, at - word.length())) {
        return list(key, keyword);
      }
    }
    return null;
  }

  private @Nullable Statement list(Key key, Located keyword) {
    List<Label> items = new ArrayList<>();
    do {
      at++;
      Name item = name();
      if (item == null) {
        return null;
      }
      items.add(item);
    } while (skipSpaces() < end && text.charAt(at) == ',');
    return isAtEnd()
        ? new Statement.Declaration(
            key,
            keyword,
            Collections.unmodifiableList(items),
            new Located.Place(items.get(0).start(), items.get(items.size() - 1).end()))
        : null;
  }

  private @Nullable Name name() {
    int start = skipSpaces();
    int id = skipName() == start ? -1 : names.idOf(text, start, at);
    return id < 0 ? null : Name.bare(names.texts()[id], id, start - origin);
  }

  private void open(SourceText source, int line) {
    text = source.holder(line);
    origin = source.offset(line);
    at = origin;
    end = origin + source.lineLength(line);
  }

  private boolean isAtEnd() {
    return skipSpaces() == end
        || text.charAt(at) == '#'
        || (at + 1 < end && text.startsWith("//", at));
  }

  private int skipSpaces() {
    while (at < end && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }

  private boolean isKeyword(int id) {
    String name = id < 0 ? "" : names.texts()[id];
    return name.length() > 1 && Name.Spelled.ofBare(name) != Name.Spelled.BARE;
  }

  /** Returns where the text after it starts, or -1 if there is no slash. */
  private int skipSlash() {
    if (skipSpaces() == end || text.charAt(at) != '/') {
      return -1;
    }
    at++;
    return skipSpaces();
  }

  private int skipName() {
    while (at < end && isNamePart(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isNamePart(char c) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }
}
