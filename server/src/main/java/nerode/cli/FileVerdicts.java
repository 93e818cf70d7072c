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

/** The verdicts on some files, as text, JSON or CSV. */
record FileVerdicts(List<FileVerdicts.Line> lines) {
  record Line(String file, Judgement judgement) {}

  void printText(PrintWriter out) {
    for (Line line : lines) {
      Judgement judgement = line.judgement;
      out.println(
          Prose.printable(
              line.file + ": " + judgement.verdict().id() + ": " + judgement.message()));
      judgement
          .warnings()
          .forEach(warning -> out.println("  warning: " + Prose.printable(warning)));
    }
  }

  Map<String, @Nullable Object> toJson() {
    List<Object> submissions = new ArrayList<>();
    for (Line line : lines) {
      Judgement judgement = line.judgement;
      submissions.add(
          Fields.of(
              "file",
              line.file,
              "verdict",
              judgement.verdict().id(),
              "witness",
              judgement.witnessSymbols(),
              "states",
              judgement.states(),
              "wronglyAccepted",
              judgement.wronglyAcceptedSymbols(),
              "wronglyRejected",
              judgement.wronglyRejectedSymbols(),
              "message",
              judgement.message(),
              "warnings",
              judgement.warnings()));
    }
    return Fields.of("submissions", submissions);
  }

  void printCsv(PrintWriter out) {
    out.println("file,verdict,witness,states,wronglyAccepted,wronglyRejected,message,warnings");
    for (Line line : lines) {
      Judgement judgement = line.judgement;
      out.println(
          Csv.row(
              Stream.of(
                  line.file,
                  judgement.verdict().id(),
                  written(judgement.witness()),
                  Objects.toString(judgement.states(), ""),
                  written(judgement.wronglyAccepted()),
                  written(judgement.wronglyRejected()),
                  judgement.message(),
                  String.join(". ", judgement.warnings()))));
    }
  }

  String summary() {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    lines.forEach(line -> counts.merge(line.judgement.verdict(), 1, Integer::sum));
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
