package nerode.grading.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.grading.ProblemScore;
import nerode.grading.course.StudentResult;
import nerode.syntax.Setting.Visibility;
import nerode.text.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Gradescope's results.json, which the student reads. Gradescope would take names and messages for
 * HTML unless it is told otherwise.
 */
final class GradescopeResults {
  private GradescopeResults() {}

  static Map<String, @Nullable Object> of(StudentResult result) {
    return Fields.of(
        "score",
        result.score(),
        "output",
        aboutTheFiles(result),
        "output_format",
        "text",
        "test_output_format",
        "text",
        "test_name_format",
        "text",
        "tests",
        result.problems().stream().map(GradescopeResults::test).toList());
  }

  /** This is shown at once, so it says nothing of a verdict that may be hidden. */
  private static String aboutTheFiles(StudentResult result) {
    return String.join("\n", result.aboutTheFiles());
  }

  private static Map<String, @Nullable Object> test(ProblemScore score) {
    Map<String, @Nullable Object> test =
        Fields.of(
            "name",
            score.problem().name(),
            "name_format",
            "text",
            "score",
            score.score(),
            "max_score",
            score.problem().maxScore(),
            "status",
            score.isFull() ? "passed" : "failed",
            "output",
            Stream.of(List.of(score.message()), score.runs(), score.editsForTheStudent())
                .flatMap(List::stream)
                .collect(joining("\n")),
            "output_format",
            "text");
    Visibility visibility = score.problem().rubric().visibility();
    if (visibility != null) {
      test.put("visibility", visibility.word());
    }
    return test;
  }
}
