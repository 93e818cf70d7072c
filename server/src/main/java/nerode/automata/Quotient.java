package nerode.automata;

import java.util.Arrays;
import java.util.BitSet;

/** Builds the DFA of the reachable live classes, numbered by their first strings. O(m). */
public final class Quotient {

  private final Dfa dfa;
  private final Transitions graph;
  private final int[] classOf;

  /** A class's number plus one, so that 0 is "none yet". */
  private final int[] numbers;

  private final int[] representatives;
  private final int[] offsets;
  private final int[] symbols;
  private final int[] targets;
  private final long[] accepting;

  private int count;
  private int size;

  private Quotient(Dfa dfa, int[] classOf, int classCount) {
    this.dfa = dfa;
    this.classOf = classOf;
    graph = dfa.transitions();
    numbers = new int[classCount];
    representatives = new int[classCount];
    offsets = new int[classCount + 1];
    int room = (int) Math.min(graph.size(), (long) classCount * dfa.symbolCount());
    symbols = new int[room];
    targets = new int[room];
    accepting = new long[classCount / Long.SIZE + 1];
  }

  static Dfa of(Dfa dfa, Separation separation) {
    if (separation.classCount() == dfa.stateCount() + 1 && isInCanonicalOrder(dfa)) {
      return dfa;
    }
    Quotient quotient = new Quotient(dfa, separation.classes(), separation.classCount());
    quotient.number(dfa.start());
    for (int next = 0; next < quotient.count; next++) {
      quotient.copyEdges(next);
    }
    Transitions edges =
        new Transitions(
            cut(quotient.offsets, quotient.count + 1),
            cut(quotient.symbols, quotient.size),
            cut(quotient.targets, quotient.size));
    return new Dfa(dfa.symbolCount(), edges, 0, BitSet.valueOf(quotient.accepting));
  }

  /** As the subset and product constructions leave it. Then a minimal DFA needs no copy. */
  private static boolean isInCanonicalOrder(Dfa dfa) {
    Transitions graph = dfa.transitions();
    int reached = dfa.start() == 0 ? 1 : 0;
    for (int edge = 0; edge < graph.size(); edge++) {
      int target = graph.targets[edge];
      // A new state must be the next one, and be reached from a state that was reached before.
      if (target > reached || (target == reached && edge >= graph.offsets[reached++])) {
        return false;
      }
    }
    return reached == dfa.stateCount();
  }

  private void copyEdges(int number) {
    int state = representatives[number];
    int next = size;
    for (int edge = graph.offsets[state], end = graph.offsets[state + 1]; edge < end; edge++) {
      int target = graph.targets[edge];
      if (classOf[target] != Separation.DEAD) {
        symbols[next] = graph.symbols[edge];
        targets[next++] = number(target);
      }
    }
    size = next;
    offsets[number + 1] = next;
    accepting[number / Long.SIZE] |= (dfa.accepting.get(state) ? 1L : 0L) << number;
  }

  private int number(int state) {
    int group = classOf[state];
    if (numbers[group] == 0) {
      representatives[count++] = state;
      numbers[group] = count;
    }
    return numbers[group] - 1;
  }

  private static int[] cut(int[] array, int length) {
    return array.length == length ? array : Arrays.copyOf(array, length);
  }
}
