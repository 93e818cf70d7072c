package nerode.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.model.Places;
import nerode.model.Point;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private static final String WITH_TRAP =
      """
      start: p
      accept: r
      p a -> q
      p b -> trap
      q b -> r
      q a -> trap
      r a, b -> trap
      trap a, b -> trap
      """;

  private static Diagram diagram(String text, boolean hideTrap, Places pinned) {
    return Diagram.of(
        Snapshot.of(text, "test.dfa"),
        new Diagram.Request(null, false, hideTrap, null, null, new Point(6, 4), pinned),
        Budget.standard());
  }

  private static Placement placement(String text) {
    return diagram(text, false, Places.NONE).canvas().placement();
  }

  private static Point centre(Placement.State state) {
    return new Point(state.x(), state.y());
  }

  @Test
  void writtenPlacesComeBeforePinnedOnesAndTheRestKeepClearOfBoth() {
    Places pinned = new Places(Map.of("p", new Point(9, 9), "q", new Point(1.25, -0.5)));
    List<Placement.State> states =
        diagram(WITH_TRAP + "layout: p (0, 0.5)", false, pinned).canvas().placement().states();
    assertThat(states.stream().filter(Placement.State::placed))
        .extracting(PlacementTest::centre)
        .containsExactly(new Point(0, 0.5));
    assertThat(states).extracting(PlacementTest::centre).containsOnlyOnce(new Point(1.25, -0.5));
    for (Placement.State state : states) {
      assertThat(states)
          .filteredOn(other -> centre(other).distanceTo(centre(state)) < 0.7)
          .containsExactly(state);
    }
  }

  @Test
  void pinningEveryStateWhereItIsChangesNothing() {
    Diagram free = diagram(DiagramTest.ENDS_IN_ABB, false, Places.NONE);
    List<Placement.State> states = free.canvas().placement().states();
    Map<String, Point> pinned =
        IntStream.range(0, states.size())
            .boxed()
            .collect(
                Collectors.toMap(
                    index -> free.graph().states().get(index).name(),
                    index -> centre(states.get(index))));
    assertThat(diagram(DiagramTest.ENDS_IN_ABB, false, new Places(pinned))).isEqualTo(free);
  }

  @Test
  void eachCurveRunsFromRimToRimOfItsEdgesStatesAndAllIsInTheBox() {
    Diagram diagram = diagram(WITH_TRAP, false, Places.NONE);
    Placement placement = diagram.canvas().placement();
    List<String> names = diagram.graph().states().stream().map(DiagramGraph.State::name).toList();
    assertThat(placement.edges()).hasSize(6);
    for (int index = 0; index < 6; index++) {
      DiagramGraph.Edge edge = diagram.graph().edges().get(index);
      Placement.Edge placed = placement.edges().get(index);
      Point from = centre(placement.states().get(names.indexOf(edge.from())));
      Point to = centre(placement.states().get(names.indexOf(edge.to())));
      assertThat(placed.curve().get(0).distanceTo(from))
          .isCloseTo(placement.radius(), within(0.01));
      assertThat(placed.curve().get(3).distanceTo(to)).isCloseTo(placement.radius(), within(0.01));
      assertThat(placed.lines()).containsExactly(edge.label());
      Placement.Box box = placement.box();
      assertThat(placed.label().x()).isBetween(box.x(), box.x() + box.width());
      assertThat(placed.label().y()).isBetween(box.y(), box.y() + box.height());
    }
  }

  @Test
  void aLabelIsDrawnWithoutQuotesAndEditedWithThem() {
    Diagram diagram = diagram("start: p\np \"(\", \"#\" -> p", false, Places.NONE);
    assertThat(diagram.graph().edges().get(0).label()).isEqualTo("\"#\", \"(\"");
    assertThat(diagram.canvas().placement().edges().get(0).lines()).containsExactly("#, (");
  }

  @Test
  void aLongNameGetsAnOblong() {
    Placement placement = placement("start: p\np a -> WAITING_FOR_AN_ANSWER");
    assertThat(placement.states())
        .extracting(state -> state.halfWidth() > 3 * placement.radius())
        .containsExactly(false, true);
  }

  @Test
  void aHiddenTrapTakesItsArrowsWithItAndClipsNothing() {
    Diagram hidden = diagram(WITH_TRAP, true, Places.NONE);
    assertThat(hidden.graph().states())
        .extracting(DiagramGraph.State::name, DiagramGraph.State::clipped)
        .containsExactlyInAnyOrder(tuple("p", false), tuple("q", false), tuple("r", false));
    assertThat(hidden.canvas().placement().edges()).hasSize(2);
    assertThat(hidden.graph().summary()).isEqualTo("DFA · 4 states · 1 trap hidden");
    assertThat(hidden.graph().notice()).isNull();
    assertThat(hidden.graph().traps()).containsExactly("trap");
    assertThat(hidden.canvas().canMove()).isTrue();
    assertThat(hidden.canvas().canDraw()).isFalse();
    assertThat(diagram(WITH_TRAP, false, Places.NONE).graph().traps()).containsExactly("trap");
  }

  @Test
  void aStateThatIsNotFinishedIsNoTrap() {
    Diagram diagram = diagram(WITH_TRAP.replace("trap a, b", "trap a"), true, Places.NONE);
    assertThat(diagram.graph().states()).hasSize(4);
    assertThat(diagram.canvas().canDraw()).isTrue();
  }

  @Test
  void anEmptyFileHasACanvasToDrawOn() {
    assertThat(placement("").states()).isEmpty();
  }
}
