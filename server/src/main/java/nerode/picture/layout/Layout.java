package nerode.picture.layout;

import java.util.ArrayList;
import java.util.List;
import nerode.model.Point;

/**
 * The place of each state, in grid steps: x to the right and y down.
 *
 * @param pitch the steps from one column and one row to the next
 */
public record Layout(List<Point> places, Point pitch) {
  /** A grid step, in centimetres. */
  public static final double STEP = 2.4;

  /** The text of a page, in centimetres. */
  public static final Point PAGE = new Point(12.1, 11);

  /** The part of a slide under its title, at the scale at which labels are set in 18 points. */
  public static final Point SLIDE = new Point(15.5, 7.8);

  /** Moved to the origin, and rounded to what a {@code layout} line can say. */
  static Layout tidied(List<Point> places, Point pitch) {
    Point corner =
        new Point(
            places.stream().mapToDouble(Point::x).min().orElse(0),
            places.stream().mapToDouble(Point::y).min().orElse(0));
    return new Layout(
        places.stream().map(place -> rounded(place.minus(corner))).toList(), rounded(pitch));
  }

  static Layout ofCells(List<Point> cells, Point pitch) {
    return tidied(cells.stream().map(cell -> product(cell, pitch)).toList(), pitch);
  }

  public Point place(int state) {
    return places.get(state);
  }

  /** The pitch stays a round number, so that TikZ's coordinates do. */
  Layout stretched(Point factors) {
    Point wanted = product(pitch, factors);
    Point round = new Point(Math.round(10 * wanted.x()) / 10.0, Math.round(10 * wanted.y()) / 10.0);
    Point toCells = new Point(1 / pitch.x(), 1 / pitch.y());
    return ofCells(places.stream().map(place -> product(place, toCells)).toList(), round);
  }

  /** With one state moved by some columns and rows. */
  Layout moving(int state, Point cells) {
    List<Point> moved = new ArrayList<>(places);
    moved.set(state, place(state).plus(product(cells, pitch)));
    return tidied(moved, pitch);
  }

  private static Point product(Point one, Point other) {
    return new Point(one.x() * other.x(), one.y() * other.y());
  }

  private static Point rounded(Point point) {
    return new Point(Math.round(100 * point.x()) / 100.0, Math.round(100 * point.y()) / 100.0);
  }
}
