package nerode.picture;

import java.util.BitSet;
import java.util.stream.IntStream;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.model.Machine;

/**
 * The states that a picture may leave out: they reject, loop on every symbol, and have to do with
 * no output. A dead state that lacks a transition is none, as it may just be unfinished.
 */
public final class Traps {
  private Traps() {}

  public static BitSet of(Machine machine) {
    BitSet traps = new BitSet();
    IntStream.range(0, machine.states().size())
        .filter(state -> isTrap(machine, state))
        .forEach(traps::set);
    return traps;
  }

  /** It has the same language, since a missing transition rejects. */
  public static Machine removedFrom(Machine machine) {
    BitSet traps = of(machine);
    return machine.restrictedTo(
        IntStream.range(0, machine.states().size()).filter(each -> !traps.get(each)).toArray());
  }

  private static boolean isTrap(Machine machine, int state) {
    Nfa graph = machine.classGraph().onRepresentatives();
    Transitions edges = graph.transitions();
    return !graph.isStart(state)
        && !graph.isAccepting(state)
        && (!machine.hasOutputs()
            || (machine.facts().isReachable(state) && machine.facts().isUseless(state)))
        && edges.first(state) < edges.end(state)
        && IntStream.range(edges.first(state), edges.end(state))
            .allMatch(edge -> edges.target(edge) == state)
        && !machine.classGraph().lacksASymbol(state);
  }
}
