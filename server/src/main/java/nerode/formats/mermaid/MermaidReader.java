package nerode.formats.mermaid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import nerode.formats.common.Drawing;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Imported;
import nerode.formats.common.LabelList;
import nerode.formats.common.Notes;
import nerode.formats.common.Unreadable;
import nerode.formats.mermaid.MermaidChart.Node;
import nerode.syntax.Marks;
import nerode.syntax.Signs;
import nerode.syntax.YesNo;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/** Reads Mermaid's state diagrams and flowcharts, by themselves or in a Markdown fence. */
public final class MermaidReader {
  /** Starts the comment in which Nerode keeps what a chart has no place for. */
  static final String ALPHABET_COMMENT = " Nerode alphabet: ";

  /** {@code stateDiagram-v2} or {@code graph LR;}. */
  private static final Pattern HEADER =
      Pattern.compile(
          "(stateDiagram(-v2)?|flowchart(-elk)?(\\s+\\w\\w)?|graph\\s+(LR|RL|TB|TD|BT))\\s*(;.*)?$");

  /** The sign that opens a line above the diagram: {@code %%}, {@code #} or a fence. */
  private static final Pattern PREAMBLE_SIGN =
      Pattern.compile("^\\s*+(%%\\{.*|%%|#+|//|```.*|---)");

  /** {@code [*]}, {@code q0} or {@code q0'}, as one group. */
  private static final String ID =
      "(\\[\\*]|[\\p{L}\\p{N}\\p{M}_]++(?:[-.'](?![-.>])[\\p{L}\\p{N}_]*+)*+)";

  /** {@code :::final} or nothing, as one group. */
  private static final String CLASS = "(?::::(\\w++(?:-\\w++)*+))?";

  /**
   * {@code q0((name)):::class} or {@code q0@{shape: circle}}: id, opening, text, properties, class.
   */
  private static final Pattern NODE =
      Pattern.compile(
          "\\s*+"
              + ID
              + "(?:\\s?(\\(\\(\\(|\\(\\(|\\(\\[|\\[\\[|\\[\\(|\\{\\{|[(\\[{>])\\s*+(\"[^\"]*+\"|[^()\\[\\]\"]{0,500}?)\\s*+[)\\]}]{1,3}+|@\\{([^}]*+)})?"
              + CLASS
              + "\\s*+");

  /** {@code -->|a|}, {@code -- a -->} or {@code e1@-->}. */
  private static final Pattern LINK =
      Pattern.compile(
          "(?:(?<id>\\w++)@)?(?<back><)?(?:(?:--|==|-\\.)(?![-=.>])\\s*+(?<inside>\"[^\"]*+\"|.{1,500}?)\\s*+)?"
              + "(?<line>-{2,}+>|={2,}+>|-?\\.++->|~{3,}+|-{2,}+[xo](?=[\\s|])|-{3,}+)(?:\\s*+\\|(?<after>\"[^\"]*+\"|[^|]*+)\\|)?");

  /** The {@code label: "q0"} among a node's properties. */
  private static final Pattern LABEL_PROPERTY = Pattern.compile("label:\\s*+(\"[^\"]*+\"|[^,]*+)");

  /** {@code p --> q : a}: source, class, target, class, label. */
  private static final Pattern STATE_ARROW =
      Pattern.compile(ID + CLASS + "\\s*+-->\\s*+" + ID + CLASS + "\\s*+(?::(.*))?");

  /** {@code state "name" as q0} or {@code q0:::final : words}: name, id; or id, class, words. */
  private static final Pattern STATE =
      Pattern.compile(
          "state\\s++\"([^\"]*+)\"\\s++as\\s++"
              + ID
              + "|(?:state\\s++)?"
              + ID
              + CLASS
              + "\\s*+(?::(.*))?");

  /** {@code class p, q final} or {@code classDef final fill:#fff}: keyword, names, rest. */
  private static final Pattern STYLING =
      Pattern.compile(
          "(classDef|class|style)\\s++([^\\s,>]++(?:\\s*+,\\s*+[^\\s,>]++)*+)\\s++(?![-=]{2})(.+)");

  /** {@code subgraph id}, with the id as its group. */
  private static final Pattern SUBGRAPH = Pattern.compile("subgraph\\s++(\\w++).*");

  /** What only bears on the drawing: {@code direction LR}, {@code accTitle: …}. */
  private static final Pattern IGNORED =
      Pattern.compile(
          "(direction|classDef|linkStyle|click|acc(Title|Descr)|title|hide|subgraph|scale)\\b(?!\\s*+(--|==|\\(|\\[)).*|end|```.*");

  /** {@code note left of q0} or {@code accDescr} with a brace, and the text on the same line. */
  private static final Pattern TEXT_BLOCK =
      Pattern.compile("(?:note\\s++(?:left|right) of |note\\s++(?=\")|accDescr\\s*+\\{)(.*)");

  /** A flowchart's statement, up to a semicolon that is outside quotes, bars and entities. */
  private static final Pattern STATEMENT =
      Pattern.compile("(?:\"[^\"]*+\"|\\|[^|]*+\\||[#&]\\w++;|[^;])++");

  /** The semicolon that ends a line, and no entity. */
  private static final Pattern CLOSING_SEMICOLON =
      Pattern.compile("(?<!#\\w{1,8})(?<!&\\w{2,10});$");

  private final MermaidChart chart;
  private final Notes notes;
  private final Set<String> edgeIds = new HashSet<>();
  private final Map<String, Integer> subgraphLines = new LinkedHashMap<>();

  /** What ends the note or description that is open, or null. */
  private @Nullable String textEnd;

  /** The id of the state that the last note stands beside, or empty. */
  private String noted = "";

  private MermaidReader(ImportOptions options) {
    chart = new MermaidChart(options);
    notes = chart.drawing.builder.notes;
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
        reader.notes.add(PREAMBLE_SIGN.matcher(text.line(line)).replaceFirst(""));
      }
      reader.readLines(
          text, headers[index], index + 1 < headers.length ? headers[index + 1] : text.lineCount());
      diagrams.add(
          reader.chart.finish(
              headers.length == 1 ? file.name() : String.valueOf(index + 1), file.options()));
    }
    return Imported.ofAll(diagrams);
  }

  private void readLines(SourceText text, int header, int end) throws Unreadable {
    boolean isFlowchart = !text.line(header).contains("stateDiagram");
    for (int line = header; line < end && !text.line(line).strip().startsWith("```"); line++) {
      String source = text.line(line).replace('\u00A0', ' ');
      String code =
          withoutComment(line == header ? source.replaceFirst("[^;]*;?", "") : source, line);
      if (!readText(code, line)) {
        readStatements(code, line, isFlowchart);
      }
    }
    if (textEnd != null) {
      throw new Unreadable(end - 1, "a note or a description is never closed with " + textEnd);
    }
    edgeIds.forEach(chart::remove);
    for (Map.Entry<String, Integer> subgraph : subgraphLines.entrySet()) {
      if (chart.isLinked(subgraph.getKey())) {
        chart.warn(
            subgraph.getValue(),
            "An arrow touches this subgraph, which is read as a state of its own");
      } else {
        chart.remove(subgraph.getKey());
      }
    }
  }

  private String withoutComment(String source, int line) {
    String[] parts = source.split("%%", 2);
    String comment = parts.length > 1 && !parts[1].startsWith("{") ? parts[1] : "";
    if (comment.startsWith(ALPHABET_COMMENT)) {
      chart.drawing.declare(LabelList.strict(comment.substring(ALPHABET_COMMENT.length())));
    } else {
      notes.addComment(line, comment);
    }
    return parts[0].strip();
  }

  /** Returns whether the line is part of a note or a description, which becomes a comment. */
  private boolean readText(String code, int line) {
    Matcher opening = TEXT_BLOCK.matcher(code);
    String text = code;
    if (textEnd == null && !opening.matches()) {
      return false;
    } else if (textEnd == null) {
      text = opening.group(1);
      boolean isNote = code.startsWith("note");
      noted = isNote ? text.split(":", 2)[0].strip() : "";
      String closing = isNote ? "end note" : "}";
      textEnd = isNote && (text.contains(":") || text.startsWith("\"")) ? null : closing;
    }
    if (textEnd != null && text.endsWith(textEnd)) {
      text = text.substring(0, text.length() - textEnd.length());
      textEnd = null;
    }
    chart.addNote(noted, text.substring(text.indexOf(':') + 1).strip());
    notes.addComment(line, text);
    return true;
  }

  private void readStatements(String code, int line, boolean isFlowchart) throws Unreadable {
    List<String> statements =
        isFlowchart
            ? STATEMENT.matcher(code).results().map(MatchResult::group).toList()
            : List.of(CLOSING_SEMICOLON.matcher(code).replaceFirst(""));
    for (String statement : statements) {
      if (statement.isBlank() || readStyle(statement.strip(), line)) {
        continue;
      }
      if (isFlowchart) {
        readChain(statement, line);
      } else {
        readState(statement, line);
      }
    }
  }

  /** Returns whether the statement is about looks. */
  private boolean readStyle(String statement, int line) {
    Matcher styling = STYLING.matcher(statement);
    Matcher subgraph = SUBGRAPH.matcher(statement);
    if (subgraph.matches()) {

      subgraphLines.put(subgraph.group(1), line);
    } else if (styling.matches()) {
      for (String id : styling.group(2).split(",", -1)) {
        switch (styling.group(1)) {
          case "classDef" -> chart.cssByClass.put(id.strip(), styling.group(3));
          case "class" -> chart.node(id.strip(), line).addClass(styling.group(3));
          default -> chart.node(id.strip(), line).looks.add(styling.group(3));
        }
      }
      return true;
    }
    return IGNORED.matcher(statement).matches();
  }

  private void readState(String statement, int line) throws Unreadable {
    Matcher arrow = STATE_ARROW.matcher(statement);
    Matcher state = STATE.matcher(statement);
    if (arrow.matches()) {
      Node from = chart.node(arrow.group(1), line);
      Node to = chart.node(arrow.group(3), line);
      from.addClass(arrow.group(2));
      to.addClass(arrow.group(4));
      readArrow(from, MermaidText.shown(arrow.group(5)), to, line);
    } else if (!state.matches()) {
      throw new Unreadable(
          line,
          statement.endsWith("{") || statement.contains("<<")
              ? "a state with states inside it, a choice or a fork has no meaning in a finite automaton"
              : "this is neither a state nor an arrow such as p --> q : a");
    } else if (state.group(1) != null) {
      chart.node(state.group(2), line).name = MermaidText.shown(state.group(1));
    } else {
      Node node = chart.node(state.group(3), line);
      String description = MermaidText.shown(state.group(5));
      node.addClass(state.group(4));
      node.describe(description);
      notes.addComment(line, description.isEmpty() ? "" : node.name + ": " + description);
    }
  }

  private void readArrow(Node from, String label, Node to, int line) {
    Node pseudo = chart.node(MermaidChart.PSEUDO, line);
    if (to.equals(pseudo)) {
      readExit(from, label, line);
    } else if (from.equals(pseudo)) {
      chart.link(from, "", to, line);
      if (!Drawing.isStartLabel(label) && !Signs.looksLikeEpsilon(label)) {
        chart.warn(
            line, "The label " + Unreadable.quote(label) + " on the start arrow is left out");
      }
    } else {
      from.isState = true;
      chart.link(from, label, to, line);
    }
  }

  /** An arrow to [*] is a mark. With an event on it, it leads to a final state of its own. */
  private void readExit(Node from, String label, int line) {
    Marks said =
        label.isEmpty() || Signs.looksLikeEpsilon(label) ? Marks.ACCEPTING : Marks.inWords(label);
    from.isState |= !from.name.equals(MermaidChart.PSEUDO);
    if (said != null && said.accepting() != YesNo.UNKNOWN) {
      from.isDrawnAsAccepting |= said.isAccepting();
      return;
    }
    Node end = chart.node(" end", line);
    end.name = "end";
    end.isDrawnAsAccepting = true;
    chart.link(from, label, end, line);
    chart.warn(
        line,
        "The label "
            + Unreadable.quote(label)
            + " on an arrow to [*] is read as a symbol, which leads to an accepting state named end");
  }

  private void readChain(String statement, int line) throws Unreadable {
    Matcher node = NODE.matcher(statement);
    Matcher link = LINK.matcher(statement);
    List<Node> tails = readNodes(statement, node, 0, line);
    while (node.end() < statement.length()) {
      if (!link.region(node.end(), statement.length()).lookingAt()) {
        throw new Unreadable(
            line,
            "Mermaid needs an arrow here, not "
                + Unreadable.quote(statement.substring(node.end())));
      }
      List<Node> heads = readNodes(statement, node, link.end(), line);
      Optional.ofNullable(link.group("id")).ifPresent(edgeIds::add);
      if (!link.group("line").startsWith("~")) {
        connect(tails, link, heads, line);
      }
      tails = heads;
    }
  }

  /** One node, or several joined by &amp;. The matcher is left on the last. */
  private List<Node> readNodes(String statement, Matcher node, int from, int line)
      throws Unreadable {
    List<Node> group = new ArrayList<>();
    for (int at = from; group.isEmpty() || statement.startsWith("&", at - 1); at = node.end() + 1) {
      if (!node.region(at, statement.length()).lookingAt()) {
        throw new Unreadable(line, "this is neither a node nor an arrow such as p -->|a| q");
      }
      group.add(shaped(node, line));
    }
    return group;
  }

  private void connect(List<Node> tails, Matcher link, List<Node> heads, int line)
      throws Unreadable {
    if (!link.group("line").endsWith(">")) {
      throw new Unreadable(line, "this link has no arrowhead. Write -->");
    } else if ((long) tails.size() * heads.size() > Limits.TRANSITIONS) {
      throw new LimitExceeded(Limits.TRANSITIONS, "transitions");
    }
    String label = MermaidText.shown(link.group(link.group("after") != null ? "after" : "inside"));
    for (Node from : tails) {
      for (Node to : heads) {
        chart.link(from, label, to, line);
        if (link.group("back") != null) {
          chart.link(to, label, from, line);
        }
      }
    }
  }

  private Node shaped(MatchResult written, int line) {
    Node node = chart.node(written.group(1), line);
    if (written.group(2) != null) {
      node.name = MermaidText.shown(written.group(3));
      node.isDrawnAsAccepting |= written.group(2).equals("(((");
    } else if (written.group(4) != null) {
      Matcher label = LABEL_PROPERTY.matcher(written.group(4));
      node.name = label.find() ? MermaidText.shown(label.group(1)) : node.name;
      node.looks.add(label.replaceAll(""));
    }
    node.addClass(written.group(5));
    return node;
  }
}
