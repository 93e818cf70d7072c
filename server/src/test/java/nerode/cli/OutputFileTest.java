package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFileTest {
  private static final String ABB = "../examples/ends-in-abb.dfa";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check F",
        "minimize F",
        "run F ε ab",
        "distinguish F A D",
        "compare F re:a",
        "explain table F",
        "convert --to dot F",
        "grade F F",
        "fmt --check F",
        "completion"
      })
  void aFileGetsWhatStandardOutputWouldHave(String command) throws IOException {
    String[] words = command.replace("F", ABB).split(" ", -1);
    Path out = folder.resolve("out.txt");
    var printed = CommandsTest.run(words);
    var written =
        CommandsTest.run(
            Stream.concat(Stream.of(words), Stream.of("-o", out.toString()))
                .toArray(String[]::new));
    assertThat(written.out()).isEmpty();
    assertThat(written.status()).isEqualTo(printed.status()).isLessThan(2);
    assertThat(Files.readString(out)).isEqualTo(printed.out());
  }

  @ParameterizedTest
  @CsvSource({"json, {", "tex, \\documentclass", "md, # The"})
  void theExtensionChoosesASolutionsFormat(String extension, String start) {
    Path out = folder.resolve("solution." + extension);
    CommandsTest.run("explain", "table", ABB, "-o", out.toString());
    assertThat(out).content().startsWith(start);
  }

  @Test
  void aCsvIsWrittenAsExcelReadsIt() throws IOException {
    Path out = folder.resolve("grades.csv");
    CommandsTest.run("grade", "re:ε", ABB, "-o", out.toString());
    assertThat(Files.readString(out))
        .startsWith("\uFEFFfile,verdict")
        .endsWith("\r\n")
        .contains("ε");
  }

  @Test
  void noInputIsOverwrittenAndAFailureWritesNothing() throws IOException {
    Path work = Files.copy(Path.of(ABB), folder.resolve("ana.dfa"));
    assertThat(CommandsTest.run("grade", ABB, folder.toString(), "-o", work.toString()).err())
        .contains("is the input");
    assertThat(CommandsTest.run("fmt", "missing.dfa", "-o", work.toString()).status()).isEqualTo(2);
    assertThat(work).hasSameBinaryContentAs(Path.of(ABB));
  }

  @Test
  void aWindowsCommandLineIsSplitAsItsProgramsDo() throws IOException {
    assertThat(
            nerode.cli.Arguments.split(
                "run  \"re:(0|1)*[^a]\" \"\" ε a\\\\b \"c d\\\\\" e\\\"f \"g\"\"h\" re:x*"))
        .containsExactly(
            "run", "re:(0|1)*[^a]", "", "ε", "a\\\\b", "c d\\", "e\"f", "g\"h", "re:x*");
    assertThat(nerode.cli.Arguments.split("../examples/ends-in-a?b.d* \"*\""))
        .containsExactly(ABB, "*");
  }
}
