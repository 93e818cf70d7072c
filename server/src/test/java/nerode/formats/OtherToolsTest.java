package nerode.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Budget;
import nerode.model.Comparison;
import nerode.testing.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the files under {@code inputs} do not show about the readers of other tools' formats. */
class OtherToolsTest {
  private static final String PICTURE =
      """
      \\begin{tikzpicture}
        \\node[state, initial, accepting] (p) {$p$};
        \\path[->] (p) edge[loop above] node {%s} ();
      \\end{tikzpicture}
      """;

  @Test
  void thePicturesOfADocumentAreNumbered() {
    String document =
        "\\documentclass{article}\n\\begin{document}\n"
            + PICTURE.formatted("a")
            + "And now 50\\% more:\n"
            + PICTURE.formatted("b")
            + "\\end{document}\n";
    LoadedFile file = Reading.of("homework.tex", document).source();
    assertThat(file.pick("1").machine().alphabet().symbols()).containsExactly("a");
    assertThat(file.pick("2").machine().alphabet().symbols()).containsExactly("b");
  }

  @Test
  void nodesBesideOthersKeepTheirPlaces() {
    String picture =
        """
        \\begin{tikzpicture}[node distance=2.4cm, on grid]
          \\node[state, initial] (p) {p};
          \\node[state, right of=p] (q) {q};
          \\node[state, accepting, below right=of q] (r) {r};
        \\end{tikzpicture}
        """;
    assertThat(Reading.of("x.tex", picture).text())
        .endsWith("layout: p (0, 0), q (1, 0), r (2, 1)\n");
  }

  @Test
  void pythonIsParsedAndNeverRun() {
    String call =
        "dfa = DFA(states={'p'}, input_symbols={'a'}, transitions=%s, initial_state='p', final_states={'p'})\n";
    Reading.of("x.py", call.formatted("{'p': {'a': 'p'}}")).hasLanguage("a*");
    Reading.assertRefused("x.py", call.formatted("make_table()"), "line 1");
  }

  @Test
  void mealyMachinesDifferByTheirOutputs() {
    String graph = "digraph { __start0 -> s; s -> s [label=\"coin/%s\"] }";
    Reading tea = Reading.of("x.dot", graph.formatted("tea"));
    assertThat(tea.warnings()).anyMatch(warning -> warning.contains("Mealy"));
    assertThat(
            Comparison.ofLanguages(
                    tea.machine(),
                    Reading.of("y.dot", graph.formatted("beer")).machine(),
                    Budget.standard())
                .witness())
        .isNotNull();
  }

  @Test
  void aMatrixHasItsSymbolsInTheCells() {
    Reading.of("x.csv", ",q0,q1\n->q0,b,a\n*q1,,\n").hasLanguage("b*a");
  }

  @Test
  void aTuringMachineIsRefusedByName() {
    Reading.assertRefused(
        "x.mmd",
        "stateDiagram-v2\n[*] --> p\np --> p : a/X,R\np --> q : Y/Y,L\nq --> [*]\n",
        "Turing machine");
  }

  @Test
  void anNfaFileNeedsNoHeading() {
    Reading.of("x.nfa", "start: p\naccept: q\np a -> p, q\n").hasLanguage("aa*");
  }

  @Test
  void attTextHasItsStartOnTheFirstLine() {
    Reading.of("x.att", "2\t1\ta\n1\t2\tb\n1\t3\t<eps>\n3\n").hasLanguage("a(ba)*");
  }

  @ParameterizedTest
  @MethodSource("chains")
  void aLongChainIsReadWhole(String fileName, String opening, String step, String closing) {
    int length = 20_000;
    String steps =
        IntStream.range(0, length)
            .mapToObj(state -> step.formatted(state, state + 1))
            .collect(Collectors.joining("\n", "\n", "\n"));
    assertThat(Reading.of(fileName, opening + steps + closing.formatted(length)).machine().states())
        .hasSize(length + 1);
  }

  static Stream<Arguments> chains() {
    return Stream.of(
        Arguments.of(
            "x.tex",
            "\\begin{tikzpicture}\\node[state,initial] (q0) {};",
            "\\node[state] (q%2$d) {}; \\draw (q%1$d) edge node {a} (q%2$d);",
            "\\end{tikzpicture}"),
        Arguments.of(
            "x.tex",
            "\\begin{tabular}{c|c} & a \\\\ $\\to s$ & $q_{1}$ \\\\",
            "$q_{%2$d}$ & $q_{%2$d}$ \\\\",
            "\\end{tabular}"),
        Arguments.of("x.mmd", "stateDiagram-v2\n[*] --> q0", "q%d --> q%d : a", "q%d --> [*]"),
        Arguments.of("x.csv", "state,a\n->s,q1", "q%2$d,q%2$d", ""),
        Arguments.of("x.att", "", "%d %d a", "%d"),
        Arguments.of(
            "x.py",
            "DFA(initial_state='q0', final_states=set(), input_symbols={'a'}, transitions={",
            "'q%d': {'a': 'q%d'},",
            "'q%d': {}})"));
  }
}
