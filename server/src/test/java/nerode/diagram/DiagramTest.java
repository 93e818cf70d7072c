package nerode.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.diagram.DiagramGraph.State;
import nerode.edit.Minimize;
import nerode.syntax.Quoting;
import nerode.text.Position;
import nerode.text.SourceText;
import nerode.text.Span;
import org.junit.jupiter.api.Test;

class DiagramTest {
  static final String ENDS_IN_ABB =
      """
      start: A
      accept: E
      |   | a | b |
      | A | B | C |
      | B | B | D |
      | C | B | C |
      | D | B | E |
      | E | B | C |
      """;

  private static final String TWO = "dfa One\nstart: p\np a -> p\n\ndfa Two = /ab/\n";

  private static Diagram diagram(String marked, String automaton, boolean minimal, String focus) {
    int at = marked.indexOf("$0");
    Position cursor = at < 0 ? null : SourceText.of(marked.substring(0, at)).end();
    return Diagram.of(
        Snapshot.of(marked.replace("$0", ""), "test.dfa"),
        new Diagram.Request(automaton, minimal, cursor, focus),
        Budget.standard());
  }

  private static Diagram diagram(String marked) {
    return diagram(marked, null, false, null);
  }

  private static Diagram minimal(String marked) {
    return diagram(marked, null, true, null);
  }

  private static List<String> names(Diagram diagram) {
    return diagram.graph().states().stream().map(State::name).toList();
  }

  private static List<String> edges(Diagram diagram) {
    return diagram.graph().edges().stream()
        .map(edge -> edge.from() + " " + edge.label() + " -> " + edge.to())
        .toList();
  }

  private static String chain(int length) {
    return IntStream.range(1, length)
        .mapToObj(to -> "s" + (to - 1) + " a -> s" + to + "\n")
        .collect(Collectors.joining("", "start: s0\naccept: s" + (length - 1) + "\n", ""));
  }

  @Test
  void statesHaveTheirRolesGroupsAndHomes() {
    DiagramGraph graph = diagram(ENDS_IN_ABB + "| Z | B | C |\n").graph();
    assertThat(graph.states())
        .extracting(State::name, State::start, State::accepting, State::unreachable, State::group)
        .containsExactly(
            tuple("A", true, false, false, 0),
            tuple("B", false, false, false, null),
            tuple("C", false, false, false, 0),
            tuple("D", false, false, false, null),
            tuple("E", false, true, false, null),
            tuple("Z", false, false, true, null));
    assertThat(graph.groups()).containsExactly("A and C are equivalent");
    assertThat(graph.states().get(2).home()).isEqualTo(DiagramGraph.Home.of(new Span(5, 2, 3)));
    assertThat(graph.summary()).isEqualTo("DFA · 6 states");
    assertThat(graph.notice()).isNull();
  }

  @Test
  void parallelEdgesAreJoinedAndRunsShortened() {
    assertThat(
            edges(
                diagram(
                    "nfa N\nstart: p\np a..m -> q\np n..z, 0 -> q\np ε -> q\np \",\" -> p\nq \"ε\" -> q")))
        .containsExactly("p ε, 0, a..z -> q", "p \",\" -> p", "q \"ε\" -> q");
  }

  @Test
  void namesAreShownAsTheyAreUnlessTheyCannotBeSeen() {
    List<String> names =
        List.of("<img src=x onerror=alert(1)>", "state%\"q", " ", "a\nb", "x".repeat(99));
    String text =
        names.stream()
            .map(Quoting::quoted)
            .collect(Collectors.joining(", ", "start: \" \"\nstates: ", ""));
    assertThat(names(diagram(text))).isEqualTo(names);
    assertThat(diagram(text).graph().states())
        .extracting(State::label)
        .containsExactly(
            "<img src=x onerror=alert(1)>",
            "state%\"q",
            "\" \"",
            "\"a\\nb\"",
            "x".repeat(48) + "…");
  }

  @Test
  void theCurrentStateIsUnderTheCursorOrTheSourceOfItsLine() {
    assertThat(diagram("start: p\np a -> $0q").current()).isEqualTo("q");
    assertThat(diagram("start: p\np a -$0> q").current()).isEqualTo("p");
    assertThat(diagram("st$0art: p\np a -> q").current()).isNull();
    assertThat(minimal(ENDS_IN_ABB.replace("| C | B", "| $0C | B")).current()).isEqualTo("A");
  }

  @Test
  void theAutomatonIsTheOneNamedOrAtTheCursorOrTheFirst() {
    assertThat(diagram(TWO).automata()).containsExactly("One", "Two");
    assertThat(diagram("# $0\n" + TWO).automaton()).isEqualTo("One");
    assertThat(diagram(TWO + "$0").automaton()).isEqualTo("Two");
    assertThat(diagram(TWO + "$0", "One", false, null).automaton()).isEqualTo("One");
    assertThat(diagram(TWO + "$0", "Renamed", false, null).automaton()).isEqualTo("Two");
  }

  @Test
  void aDefinedAutomatonsStatesAreAtItsName() {
    Diagram two = diagram(TWO + "$0");
    assertThat(edges(two))
        .containsExactly(
            "q0 a -> q1",
            "q0 b -> q2",
            "q1 a -> q2",
            "q1 b -> q3",
            "q2 a, b -> q2",
            "q3 a, b -> q2");
    assertThat(two.graph().states())
        .allMatch(state -> state.home().equals(DiagramGraph.Home.of(new Span(4, 4, 7))));
  }

  @Test
  void anErrorSpoilsOnlyItsOwnAutomatonAndAFailedExpectationNone() {
    String broken = TWO.replace("p a -> p", "p a ->");
    assertThat(diagram(broken).graph()).isNull();
    assertThat(diagram(broken).problem()).startsWith("Line 3: ");
    assertThat(names(diagram(broken + "expect empty$0"))).hasSize(4);
    assertThat(diagram("# nothing").problem()).isEqualTo("There is no automaton in this file yet.");
  }

  @Test
  void anNfaShowsBisimilarStatesAndItsMinimalDfa() {
    String text = "nfa N\nstart: p, q\naccept: r\np a -> r\nq a -> r";
    assertThat(diagram(text).graph().groups()).containsExactly("p and q are bisimilar");
    assertThat(diagram(text).graph().states()).filteredOn(State::start).hasSize(2);
    assertThat(edges(minimal(text))).containsExactly("q0 a -> q1", "q1 a -> q2", "q2 a -> q2");
  }

  @Test
  void aMinimalDfaThatBlowsUpIsAProblemThatNamesTheLimit() {
    String text =
        "nfa N\ns0 a, b -> s0\n"
            + chain(40).replace(" a ->", " a, b ->").replace("s0 a, b -> s1", "s0 a -> s1");
    Diagram diagram =
        Diagram.of(
            Snapshot.of(text, "test.dfa"),
            new Diagram.Request(null, true, null, null),
            new Budget(10_000, () -> false));
    assertThat(diagram.problem()).contains("too large", "10,000");
  }

  @Test
  void theMinimalDfaIsWhatMinimizingTheTextLeaves() {
    Random random = new Random(3);
    for (int round = 0; round < 500; round++) {
      int size = 1 + random.nextInt(7);
      double density = random.nextBoolean() ? 1 : 0.7;
      StringBuilder text =
          new StringBuilder(
              "allow: undefined-state\nalphabet: a, b\nstart: s" + random.nextInt(size) + "\n");
      for (int state = 0; state < size; state++) {
        text.append(random.nextInt(3) == 0 ? "accept: s" + state + "\n" : "");
        for (String symbol : List.of("a", "b")) {
          text.append(
              random.nextDouble() < density
                  ? "s" + state + " " + symbol + " -> s" + random.nextInt(size) + "\n"
                  : "");
        }
      }
      Snapshot snapshot = Snapshot.of(text.toString(), "test.dfa");
      Diagram expected =
          diagram(
              snapshot
                  .text()
                  .apply(
                      new Minimize(() -> false)
                          .edits(snapshot, snapshot.automata().get(0), Minimize.Shape.AS_WRITTEN))
                  .toString());
      Diagram actual = minimal(text.toString());
      assertThat(edges(actual)).as("%s", text).containsExactlyInAnyOrderElementsOf(edges(expected));
      assertThat(actual.graph().states())
          .as("%s", text)
          .usingRecursiveFieldByFieldElementComparatorIgnoringFields("home")
          .containsExactlyInAnyOrderElementsOf(expected.graph().states());
    }
  }

  @Test
  void pastSixtyStatesOnlyTheNeighbourhoodIsDrawn() {
    assertThat(names(diagram(chain(60)))).hasSize(60);
    assertThat(diagram(chain(61)).graph().notice()).contains("16 of 61 states, around s0.");
    assertThat(names(diagram(chain(5000), null, false, "s4999")))
        .hasSize(16)
        .contains("s4984", "s4999");

    Diagram middle = diagram(chain(5000).replace("\ns100 ", "\n$0s100 "), null, false, "s4999");
    assertThat(names(middle))
        .isEqualTo(IntStream.rangeClosed(93, 108).mapToObj(at -> "s" + at).toList());
    assertThat(middle.graph().states())
        .filteredOn(State::clipped)
        .extracting(State::name)
        .containsExactly("s108");
  }

  @Test
  void aFewStatesWithManyEdgesAreAlsoTooMany() {
    String text =
        IntStream.range(0, 13 * 13)
            .mapToObj(pair -> "s" + pair / 13 + " x" + pair % 13 + " -> s" + pair % 13)
            .collect(Collectors.joining("\n", "start: s0\n", ""));
    assertThat(edges(diagram(text))).hasSize(6 * 6);
    assertThat(diagram(text).graph().notice()).contains("6 of 13 states");
  }
}
