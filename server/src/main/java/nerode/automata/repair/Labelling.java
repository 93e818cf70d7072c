package nerode.automata.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import nerode.automata.Dfa;

/**
 * Gives some states of a DFA each a label, which is a state of the goal's minimal DFA. A DFA has
 * the goal's language exactly when its reachable states can be labelled so that start, acceptance
 * and transitions agree; each disagreement costs an edit. Labels are given and taken back as on a
 * stack.
 */
final class Labelling {
  static final int NONE = Dfa.NONE;

  final int symbols;
  final int start;

  /**
   * The DFA's own states. Those after them are new: they accept nothing and have no transitions.
   */
  final int oldStates;

  /** The label of the goal's trap, which a missing transition has for free. */
  final int dead;

  /** Each label below this must be on some state. Even the empty language needs a start. */
  final int required;

  private final BitSet accepting;
  private final BitSet goalAccepting;
  private final int[] targets;
  private final int[] goalTargets;
  private final int[] labels;
  private final int[] bearers;
  private final int[] order;
  private final Remainder freeStates;
  private final Remainder uncoveredLabels;
  private final int newStateCost;

  /**
   * The remainders know of the positions below this. Few walks need them, so they catch up when
   * asked.
   */
  private int counted;

  private int size;
  private int newStates;
  private int uncovered;

  /**
   * @param goal as {@link Minimizer#partial} gives it
   */
  Labelling(Dfa dfa, Dfa goal) {
    symbols = dfa.symbolCount();
    start = dfa.start();
    oldStates = dfa.stateCount();
    dead = goal.accepting.isEmpty() ? 0 : goal.stateCount();
    required = goal.stateCount();
    uncovered = required;
    accepting = dfa.accepting;
    goalAccepting = goal.accepting;
    targets = table(dfa, oldStates + required, NONE);
    goalTargets = table(goal, dead + 1, dead);
    labels = new int[oldStates + required];
    Arrays.fill(labels, NONE);
    order = new int[labels.length];
    bearers = new int[dead + 1];
    freeStates = new Remainder(targets, oldStates, symbols, accepting);
    uncoveredLabels = new Remainder(goalTargets, dead, symbols, goalAccepting);
    newStateCost = cheapestNewState();
  }

  private static int[] table(Dfa dfa, int rows, int missing) {
    int[] table = new int[rows * dfa.symbolCount()];
    Arrays.fill(table, missing);
    dfa.transitions()
        .forEach((source, symbol, target) -> table[source * dfa.symbolCount() + symbol] = target);
    return table;
  }

  int capacity() {
    return labels.length;
  }

  int size() {
    return size;
  }

  int newStates() {
    return newStates;
  }

  int uncovered() {
    return uncovered;
  }

  /** The old states that have no label, and so would be unreachable. */
  int leftOut() {
    return oldStates - (size - newStates);
  }

  int stateAt(int position) {
    return order[position];
  }

  int labelOf(int state) {
    return labels[state];
  }

  int target(int state, int symbol) {
    return targets[state * symbols + symbol];
  }

  int labelAfter(int label, int symbol) {
    return goalTargets[label * symbols + symbol];
  }

  boolean accepts(int state) {
    return accepting.get(state);
  }

  boolean labelAccepts(int label) {
    return goalAccepting.get(label);
  }

  /**
   * Labels are numbered by their first strings, so a labelled state has a transition that needs
   * this one.
   */
  int firstUncovered() {
    int label = 0;
    while (bearers[label] > 0) {
      label++;
    }
    return label;
  }

  /** Whether a transition may stay as it is. */
  boolean agrees(int state, int symbol) {
    int target = target(state, symbol);
    return (target == NONE ? dead : labels[target]) == labelAfter(labels[state], symbol);
  }

  /** Returns what the state itself costs, its transitions aside. */
  int push(int state, int label) {
    labels[state] = label;
    order[size++] = state;
    uncovered -= bearers[label]++ == 0 && label < required ? 1 : 0;
    int added = state >= oldStates ? 1 : 0;
    newStates += added;
    return added + (accepts(state) == labelAccepts(label) ? 0 : 1);
  }

  int pop() {
    int state = order[--size];
    if (counted > size) {
      counted--;
      freeStates.giveBack(state);
      uncoveredLabels.giveBack(labels[state]);
    }
    uncovered += --bearers[labels[state]] == 0 && labels[state] < required ? 1 : 0;
    newStates -= state >= oldStates ? 1 : 0;
    labels[state] = NONE;
    return state;
  }

  void truncate(int newSize) {
    while (size > newSize) {
      pop();
    }
  }

  /** A lower bound on the edits that the states without a label will need. */
  int leastStillNeeded() {
    for (; counted < size; counted++) {
      freeStates.take(order[counted]);
      uncoveredLabels.take(labels[order[counted]]);
    }
    return Math.max(
        (uncovered - leftOut()) * newStateCost, freeStates.editsToCover(uncoveredLabels));
  }

  /** The fewest edits that adding a state takes, with its acceptance and transitions. */
  private int cheapestNewState() {
    return IntStream.range(0, required)
        .map(
            label ->
                (labelAccepts(label) ? 2 : 1)
                    + (int)
                        IntStream.range(0, symbols)
                            .filter(symbol -> labelAfter(label, symbol) != dead)
                            .count())
        .min()
        .orElseThrow();
  }
}
