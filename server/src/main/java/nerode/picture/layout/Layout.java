package nerode.picture.layout;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import nerode.automata.IntList;
import nerode.automata.Transitions;
import nerode.model.Point;

/** The size and the place of each state. Places are in grid steps, x to the right and y down. */
public final class Layout {
  /** A grid step, in centimetres. */
  public static final double STEP = 2.4;

  /** The text of a page, in centimetres. */
  public static final Point PAGE = new Point(12.1, 11);

  /** The part of a slide under its title, at the scale at which labels are set in 18 points. */
  public static final Point SLIDE = new Point(17, 8.5);

  private static final double SMALLEST_RADIUS = 0.48;

  /** A name that needs a larger circle gets an oblong instead. */
  private static final double LARGEST_RADIUS = 0.8;

  private static final double WIDEST_NAME = 9;
  private static final double PADDING = 0.2;
  private static final double MARGIN = 1.9;
  private static final int MOST_IN_A_LINE = 12;

  private final Sketch sketch;
  private final boolean isHurried;
  private final double radius;
  private final Point[] places;
  private Point pitch;

  /**
   * @param room the width and height to fit in, in centimetres
   */
  public Layout(Sketch sketch, Point room) {
    this(sketch, room, false);
  }

  /**
   * @param isHurried for thousands of pictures at once, at a fortieth of the work
   */
  Layout(Sketch sketch, Point room, boolean isHurried) {
    this.isHurried = isHurried;
    this.sketch = sketch;
    int count = sketch.nodes().size();
    radius =
        sketch.nodes().stream()
            .mapToDouble(node -> node.text().x() / 2 + PADDING)
            .filter(each -> each <= LARGEST_RADIUS)
            .reduce(SMALLEST_RADIUS, Math::max);
    double widest = 2 * IntStream.range(0, count).mapToDouble(this::halfWidth).max().orElse(radius);
    double label =
        sketch.links().stream()
            .filter(link -> link.from() != link.to())
            .mapToDouble(link -> link.text().x())
            .max()
            .orElse(0);
    pitch =
        new Point(
            inQuarters(widest + Math.max(1.3, Math.min(5, 0.85 * label + 0.5))),
            inQuarters(2 * radius + 1.2));
    places = sketch.nodes().stream().map(Sketch.Node::place).toArray(Point[]::new);
    int[] depths = new int[count];
    int[] order = breadthFirst(depths);
    boolean hasPlaces = Arrays.stream(places).anyMatch(Objects::nonNull);
    if (count > GridSearch.MOST_STATES) {
      placeInLines(order, depths);
    } else if (hasPlaces) {
      new GridSearch(sketch, depths, pitch).placeTheRest(order, places);
    } else if (count > 0) {
      search(
          order,
          depths,
          new Point(
              Math.max(1, room.x() - widest - MARGIN + 0.6),
              Math.max(1, room.y() - 2 * radius - MARGIN)));
    }
    pitch = hasPlaces ? new Point(1, 1) : pitch;
  }

  public Point place(int state) {
    return places[state];
  }

  /** The steps from one column and row to the next. */
  public Point pitch() {
    return pitch;
  }

  /** Half the height of every state, in centimetres. */
  public double radius() {
    return radius;
  }

  public double halfWidth(int state) {
    return Math.max(
        radius, Math.min(WIDEST_NAME, sketch.nodes().get(state).text().x()) / 2 + PADDING);
  }

  private static double inQuarters(double length) {
    return Math.max(1, Math.ceil(4 * length / STEP - 0.3) / 4);
  }

  /** On the grid with cells to spare that has to be shrunk least to fit the room. */
  private void search(int[] order, int[] depths, Point room) {
    double across = room.x() / pitch.x() / STEP;
    double down = room.y() / pitch.y() / STEP;
    int columns = (int) Math.min(6, across / 0.9 + 1);
    int rows = (int) Math.min(5, down / 0.9 + 1);
    while (columns * rows < order.length * (sketch.links().size() < 1.3 * order.length ? 1 : 1.3)
        || columns < 2) {
      if (columns < 2 || columns / across <= rows / down) {
        columns++;
      } else {
        rows++;
      }
    }
    new GridSearch(sketch, depths, pitch).anneal(order, columns, rows, places, isHurried);
    if (sketch.links().size() > 2 * order.length) {
      spread(room);
    }
  }

  /** Many arrows need the space that the room has left over, for their labels. */
  private void spread(Point room) {
    double across =
        room.x() / STEP / Math.max(1, Arrays.stream(places).mapToDouble(Point::x).max().orElse(0));
    double down =
        room.y() / STEP / Math.max(1, Arrays.stream(places).mapToDouble(Point::y).max().orElse(0));
    double scale = Math.min(0.9, Math.min(across, down));
    DoubleBinaryOperator widened =
        (length, share) -> Math.floor(4 * length * Math.min(1.5, share / scale) + 1e-9) / 4;
    Point wider =
        new Point(
            widened.applyAsDouble(pitch.x(), Math.max(scale, across)),
            widened.applyAsDouble(pitch.y(), Math.max(scale, down)));
    Arrays.setAll(
        places,
        state ->
            new Point(
                Math.round(places[state].x() / pitch.x()) * wider.x(),
                Math.round(places[state].y() / pitch.y()) * wider.y()));
    pitch = wider;
  }

  /** Each unreachable state starts a search of its own. */
  private int[] breadthFirst(int[] depths) {
    Transitions.Builder builder = new Transitions.Builder(sketch.links().size());
    sketch.links().forEach(link -> builder.add(link.from(), 0, link.to()));
    Transitions moves = builder.build(depths.length);
    Arrays.setAll(depths, state -> sketch.nodes().get(state).isStart() ? 0 : -1);
    IntList order = new IntList(depths.length);
    IntStream.range(0, depths.length).filter(state -> depths[state] == 0).forEach(order::add);
    for (int done = 0, unseen = 0; done < depths.length; done++) {
      if (done == order.size()) {
        while (depths[unseen] >= 0) {
          unseen++;
        }
        depths[unseen] = 0;
        order.add(unseen);
      }
      int state = order.get(done);
      for (int edge = moves.first(state); edge < moves.end(state); edge++) {
        if (depths[moves.target(edge)] < 0) {
          depths[moves.target(edge)] = depths[state] + 1;
          order.add(moves.target(edge));
        }
      }
    }
    return order.toArray();
  }

  /**
   * A column for each distance from the start; or else back and forth, so that a chain's neighbours
   * stay side by side.
   */
  private void placeInLines(int[] order, int[] depths) {
    int[] sizes = new int[depths.length];
    IntStream.of(depths).forEach(depth -> sizes[depth]++);
    int tallest = IntStream.of(sizes).max().orElse(0);
    boolean inLayers =
        tallest <= 2 * MOST_IN_A_LINE
            && IntStream.of(depths).allMatch(depth -> depth < MOST_IN_A_LINE);
    double top =
        Arrays.stream(places)
            .filter(Objects::nonNull)
            .mapToDouble(place -> place.y() + pitch.y())
            .max()
            .orElse(0);
    int width = (int) Math.ceil(Math.sqrt(order.length));
    int[] filled = new int[depths.length];
    for (int index = 0; index < order.length; index++) {
      int state = order[index];
      int row =
          inLayers ? filled[depths[state]]++ + (tallest - sizes[depths[state]]) / 2 : index / width;
      int column =
          inLayers ? depths[state] : row % 2 == 0 ? index % width : width - 1 - index % width;
      places[state] =
          Objects.requireNonNullElse(
              places[state], new Point(column * pitch.x(), top + row * pitch.y()));
    }
  }
}
