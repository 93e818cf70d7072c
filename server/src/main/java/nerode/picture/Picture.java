package nerode.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.model.Arrow;
import nerode.model.Machine;
import nerode.model.Places;
import nerode.model.Point;
import nerode.picture.layout.Sketch;
import org.jspecify.annotations.Nullable;

/**
 * What to draw. Every label is plain text, line by line, so any kind of machine can be drawn: an
 * arrow may say {@code a/0}, and a state may have an output under its name.
 */
public record Picture(List<State> states, List<Edge> edges) {
  /**
   * @param place null unless the user has placed it
   */
  public record State(
      List<String> lines, boolean isStart, boolean isAccepting, @Nullable Point place) {}

  /** An arrow between two states, by their indices. */
  public record Edge(int from, int to, List<String> lines) {}

  /** Its states are in the machine's order, and its edges in that of {@link Arrow#all}. */
  public static Picture of(Machine machine, Places places) {
    return of(machine, IntStream.range(0, machine.states().size()).toArray(), places);
  }

  /**
   * Some of its states, and the arrows among them.
   *
   * @param shown in ascending order
   */
  public static Picture of(Machine machine, int[] shown, Places places) {
    List<Edge> edges = new ArrayList<>();
    for (int from = 0; from < shown.length; from++) {
      for (Arrow arrow : Arrow.from(machine, shown[from])) {
        int to = Arrays.binarySearch(shown, arrow.to());
        if (to >= 0) {
          edges.add(new Edge(from, to, Captions.ofArrow(machine, arrow)));
        }
      }
    }
    return new Picture(
        Arrays.stream(shown).mapToObj(state -> state(machine, state, places)).toList(), edges);
  }

  private static State state(Machine machine, int state, Places places) {
    String name = machine.states().get(state);
    return new State(
        Captions.ofState(machine, state),
        machine.isStart(state),
        machine.isAccepting(state),
        places.of(name));
  }

  /** Whether some text shows that it is cut short. */
  public boolean hasCutCaptions() {
    return Stream.concat(states.stream().map(State::lines), edges.stream().map(Edge::lines))
        .flatMap(List::stream)
        .anyMatch(line -> line.contains(Captions.CUT));
  }

  /** What the layout needs of it. */
  public Sketch sketch() {
    return new Sketch(
        states.stream()
            .map(state -> new Sketch.Node(Font.size(state.lines), state.isStart, state.place))
            .toList(),
        edges.stream()
            .map(edge -> new Sketch.Link(edge.from, edge.to, Font.size(edge.lines)))
            .toList(),
        true);
  }
}
