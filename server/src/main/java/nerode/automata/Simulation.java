package nerode.automata;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * The simulation preorder of an NFA without ε-moves. A state q simulates p if it accepts when p
 * does, and answers each move of p with a move to a state that simulates p's target. Then q accepts
 * every string that p does.
 *
 * <p>A greatest fixed point over rows of bits. Weak spot: it takes n² bits and at least as many
 * steps, so in a large NFA each state is only known to simulate itself.
 */
final class Simulation {
  private static final int MOST_STATES = 10_000;
  private static final Simulation IDENTITY = new Simulation(new BitSet[0]);

  /** For each state, those that it simulates. */
  private final BitSet[] simulated;

  private Simulation(BitSet[] simulated) {
    this.simulated = simulated;
  }

  /**
   * @param distances the length of the shortest string that each state accepts
   */
  static Simulation of(Nfa nfa, Predecessors predecessors, int[] distances, Budget budget) {
    if (nfa.stateCount() > MOST_STATES) {
      return IDENTITY;
    }
    BitSet[] simulators =
        budget.attempt(
            budget.remaining() / 2, work -> new Refinement(nfa, predecessors, work).run(distances));
    return simulators == null ? IDENTITY : new Simulation(transposed(simulators));
  }

  /** Adds a state to a set together with all that it simulates, which add no string to it. */
  void addTo(BitSet set, int state) {
    if (state < simulated.length && !set.get(state)) {
      set.or(simulated[state]);
    }
    set.set(state);
  }

  private static BitSet[] transposed(BitSet[] rows) {
    BitSet[] columns = new BitSet[rows.length];
    Arrays.setAll(columns, column -> new BitSet());
    for (int row = 0; row < rows.length; row++) {
      for (int at = rows[row].nextSetBit(0); at >= 0; at = rows[row].nextSetBit(at + 1)) {
        columns[at].set(row);
      }
    }
    return columns;
  }

  private static final class Refinement {
    private final Predecessors predecessors;
    private final Budget budget;

    /** For each state, those that may yet prove to simulate it. */
    private final BitSet[] simulators;

    /** The states whose simulators have shrunk since their predecessors last looked. */
    private final Queue<Integer> changed = new ArrayDeque<>();

    private final BitSet isChanged = new BitSet();

    Refinement(Nfa nfa, Predecessors predecessors, Budget budget) {
      this.predecessors = predecessors;
      this.budget = budget;
      simulators = new BitSet[nfa.stateCount()];
    }

    /** No state simulates one that is nearer to acceptance, so the nearest are taken first. */
    BitSet[] run(int[] distances) {
      IntStream.range(0, distances.length)
          .boxed()
          .sorted(Comparator.comparingInt(state -> distances[state]))
          .forEach(this::markChanged);
      BitSet asNear = new BitSet();
      Map<Integer, BitSet> byDistance = new HashMap<>();
      for (int state : changed) {
        asNear.set(state);
        byDistance.put(distances[state], (BitSet) asNear.clone());
      }
      Arrays.setAll(
          simulators, state -> (BitSet) byDistance.getOrDefault(distances[state], asNear).clone());
      while (!changed.isEmpty()) {
        int state = changed.remove();
        isChanged.clear(state);
        narrowPredecessors(state);
      }
      return simulators;
    }

    private void narrowPredecessors(int target) {
      Map<Integer, BitSet> answersBySymbol = new HashMap<>();
      for (int edge = predecessors.offsets[target];
          edge < predecessors.offsets[target + 1];
          edge++) {
        BitSet row = simulators[predecessors.sources[edge]];
        int before = row.cardinality();
        row.and(
            answersBySymbol.computeIfAbsent(
                predecessors.symbols[edge], symbol -> sources(symbol, simulators[target])));
        budget.spend(1 + simulators.length / 256);
        if (row.cardinality() < before) {
          markChanged(predecessors.sources[edge]);
        }
      }
    }

    /** The states from which a symbol leads into a set. */
    private BitSet sources(int symbol, BitSet targets) {
      BitSet sources = new BitSet(simulators.length);
      long seen = 0;
      for (int state = targets.nextSetBit(0); state >= 0; state = targets.nextSetBit(state + 1)) {
        int end = predecessors.offsets[state + 1];
        for (int edge = predecessors.offsets[state]; edge < end; edge++, seen++) {
          if (predecessors.symbols[edge] == symbol) {
            sources.set(predecessors.sources[edge]);
          }
        }
      }
      // These edges are read in a row, at a fraction of the cost of following one.
      budget.spend(1 + seen / 4);
      return sources;
    }

    private void markChanged(int state) {
      if (!isChanged.get(state)) {
        isChanged.set(state);
        changed.add(state);
      }
    }
  }
}
