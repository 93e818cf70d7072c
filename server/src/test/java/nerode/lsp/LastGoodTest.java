package nerode.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import nerode.text.Edit;
import nerode.text.Position;
import org.junit.jupiter.api.Test;

/** Verdicts stay, marked as out of date, while the only error is on the cursor's line. */
class LastGoodTest {
  private static final String URI = "file:///M.dfa";
  private static final String DOCUMENT = "'textDocument': {'uri': '" + URI + "'}";
  private static final String TEXT = "start: p\naccept: p, q\np a -> q\nq a -> p\n";

  private static RawClient typingOnLine2(boolean tellsCursor) throws IOException {
    RawClient client = RawClient.initialized("{}");
    client.open(URI, TEXT);
    client.diagnostics(URI, 1);
    if (tellsCursor) {
      moveTo(client, 2);
    }
    client.change(URI, 2, insertion(2, "p b -\n"));
    return client;
  }

  private static Edit insertion(int line, String text) {
    return new Edit(new Position(line, 0), new Position(line, 0), text);
  }

  private static void moveTo(RawClient client, int line) {
    client.tell("nerode/cursor", "{" + DOCUMENT + ", 'line': " + line + "}");
  }

  private static String shown(RawClient client, String feature) {
    String range = "{'start': {'line': 0, 'character': 0}, 'end': {'line': 5, 'character': 0}}";
    return client
        .result("textDocument/" + feature, "{" + DOCUMENT + ", 'range': " + range + "}")
        .toString();
  }

  @Test
  void theyMoveWithTheirLinesAndGoWhenTheCursorLeaves() throws IOException {
    try (RawClient client = typingOnLine2(true)) {
      var diagnostics = client.diagnostics(URI, 2);
      assertThat(diagnostics).hasSize(2);
      assertThat(diagnostics.get(1).toString())
          .contains("are equivalent", "(out of date)", "\"line\":4", "\"outOfDate\":true");
      assertThat(shown(client, "inlayHint")).contains("p ≡ q ?", "q ≡ p ?");
      assertThat(shown(client, "codeLens")).contains("2 states · 1 when minimal · out of date");

      moveTo(client, 0);
      assertThat(client.diagnostics(URI, 2)).hasSize(1);
      assertThat(shown(client, "inlayHint")).isEqualTo("[]");
      assertThat(shown(client, "codeLens")).contains("has errors");
    }
  }

  @Test
  void anErrorElsewhereTakesThemAway() throws IOException {
    try (RawClient client = typingOnLine2(true)) {
      client.change(URI, 3, insertion(3, "q b -\n"));
      assertThat(client.diagnostics(URI, 3).toString()).doesNotContain("equivalent");
    }
  }

  @Test
  void aClientThatDoesNotTellItsCursorGetsNone() throws IOException {
    try (RawClient client = typingOnLine2(false)) {
      assertThat(client.diagnostics(URI, 2)).hasSize(1);
    }
  }
}
