package nerode.formats.mermaid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.automata.LimitExceeded;
import nerode.formats.common.Drawing;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Imported;
import nerode.formats.common.LabelList;
import nerode.formats.common.Unreadable;
import nerode.model.Limits;
import nerode.syntax.Quoting;
import nerode.text.Entities;
import nerode.text.Markup;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/** Reads Mermaid's state diagrams and flowcharts, by themselves or in a Markdown fence. */
public final class MermaidReader {
  /** Starts the comment in which Nerode keeps what a chart has no place for. */
  static final String ALPHABET_COMMENT = " Nerode alphabet: ";

  private static final Pattern HEADER =
      Pattern.compile(
          "(stateDiagram(-v2)?|flowchart(\\s+\\w\\w)?|graph\\s+(LR|RL|TB|TD|BT))\\s*(;.*)?$");
  private static final String ID =
      "(\\[\\*]|[\\p{L}\\p{N}\\p{M}_]++(?:[-.'](?![-.>])[\\p{L}\\p{N}_]*+)*+)";
  private static final Pattern NODE =
      Pattern.compile(
          "\\s*+"
              + ID
              + "(?:(\\(\\(\\(|\\(\\(|\\(\\[|\\[\\[|\\[\\(|\\{\\{|[(\\[{>])\\s*+(\"[^\"]*+\"|[^()\\[\\]\"]{0,500}?)\\s*+[)\\]}]{1,3}+|@\\{([^}]*+)})?(?::::([\\w-]++))?\\s*+");
  private static final Pattern LINK =
      Pattern.compile(
          "(<)?(?:(?:--|==|-\\.)(?![-=.>])\\s*+(\"[^\"]*+\"|.{1,500}?)\\s*+)?(-{2,}+>|={2,}+>|-?\\.++->|~{3,}+|-{3,}+)(?:\\s*+\\|(\"[^\"]*+\"|[^|]*+)\\|)?");
  private static final Pattern STATE_ARROW =
      Pattern.compile(
          ID + "(?::::([\\w-]++))?\\s*+-->\\s*+" + ID + "(?::::([\\w-]++))?\\s*+(?::(.*))?");
  private static final Pattern STATE =
      Pattern.compile(
          "state\\s++\"([^\"]*+)\"\\s++as\\s++"
              + ID
              + "|(?:state\\s++)?"
              + ID
              + "(?::::([\\w-]++))?\\s*+(?::(.*))?");
  private static final Pattern IGNORED =
      Pattern.compile(
          "(direction|classDef|linkStyle|click|acc(Title|Descr)|title|hide|subgraph|scale)\\b(?!\\s*(-->|\\(|\\[)).*|end|```.*");
  private static final Pattern ACCEPTING =
      Pattern.compile("(?i).*(accept|final|double|dbl-circ).*");
  private static final String PSEUDO = "[*]";

  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final Drawing drawing;

  private static final class Node {
    final int line;
    String name;
    boolean isAccepting;
    boolean isHidden;
    boolean isState;

    Node(String name, int line) {
      this.name = name;
      this.line = line;
    }
  }

  private record Link(Node from, String label, Node to, int line) {}

  private MermaidReader(ImportOptions options) {
    drawing = new Drawing(options, true);
  }

  public static boolean fits(ForeignFile file) {
    return file.hasLine(HEADER);
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    SourceText text = file.lines();
    List<Imported> diagrams = new ArrayList<>();
    int[] headers =
        IntStream.range(0, text.lineCount())
            .filter(line -> HEADER.matcher(text.line(line).strip()).matches())
            .toArray();
    if (headers.length == 0) {
      throw new Unreadable("it starts with neither stateDiagram nor flowchart");
    }
    for (int index = 0; index < headers.length; index++) {
      MermaidReader reader = new MermaidReader(file.options());
      for (int line = index == 0 ? 0 : headers[index]; line < headers[index]; line++) {
        reader.drawing.builder.notes.add(
            text.line(line).replaceFirst("^\\s*(%%\\{.*|%%|#+|//|```.*|---)", ""));
      }
      reader.readLines(
          text, headers[index], index + 1 < headers.length ? headers[index + 1] : text.lineCount());
      diagrams.add(
          reader.finish(
              headers.length == 1 ? file.name() : String.valueOf(index + 1), file.options()));
    }
    return Imported.ofAll(diagrams);
  }

  private void readLines(SourceText text, int header, int end) throws Unreadable {
    boolean isFlowchart = !text.line(header).contains("stateDiagram");
    boolean isInNote = false;
    for (int line = header; line < end && !text.line(line).strip().startsWith("```"); line++) {
      String[] parts = text.line(line).replace('\u00A0', ' ').split("%%", 2);
      String code = (line == header ? parts[0].replaceFirst("[^;]*;?", "") : parts[0]).strip();
      String comment = parts.length > 1 && !parts[1].startsWith("{") ? parts[1] : "";
      if (comment.startsWith(ALPHABET_COMMENT)) {
        drawing.declare(LabelList.strict(comment.substring(ALPHABET_COMMENT.length())));
      } else {
        drawing.builder.notes.addComment(line, comment);
      }
      if (isInNote || code.matches("note\\s+(left|right) of .*")) {
        drawing.builder.notes.addComment(
            line, code.equals("end note") ? "" : code.replaceFirst("^note\\s+\\w+ of ", ""));
        isInNote = isInNote ? !code.equals("end note") : !code.contains(":");
        continue;
      }
      for (String statement :
          isFlowchart ? statements(code) : List.of(code.replaceFirst("(?<!#\\w{1,8});$", ""))) {
        if (!statement.isBlank() && !readStyle(statement.strip(), line)) {
          if (isFlowchart) {
            readChain(statement, line);
          } else {
            readState(statement, line);
          }
        }
      }
    }
  }

  private static List<String> statements(String code) {
    return Pattern.compile("(?:\"[^\"]*+\"|\\|[^|]*+\\||[#&]\\w++;|[^;])++")
        .matcher(code)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private boolean readStyle(String statement, int line) {
    String[] words = statement.split("\\s+(?!,)(?<!,\\s)", 3);
    if (words.length == 3 && words[0].matches("class|style") && !words[1].contains("-->")) {
      Arrays.stream(words[1].split(",", -1)).forEach(id -> style(node(id.strip(), line), words[2]));
      return true;
    }
    return IGNORED.matcher(statement).matches();
  }

  private static void style(Node node, @Nullable String style) {
    if (style != null) {
      node.isAccepting |= ACCEPTING.matcher(style).matches() && !style.matches("(?i).*(non|not).*");
      node.isHidden |=
          style.matches(
              "(?i).*(hidden|invis|stroke: ?none|stroke-width: ?0|opacity: ?0|sm-circ|shape: ?start).*");
    }
  }

  private void readState(String statement, int line) throws Unreadable {
    Matcher arrow = STATE_ARROW.matcher(statement);
    Matcher state = STATE.matcher(statement);
    if (arrow.matches()) {
      Node from = node(arrow.group(1), line);
      Node to = node(arrow.group(3), line);
      style(from, arrow.group(2));
      style(to, arrow.group(4));
      String label = shown(arrow.group(5));
      from.isState |= !arrow.group(1).equals(PSEUDO);
      if (!arrow.group(3).equals(PSEUDO)) {
        links.add(new Link(from, arrow.group(1).equals(PSEUDO) ? "" : label, to, line));
      } else if (label.isEmpty() || label.matches("(?i)accept\\w*|final|end|ε")) {
        from.isAccepting = true;
      } else {
        // An event that ends the machine leads to a final state of its own.
        Node end = node(" end", line);
        end.name = "end";
        end.isAccepting = true;
        links.add(new Link(from, label, end, line));
      }
    } else if (state.matches()) {
      Node node = node(state.group(2) != null ? state.group(2) : state.group(3), line);
      node.name = state.group(1) != null ? shown(state.group(1)) : node.name;
      style(node, state.group(4));
      drawing.builder.notes.addComment(
          line, state.group(5) == null ? "" : node.name + ": " + shown(state.group(5)));
    } else {
      throw new Unreadable(
          line,
          statement.endsWith("{") || statement.contains("<<")
              ? "a state with states inside it, a choice or a fork has no meaning in a finite automaton"
              : "this is neither a state nor an arrow such as p --> q : a");
    }
  }

  private void readChain(String statement, int line) throws Unreadable {
    Matcher node = NODE.matcher(statement);
    Matcher link = LINK.matcher(statement);
    List<Node> before = List.of();
    MatchResult between = null;
    for (int at = 0; ; at = link.end()) {
      List<Node> group = new ArrayList<>();
      do {
        at += group.isEmpty() ? 0 : 1;
        if (!node.region(at, statement.length()).lookingAt()) {
          throw new Unreadable(line, "this is neither a node nor an arrow such as p -->|a| q");
        }
        group.add(shaped(node, line));
        at = node.end();
      } while (statement.startsWith("&", at));
      if (between != null && !between.group(3).startsWith("~")) {
        connect(before, between, group, line);
      }
      if (at == statement.length()) {
        return;
      }
      if (!link.region(at, statement.length()).lookingAt()) {
        throw new Unreadable(
            line, "Mermaid needs an arrow here, not " + Unreadable.quote(statement.substring(at)));
      }
      between = link.toMatchResult();
      before = group;
    }
  }

  private void connect(List<Node> tails, MatchResult link, List<Node> heads, int line)
      throws Unreadable {
    if (!link.group(3).endsWith(">")) {
      throw new Unreadable(line, "this link has no direction. Write -->");
    }
    if (links.size() + (long) tails.size() * heads.size() > Limits.TRANSITIONS) {
      throw new LimitExceeded(Limits.TRANSITIONS, "transitions");
    }
    String label = shown(link.group(4) != null ? link.group(4) : link.group(2));
    for (Node from : tails) {
      for (Node to : heads) {
        links.add(new Link(from, label, to, line));
        if (link.group(1) != null) {
          links.add(new Link(to, label, from, line));
        }
      }
    }
  }

  private Node shaped(MatchResult written, int line) {
    Node node = node(written.group(1), line);
    if (written.group(2) != null) {
      node.name = shown(written.group(3));
      node.isAccepting |= written.group(2).equals("(((");
    } else if (written.group(4) != null) {
      Matcher label = Pattern.compile("label:\\s*(\"[^\"]*\"|[^,]*)").matcher(written.group(4));
      node.name = label.find() ? shown(label.group(1)) : node.name;
      style(node, label.replaceAll(""));
    }
    style(node, written.group(5));
    return node;
  }

  private Node node(String id, int line) {
    return nodes.computeIfAbsent(id, key -> new Node(key, line));
  }

  private Imported finish(String name, ImportOptions options) throws Unreadable {
    links.forEach(
        link -> {
          link.to.isState = true;
          link.from.isState |= !link.label.isEmpty() && !link.label.equalsIgnoreCase("start");
        });
    Set<Node> tails = links.stream().map(Link::from).collect(Collectors.toSet());
    Map<Node, Integer> states = new HashMap<>();
    for (Node node : nodes.values()) {
      boolean isNamedSo =
          node.name.isBlank()
              || node.name.matches("(?i)_*(start|begin|init(ial)?|entry|[●•.])[_\\d]*");
      if (node.isState
          || node.isAccepting
          || !(node.name.equals(PSEUDO) || node.isHidden || (isNamedSo && tails.contains(node)))) {
        int state = drawing.builder.addState(node.name, node.line);
        states.put(node, state);
        if (node.isAccepting) {
          drawing.builder.markAccepting(state);
        }
      }
    }
    for (Link link : links) {
      Integer from = states.get(link.from);
      int to = requireNonNull(states.get(link.to));
      if (from == null) {
        drawing.builder.markStart(to);
      } else {
        drawing.addEdge(from, link.label, to, link.line);
      }
    }
    return drawing.finish(
        name, options.start(), "No state leads to [*] or is a (((double circle)))");
  }

  /** Mermaid writes an entity with # in place of &amp;. What an entity spells is never markup. */
  private static String shown(@Nullable String written) {
    String text =
        written == null
            ? ""
            : written
                .strip()
                .replaceFirst("^\"`?(.*?)`?\"$", "$1")
                .replaceAll("(?i)<br\\s*/?>|\\\\n", "\n");
    Matcher entity = Pattern.compile("&?#(\\w++);").matcher(text);
    StringBuilder shown = new StringBuilder();
    int at = 0;
    for (; entity.find(); at = entity.end()) {
      shown
          .append(text, at, entity.start())
          .append(
              Entities.decode(
                  (entity.group(1).matches("\\d+|x.+") ? "&#" : "&") + entity.group(1) + ";"));
    }
    return Quoting.normalized(
            at == 0 && text.matches("(?s).*[$<&`*\\\\].*")
                ? Markup.plain(text)
                : shown.append(text, at, text.length()).toString())
        .strip();
  }
}
