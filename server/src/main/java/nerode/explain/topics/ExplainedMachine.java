package nerode.explain.topics;

import java.util.Arrays;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.automata.Run;
import nerode.automata.Subsets;
import nerode.automata.Transitions;
import nerode.model.Alphabet;
import nerode.model.ClassGraph;
import nerode.model.Language;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.model.SymbolClasses;
import nerode.page.Page;
import nerode.page.Text;

/** The automaton that is explained, with the means to write its states and strings. */
final class ExplainedMachine {
  private static final int MOST_SETS = 20_000;

  private final Machine machine;
  private final Text label;

  /** How this automaton came from the one that was given; empty if it is that one. */
  private final Text origin;

  /** Whether the states are named after sets, whose members are quoted already. */
  private final boolean hasSetNames;

  private ExplainedMachine(Machine machine, Text label, Text origin, boolean hasSetNames) {
    this.machine = machine;
    this.label = label;
    this.origin = origin;
    this.hasSetNames = hasSetNames;
  }

  /** An automaton as it is written, or a regex's minimal complete DFA. */
  public static ExplainedMachine of(Language language, Budget budget) {
    return of(language, language.alphabet(), budget);
  }

  /** The same, for a topic that takes outputs into account. */
  static ExplainedMachine withAnyOutputs(Language language, Budget budget) {
    if (language instanceof Machine given && given.hasOutputs()) {
      Machine spread =
          given.with(
              given.states(),
              ClassGraph.of(given.alphabet(), given.classGraph().over(given.alphabet())));
      return new ExplainedMachine(spread, Text.code(given.label()), Text.NONE, false);
    }
    return of(language, budget);
  }

  /** The alphabet must hold the language's own. */
  static ExplainedMachine of(Language language, Alphabet alphabet, Budget budget) {
    Nfa graph = language.over(alphabet, budget);
    Text label = Text.code(language.label());
    if (language instanceof Machine given) {
      Machine machine = new Machine(given.name(), given.isNfa(), alphabet, given.states(), graph);
      return new ExplainedMachine(machine, label, Text.NONE, false);
    }
    return new ExplainedMachine(
        Machine.minimal(
            "regex", SymbolClasses.single(alphabet), determinized(graph, budget).asNfa(), budget),
        label,
        Text.of("A regex has no states, so its minimal complete DFA stands for it."),
        false);
  }

  /** An automaton as it is written, or an NFA that follows a regex's structure. */
  static ExplainedMachine unminimized(Language language, Alphabet alphabet, Budget budget) {
    if (language instanceof Machine) {
      return of(language, alphabet, budget);
    }
    Nfa graph = language.over(alphabet, budget);
    Text label = Text.code(language.label());
    return new ExplainedMachine(
        new Machine("regex", true, alphabet, Names.numbered(graph.stateCount()), graph),
        label,
        Text.of("The NFA for ", label, " is built in Thompson's manner, with fewer $ε$-moves."),
        false);
  }

  /** Gives up long before the work budget would, since such a DFA is seldom worth the wait. */
  static Dfa determinized(Nfa graph, Budget budget) {
    Dfa dfa = graph.isDeterministic() ? graph.asDfa() : Subsets.upTo(MOST_SETS, graph, budget);
    if (dfa == null) {
      throw new LimitExceeded(MOST_SETS, "sets in the DFA that an explanation starts from");
    }
    return dfa;
  }

  /** Itself if it is deterministic, and otherwise its subset construction. */
  ExplainedMachine deterministic(int mostStates, String unit, Budget budget) {
    Page.limit(determinized(graph(), budget).stateCount(), mostStates, unit);
    if (graph().isDeterministic()) {
      return this;
    }
    Text note =
        Text.of(
            label,
            " is nondeterministic, so the DFA of its subset construction stands for it. Each state is named after its set.");
    return new ExplainedMachine(machine.determinized(budget), label, note, true);
  }

  public Machine machine() {
    return machine;
  }

  Nfa graph() {
    return machine.hasOutputs() ? machine.classGraph().onRepresentatives() : machine.graph();
  }

  Alphabet alphabet() {
    return machine.alphabet();
  }

  Text label() {
    return label;
  }

  void sayOrigin(Page page) {
    if (!origin.isEmpty()) {
      page.say(origin);
    }
  }

  String shown(int state) {
    return hasSetNames ? machine.states().get(state) : machine.show(state);
  }

  Text state(int state) {
    return Text.code(shown(state));
  }

  Text set(int[] states) {
    return Text.set(machine.inOrder(states).map(this::shown).toList());
  }

  /** Where a run is: an NFA's set, or a DFA's one state. */
  Text position(int[] states) {
    return machine.isNfa() || states.length == 0 ? set(states) : state(states[0]);
  }

  Text word(int[] word) {
    return Text.code(alphabet().show(word));
  }

  Text symbol(int symbol) {
    return Text.code(alphabet().show(symbol));
  }

  /** The states that some start states lead to by a string, closed under ε-moves. */
  int[] after(int[] states, int[] word, Budget budget) {
    Nfa graph = graph();
    // A run sets up an array as large as the automaton.
    budget.spend(graph.stateCount() / 64);
    Nfa from = new Nfa(graph.symbolCount(), graph.transitions(), states, graph.accepting());
    Run run = Run.of(from, word, budget);
    return run.symbolsRead() == word.length ? run.steps().get(word.length) : new int[0];
  }

  boolean anyAccepts(int[] states) {
    return Arrays.stream(states).anyMatch(graph()::isAccepting);
  }

  /** The targets of a state's own edges on a symbol, or on ε. */
  int[] targets(int state, int symbol) {
    Transitions edges = graph().transitions();
    return IntStream.range(edges.seek(state, symbol), edges.end(state))
        .takeWhile(edge -> edges.symbol(edge) == symbol)
        .map(edges::target)
        .sorted()
        .toArray();
  }
}
