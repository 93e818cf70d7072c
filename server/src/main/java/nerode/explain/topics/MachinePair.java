package nerode.explain.topics;

import java.util.Arrays;
import java.util.List;
import nerode.page.Text;

/** Two automata over one alphabet, with the right one's states numbered after the left one's. */
final class MachinePair {
  final ExplainedMachine left;
  final ExplainedMachine right;

  /** An ε-move counts as a move on a symbol of its own. */
  final List<SymbolColumn> columns;

  private final int offset;

  MachinePair(ExplainedMachine left, ExplainedMachine right) {
    this.left = left;
    this.right = right;
    offset = left.graph().stateCount();
    columns =
        SymbolColumn.withEpsilon(
            SymbolColumn.of(left.alphabet(), left.graph(), right.graph()),
            left.graph(),
            right.graph());
  }

  int size() {
    return offset + right.graph().stateCount();
  }

  boolean isLeft(int state) {
    return state < offset;
  }

  boolean isAccepting(int state) {
    return side(state).graph().isAccepting(local(state));
  }

  int[] starts(boolean ofLeft) {
    return ofLeft ? left.graph().starts() : shifted(right.graph().starts());
  }

  int[] targets(int state, int symbol) {
    int[] targets = side(state).targets(local(state), symbol);
    return isLeft(state) ? targets : shifted(targets);
  }

  /** Those of some states that are on one side, by that side's own numbers. */
  int[] onSide(int[] states, boolean ofLeft) {
    return Arrays.stream(states).filter(q -> isLeft(q) == ofLeft).map(this::local).toArray();
  }

  Text state(int state) {
    return side(state).state(local(state));
  }

  String name(int state) {
    return side(state).machine().states().get(local(state));
  }

  /** The letter by which the page calls a state's automaton. */
  Text letter(int state) {
    return Text.of(isLeft(state) ? "$M$" : "$N$");
  }

  private ExplainedMachine side(int state) {
    return isLeft(state) ? left : right;
  }

  private int local(int state) {
    return isLeft(state) ? state : state - offset;
  }

  private int[] shifted(int[] states) {
    return Arrays.stream(states).map(state -> state + offset).toArray();
  }
}
