package nerode.picture;

import java.util.List;
import java.util.function.IntFunction;
import nerode.model.Point;
import nerode.picture.layout.Figure;
import nerode.text.Xml;

/**
 * Draws a picture as SVG. It is black on white by attributes alone, which slide programs read and a
 * page's style sheet can override.
 */
public final class Svg {
  /** The editor's scale, at which text is 14 pixels high. */
  public static final double PIXELS_IN_A_CENTIMETRE = 45;

  /** Okabe and Ito's palette, which colour-blind readers can tell apart. */
  private static final List<String> GROUP_COLOURS =
      List.of("#e69f00", "#009e73", "#d55e00", "#f0e442", "#56b4e9", "#cc79a7", "#0072b2");

  private static final String STROKE = " fill=\"none\" stroke=\"black\"";
  private static final String FADED = " opacity=\"0.45\"";
  private static final double MARGIN = 0.25;
  private static final double HEAD_LENGTH = 0.2;
  private static final double INNER_RING = 0.08;
  private static final double GROUP_TEXT_SIZE = 0.22;

  private final Picture picture;
  private final Figure figure;
  private final IntFunction<Highlight> highlights;
  private final StringBuilder out = new StringBuilder();

  private Svg(Picture picture, Figure figure, IntFunction<Highlight> highlights) {
    this.picture = picture;
    this.figure = figure;
    this.highlights = highlights;
  }

  /** An {@code svg} element, which serves as a file and inside HTML. */
  public static String of(
      Picture picture, Figure figure, String title, IntFunction<Highlight> highlights) {
    Svg svg = new Svg(picture, figure, highlights);
    svg.open(title);
    for (int edge = 0; edge < picture.edges().size(); edge++) {
      svg.edge(edge);
    }
    for (int state = 0; state < picture.states().size(); state++) {
      svg.state(state);
    }
    return svg.out.append("</svg>\n").toString();
  }

  private void open(String title) {
    Point margin = new Point(MARGIN, -MARGIN);
    Point corner = figure.topLeft().minus(margin);
    Point size = figure.bottomRight().plus(margin).minus(corner);
    String width = pixels(size.x());
    String height = pixels(-size.y());
    String sizes = attribute("width", width) + attribute("height", height);
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"")
        .append(attribute("aria-label", Xml.escaped(title)))
        .append(sizes)
        .append(attribute("viewBox", pair(corner).replace(',', ' ') + " " + width + " " + height))
        .append(attribute("font-family", Font.FAMILY))
        .append(attribute("font-size", pixels(Font.SIZE)))
        .append(" text-anchor=\"middle\" stroke-width=\"1.3\">\n")
        .append("<rect class=\"paper\"" + position(corner) + sizes + " fill=\"white\"/>\n");
  }

  private void edge(int index) {
    Picture.Edge edge = picture.edges().get(index);
    Figure.Route route = figure.route(index);
    openGroup("edge", highlights.apply(edge.from()));
    arrow(route.curve());
    text(edge.lines(), route.label());
    out.append("</g>\n");
  }

  private void state(int index) {
    Picture.State state = picture.states().get(index);
    Highlight highlight = highlights.apply(index);
    if (state.isStart()) {
      openGroup("start", highlight);
      arrow(figure.startArrow(index));
      out.append("</g>\n");
    }
    openGroup("state", highlight);
    ring(index, 0, outline(highlight));
    if (state.isAccepting()) {
      ring(index, INNER_RING, STROKE);
    }
    Point centre = figure.centre(index);
    if (highlight.group() == null) {
      text(state.lines(), centre);
    } else {
      Point below = new Point(0, state.lines().size() * Font.LINE_HEIGHT / 2);
      text(state.lines(), centre.plus(new Point(0, GROUP_TEXT_SIZE / 2)));
      line("≡" + (highlight.group() + 1), centre.minus(below), GROUP_TEXT_SIZE);
    }
    out.append("</g>\n");
  }

  private void openGroup(String kind, Highlight highlight) {
    out.append("<g" + attribute("class", kind) + (highlight.isFaded() ? FADED : "") + ">");
  }

  private static String outline(Highlight highlight) {
    String paint = STROKE;
    if (highlight.group() != null) {
      String colour = GROUP_COLOURS.get(highlight.group() % GROUP_COLOURS.size());
      paint = attribute("fill", colour) + " fill-opacity=\"0.35\" stroke=\"black\"";
    }
    return paint
        + (highlight.isFaded() ? " stroke-dasharray=\"4 3\"" : "")
        + (highlight.isMarked() ? " class=\"marked\"" : "");
  }

  private void ring(int state, double inset, String paint) {
    double halfWidth = figure.halfWidth(state) - inset;
    double radius = figure.radius() - inset;
    out.append("<rect")
        .append(position(figure.centre(state).plus(new Point(-halfWidth, radius))))
        .append(attribute("width", pixels(2 * halfWidth)))
        .append(attribute("height", pixels(2 * radius)))
        .append(attribute("rx", pixels(radius)))
        .append(paint + "/>");
  }

  /** The line stops at the head, so that it does not blunt the tip. */
  private void arrow(List<Point> curve) {
    Point tip = curve.get(3);
    Point back =
        curve.get(2).minus(tip).times(HEAD_LENGTH / Math.max(1e-6, tip.distanceTo(curve.get(2))));
    Point neck = tip.plus(back);
    Point wing = new Point(-back.y(), back.x()).times(0.38);
    String controls = pair(curve.get(1)) + " " + pair(curve.get(2)) + " " + pair(neck);
    String head = pair(tip) + " " + pair(neck.plus(wing)) + " " + pair(neck.minus(wing));
    out.append("<path" + attribute("d", "M" + pair(curve.get(0)) + "C" + controls) + STROKE + "/>")
        .append("<polygon" + attribute("points", head) + "/>");
  }

  private void text(List<String> lines, Point centre) {
    for (int index = 0; index < lines.size(); index++) {
      double above = ((lines.size() - 1) / 2.0 - index) * Font.LINE_HEIGHT;
      line(lines.get(index), centre.plus(new Point(0, above)), Font.SIZE);
    }
  }

  /** By its baseline, as not every program can centre text vertically. */
  private void line(String text, Point centre, double size) {
    out.append("<text" + position(centre.minus(new Point(0, 0.35 * size))))
        .append(size == Font.SIZE ? "" : attribute("font-size", pixels(size)))
        .append(text.contains("  ") ? " xml:space=\"preserve\"" : "")
        .append(">" + Xml.escaped(text) + "</text>");
  }

  private static String position(Point point) {
    return attribute("x", pixels(point.x())) + attribute("y", pixels(-point.y()));
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + value + "\"";
  }

  private static String pair(Point point) {
    return pixels(point.x()) + "," + pixels(-point.y());
  }

  /** To one decimal. */
  private static String pixels(double centimetres) {
    long tenths = Math.round(Math.abs(centimetres) * PIXELS_IN_A_CENTIMETRE * 10);
    String sign = centimetres < 0 && tenths > 0 ? "-" : "";
    return sign + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }
}
