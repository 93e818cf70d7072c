package nerode.formats.att;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.formats.common.Exported;
import nerode.model.Machine;

/**
 * Writes AT&amp;T text, as {@code fstcompile --acceptor} reads it. States are numbers, and the
 * start is 0.
 */
public final class AttWriter {
  private AttWriter() {}

  public static Exported write(Machine machine) {
    Nfa graph = machine.graph();
    int[] starts = graph.starts();
    // The start changes places with the first state, or with a new one if there are several.
    int start = starts.length == 1 ? starts[0] : graph.stateCount();
    IntUnaryOperator number = state -> state == start || state == 0 ? start - state : state;
    List<String> labels =
        machine.alphabet().symbols().stream()
            .map(
                symbol ->
                    symbol
                        .replace(" ", "@_SPACE_@")
                        .replace("\t", "@_TAB_@")
                        .replaceAll("\\R", "?"))
            .toList();
    StringBuilder text = new StringBuilder();
    Arrays.stream(starts)
        .filter(state -> state != start)
        .forEach(state -> text.append("0\t").append(number.applyAsInt(state)).append("\t<eps>\n"));
    int added = starts.length == 1 ? 0 : 1;
    for (int numbered = added; numbered < graph.stateCount() + added; numbered++) {
      writeState(graph, numbered, number, labels, text);
    }
    boolean readsBack =
        labels.stream().map(AttReader::symbol).toList().equals(machine.alphabet().symbols());
    return new Exported(
        text.toString(),
        readsBack
            ? List.of()
            : List.of(
                "AT&T text cannot express a symbol that has a line end or spells ε. That changes the language"));
  }

  private static void writeState(
      Nfa graph, int numbered, IntUnaryOperator number, List<String> labels, StringBuilder text) {
    Transitions moves = graph.transitions();
    int state = number.applyAsInt(numbered);
    for (int edge = moves.first(state); edge < moves.end(state); edge++) {
      String label =
          moves.symbol(edge) == Transitions.EPSILON ? "<eps>" : labels.get(moves.symbol(edge));
      text.append(numbered).append('\t').append(number.applyAsInt(moves.target(edge)));
      text.append('\t').append(label).append('\n');
    }
    if (graph.isAccepting(state) || moves.first(state) == moves.end(state)) {
      text.append(numbered).append(graph.isAccepting(state) ? "\n" : "\tInfinity\n");
    }
  }
}
