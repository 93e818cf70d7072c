package nerode.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.sections.Tables;
import nerode.edit.EditGate.Checked;
import nerode.syntax.Lexeme;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.TableLayout;
import nerode.syntax.Transition;
import nerode.text.Columns;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.SourceText;

/**
 * Aligns arrows and table columns. It changes only the spaces between tokens (and a table's outer
 * bars and rule), so comments, order and notation stay. A line with a syntax error is left alone.
 */
public final class Formatter {
  /** One very long line does not push a whole block to the right. */
  private static final int WIDEST_ALIGNED = 48;

  private final Snapshot snapshot;
  private final SourceText text;
  private final BitSet broken = new BitSet();
  private final List<Edit> edits = new ArrayList<>();

  private Formatter(Snapshot snapshot) {
    this.snapshot = snapshot;
    text = snapshot.text();
    snapshot
        .diagnostics(Code.SYNTAX::equals)
        .forEach(diagnostic -> broken.set(diagnostic.span().line()));
  }

  public static Checked edits(Snapshot snapshot) {
    return edits(snapshot, 0, snapshot.text().lineCount() - 1, () -> false);
  }

  /** One edit for each line that changes, from the first line to the last. */
  public static Checked edits(Snapshot snapshot, int first, int last, BooleanSupplier cancelled) {
    // In another tool's notation, indentation may have a meaning.
    if (snapshot.has(Code.FOREIGN_NOTATION)) {
      return Checked.NONE;
    }
    Formatter formatter = new Formatter(snapshot);
    for (int line = 0; line < snapshot.text().lineCount(); ) {
      line = formatter.formatFrom(line);
    }
    formatter.edits.removeIf(edit -> edit.from().line() < first || edit.from().line() > last);
    return new EditGate(snapshot, cancelled).respelling(formatter.edits);
  }

  /** Formats a table, a block of transitions or a single line, and returns the line after it. */
  private int formatFrom(int first) {
    AnalyzedSection automaton = snapshot.automatonAt(first);
    Tables.Table table = automaton == null ? null : automaton.section().tables().at(first);
    if (table != null) {
      formatTable(first, table.lastLine() + 1);
      return table.lastLine() + 1;
    } else if (!(statement(first) instanceof Transition)) {
      formatAlone(first);
      return first + 1;
    }
    int end = first + 1;
    while (end < text.lineCount()
        && (statement(end) instanceof Transition
            || (statement(end) instanceof Statement.Blank
                && !text.line(end).isBlank()
                && !Lexeme.of(text.line(end)).isEmpty()))) {
      end++;
    }
    formatTransitions(first, end);
    return end;
  }

  private void formatAlone(int line) {
    if (!isBroken(line)) {
      LineParts parts = new LineParts(text.line(line));
      write(line, parts.spaced(0, parts.size()), parts.comment(), 0);
    }
  }

  private void formatTransitions(int first, int end) {
    Map<Integer, List<String>> pieces = new TreeMap<>();
    int[] widths = new int[2];
    for (int line = first; line < end; line++) {
      if (statement(line) instanceof Transition && !isBroken(line)) {
        List<String> parts = new LineParts(text.line(line)).aroundArrow();
        pieces.put(line, parts);
        widths[0] = parts.get(1).isEmpty() ? widths[0] : widen(widths[0], parts.get(0));
      }
    }
    Function<List<String>, String> left =
        parts ->
            parts.get(1).isEmpty()
                ? parts.get(0)
                : Columns.padEnd(parts.get(0), widths[0]) + " " + parts.get(1);
    pieces.values().forEach(parts -> widths[1] = widen(widths[1], left.apply(parts)));
    Function<List<String>, String> code =
        parts -> Columns.padEnd(left.apply(parts), widths[1]) + " " + parts.get(2);
    int commentColumn =
        pieces.values().stream()
            .filter(parts -> !parts.get(3).isEmpty())
            .map(code)
            .reduce(0, Formatter::widen, Math::max);
    for (int line = first; line < end; line++) {
      List<String> parts = pieces.get(line);
      if (parts == null) {
        formatAlone(line);
      } else {
        write(line, code.apply(parts), parts.get(3), commentColumn);
      }
    }
  }

  private void formatTable(int first, int end) {
    TableLayout layout = new TableLayout();
    Map<Integer, List<String>> rows = new HashMap<>();
    for (int line = first; line < end; line++) {
      if (statement(line) instanceof Row row && !isBroken(line)) {
        List<String> cells = new LineParts(text.line(line)).cells(row);
        rows.put(line, cells);
        layout.measure(cells);
      }
    }
    for (int line = first; line < end; line++) {
      List<String> cells = rows.get(line);
      String comment =
          text.line(line).substring(Lexeme.commentStart(text.line(line))).stripTrailing();
      if (cells != null) {
        write(line, layout.row(cells), comment, 0);
      } else if (statement(line) instanceof Statement.Rule rule && !rows.isEmpty()) {
        write(line, layout.rule(rule.cells()), comment, 0);
      } else {
        formatAlone(line);
      }
    }
  }

  private void write(int line, String code, String comment, int commentColumn) {
    String formatted =
        code.isEmpty() || comment.isEmpty()
            ? code + comment
            : Columns.padEnd(code, commentColumn) + " " + comment;
    boolean needsLineEnd = line == text.lineCount() - 1 && !formatted.isEmpty();
    if (needsLineEnd || !formatted.equals(text.line(line))) {
      edits.add(
          new Edit(
              new Position(line, 0),
              text.endOfLine(line),
              formatted + (needsLineEnd ? text.newline() : "")));
    }
  }

  private boolean isBroken(int line) {
    Statement statement = statement(line);
    return broken.get(line) || statement.isBroken() || statement instanceof Statement.Rule;
  }

  private Statement statement(int line) {
    return snapshot.file().statement(line);
  }

  private static int widen(int width, String text) {
    int needed = Columns.width(text);
    return needed <= WIDEST_ALIGNED ? Math.max(width, needed) : width;
  }
}
