package nerode.grading.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.formats.layout.Figure;
import nerode.formats.layout.Sketch;
import nerode.model.Arrow;
import nerode.model.Machine;
import nerode.model.Places;
import nerode.model.Point;
import nerode.syntax.Quoting;
import nerode.text.Prose;

/** An automaton as a picture inside a page, whose style sheet gives the colours. */
final class SvgPicture {
  private static final double PIXELS_IN_A_CENTIMETRE = 42;
  private static final Point ROOM = new Point(17, 7);
  private static final int MOST_STATES = 60;
  private static final int MOST_ARROWS = 150;
  private static final int LONGEST_TEXT = 45;
  private static final double TIP = 0.2;

  private final Figure figure;
  private final List<Html> parts = new ArrayList<>();
  private final List<Point> extremes = new ArrayList<>();

  private SvgPicture(Figure figure) {
    this.figure = figure;
  }

  /**
   * @param figures those laid out so far, since many students draw the same shape
   */
  static Html of(Machine machine, Places places, List<String> marked, Map<Sketch, Figure> figures) {
    List<Arrow> arrows = machine.states().size() > MOST_STATES ? null : Arrow.all(machine);
    if (arrows == null || arrows.size() > MOST_ARROWS) {
      return Html.of(
          "<p class=\"quiet\">With $, it is too large to draw.</p>",
          Prose.count(machine.states().size(), "state"));
    }
    Sketch sketch = Sketch.of(machine, arrows, places);
    SvgPicture picture =
        new SvgPicture(figures.computeIfAbsent(sketch, key -> Figure.hurried(sketch, ROOM)));
    IntStream.range(0, arrows.size())
        .forEach(index -> picture.arrow(index, arrows.get(index), sketch.links().get(index)));
    IntStream.range(0, machine.states().size())
        .forEach(
            state -> picture.state(machine, state, marked.contains(machine.states().get(state))));
    return picture.whole();
  }

  private void arrow(int index, Arrow arrow, Sketch.Link link) {
    Figure.Route route = figure.route(index);
    curve(route.curve());
    text(
        route.label(),
        Quoting.runs(
            arrow.symbols(),
            4,
            symbol -> symbol.isEmpty() ? "ε" : Quoting.symbol(symbol),
            ", ",
            ".."));
    include(route.label(), link.width() / 2, link.height() / 2);
  }

  private void state(Machine machine, int state, boolean isMarked) {
    Point centre = figure.centre(state);
    double halfWidth = figure.layout().halfWidth(state);
    double radius = figure.layout().radius();
    for (double inset :
        machine.sampled().isAccepting(state) ? new double[] {0, 0.08} : new double[] {0}) {
      parts.add(
          Html.of(
              "<rect$ x=\"$\" y=\"$\" width=\"$\" height=\"$\" rx=\"$\"/>",
              isMarked ? new Html(" class=\"marked\"") : Html.NONE,
              pixels(centre.x() - halfWidth + inset),
              pixels(-centre.y() - radius + inset),
              pixels(2 * (halfWidth - inset)),
              pixels(2 * (radius - inset)),
              pixels(radius - inset)));
    }
    text(centre, machine.states().get(state));
    include(centre, halfWidth, radius);
    if (machine.sampled().isStart(state)) {
      Point from = figure.beside(state, figure.startSide(state), 0.6);
      curve(List.of(from, from, from, figure.beside(state, figure.startSide(state), 0)));
    }
  }

  private void curve(List<Point> curve) {
    Point end = curve.get(3);
    Point back = curve.get(2).minus(end).times(TIP / Math.max(1e-6, end.distanceTo(curve.get(2))));
    parts.add(
        Html.of(
            "<path d=\"M$C$ $ $\"/><polygon points=\"$ $ $\"/>",
            at(curve.get(0)),
            at(curve.get(1)),
            at(curve.get(2)),
            at(end),
            at(end),
            at(end.plus(back.turned(22))),
            at(end.plus(back.turned(-22)))));
    extremes.addAll(curve);
  }

  private void text(Point centre, String text) {
    parts.add(
        Html.of(
            "<text x=\"$\" y=\"$\">$</text>",
            pixels(centre.x()),
            pixels(-centre.y()),
            Prose.shorten(text, LONGEST_TEXT)));
  }

  private void include(Point centre, double halfWidth, double halfHeight) {
    extremes.add(centre.plus(new Point(halfWidth, halfHeight)));
    extremes.add(centre.minus(new Point(halfWidth, halfHeight)));
  }

  private Html whole() {
    var across = extremes.stream().mapToDouble(Point::x).summaryStatistics();
    var up = extremes.stream().mapToDouble(Point::y).summaryStatistics();
    long width = pixels(across.getMax() - across.getMin() + 2 * TIP);
    return Html.of(
        "<svg role=\"img\" aria-label=\"The automaton\" width=\"$\" viewBox=\"$ $ $ $\">$</svg>\n",
        width,
        pixels(across.getMin() - TIP),
        pixels(-up.getMax() - TIP),
        width,
        pixels(up.getMax() - up.getMin() + 2 * TIP),
        parts.stream());
  }

  private static String at(Point point) {
    return pixels(point.x()) + "," + pixels(-point.y());
  }

  private static long pixels(double centimetres) {
    return Math.round(centimetres * PIXELS_IN_A_CENTIMETRE);
  }
}
