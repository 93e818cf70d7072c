package nerode.syntax;

import java.util.Arrays;
import nerode.text.SourceText;

/** A text with the statement of each of its lines. */
public final class ParsedFile {
  /** How many names typing may leave behind, beyond twice those in use, before a fresh parse. */
  private static final int SPARE_NAMES = 2_000;

  private static final int NEARBY = 32;

  private final SourceText text;
  private final Statement[] statements;
  private final NameTable names;
  private final int nameCount;
  private final int namesWhenFresh;

  private ParsedFile(SourceText text, Statement[] statements, NameTable names, int namesWhenFresh) {
    this.text = text;
    this.statements = statements;
    this.names = names;
    this.namesWhenFresh = namesWhenFresh;
    nameCount = names.size();
  }

  public static ParsedFile of(SourceText text) {
    NameTable names = new NameTable();
    LineReader reader = new LineReader(names);
    Statement[] statements = new Statement[text.lineCount()];
    Arrays.setAll(statements, line -> reader.read(text.line(line)));
    return new ParsedFile(text, statements, names, names.size());
  }

  /** One line, read by itself. */
  public static Statement statementOf(String line) {
    return new LineReader(new NameTable()).read(line);
  }

  /** A text that is not in Nerode's notation, and so has no statements. */
  public static ParsedFile unread(SourceText text) {
    Statement[] statements = new Statement[text.lineCount()];
    Arrays.fill(statements, Statement.Blank.LINE);
    return new ParsedFile(text, statements, new NameTable(), 0);
  }

  /** The parse of an edited text, reading only the lines that are new. */
  public ParsedFile reparse(SourceText edited) {
    if (nameCount > 2 * namesWhenFresh + SPARE_NAMES) {
      return of(edited);
    }
    // Versions of a file share the table of names, and nothing else that changes.
    synchronized (names) {
      LineReader reader = new LineReader(names);
      Statement[] parsed = new Statement[edited.lineCount()];
      int shift = statements.length - parsed.length;
      for (int line = 0, drift = 0; line < parsed.length; line++) {
        String source = edited.line(line);
        int old = find(source, line + drift, line + shift);
        drift = old >= 0 ? old - line : drift;
        parsed[line] = old >= 0 ? statements[old] : reader.read(source);
      }
      return new ParsedFile(edited, parsed, names, namesWhenFresh);
    }
  }

  public SourceText text() {
    return text;
  }

  public int lineCount() {
    return statements.length;
  }

  public Statement statement(int line) {
    return statements[line];
  }

  /** Every {@link Name#id} in this file is below this. */
  public int nameCount() {
    return nameCount;
  }

  /** Where a line was: in step with the line before it, with the end of the file, or nearby. */
  private int find(String source, int inStep, int fromEnd) {
    if (hasLine(inStep, source) || hasLine(fromEnd, source)) {
      return hasLine(inStep, source) ? inStep : fromEnd;
    }
    // A blank line is as quick to parse as to find, and finding the wrong one loses the step.
    for (int distance = 1; distance <= NEARBY && !source.isEmpty(); distance++) {
      if (hasLine(inStep + distance, source) || hasLine(inStep - distance, source)) {
        return hasLine(inStep + distance, source) ? inStep + distance : inStep - distance;
      }
    }
    return -1;
  }

  private boolean hasLine(int line, String source) {
    return line >= 0 && line < statements.length && text.line(line).equals(source);
  }
}
