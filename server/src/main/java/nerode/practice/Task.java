package nerode.practice;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import nerode.analysis.sections.Rubric;
import nerode.automata.Budget;
import nerode.grading.Exercise;
import nerode.model.Machine;
import nerode.syntax.Quoting;
import nerode.syntax.Setting.Hint;
import nerode.syntax.Setting.Requirement;
import nerode.text.Ids;
import nerode.text.Prose;

/**
 * What a student is told of a problem.
 *
 * @param id stays the same while the name, the kind of answer and the language do, so that work
 *     outlives a corrected prompt
 * @param asked the requirements, as in "Give a minimal DFA over the alphabet {a, b}."
 */
public record Task(
    String id, String name, String prompt, Requirement kind, String asked, Hint hints) {
  private static final int FNV_PRIME = 0x01000193;

  public static Task of(Exercise problem, Budget budget) {
    Rubric rubric = problem.rubric();
    Requirement kind =
        Stream.of(Requirement.REGEX, Requirement.NFA)
            .filter(rubric::requires)
            .findFirst()
            .orElse(Requirement.DFA);
    return new Task(
        "%s:%s:%s"
            .formatted(
                problem.name(), Ids.of(kind), fingerprint(Sheet.goal(problem, budget), budget)),
        problem.name(),
        rubric.prompt(),
        kind,
        asked(problem, kind),
        // A regex has no states, and no distance in edits.
        kind == Requirement.REGEX ? Hint.NONE : rubric.hints());
  }

  /** The text that an answer starts from. It is empty where the student may draw or paste. */
  public String blank() {
    return kind == Requirement.REGEX
        ? "# Write your regex between the slashes.\ndfa " + Quoting.name(name) + " = /ε/\n"
        : "";
  }

  /** Browsers keep it, so it goes by the minimal DFA alone, and by no way of writing that. */
  private static String fingerprint(Machine goal, Budget budget) {
    int hash = String.join(" ", goal.alphabet().symbols()).hashCode();
    for (int state = 0; state < goal.states().size(); state++) {
      budget.spend(goal.alphabet().size());
      hash = (FNV_PRIME * hash) ^ (goal.isAccepting(state) ? 1 : 0);
      for (int symbol = 0; symbol < goal.alphabet().size(); symbol++) {
        hash = (FNV_PRIME * hash) ^ goal.classGraph().targets(state, symbol)[0];
      }
    }
    return Integer.toHexString(hash);
  }

  private static String asked(Exercise problem, Requirement kind) {
    Rubric rubric = problem.rubric();
    String qualities =
        Stream.of(Requirement.COMPLETE, Requirement.MINIMAL)
            .filter(rubric::requires)
            .map(Ids::of)
            .collect(joining(", "));
    String noun = kind == Requirement.REGEX ? "regex" : kind.name();
    String article = kind == Requirement.NFA ? "an " : "a ";
    String size =
        rubric.requires(Requirement.STATES)
            ? " with at most " + Prose.count(rubric.mostStates(), "state")
            : "";
    return "Give %s%s%s over the alphabet {%s}."
        .formatted(
            qualities.isEmpty() ? article : "a " + qualities + " ",
            noun,
            size,
            Quoting.symbols(problem.alphabet().symbols()));
  }
}
