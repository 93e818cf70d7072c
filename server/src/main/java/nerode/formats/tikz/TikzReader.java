package nerode.formats.tikz;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.formats.common.Drawing;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Imported;
import nerode.formats.common.LabelList;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.model.Point;
import nerode.syntax.Marks;
import nerode.syntax.Quoting;
import nerode.syntax.Vocabulary;
import nerode.text.Markup;
import nerode.text.Tex;
import org.jspecify.annotations.Nullable;

/** Reads a TikZ picture as the automaton that a person would see in it. */
final class TikzReader {
  /** Starts the comment in which Nerode keeps what a picture has no place for. */
  static final String ALPHABET_COMMENT = " Nerode alphabet: ";

  /** Starts the comment that gives a state's name, where its node does not show it exactly. */
  static final String NAME_COMMENT = " Nerode name: ";

  /** The dots of {@code a, …, z}, with the commas around them. */
  private static final Pattern DOTS =
      Pattern.compile("\\s{0,9}+,?\\s{0,9}+(?:…|\\.\\.\\.)\\s*+,?\\s*+");

  /** A node that is only dots: {@code ⋮}. */
  private static final Pattern ELLIPSIS = Pattern.compile("[…⋮⋯.]++|\\\\[vd]dots");

  /** {@code \nodepart{lower}}. */
  private static final Pattern NODE_PART = Pattern.compile("\\\\nodepart\\s*+\\{\\w++}");

  /**
   * {@code ->}, {@code -latex} or {@code arrows=<->}, with the tips as its group; not {@code
   * red-blue}.
   */
  private static final Pattern TIPS =
      Pattern.compile(
          "(?!\\w{3,}+-\\w{3,}+(?<!latex|stealth)$)(?:arrows ?= ?)?([^=\"-]*+-[^=\"]*+)");

  /** What only stacks the rows of a label: {@code \begin{array}{c}}, {@code \substack}. */
  private static final Pattern STACKING =
      Pattern.compile(
          "\\\\(begin|end)\\{(array|tabular|matrix|aligned|gathered)}(\\{[lcr]+})?|\\\\substack");

  /** {@code "a" swap} or {@code edge label=a}, with the label as the first or the second group. */
  private static final Pattern LABEL_OPTION =
      Pattern.compile("(?s)\"(.*)\"[^\"]*+|edge label'? ?=(.*)");

  private final TikzPicture picture;
  private final Drawing drawing;
  private final Map<String, Integer> states = new HashMap<>();

  /** The declared symbols, by the LaTeX that Nerode writes for each. */
  private final Map<String, String> written = new HashMap<>();

  private final Map<Integer, String> namesByLine = new HashMap<>();
  private boolean isOwn;

  private TikzReader(TikzPicture picture, ImportOptions options) {
    this.picture = picture;
    drawing = new Drawing(options, true);
  }

  /** A picture of something else has no states, or none that a labelled arrow touches. */
  static boolean isAutomaton(TikzPicture picture) {
    return picture.nodes.values().stream().anyMatch(TikzMarks::isState)
        || picture.lines.stream()
            .anyMatch(
                line ->
                    !labels(line).isEmpty()
                        && Stream.of(line.from, line.to)
                            .map(picture.nodes::get)
                            .allMatch(node -> node != null && isOutlined(node)));
  }

  static Imported read(
      TikzPicture picture, String name, Map<Integer, String> comments, ImportOptions options)
      throws Unreadable {
    TikzReader reader = new TikzReader(picture, options);
    comments.forEach(reader::readComment);
    reader.readStates();
    Map<String, Point> places = TikzPlaces.of(picture);
    reader.states.forEach(
        (id, state) ->
            Optional.ofNullable(places.get(id))
                .ifPresent(place -> reader.drawing.builder.place(state, place)));
    for (TikzPicture.Line line : picture.lines) {
      reader.readLine(line);
    }
    picture.unknown.forEach(
        (command, line) ->
            reader.drawing.builder.warn(
                new Warning(
                    line,
                    command
                        + " is not understood, and the picture is read as if it were not there")));
    return reader.drawing.finish(name, options.start(), "No node is accepting or double");
  }

  private void readComment(int line, String comment) {
    if (comment.startsWith(ALPHABET_COMMENT)) {
      List<String> alphabet = LabelList.strict(comment.substring(ALPHABET_COMMENT.length()));
      drawing.declare(alphabet);
      isOwn = true;
      alphabet.forEach(symbol -> written.put(new TikzLabels().symbol(symbol), symbol));
    } else if (comment.startsWith(NAME_COMMENT)) {
      namesByLine.put(line, Quoting.typed(comment.substring(NAME_COMMENT.length()).strip()));
    } else if (!comment.startsWith(" In the preamble: ")) {
      drawing.builder.notes.addComment(line, comment);
    }
  }

  private void readStates() throws Unreadable {
    Set<String> onLabelledLines = new HashSet<>();
    picture.lines.stream()
        .filter(line -> !labels(line).isEmpty() && !Vocabulary.START.isNamedBy(label(line)))
        .forEach(line -> onLabelledLines.addAll(Arrays.asList(line.from, line.to)));
    boolean usesTheLibrary =
        picture.nodes.values().stream().anyMatch(node -> node.options().contains("state"));
    for (TikzPicture.Node node : picture.nodes.values()) {
      String name = nameOf(node);
      boolean isHidden =
          node.options().contains("coordinate")
              || (name.isEmpty() && node.options().contains("draw=none"));
      if (!isOwn && ELLIPSIS.matcher(name).matches() && hasALine(node)) {
        throw new Unreadable(node.line(), "the dots stand for states that are not drawn");
      } else if (!isHidden
          && (TikzMarks.isState(node)
              || onLabelledLines.contains(node.id())
              || (!usesTheLibrary && isOutlined(node) && !Drawing.isStartLabel(name)))) {
        addState(node, name.isEmpty() ? node.id().strip() : name);
      }
    }
  }

  private boolean hasALine(TikzPicture.Node node) {
    return picture.lines.stream()
        .anyMatch(line -> node.id().equals(line.to) || node.id().equals(line.from));
  }

  /** The name that a node's LaTeX shows, with a set spelled as in the subset construction. */
  static String nameShownBy(String latex) {
    return Markup.plainLatex(NODE_PART.matcher(latex).replaceAll("|"))
        .replaceAll("\\s+", " ")
        .replace(", ", ",");
  }

  /** A comment that no longer fits its node does not count. */
  private String nameOf(TikzPicture.Node node) {
    String noted = namesByLine.get(node.line());
    TikzLabels tex = new TikzLabels();
    boolean fits =
        noted != null
            && (tex.state(noted).equals(node.text()) || tex.text(noted).equals(node.text()));
    return fits ? requireNonNull(noted) : nameShownBy(node.text());
  }

  private void addState(TikzPicture.Node node, String name) {
    int state = drawing.builder.addState(name, node.line());
    states.put(node.id(), state);
    Marks marks = TikzMarks.of(node, name, drawing.builder::warn);
    if (marks.isStart()) {
      drawing.builder.markStart(state);
    }
    if (marks.isAccepting()) {
      drawing.builder.markAccepting(state);
    }
  }

  private void readLine(TikzPicture.Line line) throws Unreadable {
    String tips =
        line.options.stream()
            .map(TIPS::matcher)
            .filter(Matcher::matches)
            .map(option -> option.group(1))
            .reduce("-", (first, second) -> second);
    boolean isBack = !tips.startsWith("-") && !tips.startsWith("|");
    boolean isForward = !tips.endsWith("-") || !isBack;
    String label = label(line);
    if (isInvisible(line) || (label.isEmpty() && tips.equals("-") && mayBeDecoration(line))) {
      return;
    }
    for (String end : Arrays.asList(line.from, line.to)) {
      if (end != null && !picture.nodes.containsKey(end) && !Drawing.isStartLabel(label)) {
        throw new Unreadable(line.line, "no node is named " + Unreadable.quote(end));
      }
    }
    boolean isLoop = line.options.stream().anyMatch(option -> option.matches("loop( \\w+)?"));
    Integer from = states.get(line.from);
    Integer to = isLoop ? from : states.get(line.to);
    if (isForward) {
      addArrow(from, label, to, line.line);
    }
    if (isBack) {
      addArrow(to, label, from, line.line);
    }
  }

  private boolean mayBeDecoration(TikzPicture.Line line) {
    return line.options.stream().noneMatch(option -> option.startsWith("loop"))
        && states.containsKey(line.from) == states.containsKey(line.to)
        && !isPlainEdge(line);
  }

  private static boolean isInvisible(TikzPicture.Line line) {
    return line.options.contains("draw=none") || line.options.contains("opacity=0");
  }

  private static boolean isPlainEdge(TikzPicture.Line line) {
    return line.options.contains("every edge")
        && line.options.stream()
            .noneMatch(option -> option.endsWith("dashed") || option.endsWith("dotted"));
  }

  private void addArrow(@Nullable Integer from, String label, @Nullable Integer to, int line) {

    if (from != null && to != null) {
      drawing.addEdge(from, label, to, line);
    } else if (to != null && Drawing.isStartLabel(label)) {
      drawing.builder.markStart(to);
    } else if (from != null && (label.isEmpty() || Vocabulary.ACCEPTING.isNamedBy(label))) {
      drawing.builder.markAccepting(from);
      drawing.builder.warn(
          new Warning(
              line,
              "An arrow that leads out of a state to nowhere is read as marking it as accepting"));
    } else if (from != null || to != null) {
      drawing.builder.warn(
          new Warning(
              line,
              "The arrow "
                  + Unreadable.quote(label)
                  + " has a state at only one end, and is left out"));
    }
  }

  /** As a list for {@link LabelList}. */
  private String label(TikzPicture.Line line) {
    StringJoiner rows = new StringJoiner("\n");
    for (String latex : labels(line)) {
      String bare = written.isEmpty() ? latex : latex.strip().replaceAll("^\\$|\\$$", "");
      String list =
          Tex.split(STACKING.matcher(bare).replaceAll(""), ",").stream()
              .map(
                  item ->
                      written.containsKey(item.strip())
                          ? Quoting.quoted(requireNonNull(written.get(item.strip())))
                          : Markup.plainLatex(item))
              .collect(Collectors.joining(", "));
      rows.add(
          (list.length() > 1 && !list.contains("\"…\"") && !list.contains("\"...\"")
                  ? DOTS.matcher(list).replaceAll("..")
                  : list)
              .strip());
    }
    return rows.toString().strip();
  }

  private static List<String> labels(TikzPicture.Line line) {
    Stream<String> quoted =
        line.options.stream()
            .map(LABEL_OPTION::matcher)
            .filter(Matcher::matches)
            .map(option -> Objects.requireNonNullElse(option.group(1), option.group(2)));
    return Stream.concat(quoted, line.labels.stream()).filter(label -> !label.isBlank()).toList();
  }

  private static boolean isOutlined(TikzPicture.Node node) {
    return node.options().contains("circle")
        || node.options().contains("shape=circle")
        || node.options().contains("ellipse");
  }
}
