package nerode.grading;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The automata of a file that have points, in its order. */
public record Assignment(String title, List<Exercise> problems) {
  public BigDecimal maxScore() {
    return ProblemScore.sum(problems.stream().map(Exercise::maxScore));
  }

  /**
   * The problems whose names are words in a file's name. In {@code p1-a}, a problem P1-a hides P1.
   */
  List<Exercise> namedIn(String fileName) {
    List<Exercise> named = problems.stream().filter(problem -> problem.isWordIn(fileName)).toList();
    return named.stream()
        .filter(
            problem ->
                named.stream()
                    .noneMatch(
                        other ->
                            other.name().length() > problem.name().length()
                                && problem.isWordIn(other.name())))
        .toList();
  }

  /** Of {@code ana-p1}, {@code ana}. */
  String withoutProblems(String stem) {
    String rest = stem;
    for (Exercise problem : namedIn(stem)) {
      rest = problem.word().matcher(rest).replaceAll("");
    }
    return rest.equals(stem) ? stem : rest.replaceAll("^[-_. ]+|[-_. ]*(\\(\\d+\\))?$", "");
  }

  /** The problem that an automaton's name stands for. Case counts only where it tells two apart. */
  @Nullable Exercise named(String name) {
    return problems.stream()
        .filter(problem -> problem.name().equalsIgnoreCase(name))
        .min(Comparator.comparing(problem -> !problem.name().equals(name)))
        .orElse(null);
  }
}
