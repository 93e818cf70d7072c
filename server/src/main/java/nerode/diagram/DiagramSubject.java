package nerode.diagram;

import static java.util.Objects.requireNonNull;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import nerode.analysis.Lookup;
import nerode.analysis.binding.AnalyzedSection;
import nerode.automata.Budget;
import nerode.automata.Quotient;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.model.Places;
import nerode.model.StateFacts;
import nerode.text.Span;

/**
 * What a diagram shows of an automaton, itself or its minimal DFA, and the way back to the text.
 */
public final class DiagramSubject {
  static final int NONE = -1;

  private final AnalyzedSection automaton;
  private final Machine machine;
  private final IntUnaryOperator shownAs;
  private final IntUnaryOperator writtenAs;

  private DiagramSubject(
      AnalyzedSection automaton,
      Machine machine,
      IntUnaryOperator shownAs,
      IntUnaryOperator writtenAs) {
    this.automaton = automaton;
    this.machine = machine;
    this.shownAs = shownAs;
    this.writtenAs = writtenAs;
  }

  /**
   * @throws Refusal if the automaton has errors
   */
  public static DiagramSubject of(AnalyzedSection automaton, boolean minimal, Budget budget) {
    Machine written = Lookup.machine(automaton);
    if (minimal && written.isNfa()) {
      Machine dfa = written.minimal(budget);
      return new DiagramSubject(automaton, dfa, state -> NONE, state -> NONE);
    } else if (minimal && !written.facts().isMinimal()) {
      return minimized(automaton, written);
    }
    return new DiagramSubject(automaton, written, state -> state, state -> state);
  }

  /** An automaton that has no start state yet. Nothing is said of its states. */
  static DiagramSubject draft(AnalyzedSection automaton) {
    Machine draft = requireNonNull(automaton.draft());
    Machine machine = automaton.section().isNfa() ? draft : draft.declaredDfa();
    return new DiagramSubject(automaton, machine, state -> state, state -> state);
  }

  /** The DFA that {@link Minimize} leaves, without the cost of rewriting and reading the text. */
  private static DiagramSubject minimized(AnalyzedSection automaton, Machine written) {
    StateFacts facts = written.facts();
    IntPredicate stays =
        state ->
            facts.isReachable(state)
                && (facts.isComplete() || !facts.isUseless(state) || written.isStart(state));
    int size = written.states().size();
    Quotient quotient =
        Quotient.of(
            written.classGraph().onRepresentatives(),
            IntStream.range(0, size).filter(stays),
            state -> stays.test(state) ? facts.classId(state) : size + 1,
            automaton::survivor);
    Names names =
        new Names(
            written.names(IntStream.range(0, quotient.size()).map(quotient::survivor).toArray()));
    Machine machine = written.with(names, written.classGraph().with(quotient.graph()));
    return new DiagramSubject(automaton, machine, quotient::numberOf, quotient::survivor);
  }

  public Machine machine() {
    return machine;
  }

  /**
   * Where the text places states, or else where they are pinned. The states of an NFA's minimal DFA
   * have no places, even if they have the names of the NFA's.
   */
  public Places places(Places pinned) {
    boolean keepsNames = machine.isNfa() || !automaton.section().isNfa();
    return keepsNames ? automaton.section().places().orElse(pinned) : Places.NONE;
  }

  /** The state that stands for one named in the text, or {@link #NONE}. */
  int shownAs(String writtenName) {
    int state = automaton.states().indexOf(writtenName);
    return state < 0 ? NONE : shownAs.applyAsInt(state);
  }

  boolean hasStart() {
    return machine.starts().length > 0;
  }

  /** Whether its class, and whether it is dead, can be told yet. */
  boolean isSettled(int state) {
    int written = writtenAs.applyAsInt(state);
    return hasStart() && (written == NONE || automaton.unwritten().isSettled(written));
  }

  /** A state that has just been drawn is not called so. */
  boolean isUnreachable(int state) {
    return hasStart()
        && !machine.facts().isReachable(state)
        && !automaton.unwritten().awaitsArrows(state);
  }

  Span home(int state) {
    int written = writtenAs.applyAsInt(state);
    return written == NONE ? automaton.section().title() : automaton.home(written);
  }
}
