package nerode.picture.layout;

import java.util.List;
import nerode.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * What a layout needs of an automaton: its shape, and the sizes of its texts in centimetres.
 *
 * @param canBend false for a program that bends an arrow only where another leads back
 */
public record Sketch(List<Node> nodes, List<Link> links, boolean canBend) {
  public Sketch withStraightArrows() {
    return new Sketch(nodes, links, false);
  }

  /**
   * @param text the width and height of what is written in it
   * @param place null unless the user has placed it
   */
  public record Node(Point text, boolean isStart, @Nullable Point place) {}

  /**
   * An arrow. At most one leads from one state to another.
   *
   * @param text the width and height of its label
   */
  public record Link(int from, int to, Point text) {
    boolean isLoop() {
      return from == to;
    }
  }
}
