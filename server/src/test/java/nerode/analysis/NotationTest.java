package nerode.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import nerode.analysis.binding.AnalyzedSection;
import nerode.automata.Nfa;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.testing.Fixture;
import nerode.testing.RandomFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  @Property(seed = "12", tries = 2000)
  void everyNotationMeansTheSameAutomaton(@ForAll long seed, @ForAll boolean nfa) {
    RandomFile file = nfa ? RandomFile.nfa(seed) : RandomFile.dfa(seed);
    Fixture fixture = Fixture.of(file.text);
    Machine machine = fixture.snapshot().automata().get(0).machine();

    assertThat(machine).as("%s%n%s", file.text, fixture.messages()).isNotNull();
    assertThat(machine.alphabet().symbols()).isEqualTo(file.symbols);
    assertThat(describe(machine.graph(), machine.states()))
        .as(file.text)
        .isEqualTo(describe(file.model.toNfa(), file.states));
  }

  @Property(seed = "13", tries = 1000)
  void whatTheToolsWriteReadsBack(@ForAll long seed, @ForAll boolean nfa, @ForAll boolean table) {
    Machine machine =
        Snapshot.of((nfa ? RandomFile.nfa(seed) : RandomFile.dfa(seed)).text, "M")
            .automata()
            .get(0)
            .machine();
    String text =
        MachineWriter.heading(machine)
            + "\n"
            + String.join(
                "\n", table ? MachineWriter.asTable(machine) : MachineWriter.asList(machine));
    assertThat(Fixture.of(text).automaton().machine()).as(text).isEqualTo(machine);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start 0\n0 a -> 1\naccept 1",
        "\uFEFFSTART = [0];\r\nFinal states: {1},\r0,a→1",
        "start_state: 0\naccept_states: 1\ndelta\nDELTA(0, 'a') = {1}",
        "initial 0\nfinals 1\ntransitions:\n(0, “a”) -> 1 // done",
        "|---|---|\n| **State** | a |\n|---|---|\n| -> 0 | 1 |\n| * 1 | - |\n|---|---|",
        "state | a\n---|---\n->0 | 1\n*1 | -",
        "| Q \\ Σ | a |\n| → 0 | 1 |\n\n# a gap\n| 1 * |",
        "| | else |\n| -> 0 | 1 |\n| | a |\n| * 1 | ∅ |",
      })
  void spellingsOfOneAutomaton(String text) {
    Machine machine = Fixture.of(text).snapshot().automata().get(0).machine();
    assertThat(describe(machine.graph(), machine.states()))
        .containsExactly("0 0 1", "accept 1", "start 0", "state 0", "state 1");
  }

  @Test
  void keywordsAreNotReserved() {
    assertThat(
            Fixture.of("start: start\nstart 0 -> end\nQ a -> F\naccept end, F")
                .automaton()
                .states())
        .containsExactly("start", "Q", "end", "F");
  }

  @Test
  void elseLeavesOutASymbolWithAnEmptyCell() {
    Machine machine =
        Fixture.of("alphabet: a, b, c\n| | a |\n| -> * p | |\np b -> ∅\np else -> p")
            .automaton()
            .machine();
    assertThat(machine.graph().missingSymbols(0)).containsExactly(0, 1);
  }

  @Test
  void anAlphabetThatIsNotDeclaredIsInCodePointOrder() {
    assertThat(
            Fixture.of("start: p\np \"😀\", \"\uFB01\", b, ab, a, Z -> p")
                .automaton()
                .alphabet()
                .symbols())
        .containsExactly("Z", "a", "ab", "b", "\uFB01", "😀");
  }

  @Test
  void statementsBeforeAnyHeadingAreNamedAfterTheFile() {
    assertThat(Snapshot.of("start: p\ndfa Other = star(my.v2)", "my.v2.dfa").automata())
        .extracting(AnalyzedSection::name)
        .containsExactly("my.v2", "Other");
  }

  private static Set<String> describe(Nfa graph, List<String> names) {
    Set<String> facts = new TreeSet<>();
    names.forEach(name -> facts.add("state " + name));
    Arrays.stream(graph.starts()).forEach(state -> facts.add("start " + names.get(state)));
    graph.accepting().stream().forEach(state -> facts.add("accept " + names.get(state)));
    graph
        .transitions()
        .forEach(
            (source, symbol, target) ->
                facts.add(names.get(source) + " " + symbol + " " + names.get(target)));
    return facts;
  }
}
