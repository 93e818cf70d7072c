package nerode.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import nerode.grading.Judgement;
import nerode.grading.Judgement.Witness;
import nerode.grading.Verdict;
import nerode.text.Csv;
import nerode.text.Fields;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** The grades of some files, as text, JSON or CSV. */
record GradeReport(List<GradeReport.Line> lines) {
  record Line(String file, Judgement grade) {}

  void printText(PrintWriter out) {
    for (Line line : lines) {
      Judgement grade = line.grade;
      out.println(
          Prose.printable(line.file + ": " + grade.verdict().id() + ": " + grade.message()));
      grade.warnings().forEach(warning -> out.println("  warning: " + Prose.printable(warning)));
    }
  }

  Map<String, @Nullable Object> toJson() {
    List<Object> submissions = new ArrayList<>();
    for (Line line : lines) {
      Judgement grade = line.grade;
      submissions.add(
          Fields.of(
              "file",
              line.file,
              "verdict",
              grade.verdict().id(),
              "witness",
              grade.witnessSymbols(),
              "states",
              grade.states(),
              "wronglyAccepted",
              grade.wronglyAcceptedSymbols(),
              "wronglyRejected",
              grade.wronglyRejectedSymbols(),
              "message",
              grade.message(),
              "warnings",
              grade.warnings()));
    }
    return Fields.of("submissions", submissions);
  }

  void printCsv(PrintWriter out) {
    out.println("file,verdict,witness,states,wronglyAccepted,wronglyRejected,message,warnings");
    for (Line line : lines) {
      Judgement grade = line.grade;
      out.println(
          Csv.row(
              Stream.of(
                  line.file,
                  grade.verdict().id(),
                  written(grade.witness()),
                  Objects.toString(grade.states(), ""),
                  written(grade.wronglyAccepted()),
                  written(grade.wronglyRejected()),
                  grade.message(),
                  String.join(". ", grade.warnings()))));
    }
  }

  String summary() {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    lines.forEach(line -> counts.merge(line.grade.verdict(), 1, Integer::sum));
    return Prose.count(lines.size(), "submission")
        + ": "
        + Prose.list(
            counts.entrySet().stream()
                .map(count -> Prose.number(count.getValue()) + " " + count.getKey().id())
                .toList())
        + ".";
  }

  private static String written(@Nullable Witness witness) {
    return witness == null ? "" : witness.written();
  }
}
