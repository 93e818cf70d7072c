package nerode.service;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Rubric;
import nerode.formats.LoadedFile;
import nerode.grading.Answer;
import nerode.grading.AnswerKey;
import nerode.grading.Assignment;
import nerode.grading.Exercise;
import nerode.grading.Judgement;
import nerode.grading.ProblemScore;
import nerode.grading.course.ClassGrading;
import nerode.grading.course.ClassResults;
import nerode.grading.download.Archives;
import nerode.grading.download.Download;
import nerode.grading.download.DownloadReader;
import nerode.grading.download.Naming;
import nerode.grading.download.ProblemNames;
import nerode.grading.download.Site;
import nerode.grading.download.Student;
import nerode.grading.report.ClassReport;
import nerode.grading.report.PagePaths;
import nerode.grading.report.ReportPages;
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

  /**
   * @param automaton its name; null for the file's first
   * @throws LimitExceeded if the answer is too large to decide
   */
  public Judgement judge(AnswerKey key, LoadedFile answer, @Nullable String automaton) {
    return key.judge(answer, automaton);
  }

  /** The verdict on a file that could not be read, or is past a limit. */
  public Judgement failure(Exception cause) {
    return Judgement.failed(cause);
  }

  /**
   * @throws LimitExceeded if the cause is that memory ran out, which other work may have taken
   */
  public Judgement failureUnlessOfMemory(Exception cause) {
    return Judgement.failedUnlessOfMemory(cause);
  }

  public Judgement invalid(String why) {
    return Judgement.invalid(why);
  }

  /** Null for an automaton that is not graded. */
  public @Nullable Rubric rubric(AnalyzedSection automaton) {
    return Rubric.of(automaton.section());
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

  public Assignment assignment(String title, List<Exercise> problems) {
    return new Assignment(title, problems);
  }

  /**
   * Tells whose each file is.
   *
   * @param site null to tell it from the names
   */
  public Download download(
      Assignment assignment,
      List<Download.Source> sources,
      @Nullable Site site,
      Archives archives) {
    return new DownloadReader(new ProblemNames(assignment.problemNames()), site, archives)
        .read(sources);
  }

  /** Takes all the files for one student's. */
  public Download oneSubmission(List<Download.Source> sources) {
    Student student =
        Student.named("submission")
            .with(
                sources.stream()
                    .flatMap(source -> source.uploads().stream())
                    .filter(upload -> !upload.isEmptyFolder())
                    .toList());
    return new Download(Naming.FOLDERS, List.of(student), List.of());
  }

  public ClassGrading classGrading(
      Assignment assignment, Download download, ClassGrading.Given given) {
    return new ClassGrading(assignment, download, given);
  }

  public ClassReport report(ClassResults results) {
    return new ClassReport(results);
  }

  /**
   * @param owners those of the pages of earlier reports, by path
   * @param isSomeoneElses whether a path has a file that Nerode did not write
   */
  public ReportPages pages(
      ClassResults results, Map<String, String> owners, Predicate<String> isSomeoneElses) {
    return new ReportPages(results, new PagePaths(results.students(), owners, isSomeoneElses));
  }
}
