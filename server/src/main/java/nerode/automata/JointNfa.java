package nerode.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Two NFAs as one with two sets of start states, made as small as is cheap: it has no ε-moves and
 * no useless states, and what the two have in common it has only once.
 *
 * @param distances the length of the shortest string that each state accepts
 */
record JointNfa(
    Nfa graph,
    int[] leftStarts,
    int[] rightStarts,
    int[] distances,
    Simulation simulation,
    BoundedBisimulation alike) {

  static JointNfa of(Nfa left, Nfa right, Budget budget) {
    Nfa one = reduced(left, budget);
    Nfa other = reduced(right, budget);
    Quotient classes = bisimilarMerged(Operations.sideBySide(one, other, budget), budget);
    Nfa graph = classes.graph();
    Predecessors predecessors = new Predecessors(graph.transitions());
    int[] distances = distances(graph, predecessors);
    return new JointNfa(
        graph,
        Arrays.stream(one.starts()).map(classes::numberOf).toArray(),
        Arrays.stream(other.starts())
            .map(start -> classes.numberOf(one.stateCount() + start))
            .toArray(),
        distances,
        Simulation.of(graph, predecessors, distances, budget),
        new BoundedBisimulation(graph, budget));
  }

  /** Merges the states that have the same future, and then those that have the same past. */
  private static Nfa reduced(Nfa nfa, Budget budget) {
    Nfa forwards = bisimilarMerged(useful(withoutEpsilon(nfa, budget)), budget).graph();
    Nfa backwards = bisimilarMerged(Operations.reverse(forwards, budget), budget).graph();
    return Operations.reverse(backwards, budget);
  }

  private static Quotient bisimilarMerged(Nfa nfa, Budget budget) {
    int[] classes = Bisimulation.classes(nfa, budget);
    return Quotient.of(
        nfa, IntStream.range(0, nfa.stateCount()), state -> classes[state], Math::min);
  }

  private static Nfa useful(Nfa nfa) {
    IntStream kept = Reachability.live(nfa).stream().filter(new Reachability(nfa)::contains);
    return Quotient.of(nfa, kept, state -> state, Math::min).graph();
  }

  /** Each state takes over the transitions and the acceptance of all that its ε-moves reach. */
  private static Nfa withoutEpsilon(Nfa nfa, Budget budget) {
    Transitions graph = nfa.transitions();
    if (!graph.hasEpsilon()) {
      return nfa;
    }
    NfaBuilder result = new NfaBuilder(nfa.symbolCount(), budget);
    result.addStates(nfa.stateCount());
    BitSet accepting = new BitSet();
    EpsilonClosure closure = new EpsilonClosure(nfa);
    for (int state = 0; state < nfa.stateCount(); state++) {
      closure.clear();
      budget.spend(closure.add(state));
      accepting.set(state, closure.accepts());
      for (int member : closure.sorted()) {
        for (int edge = graph.seek(member, 0); edge < graph.end(member); edge++) {
          result.addEdge(state, graph.symbol(edge), graph.target(edge));
        }
      }
    }
    return result.build(nfa.starts(), accepting);
  }

  private static int[] distances(Nfa nfa, Predecessors predecessors) {
    int[] distances = new int[nfa.stateCount()];
    BitSet seen = nfa.accepting();
    IntList queue = new IntList();
    seen.stream().forEach(queue::add);
    for (int next = 0; next < queue.size(); next++) {
      int state = queue.get(next);
      for (int edge = predecessors.offsets[state]; edge < predecessors.offsets[state + 1]; edge++) {
        int source = predecessors.sources[edge];
        if (!seen.get(source)) {
          seen.set(source);
          distances[source] = distances[state] + 1;
          queue.add(source);
        }
      }
    }
    return distances;
  }
}
