package nerode.analysis.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.sections.Move;
import nerode.analysis.sections.Section;
import nerode.automata.IntList;
import nerode.automata.Outputs;
import nerode.automata.Transitions;
import nerode.model.Alphabet;
import nerode.syntax.MachineKind;
import nerode.syntax.Name;
import nerode.syntax.Quoting;
import nerode.syntax.StateOutput;
import nerode.text.Span;

/** Numbers a Mealy or a Moore machine's outputs as they are met, and puts them on its graph. */
final class OutputBinder {
  private final Section section;
  private final DiagnosticSink sink;

  /** By a name's id, its output's number. */
  private final Map<Integer, Integer> numbers = new HashMap<>();

  private final List<String> names = new ArrayList<>();

  /** A source, a symbol and an output, for each edge that has one. */
  private final IntList onEdges = new IntList();

  private final Map<Integer, Given> inStates = new HashMap<>();

  private record Given(int output, Span place) {}

  OutputBinder(Section section, DiagnosticSink sink) {
    this.section = section;
    this.sink = sink;
  }

  Alphabet names() {
    return new Alphabet(names);
  }

  /**
   * @param id that of the output's name
   */
  void addToEdge(int source, int symbol, int id) {
    onEdges.add(source);
    onEdges.add(symbol);
    onEdges.add(number(id));
  }

  /** For each of a move's symbols. */
  void addToEdges(int source, IntList symbols, Move move) {
    Name name = move.output() == null ? null : move.output().name();
    if (name != null && move.targets().isEmpty()) {
      sink.syntax(
          move.line(), name, "This output has no transition to go with. Name a target state too");
    } else if (name != null) {
      Arrays.stream(symbols.toArray()).forEach(symbol -> addToEdge(source, symbol, name.id()));
    }
  }

  void addToState(int state, StateOutput written, int line) {
    Name name = written.output().name();
    if (name == null) {
      return;
    }
    Given earlier = inStates.putIfAbsent(state, new Given(number(name.id()), name.on(line)));
    if (earlier != null && earlier.output != number(name.id())) {
      String shown = Quoting.name(written.state().text());
      String first = Quoting.symbol(names.get(earlier.output));
      sink.report(
          new Diagnostic(
                  Code.CONFLICTING_OUTPUTS,
                  name.on(line),
                  "State %s is given both the outputs %s and %s. A state has one"
                      .formatted(shown, first, Quoting.symbol(name.text())))
              .about(written.state().text())
              .seeAlso(
                  List.of(
                      new Diagnostic.Related(
                          earlier.place, shown + " is given " + first + " here"))));
    }
  }

  Outputs on(Transitions graph) {
    if (!section.kind().hasOutputs()) {
      return Outputs.NONE;
    }
    boolean isMoore = section.kind() == MachineKind.MOORE;
    int[] outputs = new int[isMoore ? graph.stateCount() : graph.size()];
    Arrays.fill(outputs, Outputs.SILENT);
    inStates.forEach((state, given) -> outputs[state] = given.output);
    for (int at = 0; at < onEdges.size(); at += 3) {
      outputs[graph.edge(onEdges.get(at), onEdges.get(at + 1))] = onEdges.get(at + 2);
    }
    return isMoore ? Outputs.inStates(outputs) : Outputs.onEdges(outputs);
  }

  private int number(int id) {
    Integer number = numbers.get(id);
    if (number == null) {
      String text = section.file().nameText(id);
      number = names.size();
      numbers.put(id, number);
      names.add(text);
    }
    return number;
  }
}
