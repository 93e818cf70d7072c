package nerode.picture.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import nerode.model.Machine;
import nerode.model.Places;
import nerode.model.Point;
import nerode.picture.Highlight;
import nerode.picture.Picture;
import nerode.picture.Svg;
import nerode.picture.gallery.Flaws;
import nerode.picture.gallery.Gallery;
import nerode.picture.gallery.SvgShapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureTest {
  /** An editor's panel beside the text, which is higher than wide. */
  private static final Point PANEL = new Point(12, 14);

  private static Machine machine(String name) throws IOException {
    return new Gallery.Entry(name, 0, 0).machine();
  }

  private static Layout layout(Machine machine, Places places, Point room) {
    return Figure.of(Picture.of(machine, places).sketch(), room).layout();
  }

  private static Flaws flaws(Picture picture, Figure figure) throws IOException {
    return Flaws.of(SvgShapes.of(Svg.of(picture, figure, "", state -> Highlight.NONE)));
  }

  @Test
  void aCounterIsARingThatRunsClockwiseFromTheLeft() throws IOException {
    List<Point> places = layout(machine("count-mod-5"), Places.NONE, PANEL).places();
    Point centre = places.stream().reduce(Point::plus).orElseThrow().times(1.0 / 5);
    Point first = new Point(-centre.x(), 0);
    for (int state = 0; state < 5; state++) {
      assertThat(places.get(state).distanceTo(centre.plus(first.turned(72 * state))))
          .isCloseTo(0, within(0.02));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"thompson-abb", "thompson-union", "trie", "contains-ababb"})
  void itRunsFromLeftToRightEvenInANarrowPanel(String name) throws IOException {
    Machine machine = machine(name);
    Layout layout = layout(machine, Places.NONE, PANEL);
    Topology graph = new Topology(Picture.of(machine, Places.NONE).sketch());
    for (Sketch.Link link : graph.links()) {
      if (graph.depth(link.to()) > graph.depth(link.from())) {
        assertThat(layout.place(link.to()).x()).isGreaterThan(layout.place(link.from()).x());
      }
    }
  }

  @Test
  void aTrapIsBelowTheRowOfTheOthers() throws IOException {
    Machine machine = machine("word-with-trap");
    List<Point> places = new ArrayList<>(layout(machine, Places.NONE, Layout.SLIDE).places());
    assertThat(places.remove(machine.states().indexOf("trap")).y()).isPositive();
    assertThat(places).allMatch(place -> place.y() == 0);
  }

  @Test
  void placesStayAsTheyAreWrittenEvenOnTopOfEachOther() throws IOException {
    Machine machine = machine("even-odd");
    Map<String, Point> written =
        Map.of("EE", new Point(-3, 0.33), "EO", new Point(7, 7), "OO", new Point(7, 7));
    Picture picture = Picture.of(machine, new Places(written));
    Figure figure = Figure.of(picture.sketch(), PANEL);
    written.forEach(
        (name, place) ->
            assertThat(figure.layout().place(machine.states().indexOf(name))).isEqualTo(place));
    assertThat(Svg.of(picture, figure, "", state -> Highlight.NONE)).doesNotContain("NaN");
  }

  @Test
  void withoutBendsTheStatesMakeWayForStraightArrows() throws IOException {
    Picture picture = Picture.of(machine("contains-ababb"), Places.NONE);
    Figure figure = Figure.of(picture.sketch().withStraightArrows(), Layout.PAGE);
    assertThat(flaws(picture, figure)).isEqualTo(new Flaws(0, 0));
    assertThat(IntStream.range(0, picture.edges().size()))
        .filteredOn(edge -> picture.edges().get(edge).from() != picture.edges().get(edge).to())
        .allMatch(edge -> List.of(0, 15).contains(figure.route(edge).degrees()));
  }

  /** With any number of start states, unreachable parts, long names and labels of two lines. */
  @Test
  void nothingOverlapsInSmallRandomPictures() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 80; round++) {
      Picture picture = random(random, 1 + round % 8);
      Figure figure = Figure.of(picture.sketch(), round % 3 == 0 ? PANEL : Layout.SLIDE);
      assertThat(flaws(picture, figure).overlaps()).as("%s", picture).isZero();
    }
  }

  private static Picture random(Random random, int size) {
    List<Picture.State> states = new ArrayList<>();
    List<Picture.Edge> edges = new ArrayList<>();
    for (int state = 0; state < size; state++) {
      String name = random.nextInt(6) == 0 ? "a rather long name" : "q" + state;
      states.add(new Picture.State(List.of(name), random.nextInt(5) == 0, false, null));
      for (int to : random.ints(random.nextInt(4), 0, size).distinct().toArray()) {
        List<String> label = random.nextInt(6) == 0 ? List.of("request/ok,", "b/1") : List.of("a");
        edges.add(new Picture.Edge(state, to, label));
      }
    }
    return new Picture(states, edges);
  }
}
