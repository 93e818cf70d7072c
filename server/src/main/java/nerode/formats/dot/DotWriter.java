package nerode.formats.dot;

import java.util.List;
import nerode.automata.Nfa;
import nerode.formats.common.Exported;
import nerode.formats.common.LabelList;
import nerode.model.Arrow;
import nerode.model.Machine;

/** Writes Graphviz DOT. Two attributes that Graphviz ignores keep the alphabet and the kind. */
public final class DotWriter {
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
      String label = ids.get(state).startsWith("\"%") ? " [label=" + ids.get(state) + "]" : "";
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
      dot.append("  ").append(ids.get(arrow.from())).append(" -> ").append(ids.get(arrow.to()));
      dot.append(" [label=").append(label(arrow.symbols())).append("];\n");
    }
    return new Exported(dot.append("}\n"));
  }

  private static String label(List<String> symbols) {
    return DotText.quoted(LabelList.write(symbols));
  }
}
