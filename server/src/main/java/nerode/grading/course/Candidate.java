package nerode.grading.course;

import java.util.Objects;
import java.util.function.Supplier;
import nerode.automata.LimitExceeded;
import nerode.grading.Exercise;
import nerode.grading.Judgement;
import nerode.grading.ProblemScore;
import nerode.grading.download.FileNames.Match;
import nerode.grading.download.Upload;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What may be a student's answer to a problem.
 *
 * @param automaton its name, where the file has several
 */
record Candidate(
    Exercise problem,
    Upload upload,
    @Nullable String automaton,
    Match match,
    Supplier<ProblemScore> scorer) {
  ProblemScore score() {
    try {
      return scorer.get();
    } catch (Refusal | LimitExceeded e) {
      return ProblemScore.ungraded(problem, upload.label(), Judgement.failedUnlessOfMemory(e));
    }
  }

  boolean isSameAutomatonAs(Candidate other) {
    return upload.equals(other.upload) && Objects.equals(automaton, other.automaton);
  }
}
