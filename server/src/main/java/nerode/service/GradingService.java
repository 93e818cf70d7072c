package nerode.service;

import nerode.analysis.sections.Rubric;
import nerode.formats.LoadedFile;
import nerode.formats.common.ImportOptions;
import nerode.grading.Answer;
import nerode.grading.AnswerKey;
import nerode.grading.Assignment;
import nerode.grading.Exercise;
import nerode.grading.ProblemScore;
import nerode.grading.Student;
import nerode.grading.StudentGrading;
import nerode.grading.StudentResult;
import nerode.model.Language;
import nerode.model.Machine;
import org.jspecify.annotations.Nullable;

/** All that can be asked of grading. Any thread may use it. */
public final class GradingService {
  GradingService() {}

  /** For verdicts without scores. */
  public AnswerKey answerKey(Language reference) {
    return new AnswerKey(reference);
  }

  public Exercise exercise(Machine reference, Rubric rubric) {
    return new Exercise(reference, rubric);
  }

  /**
   * @param automaton its name; null for the file's first
   * @throws LimitExceeded if the answer is too large to decide
   */
  public ProblemScore score(Exercise problem, LoadedFile answer, @Nullable String automaton) {
    return problem.score(Answer.of(problem.name(), answer, automaton, problem));
  }

  public StudentResult grade(Assignment assignment, Student student, ImportOptions options) {
    return StudentGrading.of(assignment, student, options);
  }
}
