package nerode.grading;

import java.math.BigDecimal;
import java.util.List;

/**
 * @param toLookAt why the teacher should look at this student's work, a sentence to a reason
 */
public record StudentResult(Student student, List<ProblemScore> marks, List<String> toLookAt) {
  /** For a student whose work could not be graded at all. */
  public static StudentResult failed(Assignment assignment, Student student, String why) {
    return new StudentResult(
        student,
        assignment.problems().stream()
            .map(problem -> ProblemScore.ungraded(problem, null, Judgement.invalid(why)))
            .toList(),
        List.of(why));
  }

  public BigDecimal score() {
    return ProblemScore.plain(
        marks.stream().map(ProblemScore::score).reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}
