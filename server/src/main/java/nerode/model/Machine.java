package nerode.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Minimizer;
import nerode.automata.Nfa;
import nerode.automata.Run;
import nerode.automata.Subsets;
import nerode.automata.Transitions;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** A valid automaton with its names, and no tie to any text. Immutable. */
public final class Machine implements Language {
  private final String name;
  private final boolean isNfa;
  private final Alphabet alphabet;
  private final Names states;
  private final SymbolKinds kinds;
  private final Nfa sampled;
  private @Nullable Nfa whole;
  private @Nullable StateFacts facts;

  /** Unless {@code isNfa}, the graph must be deterministic. All names are in NFC. */
  public Machine(String name, boolean isNfa, Alphabet alphabet, Names states, Nfa graph) {
    this(name, isNfa, SymbolKinds.single(alphabet), states, graph);
  }

  /**
   * @param sampled as {@link #sampled} returns it
   */
  public Machine(String name, boolean isNfa, SymbolKinds kinds, Names states, Nfa sampled) {
    this.name = name;
    this.isNfa = isNfa;
    this.kinds = kinds;
    this.states = states;
    this.sampled = sampled;
    alphabet = kinds.alphabet();
  }

  /** The minimal complete DFA of a language, its states named q0, q1, … by their first strings. */
  public static Machine minimal(String name, Language language, Alphabet alphabet, Budget budget) {
    SymbolKinds kinds = SymbolKinds.of(alphabet, language::distinguish);
    return minimal(name, kinds, language.over(kinds.sample(), budget), budget);
  }

  /** The same, of an automaton over the kinds' sample. */
  public static Machine minimal(String name, SymbolKinds kinds, Nfa overSample, Budget budget) {
    Dfa dfa = Minimizer.complete(overSample.view(budget).toDfa(), budget);
    return new Machine(
        name, false, kinds, Names.numbered(dfa.stateCount()), kinds.placed(dfa.asNfa()));
  }

  public Machine minimal(Budget budget) {
    return minimal(name, this, alphabet, budget);
  }

  public String name() {
    return name;
  }

  /** Whether it is declared an {@code nfa}, whatever its transitions are. */
  public boolean isNfa() {
    return isNfa;
  }

  public String kind() {
    return isNfa ? "nfa" : "dfa";
  }

  @Override
  public Alphabet alphabet() {
    return alphabet;
  }

  public Names states() {
    return states;
  }

  public SymbolKinds kinds() {
    return kinds;
  }

  /**
   * Its graph with only the transitions on the first symbol of each kind. That is enough for its
   * states, for which are alike, and for first strings.
   */
  public Nfa sampled() {
    return sampled;
  }

  /**
   * With every transition, which over a wide alphabet may be very many.
   *
   * @throws LimitExceeded if they are too many
   */
  public synchronized Nfa graph() {
    if (whole == null) {
      whole = kinds.areSingle() ? sampled : over(alphabet, Budget.unlimited());
    }
    return whole;
  }

  public long transitionCount() {
    Transitions edges = sampled.transitions();
    return kinds.areSingle()
        ? edges.size()
        : IntStream.range(0, edges.size()).mapToLong(edge -> kinds.size(edges.symbol(edge))).sum();
  }

  /** How many transitions a state has on a symbol. */
  public int countOn(int state, int symbol) {
    return sampled.transitions().seek(state, kinds.first(symbol) + 1)
        - sampled.transitions().seek(state, kinds.first(symbol));
  }

  public boolean lacksASymbol(int state) {
    return sampled.missingCount(state) > alphabet.size() - kinds.sample().size();
  }

  /** Ascending. */
  public int[] missingSymbols(int state) {
    return kinds.all(
        Arrays.stream(sampled.missingSymbols(state))
            .filter(symbol -> kinds.first(symbol) == symbol)
            .toArray());
  }

  /** A string as {@link #sampled} reads it. */
  public int[] encode(List<String> word) {
    return Arrays.stream(alphabet.encode(word)).map(kinds::first).toArray();
  }

  public Run run(List<String> word, Budget budget) {
    return Run.of(sampled, encode(word), budget);
  }

  public Machine declaredNfa() {
    return isNfa ? this : new Machine(name, true, kinds, states, sampled);
  }

  /**
   * The same automaton declared a {@code dfa}, so that its facts are a DFA's. Requires a
   * deterministic graph.
   */
  public Machine declaredDfa() {
    return isNfa ? new Machine(name, false, kinds, states, sampled) : this;
  }

  /** A state's name as it is written in a file. */
  public String show(int state) {
    return Quoting.name(states.get(state));
  }

  /** "A, B and C". */
  public String show(int[] some) {
    return Prose.list(some.length, index -> show(some[index]), "and");
  }

  public List<String> names(int[] some) {
    return Arrays.stream(some).mapToObj(states::get).toList();
  }

  public StateFacts facts() {
    return facts(Budget.unlimited());
  }

  public synchronized StateFacts facts(Budget budget) {
    if (facts == null) {
      facts = new StateFacts(sampled, kinds.sample().size(), isNfa, budget);
    }
    return facts;
  }

  /** The first string that is accepted from exactly one of two states, or null. */
  public int @Nullable [] firstDifference(int p, int q, Budget budget) {
    return Equivalence.firstDifference(
        sampled.startingAt(p).view(budget), sampled.startingAt(q).view(budget), budget);
  }

  public boolean acceptsFrom(int state, int[] word) {
    int[] firsts = Arrays.stream(word).map(kinds::first).toArray();
    return isNfa
        ? Run.of(sampled.startingAt(state), firsts, Budget.unlimited()).accepted()
        : sampled.asDfa().startingAt(state).accepts(firsts);
  }

  /** The subset construction. A state is named after its set, which no two states share. */
  public Machine determinized(Budget budget) {
    Subsets subsets = new Subsets(sampled, budget);
    Dfa dfa = subsets.toDfa();
    List<String> names = new ArrayList<>();
    for (int state = 0; state < dfa.stateCount(); state++) {
      // Members are quoted as in a file, so a state named "A,B" is never taken for A and B.
      names.add(
          Arrays.stream(subsets.members(state))
              .mapToObj(this::show)
              .collect(Collectors.joining(",", "{", "}")));
      budget.spend(names.get(state).length());
    }
    return new Machine(name, false, kinds, new Names(names), dfa.asNfa());
  }

  @Override
  public String label() {
    return Quoting.name(name);
  }

  @Override
  public Nfa over(Alphabet joined, Budget budget) {
    return kinds.spread(sampled, joined);
  }

  @Override
  public void distinguish(SymbolKinds.Splitter splitter) {
    splitter.by(kinds);
  }

  @Override
  public Machine machine(Alphabet joined, Budget budget) {
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Machine that
            && name.equals(that.name)
            && isNfa == that.isNfa
            && alphabet.equals(that.alphabet)
            && states.equals(that.states)
            && hasTransitionsOf(that));
  }

  private boolean hasTransitionsOf(Machine other) {
    if (kinds.equals(other.kinds)) {
      return sampled.equals(other.sampled);
    }
    Alphabet sample = SymbolKinds.of(this, other).sample();
    return over(sample, Budget.unlimited()).equals(other.over(sample, Budget.unlimited()));
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + sampled.accepting.hashCode();
  }

  /** With new names, none of which it has already, for some of its symbols. */
  public Machine withSymbolsRenamed(Map<String, String> newNames) {
    Alphabet renamed =
        new Alphabet(
            alphabet.symbols().stream()
                .map(symbol -> newNames.getOrDefault(symbol, symbol))
                .toList());
    return new Machine(name, isNfa, kinds.withNames(renamed), states, sampled);
  }
}
