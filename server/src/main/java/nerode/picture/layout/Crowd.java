package nerode.picture.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.model.Point;

/**
 * The points that something has been drawn on, each with its owner, sorted into squares to find
 * near ones fast.
 */
final class Crowd {
  /** No gap that is asked about is wider. */
  private static final double SQUARE = 0.6;

  private final Map<Long, List<Owned>> squares = new HashMap<>();

  private record Owned(Point point, int owner) {}

  /** Each goes into the squares around it too, so that a question reads only one. */
  void add(List<Point> points, int owner) {
    for (Point point : points) {
      Owned owned = new Owned(point, owner);
      for (int near = 0; near < 9; near++) {
        squares
            .computeIfAbsent(square(point, near % 3 - 1, near / 3 - 1), key -> new ArrayList<>())
            .add(owned);
      }
    }
  }

  /**
   * Each point adds from 0, at the gap or further from all of other owners, to 1, on top of one.
   */
  double around(List<Point> points, int owner, double gap) {
    double sum = 0;
    for (Point point : points) {
      double nearest = gap * gap;
      for (Owned other : squares.getOrDefault(square(point, 0, 0), List.of())) {
        double dx = point.x() - other.point.x();
        double dy = point.y() - other.point.y();
        nearest = other.owner == owner ? nearest : Math.min(nearest, dx * dx + dy * dy);
      }
      sum += 1 - Math.sqrt(nearest) / gap;
    }
    return sum;
  }

  private static long square(Point point, int dx, int dy) {
    return ((long) Math.floor(point.x() / SQUARE) + dx) * 1_000_003
        + (long) Math.floor(point.y() / SQUARE)
        + dy;
  }
}
