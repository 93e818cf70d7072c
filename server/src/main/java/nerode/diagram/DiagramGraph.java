package nerode.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import nerode.formats.common.MealyLabel;
import nerode.model.Arrow;
import nerode.model.Machine;
import nerode.model.OutputStrings;
import nerode.picture.Captions;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The states and edges of a diagram, with all their words.
 *
 * @param notice set if only a part is drawn
 * @param groups a sentence on each class of alike states
 * @param traps the names of the states that can be hidden, whether they are or not
 */
public record DiagramGraph(
    String summary,
    @Nullable String notice,
    List<State> states,
    List<Edge> edges,
    List<String> groups,
    List<String> traps,
    String kind) {
  static final DiagramGraph BLANK =
      new DiagramGraph("", null, List.of(), List.of(), List.of(), List.of(), "dfa");

  private static final int MOST_TRAPS = 100;
  private static final int LONGEST_NAME = 48;
  private static final int LONGEST_EDGE_LABEL = 120;

  /**
   * @param clipped whether it has transitions to states that are not drawn
   * @param group the index of its class among the graph's groups
   * @param output set just in a Moore machine: as a user types it, or empty for none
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
      Home home,
      @Nullable String output,
      @Nullable String outputLabel) {}

  /** A place in the text, in the protocol's terms. */
  public record Home(Mark start, Mark end) {
    static Home of(Span span) {
      return new Home(new Mark(span.line(), span.start()), new Mark(span.line(), span.end()));
    }
  }

  public record Mark(int line, int character) {}

  /**
   * All the transitions from one state to another.
   *
   * @param label as a user types it; the placement has the lines to draw
   */
  public record Edge(String from, String to, String label) {}

  static DiagramGraph of(DiagramSubject subject, ShownStates shown) {
    Machine machine = subject.machine();
    List<State> states = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    Map<Integer, Integer> groupOfClass = new HashMap<>();
    List<String> groups = new ArrayList<>();
    for (int state : shown.drawn().stream().toArray()) {
      Integer group = null;
      String description = describe(subject, state);
      if (subject.isSettled(state) && machine.facts().classSize(state) > 1) {
        if (groupOfClass.putIfAbsent(machine.facts().classId(state), groups.size()) == null) {
          groups.add(describeClass(machine, state));
        }
        group = groupOfClass.getOrDefault(machine.facts().classId(state), 0);
        description += " · " + groups.get(group);
      }
      boolean clipped = addEdges(machine, state, shown, edges);
      String name = machine.states().get(state);
      states.add(
          new State(
              name,
              Captions.ofState(name),
              description,
              machine.isStart(state),
              machine.isAccepting(state),
              subject.isUnreachable(state),
              clipped,
              group,
              Home.of(subject.home(state)),
              outputToType(machine, state),
              Captions.ofOutput(machine, state)));
    }
    return new DiagramGraph(
        summary(subject, shown),
        shown.isWhole() ? null : notice(machine, shown),
        states,
        edges,
        groups,
        machine.names(shown.traps().stream().limit(MOST_TRAPS).toArray()),
        machine.kind().keyword());
  }

  private static String summary(DiagramSubject subject, ShownStates shown) {
    Machine machine = subject.machine();
    StringJoiner parts = new StringJoiner(" · ").add(machine.kind().noun());
    parts.add(Prose.count(machine.states().size(), "state"));
    if (!subject.hasStart() && !machine.states().isEmpty()) {
      parts.add("no start state");
    }
    if (!shown.hidden().isEmpty()) {
      parts.add(Prose.count(shown.hidden().cardinality(), "trap") + " hidden");
    }
    return parts.toString();
  }

  private static String notice(Machine machine, ShownStates shown) {
    return "Too large to draw whole. Showing %s of %s, around %s. Click a state to move there."
        .formatted(
            shown.drawn().cardinality(),
            Prose.count(machine.states().size(), "state"),
            Prose.shorten(machine.show(shown.centre()), LONGEST_NAME));
  }

  /** Returns whether some were left out, since their targets are beyond the part that is drawn. */
  private static boolean addEdges(Machine machine, int state, ShownStates shown, List<Edge> edges) {
    boolean clipped = false;
    for (Arrow arrow : Arrow.from(machine, state)) {
      if (shown.drawn().get(arrow.to())) {
        String label =
            Prose.shorten(MealyLabel.write(arrow.parts(machine), ", "), LONGEST_EDGE_LABEL);
        edges.add(new Edge(machine.states().get(state), machine.states().get(arrow.to()), label));
      } else if (!shown.hidden().get(arrow.to())) {
        clipped = true;
      }
    }
    return clipped;
  }

  private static String describeClass(Machine machine, int state) {
    return machine.show(machine.facts().classOf(state))
        + (machine.isNfa() ? " are bisimilar" : " are equivalent");
  }

  private static String describe(DiagramSubject subject, int state) {
    Machine machine = subject.machine();
    StringJoiner roles = new StringJoiner(" · ").add(machine.show(state));
    if (machine.outputOf(state) != null) {
      roles.add("gives " + OutputStrings.show(machine.outputOf(state)));
    }
    if (machine.isStart(state)) {
      roles.add("start");
    }
    if (machine.isAccepting(state)) {
      roles.add("accepting");
    }
    if (subject.isSettled(state) && machine.facts().isUseless(state)) {
      roles.add("dead");
    }
    if (subject.isUnreachable(state)) {
      roles.add("unreachable");
    }
    return roles.toString();
  }

  private static @Nullable String outputToType(Machine machine, int state) {
    String output = machine.outputOf(state);
    if (output != null) {
      return Quoting.symbol(output);
    }
    return machine.kind() == MachineKind.MOORE ? "" : null;
  }
}
