package nerode.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.automata.IntList;
import nerode.automata.Transitions;
import nerode.syntax.Output;
import org.jspecify.annotations.Nullable;

/** Writes a machine's transitions as lines of a {@code .dfa} file, state by state. */
public final class TransitionLines {
  /** Up to here, comparing each edge of a state with each other is the quickest. */
  private static final int FEW_EDGES = 8;

  private final Machine machine;
  private final Transitions graph;

  /** Each class of symbols as it is written, by its first symbol plus one, so that ε is at 0. */
  private final @Nullable String[] classTexts;

  public TransitionLines(Machine machine) {
    this.machine = machine;
    graph = machine.classGraph().onRepresentatives().transitions();
    classTexts = new String[machine.alphabet().size() + 1];
  }

  /** One line for each set of targets and output, with all the symbols that lead there. */
  public List<String> of(int state) {
    String source = machine.show(state);
    List<String> lines = new ArrayList<>(2);
    if (hasALineForEachEdge(state)) {
      for (int edge = graph.first(state); edge < graph.end(state); edge++) {
        int symbol = graph.symbol(edge);
        lines.add(
            source
                + " "
                + classText(symbol)
                + output(state, symbol)
                + " -> "
                + machine.show(graph.target(edge)));
      }
      return lines;
    }
    symbolsByEnding(state)
        .forEach((ending, symbols) -> lines.add(source + " " + text(symbols.toArray()) + ending));
    return lines;
  }

  private boolean hasALineForEachEdge(int state) {
    boolean areApart = graph.end(state) - graph.first(state) <= FEW_EDGES;
    for (int edge = graph.first(state); areApart && edge < graph.end(state); edge++) {
      for (int other = graph.first(state); other < edge; other++) {
        areApart &=
            graph.symbol(other) != graph.symbol(edge) && graph.target(other) != graph.target(edge);
      }
    }
    return areApart;
  }

  private Map<String, IntList> symbolsByEnding(int state) {
    Map<String, IntList> symbols = new LinkedHashMap<>();
    for (int edge = graph.first(state);
        edge < graph.end(state);
        edge = graph.seek(state, graph.symbol(edge) + 1)) {
      int symbol = graph.symbol(edge);
      String targets = MachineWriter.list(machine, machine.classGraph().targets(state, symbol));
      symbols
          .computeIfAbsent(output(state, symbol) + " -> " + targets, key -> new IntList())
          .add(symbol);
    }
    return symbols;
  }

  private String output(int state, int symbol) {
    return machine.hasOutputs() ? Output.suffix(machine.outputOn(state, symbol)) : "";
  }

  private String classText(int symbol) {
    String text = classTexts[symbol + 1];
    if (text == null) {
      text = text(new int[] {symbol});
      classTexts[symbol + 1] = text;
    }
    return text;
  }

  private String text(int[] representatives) {
    return MachineWriter.symbols(machine.alphabet(), machine.classes().all(representatives));
  }
}
