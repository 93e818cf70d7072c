package nerode.edit;

import static nerode.edit.StateRewrite.REMOVED;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import nerode.analysis.Lookup;
import nerode.analysis.binding.AnalyzedSection;
import nerode.automata.ForwardClosure;
import nerode.automata.Nfa;
import nerode.automata.Quotient;
import nerode.automata.Reachability;
import nerode.automata.UnionFind;
import nerode.model.Machine;
import nerode.model.StateFacts;

/** Decides which states a merge, a removal or minimizing leaves, and has the text rewritten. */
public final class Reduction {
  private final AnalyzedSection automaton;
  private final Nfa graph;
  private final StateFacts facts;
  private final int[] into;
  private final BitSet changed = new BitSet();
  private boolean dropTransitions;

  public Reduction(AnalyzedSection automaton) {
    this.automaton = automaton;
    Machine machine = Lookup.machine(automaton);
    graph = machine.classGraph().onRepresentatives();
    facts = machine.facts();
    into = IntStream.range(0, graph.stateCount()).toArray();
  }

  /** Merges a state's class, and whatever that forces together. */
  Reduction merge(int member) {
    UnionFind groups =
        ForwardClosure.of(graph.transitions(), facts::classId, facts.classOf(member));
    return mergeBy(groups::find);
  }

  public Reduction mergeAll() {
    return mergeBy(facts::classId);
  }

  public Reduction remove(int state) {
    into[state] = REMOVED;
    if (!facts.isDead(state)) {
      BitSet removed = new BitSet();
      removed.set(state);
      changed.or(
          Reachability.live(
              new Nfa(graph.symbolCount(), graph.transitions(), graph.starts(), removed)));
    }
    return mergeBy(each -> each);
  }

  public Reduction removeUnreachable() {
    return removeIf(state -> !facts.isReachable(state));
  }

  /** The start state always stays. With {@code strictly}, its loops go too if it is dead. */
  Reduction removeDead(boolean strictly) {
    dropTransitions = strictly && facts.isEmptyLanguage();
    return removeIf(state -> facts.isUseless(state) && !graph.isStart(state));
  }

  public void apply(LineEdits edits) {
    new StateRewrite(automaton, into, changed, dropTransitions, edits).apply();
  }

  private Reduction removeIf(IntPredicate unwanted) {
    IntStream.range(0, into.length).filter(unwanted).forEach(state -> into[state] = REMOVED);
    return this;
  }

  /** Also removes the states that were reachable and no longer are. Only dead ones can be. */
  private Reduction mergeBy(IntUnaryOperator groupOf) {
    int[] members =
        IntStream.range(0, into.length)
            .filter(state -> facts.isReachable(state) && into[state] != REMOVED)
            .toArray();
    Quotient quotient =
        Quotient.of(
            graph,
            Arrays.stream(members),
            state -> into[state] == REMOVED ? into.length + 1 : groupOf.applyAsInt(state),
            automaton::survivor);
    IntPredicate isReached =
        facts.reachableDeadCount() == 0
            ? number -> true
            : new Reachability(quotient.graph())::contains;
    for (int state : members) {
      int number = quotient.numberOf(state);
      into[state] = isReached.test(number) ? quotient.survivor(number) : REMOVED;
    }
    return this;
  }
}
