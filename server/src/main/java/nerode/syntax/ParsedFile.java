package nerode.syntax;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import nerode.text.SourceText;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/** A text with the statement of each of its lines. */
public final class ParsedFile {
  /** How many names typing may leave behind, beyond twice those in use, before a fresh parse. */
  private static final int SPARE_NAMES = 2_000;

  private static final int NEARBY = 32;

  private final SourceText text;
  private final PlainLines plain;

  /** Null for a plain line. */
  private final @Nullable Statement[] statements;

  /** By line, the kind of each heading. */
  private final NavigableMap<Integer, MachineKind> headings;

  private final NameTable names;
  private final NameTexts nameTexts;
  private final int nameCount;
  private final int namesWhenFresh;

  private ParsedFile(
      SourceText text,
      PlainLines plain,
      @Nullable Statement[] statements,
      NavigableMap<Integer, MachineKind> headings,
      NameTable names,
      int namesWhenFresh) {
    this.text = text;
    this.plain = plain;
    this.statements = statements;
    this.headings = headings;
    this.names = names;
    this.namesWhenFresh = namesWhenFresh;
    nameTexts = names.texts();
    nameCount = names.size();
  }

  public static ParsedFile of(SourceText text) {
    Parse parse = new Parse(text, new NameTable(text.lineCount()), null);
    for (int line = 0; line < text.lineCount(); line++) {
      parse.read(line);
    }
    return parse.result(parse.names.size());
  }

  /** One line, read by itself. */
  public static Statement statementOf(String line) {
    return statementOf(line, MachineKind.DFA);
  }

  /** The same, as under a heading of some kind. */
  public static Statement statementOf(String line, MachineKind kind) {
    NameTable names = new NameTable();
    PlainLines plain = new PlainLines(1);
    SourceText text = SourceText.of(line);
    return text.lineCount() == 1 && new LineScanner(names).transition(text, 0, kind, plain)
        ? plain.statement(0, names.texts())
        : new LineReader(names).read(line, kind);
  }

  /** The kind of machine in which a line would be read as having outputs, or null. */
  public static @Nullable MachineKind kindShownBy(String line) {
    Statement asMealy = statementOf(line, MachineKind.MEALY);
    if ((asMealy instanceof Transition transition && transition.output() != null)
        || (asMealy instanceof Row row
            && row.cells().stream().anyMatch(cell -> cell.output() != null))) {
      return MachineKind.MEALY;
    }
    return statementOf(line, MachineKind.MOORE) instanceof Statement.StateOutputs
        ? MachineKind.MOORE
        : null;
  }

  /** A text that is not in Nerode's notation, and so has no statements. */
  public static ParsedFile unread(SourceText text) {
    Parse parse = new Parse(text, new NameTable(text.lineCount()), null);
    Arrays.fill(parse.statements, Statement.Blank.LINE);
    return parse.result(0);
  }

  /** The parse of an edited text, reading only the lines that are new. */
  public ParsedFile reparse(SourceText edited) {
    if (nameCount > 2 * namesWhenFresh + SPARE_NAMES) {
      return of(edited);
    }
    int head = text.sameLinesAtStart(edited);
    int tail = text.sameLinesAtEnd(edited, head);
    // Versions of a file share the table of names, and nothing else that changes.
    synchronized (names) {
      if (changesOnlyAComment(edited, head, tail)) {
        return new ParsedFile(edited, plain, statements, headings, names, namesWhenFresh);
      }
      Parse parse = new Parse(edited, names, this);
      parse.keep(0, 0, head);
      for (int line = head; line < edited.lineCount() - tail; line++) {
        parse.read(line);
      }
      // Under a heading that has changed its kind, the same lines may mean something else.
      for (; tail > 0 && parse.notation != notationAt(headings, lineCount() - tail); tail--) {
        parse.read(edited.lineCount() - tail);
      }
      parse.keep(lineCount() - tail, edited.lineCount() - tail, tail);
      return parse.result(namesWhenFresh);
    }
  }

  /** Whether it came from the other by edits to comments alone, each within its line. */
  @SuppressWarnings("ReferenceEquality") // Just such edits share them.
  public boolean hasStatementsOf(ParsedFile other) {
    return plain == other.plain && text.newline().equals(other.text.newline());
  }

  public SourceText text() {
    return text;
  }

  public int lineCount() {
    return statements.length;
  }

  public Statement statement(int line) {
    Statement statement = statements[line];
    return statement != null ? statement : plain.statement(line, nameTexts);
  }

  /** The column at which a line's comment starts, or the line's length. */
  public int commentStart(int line) {
    int length = text.lineLength(line);
    String holder = text.holder(line);
    int offset = text.offset(line);
    // Most lines have none, and need not be copied to see so.
    for (int at = plain.has(line) ? plain.targetColumn(line) : 0; at < length; at++) {
      char c = holder.charAt(offset + at);
      if (c == '#' || c == '/') {
        return Lexeme.commentStart(text.line(line));
      }
    }
    return length;
  }

  /**
   * A line without its indentation and its comment. A diagnostic must keep within it, since an edit
   * to a comment keeps all diagnostics.
   */
  public Span statementSpan(int line) {
    int end = Lexeme.statementEnd(text.line(line));
    return new Span(line, Math.min(text.trimmed(line).start(), end), end);
  }

  public PlainLines plain() {
    return plain;
  }

  /** The target of a plain line. */
  public Name plainTarget(int line) {
    return nameTexts.bare(plain.target(line), plain.targetColumn(line));
  }

  /** Every {@link Name#id} in this file is below this. */
  public int nameCount() {
    return nameCount;
  }

  public String nameText(int id) {
    return nameTexts.get(id);
  }

  /** The same as a function, which keeps nothing else of the file alive. */
  public IntFunction<String> nameTexts() {
    return nameTexts::get;
  }

  /** A fix for a broken line or an expectation may copy its comment, so those do not count. */
  private boolean changesOnlyAComment(SourceText edited, int head, int tail) {
    if (edited.lineCount() != lineCount() || head + tail + 1 != lineCount()) {
      return false;
    }
    Statement before = statement(head);
    return (before instanceof Statement.Blank
            || before instanceof Transition
            || before instanceof Row
            || before instanceof Statement.Declaration)
        && code(text.line(head)).equals(code(edited.line(head)))
        && before.equals(new LineReader(names).read(edited.line(head), notationAt(headings, head)));
  }

  /** The kind that a line is read under. An NFA's lines are read as a DFA's. */
  private static MachineKind notationAt(NavigableMap<Integer, MachineKind> headings, int line) {
    Map.Entry<Integer, MachineKind> above = headings.lowerEntry(line);
    return above != null && above.getValue().hasOutputs() ? above.getValue() : MachineKind.DFA;
  }

  private static String code(String line) {
    return line.substring(0, Lexeme.statementEnd(line));
  }

  /** A parse under way. */
  private static final class Parse {
    private final SourceText text;
    private final NameTable names;
    private final @Nullable ParsedFile earlier;
    private final PlainLines plain;
    private final @Nullable Statement[] statements;
    private final LineScanner scanner;
    private final NavigableMap<Integer, MachineKind> headings = new TreeMap<>();

    /** That of the line that is to be read next. */
    private MachineKind notation = MachineKind.DFA;

    /** Made on first use, since ANTLR takes longer to start than a small file does to check. */
    private @Nullable LineReader reader;

    /** How far from its earlier place the last line that was found again stands. */
    private int drift;

    Parse(SourceText text, NameTable names, @Nullable ParsedFile earlier) {
      this.text = text;
      this.names = names;
      this.earlier = earlier;
      plain = new PlainLines(text.lineCount());
      statements = new Statement[text.lineCount()];
      scanner = new LineScanner(names);
    }

    void keep(int from, int at, int count) {
      requireNonNull(earlier).plain.copy(from, plain, at, count);
      System.arraycopy(earlier.statements, from, statements, at, count);
      for (Integer line = earlier.headings.ceilingKey(from);
          line != null && line < from + count;
          line = earlier.headings.higherKey(line)) {
        noteIfHeading(line - from + at);
      }
    }

    private void noteIfHeading(int line) {
      if (statements[line] instanceof Statement.Heading heading) {
        headings.put(line, heading.kind());
        notation = notationAt(headings, line + 1);
      }
    }

    void read(int line) {
      if (scanner.transition(text, line, notation, plain)) {
        return;
      }
      statements[line] = scanner.other(text, line);
      if (statements[line] == null && !keepIfFound(line)) {
        reader = reader != null ? reader : new LineReader(names);
        statements[line] = reader.read(text.line(line), notation);
        noteIfHeading(line);
      }
    }

    /** Looks in step with the line before, with the end of the file, and nearby. */
    private boolean keepIfFound(int line) {
      boolean found =
          earlier != null
              && (keepIfSame(line, line + drift)
                  || keepIfSame(line, line + earlier.lineCount() - text.lineCount()));
      for (int distance = 1; earlier != null && !found && distance <= NEARBY; distance++) {
        found =
            keepIfSame(line, line + drift + distance) || keepIfSame(line, line + drift - distance);
      }
      return found;
    }

    private boolean keepIfSame(int line, int old) {
      boolean isSame =
          old >= 0
              && old < requireNonNull(earlier).lineCount()
              && earlier.text.hasSameLine(old, text, line)
              && notationAt(earlier.headings, old) == notation;
      if (isSame) {
        keep(old, line, 1);
        drift = old - line;
      }
      return isSame;
    }

    ParsedFile result(int namesWhenFresh) {
      return new ParsedFile(text, plain, statements, headings, names, namesWhenFresh);
    }
  }
}
