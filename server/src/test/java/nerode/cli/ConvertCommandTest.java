package nerode.cli;

import static nerode.cli.CommandsTest.pipe;
import static nerode.cli.CommandsTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nerode.cli.CommandsTest.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code convert}, and the other commands on other tools' files. */
class ConvertCommandTest {
  private static final String JFLAP = "../examples/grading/submissions/03.jff";
  private static final String DOT = "../examples/grading/submissions/02.dot";
  private static final String TABLE = "# parity\na\n→ * p q\n  q p\n";

  @TempDir private Path folder;

  @Test
  void json() {
    pipe("nfa N\nstart: p\naccept: q\np ε, a -> q\n", "convert", "-", "--to", "json")
        .assertJson(
            0,
            """
            {"name": "N", "kind": "nfa", "alphabet": ["a"], "states": ["p", "q"], "start": ["p"],
             "accepting": ["q"], "transitions": [["p", "", "q"], ["p", "a", "q"]]}""");
  }

  @Test
  void equalLanguagesHaveOneCanonicalText() {
    Result canonical = run("convert", DOT, "--to", "dfa", "--canonical");
    assertThat(canonical.out()).startsWith("alphabet: 0, 1\nstart: q0\naccept: q2\n");
    assertThat(run("convert", JFLAP, "--to", "dfa", "--canonical", "--labels", "list"))
        .isEqualTo(canonical);
    assertThat(run("convert", "re:(0|1)*01", "--to", "dfa", "--canonical")).isEqualTo(canonical);
  }

  @Test
  void anSvgIsChosenByItsExtensionAndCanLeaveOutTheTrap() throws IOException {
    Path out = folder.resolve("ab.svg");
    run("convert", "re:ab", "--canonical", "-o", out.toString());
    assertThat(Files.readString(out)).startsWith("<svg").contains(">q2<", ">q3<", ">a, b<");
    assertThat(run("convert", "re:ab", "--canonical", "--to", "svg", "--hide-trap").out())
        .contains(">q3<")
        .doesNotContain(">q2<", ">a, b<");
    assertThat(run("convert", "re:ab", "--to", "tikz", "--marks").err()).contains("Only an SVG");
  }

  @Test
  void determinizeKeepsTheNotes() {
    assertThat(run("convert", JFLAP, "--to", "table", "--determinize", "--labels", "list").out())
        .contains("# An NFA", "dfa 03", "| * \"{q0,q2}\" | \"{q0,q1}\" | \"{q0}\"");
  }

  @Test
  void warningsGoToStandardError() {
    Result result = run("convert", JFLAP, "--to", "regex");
    assertThat(result.out()).isEqualTo("(0\\,1)*01\n");
    assertThat(result.err()).startsWith(JFLAP + ":23: warning: The label \"0,1\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run FILE 1",
        "compare FILE re:(0|1)+",
        "distinguish FILE q r",
        "minimize FILE",
        "check FILE",
        "explain partitions FILE",
        "convert FILE --to dot",
        "grade re:(0|1)+ FILE"
      })
  void everyCommandTakesLabelsAndStart(String line) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("x.gv"),
            "digraph { q, r [peripheries=2]; p -> q -> r -> r [label=\"0-1\"] }");
    String command = line.replace("FILE", file.toString());
    Result refused = run(command.split(" ", -1));
    assertThat(refused.status()).isNotZero();
    assertThat(refused.out() + refused.err()).contains("--start");
    assertThat(run((command + " --start p --labels list").split(" ", -1)).status()).isZero();
  }

  @Test
  void checkPointsIntoTheFileItself() {
    assertThat(run("check", DOT).out())
        .startsWith(DOT + ":7:3: warning: States A and C are equivalent")
        .contains("7 |   A -> C [label=\"1\"];");
    Result strict = run("check", "--strict", JFLAP);
    assertThat(strict.out()).contains("[doubtful-import]", "<read>0,1</read>");
    assertThat(strict.status()).isEqualTo(1);
  }

  @Test
  void aCourseToolsFileIsOneErrorUntilItIsConvertedInPlace() throws IOException {
    String file = Files.writeString(folder.resolve("course.dfa"), TABLE).toString();
    Result before = run("check", file);
    assertThat(before.out()).contains("[foreign-notation]", "fix: Convert to Nerode's notation");
    assertThat(before.err()).isEqualTo("1 error in 1 file.\n");
    assertThat(run("run", file, "aa").status()).isZero();
    assertThat(run("convert", file, "-o", file).status()).isZero();
    assertThat(Path.of(file)).content().startsWith("# parity\n|");
    assertThat(run("check", "--strict", file).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"minimize --write FILE", "fmt FILE", "convert FILE --to json -o FILE"})
  void noCommandPutsAnotherFormatInAFilesPlace(String line) throws IOException {
    for (Path file :
        new Path[] {
          Files.copy(Path.of(DOT), folder.resolve("x.dot")),
          Files.copy(Path.of(JFLAP), folder.resolve("x.jff")),
          Files.writeString(folder.resolve("x.dfa"), TABLE)
        }) {
      String before = Files.readString(file);
      assertThat(run(line.replace("FILE", file.toString()).split(" ", -1)).status()).isEqualTo(2);
      assertThat(Files.readString(file)).isEqualTo(before);
    }
  }

  @Test
  void theOutputsExtensionTellsTheFormat() {
    Path out = folder.resolve("out.tex");
    assertThat(run("convert", DOT, "-o", out.toString())).isEqualTo(new Result(0, "", ""));
    assertThat(out).content().contains("\\begin{tikzpicture}");
    assertThat(run("convert", DOT).err()).contains("Give --to");
  }
}
