package nerode.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.IntList;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import nerode.automata.Nfa;
import nerode.automata.Run;
import nerode.automata.Transitions;

/**
 * An automaton that keeps one transition for a whole class of symbols. Its methods take and give
 * any symbols of the alphabet, so callers need not know the classes.
 *
 * @param onRepresentatives has transitions only on the representatives, which are numbered as in
 *     the whole alphabet. That is enough to tell which states are reachable or alike, and for first
 *     strings, but it rejects a string with any other symbol.
 */
public record ClassGraph(SymbolClasses classes, Nfa onRepresentatives) {
  /** Each symbol is a class of its own. */
  public static ClassGraph of(Alphabet alphabet, Nfa graph) {
    return new ClassGraph(SymbolClasses.single(alphabet), graph);
  }

  /** From an automaton whose alphabet is the representatives alone. */
  public static ClassGraph widening(SymbolClasses classes, Nfa narrow) {
    Alphabet whole = classes.alphabet();
    return new ClassGraph(
        classes,
        classes.areSingle()
            ? narrow
            : narrow.relabel(whole.encode(classes.representatives().symbols()), whole.size()));
  }

  /** Another automaton on the same representatives, such as a quotient of this one. */
  public ClassGraph with(Nfa derived) {
    return new ClassGraph(classes, derived);
  }

  public ClassGraph startingAt(int state) {
    return with(onRepresentatives.startingAt(state));
  }

  public boolean hasEpsilon() {
    return edges().hasEpsilon();
  }

  public long transitionCount() {
    Transitions edges = edges();
    return classes.areSingle()
        ? edges.size()
        : IntStream.range(0, edges.size())
            .mapToLong(edge -> classes.size(edges.symbol(edge)))
            .sum();
  }

  /** Where a symbol or ε leads from a state, ascending. */
  public int[] targets(int state, int symbol) {
    int representative = classes.representative(symbol);
    int first = edges().seek(state, representative);
    int[] targets = new int[edges().seek(state, representative + 1) - first];
    Arrays.setAll(targets, index -> edges().target(first + index));
    return targets;
  }

  public boolean lacksASymbol(int state) {
    return onRepresentatives.missingCount(state)
        > classes.alphabet().size() - classes.representatives().size();
  }

  /** Ascending. */
  public int[] missingSymbols(int state) {
    return classes.all(
        Arrays.stream(onRepresentatives.missingSymbols(state))
            .filter(symbol -> classes.representative(symbol) == symbol)
            .toArray());
  }

  public Run run(int[] word, Budget budget) {
    return Run.of(onRepresentatives, represented(word), budget);
  }

  int[] represented(int[] word) {
    return Arrays.stream(word).map(classes::representative).toArray();
  }

  /**
   * With a transition for each symbol of another alphabet, which has some symbol of each class.
   *
   * @throws LimitExceeded if it has too many transitions then
   */
  public Nfa over(Alphabet other) {
    if (classes.areSingle()) {
      return onRepresentatives.relabel(other.encode(classes.alphabet().symbols()), other.size());
    }
    Map<Integer, IntList> standsFor = symbolsByRepresentative(other);
    Transitions old = edges();
    long size =
        IntStream.range(0, old.size())
            .mapToLong(edge -> requireNonNull(standsFor.get(old.symbol(edge))).size())
            .sum();
    Limits.checkTransitions(size);
    Transitions.Builder spread = new Transitions.Builder((int) size);
    old.forEach(
        (source, representative, target) ->
            Arrays.stream(requireNonNull(standsFor.get(representative)).toArray())
                .forEach(symbol -> spread.add(source, symbol, target)));
    int[] own = classes.alphabet().encode(other.symbols());
    return new Nfa(
            other.size(),
            spread.build(old.stateCount()),
            onRepresentatives.starts(),
            onRepresentatives.accepting())
        .withOutputsOf(
            onRepresentatives, state -> state, symbol -> classes.representative(own[symbol]));
  }

  private Map<Integer, IntList> symbolsByRepresentative(Alphabet other) {
    Map<Integer, IntList> standsFor = new HashMap<>();
    int[] own = classes.alphabet().encode(other.symbols());
    for (int symbol = Transitions.EPSILON; symbol < own.length; symbol++) {
      int representative = symbol < 0 ? symbol : classes.representative(own[symbol]);
      standsFor.computeIfAbsent(representative, key -> new IntList()).add(symbol);
    }
    return standsFor;
  }

  private Transitions edges() {
    return onRepresentatives.transitions();
  }
}
