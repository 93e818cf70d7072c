package nerode.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.automata.IntList;
import nerode.automata.Transitions;

/** All the transitions from one state to another, with {@link EPSILON} for an ε-move. */
public record Arrow(int from, int to, List<String> symbols) {
  /** The symbol of a move that reads nothing. */
  public static final String EPSILON = "";

  /** By source, and then by first symbol. */
  public static List<Arrow> all(Machine machine) {
    return IntStream.range(0, machine.states().size())
        .mapToObj(state -> from(machine, state))
        .flatMap(List::stream)
        .toList();
  }

  public static List<Arrow> from(Machine machine, int state) {
    Transitions graph = machine.classGraph().onRepresentatives().transitions();
    Map<Integer, IntList> symbolsTo = new LinkedHashMap<>();
    for (int edge = graph.first(state); edge < graph.end(state); edge++) {
      symbolsTo.computeIfAbsent(graph.target(edge), key -> new IntList(2)).add(graph.symbol(edge));
    }
    return symbolsTo.entrySet().stream()
        .map(
            entry ->
                new Arrow(
                    state,
                    entry.getKey(),
                    Arrays.stream(machine.classes().all(entry.getValue().toArray()))
                        .mapToObj(symbol -> symbol(machine, symbol))
                        .toList()))
        .toList();
  }

  public static String symbol(Machine machine, int symbol) {
    return symbol == Transitions.EPSILON ? EPSILON : machine.alphabet().symbols().get(symbol);
  }

  public boolean isLoop() {
    return from == to;
  }
}
