package nerode.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import nerode.analysis.sections.Rubric;
import nerode.automata.LimitExceeded;
import nerode.model.Alphabet;
import nerode.model.Language;
import nerode.model.Machine;
import nerode.model.RepairGoal;
import nerode.model.SmallestRepair;
import nerode.syntax.Quoting;
import nerode.syntax.Setting.Requirement;
import nerode.text.Ids;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** One problem of an assignment, which turns a verdict into a score. Any thread may use it. */
public final class Exercise {
  private static final SmallestRepair NO_EDITS = new SmallestRepair(List.of(), 0, List.of());

  private final String name;
  private final Rubric rubric;
  private final AnswerKey key;
  private final Requirements requirements;
  private final RepairGoal goal;
  private final BigDecimal maxScore;

  public Exercise(Machine reference, Rubric rubric) {
    this.rubric = rubric;
    name = reference.name();
    key = new AnswerKey(reference);
    requirements = Requirements.of(rubric, key.language());
    goal = new RepairGoal(reference.hasOutputs() ? reference.acceptor() : key.language());
    maxScore = share(100);
  }

  public String name() {
    return name;
  }

  public Rubric rubric() {
    return rubric;
  }

  public Alphabet alphabet() {
    return language().alphabet();
  }

  public BigDecimal maxScore() {
    return maxScore;
  }

  /** Rounded to two decimals. */
  public BigDecimal share(double percent) {
    return ProblemScore.plain(
        BigDecimal.valueOf(rubric.points())
            .multiply(BigDecimal.valueOf(percent))
            .movePointLeft(2)
            .setScale(2, RoundingMode.HALF_UP));
  }

  public Language language() {
    return key.language();
  }

  /**
   * The verdict that {@link #score} starts from, which says nothing of points or edits.
   *
   * @throws LimitExceeded if the answer is too large to decide
   */
  public Judgement judge(Answer answer) {
    return key.judge(answer, requirements);
  }

  /**
   * @throws LimitExceeded if the answer is too large to decide
   */
  public ProblemScore score(Answer answer) {
    Judgement judgement = judge(answer);
    if (judgement.verdict() == Verdict.INVALID) {
      return ProblemScore.ungraded(this, answer.file(), judgement);
    }
    List<String> toCheck = new ArrayList<>();
    if (AnswerKey.mayBeMisread(
        answer, judgement.verdict().hasTheLanguage(), judgement.warnings())) {
      toCheck.add("It may have been misread: " + judgement.warnings().get(0) + ".");
    }
    return judgement.verdict() == Verdict.WRONG
        ? scoreWrong(answer, judgement, toCheck)
        : scoreRight(answer, judgement, toCheck);
  }

  private ProblemScore scoreRight(Answer answer, Judgement judgement, List<String> toCheck) {
    if (missesAnAbsolute(answer, judgement)) {
      Judgement explained = judgement.adding(" For this problem, that earns no points.");
      return ProblemScore.of(this, answer, explained, BigDecimal.ZERO, NO_EDITS, toCheck);
    }
    BigDecimal score = judgement.unmet().isEmpty() ? maxScore : share(100 - rubric.penalty());
    for (Requirement unmet : judgement.unmet().keySet()) {
      if (Requirements.KINDS.contains(unmet) && score.signum() > 0) {
        toCheck.add(
            "It is the wrong kind of answer, and earns %s of %s for its language. With the line must: %s it would earn none."
                .formatted(score, maxScore, Ids.of(unmet)));
      }
    }
    return ProblemScore.of(this, answer, judgement, score, NO_EDITS, toCheck);
  }

  private ProblemScore scoreWrong(Answer answer, Judgement judgement, List<String> toCheck) {
    List<String> foreign = answer.symbolsOutside(alphabet());
    if (judgement.warnings().isEmpty() && !foreign.isEmpty()) {
      toCheck.add(
          "It has symbols that the problem has not: "
              + Prose.shorten(Quoting.symbols(foreign), 60)
              + ".");
    }
    String also =
        judgement.unmet().isEmpty()
            ? ""
            : " Also, " + String.join("; and ", judgement.unmet().values()) + ".";
    // Partial credit goes by repairs, which are only for languages.
    if (answer.picked().isDefined() || answer.machine().hasOutputs()) {
      return ProblemScore.of(this, answer, judgement.adding(also), BigDecimal.ZERO, null, toCheck);
    }
    EditDistance distance =
        EditDistance.of(answer.machine(), goal, rubric.requires(Requirement.NFA));
    double credit = 0;
    String refusal = null;
    if (!missesAnAbsolute(answer, judgement)) {
      credit = creditFor(distance.edits());
      refusal = credit > 0 ? whyNoCredit(answer, distance, toCheck) : null;
      noteWhatMayDeserveMore(distance, toCheck);
    }
    String sentences = " " + distance.repair().summary() + ".";
    return ProblemScore.of(
        this,
        answer,
        judgement.adding(sentences + (refusal == null ? "" : " " + refusal) + also),
        refusal == null ? share(credit) : BigDecimal.ZERO,
        distance.repair(),
        toCheck);
  }

  /** No wrong language earns more than a right one. */
  private double creditFor(int edits) {
    return edits <= rubric.credit().size()
        ? Math.min(rubric.credit().get(edits - 1), rubric.leastForRight())
        : 0;
  }

  private @Nullable String whyNoCredit(Answer answer, EditDistance distance, List<String> toCheck) {
    if (SampledPair.of(language(), answer.machine()).rightIsTrivial()) {
      return "An automaton that accepts everything or nothing gets no partial credit.";
    } else if (!distance.dropsMoreThanItChanges()) {
      return null;
    }
    String dropped = Prose.count(distance.statesLeftOut(), "state");
    toCheck.add("Its repair leaves " + dropped + " unused, so it gets no partial credit.");
    return "That would leave " + dropped + " unused, so it gets no partial credit.";
  }

  private void noteWhatMayDeserveMore(EditDistance distance, List<String> toCheck) {
    SmallestRepair repair = distance.repair();
    if (creditFor(distance.editsWithUnreachable()) > creditFor(distance.edits())) {
      toCheck.add(
          "Its unreachable states earn no credit. With them it would be "
              + Prose.count(distance.editsWithUnreachable(), "edit")
              + " from right.");
    } else if (!repair.isExact() && repair.atLeast() <= rubric.credit().size()) {
      toCheck.add("Its distance is not proven, so it may deserve more credit.");
    }
  }

  private boolean missesAnAbsolute(Answer answer, Judgement judgement) {
    Integer states = judgement.states();
    for (Requirement unmet : judgement.unmet().keySet()) {
      boolean isAbsolute =
          unmet == Requirement.STATES
              ? states != null && states > rubric.absoluteMostStates()
              : rubric.absolute().contains(unmet);
      if (isAbsolute) {
        return true;
      }
    }
    if (judgement.unmet().containsKey(Requirement.DFA)
        && rubric.absolute().contains(Requirement.MINIMAL)) {
      return true;
    }
    // An expression has no states that could be complete, minimal or few enough.
    return answer.picked().isDefined()
        && !rubric.requires(Requirement.REGEX)
        && !rubric.absolute().isEmpty();
  }
}
