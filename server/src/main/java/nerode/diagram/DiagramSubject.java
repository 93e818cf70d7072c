package nerode.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Lookup;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Transitions;
import nerode.model.Machine;
import nerode.model.Names;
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
      Machine dfa = Machine.minimal(written.name(), written.alphabet(), written.graph(), budget);
      return new DiagramSubject(automaton, dfa, state -> NONE, state -> NONE);
    } else if (minimal && !written.facts().isMinimal()) {
      return minimized(automaton, written);
    }
    return new DiagramSubject(automaton, written, state -> state, state -> state);
  }

  /** The DFA that {@link Minimize} leaves, without the cost of rewriting and reading the text. */
  private static DiagramSubject minimized(AnalyzedSection automaton, Machine written) {
    StateFacts facts = written.facts();
    Dfa dfa = written.dfa();
    int[] classNumbers = new int[facts.separation().classCount()];
    Arrays.fill(classNumbers, NONE);
    int[] shownAs = new int[dfa.stateCount()];
    int[] survivors = new int[facts.minimizedSize()];
    List<String> names = new ArrayList<>();
    for (int state = 0; state < shownAs.length; state++) {
      boolean stays =
          facts.isReachable(state)
              && (facts.isComplete() || !facts.isDead(state) || state == dfa.start());
      if (stays && classNumbers[facts.classId(state)] == NONE) {
        int survivor = automaton.survivor(facts.classOf(state));
        classNumbers[facts.classId(state)] = names.size();
        survivors[names.size()] = survivor;
        names.add(written.states().get(survivor));
      }
      shownAs[state] = stays ? classNumbers[facts.classId(state)] : NONE;
    }
    Transitions.Builder edges = new Transitions.Builder();
    BitSet accepting = new BitSet();
    for (int state = 0; state < survivors.length; state++) {
      accepting.set(state, dfa.isAccepting(survivors[state]));
      for (int edge = dfa.first(survivors[state]); edge < dfa.end(survivors[state]); edge++) {
        if (shownAs[dfa.target(edge)] != NONE) {
          edges.add(state, dfa.symbol(edge), shownAs[dfa.target(edge)]);
        }
      }
    }
    Dfa minimal =
        new Dfa(dfa.symbolCount(), edges.build(survivors.length), shownAs[dfa.start()], accepting);
    Machine machine =
        new Machine(written.name(), false, written.alphabet(), new Names(names), minimal.asNfa());
    return new DiagramSubject(
        automaton, machine, state -> shownAs[state], state -> survivors[state]);
  }

  Machine machine() {
    return machine;
  }

  /** The state that stands for one named in the text, or {@link #NONE}. */
  int shownAs(String writtenName) {
    int state = automaton.states().indexOf(writtenName);
    return state < 0 ? NONE : shownAs.applyAsInt(state);
  }

  Span home(int state) {
    int written = writtenAs.applyAsInt(state);
    return written == NONE ? automaton.section().title() : automaton.home(written);
  }
}
