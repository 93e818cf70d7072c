package nerode.formats.mermaid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.automata.Limits;
import nerode.formats.common.Drawing;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.syntax.Marks;
import nerode.syntax.YesNo;
import org.jspecify.annotations.Nullable;

/** The nodes and links of one diagram, and the automaton that a person would see in them. */
final class MermaidChart {
  static final String PSEUDO = "[*]";

  /** A class, a shape or CSS that leaves no outline: {@code hidden}, {@code stroke-width:0}. */
  private static final Pattern HIDING =
      Pattern.compile(
          "(?i)hidden|invis|stroke: ?(none|transparent|#fff)|(stroke-width|opacity): ?0(?![.\\d])|sm-circ|shape: ?start");

  /** {@code dbl-circ}, or a class such as {@code doubleCircle}. */
  private static final Pattern DOUBLE_OUTLINE = Pattern.compile("(?i)double|dbl-circ");

  /** {@code stroke-width:4px}, or any width from 3 up. */
  private static final Pattern THICK_OUTLINE = Pattern.compile("stroke-width: ?([3-9]|[1-9]\\d)");

  final Drawing drawing;
  final Map<String, String> cssByClass = new HashMap<>();
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final Set<Node> tails = new HashSet<>();

  static final class Node {
    final int line;

    /** Its classes, and the descriptions that are marks, such as "accepting". */
    final Set<String> words = new LinkedHashSet<>();

    final List<String> looks = new ArrayList<>();
    final List<String> remarks = new ArrayList<>();
    boolean isMarkedInWords;
    String name;
    boolean isDrawnAsAccepting;
    boolean isState;

    private Node(String name, int line) {
      this.name = name;
      this.line = line;
    }

    void describe(String description) {
      if (Marks.inWords(description) != null) {
        words.add(description);
        isMarkedInWords |= Marks.among(description).accepting() != YesNo.UNKNOWN;
      } else if (!description.isEmpty()) {
        remarks.add(description);
      }
    }

    void addClass(@Nullable String name) {
      if (name != null) {
        words.add(name);
      }
    }
  }

  private record Link(Node from, String label, Node to, int line) {}

  MermaidChart(ImportOptions options) {
    drawing = new Drawing(options, true);
  }

  Node node(String id, int line) {
    return nodes.computeIfAbsent(id, key -> new Node(key, line));
  }

  /** A note marks nothing, but gets a warning if it calls a state accepting that is not. */
  void addNote(String id, String text) {
    Node node = nodes.get(id);
    if (node != null && Marks.among(text).isAccepting()) {
      node.remarks.add(text);
    }
  }

  /** Takes out what was only styled like a node, such as an edge with an id. */
  void remove(String id) {
    nodes.remove(id);
  }

  boolean isLinked(String id) {
    Node node = nodes.get(id);
    return node != null && (node.isState || tails.contains(node));
  }

  void link(Node from, String label, Node to, int line) {
    Limits.checkTransitions(links.size() + 1L);
    links.add(new Link(from, label, to, line));
    tails.add(from);
    to.isState = true;
    from.isState |= !Drawing.isStartLabel(label);
  }

  void warn(int line, String message) {
    drawing.builder.warn(new Warning(line, message));
  }

  Imported finish(String name, ImportOptions options) throws Unreadable {

    List<Node> drawn = nodes.values().stream().filter(node -> !isMarker(node)).toList();
    Map<Node, Integer> states = new HashMap<>();
    drawn.forEach(node -> states.put(node, drawing.builder.addState(node.name, node.line)));
    Set<Node> entered = new HashSet<>();
    for (Link link : links) {
      Integer from = states.get(link.from);
      int to = requireNonNull(states.get(link.to));
      if (from == null) {
        entered.add(link.to);
      } else {
        drawing.addEdge(from, link.label, to, link.line);
      }
    }
    boolean classesDecide = drawn.stream().noneMatch(MermaidChart::isOutlinedTwice);
    boolean wordsDecide = classesDecide && drawn.stream().anyMatch(node -> node.isMarkedInWords);
    boolean thicknessVaries = !drawn.stream().allMatch(node -> hasLook(node, THICK_OUTLINE));
    for (Node node : drawn) {
      Marks marks = marksOf(node, classesDecide);
      if (!classesDecide && thicknessVaries) {
        warnOfThickOutline(node, marks);
      }
      warnOfRemarks(node, marks, wordsDecide);
      if (entered.isEmpty() ? marks.isStart() : entered.contains(node)) {
        drawing.builder.markStart(requireNonNull(states.get(node)));
      }
      if (marks.isAccepting()) {
        drawing.builder.markAccepting(requireNonNull(states.get(node)));
      }
    }
    return drawing.finish(
        name, options.start(), "No state leads to [*] or is a (((double circle)))");
  }

  /** Whether it only holds the tail of the start arrow. */
  private boolean isMarker(Node node) {
    boolean isNamedSo =
        tails.contains(node) && !isOutlinedTwice(node) && Drawing.isMarkerName(node.name);
    return !node.isState && (node.name.equals(PSEUDO) || hasLook(node, HIDING) || isNamedSo);
  }

  private boolean hasLook(Node node, Pattern look) {
    return Stream.of(
            node.looks.stream(),
            node.words.stream(),
            node.words.stream().map(name -> cssByClass.getOrDefault(name, "")))
        .flatMap(looks -> looks)
        .anyMatch(looks -> look.matcher(looks).find());
  }

  private void warnOfThickOutline(Node node, Marks taken) {
    if (taken.equals(Marks.NONE) && hasLook(node, THICK_OUTLINE)) {
      warn(
          node.line,
          Unreadable.quote(node.name)
              + " has a thick border, and is read as not accepting. An accepting state is a (((double circle)))");
    }
  }

  /** Beside double circles, a class that has a definition is about looks. */
  private boolean mayBeAMark(String className, boolean classesDecide) {
    return !Marks.isIdle(className) && (classesDecide || !cssByClass.containsKey(className));
  }

  /**
   * @param wordsDecide whether other descriptions are all that says which states accept
   */
  private void warnOfRemarks(Node node, Marks taken, boolean wordsDecide) {
    node.remarks.stream()
        .filter(remark -> wordsDecide || Marks.among(remark).isAccepting())
        .filter(remark -> taken.accepting() == YesNo.UNKNOWN)
        .findFirst()
        .ifPresent(remark -> warn(node.line, Marks.notUnderstood(remark, node.name, taken)));
  }

  private static boolean isOutlinedTwice(Node node) {
    return node.isDrawnAsAccepting
        || node.looks.stream().anyMatch(looks -> DOUBLE_OUTLINE.matcher(looks).find());
  }

  /**
   * @param classesDecide whether nothing else shows which states accept, so that any class may
   */
  private Marks marksOf(Node node, boolean classesDecide) {
    Marks all = isOutlinedTwice(node) ? Marks.ACCEPTING : Marks.NONE;
    String unknown = null;
    for (String word : node.words) {
      String words = DOUBLE_OUTLINE.matcher(word).replaceAll("Accepting");
      Marks said = Marks.inWords(words);
      if (said == null) {
        said = Marks.among(words);
        boolean mayMatter = said.accepting() != YesNo.UNKNOWN || mayBeAMark(word, classesDecide);
        unknown = mayMatter && all.accepting() == YesNo.UNKNOWN ? word : unknown;
      } else if (said.contradicts(all)) {
        warn(
            node.line,
            "The marks of "
                + Unreadable.quote(node.name)
                + " contradict each other, and the first counts");
      }
      all = all.with(said);
    }
    if (unknown != null) {
      warn(node.line, Marks.notUnderstood(unknown, node.name, all));
    }
    return all;
  }
}
