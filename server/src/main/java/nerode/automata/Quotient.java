package nerode.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Collapses classes of states, each to one survivor. Classes are numbered as they are added. O(m).
 */
public final class Quotient {
  private final Nfa graph;
  private final IntUnaryOperator classOf;

  /** A class's number plus one, so that 0 is "none". */
  private final int[] numbers;

  private final IntList survivors = new IntList();

  /** No class is numbered past the number of states. */
  Quotient(Nfa graph, IntUnaryOperator classOf) {
    this.graph = graph;
    this.classOf = classOf;
    numbers = new int[graph.stateCount() + 2];
  }

  /**
   * @param better given a class's survivor so far and another member, the one to keep
   */
  public static Quotient of(
      Nfa graph, IntStream members, IntUnaryOperator classOf, IntBinaryOperator better) {
    Quotient quotient = new Quotient(graph, classOf);
    members.forEach(
        state -> {
          int number = quotient.add(state);
          quotient.survivors.set(number, better.applyAsInt(quotient.survivor(number), state));
        });
    return quotient;
  }

  /** Returns the number of its class. */
  int add(int state) {
    int group = classOf.applyAsInt(state);
    if (numbers[group] == 0) {
      survivors.add(state);
      numbers[group] = survivors.size();
    }
    return numbers[group] - 1;
  }

  public int size() {
    return survivors.size();
  }

  public int survivor(int number) {
    return survivors.get(number);
  }

  /** The number of a state's class, or -1 if no member of it was added. */
  public int numberOf(int state) {
    return numbers[classOf.applyAsInt(state)] - 1;
  }

  /** A state for each class, with its survivor's transitions to the classes that were added. */
  public Nfa graph() {
    if (changesNothing()) {
      return graph;
    }
    Transitions old = graph.transitions();
    int most = (int) Math.min(old.size(), (long) size() * graph.symbolCount());
    Transitions.Builder edges = new Transitions.Builder(most);
    // Only a deterministic graph has outputs, so its edges keep their order.
    boolean hasEdgeOutputs = graph.outputs().areOnEdges();
    IntList outputs = new IntList(hasEdgeOutputs ? most : 0);
    BitSet accepting = new BitSet();
    for (int number = 0; number < size(); number++) {
      int state = survivor(number);
      accepting.set(number, graph.isAccepting(state));
      for (int edge = old.first(state); edge < old.end(state); edge++) {
        int target = numberOf(old.target(edge));
        if (target >= 0) {
          edges.add(number, old.symbol(edge), target);
          if (hasEdgeOutputs) {
            outputs.add(graph.outputs().ofEdge(edge));
          }
        }
      }
    }
    Nfa quotient = new Nfa(graph.symbolCount(), edges.build(size()), starts(), accepting);
    return hasEdgeOutputs
        ? quotient.with(Outputs.onEdges(outputs.toArray()))
        : quotient.withOutputsOf(graph, this::survivor, symbol -> symbol);
  }

  private boolean changesNothing() {
    int same = 0;
    while (same < size() && survivor(same) == same) {
      same++;
    }
    return same == graph.stateCount();
  }

  private int[] starts() {
    return Arrays.stream(graph.starts())
        .map(this::numberOf)
        .filter(start -> start >= 0)
        .sorted()
        .distinct()
        .toArray();
  }
}
