package nerode.diagram;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.model.Point;
import nerode.picture.Picture;
import nerode.picture.layout.Figure;
import nerode.picture.layout.Layout;

/**
 * Where a graph's states and arrows go. Its lists are in the graph's order, lengths are in grid
 * steps with y down, and angles in degrees anticlockwise.
 *
 * @param radius half the height of every state
 * @param box round all that is drawn
 */
public record Placement(double radius, List<State> states, List<Edge> edges, Box box) {
  /**
   * @param placed whether the text says where it is
   */
  public record State(double x, double y, double halfWidth, boolean placed, int startFrom) {}

  /**
   * @param degrees a loop's direction; for another arrow its bend to the left
   * @param curve the four points of a cubic Bézier curve
   * @param label the centre of the label
   */
  public record Edge(
      int degrees,
      double labelAt,
      boolean labelOnRight,
      List<String> lines,
      List<Point> curve,
      Point label) {}

  public record Box(double x, double y, double width, double height) {}

  /**
   * @param isWritten whether the text gives a state's place
   * @param room in grid steps
   */
  static Placement of(Picture picture, IntPredicate isWritten, Point room) {
    Figure figure = Figure.of(picture.sketch(), room.times(Layout.STEP));
    Point corner = inSteps(figure.topLeft());
    Point size = inSteps(figure.bottomRight().minus(figure.topLeft()));
    return new Placement(
        inSteps(figure.radius()),
        IntStream.range(0, picture.states().size())
            .mapToObj(state -> state(figure, state, isWritten.test(state)))
            .toList(),
        IntStream.range(0, picture.edges().size())
            .mapToObj(edge -> edge(figure.route(edge), picture.edges().get(edge).lines()))
            .toList(),
        new Box(corner.x(), corner.y(), size.x(), size.y()));
  }

  private static State state(Figure figure, int state, boolean isWritten) {
    Point place = figure.layout().place(state);
    return new State(
        place.x(), place.y(), inSteps(figure.halfWidth(state)), isWritten, figure.startSide(state));
  }

  private static Edge edge(Figure.Route route, List<String> lines) {
    return new Edge(
        route.degrees(),
        route.labelAt(),
        route.isLabelOnRight(),
        lines,
        route.curve().stream().map(Placement::inSteps).toList(),
        inSteps(route.label()));
  }

  private static Point inSteps(Point point) {
    return new Point(inSteps(point.x()), inSteps(-point.y()));
  }

  private static double inSteps(double centimetres) {
    return Math.round(centimetres / Layout.STEP * 1000) / 1000.0;
  }
}
