package nerode.formats.tikz;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.automata.Nfa;
import nerode.formats.common.Exported;
import nerode.formats.common.LabelList;
import nerode.formats.layout.Layout;
import nerode.formats.layout.Point;
import nerode.formats.tikz.TikzRouter.Curve;
import nerode.formats.tikz.TikzRouter.LabelPlace;
import nerode.formats.tikz.TikzRouter.Side;
import nerode.model.Arrow;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.text.Columns;

/** Writes a picture for TikZ's automata library, with its states on a grid of whole numbers. */
public final class TikzWriter {
  /** Past these, no choice of bends makes the picture readable, and none is searched for. */
  private static final int MOST_ROUTED_ARROWS = 150;

  private static final int MOST_ROUTED_STATES = 60;

  /** In centimetres, as are the others. */
  private static final double CHARACTER_WIDTH = 0.17;

  private static final double SMALLEST_RADIUS = 0.45;
  private static final double LARGEST_STEP = 8;
  private static final double PAGE_WIDTH = 12.1;

  private final Machine machine;
  private final Layout layout;
  private final List<Arrow> arrows;
  private final TikzLabels tex = new TikzLabels();
  private final double radius;
  private final Point step;
  private final TikzRouter router;
  private final boolean routed;

  private TikzWriter(Machine machine) {
    this.machine = machine;
    layout = Layout.of(machine.graph());
    arrows = Arrow.all(machine);
    double name = machine.states().stream().mapToDouble(TikzWriter::width).max().orElse(0);
    double label =
        arrows.stream().filter(each -> !each.isLoop()).mapToDouble(this::width).max().orElse(0);
    radius = Math.min(LARGEST_STEP / 4, Math.max(SMALLEST_RADIUS, name / 2 + 0.1));
    step =
        new Point(
            tenths(Math.min(LARGEST_STEP, 2 * radius + Math.max(1.5, 1.3 * label + 0.6))),
            tenths(2 * radius + 1.3));
    router = new TikzRouter(states().mapToObj(this::place).toList(), radius);
    routed = arrows.size() <= MOST_ROUTED_ARROWS && machine.states().size() <= MOST_ROUTED_STATES;
  }

  public static Exported write(Machine machine) {
    return new TikzWriter(machine).write();
  }

  private Exported write() {
    Nfa graph = machine.graph();
    List<String> ids = nodeIds(machine.states());
    Curve[] curves = routeArrows();
    String[] marks = new String[ids.size()];
    for (int state = 0; state < ids.size(); state++) {
      Side side = routed && graph.isStart(state) ? router.placeStartArrow(state) : Side.LEFT;
      marks[state] =
          "state"
              + (!graph.isStart(state)
                  ? ""
                  : side == Side.LEFT ? ", initial" : ", initial " + word(side))
              + (graph.isAccepting(state) ? ", accepting" : "");
    }
    List<String> body = new ArrayList<>(nodes(ids, marks));
    body.addAll(path(ids, curves));

    List<String> warnings = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    lines.add("% In the preamble: \\usepackage{tikz} \\usetikzlibrary{automata}");
    lines.add("%" + TikzReader.ALPHABET_COMMENT + LabelList.write(machine.alphabet().symbols()));
    if (tex.needsUnicodeMacro()) {
      lines.add(TikzLabels.UNICODE_MACRO);
      warnings.add(
          "Some characters need XeLaTeX or LuaLaTeX and a font that has them. pdfLaTeX shows their"
              + " numbers");
    }
    if (!routed) {
      warnings.add("The automaton is too large for a page, so its arrows are not kept apart");
    }
    lines.add(
        "\\begin{tikzpicture}[->, >=stealth, shorten >=1pt, auto, initial text=, x=%scm, y=%scm%s]"
            .formatted(step.x(), step.y(), scaling()));
    lines.addAll(body);
    lines.add("\\end{tikzpicture}");
    return new Exported(String.join("\n", lines) + "\n", warnings);
  }

  /** Short arrows choose first, as they have the least room. */
  private Curve[] routeArrows() {
    Set<List<Integer>> ends = new HashSet<>();
    arrows.forEach(arrow -> ends.add(List.of(arrow.from(), arrow.to())));
    Curve[] curves = new Curve[arrows.size()];
    IntStream.range(0, arrows.size())
        .filter(index -> !arrows.get(index).isLoop())
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                index -> place(arrows.get(index).from()).distanceTo(place(arrows.get(index).to()))))
        .forEachOrdered(
            index -> {
              Arrow arrow = arrows.get(index);
              boolean twoWay = ends.contains(List.of(arrow.to(), arrow.from()));
              curves[index] =
                  routed
                      ? router.route(arrow.from(), arrow.to(), twoWay)
                      : new Curve(twoWay ? 15 : 0, List.of());
            });
    return curves;
  }

  private List<String> nodes(List<String> ids, String[] marks) {
    Set<String> shown = new HashSet<>();
    List<List<String>> rows = new ArrayList<>();
    for (int state = 0; state < ids.size(); state++) {
      String name = machine.states().get(state);
      // q0 and q_0 must not look the same.
      String text = shown.add(tex.state(name)) ? tex.state(name) : tex.text(name);
      rows.add(
          List.of(
              "  \\node[" + marks[state] + "]",
              "(" + ids.get(state) + ")",
              "at (" + layout.column(state) + ", " + -layout.row(state) + ")",
              "{" + text + "};"));
    }
    return aligned(rows);
  }

  private List<String> path(List<String> ids, Curve[] curves) {
    String[] edges = new String[arrows.size()];
    for (int index = 0; index < arrows.size(); index++) {
      Arrow arrow = arrows.get(index);
      int bend = arrow.isLoop() ? 0 : curves[index].degrees();
      edges[index] =
          arrow.isLoop()
              ? loop(routed ? router.placeLoop(arrow.from(), width(arrow)) : Side.ABOVE.degrees)
              : bend == 0
                  ? "edge"
                  : "edge[bend " + (bend > 0 ? "left=" : "right=") + Math.abs(bend) + "]";
    }
    List<List<String>> rows = new ArrayList<>();
    for (int index = 0; index < arrows.size(); index++) {
      Arrow arrow = arrows.get(index);
      // One path for each state, as a person would write it.
      boolean first = index == 0 || arrows.get(index - 1).from() != arrow.from();
      boolean last = index == arrows.size() - 1 || arrows.get(index + 1).from() != arrow.from();
      rows.add(
          List.of(
              first ? "  \\path (" + ids.get(arrow.from()) + ")" : "",
              edges[index],
              arrow.isLoop() || !routed
                  ? "node"
                  : node(router.placeLabel(curves[index], width(arrow))),
              "{" + tex.label(arrow.symbols()) + "}",
              "(" + ids.get(arrow.to()) + ")" + (last ? ";" : "")));
    }
    List<String> lines = new ArrayList<>(aligned(rows));
    lines.addAll(0, rows.isEmpty() ? List.of() : List.of(""));
    return lines;
  }

  private static String loop(int degrees) {
    for (Side side : Side.values()) {
      if (side.degrees == degrees) {
        return "edge[loop " + word(side) + "]";
      }
    }
    // The angles go first: after loop, they would undo it.
    return "edge[out=%s, in=%s, loop]"
        .formatted(degrees + TikzRouter.LOOP_SPREAD, degrees - TikzRouter.LOOP_SPREAD);
  }

  /** Shrinks a picture that is wider than a page's text, as far as it stays legible. */
  private String scaling() {
    double width = states().map(layout::column).max().orElse(0) * step.x() + 2 * radius + 0.6;
    double scale = Math.max(0.5, Math.floor(PAGE_WIDTH / width * 20) / 20);
    return scale >= 1 ? "" : ", scale=" + scale + ", transform shape";
  }

  private static String node(LabelPlace label) {
    List<String> options = new ArrayList<>();
    if (label.swapped()) {
      options.add("swap");
    }
    if (label.place() != 0.5) {
      options.add(label.place() < 0.5 ? "near start" : "near end");
    }
    return options.isEmpty() ? "node" : "node[" + String.join(", ", options) + "]";
  }

  /** TikZ gives a meaning to most punctuation in a node's name, so only plain names are kept. */
  private static List<String> nodeIds(Names states) {
    Set<String> taken = new HashSet<>(states);
    List<String> ids = new ArrayList<>();
    for (String name : states) {
      String id = name;
      if (!name.matches("[A-Za-z0-9][A-Za-z0-9_]{0,30}")) {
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

  private IntStream states() {
    return IntStream.range(0, machine.states().size());
  }

  private Point place(int state) {
    return new Point(layout.column(state) * step.x(), -layout.row(state) * step.y());
  }

  private double width(Arrow arrow) {
    return Math.min(LARGEST_STEP, width(LabelList.write(arrow.symbols()).replace("..", ", ... ,")));
  }

  private static double width(String text) {
    return CHARACTER_WIDTH * Columns.width(text);
  }

  private static double tenths(double length) {
    return Math.round(length * 10) / 10.0;
  }

  private static String word(Side side) {
    return side.name().toLowerCase(Locale.ROOT);
  }
}
