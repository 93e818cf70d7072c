package nerode.picture.layout;

import java.util.Arrays;
import java.util.List;
import nerode.model.Point;

/**
 * Lays out an automaton with a cycle through all its states, such as a counter, as a ring. It runs
 * clockwise from the start on the left. A trap goes in the middle, where no arrows to it cross.
 */
final class Ring {
  private static final int FEWEST_STATES = 3;

  /** The search for such a cycle can take exponential time, but a counter's is found at once. */
  private static final int MOST_STEPS = 2000;

  /** From this size on, a ring takes the shape of the room. */
  private static final int FEWEST_IN_AN_OVAL = 7;

  private static final int SAMPLES = 360;

  private Ring() {}

  /** One layout, or none. */
  static List<Layout> of(Topology graph, Point pitch, Point room) {
    int[] cycle = cycle(graph, graph.sink());
    if (cycle.length < FEWEST_STATES) {
      return List.of();
    }
    double wanted = room.x() / pitch.x() / (room.y() / pitch.y());
    double aspect = cycle.length < FEWEST_IN_AN_OVAL ? 1 : Math.max(1, Math.min(1.8, wanted));
    return List.of(inOrder(graph, cycle, aspect, pitch));
  }

  /**
   * @param members all states, or all but one, which goes in the middle
   * @param aspect the ring's width over its height
   */
  static Layout inOrder(Topology graph, int[] members, double aspect, Point pitch) {
    Point[] around = around(members.length, aspect);
    double nearest = around[0].distanceTo(around[1]);
    double scale = Math.max(1 / nearest, members.length < graph.size() ? 1 : 0);
    Point[] cells = new Point[graph.size()];
    Arrays.fill(cells, new Point(0, 0));
    for (int index = 0; index < members.length; index++) {
      cells[members[index]] = around[index].times(scale);
    }
    return Layout.ofCells(List.of(cells), pitch);
  }

  /** Points at equal distances along an ellipse whose short radius is 1. Four make a square. */
  private static Point[] around(int count, double aspect) {
    Point[] samples = new Point[SAMPLES + 1];
    double[] lengths = new double[SAMPLES + 1];
    for (int index = 0; index <= SAMPLES; index++) {
      Point onCircle = new Point(-1, 0).turned(index * 360.0 / SAMPLES + (count == 4 ? 45 : 0));
      samples[index] = new Point(aspect * onCircle.x(), onCircle.y());
      if (index > 0) {
        lengths[index] = lengths[index - 1] + samples[index].distanceTo(samples[index - 1]);
      }
    }
    Point[] points = new Point[count];
    int at = 0;
    for (int index = 0; index < count; index++) {
      double length = lengths[SAMPLES] * index / count;
      while (lengths[at + 1] < length) {
        at++;
      }
      double share = (length - lengths[at]) / (lengths[at + 1] - lengths[at]);
      points[index] = samples[at].plus(samples[at + 1].minus(samples[at]).times(share));
    }
    return points;
  }

  /** A cycle from the start through all states but the sink, by backtracking; or else nothing. */
  private static int[] cycle(Topology graph, int sink) {
    int[] path = new int[graph.size() - (sink == Topology.NONE ? 0 : 1)];
    int[] tried = new int[path.length];
    boolean[] isOnPath = new boolean[graph.size()];
    path[0] = graph.order()[0];
    isOnPath[path[0]] = true;
    int last = 0;
    for (int step = 0; step < MOST_STEPS && last >= 0; step++) {
      boolean isFull = last == path.length - 1;
      if (isFull && graph.hasLink(path[last], path[0])) {
        return path;
      }
      int[] successors = graph.successors(path[last]);
      if (isFull || tried[last] == successors.length) {
        isOnPath[path[last--]] = false;
        continue;
      }
      int next = successors[tried[last]++];
      if (next != sink && !isOnPath[next]) {
        path[++last] = next;
        tried[last] = 0;
        isOnPath[next] = true;
      }
    }
    return new int[0];
  }
}
