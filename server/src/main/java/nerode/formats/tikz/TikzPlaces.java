package nerode.formats.tikz;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.model.Point;
import nerode.picture.layout.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Works out where a picture's nodes are, in centimetres with y up, as far as plain numbers and
 * neighbours tell.
 */
final class TikzPlaces {
  private static final String LENGTH = "(-?\\d{0,4}\\.?\\d{1,6})\\s*+(cm|mm|pt|in|em)?";

  /** {@code 1, 2cm} or {@code 30:2}. */
  private static final Pattern PAIR =
      Pattern.compile("\\s*+" + LENGTH + "\\s*+([,:])\\s*+" + LENGTH + "\\s*+");

  /** {@code above right=2cm of q0} or {@code right of=q0}: side, distance and node. */
  private static final Pattern BESIDE =
      Pattern.compile(
          "((?:above|below)? ?(?:left|right)?) ?(?:of ?=|=(.{0,40}?) ?of )\\s*([^.]+).*");

  private static final Map<String, Double> UNITS =
      Map.of("cm", 1.0, "mm", 0.1, "pt", 0.03515, "in", 2.54, "em", 0.3515);

  /** What the positioning library adds to a distance, which it measures between outlines. */
  private static final double DIAMETER = 0.9;

  private TikzPlaces() {}

  /** By id, in grid steps; a node whose place is not known is left out. */
  static Map<String, Point> of(TikzPicture picture) {
    Map<String, Point> places = new HashMap<>();
    Point unit = new Point(length(picture.options(), "x", 1), length(picture.options(), "y", 1));
    for (TikzPicture.Node node : picture.nodes.values()) {
      Point place = node.at().isEmpty() ? beside(node, places) : at(node.at(), unit);
      if (place != null) {
        places.put(
            node.id(),
            place.plus(
                new Point(
                    length(node.options(), "xshift", 0), length(node.options(), "yshift", 0))));
      }
    }
    // A picture may be scaled as a whole, and states must not overlap.
    List<Point> some = places.values().stream().limit(200).toList();
    double nearest =
        some.stream()
            .flatMap(one -> some.stream().map(one::distanceTo))
            .filter(distance -> distance > 0)
            .min(Double::compare)
            .orElse(Layout.STEP);
    double step = gridStep(nearest);
    places.replaceAll((id, place) -> new Point(place.x() / step, -place.y() / step));
    return places;
  }

  private static double gridStep(double nearest) {
    if (nearest > 3 * Layout.STEP) {
      return nearest / 1.5;
    }
    return nearest < Layout.STEP / 2 ? nearest : Layout.STEP;
  }

  private static @Nullable Point at(String coordinate, Point unit) {
    Matcher pair = PAIR.matcher(coordinate);
    if (!pair.matches()) {
      return null;
    }
    double first =
        centimetres(pair.group(1), pair.group(2), pair.group(3).equals(":") ? 1 : unit.x());
    double second = centimetres(pair.group(4), pair.group(5), unit.y());
    return pair.group(3).equals(":")
        ? new Point(second, 0).turned(first)
        : new Point(first, second);
  }

  private static @Nullable Point beside(TikzPicture.Node node, Map<String, Point> places) {
    for (String option : node.options()) {
      Matcher beside = BESIDE.matcher(option);
      if (beside.matches() && !beside.group(1).isBlank()) {
        Point other = places.get(beside.group(3).strip());
        return other == null ? null : other.plus(offset(node, beside.group(1), beside.group(2)));
      }
    }
    return new Point(0, 0);
  }

  /**
   * @param written the distance before "of"; null in the old syntax, {@code right of=}
   */
  private static Point offset(TikzPicture.Node node, String side, @Nullable String written) {
    Point way =
        new Point(
            Boolean.compare(side.contains("right"), side.contains("left")),
            Boolean.compare(side.contains("above"), side.contains("below")));
    double usual = length(node.options(), "node distance", 1);
    if (written == null) {
      return way.times(usual / way.distanceTo(new Point(0, 0)));
    }
    return way.times(
        length(List.of("by=" + written), "by", usual)
            + (node.options().contains("on grid") ? 0 : DIAMETER));
  }

  /** The last value of an option. */
  private static double length(List<String> options, String key, double otherwise) {
    // Such as "node distance = 2cm".
    Pattern option = Pattern.compile(key + " ?= ?" + LENGTH + ".*");
    return options.stream()
        .map(option::matcher)
        .filter(Matcher::matches)
        .map(match -> centimetres(match.group(1), match.group(2), 1))
        .reduce(otherwise, (first, second) -> second);
  }

  private static double centimetres(String number, @Nullable String unit, double plain) {
    return Double.parseDouble(number) * (unit == null ? plain : requireNonNull(UNITS.get(unit)));
  }
}
