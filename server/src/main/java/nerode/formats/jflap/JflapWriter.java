package nerode.formats.jflap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.formats.common.ExportRequest;
import nerode.formats.common.Exported;
import nerode.formats.common.Labels;
import nerode.formats.common.OptionNames;
import nerode.model.Alphabet;
import nerode.model.Arrow;
import nerode.model.Machine;
import nerode.model.Places;
import nerode.model.Point;
import nerode.picture.Picture;
import nerode.picture.layout.Figure;
import nerode.picture.layout.Layout;
import nerode.picture.layout.Sketch;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.syntax.Symbols;
import nerode.text.Prose;
import nerode.text.Xml;
import org.jspecify.annotations.Nullable;

/** Writes a finite automaton for JFLAP 6 and 7. */
public final class JflapWriter {
  private static final int MARGIN = 100;
  static final int PIXELS_PER_STEP = 140;

  private final Machine machine;
  private final StringBuilder xml = new StringBuilder();
  private final List<String> warnings = new ArrayList<>();

  private JflapWriter(Machine machine) {
    this.machine = machine;
  }

  public static Exported write(ExportRequest request) {
    JflapWriter writer = new JflapWriter(request.machine());
    writer.xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n");
    Machine machine = request.machine();
    writer.xml.append(
        "<structure>\n\t<type>"
            + (machine.hasOutputs() ? machine.kind().keyword() : "fa")
            + "</type>\n");
    if (machine.hasOutputs() && machine.hasVerdicts()) {
      writer.warnings.add(
          "JFLAP's machines with outputs have no accepting states, so only Nerode will read those");
    }
    writer.writeAlphabet(request.names());
    writer.xml.append("\t<automaton>\n");
    writer.writeAutomaton(request.places());
    writer.xml.append("\t</automaton>\n</structure>\n");
    return new Exported(writer.xml.toString(), writer.warnings);
  }

  private void writeAlphabet(OptionNames names) {
    List<String> symbols = machine.alphabet().symbols();
    BitSet used = new BitSet();
    machine.acceptor().graph().transitions().forEach((from, symbol, to) -> used.set(symbol + 1));
    used.clear(Transitions.EPSILON + 1);
    List<String> words = symbols.stream().filter(each -> !Symbols.isCharacter(each)).toList();
    if (!words.isEmpty()) {
      warnings.add(
          "JFLAP has no symbols of several characters, and will read %s character by character. Nerode reads the file back with %s"
              .formatted(
                  Prose.list(words.size(), index -> Quoting.symbol(words.get(index)), "and"),
                  names.labels(Labels.SYMBOL)));
    }
    if (!Stream.concat(symbols.stream(), machine.outputs().symbols().stream())
        .allMatch(Xml::fits)) {
      warnings.add(
          "XML does not allow control characters, so such symbols are written as escapes. That"
              + " changes the language");
    }
    if (used.cardinality() < symbols.size()
        || !words.isEmpty()
        || symbols.stream().anyMatch(Signs::looksLikeEpsilon)
        || !Alphabet.inCodePointOrder(symbols).equals(machine.alphabet())) {
      // A comment may not hold two hyphens in a row.
      xml.append("\t<!--")
          .append(JflapReader.ALPHABET_COMMENT)
          .append(
              symbols.stream()
                  .map(symbol -> Xml.escapeControls(Quoting.quoted(symbol)).replace("-", "\\u002d"))
                  .collect(Collectors.joining(", ")))
          .append("-->\n");
    }
  }

  private void writeAutomaton(Places given) {
    Nfa graph = machine.acceptor().graph();
    Sketch sketch = Picture.of(machine, given).sketch().withStraightArrows();
    int[] starts = graph.starts();
    List<Point> places = Figure.of(sketch, Layout.PAGE).layout().places();
    // JFLAP cannot scroll to what is left of its window, or above it.
    Point corner =
        new Point(
            places.stream().mapToDouble(Point::x).min().orElse(0) - (starts.length > 1 ? 1 : 0),
            places.stream().mapToDouble(Point::y).min().orElse(0));
    for (int state = 0; state < graph.stateCount(); state++) {
      writeState(
          state,
          machine.states().get(state),
          places.get(state).minus(corner).times(PIXELS_PER_STEP),
          starts.length == 1 && graph.isStart(state));
    }
    if (!machine.states().stream().allMatch(name -> !name.isEmpty() && Xml.fits(name))) {
      warnings.add(
          "JFLAP does not allow a name that is empty or has control characters, so it changes");
    }
    if (starts.length > 1) {
      String name = machine.states().fresh("start");
      warnings.add(
          "JFLAP has only one start state, so " + name + " is added, with ε-moves to the others");
      writeState(
          graph.stateCount(),
          name,
          new Point(0, (places.get(starts[0]).y() - corner.y()) * PIXELS_PER_STEP),
          true);
      for (int start : starts) {
        writeMove(graph.stateCount(), Arrow.EPSILON, start);
      }
    }
    graph
        .transitions()
        .forEach((from, symbol, to) -> writeMove(from, Arrow.symbol(machine, symbol), to));
  }

  private void writeState(int id, String name, Point place, boolean initial) {
    xml.append("\t\t<state id=\"").append(id).append("\" name=\"").append(Xml.escaped(name));
    xml.append("\">\n\t\t\t<x>").append(MARGIN + Math.round(place.x())).append(".0</x>\n");
    xml.append("\t\t\t<y>").append(MARGIN + Math.round(place.y())).append(".0</y>\n");
    xml.append(initial ? "\t\t\t<initial/>\n" : "");
    xml.append(machine.isAccepting(id) ? "\t\t\t<final/>\n" : "");
    if (machine.kind() == MachineKind.MOORE) {
      xml.append("\t\t\t").append(element("output", machine.outputOf(id))).append('\n');
    }
    xml.append("\t\t</state>\n");
  }

  private void writeMove(int from, String symbol, int to) {
    // To JFLAP a bracket opens a range, so the bracket itself is the range that holds only it.
    String label = symbol.equals("[") && !machine.hasOutputs() ? "[[-[]" : symbol;
    xml.append("\t\t<transition>\n\t\t\t<from>").append(from).append("</from>\n");
    xml.append("\t\t\t<to>").append(to).append("</to>\n\t\t\t");
    xml.append(element("read", label));
    if (machine.hasOutputs()) {
      String output =
          machine.kind() == MachineKind.MOORE
              ? machine.outputOf(to)
              : machine.outputOn(from, machine.alphabet().indexOf(symbol));
      xml.append("\n\t\t\t").append(element("transout", output));
    }
    xml.append("\n\t\t</transition>\n");
  }

  private static String element(String tag, @Nullable String text) {
    return text == null || text.isEmpty()
        ? "<" + tag + "/>"
        : "<" + tag + ">" + Xml.escaped(text) + "</" + tag + ">";
  }
}
