package nerode.formats.mermaid;

import java.util.List;
import java.util.stream.Collectors;
import nerode.formats.common.Drawing;
import nerode.formats.common.Exported;
import nerode.formats.common.LabelList;
import nerode.formats.common.MealyLabel;
import nerode.model.Arrow;
import nerode.model.Machine;
import nerode.syntax.MachineKind;
import nerode.syntax.Output;
import nerode.syntax.Quoting;

/** Writes a Mermaid flowchart: unlike Mermaid's state diagram, it has double circles. */
public final class MermaidWriter {
  /** Mermaid's default for maxEdges. */
  private static final int MOST_EDGES = 500;

  private MermaidWriter() {}

  public static Exported write(Machine machine) {
    StringBuilder chart = new StringBuilder("flowchart LR\n");
    chart
        .append("  %%")
        .append(MermaidReader.ALPHABET_COMMENT)
        .append(LabelList.write(machine.alphabet().symbols()))
        .append('\n');
    if (machine.hasOutputs()) {
      chart.append("  %% " + Drawing.OUTPUTS_COMMENT + "\n");
    }
    for (int state = 0; state < machine.states().size(); state++) {
      boolean accepting = machine.isAccepting(state);
      chart.append("  s").append(state).append(accepting ? "(((" : "((");
      chart
          .append(quoted(machine.states().get(state) + Output.suffix(machine.outputOf(state))))
          .append(accepting ? ")))\n" : "))\n");
    }
    int[] starts = machine.starts();
    for (int start : starts) {
      chart.append("  start").append(start).append("[\" \"]:::hidden --> s").append(start);
      chart.append('\n');
    }
    List<Arrow> arrows = Arrow.all(machine);
    for (Arrow arrow : arrows) {
      chart.append("  s").append(arrow.from());
      chart
          .append(" -->|")
          .append(
              quoted(
                  machine.kind() == MachineKind.MEALY
                      ? MealyLabel.write(arrow.parts(machine), ", ")
                      : LabelList.write(arrow.symbols())));
      chart.append("| s").append(arrow.to()).append('\n');
    }
    chart.append("  classDef hidden fill:none,stroke:none\n");
    return new Exported(
        chart.toString(),
        arrows.size() + starts.length <= MOST_EDGES
            ? List.of()
            : List.of(
                "Mermaid draws at most " + MOST_EDGES + " arrows unless its maxEdges is raised"));
  }

  /** Mermaid reads a label as Markdown and HTML, so all punctuation but the comma is an entity. */
  private static String quoted(String text) {
    return (text.isEmpty() ? " " : text)
        .codePoints()
        .mapToObj(Quoting::visible)
        .flatMapToInt(String::codePoints)
        .mapToObj(
            c ->
                Character.isLetterOrDigit(c) || c == ',' || c == ' '
                    ? Character.toString(c)
                    : "#" + c + ";")
        .collect(Collectors.joining("", "\"", "\""));
  }
}
