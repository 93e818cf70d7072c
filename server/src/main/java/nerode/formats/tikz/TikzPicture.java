package nerode.formats.tikz;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.formats.common.Nesting;
import nerode.formats.common.Unreadable;
import nerode.text.Tex;
import org.jspecify.annotations.Nullable;

/** The named nodes of one TikZ picture, and the lines between them, as its paths draw them. */
final class TikzPicture {
  /** {@code \begin{scope}} or {@code \node}, with its name as the first or the second group. */
  private static final Pattern COMMAND =
      Pattern.compile("\\\\(?:(begin|end)\\s*+\\{scope}|([A-Za-z]++)|.)");

  /**
   * The commands that leave the states and arrows as they are: {@code \small}, {@code
   * \definecolor}.
   */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "begin|end|matrix|centering|documentclass|caption|label|[vh]space|par|noindent|tiny|small|[Ll]arge|LARGE|[Hh]uge|else|fi|set[a-z]++"
              + "|use\\w*|pgf\\w*|\\w*(size|color|font|family)\\w*");

  /** {@code 1, ..., 5} or {@code 0, 2, ..., 8}, without spaces. */
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,4}),(?:(\\d{1,4}),)?\\.\\.\\.,(\\d{1,4})");

  private static final Set<String> PATH_COMMANDS =
      Set.of("path", "draw", "filldraw", "fill", "clip", "shade", "useasboundingbox");
  private static final Set<String> LINE_WORDS = Set.of("edge", "to", "--", "-|", "|-", "..");

  /** The coordinate after one of these is no end of a line. */
  private static final Set<String> SHAPE_WORDS =
      Set.of("controls", "and", "circle", "ellipse", "arc", "rectangle");

  private static final Set<String> PATH_ENDS = Set.of(";", "\\node", "\\path", "\\draw", "\\end");

  /** A word of a path, such as {@code edge}, {@code --} or a command, or one character. */
  private static final Pattern WORD =
      Pattern.compile("[a-z]++|--|-\\||\\|-|\\.\\.|\\\\[A-Za-z]++|\\S");

  /** The head of a loop, as in {@code \x/\y [count=\n] in}: its variables and its options. */
  private static final Pattern LOOP =
      Pattern.compile(
          "\\s*+(\\\\[A-Za-z]++(?:\\s*+/\\s*+\\\\[A-Za-z]++)*+)\\s*+(\\[[^\\]]{0,200}+])?\\s*+in\\s*+(?=\\{)");

  final Map<String, Node> nodes = new LinkedHashMap<>();
  final List<Line> lines = new ArrayList<>();

  /** The commands and circles that were not understood, with the first line of each. */
  final Map<String, Integer> unknown = new LinkedHashMap<>();

  private final Deque<TikzStyles> scopes = new ArrayDeque<>();
  private long added;

  /**
   * @param at the coordinate that it is put at, or empty
   * @param styles those in force where it stands
   */
  record Node(
      String id, String text, List<String> options, String at, int line, TikzStyles styles) {}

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
    scopes.push(styles);
    read(body, openScope(body, 0, lineOf.applyAsInt(0)), lineOf, 0);
  }

  /** The options that hold for the whole picture. */
  List<String> options() {
    return styles().everywhere;
  }

  private TikzStyles styles() {
    return scopes.element();
  }

  private int openScope(String text, int from, int line) throws Unreadable {
    Nesting.check(scopes.size());
    int at = TexSource.afterSpaces(text, from);
    int end = text.startsWith("[", at) ? TexSource.endOfGroup(text, at, line) : at;
    scopes.push(styles().inner());
    List<String> options =
        styles().options(text.substring(Math.min(at + 1, end), Math.max(at, end - 1)));
    options.stream().limit(Math.max(0, 500 - options().size())).forEach(options()::add);
    return end;
  }

  private void read(String text, int from, IntUnaryOperator lineOf, int depth) throws Unreadable {
    Nesting.check(depth);
    Matcher command = COMMAND.matcher(text);
    for (int at = from; at <= text.length() && command.find(at); ) {
      int line = lineOf.applyAsInt(command.start());
      String name =
          command.group(1) != null ? command.group(1) + " scope" : command.group().substring(1);
      at = command.end();
      switch (name) {
        case "begin scope" -> at = openScope(text, at, line);
        case "end scope" -> closeScope();
        case "tikzset", "tikzstyle" -> at = readDefinition(text, command.start(), at);
        case "foreach" -> at = readLoop(text, at, line, depth);
        default -> at = readDrawing(name, text, command, lineOf);
      }
    }
  }

  /** Returns the end of the command. */
  private int readDrawing(String name, String text, Matcher command, IntUnaryOperator lineOf)
      throws Unreadable {
    int line = lineOf.applyAsInt(command.start());
    if (name.equals("node") || name.equals("coordinate")) {
      return new PathReader(text, command.start() + 1, false, lineOf).read();
    } else if (PATH_COMMANDS.contains(name)) {
      return new PathReader(text, command.end(), name.endsWith("draw"), lineOf).read();
    } else if (name.equals("graph")) {
      throw new Unreadable(
          line,
          "TikZ's \\graph is not read. Write the states with \\node and the arrows with \\path");
    }
    noteUnknown(name, line);
    return command.end();
  }

  private void closeScope() {
    if (scopes.size() > 2) {
      scopes.pop();
    }
  }

  private int readDefinition(String text, int start, int nameEnd) throws Unreadable {
    Matcher found = TikzStyles.DEFINITION.matcher(text).region(start, text.length());
    return found.lookingAt() ? styles().read(found, text, options()) : nameEnd;
  }

  private void noteUnknown(String name, int line) {
    if (Character.isLetter(name.charAt(0)) && !HARMLESS.matcher(name).matches()) {
      unknown.putIfAbsent("\\" + name, line);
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
    int semicolon = text.indexOf(';', start);
    int unbracedEnd = semicolon < 0 ? text.length() : semicolon + 1;
    int end = isBraced ? TexSource.endOfGroup(text, start, line) : unbracedEnd;
    String[] names = loop.group(1).replaceAll("\\s", "").split("/", -1);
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
    Matcher range = RANGE.matcher(list.replaceAll("\\s", ""));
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
    private final List<String> pathOptions = new ArrayList<>(options());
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
      while (at < text.length() && word.find(at) && !PATH_ENDS.contains(word.group())) {
        at = "[({".contains(word.group()) ? word.start() : word.end();
        switch (word.group()) {
          case "[" -> addOptions(styles().options(group()));
          case "(" -> arriveAt(group());
          case "{" -> group();
          case "node", "coordinate" -> readNode(word.group().equals("node"));
          default -> readWord(word.group());
        }
      }
      return at;
    }

    private void readWord(String word) throws Unreadable {
      if (LINE_WORDS.contains(word)) {
        startLine(word.equals("edge"));
      } else if (SHAPE_WORDS.contains(word)) {
        noteOutline(word.equals("circle") ? current : null);
        skipCoordinate();
      } else if (word.equals("child") || word.endsWith("foreach")) {
        throw new Unreadable(line(), "a tree or a loop inside a path is not read");
      } else if (word.startsWith("\\") && word.length() > 1) {
        noteUnknown(word.substring(1), line());
      }
    }

    /** A second circle that is drawn by hand may mark a state as accepting. */
    private void noteOutline(@Nullable String around) {
      Node node = nodes.get(around);
      if (node != null && TikzMarks.isState(node)) {
        unknown.putIfAbsent("The circle around " + around, line());
      }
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
        open.options.addAll(edge ? styles().options("every edge") : List.of());
        if (edge || isDrawn) {
          lines.add(open);
        }
        last = open;
      }
      isEdge = edge;
      isMoving = true;
    }

    private void arriveAt(String coordinate) {
      String node = nodeAt(coordinate.strip());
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

    /** The node of {@code (q0)}, {@code (q0.east)} or {@code ()}; null for a plain place. */
    private @Nullable String nodeAt(String coordinate) {
      int dot = nodes.containsKey(coordinate) ? -1 : coordinate.lastIndexOf('.');
      String id = dot < 0 ? coordinate : coordinate.substring(0, dot);
      if (id.isEmpty()) {
        return current;
      }
      return !nodes.containsKey(id) && id.chars().anyMatch(c -> ",:$|".indexOf(c) >= 0) ? null : id;
    }

    private void readNode(boolean hasText) throws Unreadable {
      int line = line();
      List<String> options =
          new ArrayList<>(hasText ? styles().options("every node") : List.of("coordinate"));
      String id = null;
      String place = "";
      for (at = TexSource.afterSpaces(text, at);
          text.startsWith("[", at) || text.startsWith("(", at) || text.startsWith("at", at);
          at = TexSource.afterSpaces(text, at)) {
        if (text.startsWith("[", at)) {
          options.addAll(styles().options(group()));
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
      noteOutline(options.contains("circle") ? place.strip() : null);
      addNode(id != null ? id : nameAmong(options), hasText ? content : null, options, place, line);
    }

    private static @Nullable String nameAmong(List<String> options) {
      return options.stream()
          .filter(option -> option.matches("name ?=.*"))
          .map(option -> option.split("=", 2)[1].strip())
          .findFirst()
          .orElse(null);
    }

    /**
     * @param content null for a coordinate
     */
    private void addNode(
        @Nullable String id,
        @Nullable String content,
        List<String> options,
        String place,
        int line) {
      boolean isLabel =
          content != null && last != null && !options.contains("state") && (isMoving || id == null);
      if (isLabel) {
        requireNonNull(last).labels.add(requireNonNull(content));
      } else if (id != null || options.contains("state")) {
        current = id != null ? id : " " + nodes.size();
        options.addAll(
            0,
            options().stream()
                .filter(
                    option -> option.startsWith("node distance") || option.startsWith("on grid"))
                .toList());
        nodes.put(
            current,
            new Node(
                current, Objects.requireNonNullElse(content, ""), options, place, line, styles()));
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
