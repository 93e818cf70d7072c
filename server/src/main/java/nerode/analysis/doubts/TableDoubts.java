package nerode.analysis.doubts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.sections.Section;
import nerode.analysis.sections.Tables;
import nerode.syntax.Key;
import nerode.syntax.Label;
import nerode.syntax.Name;
import nerode.syntax.ParsedFile;
import nerode.syntax.PlainCells;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.syntax.typed.ColumnRole;
import org.jspecify.annotations.Nullable;

/**
 * Tables that can be read as rows of states under symbols, and were probably laid out in another
 * way.
 */
public final class TableDoubts {
  /** A column with so many different cells holds no flags and no marks. */
  private static final int MOST_SAMPLES = 50;

  /** The marks of Kozen's book, as in {@code 2F}. */
  private static final Pattern LETTER_MARKS = Pattern.compile("(?<=.)[FS]{1,2}$");

  private TableDoubts() {}

  /**
   * Returns whether there were any.
   *
   * @param lacksResults whether no state accepts or, in a Mealy or Moore machine, no output was
   *     found
   */
  public static boolean report(Section section, boolean lacksResults, DiagnosticSink sink) {
    Set<String> declared = StateDoubts.declared(section, Key.ALPHABET);

    int before = sink.count(Code.SUSPICIOUS_TABLE);
    for (Tables.Table table : section.tables().all()) {
      List<Row> rows =
          IntStream.rangeClosed(table.headerLine() + 1, table.lastLine())
              .filter(line -> section.file().statement(line) instanceof Row)
              .mapToObj(section.tables()::row)
              .toList();
      List<String> headings =
          section.tables().columns(table).stream().map(TableDoubts::text).toList();
      String doubt =
          rows.isEmpty() || declared.containsAll(headings) ? null : doubt(headings, rows, section);
      if (rows.isEmpty()
          && section.tables().isHeader(table.lastLine() + 1)
          && headings.stream()
              .anyMatch(
                  heading ->
                      ColumnRole.headsSymbols(heading) || ColumnRole.headsTargets(heading))) {
        doubt = "This row is read as a table of its own, and its words as symbols";
      }
      if (doubt == null && lacksResults) {
        doubt =
            section.kind().hasOutputs()
                ? doubtAboutOutputs(headings, rows, section)
                : doubtAboutAccepting(headings, rows, section);
      }
      if (doubt != null) {
        sink.report(
            new Diagnostic(
                Code.SUSPICIOUS_TABLE, section.file().statementSpan(table.headerLine()), doubt));
      }
    }
    return sink.count(Code.SUSPICIOUS_TABLE) > before;
  }

  /**
   * One pass over the cells. Names are told apart by their ids, and only a few are kept as text.
   */
  private static final class Contents {
    final BitSet heads = new BitSet();
    final BitSet targets = new BitSet();
    final List<Column> columns = new ArrayList<>();

    Contents(List<Row> rows, int width) {
      rows.stream()
          .map(row -> row.head().name())
          .filter(Objects::nonNull)
          .forEach(name -> heads.set(name.id()));
      IntStream.range(0, width).forEach(index -> columns.add(new Column()));
      for (Row row : rows) {
        PlainCells plain = row.plainCells();
        for (int index = 0; index < Math.min(width, row.cells().size()); index++) {
          Column column = columns.get(index);
          if (plain == null || column.samples.size() < MOST_SAMPLES) {
            add(row.cells().get(index), column);
          } else if (plain.id(index) != PlainCells.DASH) {
            addTarget(plain.id(index), true, column);
          }
        }
      }
    }

    private void add(Row.Cell cell, Column column) {
      boolean isNew = false;
      for (Label item : cell.items()) {
        if (item instanceof Name name) {
          addTarget(name.id(), cell.items().size() == 1, column);
          isNew = column.samples.size() < MOST_SAMPLES;
        }
      }
      if (isNew) {
        column.samples.add(text(cell));
      }
    }

    private void addTarget(int id, boolean isAlone, Column column) {
      targets.set(id);
      boolean namesARow = isAlone && heads.get(id);
      column.namesSomeRow |= namesARow;
      column.namesOnlyRows &= namesARow;
    }

    boolean everyTargetHasARow() {
      return targets.stream().allMatch(heads::get);
    }
  }

  private static final class Column {
    final Set<String> samples = new LinkedHashSet<>();
    boolean namesSomeRow;
    boolean namesOnlyRows = true;
  }

  private static @Nullable String doubt(List<String> headings, List<Row> rows, Section section) {
    Contents contents = new Contents(rows, headings.size());
    if (headings.stream().anyMatch(ColumnRole::headsSymbols)
        && headings.stream().anyMatch(ColumnRole::headsTargets)
        && !contents.everyTargetHasARow()) {
      return "This table's headings are read as symbols, though it seems to list a transition on each row";
    }
    for (int index = 0; index < headings.size(); index++) {
      String heading = headings.get(index);
      Column column = contents.columns.get(index);
      List<String> cells = List.copyOf(column.samples);
      if (!cells.isEmpty()
          && !heading.isEmpty()
          && ColumnRole.of(heading, cells, column.namesSomeRow) != ColumnRole.TARGETS
          && (column.namesOnlyRows || !areStates(cells, section))) {
        return "The column "
            + heading
            + " is read as a symbol, and "
            + Quoting.name(cells.get(0))
            + " under it as a state";
      }
    }
    if (!headings.isEmpty()
        && headings.stream().allMatch(heading -> ColumnRole.symbolIn(heading) != null)) {
      return "The whole heading " + headings.get(0) + " is read as one symbol";
    }
    return contents.everyTargetHasARow()
        ? null
        : doubtAboutNames(headings, rows, contents, section.file());
  }

  private static @Nullable String doubtAboutOutputs(
      List<String> headings, List<Row> rows, Section section) {
    List<Column> columns = new Contents(rows, headings.size()).columns;
    for (int index = 0; index < headings.size(); index++) {
      Column column = columns.get(index);
      if (!column.namesSomeRow && !areStates(List.copyOf(column.samples), section)) {
        return "The column "
            + headings.get(index)
            + " is read as a symbol. A Moore machine's outputs go in a last column headed output, and a Mealy machine's in cells such as B / 1";
      }
    }
    return null;
  }

  /** Yes and no in words that are not known: a column of two names, beside finished columns. */
  private static @Nullable String doubtAboutAccepting(
      List<String> headings, List<Row> rows, Section section) {
    List<Column> columns = new Contents(rows, headings.size()).columns;
    List<Column> others = columns.stream().filter(column -> !column.namesOnlyRows).toList();
    if (others.size() != 1 || columns.size() == 1 || rows.size() == 1) {
      return null;
    }
    Column column = others.get(0);
    String heading = headings.get(columns.indexOf(column));
    boolean mayBeFlags =
        !column.namesSomeRow
            && heading.length() > 2
            && column.samples.size() == 2
            && !heading.contains("\"")
            && section.declarations(Key.ACCEPT).isEmpty()
            && !StateDoubts.declared(section, Key.ALPHABET).contains(heading)
            && !areStates(List.copyOf(column.samples), section);
    return mayBeFlags
        ? "The column "
            + heading
            + " is read as a symbol, and no state accepts. If it says which states accept, put * before their names instead"
        : null;
  }

  /** A target with no row may show that marks were taken for names, or that the table is turned. */
  private static @Nullable String doubtAboutNames(
      List<String> headings, List<Row> rows, Contents contents, ParsedFile file) {
    Set<String> heads =
        contents.heads.stream().mapToObj(file::nameText).collect(Collectors.toSet());
    Set<String> targets =
        contents.targets.stream().mapToObj(file::nameText).collect(Collectors.toSet());
    String marked =
        heads.stream()
            .filter(head -> !targets.contains(head))
            .filter(
                head -> {
                  String bare = LETTER_MARKS.matcher(head).replaceFirst("");
                  return targets.contains(bare) && !heads.contains(bare);
                })
            .sorted()
            .findFirst()
            .orElse(null);
    if (marked != null) {
      return marked
          + " is read as the name of a state. A row is marked with -> for the start and * for accepting";
    }
    boolean isTurned =
        !targets.isEmpty()
            && Set.copyOf(headings).containsAll(targets)
            && Collections.disjoint(heads, targets)
            && rows.stream().noneMatch(row -> row.head().isStart());
    return isTurned
        ? "A table has a row for each state, and this one seems to have a column for each"
        : null;
  }

  private static String text(Row.Cell cell) {
    return Name.among(cell.items()).stream()
        .map(
            name ->
                name.spelled() == Name.Spelled.QUOTED ? Quoting.quoted(name.text()) : name.text())
        .collect(Collectors.joining(","));
  }

  /** Whether each of some names is declared as a state, or has transitions of its own. */
  private static boolean areStates(List<String> names, Section section) {
    Set<String> others = new HashSet<>(names);
    others.removeAll(StateDoubts.declared(section, Key.STATES, Key.ACCEPT));
    for (int line = section.firstLine(); line < section.endLine() && !others.isEmpty(); line++) {
      section.sourcesOn(line).forEach(source -> others.remove(source.text()));
    }
    return others.isEmpty();
  }
}
