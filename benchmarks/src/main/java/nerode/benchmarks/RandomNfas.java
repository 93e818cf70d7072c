package nerode.benchmarks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nerode.automata.Nfa;
import nerode.automata.Transitions;

/**
 * NFAs over two symbols in the model of Tabakov and Vardi (2005), with 1.25 transitions for each
 * state and symbol, where the subsets are most, and half of the states accepting.
 */
final class RandomNfas {
  private static final double DENSITY = 1.25;

  private RandomNfas() {}

  /** What an NFA is compared with. */
  enum Other {
    UNRELATED,
    SHUFFLED,
    ONE_MORE_TRANSITION;

    Nfa of(Nfa nfa, Random random) {
      return switch (this) {
        case UNRELATED -> random(nfa.stateCount(), random);
        case SHUFFLED -> shuffled(nfa, 0, random);
        case ONE_MORE_TRANSITION -> shuffled(nfa, 1, random);
      };
    }
  }

  /** The start state has a transition on each symbol, so that few languages are trivial. */
  static Nfa random(int size, Random random) {
    Transitions.Builder edges = new Transitions.Builder();
    for (int symbol = 0; symbol < 2; symbol++) {
      BitSet pairs = new BitSet();
      pairs.set(random.nextInt(size));
      while (pairs.cardinality() < DENSITY * size) {
        pairs.set(random.nextInt(size * size));
      }
      for (int pair : pairs.stream().toArray()) {
        edges.add(pair / size, symbol, pair % size);
      }
    }
    BitSet accepting = new BitSet();
    accepting.set(0);
    while (2 * accepting.cardinality() < size) {
      accepting.set(random.nextInt(size));
    }
    return new Nfa(2, edges.build(size), new int[] {0}, accepting);
  }

  private static Nfa shuffled(Nfa nfa, int moreTransitions, Random random) {
    int size = nfa.stateCount();
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(numbers.subList(1, size), random);
    Transitions.Builder edges = new Transitions.Builder();
    nfa.transitions()
        .forEach(
            (source, symbol, target) ->
                edges.add(numbers.get(source), symbol, numbers.get(target)));
    for (int added = 0; added < moreTransitions; added++) {
      edges.add(random.nextInt(size), random.nextInt(2), random.nextInt(size));
    }
    BitSet accepting = new BitSet();
    nfa.accepting.stream().forEach(state -> accepting.set(numbers.get(state)));
    return new Nfa(2, edges.build(size), nfa.starts(), accepting);
  }
}
