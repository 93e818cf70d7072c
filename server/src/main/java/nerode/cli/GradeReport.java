package nerode.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.grading.Grade;
import nerode.grading.Grade.Verdict;
import nerode.grading.Grade.Witness;
import nerode.text.Fields;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** The grades of some files, as text, JSON or CSV. */
record GradeReport(List<String> files, List<Grade> grades) {
  /** With their full-width forms, which spreadsheets in East Asian locales obey too. */
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  void printText(PrintWriter out) {
    for (int index = 0; index < files.size(); index++) {
      Grade grade = grades.get(index);
      out.println(
          Terminal.printable(
              files.get(index) + ": " + grade.verdict().id() + ": " + grade.message()));
      grade.warnings().forEach(warning -> out.println("  warning: " + Terminal.printable(warning)));
    }
  }

  Map<String, @Nullable Object> toJson() {
    List<Object> submissions = new ArrayList<>();
    for (int index = 0; index < files.size(); index++) {
      Grade grade = grades.get(index);
      submissions.add(
          Fields.of(
              "file",
              files.get(index),
              "verdict",
              grade.verdict().id(),
              "witness",
              symbols(grade.witness()),
              "states",
              grade.states(),
              "wronglyAccepted",
              symbols(grade.wronglyAccepted()),
              "wronglyRejected",
              symbols(grade.wronglyRejected()),
              "message",
              grade.message(),
              "warnings",
              grade.warnings()));
    }
    return Fields.of("submissions", submissions);
  }

  void printCsv(PrintWriter out) {
    out.println("file,verdict,witness,states,wronglyAccepted,wronglyRejected,message,warnings");
    for (int index = 0; index < files.size(); index++) {
      Grade grade = grades.get(index);
      out.println(
          Stream.of(
                  files.get(index),
                  grade.verdict().id(),
                  written(grade.witness()),
                  Objects.toString(grade.states(), ""),
                  written(grade.wronglyAccepted()),
                  written(grade.wronglyRejected()),
                  grade.message(),
                  String.join(". ", grade.warnings()))
              .map(GradeReport::cell)
              .collect(Collectors.joining(",")));
    }
  }

  String summary() {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    grades.forEach(grade -> counts.merge(grade.verdict(), 1, Integer::sum));
    return Prose.count(grades.size(), "submission")
        + ": "
        + Prose.list(
            counts.entrySet().stream()
                .map(count -> Prose.number(count.getValue()) + " " + count.getKey().id())
                .toList())
        + ".";
  }

  /**
   * An apostrophe goes before whatever would start a formula. That is also after a semicolon or a
   * tab, where a spreadsheet set up for another locale starts a new cell.
   */
  static String cell(String text) {
    StringBuilder cell = new StringBuilder();
    int cellStart = 0;
    for (char c : Terminal.printable(text).toCharArray()) {
      if (cellStart >= 0 && FORMULA_STARTS.indexOf(c) >= 0) {
        cell.insert(cellStart, '\'');
      }
      cell.append(c);
      boolean blank = c == '"' || Character.isSpaceChar(c);
      cellStart = c == ';' || c == '\t' ? cell.length() : blank ? cellStart : -1;
    }
    String safe = cell.toString();
    return safe.contains(",") || safe.contains("\"") || safe.contains(";") || safe.contains("\t")
        ? '"' + safe.replace("\"", "\"\"") + '"'
        : safe;
  }

  private static @Nullable List<String> symbols(@Nullable Witness witness) {
    return witness == null ? null : witness.symbols();
  }

  private static String written(@Nullable Witness witness) {
    return witness == null ? "" : witness.written();
  }
}
