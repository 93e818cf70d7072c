package nerode.grading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Rubric;
import nerode.automata.Budget;
import nerode.automata.Inclusion;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.automata.Operations;
import nerode.automata.Reachability;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.SmallestRepair;
import nerode.syntax.Setting.Requirement;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** One problem of an assignment, and the marking of an answer to it. Any thread may use it. */
public final class Exercise {
  private final Machine reference;
  private final Rubric rubric;
  private final AnswerKey grader;
  private final Pattern word;

  public Exercise(Machine reference, Rubric rubric) {
    this.reference = reference;
    this.rubric = rubric;
    grader = new AnswerKey(reference);
    word =
        Pattern.compile(
            "(?iu)(?<![\\p{L}\\p{N}])" + Pattern.quote(reference.name()) + "(?![\\p{L}\\p{N}])");
  }

  public String name() {
    return reference.name();
  }

  public Rubric rubric() {
    return rubric;
  }

  public Alphabet alphabet() {
    return reference.alphabet();
  }

  public BigDecimal maxScore() {
    return share(100);
  }

  Pattern word() {
    return word;
  }

  boolean isWordIn(String text) {
    return word.matcher(text).find();
  }

  /**
   * @throws LimitExceeded if the answer is too large to decide
   */
  ProblemScore mark(Answer answer) {
    Judgement grade = grader.grade(answer.picked(), "");
    Machine machine = answer.picked().machine();
    if (machine == null || grade.verdict() == Judgement.Verdict.INVALID) {
      return ProblemScore.ungraded(this, answer.file(), grade);
    }
    Map<Requirement, String> unmet = unmet(answer, machine);
    if (grade.verdict() == Judgement.Verdict.WRONG) {
      unmet.keySet().retainAll(Set.of(Requirement.DFA, Requirement.NFA, Requirement.REGEX));
      return wrong(answer, machine, grade, unmet);
    }
    Judgement.Verdict verdict =
        unmet.containsKey(Requirement.MINIMAL)
            ? Judgement.Verdict.CORRECT_NOT_MINIMAL
            : unmet.containsKey(Requirement.DFA) && !machine.sampled().isDeterministic()
                ? Judgement.Verdict.CORRECT_NOT_DETERMINISTIC
                : Judgement.Verdict.CORRECT;
    String message =
        unmet.isEmpty()
            ? "The language is right."
            : "The language is right, but " + String.join("; and ", unmet.values()) + ".";
    return new ProblemScore(
        this,
        answer.file(),
        answer,
        grade.saying(verdict, message + AnswerKey.misreading(grade.warnings())),
        share(unmet.isEmpty() ? 100 : 100 - rubric.penalty()),
        new SmallestRepair(List.of(), 0, List.of()),
        List.copyOf(unmet.keySet()));
  }

  private ProblemScore wrong(
      Answer answer, Machine machine, Judgement grade, Map<Requirement, String> unmet) {
    SmallestRepair repair = answer.picked().isDefined() ? null : repair(machine);
    int distance =
        repair == null || repair.edits() == null ? Integer.MAX_VALUE : repair.edits().size();
    double credit = distance <= rubric.credit().size() ? rubric.credit().get(distance - 1) : 0;
    String message = grade.message() + (repair == null ? "" : " " + repair.summary() + ".");
    if (credit > 0 && isTrivial(machine)) {
      credit = 0;
      message += " An automaton that accepts everything or nothing gets no partial credit.";
    } else if (!unmet.isEmpty()) {
      // It cannot earn more than it would once it is repaired.
      credit = Math.min(credit, 100 - rubric.penalty());
      message += " Also, " + String.join("; and ", unmet.values()) + ".";
    }
    return new ProblemScore(
        this,
        answer.file(),
        answer,
        grade.saying(grade.verdict(), message),
        share(credit),
        repair,
        List.copyOf(unmet.keySet()));
  }

  /** Where an NFA will do, so will an edit that makes a DFA one. */
  private @Nullable SmallestRepair repair(Machine machine) {
    try {
      boolean isDeterministic = machine.sampled().isDeterministic();
      SmallestRepair own =
          SmallestRepair.of(
              isDeterministic ? machine.declaredDfa() : machine, reference, Budget.standard());
      if (isDeterministic
          && rubric.requires(Requirement.NFA)
          && !(own.isExact() && own.atLeast() == 1)) {
        SmallestRepair asNfa =
            SmallestRepair.of(machine.declaredNfa(), reference, Budget.standard());
        return asNfa.edits() != null
            ? asNfa
            : new SmallestRepair(
                own.edits(), Math.min(own.atLeast(), asNfa.atLeast()), own.suspects());
      }
      return own;
    } catch (LimitExceeded limit) {
      // The verdict stands, and the distance is flagged as unproven.
      return new SmallestRepair(null, 1, List.of());
    }
  }

  private boolean isTrivial(Machine machine) {
    Budget budget = Budget.standard();
    Alphabet joined = alphabet().joinedWith(machine.alphabet());
    Nfa everything =
        Operations.everything(alphabet().size())
            .asNfa()
            .relabel(IntStream.range(0, alphabet().size()).toArray(), joined.size());
    Nfa own = machine.over(joined, budget);
    return Inclusion.firstInBoth(own, everything.asDfa(), budget) == null
        || Inclusion.firstOnlyIn(everything, own.view(budget), budget) == null;
  }

  /** Each with the words that follow "but". */
  private Map<Requirement, String> unmet(Answer answer, Machine machine) {
    Map<Requirement, String> unmet = new EnumMap<>(Requirement.class);
    if (rubric.requires(Requirement.REGEX)) {
      if (!answer.isRegex()) {
        unmet.put(Requirement.REGEX, "a regex was asked for");
      }
      return unmet;
    } else if (answer.picked().isDefined()) {
      unmet.put(
          rubric.requires(Requirement.NFA) ? Requirement.NFA : Requirement.DFA,
          "it is given by an expression, and states and transitions were asked for");
      return unmet;
    }
    int states = machine.states().size();
    if (rubric.requires(Requirement.DFA) && !machine.sampled().isDeterministic()) {
      unmet.put(Requirement.DFA, "this is not a DFA: " + AnswerKey.choice(machine));
    } else if (rubric.requires(Requirement.MINIMAL)
        && !machine.declaredDfa().facts().isMinimal()
        && !hasJustATrapMore(machine)) {
      unmet.put(Requirement.MINIMAL, AnswerKey.surplus(machine.declaredDfa()));
    }
    String gap = rubric.requires(Requirement.COMPLETE) ? gap(machine) : null;
    if (gap != null) {
      unmet.put(Requirement.COMPLETE, "it is not complete: " + gap);
    }
    if (states > rubric.mostStates()) {
      unmet.put(
          Requirement.STATES,
          "it has " + Prose.count(states, "state") + ", and the limit is " + rubric.mostStates());
    }
    return unmet;
  }

  /**
   * Where the trap is needed to be complete over the task's alphabet, whatever the answer's own is.
   */
  private boolean hasJustATrapMore(Machine machine) {
    return (rubric.requires(Requirement.COMPLETE) || gap(machine) == null)
        && machine.states().size() == reference.minimal(Budget.standard()).states().size();
  }

  /** Over the task's alphabet, which may be wider or narrower than the answer's. */
  private @Nullable String gap(Machine machine) {
    Nfa graph = machine.over(alphabet().joinedWith(machine.alphabet()), Budget.standard());
    for (int state : new Reachability(graph).order()) {
      int[] missing = graph.missingSymbols(state);
      if (missing.length > 0 && missing[0] < alphabet().size()) {
        return machine.show(state) + " has no transition on " + alphabet().show(missing[0]);
      }
    }
    return null;
  }

  private BigDecimal share(double percent) {
    return ProblemScore.sum(
        Stream.of(
            BigDecimal.valueOf(rubric.points())
                .multiply(BigDecimal.valueOf(percent))
                .movePointLeft(2)
                .setScale(2, RoundingMode.HALF_UP)));
  }
}
