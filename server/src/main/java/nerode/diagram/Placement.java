package nerode.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nerode.model.Names;
import nerode.model.Places;
import nerode.model.Point;
import nerode.picture.Font;
import nerode.picture.layout.Figure;
import nerode.picture.layout.Layout;
import nerode.picture.layout.Sketch;
import org.jspecify.annotations.Nullable;

/**
 * Where a graph's states and arrows go. Its lists are in the graph's order, lengths are in grid
 * steps, and angles in degrees anticlockwise.
 *
 * @param radius half the height of every state
 */
public record Placement(double radius, List<State> states, List<Edge> edges) {
  /** A longer label is broken into lines. */
  private static final int LONGEST_LINE = 24;

  /** Most requests come from a move of the cursor, and ask for the same again. */
  private static volatile @Nullable Memory last;

  /**
   * @param placed whether the text says where it is
   */
  public record State(double x, double y, double halfWidth, boolean placed, int startFrom) {}

  /**
   * @param degrees a loop's direction; for another arrow its bend to the left
   */
  public record Edge(int degrees, double labelAt, boolean labelOnRight, List<String> lines) {}

  private record Memory(Sketch sketch, Point room, Figure figure) {}

  /**
   * @param room in grid steps
   * @param pinned where to leave states that the text does not place
   */
  static Placement of(DiagramGraph graph, Places written, Places pinned, Point room) {
    Figure figure = figure(graph, written.orElse(pinned), room.times(Layout.STEP));
    Layout layout = figure.layout();
    return new Placement(
        inSteps(layout.radius()),
        IntStream.range(0, graph.states().size())
            .mapToObj(
                state ->
                    new State(
                        layout.place(state).x(),
                        layout.place(state).y(),
                        inSteps(layout.halfWidth(state)),
                        written.of(graph.states().get(state).name()) != null,
                        figure.startSide(state)))
            .toList(),
        IntStream.range(0, graph.edges().size())
            .mapToObj(
                edge ->
                    new Edge(
                        figure.route(edge).degrees(),
                        figure.route(edge).labelAt(),
                        figure.route(edge).isLabelOnRight(),
                        lines(graph.edges().get(edge).label())))
            .toList());
  }

  /**
   * @param room in centimetres
   */
  static Figure figure(DiagramGraph graph, Places places, Point room) {
    List<String> names = new Names(graph.states().stream().map(DiagramGraph.State::name).toList());
    Sketch sketch =
        new Sketch(
            graph.states().stream()
                .map(
                    state ->
                        new Sketch.Node(
                            Font.size(List.of(state.label())),
                            state.start(),
                            places.of(state.name())))
                .toList(),
            graph.edges().stream()
                .map(
                    edge ->
                        new Sketch.Link(
                            names.indexOf(edge.from()),
                            names.indexOf(edge.to()),
                            Font.size(lines(edge.label()))))
                .toList());
    Memory memory = last;
    if (memory == null || !memory.sketch.equals(sketch) || !memory.room.equals(room)) {
      memory = new Memory(sketch, room, new Figure(sketch, room));
      last = memory;
    }
    return memory.figure;
  }

  static List<String> lines(String label) {
    List<String> lines = new ArrayList<>();
    for (String item : label.split("(?<=, )", -1)) {
      boolean fits =
          !lines.isEmpty() && lines.get(lines.size() - 1).length() + item.length() <= LONGEST_LINE;
      lines.add(fits ? lines.remove(lines.size() - 1) + item : item);
    }
    return lines.stream().map(String::stripTrailing).toList();
  }

  private static double inSteps(double centimetres) {
    return Math.round(centimetres / Layout.STEP * 1000) / 1000.0;
  }
}
