package nerode.analysis.binding;

import java.util.BitSet;
import java.util.stream.IntStream;
import nerode.analysis.diagnostics.Code;
import nerode.automata.Budget;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.model.Machine;
import nerode.model.StateFacts;
import nerode.syntax.Key;
import org.jspecify.annotations.Nullable;

/**
 * The states that are named but not written yet: they have no transitions or output, and do not
 * accept. The editor holds back the verdicts that hang on what they will become.
 */
public final class Unwritten {
  private final BitSet states = new BitSet();
  private @Nullable StateFacts asWritten;

  /** The facts if each such state were live, and like no other. */
  private @Nullable StateFacts atBest;

  private boolean isSketch;

  /** Nothing can be said of the states of a sketch that accepts no string yet. */
  private boolean acceptsNothingYet;

  Unwritten(AnalyzedSection automaton) {
    Machine machine = automaton.machine();
    if (machine == null || automaton.isDefined() || automaton.allows(Code.UNDEFINED_STATE)) {
      return;
    }
    Nfa graph = machine.classGraph().onRepresentatives();
    StateFacts facts = machine.facts();
    boolean isListed = !automaton.section().declarations(Key.STATES).isEmpty();
    Transitions moves = graph.transitions();
    IntStream.range(0, graph.stateCount())
        .filter(state -> moves.first(state) == moves.end(state) && !graph.isAccepting(state))
        .filter(state -> machine.outputOf(state) == null)
        .filter(state -> !isListed || facts.isUseless(state))
        .filter(state -> isListed || facts.isReachable(state))
        .forEach(states::set);
    isSketch = !automaton.allows(Code.UNFINISHED) && looksUnfinished(automaton, machine, isListed);
    acceptsNothingYet = isSketch && facts.isEmptyLanguage();
    if (isListed && !isSketch) {
      states.clear();
    }
    if (!states.isEmpty()) {
      asWritten = facts;
      atBest = factsAtBest(graph, machine.isNfa());
    }
  }

  /**
   * Drawing lists every state in a {@code states} line. So do finished files, in which one such
   * state that can be reached is a trap that was left without its loops.
   */
  private boolean looksUnfinished(AnalyzedSection automaton, Machine machine, boolean isListed) {
    StateFacts facts = machine.facts();
    if (facts.isEmptyLanguage()) {
      boolean saysNothingOfAccepting =
          machine.accepting().isEmpty() && automaton.section().declarations(Key.ACCEPT).isEmpty();
      return !automaton.allows(Code.EMPTY_LANGUAGE) && (saysNothingOfAccepting || !isEmpty());
    }
    return isListed && (states.cardinality() > 1 || !states().allMatch(facts::isReachable));
  }

  private StateFacts factsAtBest(Nfa graph, boolean isNfa) {
    Transitions moves = graph.transitions();
    Transitions.Builder more = new Transitions.Builder(moves.size() + states.cardinality());
    moves.forEach(more::add);
    int symbols = graph.symbolCount();
    BitSet accepting = (BitSet) graph.accepting().clone();
    for (int state : states.stream().toArray()) {
      more.add(state, symbols++, state);
      accepting.set(state);
    }
    return new StateFacts(
        new Nfa(symbols, more.build(graph.stateCount()), graph.starts(), accepting)
            .withOutputsOf(graph, state -> state, symbol -> symbol),
        symbols,
        isNfa,
        Budget.unlimited());
  }

  /** Whether the automaton is plainly unfinished, so that the editor says what to do next. */
  public boolean isSketch() {
    return isSketch;
  }

  /** Whether it is too early to call a state unreachable. */
  public boolean awaitsArrows(int state) {
    return acceptsNothingYet || contains(state);
  }

  public boolean isEmpty() {
    return states.isEmpty();
  }

  public boolean contains(int state) {
    return state >= 0 && states.get(state);
  }

  public IntStream states() {
    return states.stream();
  }

  /** Whether its class, and whether it is dead, stay the same however these states are written. */
  public boolean isSettled(int state) {
    if (acceptsNothingYet) {
      return false;
    }
    return atBest == null
        || asWritten == null
        || (atBest.isDead(state) == asWritten.isDead(state)
            && atBest.classSize(state) == asWritten.classSize(state));
  }
}
