package nerode.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.LanguagePair;
import nerode.automata.Minimizer;
import nerode.automata.Nfa;
import nerode.automata.Outputs;
import nerode.automata.Run;
import nerode.automata.Subsets;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import nerode.text.NameOrder;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * A valid automaton with its names, and no tie to any text. Immutable.
 *
 * <p>A machine with outputs refuses to stand for its language, in {@link #over}, so no verdict can
 * leave its outputs out by mistake. What means to do so asks for its {@link #acceptor}.
 */
public final class Machine implements Language {
  private final String name;
  private final MachineKind kind;
  private final Alphabet outputs;
  private final Alphabet alphabet;
  private final Names states;
  private final SymbolClasses classes;
  private final ClassGraph classGraph;
  private final Nfa narrow;
  private @Nullable Nfa whole;
  private @Nullable StateFacts facts;

  /** Unless {@code isNfa}, the graph must be deterministic. All names are in NFC. */
  public Machine(String name, boolean isNfa, Alphabet alphabet, Names states, Nfa graph) {
    this(name, isNfa, states, ClassGraph.of(alphabet, graph));
  }

  /** The same, with one transition for each class of symbols. */
  public Machine(String name, boolean isNfa, Names states, ClassGraph classGraph) {
    this(name, isNfa ? MachineKind.NFA : MachineKind.DFA, states, classGraph, Alphabet.EMPTY);
  }

  /**
   * @param outputs the names of the graph's outputs
   */
  public Machine(
      String name, MachineKind kind, Names states, ClassGraph classGraph, Alphabet outputs) {
    if (!kind.hasOutputs() && classGraph.onRepresentatives().outputs().exist()) {
      throw OutputsIgnored.of(name);
    }
    this.name = name;
    this.kind = kind;
    this.outputs = outputs;
    this.states = states;
    this.classGraph = classGraph;
    classes = classGraph.classes();
    alphabet = classes.alphabet();
    narrow = classGraph.onRepresentatives();
  }

  /** The minimal complete DFA of a language, its states named q0, q1, … by their first strings. */
  public static Machine minimal(String name, Language language, Alphabet alphabet, Budget budget) {
    SymbolClasses classes = SymbolClasses.of(alphabet, language::distinguish);
    return minimal(name, classes, language.over(classes.representatives(), budget), budget);
  }

  /** The same, of an automaton over the classes' representatives. */
  public static Machine minimal(
      String name, SymbolClasses classes, Nfa overRepresentatives, Budget budget) {
    Dfa dfa = Minimizer.complete(overRepresentatives.view(budget).toDfa(), budget);
    return new Machine(
        name, false, Names.numbered(dfa.stateCount()), ClassGraph.widening(classes, dfa.asNfa()));
  }

  public Machine minimal(Budget budget) {
    if (!hasOutputs()) {
      return minimal(name, this, alphabet, budget);
    }
    Dfa dfa = Minimizer.complete(classGraph.over(classes.representatives()).asDfa(), budget);
    return new Machine(
        name,
        kind,
        Names.numbered(dfa.stateCount()),
        ClassGraph.widening(classes, dfa.asNfa()),
        outputs);
  }

  public String name() {
    return name;
  }

  /** Whether it is declared an {@code nfa}, whatever its transitions are. */
  public boolean isNfa() {
    return kind == MachineKind.NFA;
  }

  public MachineKind kind() {
    return kind;
  }

  /** Whether it is a Mealy or a Moore machine, even one that never gives an output. */
  public boolean hasOutputs() {
    return kind.hasOutputs();
  }

  /** Whether accepting says anything of it. A machine with outputs need have no accepting state. */
  public boolean hasVerdicts() {
    return !hasOutputs() || !narrow.accepting.isEmpty();
  }

  /** The names of its outputs. */
  public Alphabet outputs() {
    return outputs;
  }

  /** A Moore machine's output in a state. */
  public @Nullable String outputOf(int state) {
    return outputNamed(narrow.outputs().ofState(state));
  }

  /** A Mealy machine's output on a transition. */
  public @Nullable String outputOn(int state, int symbol) {
    return outputNamed(narrow.outputOn(state, classes.representative(symbol)));
  }

  @Nullable String outputNamed(int output) {
    return output == Outputs.SILENT ? null : outputs.symbols().get(output);
  }

  /** Itself without any outputs. */
  public Machine acceptor() {
    return hasOutputs()
        ? new Machine(name, false, states, classGraph.with(narrow.with(Outputs.NONE)))
        : this;
  }

  /** A machine of the same kind, with a graph that was made from this one's. */
  public Machine with(Names otherStates, ClassGraph derived) {
    return new Machine(name, kind, otherStates, derived, outputs);
  }

  @Override
  public Alphabet alphabet() {
    return alphabet;
  }

  public Names states() {
    return states;
  }

  public SymbolClasses classes() {
    return classes;
  }

  /** Its transitions, at a cost that follows the classes of symbols and not the symbols. */
  public ClassGraph classGraph() {
    return classGraph;
  }

  public int[] starts() {
    return narrow.starts();
  }

  public boolean isStart(int state) {
    return narrow.isStart(state);
  }

  public BitSet accepting() {
    return narrow.accepting();
  }

  public boolean isAccepting(int state) {
    return narrow.isAccepting(state);
  }

  public boolean isDeterministic() {
    return narrow.isDeterministic();
  }

  /**
   * With every transition, which over a wide alphabet may be very many.
   *
   * @throws LimitExceeded if they are too many
   */
  public synchronized Nfa graph() {
    if (whole == null) {
      whole = classes.areSingle() && !hasOutputs() ? narrow : over(alphabet, Budget.unlimited());
    }
    return whole;
  }

  public Run run(List<String> word, Budget budget) {
    return classGraph.run(alphabet.encode(word), budget);
  }

  public Machine declaredNfa() {
    return isNfa() ? this : new Machine(name, true, states, classGraph);
  }

  /** With only some states, which are ascending and include the starts. */
  public Machine restrictedTo(int[] kept) {
    return with(new Names(names(kept)), classGraph.with(narrow.restrictedTo(kept)));
  }

  /**
   * The same automaton declared a {@code dfa}, so that its facts are a DFA's. Requires a
   * deterministic graph.
   */
  public Machine declaredDfa() {
    return isNfa() ? new Machine(name, false, states, classGraph) : this;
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
      facts = new StateFacts(narrow, classes.representatives().size(), isNfa(), budget);
    }
    return facts;
  }

  /** The first string that tells two states apart, or null. */
  public int @Nullable [] firstDifference(int p, int q, Budget budget) {
    return new LanguagePair(narrow.startingAt(p), narrow.startingAt(q), budget).firstDifference();
  }

  public boolean acceptsFrom(int state, int[] word) {
    int[] firsts = classGraph.represented(word);
    return isNfa()
        ? Run.of(narrow.startingAt(state), firsts, Budget.unlimited()).accepted()
        : narrow.asDfa().startingAt(state).accepts(firsts);
  }

  /** The members of a set, in the order of their names. */
  public Stream<Integer> inOrder(int[] set) {
    return Arrays.stream(set)
        .boxed()
        .sorted(Comparator.comparing(states()::get, NameOrder::compare));
  }

  /** The subset construction. A state is named after its set, which no two states share. */
  public Machine determinized(Budget budget) {
    if (hasOutputs()) {
      return this;
    }
    Subsets subsets = new Subsets(narrow, budget);
    Dfa dfa = subsets.toDfa();
    List<String> names = new ArrayList<>();
    for (int state = 0; state < dfa.stateCount(); state++) {
      // Members are quoted as in a file, so a state named "A,B" is never taken for A and B.
      names.add(
          inOrder(subsets.members(state))
              .map(this::show)
              .collect(Collectors.joining(",", "{", "}")));
      budget.spend(names.get(state).length());
    }
    return new Machine(name, false, new Names(names), classGraph.with(dfa.asNfa()));
  }

  @Override
  public String label() {
    return Quoting.name(name);
  }

  @Override
  public Nfa over(Alphabet joined, Budget budget) {
    if (hasOutputs()) {
      throw OutputsIgnored.of(name);
    }
    return classGraph.over(joined);
  }

  /** Like {@link #over}, but with its outputs, numbered as in a list that has them all. */
  public Nfa withOutputsOver(Alphabet joined, Alphabet joinedOutputs) {
    Nfa graph = classGraph.over(joined);
    return graph.with(graph.outputs().renumbered(joinedOutputs.encode(outputs.symbols())));
  }

  @Override
  public void distinguish(SymbolClasses.Splitter splitter) {
    splitter.by(classes);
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
            && kind == that.kind
            && outputs.equals(that.outputs)
            && alphabet.equals(that.alphabet)
            && hasTransitionsOf(that)
            && states.equals(that.states));
  }

  private boolean hasTransitionsOf(Machine other) {
    if (classes.equals(other.classes)) {
      return narrow.equals(other.narrow);
    }
    Alphabet sample = SymbolClasses.of(this, other).representatives();
    return classGraph.over(sample).equals(other.classGraph.over(sample));
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + narrow.accepting.hashCode();
  }

  /** With new names, none of which it has already, for some of its symbols. */
  public Machine withSymbolsRenamed(Map<String, String> newNames) {
    return with(states, new ClassGraph(classes.withNames(renamed(alphabet, newNames)), narrow));
  }

  /** The same for some of its outputs. */
  public Machine withOutputsRenamed(Map<String, String> newNames) {
    return new Machine(name, kind, states, classGraph, renamed(outputs, newNames));
  }

  private static Alphabet renamed(Alphabet old, Map<String, String> newNames) {
    return new Alphabet(
        old.symbols().stream().map(each -> newNames.getOrDefault(each, each)).toList());
  }
}
