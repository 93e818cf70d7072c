package nerode.practice.drill;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Reachability;
import nerode.automata.Transitions;

/** A complete DFA that is being made up. It starts in state 0. Each change gives a new one. */
final class DraftDfa {
  private final int symbols;

  /** State by state, and within a state symbol by symbol. An index into this is an edge. */
  private final int[] targets;

  private final BitSet accepting;

  private DraftDfa(int symbols, int[] targets, BitSet accepting) {
    this.symbols = symbols;
    this.targets = targets;
    this.accepting = accepting;
  }

  /** States in a row, of which only the last accepts. No DFA of its size takes more rounds. */
  static DraftDfa chain(int states, int symbols) {
    int[] targets = new int[states * symbols];
    Arrays.setAll(targets, edge -> Math.min(edge / symbols + 1, states - 1));
    BitSet accepting = new BitSet();
    accepting.set(states - 1);
    return new DraftDfa(symbols, targets, accepting);
  }

  int size() {
    return targets.length / symbols;
  }

  int edgeCount() {
    return targets.length;
  }

  int target(int edge) {
    return targets[edge];
  }

  DraftDfa redirected(int edge, int target) {
    int[] changed = targets.clone();
    changed[edge] = target;
    return new DraftDfa(symbols, changed, accepting);
  }

  DraftDfa flipped(int state) {
    BitSet changed = (BitSet) accepting.clone();
    changed.flip(state);
    return new DraftDfa(symbols, targets, changed);
  }

  /** With a last state that acts like another, and that nothing leads to. */
  DraftDfa withCopyOf(int state) {
    int[] longer = Arrays.copyOf(targets, targets.length + symbols);
    System.arraycopy(targets, state * symbols, longer, targets.length, symbols);
    BitSet changed = (BitSet) accepting.clone();
    changed.set(size(), accepting.get(state));
    return new DraftDfa(symbols, longer, changed);
  }

  /**
   * @param numbers each state's new one, with 0 for the start
   */
  DraftDfa renumbered(int[] numbers) {
    int[] moved = new int[targets.length];
    BitSet changed = new BitSet();
    for (int edge = 0; edge < targets.length; edge++) {
      moved[numbers[edge / symbols] * symbols + edge % symbols] = numbers[targets[edge]];
    }
    accepting.stream().forEach(state -> changed.set(numbers[state]));
    return new DraftDfa(symbols, moved, changed);
  }

  Dfa dfa() {
    Transitions.Builder edges = new Transitions.Builder(targets.length);
    for (int edge = 0; edge < targets.length; edge++) {
      edges.add(edge / symbols, edge % symbols, targets[edge]);
    }
    return new Dfa(symbols, edges.build(size()), 0, accepting);
  }

  int reachableCount() {
    return new Reachability(dfa().asNfa()).count();
  }

  /** The round of Moore's refinement after which every state is alone, or -1 if there is none. */
  int roundsToSeparateAll(Budget budget) {
    int[] blocks = new int[size()];
    Arrays.setAll(blocks, state -> accepting.get(state) ? 1 : 0);
    int count = (int) Arrays.stream(blocks).distinct().count();
    int round = 0;
    for (; count < size(); round++) {
      budget.spend(targets.length);
      int[] before = blocks.clone();
      int countBefore = count;
      for (int symbol = 0; symbol < symbols; symbol++) {
        count = split(blocks, before, symbol);
      }
      if (count == countBefore) {
        return -1;
      }
    }
    return round;
  }

  /** Splits the blocks by where a symbol leads among earlier ones, and counts them. */
  private int split(int[] blocks, int[] earlier, int symbol) {
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int state = 0; state < blocks.length; state++) {
      int key = blocks[state] * blocks.length + earlier[targets[state * symbols + symbol]];
      numbers.putIfAbsent(key, numbers.size());
      blocks[state] = requireNonNull(numbers.get(key));
    }
    return numbers.size();
  }
}
