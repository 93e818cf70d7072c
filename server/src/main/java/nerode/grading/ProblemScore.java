package nerode.grading;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import nerode.automata.Budget;
import nerode.automata.Run;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.model.SmallestRepair;
import nerode.syntax.Setting;
import org.jspecify.annotations.Nullable;

/**
 * What one student gets for one problem.
 *
 * @param answer null unless it could be graded
 * @param repair null where there is no distance to speak of
 */
public record ProblemScore(
    Exercise problem,
    @Nullable String file,
    @Nullable Answer answer,
    Judgement grade,
    BigDecimal score,
    @Nullable SmallestRepair repair,
    List<Setting.Requirement> unmet) {
  static ProblemScore ungraded(Exercise problem, @Nullable String file, Judgement grade) {
    return new ProblemScore(problem, file, null, grade, BigDecimal.ZERO, null, List.of());
  }

  /** With no needless zeros, and no exponent. */
  static BigDecimal sum(Stream<BigDecimal> scores) {
    return new BigDecimal(
        scores.reduce(BigDecimal.ZERO, BigDecimal::add).stripTrailingZeros().toPlainString());
  }

  public boolean isFull() {
    return grade.verdict().hasTheLanguage() && unmet.isEmpty();
  }

  /** The answer's symbols that the problem lacks. */
  List<String> foreignSymbols() {
    Machine machine = answer == null ? null : answer.picked().machine();
    return machine == null
        ? List.of()
        : machine.alphabet().symbols().stream()
            .filter(symbol -> problem.alphabet().indexOf(symbol) < 0)
            .toList();
  }

  /** Whether a smaller repair, which might exist, would earn more. */
  boolean mayDeserveMore() {
    return repair != null
        && !repair.isExact()
        && repair.atLeast() <= problem.rubric().credit().size();
  }

  /** Each counterexample, with the run of the student's automaton on it. */
  public List<String> runs() {
    Machine machine =
        answer == null || answer.expression() != null ? null : answer.picked().machine();
    return machine == null
        ? List.of()
        : Stream.of(grade.wronglyAccepted(), grade.wronglyRejected())
            .filter(Objects::nonNull)
            .map(
                witness -> {
                  Run run = machine.run(witness.symbols(), Budget.unlimited());
                  return "%s should be %s, but: %s, and %s."
                      .formatted(
                          problem.alphabet().show(witness.symbols()),
                          run.accepted() ? "rejected" : "accepted",
                          Evidence.path(machine, run),
                          Evidence.outcome(machine, witness.symbols(), run));
                })
            .toList();
  }

  /** The repair's edits, if the teacher lets students see them. */
  public List<String> shownRepair() {
    return repair != null && repair.sentences().size() <= problem.rubric().mostEditsShown()
        ? repair.sentences()
        : List.of();
  }
}
