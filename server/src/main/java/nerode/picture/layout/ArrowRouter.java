package nerode.picture.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses each arrow's bend and the place of its label, among states that stay where they are. Each
 * arrow takes what costs least beside the others, and chooses again once it has seen them all.
 * Arrows are numbered as the sketch's links, and then come those of the start states.
 */
final class ArrowRouter {
  private static final int MOST_ROUNDS = 3;
  private static final long MOST_WORK = 700_000;
  private static final double SHORTEST_LINE = 0.7;

  /** Every list of choices is in the order of their penalties. */
  private static final List<Angle> ONE_WAY = bends(0);

  private static final List<Angle> TWO_WAY = bends(0.9);
  private static final List<Angle> LOOPS =
      angles(90, -90, 0, 180, 45, 135, -45, -135, 65, 115, -65, -115, 20, 160, -20, -160);
  private static final List<Angle> LOOPS_BELOW =
      LOOPS.stream()
          .map(up -> new Angle(up.degrees == 180 ? 180 : -up.degrees, up.penalty))
          .toList();
  private static final List<Angle> STARTS =
      List.of(new Angle(180, 0), new Angle(90, 2), new Angle(-90, 2.1), new Angle(0, 4));
  private static final double[] LABEL_PLACES = {0.5, 0.35, 0.65, 0.25, 0.75, 0.15, 0.85};

  private final Topology graph;
  private final Rim[] states;
  private final double middle;
  private final Obstacles obstacles;
  private final List<Arrow> arrows = new ArrayList<>();

  private record Angle(int degrees, double penalty) {}

  /**
   * @param cost its angle's penalty, and what the states add
   */
  record Course(int degrees, Curve curve, Stroke line, double cost) {}

  record Label(double at, boolean isOnRight, Bounds box, double penalty) {}

  record Choice(Course course, @Nullable Label label, double cost) {}

  private static final class Arrow {
    final int from;
    final int to;
    final List<Angle> angles;

    /** Those of the first angles, made when they are first asked for. */
    final List<Course> courses = new ArrayList<>();

    @Nullable Choice choice;

    Arrow(int from, int to, List<Angle> angles) {
      this.from = from;
      this.to = to;
      this.angles = angles;
    }
  }

  ArrowRouter(Topology graph, Rim[] states) {
    this.graph = graph;
    this.states = states;
    DoubleSummaryStatistics heights =
        Arrays.stream(states).mapToDouble(state -> state.centre().y()).summaryStatistics();
    middle = (heights.getMin() + heights.getMax()) / 2;
    for (Sketch.Link link : graph.links()) {
      arrows.add(new Arrow(link.from(), link.to(), anglesOf(link)));
    }
    for (int start : graph.starts()) {
      arrows.add(new Arrow(start, start, STARTS));
    }
    obstacles = new Obstacles(states, arrows.size());
  }

  /** Gives every arrow its first choice, whatever is in the way. */
  void routeBlindly() {
    for (int index = 0; index < arrows.size(); index++) {
      Arrow arrow = arrows.get(index);
      int degrees = arrow.angles.get(0).degrees;
      Curve curve = curve(index, degrees);
      Course course = new Course(degrees, curve, new Stroke(curve, 2), 0);
      arrow.choice = new Choice(course, isStart(index) ? null : label(index, course, 0), 0);
    }
  }

  void route() {
    // Short arrows choose first, as they have the least room, and loops last.
    List<Integer> order =
        IntStream.range(0, arrows.size())
            .boxed()
            .sorted(Comparator.comparingDouble(this::turn))
            .toList();
    order.forEach(index -> improve(index, false));
    boolean hasChanged = true;
    for (int round = 0; hasChanged && mayGoOn(round); round++) {
      hasChanged = false;
      for (int index : order) {
        hasChanged |= improve(index, !isStart(index));
      }
    }
    for (int index = 0; hasChanged && index < arrows.size(); index++) {
      arrows.get(index).choice = repriced(index, choice(index));
    }
  }

  int arrowCount() {
    return arrows.size();
  }

  Choice choice(int arrow) {
    return requireNonNull(arrows.get(arrow).choice);
  }

  long work() {
    return obstacles.work();
  }

  /** The first round places the labels, so it is never left out. */
  private boolean mayGoOn(int round) {
    return round == 0 || (round < MOST_ROUNDS && work() < MOST_WORK);
  }

  private double turn(int index) {
    Arrow arrow = arrows.get(index);
    if (arrow.from == arrow.to) {
      return isStart(index) ? 0 : Double.MAX_VALUE;
    }
    return states[arrow.from].centre().distanceTo(states[arrow.to].centre());
  }

  /** Returns whether the arrow changed. */
  private boolean improve(int index, boolean needsLabel) {
    Arrow arrow = arrows.get(index);
    Choice held = arrow.choice;
    Choice kept = held == null || (needsLabel && held.label == null) ? null : repriced(index, held);
    Choice best = kept;
    boolean hasChanged = false;
    for (int angle = 0; angle < arrow.angles.size(); angle++) {
      double limit = best == null ? Double.MAX_VALUE : best.cost - 1e-6;
      if (arrow.angles.get(angle).penalty >= limit) {
        break;
      }
      Choice cheaper = cheaperThan(limit, index, course(index, angle), needsLabel);
      if (cheaper != null) {
        best = cheaper;
        hasChanged = true;
      }
    }
    arrow.choice = requireNonNull(best);
    obstacles.put(index, best.course.line, best.label == null ? null : best.label.box);
    return hasChanged;
  }

  private @Nullable Choice cheaperThan(double limit, int index, Course course, boolean needsLabel) {
    double cost = course.cost + obstacles.ofLine(course.line, index, limit - course.cost);
    if (!needsLabel) {
      return cost < limit ? new Choice(course, null, cost) : null;
    }
    Choice best = null;
    double least = limit;
    for (int spot = 0; spot < 2 * LABEL_PLACES.length && cost + offCentre(spot) < least; spot++) {
      Label label = label(index, course, spot);
      double total = cost + label.penalty;
      total += obstacles.ofLabel(label.box, course.line, index, least - total);
      if (total < least) {
        best = new Choice(course, label, total);
        least = total - 1e-6;
      }
    }
    return best;
  }

  private Choice repriced(int index, Choice choice) {
    Course course = choice.course;
    double cost = course.cost + obstacles.ofLine(course.line, index, Double.MAX_VALUE);
    if (choice.label != null) {
      cost += choice.label.penalty;
      cost += obstacles.ofLabel(choice.label.box, course.line, index, Double.MAX_VALUE);
    }
    return new Choice(course, choice.label, cost);
  }

  private Course course(int index, int angle) {
    Arrow arrow = arrows.get(index);
    if (angle == arrow.courses.size()) {
      int degrees = arrow.angles.get(angle).degrees;
      Curve curve = curve(index, degrees);
      boolean isBetweenTwo = arrow.from != arrow.to;
      Stroke line = new Stroke(curve, isBetweenTwo ? pieces(curve, degrees) : 6);
      double cost =
          arrow.angles.get(angle).penalty + obstacles.amongStates(line, arrow.from, arrow.to);
      if (isBetweenTwo) {
        cost += 20 * Math.max(0, SHORTEST_LINE - curve.start().distanceTo(curve.end()));
      }
      arrow.courses.add(new Course(degrees, curve, line, cost));
    }
    return arrow.courses.get(angle);
  }

  /** Enough to stay within a line's width of the curve. */
  private static int pieces(Curve curve, int degrees) {
    double bulge = curve.start().distanceTo(curve.end()) * Math.abs(degrees) / 180;
    return (int) Math.max(3, Math.min(24, Math.ceil(Math.sqrt(bulge / 0.025))));
  }

  private Curve curve(int index, int degrees) {
    Arrow arrow = arrows.get(index);
    if (isStart(index)) {
      return Curve.toStart(states[arrow.to], degrees);
    }
    return arrow.from == arrow.to
        ? Curve.loop(states[arrow.to], degrees)
        : Curve.between(states[arrow.from], states[arrow.to], degrees);
  }

  /**
   * @param spot twice the index of a place along the arrow, plus one for its right side
   */
  private Label label(int index, Course course, int spot) {
    Sketch.Link link = graph.links().get(index);
    // TikZ writes a loop's label at its tip.
    double at = link.isLoop() ? 0.5 : LABEL_PLACES[spot / 2];
    boolean isOnRight = !link.isLoop() && spot % 2 == 1;
    Bounds box = course.curve.label(at, isOnRight, link.text());
    boolean isInsideBend =
        !link.isLoop() && course.degrees != 0 && isOnRight == (course.degrees > 0);
    boolean isBelow = box.centre().y() < course.curve.at(at).y() - 1e-6;
    double penalty = offCentre(spot) + (isInsideBend ? 0.6 : 0) + (isBelow ? 0.03 : 0);
    return new Label(at, isOnRight, box, penalty);
  }

  private static double offCentre(int spot) {
    return 2.5 * Math.abs(LABEL_PLACES[spot / 2] - 0.5);
  }

  private boolean isStart(int arrow) {
    return arrow >= graph.links().size();
  }

  private List<Angle> anglesOf(Sketch.Link link) {
    if (link.isLoop()) {
      // It points away from the middle of the picture.
      return states[link.from()].centre().y() < middle - 1e-6 ? LOOPS_BELOW : LOOPS;
    }
    List<Angle> bends = graph.hasLink(link.to(), link.from()) ? TWO_WAY : ONE_WAY;
    return graph.canBend() ? bends : bends.subList(0, 1);
  }

  private static List<Angle> bends(double ofStraight) {
    List<Angle> bends = new ArrayList<>(List.of(new Angle(0, ofStraight)));
    for (int degrees = 15; degrees <= 90; degrees += 15) {
      bends.add(new Angle(degrees, 0.02 * degrees));
      bends.add(new Angle(-degrees, 0.02 * degrees + 0.05));
    }
    bends.sort(Comparator.comparingDouble(Angle::penalty));
    return bends;
  }

  /** The four sides come first. */
  private static List<Angle> angles(int... degrees) {
    return IntStream.range(0, degrees.length)
        .mapToObj(rank -> new Angle(degrees[rank], 0.05 * rank + (rank < 4 ? 0 : 0.3)))
        .toList();
  }
}
