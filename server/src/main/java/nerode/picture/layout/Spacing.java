package nerode.picture.layout;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import nerode.model.Point;

/** How large a sketch's states are, in centimetres, and how far apart its labels need them. */
final class Spacing {
  private static final double SMALLEST_RADIUS = 0.48;

  /** If a name needs a larger circle, the circles stay small and long names get oblongs. */
  private static final double LARGEST_RADIUS = 0.8;

  private static final double PADDING = 0.2;
  private static final double SHORTEST_GAP = 1.2;
  private static final double LONGEST_GAP = 5;

  private final Sketch sketch;
  private final double radius;

  Spacing(Sketch sketch) {
    this.sketch = sketch;
    double forWidth = largest(node -> node.text().x() / 2 + PADDING);
    double forHeight = largest(node -> node.text().y() / 2 + PADDING);
    radius = forWidth <= LARGEST_RADIUS ? Math.max(forWidth, forHeight) : forHeight;
  }

  /** Half the height of every state. */
  double radius() {
    return radius;
  }

  double halfWidth(int state) {
    return Math.max(radius, sketch.nodes().get(state).text().x() / 2 + PADDING);
  }

  /** The steps from a column to the next and a row to the next, that leave room for any label. */
  Point pitch() {
    double widest =
        IntStream.range(0, sketch.nodes().size()).mapToDouble(this::halfWidth).max().orElse(radius);
    double across = 0;
    double down = 0;
    for (Sketch.Link link : sketch.links()) {
      if (!link.isLoop()) {
        across = Math.max(across, 0.85 * link.text().x());
        down = Math.max(down, link.text().y());
      }
    }
    return new Point(steps(2 * widest, across), steps(2 * radius, down));
  }

  /** The steps between the centres of an arrow's states, if it runs straight across. */
  double across(Sketch.Link link) {
    return steps(halfWidth(link.from()) + halfWidth(link.to()), link.text().x());
  }

  /** In quarters, and one at the least. */
  static double steps(double ofStates, double ofLabel) {
    double length = ofStates + Math.max(SHORTEST_GAP, Math.min(LONGEST_GAP, ofLabel + 0.5));
    return Math.max(1, Math.ceil(4 * length / Layout.STEP - 0.3) / 4);
  }

  private double largest(ToDoubleFunction<Sketch.Node> radiusFor) {
    return sketch.nodes().stream().mapToDouble(radiusFor).reduce(SMALLEST_RADIUS, Math::max);
  }
}
