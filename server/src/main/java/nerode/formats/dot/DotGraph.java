package nerode.formats.dot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.automata.Limits;
import nerode.formats.common.Unreadable;
import nerode.grammar.DotLexer;
import nerode.grammar.DotParser;
import nerode.syntax.Quoting;
import nerode.syntax.Vocabulary;
import nerode.syntax.YesNo;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and edges of a DOT graph, with the attributes that Graphviz would give them: defaults
 * belong to their subgraph, and apply to what is first mentioned after them.
 */
final class DotGraph {
  /** The attributes that bear on an automaton. */
  private static final Set<String> KEPT =
      Set.of("label", "xlabel", "shape", "style", "peripheries", "root", "dir", "alphabet", "kind");

  final Map<String, Node> nodes = new LinkedHashMap<>();
  final List<Edge> edges = new ArrayList<>();
  final Map<String, DotText> attributes = new HashMap<>();
  String name = "";
  private final Map<List<Integer>, Edge> strictEdges = new HashMap<>();
  private boolean strict;

  /** Nodes are numbered in the order of their first mention. */
  record Node(int number, DotText id, Map<String, DotText> attributes) {}

  record Edge(Node from, Node to, Map<String, DotText> attributes, int line) {}

  /** A subgraph that is opened again sees the defaults that its parent has by then. */
  private static final class Scope {
    final @Nullable Scope outer;
    final Map<String, DotText> nodeDefaults = new HashMap<>();
    final Map<String, DotText> edgeDefaults = new HashMap<>();
    final Map<Integer, Node> members = new LinkedHashMap<>();
    final Map<String, Scope> subgraphs = new HashMap<>();

    Scope(@Nullable Scope outer) {
      this.outer = outer;
    }

    Map<String, DotText> defaults(boolean ofNodes) {
      Map<String, DotText> all = outer == null ? new HashMap<>() : outer.defaults(ofNodes);
      all.putAll(ofNodes ? nodeDefaults : edgeDefaults);
      return all;
    }
  }

  DotGraph(DotSyntax syntax) throws Unreadable {
    DotParser.OpeningContext opening = syntax.read(DotParser::opening);
    if (opening.kind.getType() == DotLexer.GRAPH) {
      throw new Unreadable(
          opening.kind.getLine() - 1,
          "this is an undirected graph, and an automaton needs digraph");
    }
    strict = opening.STRICT() != null;
    name = opening.id() == null ? "" : DotSyntax.text(opening.id()).shown("");
    Scope scope = new Scope(null);
    while (syntax.next() != DotLexer.RBRACE) {
      add(syntax.read(DotParser::statement), scope);
    }
    syntax.read(DotParser::closing);
    if (syntax.next() != Token.EOF) {
      throw new Unreadable(syntax.line(), "more follows the graph. Keep one graph to a file");
    }
  }

  private void add(DotParser.StatementContext statement, Scope scope) throws Unreadable {
    Map<String, DotText> given = new HashMap<>();
    statement.attributes().forEach(list -> list.assignment().forEach(each -> set(each, given)));
    int kind = statement.defaults == null ? DotLexer.GRAPH : statement.defaults.getType();
    if (statement.assignment() != null) {
      set(statement.assignment(), given);
    }
    if (statement.endpoint().isEmpty()) {
      setDefaults(kind, given, scope);
      return;
    } else if (statement.links.stream().anyMatch(link -> link.getType() == DotLexer.UNDIRECTED)) {
      throw new Unreadable(statement.start.getLine() - 1, "this edge has no direction. Write ->");
    }
    List<List<Node>> chain = new ArrayList<>();
    for (DotParser.EndpointContext endpoint : statement.endpoint()) {
      chain.add(
          endpoint.subgraph() != null
              ? add(endpoint.subgraph(), scope)
              : endpoint.node().stream()
                  .map(node -> node(DotSyntax.text(node.id(0)), scope))
                  .toList());
    }
    if (chain.size() == 1 && statement.endpoint(0).subgraph() == null) {
      chain.get(0).forEach(node -> node.attributes.putAll(given));
    }
    for (int link = 1; link < chain.size(); link++) {
      connect(chain.get(link - 1), chain.get(link), scope, given, statement.start.getLine() - 1);
    }
  }

  private void setDefaults(int kind, Map<String, DotText> given, Scope scope) {
    if (kind == DotLexer.NODE) {
      scope.nodeDefaults.putAll(given);
    } else if (kind == DotLexer.EDGE) {
      scope.edgeDefaults.putAll(given);
    } else if (scope.outer == null) {
      attributes.putAll(given);
    }
  }

  private List<Node> add(DotParser.SubgraphContext subgraph, Scope outer) throws Unreadable {
    Scope scope =
        subgraph.id() == null
            ? new Scope(outer)
            : outer.subgraphs.computeIfAbsent(
                DotSyntax.text(subgraph.id()).text(), key -> new Scope(outer));
    for (DotParser.StatementContext statement : subgraph.statement()) {
      add(statement, scope);
    }
    boolean isLinked =
        !((DotParser.StatementContext) subgraph.getParent().getParent()).links.isEmpty();
    return isLinked ? List.copyOf(scope.members.values()) : List.of();
  }

  private Node node(DotText id, Scope scope) {
    Limits.checkStates(nodes.size() + 1L);
    Node node =
        nodes.computeIfAbsent(
            Quoting.normalized(id.text()), key -> new Node(nodes.size(), id, scope.defaults(true)));
    for (Scope within = scope; within.outer != null; within = within.outer) {
      within.members.put(node.number, node);
    }
    return node;
  }

  /** In a strict graph a second edge between two nodes only changes the first one. */
  private void connect(
      List<Node> tails, List<Node> heads, Scope scope, Map<String, DotText> given, int line) {
    Limits.checkTransitions(edges.size() + (long) tails.size() * heads.size());
    Map<String, DotText> all = scope.defaults(false);
    all.putAll(given);
    Map<String, DotText> shared = Map.copyOf(all);
    for (Node from : tails) {
      for (Node to : heads) {
        Edge edge = new Edge(from, to, strict ? new HashMap<>(all) : shared, line);
        Edge earlier =
            strict ? strictEdges.putIfAbsent(List.of(from.number, to.number), edge) : null;
        if (earlier == null) {
          edges.add(edge);
        } else {
          earlier.attributes.putAll(given);
        }
      }
    }
  }

  private static void set(DotParser.AssignmentContext assignment, Map<String, DotText> values) {
    String key = DotSyntax.text(assignment.key).text();
    if (KEPT.contains(key)
        || (key.length() > 1 && Vocabulary.ACCEPTING.answer(key) != YesNo.UNKNOWN)) {
      values.put(key, DotSyntax.text(assignment.value));
    }
  }
}
