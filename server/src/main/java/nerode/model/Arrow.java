package nerode.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.automata.Transitions;

/** All the transitions from one state to another, with {@link EPSILON} for an ε-move. */
public record Arrow(int from, int to, List<String> symbols) {
  /** The symbol of a move that reads nothing. */
  public static final String EPSILON = "";

  /** By source, and then by first symbol. */
  public static List<Arrow> all(Machine machine) {
    Transitions graph = machine.graph().transitions();
    List<Arrow> arrows = new ArrayList<>();
    for (int state = 0; state < graph.stateCount(); state++) {
      Map<Integer, List<String>> symbolsTo = new LinkedHashMap<>();
      for (int edge = graph.first(state); edge < graph.end(state); edge++) {
        symbolsTo
            .computeIfAbsent(graph.target(edge), key -> new ArrayList<>(2))
            .add(symbol(machine, graph.symbol(edge)));
      }
      int from = state;
      symbolsTo.forEach((to, symbols) -> arrows.add(new Arrow(from, to, symbols)));
    }
    return arrows;
  }

  public static String symbol(Machine machine, int symbol) {
    return symbol == Transitions.EPSILON ? EPSILON : machine.alphabet().symbols().get(symbol);
  }

  public boolean isLoop() {
    return from == to;
  }
}
