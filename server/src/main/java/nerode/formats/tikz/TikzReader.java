package nerode.formats.tikz;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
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
import nerode.syntax.Quoting;
import nerode.text.Markup;
import nerode.text.Tex;
import org.jspecify.annotations.Nullable;

/** Reads a TikZ picture as the automaton that a person would see in it. */
final class TikzReader {
  /** Starts the comment in which Nerode keeps what a picture has no place for. */
  static final String ALPHABET_COMMENT = " Nerode alphabet: ";

  private static final Pattern STATE =
      Pattern.compile(
          "state( with(out)? output)?|(initial|accepting)( (by \\w+|above|below|left|right|with arrow))?");
  private static final Pattern DOTS = Pattern.compile("\\s*,?\\s*(?:…|\\.\\.\\.)\\s*,?\\s*");

  private final TikzPicture picture;
  private final Drawing drawing;
  private final Map<String, Integer> states = new HashMap<>();

  /** The declared symbols, by the LaTeX that Nerode writes for each. */
  private final Map<String, String> written = new HashMap<>();

  private boolean isOwn;

  private TikzReader(TikzPicture picture, ImportOptions options) {
    this.picture = picture;
    drawing = new Drawing(options, true);
  }

  /** A picture of something else has no states, or none that a labelled arrow touches. */
  static boolean isAutomaton(TikzPicture picture) {
    return picture.nodes.values().stream().anyMatch(node -> has(node, STATE))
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
    return reader.drawing.finish(name, options.start(), "No node is accepting or double");
  }

  private void readComment(int line, String comment) {
    if (comment.startsWith(ALPHABET_COMMENT)) {
      List<String> alphabet = LabelList.strict(comment.substring(ALPHABET_COMMENT.length()));
      drawing.declare(alphabet);
      isOwn = true;
      alphabet.forEach(symbol -> written.put(new TikzLabels().symbol(symbol), symbol));
    } else if (!comment.startsWith(" In the preamble: ")) {
      drawing.builder.notes.addComment(line, comment);
    }
  }

  private void readStates() throws Unreadable {
    Set<String> onLabelledLines = new HashSet<>();
    picture.lines.stream()
        .filter(line -> !labels(line).isEmpty() && !label(line).equalsIgnoreCase("start"))
        .forEach(line -> onLabelledLines.addAll(Arrays.asList(line.from, line.to)));
    boolean usesTheLibrary =
        picture.nodes.values().stream().anyMatch(node -> node.options().contains("state"));
    for (TikzPicture.Node node : picture.nodes.values()) {
      String name =
          Markup.plainLatex(node.text().replaceAll("\\\\nodepart\\s*\\{\\w+}", "|"))
              .replaceAll("\\s+", " ")
              .replace(", ", ",");
      boolean isHidden =
          node.options().contains("coordinate")
              || (name.isEmpty() && node.options().contains("draw=none"));
      if (!isOwn
          && name.matches("[…⋮⋯.]+|\\\\[vd]dots")
          && picture.lines.stream()
              .anyMatch(line -> node.id().equals(line.to) || node.id().equals(line.from))) {
        throw new Unreadable(node.line(), "the dots stand for states that are not drawn");
      } else if (!isHidden
          && (has(node, STATE)
              || onLabelledLines.contains(node.id())
              || (!usesTheLibrary && isOutlined(node) && !name.matches("(?i)start|")))) {
        int state =
            drawing.builder.addState(name.isEmpty() ? node.id().strip() : name, node.line());
        states.put(node.id(), state);
        if (has(node, Pattern.compile("initial( (by \\w+|above|below|left|right))?|start"))) {
          drawing.builder.markStart(state);
        }
        if (has(
            node,
            Pattern.compile(
                "accepting( (by \\w+|above|below|left|right))?|double( distance ?=.*|=.*| circle)?|accept|final"))) {
          drawing.builder.markAccepting(state);
        }
      }
    }
  }

  private void readLine(TikzPicture.Line line) throws Unreadable {
    String tips =
        line.options.stream()
            .filter(
                option ->
                    option.matches("(arrows ?= ?)?[^=\"]*-[^=\"]*")
                        && !option.matches("\\w{3,}-\\w{3,}(?<!latex|stealth)"))
            .reduce((first, second) -> second)
            .orElse("-")
            .replaceFirst("arrows ?= ?", "");
    boolean isBack = !tips.startsWith("-") && !tips.startsWith("|");
    boolean isForward = !tips.endsWith("-") || !isBack;
    String label = label(line);
    if (line.options.contains("draw=none")
        || (label.isEmpty()
            && tips.equals("-")
            && line.options.stream().noneMatch(option -> option.startsWith("loop"))
            && states.containsKey(line.from) == states.containsKey(line.to)
            && !isPlainEdge(line))) {
      return;
    }
    for (String end : Arrays.asList(line.from, line.to)) {
      if (end != null
          && !picture.nodes.containsKey(end)
          && !label.isEmpty()
          && !label.equalsIgnoreCase("start")) {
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

  private static boolean isPlainEdge(TikzPicture.Line line) {
    return line.options.contains("every edge")
        && line.options.stream().noneMatch(option -> option.matches(".*(dashed|dotted)"));
  }

  private void addArrow(@Nullable Integer from, String label, @Nullable Integer to, int line) {
    boolean isMark = label.matches("(?i)|start|initial|begin|accept|final");
    if (from != null && to != null) {
      drawing.addEdge(from, label, to, line);
    } else if (to != null && isMark) {
      drawing.builder.markStart(to);
    } else if (from != null && isMark) {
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
          Tex.split(
                  bare.replaceAll(
                      "\\\\(begin|end)\\{(array|tabular|matrix|aligned|gathered)}(\\{[lcr]+})?|\\\\substack",
                      ""),
                  ",")
              .stream()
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
            .map(
                option ->
                    option.startsWith("\"") && option.lastIndexOf('"') > 0
                        ? option.substring(1, option.lastIndexOf('"'))
                        : option.matches("edge label'? ?=.*") ? option.split("=", 2)[1] : "");
    return Stream.concat(quoted, line.labels.stream()).filter(label -> !label.isBlank()).toList();
  }

  private static boolean isOutlined(TikzPicture.Node node) {
    return node.options().contains("circle")
        || node.options().contains("shape=circle")
        || node.options().contains("ellipse");
  }

  private static boolean has(TikzPicture.Node node, Pattern option) {
    return node.options().stream().anyMatch(each -> option.matcher(each).matches());
  }
}
