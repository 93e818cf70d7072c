package nerode.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.testing.EveryFeature;
import nerode.testing.Typist;

/** A Jazzer target: any text is analysed, and every feature answers at some of its places. */
public final class EditorFuzzer {
  private EditorFuzzer() {}

  /**
   * Jazzer instruments classes as they load, which must not count against an input's time limit.
   */
  public static void fuzzerInitialize() {
    fuzzerTestOneInput("start: p\nF = p\np a -> p\n".getBytes(StandardCharsets.UTF_8));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    Snapshot snapshot = Snapshot.of(new String(input, StandardCharsets.UTF_8), "M.dfa");
    // Asking everywhere about a blow-up takes minutes, and finds nothing that a small one does not.
    if (snapshot.shown().stream().noneMatch(diagnostic -> diagnostic.code() == Code.TOO_LARGE)
        && snapshot.automata().stream()
            .allMatch(automaton -> automaton.states().size() + automaton.alphabet().size() < 300)) {
      Random random = new Random(Arrays.hashCode(input));
      EveryFeature.ask(
          snapshot,
          Stream.concat(
              snapshot.shown().stream().limit(4).map(diagnostic -> diagnostic.span().from()),
              Stream.generate(() -> Typist.anywhere(snapshot.text(), random)).limit(4)));
    }
  }
}
