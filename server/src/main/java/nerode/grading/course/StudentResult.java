package nerode.grading.course;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import nerode.grading.Judgement;
import nerode.grading.ProblemScore;
import nerode.grading.download.Student;

/**
 * @param student without the files
 * @param uniqueId the student's id, with the name if another has that id too
 * @param score the sum of the problems', unless the teacher set it
 * @param toRemember for a later run, to tell what has changed
 */
public record StudentResult(
    Student student,
    String uniqueId,
    boolean handedInNothing,
    List<ProblemScore> problems,
    BigDecimal score,
    List<Decision> decisions,
    List<Concern> concerns,
    Map<String, String> toRemember) {
  public List<String> toLookAt() {
    return concerns.stream().map(Concern::text).distinct().toList();
  }

  /** What the student could set right by handing in other files, in words for them. */
  public List<String> aboutTheFiles() {
    return concerns.stream()
        .filter(Concern::isAboutFiles)
        .map(concern -> Judgement.forAStudent(concern.text()))
        .distinct()
        .toList();
  }

  /**
   * The teacher's, a line each.
   *
   * @param problem empty for those on the work as a whole
   */
  public List<String> comments(String problem) {
    return decisions.stream()
        .filter(decision -> decision.problem().equals(problem))
        .flatMap(decision -> decision.comment().lines())
        .filter(line -> !line.isBlank())
        .toList();
  }

  /**
   * @param problem empty for the total
   */
  public boolean isDecided(String problem) {
    return decisions.stream()
        .anyMatch(each -> each.problem().equals(problem) && each.score() != null);
  }

  /** One who handed in nothing may be excused, so that only the teacher gives them a score. */
  public boolean hasAScore() {
    return !handedInNothing || decisions.stream().anyMatch(each -> each.score() != null);
  }

  /** The files were not read, so nothing is known of them. */
  StudentResult failedFor(Concern cause) {
    return new StudentResult(
        student, uniqueId, false, problems, score, decisions, List.of(cause), Map.of());
  }
}
