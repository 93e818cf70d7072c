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
 * The states that are named but not written yet: they have no transitions, do not accept, and are
 * in no {@code states} line. The editor holds back the verdicts that hang on what they will become.
 */
public final class Unwritten {
  private final BitSet states = new BitSet();
  private @Nullable StateFacts asWritten;

  /** The facts if each such state were live, and like no other. */
  private @Nullable StateFacts atBest;

  Unwritten(AnalyzedSection automaton) {
    Machine machine = automaton.machine();
    if (machine == null
        || automaton.isDefined()
        || automaton.allows(Code.UNDEFINED_STATE)
        || !automaton.section().declarations(Key.STATES).isEmpty()) {
      return;
    }
    Nfa graph = machine.classGraph().onRepresentatives();
    Transitions moves = graph.transitions();
    for (int state = 0; state < graph.stateCount(); state++) {
      if (moves.first(state) == moves.end(state)
          && !graph.isAccepting(state)
          && machine.facts().isReachable(state)) {
        states.set(state);
      }
    }
    if (!states.isEmpty()) {
      Transitions.Builder more = new Transitions.Builder(moves.size() + states.cardinality());
      moves.forEach(more::add);
      int symbols = graph.symbolCount();
      BitSet accepting = (BitSet) graph.accepting().clone();
      for (int state : states.stream().toArray()) {
        more.add(state, symbols++, state);
        accepting.set(state);
      }
      asWritten = machine.facts();
      atBest =
          new StateFacts(
              new Nfa(symbols, more.build(graph.stateCount()), graph.starts(), accepting),
              symbols,
              machine.isNfa(),
              Budget.unlimited());
    }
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
    return atBest == null
        || asWritten == null
        || (atBest.isDead(state) == asWritten.isDead(state)
            && atBest.classSize(state) == asWritten.classSize(state));
  }
}
