package nerode.benchmarks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.automata.Dfa;
import nerode.automata.Transitions;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;

/** Seeded automata of the shapes that stress minimization in different ways. */
final class Shapes {
  private Shapes() {}

  static Dfa named(String shape, int size) {
    return switch (shape) {
      case "random2" -> random(size, 2);
      case "random26" -> random(size, 26);
      case "copies" -> copies(size, 10);
      case "chain" ->
          complete(
              size,
              2,
              (state, symbol) -> symbol == 0 ? Math.min(state + 1, size - 1) : state,
              state -> state == size - 1);
      case "fibonacci" -> fibonacci(size);
      case "trie" -> trie(size);
      default -> throw new IllegalArgumentException(shape);
    };
  }

  static Dfa random(int size, int symbols) {
    return random(size, symbols, new Random(1));
  }

  static Dfa random(int size, int symbols, Random random) {
    return complete(
        size, symbols, (state, symbol) -> random.nextInt(size), state -> random.nextBoolean());
  }

  /** The same automaton with its states in a random order. */
  static Dfa shuffled(Dfa dfa, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, dfa.stateCount()).boxed().toList());
    Collections.shuffle(order.subList(1, order.size()), random);
    int[] numbers = new int[order.size()];
    IntStream.range(0, numbers.length).forEach(number -> numbers[order.get(number)] = number);
    return complete(
        numbers.length,
        dfa.symbolCount(),
        (state, symbol) -> numbers[dfa.step(order.get(state), symbol)],
        state -> dfa.isAccepting(order.get(state)));
  }

  /** Over two symbols. One slip in four is in a state's acceptance. */
  static Dfa slipped(Dfa right, int slips, Random random) {
    Map<Integer, Integer> targets = new HashMap<>();
    BitSet flipped = new BitSet();
    for (int slip = 0; slip < slips; slip++) {
      if (random.nextInt(4) == 0) {
        flipped.set(random.nextInt(right.stateCount()));
      } else {
        targets.put(random.nextInt(2 * right.stateCount()), random.nextInt(right.stateCount()));
      }
    }
    return complete(
        right.stateCount(),
        2,
        (state, symbol) -> targets.getOrDefault(2 * state + symbol, right.step(state, symbol)),
        state -> right.isAccepting(state) != flipped.get(state));
  }

  static CompactDFA<Integer> forAutomataLib(Dfa dfa) {
    CompactDFA<Integer> peer =
        new CompactDFA<>(Alphabets.integers(0, dfa.symbolCount() - 1), dfa.stateCount());
    IntStream.range(0, dfa.stateCount()).forEach(state -> peer.addIntState(dfa.isAccepting(state)));
    dfa.transitions().forEach(peer::setTransition);
    peer.setInitialState(dfa.start());
    return peer;
  }

  /** Copies of each state of a random DFA, each transition going to any copy of its target. */
  static Dfa copies(int size, int each) {
    Dfa original = random(size / each, 2);
    Random random = new Random(3);
    return complete(
        size,
        2,
        (state, symbol) -> each * original.step(state / each, symbol) + random.nextInt(each),
        state -> original.isAccepting(state / each));
  }

  /** A cycle that accepts by the Fibonacci word: Hopcroft's worst case. */
  private static Dfa fibonacci(int size) {
    double slope = (Math.sqrt(5) - 1) / 2;
    return complete(
        size,
        1,
        (state, symbol) -> (state + 1) % size,
        state -> (long) ((state + 2) * slope) == (long) ((state + 1) * slope));
  }

  /**
   * A partial DFA: the trie of random words of 4 to 12 letters, some letters commoner than others.
   */
  private static Dfa trie(int size) {
    Random random = new Random(4);
    Map<Long, Integer> children = new HashMap<>();
    Transitions.Builder edges = new Transitions.Builder();
    BitSet accepting = new BitSet();
    while (children.size() < size - 1) {
      int state = 0;
      for (int left = 4 + random.nextInt(9); left > 0 && children.size() < size - 1; left--) {
        int symbol = Math.min(random.nextInt(26), random.nextInt(26));
        int fresh = children.size() + 1;
        int next = children.computeIfAbsent(26L * state + symbol, key -> fresh);
        edges.add(state, symbol, next);
        state = next;
      }
      accepting.set(state);
    }
    return new Dfa(26, edges.build(size), 0, accepting);
  }

  private static Dfa complete(
      int size, int symbols, IntBinaryOperator target, IntPredicate accepts) {
    Transitions.Builder edges = new Transitions.Builder(size * symbols);
    BitSet accepting = new BitSet();
    for (int state = 0; state < size; state++) {
      accepting.set(state, accepts.test(state));
      for (int symbol = 0; symbol < symbols; symbol++) {
        edges.add(state, symbol, target.applyAsInt(state, symbol));
      }
    }
    return new Dfa(symbols, edges.build(size), 0, accepting);
  }
}
