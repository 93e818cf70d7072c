package nerode.grading.course;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.grading.Assignment;
import nerode.grading.download.Naming;
import org.jspecify.annotations.Nullable;

/**
 * @param naming the layout of the download
 * @param notes what the teacher should know that is about no one student, a sentence or two each
 */
public record ClassResults(
    Assignment assignment,
    Naming naming,
    @Nullable Roster roster,
    List<StudentResult> students,
    List<String> notes) {
  /** The file that the roster's site imports; null if it would have no score in it. */
  public @Nullable String gradebook() {
    Map<String, BigDecimal> scores = new HashMap<>();
    for (StudentResult result : students) {
      if (result.student().isOnRoster() && result.hasAScore()) {
        scores.put(result.student().id(), result.score());
      }
    }
    return roster == null || scores.isEmpty() ? null : roster.gradebook(assignment, scores);
  }
}
