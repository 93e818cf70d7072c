package nerode.grading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.automata.Reachability;
import nerode.automata.Transitions;
import nerode.model.AutomatonEdit;
import nerode.model.AutomatonEdit.AddState;
import nerode.model.AutomatonEdit.Redirect;
import nerode.model.AutomatonEdit.SetAccepting;
import nerode.model.AutomatonEdit.SetStart;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.model.RepairGoal;
import nerode.model.RepairSearch;
import nerode.model.SmallestRepair;
import org.jspecify.annotations.Nullable;

/**
 * How far a wrong automaton is from right, measured so that spare states gain nothing. A right
 * automaton with a wrong one beside it or in front of it is one edit from right, and no near miss.
 *
 * @param editsWithUnreachable as many as it would take if unreachable states always counted
 * @param statesLeftOut the reachable states, other than traps, that the repair cuts off
 */
record EditDistance(SmallestRepair repair, int editsWithUnreachable, int statesLeftOut) {
  static final int UNKNOWN = Integer.MAX_VALUE;

  /**
   * Unreachable states count only where a mistake has cut them off: the answer is no larger than
   * the minimal DFA, and the repair puts all of it to use.
   */
  static EditDistance of(Machine answer, RepairGoal goal, boolean nfaWillDo) {
    SmallestRepair whole = search(answer, goal, nfaWillDo);
    Reachability reachable = new Reachability(answer.classGraph().onRepresentatives());
    int leftOut = statesLeftOut(answer, whole);
    boolean isJustCutOff =
        leftOut == 0
            && whole.edits() != null
            && goal.language() instanceof Machine minimal
            && answer.states().size() <= minimal.states().size();
    if (reachable.count() == answer.states().size() || isJustCutOff) {
      return new EditDistance(whole, size(whole), leftOut);
    }
    Machine part = answer.restrictedTo(Arrays.stream(reachable.order()).sorted().toArray());
    SmallestRepair own = search(part, goal, nfaWillDo);
    return new EditDistance(
        withNewStatesNamed(own, answer.states().freshNames(newStates(own).size())),
        size(whole),
        statesLeftOut(part, own));
  }

  int edits() {
    return size(repair);
  }

  /** Whether the repair just picks one part of the answer, and drops the rest. */
  boolean dropsMoreThanItChanges() {
    return statesLeftOut > edits();
  }

  static List<String> newStates(SmallestRepair repair) {
    List<String> added = new ArrayList<>();
    for (AutomatonEdit edit : editsOf(repair)) {
      if (edit instanceof AddState addition) {
        added.add(addition.state());
      }
    }
    return added;
  }

  /**
   * @param names one for each state that the repair adds
   */
  static SmallestRepair withNewStatesNamed(SmallestRepair repair, List<String> names) {
    List<String> added = newStates(repair);
    if (added.isEmpty()) {
      return repair;
    }
    UnaryOperator<String> name = old -> added.contains(old) ? names.get(added.indexOf(old)) : old;
    return new SmallestRepair(
        editsOf(repair).stream().map(edit -> renamed(edit, name)).toList(),
        repair.atLeast(),
        repair.suspects());
  }

  private static AutomatonEdit renamed(AutomatonEdit edit, UnaryOperator<String> name) {
    if (edit instanceof Redirect move) {
      String to = move.to();
      return new Redirect(
          name.apply(move.state()), move.symbol(), move.was(), to == null ? null : name.apply(to));
    } else if (edit instanceof SetAccepting role) {
      return new SetAccepting(name.apply(role.state()), role.accepts());
    } else if (edit instanceof SetStart start) {
      return new SetStart(name.apply(start.state()));
    }
    return new AddState(name.apply(((AddState) edit).state()));
  }

  /** Where an NFA will do, so will an edit that makes a DFA one. */
  private static SmallestRepair search(Machine machine, RepairGoal goal, boolean nfaWillDo) {
    try {
      if (!machine.isDeterministic()) {
        return smallest(machine, goal);
      }
      SmallestRepair asDfa = smallest(machine.declaredDfa(), goal);
      if (!nfaWillDo || (asDfa.isExact() && asDfa.atLeast() == 1)) {
        return asDfa;
      }
      SmallestRepair asNfa = smallest(machine.declaredNfa(), goal);
      return asNfa.edits() != null
          ? asNfa
          : new SmallestRepair(
              asDfa.edits(), Math.min(asDfa.atLeast(), asNfa.atLeast()), asDfa.suspects());
    } catch (LimitExceeded limit) {
      // The verdict stands, and the distance is flagged as unproven.
      return new SmallestRepair(null, 1, List.of());
    }
  }

  private static SmallestRepair smallest(Machine machine, RepairGoal goal) {
    return new RepairSearch(machine, goal).finish(Budget.standard());
  }

  /** How many states that lead to acceptance cannot be reached after a repair. */
  private static int statesLeftOut(Machine machine, SmallestRepair repair) {
    if (repair.edits() == null) {
      return 0;
    }
    Reachability after = new Reachability(arrowsAfter(machine, repair));
    BitSet live = Reachability.live(machine.classGraph().onRepresentatives());
    return (int) live.stream().filter(state -> !after.contains(state)).count();
  }

  /** The repaired automaton's arrows, all on one symbol. */
  private static Nfa arrowsAfter(Machine machine, SmallestRepair repair) {
    List<String> all = new ArrayList<>(machine.states());
    all.addAll(newStates(repair));
    Names states = new Names(all);
    Transitions old = machine.classGraph().onRepresentatives().transitions();
    Transitions.Builder arrows = new Transitions.Builder();
    int[] symbolsMoved = new int[old.size()];
    int[] starts = machine.starts();
    for (AutomatonEdit edit : editsOf(repair)) {
      if (edit instanceof SetStart start) {
        starts = new int[] {states.indexOf(start.state())};
      } else if (edit instanceof Redirect move) {
        countMoved(machine, move, symbolsMoved);
        if (move.to() != null) {
          arrows.add(states.indexOf(move.state()), 0, states.indexOf(move.to()));
        }
      }
    }
    for (int state = 0; state < old.stateCount(); state++) {
      for (int edge = old.first(state); edge < old.end(state); edge++) {
        int symbol = old.symbol(edge);
        if (symbolsMoved[edge] < (symbol < 0 ? 1 : machine.classes().size(symbol))) {
          arrows.add(state, 0, old.target(edge));
        }
      }
    }
    return new Nfa(1, arrows.build(states.size()), starts, new BitSet());
  }

  /** An edge stands for a class of symbols, and is gone only once all of them are. */
  private static void countMoved(Machine machine, Redirect move, int[] symbolsMoved) {
    if (move.was() == null) {
      return;
    }
    Transitions old = machine.classGraph().onRepresentatives().transitions();
    int state = machine.states().indexOf(move.state());
    int symbol =
        move.symbol().isEmpty()
            ? Transitions.EPSILON
            : machine.classes().representative(machine.alphabet().indexOf(move.symbol()));
    for (int edge = old.first(state); edge < old.end(state); edge++) {
      if (old.symbol(edge) == symbol && machine.states().get(old.target(edge)).equals(move.was())) {
        symbolsMoved[edge]++;
      }
    }
  }

  private static List<AutomatonEdit> editsOf(SmallestRepair repair) {
    @Nullable List<AutomatonEdit> edits = repair.edits();
    return edits == null ? List.of() : edits;
  }

  private static int size(SmallestRepair repair) {
    return repair.edits() == null ? UNKNOWN : editsOf(repair).size();
  }
}
