package nerode.grading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import nerode.analysis.sections.Rubric;
import nerode.model.Places;
import org.jspecify.annotations.Nullable;

/** The automata of a file that have points, in its order. */
public record Assignment(String title, List<Exercise> problems) {
  public BigDecimal maxScore() {
    return ProblemScore.plain(
        problems.stream().map(Exercise::maxScore).reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** Where the teacher's shares cannot all be kept. */
  public List<String> notes() {
    return problems.stream()
        .filter(problem -> isCreditCut(problem.rubric()))
        .map(
            problem ->
                "%s: credit is cut to %s%%, which is what a right language earns if it misses a requirement. To give more, lower the penalty, or write must for require."
                    .formatted(problem.name(), Places.number(problem.rubric().leastForRight())))
        .toList();
  }

  /**
   * One student's scores, without the partial credit of an answer that is really to another
   * problem.
   */
  public List<ProblemScore> withoutCreditForReuse(List<ProblemScore> scores) {
    return scores.stream()
        .map(score -> score.hasPartialCredit() ? checkedForReuse(score, scores) : score)
        .toList();
  }

  private static ProblemScore checkedForReuse(ProblemScore score, List<ProblemScore> all) {
    Answer answer = requireNonNull(score.answer());
    for (ProblemScore other :
        all.stream().filter(each -> each.problem() != score.problem()).toList()) {
      Exercise problem = other.problem();
      if (SampledPair.areEqual(problem.language(), answer.machine())) {
        return score.withoutCredit("is an answer to " + problem.name());
      } else if (other.verdict() == Verdict.WRONG
          && answer.hasLanguageOf(requireNonNull(other.answer()))
          && !SampledPair.areEqual(problem.language(), score.problem().language())) {
        return score.withoutCredit("has the same language as the answer to " + problem.name());
      }
    }
    return score;
  }

  private static boolean isCreditCut(Rubric rubric) {
    return !rubric.credit().isEmpty() && rubric.credit().get(0) > rubric.leastForRight();
  }

  public List<String> problemNames() {
    return problems.stream().map(Exercise::name).toList();
  }

  /** The problem that an automaton's name stands for. Case counts only where it tells two apart. */
  public @Nullable Exercise named(String name) {
    return problems.stream()
        .filter(problem -> problem.name().equalsIgnoreCase(name))
        .min(Comparator.comparing(problem -> !problem.name().equals(name)))
        .orElse(null);
  }
}
