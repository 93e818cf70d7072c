package nerode.ide.hover;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import nerode.analysis.binding.AnalyzedSection;
import nerode.automata.Budget;
import nerode.automata.IntList;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.automata.Separation;
import nerode.model.Machine;
import nerode.model.Response;
import nerode.model.StateFacts;
import nerode.syntax.Quoting;
import nerode.text.Prose;

/** A state's hover: its roles, the states like it, and the string that tells it from each other. */
final class StateHover {
  private static final int MOST_ROWS = 12;

  /** Each pair of an NFA's states needs a search of its own. */
  private static final int MOST_NFA_STATES = 500;

  private final Machine machine;
  private final StateFacts facts;
  private final int state;
  private final HoverText page;

  private StateHover(Machine machine, int state, HoverText page) {
    this.machine = machine;
    this.state = state;
    this.page = page;
    facts = machine.facts();
  }

  static void write(
      AnalyzedSection automaton, int state, HoverText page, Supplier<Budget> budgets) {
    Nfa graph = requireNonNull(automaton.draft()).classGraph().onRepresentatives();
    List<String> roles = new ArrayList<>();
    if (graph.isStart(state)) {
      roles.add("start");
    }
    if (graph.isAccepting(state)) {
      roles.add("accepting");
    }
    Machine machine = automaton.machine();
    if (machine == null) {
      page.headline(
          Quoting.name(automaton.states().get(state)), roles.isEmpty() ? List.of("state") : roles);
      page.paragraph("Fix this automaton's errors to see which states are equivalent.");
      return;
    }
    StateFacts facts = machine.facts();
    String output = machine.outputOf(state);
    if (output != null) {
      roles.add("gives " + page.code(Quoting.symbol(output)));
    }
    if (facts.isUseless(state)) {
      roles.add("dead");
    }
    roles.add(
        facts.isReachable(state)
            ? "first reached by "
                + page.code(machine.alphabet().show(facts.reachability().firstString(state)))
            : "unreachable");
    page.headline(machine.show(state), roles);
    StateHover hover = new StateHover(machine, state, page);
    if (machine.isNfa()) {
      hover.compareInNfa(budgets.get());
    } else {
      hover.compareInDfa();
    }
    if (!machine.hasOutputs()) {
      LanguageSample.write(
          machine.classGraph().startingAt(state), facts.isDead(state), page, budgets);
    }
  }

  private void compareInDfa() {
    Separation separation = facts.separation();
    int[] byClass = separation.distancesByClass(state);
    writeComparison(
        "Equivalent to ",
        other -> byClass[separation.classOf(other)],
        other -> requireNonNull(separation.firstDifference(state, other)),
        other -> true,
        ".");
  }

  private void compareInNfa(Budget budget) {
    int[] bisimilar = others(other -> facts.classId(other) == facts.classId(state));
    if (bisimilar.length > 0) {
      page.paragraph(
          "Bisimilar to "
              + page.states(machine, bisimilar)
              + ": each can match every move of the other.");
    }
    try {
      if (machine.states().size() > MOST_NFA_STATES) {
        throw new LimitExceeded(MOST_NFA_STATES, "states in an NFA");
      }
      Map<Integer, int[]> words = new HashMap<>();
      for (int other : others(candidate -> facts.classId(candidate) != facts.classId(state))) {
        int[] word = machine.firstDifference(state, other, budget);
        if (word != null) {
          words.put(other, word);
        }
      }
      writeComparison(
          "Accepts the same strings as ",
          other ->
              words.containsKey(other) ? requireNonNull(words.get(other)).length : Separation.NEVER,
          other -> requireNonNull(words.get(other)),
          other -> facts.classId(other) != facts.classId(state),
          ", but is not bisimilar: they make their choices at different moments.");
    } catch (LimitExceeded limit) {
      page.paragraph("Too large to compare with each other state here: " + limit.reason() + ".");
    }
  }

  private void writeComparison(
      String before,
      IntUnaryOperator distance,
      IntFunction<int[]> difference,
      IntPredicate worthNaming,
      String after) {
    int[] equal =
        others(other -> distance.applyAsInt(other) == Separation.NEVER && worthNaming.test(other));
    if (equal.length > 0) {
      page.paragraph(before + page.states(machine, equal) + after);
    }
    int[] different = others(other -> distance.applyAsInt(other) != Separation.NEVER);
    if (different.length == 0) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        machine.hasOutputs()
            ? List.of("Differs from", "on", "last output here", "last output there")
            : List.of("Differs from", "on", "accepted from"));
    for (int other : hardest(different, distance)) {
      rows.add(row(other, difference.apply(other)));
    }
    page.table(rows);
    if (different.length > MOST_ROWS) {
      page.paragraph(
          "… and "
              + Prose.count(different.length - MOST_ROWS, "more state")
              + ", no harder to tell apart.");
    }
  }

  private List<String> row(int other, int[] word) {
    String name = page.state(machine, other);
    String string = page.code(machine.alphabet().show(word));
    if (!machine.hasOutputs()) {
      return List.of(
          name, string, page.state(machine, machine.acceptsFrom(state, word) ? state : other));
    }
    Response here = Response.from(machine, state, word);
    Response there = Response.from(machine, other, word);
    return List.of(name, string, ending(here, there), ending(there, here));
  }

  private String ending(Response own, Response other) {
    String output = own.lastOutput();
    String verdict = own.isAccepted() ? ", accepted" : ", rejected";
    return (output == null ? "none" : page.code(Quoting.symbol(output)))
        + (own.isAccepted() == other.isAccepted() ? "" : verdict);
  }

  /** The states with the greatest distances, in one pass; among equals, the earlier states. */
  private static List<Integer> hardest(int[] states, IntUnaryOperator distance) {
    List<Integer> best = new ArrayList<>();
    int toBeat = -1;
    for (int other : states) {
      if (distance.applyAsInt(other) > toBeat) {
        int at = best.size();
        while (at > 0 && distance.applyAsInt(best.get(at - 1)) < distance.applyAsInt(other)) {
          at--;
        }
        best.add(at, other);
        if (best.size() > MOST_ROWS) {
          best.remove(MOST_ROWS);
        }
        toBeat = best.size() == MOST_ROWS ? distance.applyAsInt(best.get(MOST_ROWS - 1)) : -1;
      }
    }
    return best;
  }

  private int[] others(IntPredicate wanted) {
    IntList found = new IntList();
    for (int other = 0; other < machine.states().size(); other++) {
      if (other != state && wanted.test(other)) {
        found.add(other);
      }
    }
    return found.toArray();
  }
}
