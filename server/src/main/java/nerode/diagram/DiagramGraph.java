package nerode.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import nerode.automata.Nfa;
import nerode.model.Arrow;
import nerode.model.Machine;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The states and edges of a diagram, with all their words. Placing them is the editor's job.
 *
 * @param notice set if only a part is drawn
 * @param groups a sentence on each class of alike states
 */
public record DiagramGraph(
    String summary,
    @Nullable String notice,
    List<State> states,
    List<Edge> edges,
    List<String> groups) {
  private static final int LONGEST_NAME = 48;
  private static final int LONGEST_EDGE_LABEL = 120;

  /**
   * @param clipped whether it has transitions to states that are not drawn
   * @param group the index of its class among the graph's groups
   */
  public record State(
      String name,
      String label,
      String description,
      boolean start,
      boolean accepting,
      boolean unreachable,
      boolean clipped,
      @Nullable Integer group,
      Home home) {}

  /** A place in the text, in the protocol's terms. */
  public record Home(Mark start, Mark end) {
    static Home of(Span span) {
      return new Home(new Mark(span.line(), span.start()), new Mark(span.line(), span.end()));
    }
  }

  public record Mark(int line, int character) {}

  /** All the transitions from one state to another. */
  public record Edge(String from, String to, String label) {}

  /** Of a large automaton, just the states near {@code centre}. */
  static DiagramGraph of(DiagramSubject subject, int centre) {
    Machine machine = subject.machine();
    BitSet drawn =
        machine.states().isEmpty()
            ? new BitSet()
            : Neighbourhood.of(machine.sampled().transitions(), centre);
    List<State> states = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    Map<Integer, Integer> groupNumbers = new LinkedHashMap<>();
    List<String> groups = new ArrayList<>();
    for (int state : drawn.stream().toArray()) {
      boolean isAlike = subject.isSettled(state) && machine.facts().classSize(state) > 1;
      Integer group = isAlike ? groupNumbers.get(machine.facts().classId(state)) : null;
      if (isAlike && group == null) {
        group = groups.size();
        groupNumbers.put(machine.facts().classId(state), group);
        groups.add(
            machine.show(machine.facts().classOf(state))
                + (machine.isNfa() ? " are bisimilar" : " are equivalent"));
      }
      boolean clipped = addEdges(machine, state, drawn, edges);
      Nfa graph = machine.sampled();
      String name = machine.states().get(state);
      states.add(
          new State(
              name,
              label(name),
              describe(subject, state) + (group == null ? "" : " · " + groups.get(group)),
              graph.isStart(state),
              graph.isAccepting(state),
              subject.hasStart() && !machine.facts().isReachable(state),
              clipped,
              group,
              Home.of(subject.home(state))));
    }
    String size = Prose.count(machine.states().size(), "state");
    String notice =
        states.size() == machine.states().size()
            ? null
            : "Too large to draw whole. Showing %s of %s, around %s. Click a state to move there."
                .formatted(states.size(), size, Prose.shorten(machine.show(centre), LONGEST_NAME));
    return new DiagramGraph(
        (machine.isNfa() ? "NFA · " : "DFA · ")
            + size
            + (subject.hasStart() || states.isEmpty() ? "" : " · no start state"),
        notice,
        states,
        edges,
        groups);
  }

  /** Returns whether some were left out, since their targets are not drawn. */
  private static boolean addEdges(Machine machine, int state, BitSet drawn, List<Edge> edges) {
    boolean clipped = false;
    for (Arrow arrow : Arrow.from(machine, state)) {
      if (drawn.get(arrow.to())) {
        String label = Prose.shorten(Quoting.symbols(arrow.symbols()), LONGEST_EDGE_LABEL);
        edges.add(new Edge(machine.states().get(state), machine.states().get(arrow.to()), label));
      } else {
        clipped = true;
      }
    }
    return clipped;
  }

  /** The name itself, since the circle sets it apart; in quotes only where some of it is unseen. */
  private static String label(String name) {
    boolean isVisible =
        !name.isEmpty()
            && name.strip().equals(name)
            && name.codePoints().allMatch(c -> Quoting.visible(c).equals(Character.toString(c)));
    return Prose.shorten(isVisible ? name : Quoting.quoted(name), LONGEST_NAME);
  }

  private static String describe(DiagramSubject subject, int state) {
    Machine machine = subject.machine();
    StringJoiner roles = new StringJoiner(" · ").add(machine.show(state));
    if (machine.sampled().isStart(state)) {
      roles.add("start");
    }
    if (machine.sampled().isAccepting(state)) {
      roles.add("accepting");
    }
    if (subject.isSettled(state) && machine.facts().isDead(state)) {
      roles.add("dead");
    }
    if (subject.hasStart() && !machine.facts().isReachable(state)) {
      roles.add("unreachable");
    }
    return roles.toString();
  }
}
