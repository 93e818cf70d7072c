package nerode.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A finite automaton in its most general form: any number of start states, ε-moves, and several
 * targets for a symbol. The arrays and bit sets passed in must not be changed afterwards.
 */
public final class Nfa {
  private final int symbolCount;
  private final Transitions transitions;
  private final int[] starts;
  private final Outputs outputs;
  public final BitSet accepting;

  /** {@code starts} is ascending, without repeats. */
  public Nfa(int symbolCount, Transitions transitions, int[] starts, BitSet accepting) {
    this(symbolCount, transitions, starts, accepting, Outputs.NONE);
  }

  Nfa(int symbolCount, Transitions transitions, int[] starts, BitSet accepting, Outputs outputs) {
    this.outputs = outputs;
    this.symbolCount = symbolCount;
    this.transitions = transitions;
    this.starts = starts;
    this.accepting = accepting;
  }

  public int stateCount() {
    return transitions.stateCount();
  }

  public int symbolCount() {
    return symbolCount;
  }

  public Transitions transitions() {
    return transitions;
  }

  public int[] starts() {
    return starts.clone();
  }

  public boolean isStart(int state) {
    return Arrays.binarySearch(starts, state) >= 0;
  }

  public boolean isAccepting(int state) {
    return accepting.get(state);
  }

  public BitSet accepting() {
    return (BitSet) accepting.clone();
  }

  /** Only a deterministic automaton has any. */
  public Outputs outputs() {
    return outputs;
  }

  public Nfa with(Outputs others) {
    return new Nfa(symbolCount, transitions, starts, accepting, others);
  }

  /**
   * With the outputs of the automaton that this one was made from.
   *
   * @param stateThere what each of this one's states was; {@link Dfa#NONE} for a new trap
   * @param symbolThere what each of its symbols was
   */
  public Nfa withOutputsOf(
      Nfa original, IntUnaryOperator stateThere, IntUnaryOperator symbolThere) {
    Outputs old = original.outputs;
    if (old.areInStates()) {
      return with(
          Outputs.inStates(
              IntStream.range(0, stateCount()).map(stateThere).map(old::ofState).toArray()));
    } else if (old.areOnEdges()) {
      return with(
          Outputs.onEdges(
              transitions,
              (state, symbol) ->
                  original.outputOn(stateThere.applyAsInt(state), symbolThere.applyAsInt(symbol))));
    }
    return this;
  }

  /** The output on a state's edge for a symbol. */
  public int outputOn(int state, int symbol) {
    return state == Dfa.NONE ? Outputs.SILENT : outputs.ofEdge(transitions.edge(state, symbol));
  }

  public boolean isDeterministic() {
    return starts.length == 1 && transitions.isDeterministic();
  }

  /** The same automaton, sharing its arrays. Requires {@link #isDeterministic}. */
  public Dfa asDfa() {
    return new Dfa(symbolCount, transitions, starts[0], accepting, outputs);
  }

  /** A deterministic view that builds no more subsets than are visited. */
  public Deterministic view(Budget budget) {
    return isDeterministic() ? asDfa() : new Subsets(this, budget);
  }

  public Nfa startingAt(int state) {
    return new Nfa(symbolCount, transitions, new int[] {state}, accepting, outputs);
  }

  /** With only some states, which are ascending and include the starts, numbered in that order. */
  public Nfa restrictedTo(int[] kept) {
    int[] numbers = new int[stateCount()];
    Arrays.fill(numbers, Dfa.NONE);
    BitSet keptAccepting = new BitSet();
    for (int number = 0; number < kept.length; number++) {
      numbers[kept[number]] = number;
      keptAccepting.set(number, isAccepting(kept[number]));
    }
    Transitions.Builder edges = new Transitions.Builder(transitions.size());
    transitions.forEach(
        (from, symbol, to) -> {
          if (numbers[from] != Dfa.NONE && numbers[to] != Dfa.NONE) {
            edges.add(numbers[from], symbol, numbers[to]);
          }
        });
    int[] keptStarts = Arrays.stream(starts).map(start -> numbers[start]).toArray();
    return new Nfa(symbolCount, edges.build(kept.length), keptStarts, keptAccepting)
        .withOutputsOf(this, state -> kept[state], symbol -> symbol);
  }

  /** Renames each symbol s to {@code renaming[s]}, within an alphabet of the given size. */
  public Nfa relabel(int[] renaming, int newSymbolCount) {
    if (IntStream.range(0, renaming.length).allMatch(symbol -> renaming[symbol] == symbol)) {
      return new Nfa(newSymbolCount, transitions, starts, accepting, outputs);
    }
    Transitions.Builder renamed = new Transitions.Builder(transitions.size());
    transitions.forEach(
        (source, symbol, target) ->
            renamed.add(source, symbol == Transitions.EPSILON ? symbol : renaming[symbol], target));
    int[] oldSymbols = new int[newSymbolCount];
    IntStream.range(0, renaming.length)
        .filter(symbol -> renaming[symbol] >= 0)
        .forEach(symbol -> oldSymbols[renaming[symbol]] = symbol);
    return new Nfa(newSymbolCount, renamed.build(stateCount()), starts, accepting)
        .withOutputsOf(this, state -> state, symbol -> oldSymbols[symbol]);
  }

  /** The number of symbols that a state has no transition on. */
  public int missingCount(int state) {
    int present = 0;
    int previous = Transitions.EPSILON;
    for (int edge = transitions.first(state); edge < transitions.end(state); edge++) {
      present += transitions.symbol(edge) == previous ? 0 : 1;
      previous = transitions.symbol(edge);
    }
    return symbolCount - present;
  }

  /** The symbols that a state has no transition on, ascending. */
  public int[] missingSymbols(int state) {
    BitSet missing = new BitSet();
    missing.set(0, symbolCount);
    for (int edge = transitions.seek(state, 0); edge < transitions.end(state); edge++) {
      missing.clear(transitions.symbol(edge));
    }
    return missing.stream().toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Nfa that
        && symbolCount == that.symbolCount
        && Arrays.equals(starts, that.starts)
        && accepting.equals(that.accepting)
        && outputs.equals(that.outputs)
        && transitions.equals(that.transitions);
  }

  @Override
  public int hashCode() {
    return 31 * transitions.size() + accepting.hashCode();
  }
}
