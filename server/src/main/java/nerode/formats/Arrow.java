package nerode.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.analysis.Machine;
import nerode.automata.Transitions;

/** All the transitions from one state to another, with {@link Draft#EPSILON} for an ε-move. */
record Arrow(int from, int to, List<String> symbols) {
  /** By source, and then by first symbol. */
  static List<Arrow> all(Machine machine) {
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

  static String symbol(Machine machine, int symbol) {
    return symbol == Transitions.EPSILON ? Draft.EPSILON : machine.alphabet().symbols().get(symbol);
  }

  boolean isLoop() {
    return from == to;
  }
}
