package nerode.grading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Budget;
import nerode.automata.Run;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.model.SmallestRepair;
import org.jspecify.annotations.Nullable;

/**
 * What one answer to one problem earns, and the feedback on it.
 *
 * @param answer null unless it could be graded
 * @param repair null where there is no distance to speak of
 * @param toCheck why the teacher should look at the answer, a sentence or two to a reason
 */
public record ProblemScore(
    Exercise problem,
    @Nullable String file,
    @Nullable Answer answer,
    Judgement judgement,
    BigDecimal score,
    @Nullable SmallestRepair repair,
    List<String> toCheck) {
  static ProblemScore of(
      Exercise problem,
      Answer answer,
      Judgement judgement,
      BigDecimal score,
      @Nullable SmallestRepair repair,
      List<String> toCheck) {
    return new ProblemScore(problem, answer.file(), answer, judgement, score, repair, toCheck);
  }

  public static ProblemScore ungraded(
      Exercise problem, @Nullable String file, Judgement judgement) {
    boolean isAFilesFault = file != null && judgement.verdict() == Verdict.INVALID;
    return new ProblemScore(
        problem,
        file,
        null,
        judgement,
        BigDecimal.ZERO,
        null,
        isAFilesFault ? List.of(judgement.message()) : List.of());
  }

  /** With no needless zeros, and no exponent. */
  public static BigDecimal plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  public Verdict verdict() {
    return judgement.verdict();
  }

  /** Sentences that can go to the student as they are. */
  public String message() {
    return Judgement.forAStudent(judgement.message());
  }

  public boolean isFull() {
    return verdict().hasTheLanguage() && judgement.unmet().isEmpty();
  }

  boolean hasPartialCredit() {
    return verdict() == Verdict.WRONG && score.signum() > 0;
  }

  /**
   * @param fact follows "It", and says why
   */
  ProblemScore withoutCredit(String fact) {
    String sentence = "It " + fact + ", so it gets no partial credit.";
    return new ProblemScore(
        problem,
        file,
        answer,
        judgement.adding(" " + sentence),
        BigDecimal.ZERO,
        repair,
        Stream.concat(toCheck.stream(), Stream.of(sentence)).toList());
  }

  /** With the teacher's score, which leaves nothing to check. */
  public ProblemScore decided(BigDecimal points) {
    String sentence = "Your teacher set the score.";
    Judgement told =
        verdict() == Verdict.MISSING
            ? Judgement.missing(sentence)
            : judgement.adding(" " + sentence);
    return new ProblemScore(problem, file, answer, told, points, repair, List.of());
  }

  /** Each counterexample, with the run of the student's automaton on it. */
  public List<String> runs() {
    if (answer == null || answer.picked().isDefined()) {
      return List.of();
    }
    return Stream.of(judgement.wronglyAccepted(), judgement.wronglyRejected())
        .filter(Objects::nonNull)
        .flatMap(witness -> run(requireNonNull(answer), witness.symbols()).stream())
        .toList();
  }

  /** None where it passes through a state that the student never wrote. */
  private List<String> run(Answer own, List<String> word) {
    Machine machine = own.machine();
    Run run = machine.run(word, Budget.unlimited());
    if (run.steps().stream().flatMapToInt(IntStream::of).anyMatch(own::isImplicit)) {
      return List.of();
    }
    return List.of(
        "%s should be %s, but: %s, and %s."
            .formatted(
                problem.alphabet().show(word),
                run.accepted() ? "rejected" : "accepted",
                Evidence.path(machine, run),
                Evidence.outcome(machine, word, run)));
  }

  /**
   * The repair's edits, if the teacher allows it and the answer is a near miss. More would give the
   * solution away.
   */
  public List<String> editsForTheStudent() {
    if (repair == null
        || answer == null
        || !answer.implicitStates().isEmpty()
        || answer.machine().classGraph().transitionCount() == 0
        || repair.sentences().size() > problem.rubric().mostEditsShown()) {
      return List.of();
    }
    // A name such as q3 would look like one of the student's own.
    Machine machine = answer.machine();
    List<String> names =
        IntStream.range(0, EditDistance.newStates(repair).size())
            .mapToObj(index -> machine.states().fresh("New" + "'".repeat(index)))
            .toList();
    return EditDistance.withNewStatesNamed(repair, names).sentences();
  }
}
