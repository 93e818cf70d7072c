package nerode.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import nerode.analysis.Snapshot;
import nerode.automata.LimitExceeded;
import nerode.formats.ForeignNotation;
import nerode.formats.LoadedFile;
import nerode.formats.common.ImportOptions;

/** A Jazzer target: any bytes, under any file name, are read or refused with a reason. */
public final class ImportFuzzer {
  /** The input's length picks one, so that each run is quick. */
  private static final List<String> EXTENSIONS =
      List.of("dfa", "jff", "dot", "json", "yaml", "nfa", "tex", "mmd", "py", "att", "csv");

  private ImportFuzzer() {}

  /**
   * Jazzer instruments classes as they load, which must not count against an input's time limit.
   */
  public static void fuzzerInitialize() {
    fuzzerTestOneInput("start: p\nF = p\np a -> p\n".getBytes(StandardCharsets.UTF_8));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    assertThat(
            ForeignNotation.flag(Snapshot.of(new String(input, StandardCharsets.UTF_8), "M.dfa"))
                .shown())
        .isNotNull();
    try {
      LoadedFile source =
          LoadedFile.read(
              new ByteArrayInputStream(input),
              new Snapshot.Options("M." + EXTENSIONS.get(input.length % EXTENSIONS.size())),
              ImportOptions.DEFAULT);
      assertThat(source.snapshot()).isNotNull();
      assertThat(source.report()).isNotNull();

    } catch (IOException | LimitExceeded refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }
}
