package nerode.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The closure properties of regular languages. Operands share one alphabet, except in the two
 * homomorphisms. Results stay nondeterministic wherever that saves work.
 */
public final class Operations {
  private Operations() {}

  public static Nfa union(List<Nfa> operands, Budget budget) {
    NfaBuilder result = new NfaBuilder(operands.get(0).symbolCount(), budget);
    int start = result.addState();
    int end = result.addState();
    operands.forEach(operand -> result.addBetween(start, operand, end));
    return result.build(start, end);
  }

  /** One automaton with no start, in which the right one's states follow the left one's. */
  static Nfa sideBySide(Nfa left, Nfa right, Budget budget) {
    int offset = left.stateCount();
    NfaBuilder both = new NfaBuilder(left.symbolCount(), budget);
    both.addStates(offset + right.stateCount());
    left.transitions().forEach(both::addEdge);
    right
        .transitions()
        .forEach(
            (source, symbol, target) -> both.addEdge(offset + source, symbol, offset + target));
    BitSet accepting = left.accepting();
    right.accepting.stream().forEach(state -> accepting.set(offset + state));
    return both.build(new int[0], accepting);
  }

  public static Nfa concat(List<Nfa> operands, Budget budget) {
    NfaBuilder result = new NfaBuilder(operands.get(0).symbolCount(), budget);
    int start = result.addState();
    int end = start;
    for (Nfa operand : operands) {
      int from = end;
      end = result.addState();
      result.addBetween(from, operand, end);
    }
    return result.build(start, end);
  }

  public static Nfa star(Nfa operand, Budget budget) {
    NfaBuilder result = new NfaBuilder(operand.symbolCount(), budget);
    int hub = result.addState();
    result.addBetween(hub, operand, hub);
    return result.build(hub, hub);
  }

  public static Nfa reverse(Nfa operand, Budget budget) {
    NfaBuilder result = new NfaBuilder(operand.symbolCount(), budget);
    result.addStates(operand.stateCount());
    operand
        .transitions()
        .forEach((source, symbol, target) -> result.addEdge(target, symbol, source));
    BitSet accepting = new BitSet();
    Arrays.stream(operand.starts()).forEach(accepting::set);
    return result.build(operand.accepting.stream().toArray(), accepting);
  }

  public static Nfa intersect(List<Nfa> operands, Budget budget) {
    Nfa result = operands.get(0);
    for (Nfa operand : operands.subList(1, operands.size())) {
      result =
          minimal(Product.intersection(result.view(budget), operand.view(budget), budget), budget);
    }
    return result;
  }

  public static Nfa minus(Nfa left, Nfa right, Budget budget) {
    return minimal(Product.difference(left.view(budget), right.view(budget), budget), budget);
  }

  public static Nfa complement(Nfa operand, Budget budget) {
    return minus(everything(operand.symbolCount()).asNfa(), operand, budget);
  }

  /** The DFA of all strings. */
  public static Dfa everything(int symbolCount) {
    Transitions.Builder loops = new Transitions.Builder();
    IntStream.range(0, symbolCount).forEach(symbol -> loops.add(0, symbol, 0));
    return new Dfa(symbolCount, loops.build(1), 0, BitSet.valueOf(new long[] {1}));
  }

  /** Every w such that the prefix followed by w is in the language. */
  public static Nfa derivative(Nfa operand, int[] prefix, Budget budget) {
    Run run = Run.of(operand, prefix, budget);
    int[] starts = run.symbolsRead() == prefix.length ? run.steps().get(prefix.length) : new int[0];
    return new Nfa(operand.symbolCount(), operand.transitions(), starts, operand.accepting);
  }

  /** The image: each symbol s becomes {@code images[s]}, a string over the new alphabet. */
  public static Nfa map(Nfa operand, int[][] images, int symbolCount, Budget budget) {
    NfaBuilder result = new NfaBuilder(symbolCount, budget);
    result.addStates(operand.stateCount());
    operand
        .transitions()
        .forEach(
            (source, symbol, target) -> {
              int[] image = symbol == Transitions.EPSILON ? new int[0] : images[symbol];
              int at = source;
              for (int index = 0; index < image.length - 1; index++) {
                int next = result.addState();
                result.addEdge(at, image[index], next);
                at = next;
              }
              result.addEdge(
                  at, image.length == 0 ? Transitions.EPSILON : image[image.length - 1], target);
            });
    return result.build(operand.starts(), operand.accepting);
  }

  /** The inverse image: the strings over the map's keys whose image is in the language. */
  public static Nfa unmap(Nfa operand, Map<Integer, int[]> images, int symbolCount, Budget budget) {
    Dfa dfa = operand.view(budget).toDfa();
    NfaBuilder result = new NfaBuilder(symbolCount, budget);
    result.addStates(dfa.stateCount());
    images.forEach(
        (symbol, image) -> {
          for (int state = 0; state < dfa.stateCount(); state++) {
            budget.spend(image.length);
            int target = dfa.walk(state, image);
            if (target != Dfa.NONE) {
              result.addEdge(state, symbol, target);
            }
          }
        });
    return result.build(new int[] {dfa.start()}, dfa.accepting);
  }

  private static Nfa minimal(Deterministic automaton, Budget budget) {
    return Minimizer.partial(automaton.toDfa(), budget).asNfa();
  }
}
