package nerode.formats.dot;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import nerode.formats.common.Drawing;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.ImportBuilder;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Imported;
import nerode.formats.common.LabelList;
import nerode.formats.common.MealyLabel;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.formats.dot.DotGraph.Edge;
import nerode.formats.dot.DotGraph.Node;
import nerode.syntax.MachineKind;
import nerode.syntax.Marks;
import nerode.syntax.Quoting;
import nerode.syntax.Vocabulary;
import nerode.syntax.YesNo;

/** Reads a Graphviz drawing as the automaton that a person would see in it. */
public final class DotReader {
  /** {@code strict digraph Name} and its brace. */
  private static final Pattern OPENING =
      Pattern.compile("(?i)(strict\\s++)?+(di)?+graph\\b\\s*+(\"[^\"]*+\"|[^\\s{:,>→=]*+)\\s*+\\{");

  private static final Set<String> NO_OUTLINE = Set.of("none", "point", "plaintext", "plain");

  /** Graphviz draws any other shape as a box. */
  private static final Set<String> SHAPES =
      Set.of(
          ("box polygon ellipse oval circle point egg triangle plaintext plain diamond trapezium parallelogram house pentagon hexagon "
                  + "septagon octagon doublecircle doubleoctagon tripleoctagon invtriangle invtrapezium invhouse mdiamond msquare mcircle "
                  + "rect rectangle square star none underline cylinder note tab folder box3d component record mrecord")
              .split(" ", -1));

  private final Drawing drawing;
  private final ImportBuilder draft;

  private DotReader(ImportOptions options) {
    drawing = new Drawing(options, false);
    draft = drawing.builder;
  }

  public static boolean fits(ForeignFile file) {
    return file.opensWith(OPENING);
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    ImportOptions options = file.options();
    DotReader reader = new DotReader(options);
    DotGraph graph =
        new DotGraph(
            new DotSyntax(
                file.text(), (comment, line) -> reader.draft.notes.addComment(line, comment)));
    reader.readGraphAttributes(graph.attributes);
    reader.readDrawing(graph);
    // People know a node by its label, but its id will do too.
    String start = options.start();
    Node named = start == null ? null : graph.nodes.get(Quoting.normalized(start));
    if (named != null
        && graph.nodes.values().stream().noneMatch(node -> nameOf(node).equals(options.start()))) {
      start = nameOf(named);
    }
    // A name such as G says less than the file's.
    String name = graph.name.length() > 1 || isFromNerode(graph) ? graph.name : file.name();
    return reader.drawing.finish(
        name,
        start,
        isFromNerode(graph) ? null : "No node has shape=doublecircle or peripheries=2");
  }

  private static boolean isFromNerode(DotGraph graph) {
    return graph.attributes.containsKey("alphabet");
  }

  private void readGraphAttributes(Map<String, DotText> attributes) {
    draft.notes.add(shown(attributes, "label"));
    if (attributes.containsKey("alphabet")) {
      drawing.declare(LabelList.strict(shown(attributes, "alphabet")));
    }
    if (setting(attributes, "kind").equals("nfa")) {
      draft.markNfa();
    }
    MachineKind kind = MachineKind.of(setting(attributes, "kind"));
    if (kind != null && kind.hasOutputs() && attributes.containsKey("alphabet")) {
      draft.outputs.declare(kind);
    }
  }

  private void readDrawing(DotGraph graph) {
    List<Edge> edges =
        graph.edges.stream().filter(edge -> !isInvisible(edge.attributes())).toList();
    BitSet markers = startMarkers(graph, edges);
    if (!isFromNerode(graph) && isWikisMealy(graph, edges)) {
      draft.outputs.declare(MachineKind.MEALY);
      edges.stream()
          .filter(edge -> isHiddenMarker(edge.from()))
          .forEach(edge -> markers.set(edge.from().number()));
    }
    int[] states = new int[graph.nodes.size()];

    for (Node node : graph.nodes.values()) {
      if (!markers.get(node.number())) {
        states[node.number()] = addState(node);
      }
    }
    for (Edge edge : edges) {
      int from = states[edge.from().number()];
      int to = states[edge.to().number()];
      if (markers.get(edge.from().number())) {
        draft.markStart(to);
      } else {
        addEdge(edge, from, to);
      }
    }
  }

  private void addEdge(Edge edge, int from, int to) {
    String label =
        draft.outputs.kind() == MachineKind.MEALY && isInputsOverOutput(edge)
            ? labelOf(edge).replaceFirst("\n", "/").replace('\n', ' ')
            : labelOf(edge);
    String direction = setting(edge.attributes(), "dir");
    if (direction.equals("none")) {
      draft.warn(
          new Warning(
              edge.line(),
              "This edge is drawn with no arrowhead, and is read in the direction of its ->"));
    }
    if (!direction.equals("back")) {
      drawing.addEdge(from, label, to, edge.line());
    }
    if (direction.equals("back") || direction.equals("both")) {
      drawing.addEdge(to, label, from, edge.line());
    }
  }

  private int addState(Node node) {
    boolean isOwnMoore = draft.outputs.kind() == MachineKind.MOORE;
    String id = node.id().shown("");
    int state = draft.addState(isOwnMoore ? id : nameOf(node), node.id().line());
    if (isOwnMoore) {
      // The name may have a slash of its own, so it is taken from the id.
      String rest =
          nameOf(node).startsWith(id) ? nameOf(node).substring(id.length()) : nameOf(node);
      draft.outputs.add(state, null, MealyLabel.output(rest.substring(rest.indexOf('/') + 1)));
    }
    draft.notes.addAbout(state, shown(node.attributes(), "xlabel"));
    if (Vocabulary.YES.has(setting(node.attributes(), "root"))) {
      draft.markStart(state);
    }
    Marks drawn = new Marks(YesNo.UNKNOWN, YesNo.of(isAccepting(node)));
    if (drawn.isAccepting()) {
      draft.markAccepting(state);
    }
    for (String key : new TreeSet<>(node.attributes().keySet())) {
      String value = setting(node.attributes(), key);
      if (!isAsDrawn(key, value, drawn)) {
        draft.warn(
            new Warning(
                node.id().line(), Marks.notUnderstood(key + "=" + value, nameOf(node), drawn)));
      }
    }
    return state;
  }

  /** False for a misspelt shape, and for {@code final=true}, which Graphviz passes over. */
  private static boolean isAsDrawn(String key, String value, Marks drawn) {
    return switch (key) {
      case "shape" -> value.isEmpty() || SHAPES.contains(value);
      case "peripheries" -> value.matches("\\d*");
      case "label", "xlabel", "style", "root", "dir", "alphabet", "kind" -> true;
      default -> {
        Marks said = Marks.ofFlag(key, value);
        yield said != null && !said.contradicts(drawn);
      }
    };
  }

  /** The nodes that are no states: they hold the tail of the start arrow, or only take up room. */
  private static BitSet startMarkers(DotGraph graph, List<Edge> edges) {
    BitSet states = new BitSet();
    BitSet tails = new BitSet();
    BitSet labelled = new BitSet();
    for (Edge edge : edges) {
      states.set(edge.to().number());
      tails.set(edge.from().number());
      String label = labelOf(edge).strip();
      if (!label.isEmpty()) {
        (Drawing.isStartLabel(label) ? labelled : states).set(edge.from().number());
      }
    }
    BitSet markers = new BitSet();
    for (Node node : graph.nodes.values()) {
      Map<String, DotText> attributes = node.attributes();
      boolean hidden = isInvisible(attributes) || NO_OUTLINE.contains(setting(attributes, "shape"));
      String id = node.id().text();
      boolean namedSo =
          (attributes.containsKey("label") && shown(attributes, "label").isBlank())
              || Drawing.isMarkerName(id);
      boolean bareTail = tails.get(node.number()) && !labelled.get(node.number());
      markers.set(
          node.number(),
          !states.get(node.number()) && (hidden || (bareTail && namedSo && !isAccepting(node))));
    }
    return markers;
  }

  /**
   * The Automata Wiki's Mealy machines have their inputs above their output, in HTML, or a label on
   * the start arrow. Neither can be read as the automaton of its traces.
   */
  private static boolean isWikisMealy(DotGraph graph, List<Edge> edges) {
    List<Edge> moves = edges.stream().filter(edge -> !isHiddenMarker(edge.from())).toList();
    boolean hasLabelledStart =
        edges.stream()
            .anyMatch(edge -> isHiddenMarker(edge.from()) && !Drawing.isStartLabel(labelOf(edge)));
    return !moves.isEmpty()
        && graph.nodes.values().stream().noneMatch(DotReader::isAccepting)
        && moves.stream()
            .allMatch(
                edge ->
                    isInputsOverOutput(edge)
                        || (hasLabelledStart && labelOf(edge).indexOf('/') > 0));
  }

  private static boolean isInputsOverOutput(Edge edge) {
    DotText label = edge.attributes().get("label");
    String shown = labelOf(edge);
    return label != null
        && label.isHtml()
        && shown.contains("\n")
        && !shown.substring(0, shown.indexOf('\n')).contains("/");
  }

  private static boolean isHiddenMarker(Node node) {
    return NO_OUTLINE.contains(setting(node.attributes(), "shape"))
        && Drawing.isMarkerName(node.id().text());
  }

  private static String nameOf(Node node) {
    String id = node.id().shown("");
    DotText label = node.attributes().get("label");
    String shown = label == null ? "" : label.shown(id);
    return shown.isBlank() ? id : shown;
  }

  private static String labelOf(Edge edge) {
    String label = shown(edge.attributes(), "label");
    return label.isEmpty() ? shown(edge.attributes(), "xlabel") : label;
  }

  private static boolean isAccepting(Node node) {
    String outlines = setting(node.attributes(), "peripheries");
    return outlines.matches("\\d{1,9}")
        ? Integer.parseInt(outlines) > 1
        : setting(node.attributes(), "shape").startsWith("double");
  }

  private static boolean isInvisible(Map<String, DotText> attributes) {
    return setting(attributes, "style").contains("invis");
  }

  private static String shown(Map<String, DotText> attributes, String key) {
    DotText value = attributes.get(key);
    return value == null ? "" : value.shown("");
  }

  private static String setting(Map<String, DotText> attributes, String key) {
    return shown(attributes, key).strip().toLowerCase(Locale.ROOT);
  }
}
