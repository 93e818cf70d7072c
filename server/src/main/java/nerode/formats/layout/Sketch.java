package nerode.formats.layout;

import java.util.List;
import java.util.stream.IntStream;
import nerode.model.Arrow;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.model.Places;
import nerode.model.Point;
import nerode.syntax.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * What a layout needs of an automaton: its shape, and the sizes of its texts in centimetres at ten
 * points.
 */
public record Sketch(List<Node> nodes, List<Link> links) {
  public static final double LINE_HEIGHT = 0.36;

  /**
   * @param place null unless it is placed by hand
   */
  public record Node(double textWidth, boolean isStart, @Nullable Point place) {}

  /** An arrow, with the size of its label. */
  public record Link(int from, int to, double width, double height) {}

  /** Its links are in the order of the arrows. */
  public static Sketch of(Machine machine, List<Arrow> arrows, Places places) {
    Names names = machine.states();
    return new Sketch(
        IntStream.range(0, names.size())
            .mapToObj(
                state ->
                    new Node(
                        width(names.get(state)),
                        machine.sampled().isStart(state),
                        places.of(names.get(state))))
            .toList(),
        arrows.stream()
            .map(
                arrow ->
                    new Link(
                        arrow.from(),
                        arrow.to(),
                        Math.min(
                            8, width(Quoting.symbols(arrow.symbols()).replace("..", ", ... ,"))),
                        LINE_HEIGHT))
            .toList());
  }

  /** Near enough for the usual fonts. */
  public static double width(String text) {
    return text.codePoints()
        .mapToDouble(
            c ->
                c > 0x2E80
                    ? 0.31
                    : "ijlt.,'| ".indexOf(c) >= 0
                        ? 0.09
                        : Character.isUpperCase(c) || c == 'm' || c == 'w' ? 0.215 : 0.17)
        .sum();
  }
}
