package nerode.formats.dot;

import static nerode.testing.Reading.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import nerode.formats.common.Labels;
import nerode.testing.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DotTest {
  private static Reading graph(String statements) {
    return Reading.of("x.dot", "digraph { " + statements + " }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "__start0 [label=\"\" shape=none]; __start0 -> p",
        "__start0 -> p [label=\"\"]",
        "fake [style=invisible]; fake -> p [style=bold]",
        "node [shape=point]; x; node [shape=circle]; x -> p",
        "x [shape=plaintext, label=go]; x -> p [label=start]",
        "\"\" -> p",
        "start -> p",
        "p [root=true]"
      })
  void startMarkers(String start) {
    Reading reading = graph(start + "; p -> q [label=a]; q [shape=doublecircle]").hasLanguage("a");
    assertThat(reading.machine().states()).containsExactly("p", "q");
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⟹',
      textBlock =
          """
          node [shape=doublecircle]; q; node [shape=circle]; p -> q [label=a]  ⟹ a
          { node [shape=doublecircle] q } p -> q [label=a]                      ⟹ a
          p; node [shape=doublecircle]; p; p -> q [label=a]                     ⟹ a
          p, q [peripheries=2]; p -> q [label=a]                                ⟹ a?
          q [shape=doubleoctagon]; p [shape=doublecircle peripheries=1]; p -> q [label=a] ⟹ a
          q [peripheries=2]; p -> q [label="a, b\\nc,\\l0..3"]                  ⟹ [a-c0-3]
          q [peripheries=2]; p -> q [label=ε]; q -> q [label="&epsilon;,coin"]  ⟹ <coin>*
          q [peripheries=2]; edge [label=a]; p -> r -> {q t}                    ⟹ aa
          q [peripheries=2]; p:e -> q:w:n [label="a" + "b"][color=red]          ⟹ <ab>
          q [peripheries=2]; p -> q [label=<<i>a</i>, &lt;>]                    ⟹ a|\\<
          q [peripheries=2]; q -> p [label=a, dir=back]; q -> p [style=invis]   ⟹ a
          q [peripheries=2]; p -> q [label=","]; p -> q [label=-1.5]            ⟹ \\,|<-1.5>
          """)
  void drawings(String statements, String language) {
    assertThat(
            graph(statements + "; x [shape=point]; x -> p [label=\"\"]")
                .hasLanguage(language)
                .warnings())
        .isEmpty();
  }

  @Test
  void aStrictGraphKeepsOnlyTheLastLabelAsGraphvizDrawsIt() {
    Reading.of("x.gv", "STRICT DiGraph {start->p; q[peripheries=2]; p->q[label=a]; p->q[label=b]}")
        .hasLanguage("b");
  }

  @Test
  void aStateNamedStartIsAState() {
    graph("i [shape=point]; i -> start; start -> q [label=a]; q [peripheries=2]").hasLanguage("a");
  }

  @Test
  void labelsNameTheStatesAndCommentsStay() {
    String file =
        """
        /* Parity */
        digraph parity {
          label = "Even length";
          s0 [label=<q<sub>0</sub>>, shape=doublecircle];
          s1 [label="odd \\N"];
          __start0 -> s0;
          s0 -> s1 [label=a];
          // and back
          s1 -> s0 [label=a];
        }
        """;
    assertThat(Reading.of("x.dot", file).text())
        .isEqualTo(
            """
            # Even length
            # Parity
            dfa parity
            alphabet: a
            start: q0
            accept: q0

            q0 a -> "odd s1"
            # and back
            "odd s1" a -> q0
            """);
  }

  @Test
  void whatIsDoubtfulGetsAWarning() {
    String file = "digraph { start -> p; q [peripheries=2]; p -> q [label=\"0-9, x\"] }";
    assertThat(Reading.of("x.dot", file).hasLanguage("<0-9>|x").warnings())
        .singleElement()
        .asString()
        .contains("\"0-9, x\"", "--labels list");
    Reading.of("x.dot", file, Labels.LIST, null).hasLanguage("[0-9x]");
    Reading.of("x.dot", file, Labels.SYMBOL, null).hasLanguage("<0-9, x>");
    assertThat(graph("start -> p -> q").warnings())
        .containsExactly(
            "An edge with no label is read as ε",
            "No node has shape=doublecircle or peripheries=2, so no state accepts");
  }

  @Test
  void theStartMayBeGivenByLabelOrId() {
    String file = "digraph { s0 [label=A]; s1 [peripheries=2]; s0 -> s1 [label=a] }";
    assertRefused("x.dot", file, "--start");
    Reading.of("x.dot", file, null, "A").hasLanguage("a");
    Reading.of("x.dot", file, null, "s0").hasLanguage("a");
  }

  @Test
  void refusalsNameTheCause() {
    assertRefused("x.dot", "graph { a -- b }", "undirected");
    assertRefused(
        "x.dot", "digraph {\n a -> [label=x] }", "line 2: DOT has no place for \"[\" here");
    assertRefused("x.dot", "digraph {\r\r a [label=\"x] }", "line 3: this quote is never closed");
    assertRefused("x.dot", "digraph { a -> b", "ends before");
    assertRefused("x.dot", "digraph { a } digraph { b }", "one graph");
  }
}
