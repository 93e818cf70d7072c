package nerode.model;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import nerode.automata.Bisimulation;
import nerode.automata.Budget;
import nerode.automata.Nfa;
import nerode.automata.Outputs;
import nerode.automata.Reachability;
import nerode.automata.Separation;
import org.jspecify.annotations.Nullable;

/**
 * What is true of an automaton's states: which are reachable, which dead, and which alike. Alike
 * means equivalent in a DFA and bisimilar in an NFA. A class holds reachable states only.
 */
public final class StateFacts {
  private final Nfa graph;
  private final int kinds;
  private final Reachability reachability;
  private final @Nullable Separation separation;
  private final IntUnaryOperator classId;
  private final IntPredicate dead;
  private final int[] firstMember;
  private final int[] nextMember;
  private final int[] classSizes;

  /** The dead states that a reachable transition with an output leads to. */
  private final BitSet afterLastOutput = new BitSet();

  private int liveClasses;
  private int reachableDead;
  private boolean complete = true;
  private boolean hasAlikeStates;

  /**
   * @param kinds on how many symbols a complete state has transitions
   */
  public StateFacts(Nfa graph, int kinds, boolean isNfa, Budget budget) {
    this.kinds = kinds;
    this.graph = graph;
    reachability = new Reachability(graph);
    if (isNfa) {
      int[] classes = Bisimulation.classes(graph, budget);
      BitSet live = Reachability.live(graph);
      separation = null;
      classId = state -> classes[state];
      dead = state -> !live.get(state);
    } else {
      Separation classes = new Separation(graph.asDfa(), budget);
      separation = classes;
      classId = classes::classOf;
      dead = classes::isDead;
    }
    firstMember = new int[graph.stateCount() + 1];
    classSizes = new int[graph.stateCount() + 1];
    nextMember = new int[graph.stateCount()];
    for (int state = graph.stateCount() - 1; state >= 0; state--) {
      if (reachability.contains(state)) {
        count(state);
      }
    }
  }

  private void count(int state) {
    int group = classId.applyAsInt(state);
    nextMember[state] = firstMember[group];
    firstMember[group] = state;
    hasAlikeStates |= classSizes[group]++ > 0;
    if (dead.test(state)) {
      reachableDead++;
    } else if (classSizes[group] == 1) {
      liveClasses++;
    }
    for (int edge = graph.transitions().first(state);
        graph.outputs().areOnEdges() && edge < graph.transitions().end(state);
        edge++) {
      int target = graph.transitions().target(edge);
      if (graph.outputs().ofEdge(edge) != Outputs.SILENT && dead.test(target)) {
        afterLastOutput.set(target);
      }
    }
    complete = complete && graph.missingCount(state) == graph.symbolCount() - kinds;
  }

  public Reachability reachability() {
    return reachability;
  }

  /** Only a DFA has one. */
  public Separation separation() {
    return requireNonNull(separation);
  }

  public boolean isReachable(int state) {
    return reachability.contains(state);
  }

  /** Whether nothing is accepted from it, and no output given. */
  public boolean isDead(int state) {
    return dead.test(state);
  }

  /** Whether it is dead, and the transitions to it could go without the loss of an output. */
  public boolean isUseless(int state) {
    return isDead(state) && !afterLastOutput.get(state);
  }

  /** A number that just the alike states share, whether they are reachable or not. */
  public int classId(int state) {
    return classId.applyAsInt(state);
  }

  /** The size of a state's class; 0 if it is unreachable. */
  public int classSize(int state) {
    return isReachable(state) ? classSizes[classId(state)] : 0;
  }

  /** The members of a state's class, ascending. */
  public int[] classOf(int state) {
    return firstOfClass(state, Integer.MAX_VALUE);
  }

  public int[] firstOfClass(int state, int most) {
    int[] members = new int[Math.min(most, classSize(state))];
    for (int index = 0, member = firstMember[classId(state)];
        index < members.length;
        member = nextMember[member]) {
      members[index++] = member;
    }
    return members;
  }

  public boolean hasAlikeStates() {
    return hasAlikeStates;
  }

  public int unreachableCount() {
    return graph.stateCount() - reachability.count();
  }

  public int reachableDeadCount() {
    return reachableDead;
  }

  public boolean isEmptyLanguage() {
    return reachableDead == reachability.count();
  }

  /** Whether every reachable state has a transition on every symbol. */
  public boolean isComplete() {
    return complete;
  }

  /** For a DFA, the size of the minimal complete one. */
  public int minimalSizeWithTrap() {
    return liveClasses + (reachableDead > 0 || !isComplete() ? 1 : 0);
  }

  /** For a DFA, the size of the minimal partial one. */
  public int minimalSizeWithoutTrap() {
    return Math.max(1, liveClasses + (afterLastOutput.isEmpty() ? 0 : 1));
  }

  /** For a DFA, the size that minimizing gives: a complete one keeps its trap. */
  public int minimizedSize() {
    return isComplete() ? minimalSizeWithTrap() : minimalSizeWithoutTrap();
  }

  /** For a DFA, whether minimizing would change nothing. */
  public boolean isMinimal() {
    return minimizedSize() == graph.stateCount();
  }
}
