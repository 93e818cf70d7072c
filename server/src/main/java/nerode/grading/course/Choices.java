package nerode.grading.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import nerode.grading.Exercise;
import nerode.grading.ProblemScore;
import nerode.grading.course.AnswerFinder.Reason;
import nerode.grading.course.AnswerFinder.Stray;
import nerode.grading.course.Concern.Choice;
import org.jspecify.annotations.Nullable;

/** Writes the rows with which a teacher can settle what there is to look at for one student. */
record Choices(String id, Submission submission, Versions versions) {
  private static final int MOST_ROWS = 6;

  Choice gradeAs(Exercise problem, String file) {
    return choice("Grade " + file + " as " + problem.name(), problem.name(), file, null);
  }

  Choice leaveOut(String file) {
    return choice("Leave " + file + " out", "", file, null);
  }

  Choice setScore(ProblemScore score) {
    String problem = score.problem().name();
    return choice("Keep or change the score for " + problem, problem, "", score.score());
  }

  Choice setTotal() {
    return choice("Give a total", "", "", BigDecimal.ZERO);
  }

  Choice markAsSeen() {
    return choice("Leave it as it is", "", "", null);
  }

  Choice confirm(Decision decision) {
    return new Choice("Keep or change the decision", versions.current(decision));
  }

  /**
   * @param unanswered the problems that have no answer
   */
  List<Choice> forStray(Stray stray, List<Exercise> unanswered) {
    String file = submission.nameOf(stray.upload(), null);
    boolean isReadable = stray.reason() != Reason.UNREADABLE && stray.reason() != Reason.LOST_ZIP;
    List<Exercise> problems =
        stray.reason() == Reason.SEVERAL_PROBLEMS
            ? stray.problems()
            : unanswered.stream()
                .filter(problem -> stray.problems().isEmpty() || stray.problems().contains(problem))
                .toList();
    List<Choice> choices = new ArrayList<>();
    for (Exercise problem : problems) {
      if (!isReadable) {
        choices.add(
            choice("Give " + problem.name() + " a score", problem.name(), "", BigDecimal.ZERO));
      } else if (stray.automata().isEmpty()) {
        choices.add(gradeAs(problem, file));
      }
      stray.automata().forEach(name -> choices.add(gradeAs(problem, file + "#" + name)));
    }
    choices.subList(Math.min(choices.size(), MOST_ROWS), choices.size()).clear();
    if (stray.reason() == Reason.SPARE_AUTOMATA) {
      String first = unanswered.get(0).name();
      choices.add(choice("Give " + first + " a score", first, "", BigDecimal.ZERO));
    } else {
      choices.add(leaveOut(file));
    }
    return choices;
  }

  private Choice choice(String effect, String problem, String file, @Nullable BigDecimal score) {
    return new Choice(effect, versions.current(new Decision("", id, problem, file, "", score, "")));
  }
}
