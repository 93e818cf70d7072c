package nerode.formats.dot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import nerode.automata.LimitExceeded;
import nerode.formats.common.Nesting;
import nerode.formats.common.Unreadable;
import nerode.formats.dot.DotLexer.Kind;
import nerode.formats.dot.DotLexer.Token;
import nerode.model.Limits;
import nerode.syntax.Quoting;

/**
 * Parses DOT into nodes and edges, with the attributes that Graphviz would give them: defaults
 * belong to their subgraph, and apply to what is first mentioned after them.
 *
 * <p>JGraphT's importer does not serve here: it rejects a bare ε or q₀, and tells no lines.
 */
final class DotGraph {
  /** The attributes that bear on an automaton. */
  private static final Set<String> KEPT =
      Set.of("label", "xlabel", "shape", "style", "peripheries", "root", "dir", "alphabet", "kind");

  final Map<String, Node> nodes = new LinkedHashMap<>();
  final List<Edge> edges = new ArrayList<>();
  final Map<String, Token> attributes = new HashMap<>();
  String name = "";

  private final DotLexer lexer;
  private final Map<Ends, Edge> strictEdges = new HashMap<>();
  private boolean strict;
  private Token token;

  /** Nodes are numbered in the order of their first mention. */
  record Node(int number, Token id, Map<String, Token> attributes) {}

  record Edge(Node from, Node to, Map<String, Token> attributes, int line) {}

  private record Ends(int from, int to) {}

  private static final class Scope {
    final Map<String, Token> nodeDefaults = new HashMap<>();
    final Map<String, Token> edgeDefaults = new HashMap<>();
    final Set<String> members = new LinkedHashSet<>();
    final Map<String, Scope> subgraphs = new HashMap<>();

    Scope inner() {
      Scope inner = new Scope();
      inner.nodeDefaults.putAll(nodeDefaults);
      inner.edgeDefaults.putAll(edgeDefaults);
      return inner;
    }
  }

  private DotGraph(DotLexer lexer) throws Unreadable {
    this.lexer = lexer;
    token = lexer.next();
  }

  static DotGraph parse(String text, ObjIntConsumer<String> comments) throws Unreadable {
    DotGraph graph = new DotGraph(new DotLexer(text.replaceAll("\r\n?", "\n"), comments));
    graph.readGraph();
    return graph;
  }

  private void readGraph() throws Unreadable {
    strict = tookKeyword("strict");
    if (token.isKeyword("graph")) {
      throw new Unreadable(
          token.line(), "this is an undirected graph, and an automaton needs digraph");
    } else if (!tookKeyword("digraph")) {
      throw expected("digraph");
    }
    name = token.isId() ? DotText.shown(readId(), "") : "";
    readBlock(new Scope(), 0);
    took(";");
    if (token.kind() != Kind.END) {
      throw new Unreadable(token.line(), "more follows the graph. Keep one graph to a file");
    }
  }

  private void readBlock(Scope scope, int depth) throws Unreadable {
    Nesting.check(depth);
    require("{");
    while (!took("}")) {
      if (tookKeyword("node")) {
        scope.nodeDefaults.putAll(readAttributes());
      } else if (tookKeyword("edge")) {
        scope.edgeDefaults.putAll(readAttributes());
      } else if (tookKeyword("graph")) {
        setOnGraph(readAttributes(), depth);
      } else if (!took(";")) {
        readStatement(scope, depth);
      }
    }
  }

  private void readStatement(Scope scope, int depth) throws Unreadable {
    int line = token.line();
    List<Collection<String>> chain = new ArrayList<>();
    boolean isSubgraph = startsSubgraph();
    if (isSubgraph) {
      chain.add(readSubgraph(scope, depth));
    } else {
      Token first = readId();
      if (took("=")) {
        setOnGraph(Map.of(first.text(), readId()), depth);
        return;
      }
      chain.add(readNodes(first, scope));
    }
    while (took("->")) {
      chain.add(startsSubgraph() ? readSubgraph(scope, depth) : readNodes(readId(), scope));
    }
    if (token.is("--")) {
      throw new Unreadable(token.line(), "this edge has no direction. Write ->");
    }
    Map<String, Token> given = readAttributes();
    if (chain.size() == 1 && !isSubgraph) {
      chain.get(0).forEach(id -> node(id).attributes.putAll(given));
    }
    for (int link = 1; link < chain.size(); link++) {
      if (edges.size() + (long) chain.get(link - 1).size() * chain.get(link).size()
          > Limits.TRANSITIONS) {
        throw new LimitExceeded(Limits.TRANSITIONS, "transitions");
      }
      Map<String, Token> all = new HashMap<>(scope.edgeDefaults);
      all.putAll(given);
      Map<String, Token> shared = Map.copyOf(all);
      for (String from : chain.get(link - 1)) {
        for (String to : chain.get(link)) {
          addEdge(
              new Edge(node(from), node(to), strict ? new HashMap<>(all) : shared, line), given);
        }
      }
    }
  }

  /** In a strict graph a second edge between two nodes only changes the first one. */
  private void addEdge(Edge edge, Map<String, Token> given) {
    Edge earlier =
        strict ? strictEdges.putIfAbsent(new Ends(edge.from.number, edge.to.number), edge) : null;
    if (earlier == null) {
      edges.add(edge);
    } else {
      earlier.attributes.putAll(given);
    }
  }

  private boolean startsSubgraph() {
    return token.is("{") || token.isKeyword("subgraph");
  }

  private Collection<String> readSubgraph(Scope outer, int depth) throws Unreadable {
    Scope scope =
        tookKeyword("subgraph") && token.isId()
            ? outer.subgraphs.computeIfAbsent(readId().text(), key -> outer.inner())
            : outer.inner();
    readBlock(scope, depth + 1);
    outer.members.addAll(scope.members);
    return scope.members;
  }

  private Collection<String> readNodes(Token first, Scope scope) throws Unreadable {
    List<String> ids = new ArrayList<>();
    for (Token id = first; ; id = readId()) {
      String key = Quoting.normalized(id.text());
      if (!nodes.containsKey(key)) {
        if (nodes.size() == Limits.STATES) {
          throw new LimitExceeded(Limits.STATES, "states");
        }
        nodes.put(key, new Node(nodes.size(), id, new HashMap<>(scope.nodeDefaults)));
      }
      scope.members.add(key);
      ids.add(key);
      // A port only says where an arrow touches the node.
      while (took(":")) {
        readId();
      }
      if (!took(",")) {
        return ids;
      }
    }
  }

  private Node node(String id) {
    return requireNonNull(nodes.get(id));
  }

  private Map<String, Token> readAttributes() throws Unreadable {
    Map<String, Token> values = new HashMap<>();
    while (took("[")) {
      while (!took("]")) {
        if (!took(",") && !took(";")) {
          String key = readId().text();
          require("=");
          Token value = readId();
          if (KEPT.contains(key)) {
            values.put(key, value);
          }
        }
      }
    }
    return values;
  }

  private void setOnGraph(Map<String, Token> values, int depth) {
    if (depth == 0) {
      attributes.putAll(values);
    }
  }

  private Token readId() throws Unreadable {
    if (!token.isId()) {
      throw expected("a name");
    }
    Token id = token;
    token = lexer.next();
    if (id.kind() != Kind.QUOTED || !token.is("+")) {
      return id;
    }
    StringBuilder joined = new StringBuilder(id.text());
    while (took("+")) {
      if (token.kind() != Kind.QUOTED) {
        throw expected("a quoted string");
      }
      joined.append(token.text());
      token = lexer.next();
    }
    return new Token(Kind.QUOTED, joined.toString(), id.line());
  }

  private boolean took(String punctuation) throws Unreadable {
    return advanceIf(token.is(punctuation));
  }

  private boolean tookKeyword(String keyword) throws Unreadable {
    return advanceIf(token.isKeyword(keyword));
  }

  private boolean advanceIf(boolean matches) throws Unreadable {
    if (matches) {
      token = lexer.next();
    }
    return matches;
  }

  private void require(String punctuation) throws Unreadable {
    if (!took(punctuation)) {
      throw expected(punctuation);
    }
  }

  private Unreadable expected(String wanted) {
    return new Unreadable(
        token.line(),
        token.kind() == Kind.END
            ? "the file ends before the graph does"
            : "DOT needs " + wanted + " here, not " + Unreadable.quote(token.text()));
  }
}
