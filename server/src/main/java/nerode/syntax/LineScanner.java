package nerode.syntax;

import java.util.List;
import nerode.automata.IntList;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines that fill a large file directly, with no tokens or trees:
 *
 * <pre>{@code
 * # a comment
 * q0 a -> q1
 * q0 a / x -> q1
 * δ(q0, a) = q1
 * | -> * q0 | q1 | - |
 * accept: q0, q1
 * }</pre>
 *
 * Each name is of ASCII letters, digits and _. Any other line is left to the grammar, which is the
 * definition; {@code LineScannerTest} holds the two equal.
 */
final class LineScanner {
  private static final List<Key> LISTS = List.of(Key.ACCEPT, Key.STATES, Key.START);

  private final NameTable names;
  private String text = "";
  private int origin;
  private int at;
  private int end;

  /** Where the names of a transition stand. They get their ids once the whole line fits. */
  private final Word source = new Word();

  private final Word symbol = new Word();
  private final Word output = new Word();
  private final Word target = new Word();

  private static final class Word {
    int start;
    int end;
  }

  LineScanner(NameTable names) {
    this.names = names;
  }

  /** Whether the line is a plain transition. If so, it is put in its place among the others. */
  boolean transition(SourceText lines, int line, MachineKind kind, PlainLines into) {
    open(lines, line);
    output.end = 0;
    boolean fits = (take('δ') ? functionHead() : arrowHead(kind)) && take(target) && isAtEnd();
    if (!fits || target.start - origin > PlainLines.LAST_COLUMN) {
      return false;
    }
    int symbolId = idOf(symbol);
    int outputId = output.end == 0 ? -1 : idOf(output);
    if (isKeyword(symbol, symbolId) || (outputId >= 0 && isKeyword(output, outputId))) {
      return false;
    }
    into.setNames(line, idOf(source), symbolId, idOf(target));
    into.setColumns(line, source.start - origin, symbol.start - origin, target.start - origin);
    if (outputId >= 0) {
      into.setOutput(line, outputId, output.start - origin);
    }
    return true;
  }

  /** {@code (q0, a) =} */
  private boolean functionHead() {
    return take('(')
        && take(source)
        && take(',')
        && take(symbol)
        && take(')')
        && (take('=') || takeArrow());
  }

  /** {@code q0 a ->} */
  private boolean arrowHead(MachineKind kind) {
    return take(source)
        && take(symbol)
        && (kind != MachineKind.MEALY || !take('/') || take(output))
        && takeArrow();
  }

  /** Null unless the line is blank, a row, or a list of states. */
  @Nullable Statement other(SourceText lines, int line) {
    open(lines, line);
    if (isAtEnd()) {
      return Statement.Blank.LINE;
    } else if (take('|')) {
      return row();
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

  private @Nullable Row row() {
    int start = skipSpaces();
    boolean isStart = takeArrow();
    boolean isAccepting = take('*');
    if (!take(source)) {
      return null;
    }
    IntList cells = new IntList();
    while (take('|')) {
      if (isAtEnd()) {
        int id = idOf(source);
        Name name = names.texts().bare(id, source.start - origin);
        return new Row(
            new Row.Head(name, isStart, isAccepting, start - origin, name.end()),
            new PlainCells(cells.toArray(), names.texts()));
      }
      boolean isName = take(target);
      if (!isName && !take('-')) {
        break;
      }
      cells.add(isName ? idOf(target) : PlainCells.DASH);
      cells.add(target.start - origin);
    }
    return null;
  }

  private @Nullable Statement list(Key key, Located keyword) {
    IntList idsAndColumns = new IntList();
    at++;
    int start = skipSpaces();
    do {
      if (!take(target)) {
        return null;
      }
      idsAndColumns.add(idOf(target));
      idsAndColumns.add(target.start - origin);
    } while (take(','));
    return isAtEnd()
        ? new Statement.Declaration(
            key,
            keyword,
            new PlainNames(idsAndColumns.toArray(), names.texts()).asLabels(),
            new Located.Place(start - origin, target.end - origin))
        : null;
  }

  private int idOf(Word word) {
    return names.idOf(text, word.start, word.end);
  }

  private boolean isKeyword(Word word, int id) {
    return word.end - word.start > 1
        && Name.Spelled.ofBare(names.texts().get(id)) != Name.Spelled.BARE;
  }

  private boolean take(Word word) {
    word.start = skipSpaces();
    word.end = skipName();
    return word.end > word.start;
  }

  private boolean take(char sign) {
    boolean isThere = skipSpaces() < end && text.charAt(at) == sign;
    at += isThere ? 1 : 0;
    return isThere;
  }

  private boolean takeArrow() {
    boolean isThere =
        skipSpaces() + 1 < end && text.charAt(at) == '-' && text.charAt(at + 1) == '>';
    at += isThere ? 2 : 0;
    return isThere || take('→');
  }

  private void open(SourceText lines, int line) {
    text = lines.holder(line);
    origin = lines.offset(line);
    at = origin;
    end = origin + lines.lineLength(line);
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

  private int skipName() {
    while (at < end && isNamePart(text.charAt(at))) {
      at++;
    }
    return at;
  }

  static boolean isNamePart(char c) {
    return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }
}
