package nerode.formats.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.LimitExceeded;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.LabelReading;
import nerode.formats.common.Translation;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.model.Limits;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.syntax.Symbols;
import nerode.syntax.TableLayout;
import nerode.syntax.typed.ColumnRole;
import org.jspecify.annotations.Nullable;

/**
 * Reads a grid of cells as a transition table, whatever syntax it came from: a row to a state, a
 * column to a state, or a row to a transition. What a column is follows from its cells, and from
 * its heading only where they name no states.
 */
public final class TableReader {
  /** A title, and a heading that spans the symbols, may stand above them. */
  private static final int MOST_ROWS_ABOVE = 3;

  private final List<GridRow> body;
  private final GridRow header;
  private final boolean needsEveryRow;
  private final LabelReading labels;
  private final List<Warning> warnings = new ArrayList<>();
  private final List<RowHead> heads = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final int width;

  /**
   * A table in Nerode's notation.
   *
   * @param marksAccepting whether any state is marked as accepting
   */
  public record Result(
      Translation lines, List<Warning> warnings, boolean marksStart, boolean marksAccepting) {}

  private TableReader(
      GridRow header, List<GridRow> body, boolean needsEveryRow, ImportOptions options) {
    this.header = header;
    this.body = body;
    this.needsEveryRow = needsEveryRow;
    labels = new LabelReading(options, warnings::add);
    width =
        Stream.concat(Stream.of(header), body.stream())
            .mapToInt(row -> row.cells().size())
            .max()
            .orElse(0);
    if ((long) width * body.size() > Limits.TRANSITIONS) {
      throw new LimitExceeded(Limits.TRANSITIONS, "cells in a table");
    }
  }

  /**
   * @param rows without markup
   * @param needsEveryRow whether a target with no row is an error, as where columns may have
   *     slipped
   */
  public static Result read(List<GridRow> rows, boolean needsEveryRow, ImportOptions options)
      throws Unreadable {
    Unreadable first = null;
    for (int above = 0; above <= MOST_ROWS_ABOVE && above + 1 < rows.size(); above++) {
      try {
        return new TableReader(
                header(rows, above), rows.subList(above + 1, rows.size()), needsEveryRow, options)
            .read(rows.subList(0, above));
      } catch (Unreadable e) {
        first = first == null || e.line < 0 ? e : first;
      }
      if (first.line < 0 || !isWordy(rows.get(above))) {
        break;
      }
    }
    boolean marksARow = rows.stream().skip(1).anyMatch(row -> row.cell(0).matches("(→|->|\\*).*"));
    if (first != null && first.line >= 0 && !needsEveryRow && !marksARow) {
      try {
        List<GridRow> turned = turned(rows);
        return new TableReader(turned.get(0), turned.subList(1, turned.size()), true, options)
            .read(List.of());
      } catch (Unreadable e) {
        // Then it is no table of that kind either, and the first cause says more.
      }
    }
    throw first != null
        ? first
        : new Unreadable(
            rows.isEmpty() ? 0 : rows.get(0).line(),
            "a table needs a row of symbols and a row for each state");
  }

  /** A heading that spans two rows leaves the lower cell empty. */
  private static GridRow header(List<GridRow> rows, int index) {
    GridRow own = rows.get(index);
    GridRow above = rows.get(Math.max(0, index - 1));
    boolean isTitle = above.cells().stream().filter(cell -> !cell.isEmpty()).count() < 2;
    int width = isTitle ? own.cells().size() : Math.max(own.cells().size(), above.cells().size());
    return new GridRow(
        IntStream.range(0, width)
            .mapToObj(
                column ->
                    own.cell(column).isEmpty() && !isTitle ? above.cell(column) : own.cell(column))
            .toList(),
        own.line());
  }

  /** A row that may be passed over holds only words, so no transition is lost with it. */
  private static boolean isWordy(GridRow row) {
    List<String> cells = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    return (cells.size() == 1 && cells.get(0).matches("[^→>*].*\\p{L}{3}.*"))
        || cells.stream()
            .allMatch(
                cell ->
                    cell.matches("[δΣQ]|[dn]fa")
                        || Arrays.stream(ColumnRole.values())
                            .anyMatch(role -> role.isHeadedBy(cell)));
  }

  private static List<GridRow> turned(List<GridRow> rows) {
    return IntStream.range(0, Math.max(2, rows.get(0).cells().size()))
        .mapToObj(
            column ->
                new GridRow(
                    rows.stream().map(row -> row.cell(column)).toList(), rows.get(0).line()))
        .toList();
  }

  private Result read(List<GridRow> above) throws Unreadable {
    Translation lines = new Translation();
    above.stream()
        .map(row -> String.join(" ", row.cells()).strip())
        .filter(
            title ->
                !title.matches("(?i)(present|current|next|states?|inputs?|symbols?|[δΣQ\\s])*"))
        .forEach(title -> lines.addComment(title, above.get(0).line()));
    int names = 0;
    // A column under a symbol holds no names, even if the one before it has only marks so far.
    while (names < width - 1
        && holdsOnlyMarks(names)
        && !header.cell(names + 1).matches("[\\da-c]|[\"'].*")) {
      names++;
    }
    int input = column(ColumnRole.INPUT, names + 1);
    int next = column(ColumnRole.NEXT, names + 1);
    int stateColumn = names;
    body.forEach(row -> heads.add(RowHead.of(row.cell(stateColumn))));
    Set<String> rows = heads.stream().map(RowHead::name).collect(Collectors.toSet());
    boolean isList =
        input >= 0
            && next >= 0
            && ColumnRole.STATE.isHeadedBy(header.cell(names))
            && (rows.size() < body.size()
                || !body.stream().allMatch(row -> rows.contains(row.cell(input))));
    List<String> headings =
        header.cells().stream().skip(names + 1L).map(cell -> RowHead.of(cell).name()).toList();
    boolean isMatrix =
        !needsEveryRow
            && rows.size() > 1
            && headings.size() == width - names - 1
            && rows.equals(Set.copyOf(headings))
            && body.stream()
                .flatMap(row -> row.cells().stream().skip(stateColumn + 1L))
                .noneMatch(rows::contains)
            && rows.stream().noneMatch(Symbols::isCharacter);
    if (isMatrix) {
      writeMatrix(names, headings, lines);
      return result(lines);
    }
    if (!isList) {
      readLetterMarks(names);
    }
    Targets targets =
        new Targets(
            heads.stream().map(head -> Targets.stateName(head.name())).collect(Collectors.toSet()));
    List<Integer> symbols = new ArrayList<>();
    body.forEach(row -> remarks.add(""));
    for (int column = 0; column < width; column++) {
      if (column != names
          && !(isList && (column == input || column == next))
          && !readRole(column, column < names || isList ? null : targets)) {
        symbols.add(column);
      }
    }
    if (isList) {
      writeList(input, next, targets, lines);
    } else {
      writeTable(symbols, targets, lines);
    }
    return result(lines);
  }

  private Result result(Translation lines) {
    return new Result(
        lines,
        warnings,
        heads.stream().anyMatch(RowHead::start),
        heads.stream().anyMatch(RowHead::accepting));
  }

  private int column(ColumnRole role, int from) {
    return IntStream.range(from, width)
        .filter(column -> role.isHeadedBy(header.cell(column)))
        .findFirst()
        .orElse(-1);
  }

  private Stream<String> cells(int column) {
    return body.stream().map(row -> row.cell(column));
  }

  private boolean holdsOnlyMarks(int column) {
    boolean isFlag =
        Stream.of(ColumnRole.ACCEPTING, ColumnRole.START)
                .anyMatch(role -> role.isHeadedBy(header.cell(column)))
            && cells(column).allMatch(cell -> ColumnRole.flag(cell) != null);
    Set<String> targets = cells(width - 1).collect(Collectors.toSet());
    return isFlag
        || cells(column)
            .allMatch(
                cell ->
                    RowHead.ofMarks(cell) != null
                        && (!cell.matches(".*\\p{L}.*") || !targets.contains(cell)));
  }

  /** In 2F the F is a mark if some cell leads to 2, and none to 2F. */
  private void readLetterMarks(int names) {
    Set<String> named =
        body.stream()
            .flatMap(row -> row.cells().stream().skip(names + 1L))
            .flatMap(cell -> Arrays.stream(cell.split("[{},\\s]+", -1)))
            .collect(Collectors.toSet());
    Set<String> rows = heads.stream().map(RowHead::name).collect(Collectors.toSet());
    Predicate<RowHead> isMarked =
        head -> !named.contains(head.name()) && !rows.contains(head.withLetterMarks().name());
    if (heads.stream()
        .anyMatch(head -> isMarked.test(head) && named.contains(head.withLetterMarks().name()))) {
      heads.replaceAll(head -> isMarked.test(head) ? head.withLetterMarks() : head);
    }
  }

  /**
   * Returns false for a column of targets.
   *
   * @param targets null where a column cannot be one
   */
  private boolean readRole(int column, @Nullable Targets targets) throws Unreadable {
    String heading = header.cell(column);
    boolean areFlags = cells(column).allMatch(cell -> ColumnRole.flag(cell) != null);
    boolean areStates =
        targets != null
            && cells(column)
                .allMatch(cell -> targets.asWritten(cell).stream().allMatch(targets::hasRow));
    boolean accepts =
        ColumnRole.ACCEPTING.isHeadedBy(heading)
            || heading.equals("F")
            || (ColumnRole.OUTPUT.isHeadedBy(heading)
                && cells(column).anyMatch(cell -> cell.matches("(?i)yes|accept.*")));
    if (heading.isEmpty() && cells(column).allMatch(String::isEmpty)) {
      return true;
    } else if (!heading.isEmpty()
        && areStates
        && !(areFlags && heading.matches("(?i)accepting\\??|final\\??"))) {
      return false;
    } else if (areFlags && (accepts || ColumnRole.START.isHeadedBy(heading))) {
      mark(
          column,
          cell -> {
            boolean isSet = Boolean.TRUE.equals(ColumnRole.flag(cell));
            return new RowHead("", isSet && !accepts, isSet && accepts);
          });
    } else if (cells(column).allMatch(cell -> RowHead.ofMarks(cell) != null)
        && (targets == null
            || heading.isEmpty()
            || accepts
            || ColumnRole.MARKS.isHeadedBy(heading)
            || ColumnRole.REMARK.isHeadedBy(heading))) {
      mark(column, cell -> requireNonNull(RowHead.ofMarks(cell)));
    } else if (ColumnRole.REMARK.isHeadedBy(heading)) {
      IntStream.range(0, body.size())
          .forEach(
              row ->
                  remarks.set(row, (remarks.get(row) + " " + body.get(row).cell(column)).strip()));
    } else if (ColumnRole.OUTPUT.isHeadedBy(heading)) {
      throw Unreadable.otherKind("a Moore or a Mealy machine, with a column of outputs");
    } else if (heading.isEmpty() || targets == null) {
      throw new Unreadable(
          header.line(), "column " + (column + 1) + " has cells, but no symbol above them");
    } else {
      return false;
    }
    return true;
  }

  private void mark(int column, Function<String, RowHead> marks) {
    IntStream.range(0, body.size())
        .forEach(
            row -> heads.set(row, heads.get(row).with(marks.apply(body.get(row).cell(column)))));
  }

  private void writeTable(List<Integer> columns, Targets targets, Translation lines)
      throws Unreadable {
    List<List<String>> table = new ArrayList<>(List.of(new ArrayList<>(List.of(""))));
    for (int column : columns) {
      table.get(0).add(symbols(header.cell(column), header.line()));
    }
    if (columns.isEmpty() || Set.copyOf(table.get(0)).size() <= columns.size()) {
      throw new Unreadable(header.line(), "this row must list the symbols, each once");
    }
    Set<String> seen = new HashSet<>();
    long known = 0;
    long unknown = 0;
    for (int index = 0; index < body.size(); index++) {
      GridRow row = body.get(index);
      RowHead head = heads.get(index);
      String name = name(head, row.line());
      if (!seen.add(name)) {
        throw new Unreadable(row.line(), Unreadable.quote(head.name()) + " has a row already");
      }
      List<String> cells =
          new ArrayList<>(List.of(TableLayout.head(name, head.start(), head.accepting())));
      for (int column : columns) {
        List<String> states = targets(row.cell(column), targets, needsEveryRow, row.line());
        known += states.stream().filter(targets::hasRow).count();
        unknown += states.stream().filter(state -> !targets.hasRow(state)).count();
        cells.add(
            states.isEmpty()
                ? "-"
                : states.size() == 1 ? listed(states) : "{" + listed(states) + "}");
      }
      table.add(cells);
    }
    if (unknown > known && (unknown > 1 || known > 0)) {
      throw new Unreadable(header.line(), "most of this table's cells name no row");
    }
    List<String> laidOut = TableLayout.withRule(table);
    laidOut.subList(0, 2).forEach(line -> lines.add(line, header.line()));
    IntStream.range(0, body.size())
        .forEach(row -> lines.add(withRemark(laidOut.get(row + 2), row), body.get(row).line()));
  }

  /** A column to each target, and the symbols in the cells. */
  private void writeMatrix(int names, List<String> targets, Translation lines) throws Unreadable {
    for (int index = 0; index < body.size(); index++) {
      GridRow row = body.get(index);
      RowHead head = heads.get(index);
      String source = name(head, row.line());
      Stream.of(head.start() ? "start: " : "", head.accepting() ? "accept: " : "")
          .filter(key -> !key.isEmpty())
          .forEach(key -> lines.add(key + source, row.line()));
      for (int target = 0; target < targets.size(); target++) {
        String label = row.cell(names + 1 + target);
        if (!label.matches("[-–—∅]?")) {
          lines.add(
              source
                  + " "
                  + symbols(label, row.line())
                  + " -> "
                  + Quoting.name(Targets.stateName(targets.get(target))),
              row.line());
        }
      }
    }
  }

  /** A row with no state goes on with that of the row above. */
  private void writeList(int input, int next, Targets targets, Translation lines)
      throws Unreadable {
    String source = null;
    Set<String> declared = new HashSet<>();
    for (int index = 0; index < body.size(); index++) {
      GridRow row = body.get(index);
      RowHead head = heads.get(index);
      source = head.name().isEmpty() && source != null ? source : name(head, row.line());
      List<String> states = targets(row.cell(next), targets, false, row.line());
      if (head.start() && declared.add("start: " + source)) {
        lines.add("start: " + source, row.line());
      }
      for (String accepting :
          List.of(
              head.accepting() ? source : "",
              RowHead.of(row.cell(next)).accepting() && states.size() == 1 ? listed(states) : "")) {
        if (!accepting.isEmpty() && declared.add("accept: " + accepting)) {
          lines.add("accept: " + accepting, row.line());
        }
      }
      if (!row.cell(input).isEmpty() || !states.isEmpty()) {
        lines.add(
            withRemark(
                source
                    + " "
                    + symbols(row.cell(input), row.line())
                    + " -> "
                    + (states.isEmpty() ? "{}" : listed(states)),
                index),
            row.line());
      }
    }
  }

  private String withRemark(String line, int row) {
    return remarks.get(row).isEmpty() ? line : line + " # " + remarks.get(row);
  }

  private static String name(RowHead head, int line) throws Unreadable {
    if (head.name().isEmpty()
        || head.name().matches("[^\"].*(\"|->|→).*|\"[^\"]*|\\{[^}]*|[-+,].*")) {
      throw new Unreadable(line, "a row of the table starts with the name of its state");
    }
    return Quoting.name(Targets.stateName(head.name()));
  }

  private String symbols(String heading, int line) throws Unreadable {
    String worded = needsEveryRow && heading.matches("\\w+") ? null : ColumnRole.symbolIn(heading);
    String label = worded != null ? worded : heading;
    if (!needsEveryRow && (Signs.looksLikeEpsilon(label) || label.equals("else"))) {
      return label.equals("else") ? label : Signs.EPSILON;
    }
    if (label.matches("[^\"',]*[^\\s,]\\s+[^\\s,][^\"']*")
        || (label.length() > 1
            && !needsEveryRow
            && label.chars().filter(c -> c == '"').count() % 2 == 1)) {
      throw new Unreadable(
          line, "the heading " + Unreadable.quote(heading) + " names no one symbol");
    }
    return labels.written(label, line);
  }

  private static List<String> targets(String cell, Targets targets, boolean needsEveryRow, int line)
      throws Unreadable {
    List<String> states = targets.asMeant(cell);
    if (states.size() == 2
        && targets.hasRow(states.get(0))
        && !targets.hasRow(states.get(1))
        && cell.matches("[^{]*[/,]\\s*\\w")) {
      throw Unreadable.otherKind("a Mealy machine, with an output in each cell");
    }
    for (String state : states) {
      // The check also finds a table whose columns have slipped.
      if (!targets.hasRow(state)
          && (needsEveryRow
              || !(Quoting.name(state).equals(state) || cell.contains(Quoting.quoted(state)))
              || (states.size() > 1 && !cell.contains(",")))) {
        throw new Unreadable(line, Unreadable.quote(state) + " has no row in the table");
      }
    }
    return states.stream().distinct().toList();
  }

  private static String listed(List<String> states) {
    return states.stream().map(Quoting::name).collect(Collectors.joining(", "));
  }
}
