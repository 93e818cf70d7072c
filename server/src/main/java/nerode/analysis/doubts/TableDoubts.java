package nerode.analysis.doubts;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.sections.Section;
import nerode.analysis.sections.Tables;
import nerode.syntax.Key;
import nerode.syntax.Name;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.syntax.typed.ColumnRole;
import org.jspecify.annotations.Nullable;

/**
 * Tables that can be read as rows of states under symbols, and were probably laid out in another
 * way.
 */
public final class TableDoubts {
  private TableDoubts() {}

  /** Returns whether there were any. */
  public static boolean report(Section section, DiagnosticSink sink) {
    Set<String> declared =
        section.declarations(Key.ALPHABET).stream()
            .flatMap(each -> each.declaration().names().stream())
            .map(Name::text)
            .collect(Collectors.toSet());
    int before = sink.count(Code.SUSPICIOUS_TABLE);
    for (Tables.Table table : section.tables().all()) {
      List<Row> rows =
          IntStream.rangeClosed(table.headerLine() + 1, table.lastLine())
              .mapToObj(section.file()::statement)
              .filter(Row.class::isInstance)
              .map(Row.class::cast)
              .toList();
      List<String> headings =
          section.tables().columns(table).stream().map(TableDoubts::text).toList();
      String doubt =
          rows.isEmpty()
                  && section.tables().isHeader(table.lastLine() + 1)
                  && headings.stream()
                      .anyMatch(
                          heading ->
                              ColumnRole.INPUT.isHeadedBy(heading)
                                  || ColumnRole.NEXT.isHeadedBy(heading))
              ? "This row is read as a table of its own, and its words as symbols"
              : rows.isEmpty() || declared.containsAll(headings) ? null : doubt(headings, rows);
      if (doubt != null) {
        sink.report(
            new Diagnostic(
                Code.SUSPICIOUS_TABLE, section.file().statementSpan(table.headerLine()), doubt));
      }
    }
    return sink.count(Code.SUSPICIOUS_TABLE) > before;
  }

  private static @Nullable String doubt(List<String> headings, List<Row> rows) {
    Set<String> heads =
        rows.stream()
            .map(row -> row.head().name())
            .filter(Objects::nonNull)
            .map(Name::text)
            .collect(Collectors.toSet());
    Set<String> targets =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .flatMap(cell -> Name.among(cell.items()).stream())
            .map(Name::text)
            .collect(Collectors.toSet());
    if (headings.stream().anyMatch(ColumnRole.INPUT::isHeadedBy)
        && headings.stream().anyMatch(ColumnRole.NEXT::isHeadedBy)
        && !heads.containsAll(targets)) {
      return "This table's headings are read as symbols, though it seems to list a transition on each row";
    }
    for (int index = 0; index < headings.size(); index++) {
      int column = index;
      String heading = headings.get(column);
      List<String> cells =
          rows.stream()
              .filter(row -> column < row.cells().size())
              .map(row -> text(row.cells().get(column)))
              .filter(cell -> !cell.isEmpty())
              .toList();
      boolean areFlags = cells.stream().allMatch(cell -> ColumnRole.flag(cell) != null);
      boolean hasRole =
          Stream.of(ColumnRole.ACCEPTING, ColumnRole.START)
                  .anyMatch(role -> role.isHeadedBy(heading) && areFlags)
              || Stream.of(ColumnRole.MARKS, ColumnRole.REMARK, ColumnRole.OUTPUT)
                  .anyMatch(role -> role.isHeadedBy(heading))
              || (heading.equals("F") && areFlags);
      boolean leadsToRows =
          cells.stream().anyMatch(heads::contains)
              && !(areFlags && heading.matches("(?i)(is_?)?(accepting|final)"));
      if (hasRole && !cells.isEmpty() && !leadsToRows) {
        return "The column "
            + heading
            + " is read as a symbol, and "
            + Quoting.name(cells.get(0))
            + " under it as a state";
      }
    }
    String marked =
        heads.stream()
            .filter(head -> head.matches(".+[FS]") && !targets.contains(head))
            .filter(
                head -> {
                  String bare = head.replaceFirst("[FS]{1,2}$", "");
                  return targets.contains(bare) && !heads.contains(bare);
                })
            .sorted()
            .findFirst()
            .orElse(null);
    if (marked != null) {
      return marked
          + " is read as the name of a state. A row is marked with -> for the start and * for accepting";
    } else if (!headings.isEmpty()
        && headings.stream().allMatch(heading -> ColumnRole.symbolIn(heading) != null)) {
      return "The whole heading " + headings.get(0) + " is read as one symbol";
    }
    boolean isTurned =
        !targets.isEmpty()
            && headings.containsAll(targets)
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
}
