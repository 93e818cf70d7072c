package nerode.diagram;

import java.util.List;
import java.util.stream.IntStream;
import nerode.analysis.Lookup;
import nerode.automata.Budget;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.model.StateFacts;
import nerode.text.Refusal;

/**
 * What tells two states of a diagram apart, if anything does.
 *
 * @param runs of the first distinguishing string, from each state; none if it is too long to show
 * @param canMerge whether they are in one class, which {@link Minimize#merge} would merge
 */
public record Distinction(
    boolean equivalent, String summary, List<DiagramRun> runs, boolean canMerge) {
  public static Distinction of(DiagramSubject subject, String first, String second, Budget budget) {
    Machine machine = subject.machine();
    int p = Lookup.state(machine, first);
    int q = Lookup.state(machine, second);
    if (p == q) {
      throw new Refusal("Choose two different states");
    }
    int[] difference =
        machine.isNfa()
            ? machine.firstDifference(p, q, budget)
            : machine.facts().separation().firstDifference(p, q);
    if (difference == null) {
      return alike(machine, p, q);
    }
    List<String> word = machine.alphabet().decode(difference);
    List<DiagramRun> runs =
        word.size() > DiagramRun.LONGEST
            ? List.of()
            : List.of(
                DiagramRun.from(machine, p, word, budget),
                DiagramRun.from(machine, q, word, budget));
    return new Distinction(
        false, Evidence.difference(machine, p, q, difference) + ".", runs, false);
  }

  private static Distinction alike(Machine machine, int p, int q) {
    StateFacts facts = machine.facts();
    String both = machine.show(new int[] {p, q});
    if (facts.classId(p) != facts.classId(q)) {
      return new Distinction(
          true,
          both
              + " accept the same strings, but are not bisimilar: they make their choices at different moments.",
          List.of(),
          false);
    }
    String summary =
        both
            + (machine.isNfa()
                ? " are bisimilar: each can match every move of the other."
                : " are equivalent: " + Evidence.whyEquivalent(machine) + ".");
    int[] unreachable = IntStream.of(p, q).filter(state -> !facts.isReachable(state)).toArray();
    if (unreachable.length > 0) {
      summary +=
          " No string reaches " + machine.show(unreachable) + ", so there is nothing to merge.";
    }
    return new Distinction(true, summary, List.of(), unreachable.length == 0);
  }
}
