package nerode.formats.tikz;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.formats.common.Nesting;
import nerode.formats.common.Unreadable;
import nerode.text.Tex;
import org.jspecify.annotations.Nullable;

/** The named nodes of one TikZ picture, and the lines between them, as its paths draw them. */
final class TikzPicture {
  private static final Pattern COMMAND =
      Pattern.compile(
          "\\\\(node|coordinate|path|draw|filldraw|matrix|foreach|graph)(?![A-Za-z])|\\\\(begin|end)\\s*+\\{scope}");
  private static final Pattern WORD =
      Pattern.compile("[a-z]++|--|-\\||\\|-|\\.\\.|\\\\[A-Za-z]++|\\S");
  private static final Pattern LOOP =
      Pattern.compile(
          "\\s*+(\\\\[A-Za-z]++(?:\\s*+/\\s*+\\\\[A-Za-z]++)*+)\\s*+(\\[[^\\]]{0,200}+])?\\s*+in\\s*+(?=\\{)");

  final Map<String, Node> nodes = new LinkedHashMap<>();
  final List<Line> lines = new ArrayList<>();
  private final TikzStyles styles;
  private final Deque<List<String>> scopes = new ArrayDeque<>();
  private long added;

  /**
   * @param at the coordinate that it is put at, or empty
   */
  record Node(String id, String text, List<String> options, String at, int line) {}

  /** An end is null where it is at no node. */
  static final class Line {
    final @Nullable String from;
    final int line;
    final List<String> options = new ArrayList<>();
    final List<String> labels = new ArrayList<>();
    @Nullable String to;

    Line(@Nullable String from, int line) {
      this.from = from;
      this.line = line;
    }
  }

  /**
   * @param body what follows the picture's opening, its options included
   */
  TikzPicture(String body, IntUnaryOperator lineOf, TikzStyles styles) throws Unreadable {
    this.styles = styles;
    scopes.push(styles.everywhere);
    read(body, openScope(body, 0, lineOf.applyAsInt(0)), lineOf, 0);
  }

  /** The options that hold for the whole picture. */
  List<String> options() {
    return scopes.element();
  }

  private int openScope(String text, int from, int line) throws Unreadable {
    Nesting.check(scopes.size());
    int at = TexSource.afterSpaces(text, from);
    int end = text.startsWith("[", at) ? TexSource.endOfGroup(text, at, line) : at;
    scopes.push(
        Stream.concat(
                scopes.element().stream(),
                styles
                    .options(text.substring(Math.min(at + 1, end), Math.max(at, end - 1)))
                    .stream())
            .limit(500)
            .toList());
    return end;
  }

  private void read(String text, int from, IntUnaryOperator lineOf, int depth) throws Unreadable {
    Nesting.check(depth);
    Matcher command = COMMAND.matcher(text);
    for (int at = from; at <= text.length() && command.find(at); ) {
      int line = lineOf.applyAsInt(command.start());
      String name = Objects.requireNonNullElse(command.group(1), command.group(2));
      at = command.end();
      switch (name) {
        case "begin" -> at = openScope(text, at, line);
        case "end" -> {
          if (scopes.size() > 2) {
            scopes.pop();
          }
        }
        case "foreach" -> at = readLoop(text, at, line, depth);
        case "graph" ->
            throw new Unreadable(
                line,
                "TikZ's \\graph is not read. Write the states with \\node and the arrows with \\path");
        // The nodes in a matrix are commands of their own.
        case "matrix" -> {}
        default ->
            at =
                new PathReader(
                        text,
                        name.matches("node|coordinate") ? command.start() + 1 : at,
                        name.endsWith("draw"),
                        lineOf)
                    .read();
      }
    }
  }

  private int readLoop(String text, int from, int line, int depth) throws Unreadable {
    Matcher loop = LOOP.matcher(text).region(from, text.length());
    if (!loop.lookingAt() || loop.group(2) != null) {
      throw new Unreadable(
          line, "this \\foreach computes its values, and only a list of them is read");
    }
    int listEnd = TexSource.endOfGroup(text, loop.end(), line);
    int start = TexSource.afterSpaces(text, listEnd);
    boolean isBraced = text.startsWith("{", start);
    int end =
        isBraced
            ? TexSource.endOfGroup(text, start, line)
            : text.indexOf(';', start) < 0 ? text.length() : text.indexOf(';', start) + 1;
    String[] names = loop.group(1).split("\\s*/\\s*", -1);
    for (String item : items(text.substring(loop.end() + 1, listEnd - 1), line)) {
      List<String> values = Tex.split(item, "/");
      String body = text.substring(start, end);
      for (int index = 0; index < names.length; index++) {
        String marked = body.replaceAll(Pattern.quote(names[index]) + "(?![A-Za-z])", "\uE000");
        body =
            TexSource.replaced(
                marked, "\uE000", values.get(Math.min(index, values.size() - 1)).strip());
      }
      added += body.length() + 1;
      if (added > TexSource.MOST_ADDED) {
        throw TexSource.tooLong();
      }
      read(body, 0, at -> line, depth + 1);
    }
    return end;
  }

  private static List<String> items(String list, int line) throws Unreadable {
    Matcher range =
        Pattern.compile(
                "\\s*(\\d{1,4})\\s*,(?:\\s*(\\d{1,4})\\s*,)?\\s*\\.\\.\\.\\s*,\\s*(\\d{1,4})\\s*")
            .matcher(list);
    if (range.matches()) {
      int first = Integer.parseInt(range.group(1));
      int step = range.group(2) == null ? 1 : Math.max(1, Integer.parseInt(range.group(2)) - first);
      int last = Integer.parseInt(range.group(3));
      if (first <= last) {
        return IntStream.rangeClosed(0, (last - first) / step)
            .mapToObj(index -> String.valueOf(first + index * step))
            .toList();
      }
    }
    if (list.contains("...")) {
      throw new Unreadable(line, "this \\foreach has a range that is not read. List its values");
    }
    return Tex.split(list, ",").stream().filter(item -> !item.isBlank()).toList();
  }

  /** Reads one path, up to its semicolon. */
  private final class PathReader {
    private final String text;
    private final IntUnaryOperator lineOf;
    private final List<String> pathOptions = new ArrayList<>(scopes.element());
    private boolean isDrawn;
    private int at;

    /** The node where the pen is. */
    private @Nullable String current;

    /** The line that has no end yet, and the one that a stray label belongs to. */
    private @Nullable Line open;

    private @Nullable Line last;
    private boolean isEdge;
    private boolean isMoving;

    PathReader(String text, int from, boolean isDrawn, IntUnaryOperator lineOf) {
      this.text = text;
      this.isDrawn = isDrawn;
      this.lineOf = lineOf;
      at = from;
    }

    int read() throws Unreadable {
      Matcher word = WORD.matcher(text);
      while (at < text.length()
          && word.find(at)
          && !word.group().equals(";")
          && !word.group().matches("\\\\(node|path|draw|end)")) {
        at = "[({".contains(word.group()) ? word.start() : word.end();
        switch (word.group()) {
          case "[" -> addOptions(styles.options(group()));
          case "(" -> arriveAt(group());
          case "{" -> group();
          case "node", "coordinate" -> readNode(word.group().equals("node"));
          case "edge", "to", "--", "-|", "|-", ".." -> startLine(word.group().equals("edge"));
          case "controls", "and", "circle", "ellipse", "arc", "rectangle" -> skipCoordinate();
          case "child", "foreach", "\\foreach" ->
              throw new Unreadable(line(), "a tree or a loop inside a path is not read");
          default -> {}
        }
      }
      return at;
    }

    private void addOptions(List<String> options) {
      isDrawn |= options.contains("draw");
      List<String> all = open != null && isMoving ? open.options : pathOptions;
      options.stream().limit(Math.max(0, 1_000 - all.size())).forEach(all::add);
    }

    private void startLine(boolean edge) {
      if (open == null || edge) {
        open = new Line(current, line());
        open.options.addAll(pathOptions);
        open.options.addAll(edge ? styles.options("every edge") : List.of());
        if (edge || isDrawn) {
          lines.add(open);
        }
        last = open;
      }
      isEdge = edge;
      isMoving = true;
    }

    private void arriveAt(String coordinate) {
      String id = coordinate.strip();
      id =
          nodes.containsKey(id) || id.lastIndexOf('.') < 0
              ? id
              : id.substring(0, id.lastIndexOf('.'));
      String node =
          id.isEmpty()
              ? current
              : id.matches("(?s).*[,:$|].*") && !nodes.containsKey(id) ? null : id;
      Node known = nodes.get(node);
      boolean isWaypoint = node == null || (known != null && known.options.contains("coordinate"));
      if (open == null || !isMoving) {
        current = node;
        open = null;
      } else {
        open.to = node;
        current = isEdge ? current : node;
        open = isWaypoint && !isEdge ? open : null;
      }
      isMoving = false;
    }

    private void readNode(boolean hasText) throws Unreadable {
      int line = line();
      List<String> options =
          new ArrayList<>(hasText ? styles.options("every node") : List.of("coordinate"));
      String id = null;
      String place = "";
      for (at = TexSource.afterSpaces(text, at);
          text.startsWith("[", at) || text.startsWith("(", at) || text.startsWith("at", at);
          at = TexSource.afterSpaces(text, at)) {
        if (text.startsWith("[", at)) {
          options.addAll(styles.options(group()));
        } else if (text.startsWith("at", at)) {
          at += 2;
          place = skipCoordinate();
        } else if (id == null) {
          id = group().strip();
        } else {
          break;
        }
      }
      String content = hasText && text.startsWith("{", at) ? group() : "";
      id =
          id != null
              ? id
              : options.stream()
                  .filter(option -> option.matches("name ?=.*"))
                  .map(option -> option.split("=", 2)[1].strip())
                  .findFirst()
                  .orElse(null);
      boolean isLabel =
          hasText && last != null && !options.contains("state") && (isMoving || id == null);
      if (isLabel) {
        requireNonNull(last).labels.add(content);
      } else if (id != null || options.contains("state")) {
        current = id != null ? id : " " + nodes.size();
        options.addAll(
            0,
            scopes.element().stream()
                .filter(option -> option.matches("(node distance|on grid).*"))
                .toList());
        nodes.put(current, new Node(current, content, options, place, line));
      }
    }

    private String skipCoordinate() throws Unreadable {
      at = TexSource.afterSpaces(text, at);
      while (text.startsWith("+", at)) {
        at++;
      }
      return text.startsWith("(", at) ? group() : "";
    }

    private String group() throws Unreadable {
      int start = at;
      at = TexSource.endOfGroup(text, start, line());
      return text.substring(start + 1, at - 1);
    }

    private int line() {
      return lineOf.applyAsInt(at);
    }
  }
}
