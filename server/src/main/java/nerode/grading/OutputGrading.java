package nerode.grading;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import nerode.automata.Budget;
import nerode.model.Evidence;
import nerode.model.Language;
import nerode.model.Machine;
import nerode.model.OutputComparison;
import nerode.model.Response;
import nerode.syntax.Setting.Requirement;

/** The verdict on an answer where it or the reference has outputs. */
final class OutputGrading {
  private OutputGrading() {}

  static boolean applies(Language reference, Machine answer) {
    return answer.hasOutputs() || (reference instanceof Machine machine && machine.hasOutputs());
  }

  /**
   * @param warnings what may have been misread
   */
  static Judgement judge(
      Language reference, Answer answer, Requirements requirements, List<String> warnings) {
    Machine machine = answer.machine();
    String doubt = warnings.isEmpty() ? "" : " It may have been misread: " + warnings.get(0) + ".";
    if (!(reference instanceof Machine right && right.hasOutputs())) {
      return Judgement.invalid(
          "It is a " + machine.kind().noun() + ", and an automaton without outputs was asked for.");
    } else if (machine.kind() != right.kind()) {
      return Judgement.invalid(
          (machine.hasOutputs() ? "It is a " + machine.kind().noun() : "It has no outputs")
              + ", and a "
              + right.kind().noun()
              + " was asked for."
              + doubt);
    }
    List<String> word = OutputComparison.of(right, machine, Budget.standard()).witness();
    Map<Requirement, String> unmet = requirements.unmetBy(answer, word == null);
    if (word != null) {
      Judgement.Witness witness = new Judgement.Witness(word, right.alphabet().write(word));
      return new Judgement(
          Verdict.WRONG,
          mistake(right, machine, word) + doubt,
          machine.states().size(),
          witness,
          null,
          null,
          warnings,
          unmet);
    }
    return new Judgement(
        unmet.containsKey(Requirement.MINIMAL) ? Verdict.CORRECT_NOT_MINIMAL : Verdict.CORRECT,
        (unmet.isEmpty()
                ? "The outputs are right"
                : "The outputs are right, but " + String.join("; and ", unmet.values()))
            + "."
            + doubt,
        machine.states().size(),
        null,
        null,
        null,
        warnings,
        unmet);
  }

  private static String mistake(Machine right, Machine answer, List<String> word) {
    Response wanted = Response.of(right, word);
    Response given = Response.of(answer, word);
    String input = word.isEmpty() ? "the empty string" : right.alphabet().show(word);
    if (Objects.equals(wanted.lastOutput(), given.lastOutput())) {
      return "Your machine "
          + (given.isAccepted()
              ? "accepts " + input + ", which it should reject."
              : "rejects " + input + ", which it should accept.");
    }
    return "On %s, your machine ends with %s, and should end with %s."
        .formatted(
            input, Evidence.output(given.lastOutput()), Evidence.output(wanted.lastOutput()));
  }
}
