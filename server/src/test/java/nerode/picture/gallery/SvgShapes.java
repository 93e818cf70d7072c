package nerode.picture.gallery;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import nerode.picture.Font;
import nerode.picture.Svg;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * The shapes in an SVG by Nerode or by Graphviz, whose text is Helvetica of 14 units.
 *
 * @param arrows each as short straight pieces
 * @param labels those of the arrows
 */
public record SvgShapes(
    double width,
    double height,
    List<Shape> states,
    List<List<Line2D>> arrows,
    List<Rectangle2D> labels) {
  private static final int PIECES_IN_A_CURVE = 60;
  private static final double ASCENT = 10;
  private static final double DESCENT = 3;

  public static SvgShapes of(String svg) throws IOException {
    Element root = parse(svg);
    double[] view = numbers(root.getAttribute("viewBox"));
    SvgShapes shapes =
        new SvgShapes(view[2], view[3], new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Element group : within(root, "g").toList()) {
      switch (group.getAttribute("class")) {
        case "state", "node" -> shapes.addState(group);
        case "edge", "start" -> shapes.addArrow(group);
        default -> {}
      }
    }
    return shapes;
  }

  private void addState(Element group) {
    Stream.concat(
            within(group, "ellipse").map(SvgShapes::ellipse),
            within(group, "rect").map(SvgShapes::oblong))
        .max(Comparator.comparingDouble(ring -> ring.getBounds2D().getWidth()))
        .ifPresent(states::add);
  }

  private void addArrow(Element group) {
    within(group, "path").forEach(path -> arrows.add(pieces(numbers(path.getAttribute("d")))));
    within(group, "text")
        .map(SvgShapes::ink)
        .reduce(Rectangle2D::createUnion)
        .ifPresent(labels::add);
  }

  private static Shape ellipse(Element ring) {
    double rx = number(ring, "rx");
    double ry = number(ring, "ry");
    return new Ellipse2D.Double(number(ring, "cx") - rx, number(ring, "cy") - ry, 2 * rx, 2 * ry);
  }

  private static Shape oblong(Element ring) {
    double height = number(ring, "height");
    return new RoundRectangle2D.Double(
        number(ring, "x"), number(ring, "y"), number(ring, "width"), height, height, height);
  }

  private static Rectangle2D ink(Element text) {
    double width = Font.size(List.of(text.getTextContent())).x() * Svg.PIXELS_IN_A_CENTIMETRE;
    return new Rectangle2D.Double(
        number(text, "x") - width / 2, number(text, "y") - ASCENT, width, ASCENT + DESCENT);
  }

  /** A path is a point and then cubic curves, of three points each. */
  private static List<Line2D> pieces(double[] path) {
    List<Line2D> pieces = new ArrayList<>();
    for (int first = 0; first + 7 < path.length; first += 6) {
      for (double piece = 0; piece < PIECES_IN_A_CURVE; piece++) {
        pieces.add(
            new Line2D.Double(
                on(path, first, piece / PIECES_IN_A_CURVE),
                on(path, first, (piece + 1) / PIECES_IN_A_CURVE)));
      }
    }
    return pieces;
  }

  private static Point2D on(double[] path, int first, double t) {
    double u = 1 - t;
    double[] weights = {u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t};
    Point2D.Double point = new Point2D.Double();
    for (int control = 0; control < 4; control++) {
      point.x += weights[control] * path[first + 2 * control];
      point.y += weights[control] * path[first + 2 * control + 1];
    }
    return point;
  }

  /** From the root on, since Graphviz's document type names a file on the web. */
  private static Element parse(String svg) throws IOException {
    try {
      return DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(svg.substring(svg.indexOf("<svg")))))
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(e);
    }
  }

  private static Stream<Element> within(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(index -> (Element) found.item(index));
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  private static double[] numbers(String list) {
    return Arrays.stream(list.split("[MC, ]+", -1))
        .filter(each -> !each.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
