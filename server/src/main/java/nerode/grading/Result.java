package nerode.grading;

import java.math.BigDecimal;
import java.util.List;

/**
 * @param toLookAt why the teacher should look at this student's work, a sentence to a reason
 */
public record Result(Student student, List<Mark> marks, List<String> toLookAt) {
  /** For a student whose work could not be graded at all. */
  public static Result failed(Assignment assignment, Student student, String why) {
    return new Result(
        student,
        assignment.problems().stream()
            .map(problem -> Mark.ungraded(problem, null, Grade.invalid(why)))
            .toList(),
        List.of(why));
  }

  public BigDecimal score() {
    return Mark.sum(marks.stream().map(Mark::score));
  }
}
