package nerode.explain.topics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.model.Alphabet;

/**
 * For the JSON: a complete DFA whose states stand for sets of another automaton's, and are referred
 * to by index.
 *
 * @param transitions for each state, its target on each symbol of the alphabet
 */
record DfaOfSets(
    List<String> alphabet,
    List<List<String>> states,
    int start,
    int[] accepting,
    int[][] transitions) {
  static DfaOfSets of(
      Alphabet alphabet,
      List<List<String>> states,
      int start,
      IntPredicate isAccepting,
      IntBinaryOperator step) {
    int[][] transitions = new int[states.size()][alphabet.size()];
    for (int state = 0; state < transitions.length; state++) {
      int source = state;
      Arrays.setAll(transitions[state], symbol -> step.applyAsInt(source, symbol));
    }
    int[] accepting = IntStream.range(0, states.size()).filter(isAccepting).toArray();
    return new DfaOfSets(alphabet.symbols(), states, start, accepting, transitions);
  }
}
