package nerode.picture.gallery;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Counts what spoils a picture, from its SVG alone and with the JDK's geometry, so that it shares
 * nothing with the layout and treats Graphviz's pictures alike.
 *
 * @param crossings the points at which two arrows cross
 * @param overlaps the pairs of a label, a state or an arrow and another, which lie on each other
 */
public record Flaws(int crossings, int overlaps) {
  /** In pixels. Two arrows that are this near for this long look like one. */
  private static final double NEAR = 2;

  private static final double LONG = 25;

  public static Flaws of(SvgShapes picture) {
    List<Shape> solids = new ArrayList<>(picture.states());
    solids.addAll(picture.labels());
    int crossings = 0;
    int overlaps = pairs(solids, Flaws::overlap) + pairs(picture.arrows(), Flaws::runTogether);
    for (int index = 0; index < picture.arrows().size(); index++) {
      List<Line2D> arrow = picture.arrows().get(index);
      for (List<Line2D> other : picture.arrows().subList(0, index)) {
        crossings += crossings(arrow, other);
      }
      overlaps += (int) solids.stream().filter(solid -> passesThrough(arrow, solid)).count();
    }
    return new Flaws(crossings, overlaps);
  }

  private static <T> int pairs(List<T> all, BiPredicate<T, T> test) {
    int count = 0;
    for (int index = 0; index < all.size(); index++) {
      T one = all.get(index);
      count += (int) all.subList(0, index).stream().filter(other -> test.test(one, other)).count();
    }
    return count;
  }

  private static boolean overlap(Shape one, Shape other) {
    Area both = new Area(one);
    both.intersect(new Area(other));
    return !both.isEmpty();
  }

  /** An arrow touches the states at its ends, so its first and last pixels do not count there. */
  private static boolean passesThrough(List<Line2D> arrow, Shape solid) {
    if (solid instanceof Rectangle2D label) {
      return arrow.stream().anyMatch(label::intersectsLine);
    }
    Point2D start = arrow.get(0).getP1();
    Point2D end = arrow.get(arrow.size() - 1).getP2();
    return arrow.stream()
        .map(Line2D::getP1)
        .filter(point -> point.distance(start) > 2 * NEAR && point.distance(end) > 2 * NEAR)
        .anyMatch(solid::contains);
  }

  /** Pieces that meet at a joint all touch there, so touches next to each other count once. */
  private static int crossings(List<Line2D> arrow, List<Line2D> other) {
    int count = 0;
    boolean wasTouching = false;
    for (Line2D piece : arrow) {
      boolean touches = other.stream().anyMatch(piece::intersectsLine);
      count += touches && !wasTouching ? 1 : 0;
      wasTouching = touches;
    }
    return count;
  }

  private static boolean runTogether(List<Line2D> arrow, List<Line2D> other) {
    return arrow.stream()
            .filter(piece -> other.stream().anyMatch(each -> each.ptSegDist(piece.getP1()) < NEAR))
            .mapToDouble(piece -> piece.getP1().distance(piece.getP2()))
            .sum()
        > LONG;
  }
}
