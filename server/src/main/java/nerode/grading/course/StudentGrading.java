package nerode.grading.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.grading.Assignment;
import nerode.grading.Exercise;
import nerode.grading.Judgement;
import nerode.grading.ProblemScore;
import nerode.grading.Verdict;
import nerode.grading.course.AnswerFinder.Reason;
import nerode.grading.course.AnswerFinder.Stray;
import nerode.grading.course.Concern.Choice;
import nerode.grading.course.Submission.Pick;
import nerode.grading.download.FileNames;
import nerode.grading.download.Student;
import nerode.grading.download.Upload;
import org.jspecify.annotations.Nullable;

/**
 * Grades one student, with the teacher's decisions. Whatever would take a guess is left to the
 * teacher.
 */
final class StudentGrading {
  private final Assignment assignment;
  private final Student student;
  private final List<Decision> decisions;
  private final FileNames names;
  private final Submission submission;
  private final AnswerFinder finder;
  private final Versions versions;
  private final Choices choices;
  private final Map<Exercise, Candidate> picked = new HashMap<>();
  private final Set<Upload> leftOut = new HashSet<>();
  private final List<Concern> onDecisions = new ArrayList<>();

  /**
   * @param student whose zips are unpacked, but for those that cannot be
   */
  StudentGrading(ClassGrading course, Student student, List<Decision> decisions) {
    this.student = student;
    this.decisions = decisions;
    assignment = course.assignment();
    names = new FileNames(course.problemNames(), student);
    submission = new Submission(student.files());
    finder = new AnswerFinder(assignment, names, course.options());
    submission.files().forEach(finder::add);
    String id = course.uniqueId(student);
    versions =
        new Versions(
            id, assignment.problemNames(), submission, finder.candidates(), course.history());
    choices = new Choices(id, submission, versions);
  }

  StudentResult result() {
    decisions.forEach(this::follow);
    List<Selection> selections = assignment.problems().stream().map(this::select).toList();
    return result(
        selections,
        assignment.withoutCreditForReuse(selections.stream().map(Selection::score).toList()));
  }

  /** For a student whose work could not be graded at all. The teacher's scores still count. */
  StudentResult failed(Judgement why) {
    StudentResult result =
        result(
            List.of(),
            assignment.problems().stream()
                .map(problem -> ProblemScore.ungraded(problem, null, why))
                .toList());
    Decision total = new Decision("", choices.id(), "", "", "", result.score(), "");
    return result.failedFor(
        new Concern(why.message(), true, List.of(new Choice("Set the total", total))));
  }

  private StudentResult result(List<Selection> selections, List<ProblemScore> computed) {
    List<ProblemScore> scores = computed.stream().map(this::withDecidedScore).toList();
    BigDecimal decidedTotal = decidedScore("");
    BigDecimal total =
        decidedTotal != null
            ? decidedTotal
            : ProblemScore.plain(
                scores.stream().map(ProblemScore::score).reduce(BigDecimal.ZERO, BigDecimal::add));
    List<Concern> concerns = new ArrayList<>(onDecisions);
    if (decidedTotal == null) {
      addStudentsConcerns(concerns);
      addStrays(concerns);
      for (int at = 0; at < selections.size(); at++) {
        addAnswersConcerns(selections.get(at), scores.get(at), concerns);
      }
    }
    return new StudentResult(
        student.with(List.of()),
        choices.id(),
        student.files().isEmpty(),
        scores,
        total,
        decisions,
        concerns,
        versions.remembered());
  }

  private void follow(Decision decision) {
    if (!decision.file().isEmpty() && !followPick(decision)) {
      onDecisions.add(
          new Concern(
              "%s: %s is not exactly one of this student's files or automata, so it is not used. Correct or remove the row."
                  .formatted(decision.place(), decision.file()),
              false,
              choicesOfFile(decision)));
      if (decision.score() == null) {
        return;
      }
    }
    if (versions.hasChangedSince(decision)) {
      String work = decision.problem().isEmpty() ? "The work" : "The work on " + decision.problem();
      onDecisions.add(
          new Concern(
              "%s has changed since the decision in %s, which still counts."
                  .formatted(work, decision.place()),
              false,
              List.of(choices.confirm(decision))));
    }
  }

  /** False if there is no such file. */
  private boolean followPick(Decision decision) {
    Pick pick = submission.find(decision.file());
    Exercise problem = assignment.named(decision.problem());
    if (pick == null || (problem == null && pick.automaton() != null)) {
      return false;
    } else if (problem == null) {
      leftOut.add(pick.upload());
      return true;
    }
    Candidate candidate = finder.picked(problem, pick.upload(), pick.automaton());
    if (candidate != null) {
      picked.put(problem, candidate);
    }
    return candidate != null;
  }

  private List<Choice> choicesOfFile(Decision decision) {
    Exercise problem = assignment.named(decision.problem());
    return submission.files().stream()
        .limit(Selection.MOST_CANDIDATES)
        .map(file -> submission.nameOf(file, null))
        .map(file -> problem == null ? choices.leaveOut(file) : choices.gradeAs(problem, file))
        .toList();
  }

  /** An automaton that the teacher gave to one problem is no answer to another. */
  private List<Candidate> candidatesFor(Exercise problem) {
    Candidate pick = picked.get(problem);
    if (pick != null) {
      return List.of(pick);
    }
    return finder.candidates().stream()
        .filter(each -> each.problem() == problem && !leftOut.contains(each.upload()))
        .filter(each -> picked.values().stream().noneMatch(each::isSameAutomatonAs))
        .toList();
  }

  private Selection select(Exercise problem) {
    List<Candidate> all = candidatesFor(problem);
    if (!all.isEmpty()) {
      return Selection.among(all, names, this::label);
    }
    Judgement none =
        finder.strays().stream()
            .filter(stray -> stray.reason() == Reason.LOST_ZIP && !leftOut.contains(stray.upload()))
            .findFirst()
            .map(zip -> Judgement.invalid(zip.text()))
            .orElseGet(() -> Judgement.missing(whyMissing(problem)));
    return new Selection(null, ProblemScore.ungraded(problem, null, none), "");
  }

  private String whyMissing(Exercise problem) {
    return student.files().isEmpty()
        ? "Nothing was handed in."
        : "No readable file or automaton is named after " + problem.name() + ".";
  }

  private ProblemScore withDecidedScore(ProblemScore computed) {
    BigDecimal decided = decidedScore(computed.problem().name());
    return decided == null ? computed : computed.decided(decided);
  }

  private @Nullable BigDecimal decidedScore(String problem) {
    BigDecimal last = null;
    for (Decision decision : decisions) {
      if (decision.problem().equals(problem) && decision.score() != null) {
        last = decision.score();
      }
    }
    return last;
  }

  private void addStudentsConcerns(List<Concern> concerns) {
    if (decisions.stream().anyMatch(Decision::marksAsSeen)) {
      return;
    }
    for (String remark : student.remarks()) {
      concerns.add(new Concern(remark, false, List.of(choices.markAsSeen())));
    }
    if (student.files().isEmpty() && decisions.stream().allMatch(each -> each.score() == null)) {
      concerns.add(
          new Concern(
              "Nothing was handed in.", false, List.of(choices.setTotal(), choices.markAsSeen())));
    }
  }

  private void addStrays(List<Concern> concerns) {
    List<Exercise> unanswered =
        assignment.problems().stream().filter(problem -> candidatesFor(problem).isEmpty()).toList();
    List<Exercise> open =
        unanswered.stream().filter(problem -> decidedScore(problem.name()) == null).toList();
    for (Stray stray : finder.strays()) {
      List<Exercise> affected = stray.problems().isEmpty() ? unanswered : stray.problems();
      boolean isScored =
          !affected.isEmpty() && affected.stream().allMatch(p -> decidedScore(p.name()) != null);
      if (!isScored && !isPlaced(stray, open)) {
        concerns.add(new Concern(stray.text(), true, choices.forStray(stray, open)));
      }
    }
  }

  private boolean isPlaced(Stray stray, List<Exercise> unanswered) {
    List<@Nullable String> used = new ArrayList<>();
    picked.values().stream()
        .filter(each -> each.upload().equals(stray.upload()))
        .forEach(each -> used.add(each.automaton()));
    boolean hasMore = !used.containsAll(stray.automata()) && !unanswered.isEmpty();
    return leftOut.contains(stray.upload())
        || (!hasMore && (!used.isEmpty() || stray.reason() == Reason.SPARE_AUTOMATA));
  }

  private void addAnswersConcerns(Selection selection, ProblemScore score, List<Concern> concerns) {
    Exercise problem = score.problem();
    if (decidedScore(problem.name()) != null) {
      return;
    } else if (!selection.explanation().isEmpty()) {
      List<Choice> each =
          candidatesFor(problem).stream()
              .limit(Selection.MOST_CANDIDATES)
              .map(candidate -> choices.gradeAs(problem, label(candidate)))
              .toList();
      concerns.add(new Concern(selection.explanation(), false, each));
    }
    Candidate chosen = selection.chosen();
    if (chosen == null) {
      return;
    }
    String file = label(chosen);
    String where = problem.name() + " (" + file + "): ";
    if (!chosen.match().isSure()
        && !picked.containsKey(problem)
        && score.verdict() == Verdict.WRONG) {
      concerns.add(
          new Concern(
              where + "Only a number in its name says that it is for " + problem.name() + ".",
              false,
              List.of(choices.gradeAs(problem, file), choices.leaveOut(file))));
    }
    for (String why : score.toCheck()) {
      concerns.add(new Concern(where + why, false, List.of(choices.setScore(score))));
    }
  }

  private String label(Candidate candidate) {
    return submission.nameOf(candidate.upload(), candidate.automaton());
  }
}
