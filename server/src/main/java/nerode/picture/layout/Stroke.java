package nerode.picture.layout;

import nerode.model.Point;

/** A curve cut into straight pieces, to measure what it crosses or comes close to. */
final class Stroke {
  private final double[] xs;
  private final double[] ys;
  private final Bounds[] pieces;
  private final Bounds bounds;

  Stroke(Curve curve, int pieceCount) {
    xs = new double[pieceCount + 1];
    ys = new double[pieceCount + 1];
    for (int joint = 0; joint <= pieceCount; joint++) {
      Point point = curve.at((double) joint / pieceCount);
      xs[joint] = point.x();
      ys[joint] = point.y();
    }
    pieces = new Bounds[pieceCount];
    Bounds all = new Bounds(xs[0], xs[0], ys[0], ys[0]);
    for (int piece = 0; piece < pieceCount; piece++) {
      pieces[piece] =
          new Bounds(
              Math.min(xs[piece], xs[piece + 1]),
              Math.max(xs[piece], xs[piece + 1]),
              Math.min(ys[piece], ys[piece + 1]),
              Math.max(ys[piece], ys[piece + 1]));
      all = all.with(pieces[piece]);
    }
    bounds = all;
  }

  Bounds bounds() {
    return bounds;
  }

  int crossings(Stroke other) {
    int count = 0;
    for (int piece = 0; piece < pieces.length; piece++) {
      if (pieces[piece].isNear(other.bounds, 1e-9)) {
        for (int its = 0; its < other.pieces.length; its++) {
          if (straddles(piece, other, its) && other.straddles(its, this, piece)) {
            count++;
          }
        }
      }
    }
    return count;
  }

  /** Each joint adds from 0, at the gap or further from the other, to 1, on top of it. */
  double nearness(Stroke other, double gap) {
    double sum = 0;
    for (int joint = 0; joint < xs.length; joint++) {
      sum += 1 - other.distanceTo(xs[joint], ys[joint], gap) / gap;
    }
    return sum;
  }

  /** Negative if it runs through the box, and no more than a limit. */
  double gapTo(Bounds box, double limit) {
    double least = limit;
    for (int piece = 0; piece < pieces.length; piece++) {
      if (pieces[piece].isNear(box, least)) {
        least = Math.min(least, Math.max(pieces[piece].gapTo(box), gapAcross(piece, box)));
      }
    }
    return least;
  }

  /** Negative if it runs through the state, and no more than a limit. */
  double gapTo(Rim state, double limit) {
    Point centre = state.centre();
    double reach = limit + state.radius();
    // An oblong is a row of circles.
    int half = (int) Math.ceil(2 * state.straight() / state.radius());
    for (int circle = -half; circle <= half; circle++) {
      double x = centre.x() + state.straight() * circle / Math.max(1, half);
      reach = distanceTo(x, centre.y(), reach);
    }
    return reach - state.radius();
  }

  /** Whether it cuts through a state at which it starts or ends. */
  boolean enters(Rim state) {
    for (int joint = 1; joint < pieces.length; joint++) {
      if (state.gapTo(new Bounds(xs[joint], xs[joint], ys[joint], ys[joint])) < 0) {
        return true;
      }
    }
    return false;
  }

  /** No more than a limit. */
  private double distanceTo(double x, double y, double limit) {
    double least = limit * limit;
    for (int piece = 0; piece < pieces.length; piece++) {
      Bounds box = pieces[piece];
      if (x > box.left() - limit
          && x < box.right() + limit
          && y > box.bottom() - limit
          && y < box.top() + limit) {
        least = Math.min(least, squaredDistance(piece, x, y));
      }
    }
    return least < limit * limit ? Math.sqrt(least) : limit;
  }

  private double squaredDistance(int piece, double x, double y) {
    double dx = xs[piece + 1] - xs[piece];
    double dy = ys[piece + 1] - ys[piece];
    double along = ((x - xs[piece]) * dx + (y - ys[piece]) * dy) / (dx * dx + dy * dy + 1e-12);
    along = Math.max(0, Math.min(1, along));
    double offX = xs[piece] + along * dx - x;
    double offY = ys[piece] + along * dy - y;
    return offX * offX + offY * offY;
  }

  /** The gap between a box and the endless line through a piece. */
  private double gapAcross(int piece, Bounds box) {
    double dx = xs[piece + 1] - xs[piece];
    double dy = ys[piece + 1] - ys[piece];
    double toCentre = side(piece, (box.left() + box.right()) / 2, (box.bottom() + box.top()) / 2);
    double extent = (Math.abs(dy) * box.width() + Math.abs(dx) * box.height()) / 2;
    return (Math.abs(toCentre) - extent) / Math.sqrt(dx * dx + dy * dy + 1e-12);
  }

  /** Whether the ends of the other's piece are on both sides of this one's. */
  private boolean straddles(int piece, Stroke other, int its) {
    // A joint on the line counts as on its left, so that a crossing there is counted once.
    return (side(piece, other.xs[its], other.ys[its]) > -1e-7)
        != (side(piece, other.xs[its + 1], other.ys[its + 1]) > -1e-7);
  }

  private double side(int piece, double x, double y) {
    return (xs[piece + 1] - xs[piece]) * (y - ys[piece])
        - (ys[piece + 1] - ys[piece]) * (x - xs[piece]);
  }
}
