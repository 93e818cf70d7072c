package nerode.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.automata.Budget;
import nerode.formats.common.ExportRequest;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Labels;
import nerode.formats.common.Warning;
import nerode.model.Machine;
import nerode.model.OutputComparison;
import nerode.syntax.MachineKind;
import nerode.testing.Editor;
import nerode.testing.Fixture;
import nerode.testing.PlainTransducer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFormatsTest {
  private static final String MEALY =
      "mealy M\nstart: A\nA 0 / 0 -> B\nA 1 / 1 -> A\nB 0 / 1 -> A\nB 1 / 1 -> B\n";
  private static final String MOORE =
      "moore M\nstart: A\noutput: A = 0, B = 1\nA 0 -> B\nA 1 -> A\nB 0 -> A\nB 1 -> B\n";

  private static LoadedFile load(String text, String name, Labels labels) throws IOException {
    return LoadedFile.read(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        new Snapshot.Options(name),
        new ImportOptions(labels, null));
  }

  private static void assertSame(Machine read, Machine meant) {
    assertThat(read).isNotNull();
    assertThat(read.kind()).isEqualTo(meant.kind());
    assertThat(read.states()).containsExactlyInAnyOrderElementsOf(meant.states());
    assertThat(OutputComparison.of(read, meant, Budget.standard()).witness()).isNull();
  }

  private static void assertReads(String text, String name, Labels labels, String meant)
      throws IOException {
    LoadedFile file = load(text, name, labels);
    assertSame(file.pick(null).machine(), Editor.open(meant).machine());
    assertSame(Editor.open(file.imported().text()).machine(), Editor.open(meant).machine());
  }

  @Property(seed = "1", tries = 60)
  void whatIsWrittenReadsBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> odd = List.of("x0", "a / b", "1, 2", "-", "ε", "<\"&>", "else", "#", "Alert (x)");
    Machine machine =
        Editor.open(PlainTransducer.random(random, 4, 3).text(random))
            .machine()
            .withOutputsRenamed(Map.of("x0", odd.get(random.nextInt(odd.size()))))
            .withSymbolsRenamed(
                Map.of("a", List.of("a", "/", ",", "f(x,y)", "output").get(random.nextInt(5))));
    Map<ExportFormat, String> names =
        Map.of(
            ExportFormat.DFA,
            "m.dfa",
            ExportFormat.TABLE,
            "m.dfa",
            ExportFormat.JSON,
            "m.json",
            ExportFormat.DOT,
            "m.dot",
            ExportFormat.JFF,
            "m.jff");
    for (ExportFormat format : new TreeSet<>(names.keySet())) {
      String text = format.write(new ExportRequest(machine, Budget.standard())).text();
      assertSame(load(text, names.get(format), null).pick(null).machine(), machine);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| Present state | Next state | | Output | |\n| | x=0 | x=1 | x=0 | x=1 |\n|---|---|---|---|---|\n| A | B | A | 0 | 1 |\n| B | A | B | 1 | 1 |\n",
        "Present   Next state     Output\nstate     X = 0  X = 1   X = 0  X = 1\nA  B  A  0  1\nB  A  B  1  1\n",
        "PS    NS, z\n      x=0   x=1\nA     B, 0  A, 1\nB     A, 1  B, 1\n",
        "State\t0\t1\nA\tB/0\tA/1\nB\tA/1\tB/1\n",
        "mealy Named\n| PS | x=0 | x=1 |\n| -> A | B/0 | A/1 | # the start\n| B | A/1 | B/1 |\n",
        "| | x=0 | x=0 | x=1 | x=1 |\n| State | next | output | next | output |\n| A | B | 0 | A | 1 |\n| B | A | 1 | B | 1 |\n",
        "Present state,Input,Next state,Output\nA,0,B,0\nA,1,A,1\nB,0,A,1\nB,1,B,1\nstart: A\n"
      })
  void aMealyTableIsReadAsBooksPrintIt(String text) throws IOException {
    assertReads(text, "t.txt", null, MEALY);
    assertSame(Editor.open(text).afterFirstFix().machine(), Editor.open(MEALY).machine());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| Present state | Next state, w=0 | Next state, w=1 | Output z |\n|---|---|---|---|\n| A | B | A | 0 |\n| B | A | B | 1 |\n",
        "PS  NS  z\n    x=0 x=1\nA  B  A  0\nB  A  B  1\n",
        "state,output,0,1\nA,0,B,A\nB,1,A,B\n",
        "| | 0 | 1 |\n| A/0 | B | A |\n| B/1 | A | B |\n"
      })
  void aMooreTableIsReadAsBooksPrintIt(String text) throws IOException {
    assertReads(text, "t.txt", null, MOORE);
    assertSame(Editor.open(text).afterFirstFix().machine(), Editor.open(MOORE).machine());
  }

  @Test
  void theFirstFixMakesAMealyMachine() {
    for (String name : List.of("serial-adder.dfa", "state-table.dfa")) {
      Editor fixed = Editor.open(Fixture.resource("inputs/outputs/" + name), name).afterFirstFix();
      assertThat(fixed.machine().kind()).isEqualTo(MachineKind.MEALY);
      assertThat(fixed.text()).startsWith("# A");
      assertThat(fixed.snapshot().shown())
          .extracting(Diagnostic::states)
          .containsExactly(
              name.startsWith("serial") ? List.of("carry", "again") : List.of("B", "D"));
    }
    assertSame(
        Editor.open("start: A\nA -0/0-> B\nA -> A : 1/1\nδ(B, 0) = (A, 1)\nB 1/1 -> B\n")
            .afterFirstFix()
            .machine(),
        Editor.open(MEALY).machine());
  }

  @Test
  void filesThatWereRefusedAreReadWithTheirOutputs() throws IOException {
    assertReads(
        Fixture.resource("inputs/outputs/lamp.dot"),
        "l.dot",
        null,
        "moore M\nstart: s0\noutput: s0 = dark, s1 = lit\ns0 press -> s1\ns1 press -> s0\n");
    assertReads(
        Fixture.resource("inputs/outputs/records.dot"),
        "r.dot",
        null,
        "moore M\nstart: s0\noutput: s0 = off, s1 = on, s2 = off\ns0, s2 press -> s1\ns1 press -> s2\n");
    assertReads(
        Fixture.resource("inputs/outputs/shared-output.dot"),
        "s.dot",
        null,
        "mealy M\nstart: s0\ns0 hello / \"Hello / Ready\" -> s1\ns0 data, bye / \"Alert / Closed\" -> s0\ns1 hello, data / Empty -> s1\ns1 bye / Closed -> s0\n");
  }

  @Test
  void aMealyMachineInDotIsItsTracesUnlessAskedFor() throws IOException {
    String dot =
        "digraph { __start0 [label=\"\", shape=none]; __start0 -> p; p -> p [label=\"ACK(V,V,0)/RST(A,B) / 2\"]; p -> q [label=\"0/0, 1/1\"] }";
    LoadedFile traces = load(dot, "m.dot", null);
    assertThat(traces.pick(null).machine().hasOutputs()).isFalse();
    assertThat(traces.imported().warnings())
        .extracting(Warning::meant)
        .containsExactly(Labels.MEALY);
    assertReads(
        dot,
        "m.dot",
        Labels.MEALY,
        "mealy M\nstart: p\np \"ACK(V,V,0)\" / \"RST(A,B) / 2\" -> p\np 0 / 0 -> q\np 1 / 1 -> q\n");
    assertThatThrownBy(() -> load(dot.replace("1/1", "0/1"), "m.dot", Labels.MEALY))
        .hasMessageContaining("p has two outputs on \"0\"");
  }

  @Test
  void jflap8KeepsItsOutputsApartFromItsTransitions() throws IOException {
    String state = "<name>p</name><id>0</id>";
    assertReads(
        """
        <structure type="mealy_machine">
        <structure type="state_set"><state>@</state></structure>
        <structure type="start_state"><state>@</state></structure>
        <structure type="transition_set"><fsa_trans><input>a</input><from>@</from><to>@</to></fsa_trans></structure>
        <structure type="output_set"><output_func><input>a</input><output>x</output><state>@</state></output_func></structure>
        </structure>
        """
            .replace("@", state),
        "m.jflap",
        null,
        "mealy M\nstart: p\np a / x -> p\n");
  }

  @Test
  void picturesShowOutputsAndAreNotMisread() {
    for (String text : List.of(MEALY, MOORE)) {
      ExportRequest request = new ExportRequest(Editor.open(text).machine(), Budget.standard());
      assertThat(ExportFormat.SVG.write(request).text()).contains("/ 1<");
      String tikz = ExportFormat.TIKZ.write(request).text();
      String mermaid = ExportFormat.MERMAID.write(request).text();
      assertThat(tikz).contains("/\\,1$");
      assertThat(mermaid).contains(" #47; 1");
      assertThatThrownBy(() -> load(tikz, "m.tex", null)).hasMessageContaining("not read back");
      assertThatThrownBy(() -> load(mermaid, "m.mmd", null)).hasMessageContaining("not read back");
    }
  }
}
