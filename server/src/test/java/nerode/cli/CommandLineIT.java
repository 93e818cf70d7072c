package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.testing.Jar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: the version, the locale, the heap. */
class CommandLineIT {
  @TempDir private Path folder;

  @Test
  void hasAVersion() throws Exception {
    assertThat(output(Jar.command(List.of(), "--version"), 0))
        .matches("nerode \\d+\\.\\d+\\.\\d+\\s+");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void argumentsAndOutputAreUtf8InTheCLocaleAndAPipeGetsNoColour() throws Exception {
    Path file = Files.writeString(folder.resolve("accent.dfa"), "start: p\naccept: p\np é -> p\n");
    // The shell writes the bytes, so that this test does not depend on its own locale.
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "exec \"$@\" \"$(printf '\\303\\251')\"", "sh"));
    command.addAll(Jar.command(List.of(), "run", file.toString()).command());
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().put("LC_ALL", "C");
    assertThat(output(process, 0)).isEqualTo("\"é\" is accepted: p → p\n");
    assertThat(output(Jar.command(List.of(), "check", "../examples/ends-in-abb.dfa"), 0))
        .doesNotContain("\033");
  }

  @Test
  void aSmallHeapGivesTooLargeAndNoStackTrace() throws Exception {
    Path file =
        Files.write(
            folder.resolve("chain.dfa"),
            IntStream.range(0, 400_000).mapToObj(n -> n + " a -> " + (n + 1)).toList());
    assertThat(output(Jar.command(List.of("-Xmx32m"), "check", file.toString()), 2))
        .contains("MB of memory", "[too-large]")
        .doesNotContain("OutOfMemoryError");
  }

  @Test
  void aChainOfAMillionStatesIsCheckedInOneGigabyte() throws Exception {
    Path file =
        Files.write(
            folder.resolve("chain.dfa"),
            Stream.concat(
                    Stream.of("start: 0", "accept: 999999"),
                    IntStream.range(0, 1_000_000)
                        .mapToObj(n -> n + " a -> " + Math.min(n + 1, 999_999)))
                .toList());
    assertThat(output(Jar.command(List.of("-Xmx1g"), "check", "--strict", file.toString()), 0))
        .contains("No problems in 1 file.");
  }

  private static String output(ProcessBuilder builder, int expectedStatus) throws Exception {
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(expectedStatus);
    return output;
  }
}
