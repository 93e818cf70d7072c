package nerode.grading.report;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.grading.Assignment;
import nerode.grading.Exercise;
import nerode.grading.Judgement;
import nerode.grading.ProblemScore;
import nerode.grading.StudentResult;
import nerode.text.Csv;
import nerode.text.Fields;
import nerode.text.Ids;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * The results of a class as text, JSON and CSV. The names in JSON and CSV are a stable interface.
 */
public record ClassReport(Assignment assignment, List<StudentResult> results) {
  public String summary() {
    BigDecimal mean =
        results.stream()
            .map(StudentResult::score)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .divide(BigDecimal.valueOf(results.size()), 1, RoundingMode.HALF_UP);
    return "%s, with a mean of %s of %s; %s to look at."
        .formatted(
            Prose.count(results.size(), "student"),
            mean,
            assignment.maxScore(),
            flagged().isEmpty() ? "none" : Prose.number(flagged().size()));
  }

  List<StudentResult> flagged() {
    return results.stream().filter(result -> !result.toLookAt().isEmpty()).toList();
  }

  public List<String> text(boolean withProblems) {
    List<String> lines = new ArrayList<>();
    for (StudentResult result : results) {
      lines.add(
          result.student().label()
              + ": "
              + result.score()
              + " of "
              + assignment.maxScore()
              + (result.student().isLate() ? ", late" : ""));
      result.marks().stream()
          .filter(mark -> withProblems)
          .forEach(
              mark ->
                  lines.add(
                      "  %s: %s of %s: %s: %s"
                          .formatted(
                              mark.problem().name(),
                              mark.score(),
                              mark.problem().maxScore(),
                              mark.verdict().id(),
                              mark.message())));
    }
    if (!flagged().isEmpty()) {
      lines.addAll(List.of("", "Look at these:"));
      flagged()
          .forEach(
              result ->
                  result
                      .toLookAt()
                      .forEach(why -> lines.add("  " + result.student().label() + ": " + why)));
    }
    return lines;
  }

  public List<String> csv() {
    List<String> rows = new ArrayList<>();
    rows.add(
        row(
            List.of("student", "id", "score", "maxScore"),
            assignment.problems().stream().map(Exercise::name),
            "late",
            "lookAt"));
    for (StudentResult result : results) {
      rows.add(
          row(
              List.of(
                  result.student().name(),
                  result.student().id(),
                  result.score(),
                  assignment.maxScore()),
              result.marks().stream().map(ProblemScore::score),
              result.student().isLate() ? "late" : "",
              String.join(" ", result.toLookAt())));
    }
    return rows;
  }

  private static String row(List<?> first, Stream<?> problems, String... last) {
    return Csv.row(
        Stream.of(first.stream(), problems, Stream.of(last))
            .flatMap(cells -> cells.map(String::valueOf)));
  }

  public Map<String, @Nullable Object> json() {
    return Fields.of(
        "students",
        results.stream()
            .map(
                result ->
                    Fields.of(
                        "student",
                        result.student().name(),
                        "id",
                        result.student().id(),
                        "score",
                        result.score(),
                        "maxScore",
                        assignment.maxScore(),
                        "late",
                        result.student().isLate(),
                        "lookAt",
                        result.toLookAt(),
                        "problems",
                        result.marks().stream().map(ClassReport::json).toList()))
            .toList());
  }

  private static Object json(ProblemScore mark) {
    Judgement grade = mark.judgement();
    Map<String, @Nullable Object> fields =
        Fields.of(
            "problem",
            mark.problem().name(),
            "file",
            mark.file(),
            "verdict",
            grade.verdict().id(),
            "score",
            mark.score(),
            "maxScore",
            mark.problem().maxScore());
    fields.putAll(
        mark.repair() != null
            ? mark.repair().fields()
            : Fields.of("distance", null, "exact", null, "edits", List.of()));
    fields.putAll(
        Fields.of(
            "unmet",
            grade.unmet().keySet().stream().map(Ids::of).toList(),
            "message",
            grade.message(),
            "states",
            grade.states(),
            "witness",
            grade.witnessSymbols(),
            "wronglyAccepted",
            grade.wronglyAcceptedSymbols(),
            "wronglyRejected",
            grade.wronglyRejectedSymbols(),
            "warnings",
            grade.warnings()));
    return fields;
  }

  /**
   * Gradescope's results.json. It would take names and messages for HTML unless it is told
   * otherwise.
   */
  public static Map<String, @Nullable Object> gradescope(StudentResult result) {
    return Fields.of(
        "score",
        result.score(),
        "output",
        String.join("\n", result.toLookAt()),
        "output_format",
        "text",
        "test_output_format",
        "text",
        "test_name_format",
        "text",
        "tests",
        result.marks().stream()
            .map(
                mark ->
                    Fields.of(
                        "name",
                        mark.problem().name(),
                        "name_format",
                        "text",
                        "score",
                        mark.score(),
                        "max_score",
                        mark.problem().maxScore(),
                        "status",
                        mark.isFull() ? "passed" : "failed",
                        "output",
                        Stream.of(List.of(mark.message()), mark.runs(), mark.editsForTheStudent())
                            .flatMap(List::stream)
                            .collect(joining("\n")),
                        "output_format",
                        "text"))
            .toList());
  }
}
