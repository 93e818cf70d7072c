package nerode.formats.dot;

import java.util.List;
import java.util.stream.Stream;
import nerode.automata.Nfa;
import nerode.formats.common.Exported;
import nerode.formats.common.LabelList;
import nerode.formats.common.MealyLabel;
import nerode.model.Arrow;
import nerode.model.Machine;
import nerode.syntax.MachineKind;
import nerode.syntax.Output;

/** Writes Graphviz DOT. Two attributes that Graphviz ignores keep the alphabet and the kind. */
public final class DotWriter {
  private static final int MOST_SINGLE_EDGES = 64;

  private DotWriter() {}

  public static Exported write(Machine machine) {
    Nfa graph = machine.classGraph().onRepresentatives();
    List<String> ids = machine.states().stream().map(DotText::quoted).toList();
    StringBuilder dot = new StringBuilder("digraph " + DotText.quoted(machine.name()) + " {\n");
    dot.append("  kind=").append(machine.kind().keyword()).append(";\n");
    dot.append("  alphabet=").append(label(machine.alphabet().symbols())).append(";\n");
    dot.append("  rankdir=LR;\n  node [shape=circle];\n\n");
    for (int state = 0; state < ids.size(); state++) {
      // Graphviz renames a node whose id starts with %.
      String text = machine.states().get(state) + Output.suffix(machine.outputOf(state));
      String label =
          text.startsWith("%") || machine.outputOf(state) != null
              ? " [label=" + DotText.quoted(text) + "]"
              : "";
      String shape = graph.isAccepting(state) ? " [shape=doublecircle]" : "";
      dot.append("  ").append(ids.get(state)).append(label).append(shape).append(";\n");
    }
    dot.append('\n');
    int markers = 0;
    for (int start : graph.starts()) {
      while (machine.states().contains("__start" + markers)) {
        markers++;
      }
      String marker = "__start" + markers++;
      dot.append("  ").append(marker).append(" [shape=none, label=\"\", width=0, height=0];\n");
      dot.append("  ").append(marker).append(" -> ").append(ids.get(start)).append(";\n");
    }
    for (Arrow arrow : Arrow.all(machine)) {
      for (String label : labels(machine, arrow)) {
        dot.append("  ").append(ids.get(arrow.from())).append(" -> ").append(ids.get(arrow.to()));
        dot.append(" [label=").append(label).append("];\n");
      }
    }
    return new Exported(dot.append("}\n"));
  }

  private static String label(List<String> symbols) {
    return DotText.quoted(LabelList.write(symbols));
  }

  /** The tools that learn and test machines with outputs take one input to an edge. */
  private static List<String> labels(Machine machine, Arrow arrow) {
    boolean isOneByOne = machine.hasOutputs() && machine.alphabet().size() <= MOST_SINGLE_EDGES;
    return arrow.parts(machine).stream()
        .flatMap(
            part ->
                isOneByOne
                    ? part.symbols().stream()
                        .map(symbol -> new Arrow.Part(List.of(symbol), part.output()))
                    : Stream.of(part))
        .map(
            part ->
                machine.kind() == MachineKind.MEALY
                    ? DotText.quoted(MealyLabel.forTool(part))
                    : label(part.symbols()))
        .toList();
  }
}
