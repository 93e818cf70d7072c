package nerode.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.diagram.DiagramRun;
import nerode.ide.completion.Completions;
import nerode.model.Machine;
import nerode.service.LanguageService;
import nerode.syntax.MachineKind;
import nerode.syntax.ParsedFile;
import nerode.testing.Editor;
import nerode.testing.Fixture;
import nerode.text.SourceText;
import org.junit.jupiter.api.Test;

class OutputFeaturesTest {
  private static final LanguageService SERVICE = LanguageService.PATIENT;
  private static final String TOGGLE = "mealy T\nstart: p\np a / 0 -> q\nq a / 1 -> p\n";

  @Test
  void conflictsAndExpectationsAreMarked() {
    Fixture.assertDiagnostics(
        "mealy M\nstart: p\np a / x -> p\n«conflicting-outputs|p a / y -> p»\np b / «syntax|x» -> {}\n");
    Fixture.assertDiagnostics("moore M\nstart: p\noutput: p = x\nλ(p) = «conflicting-outputs|y»\n");
    Fixture.assertDiagnostics(
        TOGGLE
            + "expect \"aa\" gives \"01\"\nexpect \"aa\" gives \"0 1\"\nexpect (a) gives «expectation-failed|(1)»\n«expectation-failed|expect empty»\n");
    Fixture.assertDiagnostics(
        TOGGLE + "«expectation-failed|expect equals U»\nmealy U\nstart: p\np a / 0 -> p\n");
  }

  @Test
  void withoutTheHeadingsTheSameTextKeepsItsMeaning() {
    Machine machine =
        Editor.open(
                "nfa M\nalphabet: a, output\n| | a | output |\n| -> mealy | moore, gives | mealy |\nexpect mealy != gives\n")
            .machine();
    assertThat(machine.alphabet().symbols()).containsExactly("a", "output");
    assertThat(machine.states()).containsExactly("mealy", "moore", "gives");
  }

  @Test
  void hoverShowsBothOutputs() {
    assertThat(Fixture.of(TOGGLE.replace("start: p", "start: $0p")).hover())
        .contains("| `q` | `\"a\"` | `0` | `1` |");
  }

  @Test
  void anOutputIsRenamedInStringsToo() {
    Fixture fixture = Fixture.of(TOGGLE.replace("/ 0", "/ $00") + "expect \"aaa\" gives \"010\"\n");
    assertThat(fixture.after(SERVICE.rename(fixture.snapshot(), fixture.cursor(), "no go")))
        .isEqualTo(
            TOGGLE.replace("/ 0", "/ \"no go\"")
                + "expect \"aaa\" gives (\"no go\", 1, \"no go\")\n");
    assertThatThrownBy(() -> SERVICE.rename(fixture.snapshot(), fixture.cursor(), "1"))
        .hasMessageContaining("already an output");
  }

  @Test
  void outputsAreCompleted() {
    Fixture fixture = Fixture.of(TOGGLE + "p b / $0");
    assertThat(SERVICE.completions(fixture.snapshot(), fixture.cursor()).items())
        .extracting(Completions.Item::label)
        .containsExactly("0", "1");
  }

  @Test
  void equivalentEndsCanBeKeptApart() {
    Fixture fixture =
        Fixture.of(
            Fixture.resource("inputs/outputs/order.dfa")
                .replace(", cancelled\n", ", $0cancelled\n"));
    assertThat(fixture.titles())
        .startsWith("Merge equivalent states", "Keep them apart by giving them outputs");
    String fixed = fixture.apply("Keep them apart by giving them outputs");
    assertThat(fixed)
        .contains("moore test\n", "output: delivered = delivered, cancelled = cancelled\n");
    assertThat(Editor.open(fixed).machine().facts().isMinimal()).isTrue();
  }

  @Test
  void convertingKeepsCommentsAndExpectations() {
    String moore =
        "$0moore M\n| | a | output |\n|---|---|---|\n| -> p | q | 0 | # even\n| q | p | 1 |\nexpect \"aa\" gives \"010\"\n";
    assertThat(Fixture.of(moore).apply("Convert to a Mealy machine"))
        .isEqualTo(
            """
        mealy M
        # As a Moore machine it gave 0 before any input.
        |      | a     |
        |------|-------|
        | -> p | q / 1 | # even
        |    q | p / 0 |
        expect "aa" gives "10"
        """);
  }

  @Test
  void theDiagramRunsAndKeepsTheRightOutputs() {
    Snapshot snapshot =
        Snapshot.of(TOGGLE + "expect equals U\nmealy U\nstart: p\np a / 0 -> p\n", "m.dfa");
    AnalyzedSection automaton = snapshot.automata().get(0);
    DiagramRun run = SERVICE.run(snapshot, automaton, false, "aa");
    assertThat(run.outputs()).containsExactly("0", "1");
    assertThat(run.expected().gives()).isEqualTo("\"00\"");
    assertThat(
            snapshot
                .text()
                .written(
                    SERVICE.edit(
                        snapshot, "T", SERVICE.expectationsFor(snapshot, automaton, "aa"))))
        .contains("expect \"aa\" gives \"00\"");
  }

  @Test
  void anOutputIsNotTakenForAStateOrASymbol() {
    assertThat(Editor.open("mealy M\nstart: p\np, a -> p, 0\n").afterFirstFix().text())
        .endsWith("p, a -> p / 0\n");
    assertThat(Editor.open("mealy M\nstart: p\noutputs: 0, 1\n").afterFirstFix().text())
        .endsWith("# outputs: 0, 1\n");
    assertThat(
            Editor.open("Mealy machine for a toggle\n| PS | x=0 |\n| A | B/0 |\n| B | A/1 |\n")
                .afterFirstFix()
                .text())
        .contains("# Mealy machine for a toggle", "B / 0");
  }

  @Test
  void theScannerReadsAnOutputAsTheGrammarDoes() {
    for (String line :
        List.of(
            "p a/x->q",
            " p  a /  x -> q # c",
            "p a / else -> q",
            "p a / lambda -> q",
            "p a // x -> q",
            "p a / -> q",
            "p / x -> q")) {
      assertThat(
              ParsedFile.of(SourceText.of("mealy M\n" + line))
                  .statement(1)
                  .toString()
                  .replaceAll("id=\\d+", ""))
          .isEqualTo(
              ParsedFile.statementOf(line, MachineKind.MEALY).toString().replaceAll("id=\\d+", ""));
    }
  }
}
