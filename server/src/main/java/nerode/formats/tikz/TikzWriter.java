package nerode.formats.tikz;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.formats.common.Drawing;
import nerode.formats.common.ExportRequest;
import nerode.formats.common.Exported;
import nerode.formats.common.LabelList;
import nerode.model.Arrow;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.model.Places;
import nerode.picture.Picture;
import nerode.picture.layout.Figure;
import nerode.picture.layout.Layout;
import nerode.syntax.Quoting;
import nerode.text.Columns;

/** Writes a picture for TikZ's automata library, with its states on a grid. */
public final class TikzWriter {
  /** {@code q0} or {@code even_a}. */
  private static final Pattern PLAIN_ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_]{0,30}");

  private static final Map<Integer, String> SIDES =
      Map.of(90, "above", -90, "below", 0, "right", 180, "left");

  private final Machine machine;
  private final List<Arrow> arrows;
  private final Figure figure;
  private final Layout layout;
  private final TikzLabels tex = new TikzLabels();

  private TikzWriter(Machine machine, Places places) {
    this.machine = machine;
    arrows = Arrow.all(machine);
    figure = Figure.of(asTexSetsIt(Picture.of(machine, places)).sketch(), Layout.PAGE);
    layout = figure.layout();
  }

  public static Exported write(ExportRequest request) {
    return new TikzWriter(request.machine(), request.places()).write();
  }

  private Exported write() {
    List<String> ids = nodeIds(machine.states());
    List<String> body = new ArrayList<>(nodes(ids));
    body.addAll(path(ids));

    List<String> warnings = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    lines.add("% In the preamble: \\usepackage{tikz} \\usetikzlibrary{automata}");
    lines.add("%" + TikzReader.ALPHABET_COMMENT + LabelList.write(machine.alphabet().symbols()));
    if (machine.hasOutputs()) {
      lines.add("% " + Drawing.OUTPUTS_COMMENT);
    }
    if (tex.needsUnicodeMacro()) {
      lines.add(TikzLabels.UNICODE_MACRO);
      warnings.add(
          "Some characters need XeLaTeX or LuaLaTeX and a font that has them. pdfLaTeX shows their"
              + " numbers");
    }
    if (!figure.isRouted()) {
      warnings.add("The automaton is too large for a page, so its arrows are not kept apart");
    }
    lines.add(
        "\\begin{tikzpicture}[->, >=stealth, shorten >=1pt, auto, initial text=, x=%scm, y=%scm%s]"
            .formatted(
                Places.number(layout.pitch().x() * Layout.STEP),
                Places.number(layout.pitch().y() * Layout.STEP),
                scaling()));
    lines.addAll(body);
    lines.add("\\end{tikzpicture}");
    return new Exported(String.join("\n", lines) + "\n", warnings);
  }

  /** A label is on one line there, and a range is longer. */
  private static Picture asTexSetsIt(Picture picture) {
    List<Picture.Edge> edges = new ArrayList<>();
    for (Picture.Edge edge : picture.edges()) {
      String line = String.join(" ", edge.lines()).replace("..", ", ... ,");
      edges.add(new Picture.Edge(edge.from(), edge.to(), List.of(line)));
    }
    List<Picture.State> states =
        picture.states().stream()
            .map(
                state ->
                    new Picture.State(
                        List.of(String.join(" ", state.lines())),
                        state.isStart(),
                        state.isAccepting(),
                        state.place()))
            .toList();
    return new Picture(states, edges);
  }

  private String options(int state) {
    List<String> options = new ArrayList<>(List.of("state"));
    if (figure.halfWidth(state) > figure.radius()) {
      options.add("rectangle, rounded corners=4mm, inner xsep=2mm");
    } else if (figure.radius() > 0.55) {
      options.add("minimum size=" + Places.number(2 * figure.radius()) + "cm");
    }
    if (machine.isStart(state)) {
      int side = figure.startSide(state);
      options.add(side == 180 ? "initial" : "initial " + SIDES.get(side));
    }
    if (machine.isAccepting(state)) {
      options.add("accepting");
    }
    return String.join(", ", options);
  }

  private static String nameComment(String name, String latex) {
    return TikzReader.nameShownBy(latex).equals(name)
        ? ""
        : " %" + TikzReader.NAME_COMMENT + Quoting.quoted(name);
  }

  private List<String> nodes(List<String> ids) {
    Set<String> shown = new HashSet<>();
    List<List<String>> rows = new ArrayList<>();
    for (int state = 0; state < ids.size(); state++) {
      String name = machine.states().get(state);
      // q0 and q_0 must not look the same.
      String text = shown.add(tex.state(name)) ? tex.state(name) : tex.text(name);
      rows.add(
          List.of(
              "  \\node[" + options(state) + "]",
              "(" + ids.get(state) + ")",
              "at ("
                  + Places.number(layout.place(state).x() / layout.pitch().x())
                  + ", "
                  + Places.number(-layout.place(state).y() / layout.pitch().y())
                  + ")",
              "{" + text + tex.output(machine.outputOf(state)) + "};" + nameComment(name, text)));
    }
    return aligned(rows);
  }

  private List<String> path(List<String> ids) {
    List<List<String>> rows = new ArrayList<>();
    for (int index = 0; index < arrows.size(); index++) {
      Arrow arrow = arrows.get(index);
      // One path for each state, as a person would write it.
      boolean first = index == 0 || arrows.get(index - 1).from() != arrow.from();
      boolean last = index == arrows.size() - 1 || arrows.get(index + 1).from() != arrow.from();
      rows.add(
          List.of(
              first ? "  \\path (" + ids.get(arrow.from()) + ")" : "",
              arrow.isLoop()
                  ? loop(figure.route(index).degrees())
                  : edge(figure.route(index).degrees()),
              arrow.isLoop() ? "node" : node(figure.route(index)),
              "{"
                  + arrow.parts(machine).stream()
                      .map(part -> tex.label(part.symbols()) + tex.output(part.output()))
                      .collect(Collectors.joining(", "))
                  + "}",
              "(" + ids.get(arrow.to()) + ")" + (last ? ";" : "")));
    }
    List<String> lines = new ArrayList<>(aligned(rows));
    lines.addAll(0, rows.isEmpty() ? List.of() : List.of(""));
    return lines;
  }

  private static String edge(int bend) {
    String side = bend > 0 ? "left=" : "right=";
    return bend == 0 ? "edge" : "edge[bend " + side + Math.abs(bend) + "]";
  }

  private static String loop(int degrees) {
    if (SIDES.containsKey(degrees)) {
      return "edge[loop " + SIDES.get(degrees) + "]";
    }
    // The angles go first: after loop, they would undo it.
    return "edge[out=%s, in=%s, loop]"
        .formatted(degrees + Figure.LOOP_SPREAD, degrees - Figure.LOOP_SPREAD);
  }

  /** Shrinks a picture that is wider than a page's text, as far as it stays legible. */
  private String scaling() {
    double width = figure.bottomRight().x() - figure.topLeft().x();
    double scale = Math.max(0.5, Math.floor(Layout.PAGE.x() / width * 20) / 20);
    return scale >= 1 ? "" : ", scale=" + scale + ", transform shape";
  }

  private static String node(Figure.Route route) {
    List<String> options = new ArrayList<>();
    if (route.isLabelOnRight()) {
      options.add("swap");
    }
    if (route.labelAt() != 0.5) {
      options.add("pos=" + Places.number(route.labelAt()));
    }
    return options.isEmpty() ? "node" : "node[" + String.join(", ", options) + "]";
  }

  /** TikZ gives a meaning to most punctuation in a node's name, so only plain names are kept. */
  private static List<String> nodeIds(Names states) {
    Set<String> taken = new HashSet<>(states);
    List<String> ids = new ArrayList<>();
    for (String name : states) {
      String id = name;
      if (!PLAIN_ID.matcher(name).matches()) {
        String letters = name.replaceAll("[^A-Za-z0-9]", "");
        id = letters.isEmpty() || letters.length() > 30 ? "s" + ids.size() : letters;
        while (!taken.add(id)) {
          id += "_" + ids.size();
        }
      }
      ids.add(id);
    }
    return ids;
  }

  /** Columns line up, apart from the odd very long cell. */
  private static List<String> aligned(List<List<String>> rows) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      for (int cell = 0; cell < widths.length; cell++) {
        int width = Columns.width(row.get(cell));
        widths[cell] = Math.max(widths[cell], width <= 36 ? width : 0);
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int cell = 0; cell < widths.length; cell++) {
        line.append(Columns.padEnd(row.get(cell), widths[cell])).append(' ');
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
