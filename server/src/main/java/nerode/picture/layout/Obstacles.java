package nerode.picture.layout;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What has been drawn so far, and what it would cost to draw a line or a label among it. */
final class Obstacles {
  static final double CROSSING = 5;
  private static final double OVERLAP = 16;

  /** The worst, as the arrow seems to end or start there. */
  private static final double THROUGH_A_STATE = 50;

  /** The gaps, in centimetres, within which things begin to look crowded. */
  private static final double BETWEEN_LINES = 0.18;

  private static final double ROUND_A_STATE = 0.3;
  private static final double LABEL_TO_STATE = 0.12;

  /** A label that is nearer to another arrow, or to its label, seems to belong to it. */
  private static final double ROUND_A_LABEL = 0.24;

  /** Any less looks like touching. */
  private static final double TOUCHING = 0.03;

  private final Rim[] states;
  private final Bounds[] stateBounds;

  /** By arrow. */
  private final @Nullable Stroke[] lines;

  private final @Nullable Bounds[] labels;
  private long work;

  Obstacles(Rim[] states, int arrows) {
    this.states = states;
    stateBounds = Arrays.stream(states).map(Rim::bounds).toArray(Bounds[]::new);
    lines = new Stroke[arrows];
    labels = new Bounds[arrows];
  }

  /** A count of the comparisons so far. */
  long work() {
    return work;
  }

  void put(int arrow, Stroke line, @Nullable Bounds label) {
    lines[arrow] = line;
    labels[arrow] = label;
  }

  /** What the states alone add to a line between two of them. */
  double amongStates(Stroke line, int from, int to) {
    work += 60 + states.length;
    double cost = line.enters(states[from]) || line.enters(states[to]) ? OVERLAP : 0;
    for (int state = 0; state < states.length; state++) {
      if (state != from && state != to && line.bounds().isNear(stateBounds[state], ROUND_A_STATE)) {
        work += 4;
        double gap = line.gapTo(states[state], ROUND_A_STATE);
        cost += gap < TOUCHING ? THROUGH_A_STATE : crowding(gap, ROUND_A_STATE);
      }
    }
    return cost;
  }

  /** What the other arrows add to a line. It may stop counting at a limit. */
  double ofLine(Stroke line, int arrow, double limit) {
    double cost = 0;
    for (int other = 0; other < lines.length && cost < limit; other++) {
      if (other != arrow) {
        cost += between(line, lines[other]) + between(line, labels[other]);
      }
    }
    return cost;
  }

  /** What everything adds to the label on a line. It may stop counting at a limit. */
  double ofLabel(Bounds label, Stroke own, int arrow, double limit) {
    work += 10 + states.length;
    double cost = own.gapTo(label, TOUCHING) < 0 ? OVERLAP : 0;
    for (int state = 0; state < states.length; state++) {
      if (label.isNear(stateBounds[state], LABEL_TO_STATE)) {
        cost += crowding(states[state].gapTo(label), LABEL_TO_STATE);
      }
    }
    for (int other = 0; other < lines.length && cost < limit; other++) {
      if (other != arrow) {
        cost += between(lines[other], label) + between(label, labels[other]);
      }
    }
    return cost;
  }

  private double between(Stroke line, @Nullable Stroke other) {
    if (other == null || !line.bounds().isNear(other.bounds(), BETWEEN_LINES)) {
      return 0;
    }
    work += 20;
    return CROSSING * line.crossings(other)
        + 1.2 * (line.nearness(other, BETWEEN_LINES) + other.nearness(line, BETWEEN_LINES));
  }

  private double between(@Nullable Stroke line, @Nullable Bounds label) {
    work++;
    if (line == null || label == null || !line.bounds().isNear(label, ROUND_A_LABEL)) {
      return 0;
    }
    work += 3;
    return crowding(line.gapTo(label, ROUND_A_LABEL), ROUND_A_LABEL);
  }

  private static double between(Bounds label, @Nullable Bounds other) {
    return other == null || !label.isNear(other, ROUND_A_LABEL)
        ? 0
        : crowding(label.gapTo(other), ROUND_A_LABEL);
  }

  private static double crowding(double gap, double wanted) {
    return gap < TOUCHING ? OVERLAP : 3 * Math.max(0, 1 - gap / wanted);
  }
}
