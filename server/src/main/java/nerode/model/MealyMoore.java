package nerode.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.IntList;
import nerode.automata.Nfa;
import nerode.automata.Outputs;
import nerode.automata.Transitions;
import nerode.automata.TupleTable;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;

/** The conversions between the two kinds of machine with outputs. Each step keeps its output. */
public final class MealyMoore {
  private final Machine mealy;
  private final Nfa graph;

  /** The Moore machine's states, each as a state and the output with which it is entered. */
  private final TupleTable copies = new TupleTable();

  private MealyMoore(Machine mealy) {
    this.mealy = mealy;
    graph = mealy.classGraph().onRepresentatives();
  }

  /**
   * Each transition gives its target's output. What a Moore machine gives before any input is lost.
   */
  public static Machine asMealy(Machine machine) {
    if (machine.kind() != MachineKind.MOORE) {
      return machine;
    }
    Nfa graph = machine.classGraph().onRepresentatives();
    Outputs outputs = Outputs.onEdges(graph.transitions(), graph.asDfa()::outputOfStep);
    return new Machine(
        machine.name(),
        MachineKind.MEALY,
        machine.states(),
        machine.classGraph().with(graph.with(outputs)),
        machine.outputs());
  }

  /**
   * A state is split into one for each output that it is entered with, and the start gives none.
   * State number i is the first part of the state that had that number.
   */
  public static Machine asMoore(Machine machine, Budget budget) {
    return machine.kind() == MachineKind.MEALY ? new MealyMoore(machine).split(budget) : machine;
  }

  private Machine split(Budget budget) {
    Transitions old = graph.transitions();
    int[] firstOutputs = new int[graph.stateCount()];
    Arrays.fill(firstOutputs, Outputs.SILENT);
    for (int edge = old.size() - 1; edge >= 0; edge--) {
      firstOutputs[old.target(edge)] = graph.outputs().ofEdge(edge);
    }
    firstOutputs[graph.starts()[0]] = Outputs.SILENT;
    IntStream.range(0, firstOutputs.length).forEach(state -> copy(state, firstOutputs[state]));
    Transitions.Builder edges = new Transitions.Builder();
    BitSet accepting = new BitSet();
    IntList outputs = new IntList();
    for (int copy = 0; copy < copies.size(); copy++) {
      int state = copies.get(copy, 0);
      accepting.set(copy, graph.isAccepting(state));
      outputs.add(copies.get(copy, 1));
      for (int edge = old.first(state); edge < old.end(state); edge++) {
        budget.spend(1);
        edges.add(copy, old.symbol(edge), copy(old.target(edge), graph.outputs().ofEdge(edge)));
      }
    }
    Nfa moore =
        new Nfa(graph.symbolCount(), edges.build(copies.size()), graph.starts(), accepting)
            .with(Outputs.inStates(outputs.toArray()));
    return new Machine(
        mealy.name(), MachineKind.MOORE, names(), mealy.classGraph().with(moore), mealy.outputs());
  }

  private int copy(int state, int output) {
    return copies.intern(new int[] {state, output}, 2);
  }

  /** The parts of a state that is split are named after their outputs, as in {@code carry_1}. */
  private Names names() {
    BitSet isSplit = new BitSet();
    IntStream.range(graph.stateCount(), copies.size())
        .forEach(copy -> isSplit.set(copies.get(copy, 0)));
    Set<String> taken = new HashSet<>(mealy.states());
    List<String> names = new ArrayList<>();
    for (int copy = 0; copy < copies.size(); copy++) {
      String name = mealy.states().get(copies.get(copy, 0));
      String output = mealy.outputNamed(copies.get(copy, 1));
      if (output != null && isSplit.get(copies.get(copy, 0))) {
        name = Quoting.normalized(name + "_" + output);
        while (!taken.add(name)) {
          name += "'";
        }
      }
      names.add(name);
    }
    return new Names(names);
  }
}
