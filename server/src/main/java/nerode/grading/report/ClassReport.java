package nerode.grading.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.grading.Judgement;
import nerode.grading.ProblemScore;
import nerode.grading.course.ClassResults;
import nerode.grading.course.StudentResult;
import nerode.text.Csv;
import nerode.text.Fields;
import nerode.text.Ids;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * The results of a class as text, JSON and CSV. The names in JSON and CSV are a stable interface.
 */
public final class ClassReport {
  private final ClassResults results;
  private final BigDecimal maxScore;

  public ClassReport(ClassResults results) {
    this.results = results;
    maxScore = results.assignment().maxScore();
  }

  public String layout() {
    return "The layout is that of " + results.naming().description() + ".";
  }

  /** Those who handed in nothing do not lower the mean. */
  public String summary() {
    List<BigDecimal> scores =
        results.students().stream()
            .filter(StudentResult::hasAScore)
            .map(StudentResult::score)
            .toList();
    BigDecimal mean =
        scores.stream()
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .divide(BigDecimal.valueOf(Math.max(1, scores.size())), 1, RoundingMode.HALF_UP);
    int absent = results.students().size() - scores.size();
    return "%s, with a mean of %s of %s%s; %s to look at."
        .formatted(
            Prose.count(scores.size(), "student"),
            mean,
            maxScore,
            absent == 0 ? "" : ", and " + Prose.number(absent) + " who handed in nothing",
            flagged().isEmpty() ? "none" : Prose.number(flagged().size()));
  }

  List<StudentResult> flagged() {
    return results.students().stream().filter(result -> !result.concerns().isEmpty()).toList();
  }

  public List<String> text(boolean withProblems) {
    List<String> lines = new ArrayList<>();
    for (StudentResult result : results.students()) {
      String score = result.hasAScore() ? result.score() + " of " + maxScore : "no score";
      lines.add(
          result.student().label() + ": " + score + (result.student().isLate() ? ", late" : ""));
      if (withProblems && result.hasAScore()) {
        result.problems().forEach(problem -> lines.add(line(problem)));
      }
    }
    if (!flagged().isEmpty()) {
      lines.addAll(List.of("", "Look at these:"));
    }
    for (StudentResult result : flagged()) {
      result.toLookAt().forEach(why -> lines.add("  " + result.student().label() + ": " + why));
    }
    return lines;
  }

  private static String line(ProblemScore score) {
    return "  %s: %s of %s: %s: %s"
        .formatted(
            score.problem().name(),
            score.score(),
            score.problem().maxScore(),
            score.verdict().id(),
            score.message());
  }

  public List<String> csv() {
    List<String> rows = new ArrayList<>();
    rows.add(
        row(
            List.of("student", "id", "score", "maxScore"),
            results.assignment().problemNames().stream(),
            "late",
            "lookAt"));
    for (StudentResult result : results.students()) {
      rows.add(
          row(
              List.of(result.student().name(), result.student().id(), result.score(), maxScore),
              result.problems().stream().map(ProblemScore::score),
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

  /** Of the first student. */
  public Map<String, @Nullable Object> gradescope() {
    return GradescopeResults.of(results.students().get(0));
  }

  public Map<String, @Nullable Object> json() {
    return Fields.of(
        "students",
        results.students().stream().map(this::json).toList(),
        "site",
        Ids.of(results.naming().site()),
        "notes",
        results.notes());
  }

  private Object json(StudentResult result) {
    Map<String, @Nullable Object> fields =
        Fields.of(
            "student",
            result.student().name(),
            "id",
            result.student().id(),
            "score",
            result.score(),
            "maxScore",
            maxScore,
            "late",
            result.student().isLate(),
            "lookAt",
            result.toLookAt(),
            "problems",
            result.problems().stream().map(score -> json(score, result)).toList());
    addDecision(result, "", fields);
    return fields;
  }

  private static Object json(ProblemScore score, StudentResult result) {
    Judgement judgement = score.judgement();
    Map<String, @Nullable Object> fields =
        Fields.of(
            "problem",
            score.problem().name(),
            "file",
            score.file(),
            "verdict",
            judgement.verdict().id(),
            "score",
            score.score(),
            "maxScore",
            score.problem().maxScore());
    fields.putAll(
        score.repair() != null
            ? score.repair().fields()
            : Fields.of("distance", null, "exact", null, "edits", List.of()));
    fields.putAll(
        Fields.of(
            "unmet",
            judgement.unmet().keySet().stream().map(Ids::of).toList(),
            "message",
            score.message(),
            "states",
            judgement.states(),
            "witness",
            judgement.witnessSymbols(),
            "wronglyAccepted",
            judgement.wronglyAcceptedSymbols(),
            "wronglyRejected",
            judgement.wronglyRejectedSymbols(),
            "warnings",
            judgement.warnings()));
    addDecision(result, score.problem().name(), fields);
    return fields;
  }

  private static void addDecision(
      StudentResult result, String problem, Map<String, @Nullable Object> fields) {
    if (result.isDecided(problem)) {
      fields.put("decided", true);
    }
    List<String> comments = result.comments(problem);
    if (!comments.isEmpty()) {
      fields.put("comment", String.join("\n", comments));
    }
  }
}
