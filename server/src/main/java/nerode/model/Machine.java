package nerode.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Minimizer;
import nerode.automata.Nfa;
import nerode.automata.Run;
import nerode.automata.Subsets;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** A valid automaton with its names, and no tie to any text. Immutable. */
public final class Machine implements Language {
  private final String name;
  private final boolean isNfa;
  private final Alphabet alphabet;
  private final Names states;
  private final Nfa graph;
  private @Nullable StateFacts facts;

  /** Unless {@code isNfa}, the graph must be deterministic. All names are in NFC. */
  public Machine(String name, boolean isNfa, Alphabet alphabet, Names states, Nfa graph) {
    this.name = name;
    this.isNfa = isNfa;
    this.alphabet = alphabet;
    this.states = states;
    this.graph = graph;
  }

  /** The minimal complete DFA of a language, its states named q0, q1, … by their first strings. */
  public static Machine minimal(String name, Alphabet alphabet, Nfa language, Budget budget) {
    Dfa dfa = Minimizer.complete(language.view(budget).toDfa(), budget);
    return new Machine(name, false, alphabet, Names.numbered(dfa.stateCount()), dfa.asNfa());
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

  public Nfa graph() {
    return graph;
  }

  /** Requires a deterministic graph. */
  public Dfa dfa() {
    return graph.asDfa();
  }

  /**
   * The same automaton declared a {@code dfa}, so that its facts are a DFA's. Requires a
   * deterministic graph.
   */
  public Machine declaredDfa() {
    return isNfa ? new Machine(name, false, alphabet, states, graph) : this;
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
      facts = new StateFacts(graph, isNfa, budget);
    }
    return facts;
  }

  /** The first string that is accepted from exactly one of two states, or null. */
  public int @Nullable [] firstDifference(int p, int q, Budget budget) {
    return Equivalence.firstDifference(
        graph.startingAt(p).view(budget), graph.startingAt(q).view(budget), budget);
  }

  public boolean acceptsFrom(int state, int[] word) {
    return isNfa
        ? Run.of(graph.startingAt(state), word, Budget.unlimited()).accepted()
        : dfa().startingAt(state).accepts(word);
  }

  /** The subset construction. A state is named after its set, which no two states share. */
  public Machine determinized(Budget budget) {
    Subsets subsets = new Subsets(graph, budget);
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
    return new Machine(name, false, alphabet, new Names(names), dfa.asNfa());
  }

  @Override
  public String label() {
    return Quoting.name(name);
  }

  @Override
  public Nfa over(Alphabet joined, Budget budget) {
    return graph.relabel(joined.encode(alphabet.symbols()), joined.size());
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
            && graph.equals(that.graph)
            && alphabet.equals(that.alphabet)
            && states.equals(that.states));
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + graph.hashCode();
  }
}
