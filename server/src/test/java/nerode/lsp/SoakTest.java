package nerode.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import nerode.analysis.CalmDiagnostics;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.formats.ForeignNotation;
import nerode.testing.RandomFile;
import nerode.testing.Typist;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.SourceText;
import org.junit.jupiter.api.Test;

class SoakTest {
  private static final int FILES = 20;
  private static final int ROUNDS = 10;
  private static final int EDITS_PER_ROUND = 1_000;
  private static final List<String> REQUESTS =
      List.of(
          "hover",
          "completion",
          "codeAction",
          "inlayHint",
          "codeLens",
          "semanticTokens/full",
          "references",
          "documentSymbol",
          "formatting");

  private final Random random = new Random(50);
  private final SourceText[] texts = new SourceText[FILES];
  private final int[] versions = new int[FILES];

  @Test
  void afterTenThousandEditsWithCancellationsTheDiagnosticsAreRightAndTheHeapIsFlat()
      throws IOException {
    try (RawClient client = RawClient.initialized("{}")) {
      for (int file = 0; file < FILES; file++) {
        texts[file] = SourceText.of(RandomFile.dfa(file).text);
        versions[file] = 1;
        client.open(uri(file), texts[file].toString());
      }
      long[] heap = new long[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        runRound(client);
        heap[round] = usedHeap();
      }
      // Keeping each version's snapshot would add some 10 MB a round.
      assertThat(heap[ROUNDS - 1] - heap[2])
          .as("growth in bytes over %s", Arrays.toString(heap))
          .isLessThan(4L << 20);
    }
  }

  private void runRound(RawClient client) {
    List<Integer> ids = new ArrayList<>();
    for (int step = 0; step < EDITS_PER_ROUND; step++) {
      int file = step < FILES ? step : random.nextInt(FILES);
      // A fresh automaton now and then keeps the files from growing, or staying broken.
      Edit edit =
          random.nextInt(8) == 0
              ? new Edit(
                  new Position(0, 0), texts[file].end(), RandomFile.dfa(random.nextLong()).text)
              : Typist.edit(texts[file], random);
      if (isSplittingAPair(texts[file].apply(edit))) {
        edit = Edit.insert(new Position(0, 0), "\n");
      }
      texts[file] = texts[file].apply(edit);
      client.change(uri(file), ++versions[file], edit);
      Position position = Typist.anywhere(texts[file], random);
      ids.add(
          client.ask(
              "textDocument/" + REQUESTS.get(random.nextInt(REQUESTS.size())),
              RawClient.at(uri(file), position.line(), position.column())));
      if (random.nextBoolean()) {
        client.tell("$/cancelRequest", "{'id': " + ids.get(ids.size() - 1) + "}");
      }
    }
    for (int id : ids) {
      JsonObject response = client.response(id);
      assertThat(response.has("result") || Json.at(response, "error", "code").getAsInt() == -32800)
          .as(response.toString())
          .isTrue();
    }
    for (int file = 0; file < FILES; file++) {
      List<String> expected =
          CalmDiagnostics.of(ForeignNotation.flag(Snapshot.of(texts[file].toString(), "M")))
              .stream()
              .map(Diagnostic::message)
              .toList();
      assertThat(
              client.diagnostics(uri(file), versions[file]).asList().stream()
                  .map(diagnostic -> Json.string(diagnostic, "message")))
          .containsExactlyElementsOf(expected);
    }
    client.drain();
  }

  /** Half a surrogate pair cannot be sent as UTF-8. */
  private static boolean isSplittingAPair(SourceText text) {
    return !StandardCharsets.UTF_8.newEncoder().canEncode(text.toString());
  }

  private static String uri(int file) {
    return "file:///" + file + "/M.dfa";
  }

  private static long usedHeap() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
