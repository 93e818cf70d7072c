package nerode.automata;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a deterministic automaton gives as it runs: a Moore machine in its states, and a Mealy
 * machine on its edges. Outputs are numbered from 0.
 */
public final class Outputs {
  /** In place of an output's number, where there is none. */
  public static final int SILENT = -1;

  /** Those of an automaton that only accepts or rejects. */
  public static final Outputs NONE = new Outputs(new int[0], new int[0]);

  private final int[] byState;
  private final int[] byEdge;

  private Outputs(int[] byState, int[] byEdge) {
    this.byState = byState;
    this.byEdge = byEdge;
  }

  /** The array must not be changed afterwards. */
  public static Outputs inStates(int[] byState) {
    return new Outputs(byState, new int[0]);
  }

  /** In the order of a graph's edges. The array must not be changed afterwards. */
  public static Outputs onEdges(int[] byEdge) {
    return new Outputs(new int[0], byEdge);
  }

  /**
   * @param output given an edge's source and symbol
   */
  public static Outputs onEdges(Transitions graph, IntBinaryOperator output) {
    IntList byEdge = new IntList(graph.size());
    graph.forEach((source, symbol, target) -> byEdge.add(output.applyAsInt(source, symbol)));
    return onEdges(byEdge.toArray());
  }

  public boolean areInStates() {
    return byState.length > 0;
  }

  public boolean areOnEdges() {
    return byEdge.length > 0;
  }

  public boolean exist() {
    return areInStates() || areOnEdges();
  }

  /** The trap is silent. */
  public int ofState(int state) {
    return state == Dfa.NONE || !areInStates() ? SILENT : byState[state];
  }

  /** So is a missing edge, {@link Transitions#MISSING}. */
  public int ofEdge(int edge) {
    return edge == Transitions.MISSING || !areOnEdges() ? SILENT : byEdge[edge];
  }

  /** With each output x as {@code numbers[x]}. */
  public Outputs renumbered(int[] numbers) {
    IntUnaryOperator number = output -> output == SILENT ? SILENT : numbers[output];
    return new Outputs(
        Arrays.stream(byState).map(number).toArray(), Arrays.stream(byEdge).map(number).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outputs that
        && Arrays.equals(byState, that.byState)
        && Arrays.equals(byEdge, that.byEdge);
  }

  @Override
  public int hashCode() {
    return 31 * byState.length + byEdge.length;
  }
}
