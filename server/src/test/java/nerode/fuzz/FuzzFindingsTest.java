package nerode.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The inputs on which a fuzzer once found a fault. */
class FuzzFindingsTest {
  static List<Path> findings() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("findings")
  void everyTargetAnswers(Path finding) throws IOException {
    byte[] input = Files.readAllBytes(finding);
    assertDoesNotThrow(() -> EditorFuzzer.fuzzerTestOneInput(input));
    assertDoesNotThrow(() -> ImportFuzzer.fuzzerTestOneInput(input));
    assertDoesNotThrow(() -> RepeatFuzzer.fuzzerTestOneInput(input));
  }
}
