package nerode.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.sections.Mention;
import nerode.analysis.sections.Move;
import nerode.analysis.sections.Section;
import nerode.analysis.sections.Tables;
import nerode.syntax.Key;
import nerode.syntax.Label;
import nerode.syntax.Lexeme;
import nerode.syntax.Located;
import nerode.syntax.ParsedFile;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.TableLayout;
import nerode.text.Columns;
import nerode.text.Edit;
import nerode.text.SourceText;
import nerode.text.Span;

/**
 * Collects changes to a file's statements and turns them into edits that do not overlap. This is
 * where the rules common to all fixes are kept: comments stay, line ends are the file's own, names
 * never run together, and deleting a line never joins two tables.
 */
public final class LineEdits {
  /** A statement that means nothing, and so only keeps two tables apart. */
  private static final String SEPARATOR = "transitions:";

  /** No targets. Unlike ∅, every encoding can hold it. */
  static final String NO_TARGET = "{}";

  private final ParsedFile file;
  private final SourceText text;

  // A merge may change a million lines, so a line's change is no object.
  private final BitSet changed = new BitSet();
  private final BitSet deleted = new BitSet();
  private final BitSet commentDropped = new BitSet();
  private final BitSet commentedOut = new BitSet();
  private final PackedEdits within = new PackedEdits();
  private final TreeMap<Integer, List<String>> before = new TreeMap<>();
  private final TreeMap<Integer, List<String>> after = new TreeMap<>();

  /** These go above all else that is inserted there, which would cut them off from their table. */
  private final TreeMap<Integer, List<String>> rowsAfter = new TreeMap<>();

  public LineEdits(ParsedFile file) {
    this.file = file;
    text = file.text();
  }

  public static List<Edit> of(Snapshot snapshot, Consumer<LineEdits> changes) {
    LineEdits edits = new LineEdits(snapshot.file());
    changes.accept(edits);
    return edits.build();
  }

  /** In a table row, the next bar stays where it is if there is room. */
  public void replace(int line, Located place, String replacement) {
    String source = text.line(line);
    int end = place.end();
    String written = replacement;
    if (!file.plain().has(line) && file.statement(line) instanceof Row) {
      int next = end;
      while (next < source.length() && source.charAt(next) == ' ') {
        next++;
      }
      if (source.startsWith("|", next) && next > end) {
        written =
            Columns.padEnd(replacement + " ", Columns.width(source.substring(place.start(), next)));
        end = next;
      }
    }
    boolean gluedBefore =
        isNamePart(source, place.start() - 1)
            && (written.isEmpty() ? isNamePart(source, end) : isNamePart(written, 0));
    boolean gluedAfter = isNamePart(written, written.length() - 1) && isNamePart(source, end);
    written = gluedBefore ? " " + written : written;
    replaceExactly(
        line, new Located.Place(place.start(), end), gluedAfter ? written + " " : written);
  }

  /** With no care for spacing, as inside a regex. */
  public void replaceExactly(int line, Located place, String replacement) {
    changed.set(line);
    within.add(line, place.start(), line, place.end(), replacement);
  }

  /** Removes some items of a list, with their separators. */
  public void removeItems(int line, List<? extends Located> items, IntPredicate removed) {
    for (int from = 0, to; from < items.size(); from = to + 1) {
      to = from;
      while (to < items.size() && removed.test(to)) {
        to++;
      }
      if (to > from) {
        boolean last = to == items.size();
        int start = last && from > 0 ? items.get(from - 1).end() : items.get(from).start();
        replace(
            line,
            new Located.Place(start, last ? items.get(to - 1).end() : items.get(to).start()),
            "");
      }
    }
  }

  public void appendItem(Section.Declared declared, String item) {
    List<Label> items = declared.declaration().items();
    Located list = declared.declaration().list();
    if (items.isEmpty()) {
      replace(declared.line(), list, (list.start() == list.end() ? " " : "") + item);
    } else {
      int end = items.get(items.size() - 1).end();
      replace(declared.line(), new Located.Place(end, end), ", " + item);
    }
  }

  /** Leaves any comment on the line. */
  public void delete(int line) {
    changed.set(line);
    deleted.set(line);
  }

  /** Empties a cell, or deletes a transition's line. */
  public void remove(Move move) {
    if (move.isCell()) {
      replace(move.line(), move, "-");
    } else {
      delete(move.line());
    }
  }

  /** Puts other lines, which hold its comment, in a line's place. */
  public void rewrite(int line, List<String> lines) {
    if (lines.isEmpty()) {
      deleteWithComment(line);
    } else {
      Span whole = text.trimmed(line);
      insertBefore(line, lines.subList(0, lines.size() - 1));
      replaceExactly(
          line, new Located.Place(whole.start(), whole.end()), lines.get(lines.size() - 1));
    }
  }

  /** For a line whose comment the caller writes somewhere else. */
  public void deleteWithComment(int line) {
    delete(line);
    commentDropped.set(line);
  }

  void commentOut(int line) {
    changed.set(line);
    commentedOut.set(line);
  }

  /** The new lines are indented like this one. */
  public void insertBefore(int line, List<String> lines) {
    inserted(before, line).addAll(lines);
  }

  public void insertAfter(int line, List<String> lines) {
    inserted(after, line).addAll(lines);
  }

  /** Adds declarations at the top of an automaton, where they cannot cut a table in two. */
  public void declare(Section section, List<String> lines) {
    if (section.heading() == null) {
      insertBefore(section.firstLine(), lines);
    } else {
      insertAfter(section.firstLine(), lines);
    }
  }

  /** Silences a code in an automaton. */
  public void allow(Section section, Code code) {
    List<Section.Declared> declarations = section.declarations(Key.ALLOW);
    if (declarations.isEmpty()) {
      declare(section, List.of("allow: " + code.id()));
    } else {
      appendItem(declarations.get(declarations.size() - 1), code.id());
    }
  }

  /** Makes it another kind of automaton, with a heading if it has none. */
  public void setKind(Section section, String kind) {
    Statement.Heading heading = section.heading();
    if (heading == null) {
      inserted(before, section.firstLine()).add(0, kind + " " + Quoting.name(section.name()));
    } else {
      replace(section.firstLine(), heading.keyword(), kind);
    }
  }

  /** Renames several states at once. */
  public void renameStates(Section section, Map<String, String> newNames) {
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      for (Mention mention : Mention.on(section, line)) {
        String name =
            mention.kind() == Mention.Kind.STATE ? newNames.get(mention.name().text()) : null;
        if (name != null && !name.equals(mention.name().text())) {
          replace(line, mention.name(), Quoting.name(name));
        }
      }
    }
  }

  /** Adds a last row to a table, with the same text in each of its cells. */
  public void addRow(Section section, Tables.Table table, String head, String cell) {
    List<String> cells =
        new ArrayList<>(Collections.nCopies(section.tables().columns(table).size(), cell));
    cells.add(0, head);
    if (section.tables().hasOutputColumn(table)) {
      cells.add("-");
    }
    TableLayout layout = TableLayout.like(text.line(table.headerLine()));
    layout.measure(cells);
    int last = table.lastLine();
    // Rules under the last row are a bottom border.
    while (last > table.headerLine() + 1 && !(file.statement(last) instanceof Row)) {
      last--;
    }
    inserted(rowsAfter, last).add(layout.row(cells));
  }

  void appendCells(int line, List<String> cells) {
    int end = Lexeme.statementEnd(text.line(line));
    String joined = String.join(" | ", cells);
    replaceExactly(
        line,
        new Located.Place(end, end),
        text.line(line).startsWith("|", end - 1) ? " " + joined + " |" : " | " + joined);
  }

  /** Gives a table's rule one more column. */
  void extendRule(int line, int width) {
    int end = Lexeme.statementEnd(text.line(line));
    replaceExactly(
        line,
        new Located.Place(end, end),
        (text.line(line).startsWith("|", end - 1) ? "" : "|") + "-".repeat(width + 2) + "|");
  }

  /** Adds statements below a line, or below the whole table that it is a row of. */
  void insertBelow(Section section, int line, List<String> lines) {
    Tables.Table table = section.tables().at(line);
    insertAfter(table == null ? line : table.lastLine(), lines);
  }

  public List<Edit> build() {
    keepTablesApart();
    PackedEdits replacements = within.inOrderOfPlace();
    PackedEdits edits = new PackedEdits();
    int next = 0;
    for (int line = changed.nextSetBit(0); line >= 0; line = changed.nextSetBit(line + 1)) {
      next = addEdits(line, replacements, next, edits);
    }
    return edits;
  }

  private void keepTablesApart() {
    int handled =
        IntStream.range(0, file.lineCount()).anyMatch(this::isInTable) ? -1 : file.lineCount();
    for (int line = changed.nextSetBit(handled + 1);
        line >= 0;
        line = changed.nextSetBit(line + 1)) {
      if (line <= handled
          || !vanishes(line)
          || (file.statement(line).continuesTable() && !isPlainHeader(line))) {
        continue;
      }
      int above = neighbour(line, -1);
      int below = neighbour(line, 1);
      handled = below - 1;
      boolean separated =
          Stream.of(before, after)
              .flatMap(all -> all.subMap(above, false, below, false).values().stream())
              .anyMatch(lines -> !lines.isEmpty());
      if (!separated && isInTable(above) && isInTable(below) && !isPlainHeader(below)) {
        inserted(before, line).add(SEPARATOR);
      }
    }
  }

  /** The nearest statement that stays, or a line outside the file. */
  private int neighbour(int line, int step) {
    int at = line + step;
    while (at >= 0
        && at < file.lineCount()
        && (vanishes(at) || (file.statement(at).continuesTable() && !isInTable(at)))) {
      at += step;
    }
    return at;
  }

  private boolean vanishes(int line) {
    return deleted.get(line) || commentedOut.get(line);
  }

  /** A row with an empty corner, which starts a table wherever it stands. */
  private boolean isPlainHeader(int line) {
    return file.statement(line) instanceof Row row && row.head().isEmpty();
  }

  private boolean isInTable(int line) {
    return line >= 0
        && line < file.lineCount()
        && !file.plain().has(line)
        && (file.statement(line) instanceof Row || file.statement(line) instanceof Statement.Rule);
  }

  /** Takes the line's replacements from an index on, and returns that of the next line's first. */
  private int addEdits(int line, PackedEdits replacements, int first, PackedEdits edits) {
    boolean isLast = line == text.lineCount() - 1;
    int nextLine = isLast ? line : line + 1;
    int nextColumn = isLast ? text.lineLength(line) : 0;
    int comment =
        deleted.get(line) && !commentDropped.get(line)
            ? file.commentStart(line)
            : text.lineLength(line);
    boolean gone = deleted.get(line) && comment == text.lineLength(line);
    edits.addOrJoin(line, 0, line, 0, block(before, line));
    if (gone) {
      edits.addOrJoin(line, 0, nextLine, nextColumn, "");
    } else if (deleted.get(line)) {
      edits.addOrJoin(line, text.trimmed(line).start(), line, comment, "");
    } else if (commentedOut.get(line)) {
      edits.addOrJoin(line, text.trimmed(line).start(), line, text.trimmed(line).start(), "# ");
    }
    int next = first;
    for (; next < replacements.size() && replacements.line(next) == line; next++) {
      if (!vanishes(line)) {
        edits.addOrJoin(
            line,
            replacements.column(next),
            line,
            replacements.toColumn(next),
            replacements.text(next));
      }
    }
    String below = block(rowsAfter, line) + block(after, line);
    edits.addOrJoin(
        nextLine,
        nextColumn,
        nextLine,
        nextColumn,
        isLast && !gone && !below.isEmpty() ? text.newline() + below : below);
    return next;
  }

  private String block(Map<Integer, List<String>> inserted, int line) {
    List<String> lines = inserted.isEmpty() ? null : inserted.get(line);
    if (lines == null) {
      return "";
    }
    String indentation = text.line(line).substring(0, text.trimmed(line).start());
    return lines.stream()
        .map(each -> (each.isEmpty() ? "" : indentation) + each + text.newline())
        .collect(Collectors.joining());
  }

  private List<String> inserted(Map<Integer, List<String>> side, int line) {
    changed.set(line);
    return side.computeIfAbsent(line, key -> new ArrayList<>());
  }

  private static boolean isNamePart(String text, int index) {
    if (index < 0 || index >= text.length()) {
      return false;
    }
    char c = text.charAt(index);
    return c == '_'
        || c == '\''
        || c == '’'
        || Character.isUnicodeIdentifierPart(c)
        || Character.isSurrogate(c)
        || Character.getType(c) == Character.OTHER_NUMBER;
  }
}
