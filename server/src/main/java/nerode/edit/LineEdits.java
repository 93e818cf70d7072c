package nerode.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import nerode.analysis.Move;
import nerode.analysis.Section;
import nerode.analysis.Snapshot;
import nerode.analysis.Tables;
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
import nerode.text.Position;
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
  private final TreeMap<Integer, Change> changes = new TreeMap<>();

  private static final class Change {
    final List<String> before = new ArrayList<>();
    final List<Edit> within = new ArrayList<>();
    final List<String> after = new ArrayList<>();
    boolean deleted;
    boolean commentDropped;
    boolean commentedOut;
  }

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
    if (file.statement(line) instanceof Row) {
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
            && isNamePart(written + source.substring(end, Math.min(end + 1, source.length())), 0);
    boolean gluedAfter = isNamePart(written, written.length() - 1) && isNamePart(source, end);
    replaceExactly(
        line,
        new Located.Place(place.start(), end),
        (gluedBefore ? " " : "") + written + (gluedAfter ? " " : ""));
  }

  /** With no care for spacing, as inside a regex. */
  public void replaceExactly(int line, Located place, String replacement) {
    change(line).within.add(Edit.replace(place.on(line), replacement));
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
    change(line).deleted = true;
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
    change(line).commentDropped = true;
  }

  void commentOut(int line) {
    change(line).commentedOut = true;
  }

  /** The new lines are indented like this one. */
  public void insertBefore(int line, List<String> lines) {
    change(line).before.addAll(lines);
  }

  public void insertAfter(int line, List<String> lines) {
    change(line).after.addAll(lines);
  }

  /** Adds declarations at the top of an automaton, where they cannot cut a table in two. */
  public void declare(Section section, List<String> lines) {
    if (section.heading() == null) {
      insertBefore(section.firstLine(), lines);
    } else {
      insertAfter(section.firstLine(), lines);
    }
  }

  /** Makes it a dfa or an nfa, with a heading if it has none. */
  public void setKind(Section section, String kind) {
    Statement.Heading heading = section.heading();
    if (heading == null) {
      change(section.firstLine()).before.add(0, kind + " " + Quoting.name(section.name()));
    } else {
      replace(section.firstLine(), heading.keyword(), kind);
    }
  }

  /** Adds a last row to a table, with the same text in each of its cells. */
  public void addRow(Section section, Tables.Table table, String head, String cell) {
    List<String> cells =
        new ArrayList<>(Collections.nCopies(section.tables().columns(table).size(), cell));
    cells.add(0, head);
    TableLayout layout = TableLayout.like(text.line(table.headerLine()));
    layout.measure(cells);
    int last = table.lastLine();
    // A rule under the last row is a bottom border.
    boolean hasBorder =
        file.statement(last) instanceof Statement.Rule && last > table.headerLine() + 1;
    insertAfter(hasBorder ? last - 1 : last, List.of(layout.row(cells)));
  }

  /** Adds statements below a line, or below the whole table that it is a row of. */
  void insertBelow(Section section, int line, List<String> lines) {
    Tables.Table table = section.tables().at(line);
    insertAfter(table == null ? line : table.lastLine(), lines);
  }

  public List<Edit> build() {
    keepTablesApart();
    List<Edit> edits = new ArrayList<>();
    changes.forEach((line, change) -> addEdits(line, change, edits));
    return joinNeighbours(edits);
  }

  private void keepTablesApart() {
    int handled = -1;
    for (Map.Entry<Integer, Change> entry : changes.entrySet()) {
      int line = entry.getKey();
      if (line <= handled
          || !vanishes(line)
          || (file.statement(line).continuesTable() && !isPlainHeader(line))) {
        continue;
      }
      int above = neighbour(line, -1);
      int below = neighbour(line, 1);
      handled = below - 1;
      boolean separated =
          changes.subMap(above, false, below, false).values().stream()
              .anyMatch(change -> !change.before.isEmpty() || !change.after.isEmpty());
      if (!separated && isInTable(above) && isInTable(below) && !isPlainHeader(below)) {
        entry.getValue().before.add(SEPARATOR);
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
    Change change = changes.get(line);
    return change != null && (change.deleted || change.commentedOut);
  }

  /** A row with an empty corner, which starts a table wherever it stands. */
  private boolean isPlainHeader(int line) {
    return file.statement(line) instanceof Row row && row.head().isEmpty();
  }

  private boolean isInTable(int line) {
    return line >= 0
        && line < file.lineCount()
        && (file.statement(line) instanceof Row || file.statement(line) instanceof Statement.Rule);
  }

  private void addEdits(int line, Change change, List<Edit> edits) {
    String source = text.line(line);
    int indentation = text.trimmed(line).start();
    boolean isLast = line == text.lineCount() - 1;
    Position next = isLast ? text.end() : new Position(line + 1, 0);
    int comment =
        change.deleted && !change.commentDropped ? Lexeme.commentStart(source) : source.length();
    boolean gone = change.deleted && comment == source.length();
    edits.add(
        Edit.insert(new Position(line, 0), block(change.before, source.substring(0, indentation))));
    if (gone) {
      edits.add(new Edit(new Position(line, 0), next, ""));
    } else if (change.deleted) {
      edits.add(Edit.replace(new Span(line, indentation, comment), ""));
    } else if (change.commentedOut) {
      edits.add(Edit.insert(new Position(line, indentation), "# "));
    } else {
      change.within.stream()
          .sorted(Comparator.comparing(Edit::from).thenComparing(Edit::to))
          .forEach(edits::add);
    }
    String after = block(change.after, source.substring(0, indentation));
    edits.add(
        Edit.insert(next, isLast && !gone && !after.isEmpty() ? text.newline() + after : after));
  }

  private String block(List<String> lines, String indentation) {
    return lines.stream()
        .map(line -> (line.isEmpty() ? "" : indentation) + line + text.newline())
        .collect(Collectors.joining());
  }

  /** Clients disagree on the order of edits that touch, so none do. */
  private static List<Edit> joinNeighbours(List<Edit> edits) {
    List<Edit> joined = new ArrayList<>();
    for (int from = 0, to; from < edits.size(); from = to) {
      StringBuilder replacement = new StringBuilder(edits.get(from).text());
      for (to = from + 1;
          to < edits.size() && edits.get(to).from().equals(edits.get(to - 1).to());
          to++) {
        replacement.append(edits.get(to).text());
      }
      Edit edit = new Edit(edits.get(from).from(), edits.get(to - 1).to(), replacement.toString());
      if (!edit.from().equals(edit.to()) || !edit.text().isEmpty()) {
        joined.add(edit);
      }
    }
    return joined;
  }

  private Change change(int line) {
    return changes.computeIfAbsent(line, key -> new Change());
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
