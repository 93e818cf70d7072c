package nerode.grading.course;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.grading.course.Submission.Pick;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a student's work is still what a decision was made on. A row that was pasted from
 * the teacher's page says which version that was. For any other, it is the version in the last
 * report before the row appeared, which the report's folder remembers.
 */
final class Versions {
  private final String student;
  private final Submission submission;
  private final List<Candidate> candidates;
  private final Map<String, String> history;
  private final Map<String, Integer> byProblem = new LinkedHashMap<>();
  private final Map<String, String> remembered = new HashMap<>();

  /**
   * @param history what earlier runs left to be {@link #remembered}
   */
  Versions(
      String student,
      List<String> problems,
      Submission submission,
      List<Candidate> candidates,
      Map<String, String> history) {
    this.student = student;
    this.submission = submission;
    this.candidates = candidates;
    this.history = history;
    for (String problem : problems) {
      int checksum = submission.checksum(problem, candidates);
      byProblem.put(problem, checksum);
      remembered.put(key(problem), written(checksum));
    }
  }

  Map<String, String> remembered() {
    return remembered;
  }

  /** The decision, as made on the work as it is now. */
  Decision current(Decision decision) {
    return decision.madeOn(
        written(problemsOf(decision).stream().mapToInt(p -> byProblem.getOrDefault(p, 0)).sum()));
  }

  boolean hasChangedSince(Decision decision) {
    String now = current(decision).version();
    if (!decision.version().isEmpty()) {
      return !decision.version().equals(now);
    }
    // A new comment is no new look at the work.
    String key = key(decision.problem() + "\n" + decision.file() + "\n" + decision.score());
    String then = history.containsKey(key) ? history.get(key) : inLastReport(decision);
    remembered.put(key, then == null ? now : then);
    return then != null && !then.equals(now);
  }

  private @Nullable String inLastReport(Decision decision) {
    int sum = 0;
    for (String problem : problemsOf(decision)) {
      String version = history.get(key(problem));
      if (version == null) {
        return null;
      }
      sum += (int) Long.parseLong(version, 16);
    }
    return written(sum);
  }

  /** Its own, and any for which its file would otherwise count. */
  private List<String> problemsOf(Decision decision) {
    Pick pick = decision.file().isEmpty() ? null : submission.find(decision.file());
    List<String> ofItsFile =
        candidates.stream()
            .filter(each -> pick != null && each.upload().equals(pick.upload()))
            .map(each -> each.problem().name())
            .toList();
    return byProblem.keySet().stream()
        .filter(
            problem ->
                decision.problem().isEmpty()
                    || decision.problem().equals(problem)
                    || ofItsFile.contains(problem))
        .toList();
  }

  private String key(String subject) {
    return student + "\n" + subject;
  }

  private static String written(int checksum) {
    String digits = Integer.toHexString(checksum);
    return "0".repeat(8 - digits.length()) + digits;
  }
}
