package nerode.lsp;

import static nerode.lsp.RawClient.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.diagnostics.Listing;
import nerode.lsp.stdio.WarmUp;
import nerode.testing.Fixture;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.Prose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProtocolTest {
  private static final String URI = "untitled:Untitled-1";
  private static final String TEXT = Fixture.resource("cases/ends-in-abb.dfa");
  private static final String LITERALS =
      "'codeActionLiteralSupport': {'codeActionKind': {'valueSet': []}}";
  private static final String RESOLVING =
      "{'textDocument': {'codeAction': {"
          + LITERALS
          + ", 'dataSupport': true, 'resolveSupport': {'properties': ['edit']}}}}";
  private static final Edit NEW_LINE = Edit.insert(new Position(0, 0), "\n");

  @Test
  void lifeCycle() throws IOException {
    try (RawClient client = new RawClient()) {
      assertThat(client.errorCode("textDocument/hover", at(URI, 0, 0))).isEqualTo(-32002);
      client.open(URI, TEXT);
      client.result("initialize", "{'capabilities': [], 'processId': 2147483000}");
      assertThat(client.errorCode("initialize", "{}")).isEqualTo(-32600);
      assertThat(client.errorCode("textDocument/hover", at(URI, 0, 0)))
          .as("an open before initialize is dropped")
          .isEqualTo(-32602);
      assertThat(client.errorCode("textDocument/typeDefinition", at(URI, 0, 0))).isEqualTo(-32601);
      assertThat(client.errorCode("$/unknown", "{}")).isEqualTo(-32601);
      assertThat(client.result("shutdown", "null")).isEqualTo(JsonNull.INSTANCE);
      assertThat(client.errorCode("textDocument/hover", at(URI, 0, 0))).isEqualTo(-32600);
      client.tell("exit", "null");
      assertThat(client.exitStatus()).isZero();
    }
  }

  @Test
  void endingWithoutShutdownIsAFailure() throws IOException {
    try (RawClient client = RawClient.initialized("{}")) {
      client.tell("exit", "null");
      assertThat(client.exitStatus()).isEqualTo(1);
    }
    RawClient client = RawClient.initialized("{}");
    client.close();
    assertThat(client.exitStatus()).isEqualTo(1);
  }

  @Test
  void theServerEndsWithItsParent() throws IOException {
    Process parent =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "nerode.cli.Main",
                "lsp")
            .start();
    try (RawClient client = new RawClient()) {
      client.result("initialize", "{'processId': " + parent.pid() + "}");
      parent.destroyForcibly();
      assertThat(client.exitStatus()).isEqualTo(1);
    } finally {
      parent.destroyForcibly();
    }
  }

  @Test
  void aMalformedMessageCostsOneAnswer() throws IOException {
    try (RawClient client = RawClient.initialized("{}")) {
      client.open(URI, TEXT);
      for (String body :
          List.of("{not json", "[]", "42", "{\"jsonrpc\": \"2.0\"}", "[".repeat(100_000))) {
        client.sendBody(body);
        assertThat(
                Json.at(client.await(message -> message.has("error")), "error", "code").getAsInt())
            .as(Prose.shorten(body, 20))
            .isEqualTo(-32700);
      }
      client.write("No-Length: 1\r\n\r\n");
      client.sendBody("");
      assertThat(client.errorCode("textDocument/hover", "null")).isEqualTo(-32602);
      assertThat(client.errorCode("textDocument/hover", "{'textDocument': {'uri': '" + URI + "'}}"))
          .isEqualTo(-32602);
      assertThat(client.errorCode("textDocument/hover", "{'position': 'here'}"))
          .isIn(-32602, -32700);
      assertThat(client.errorCode("codeAction/resolve", "{'title': 'x', 'data': 7}"))
          .isEqualTo(-32602);
      assertThat(
              client.errorCode(
                  "workspace/executeCommand",
                  "{'command': 'nerode.merge', 'arguments': ['" + URI + "', null, 'Z']}"))
          .isEqualTo(-32803);
      client.tell("textDocument/didChange", "{'textDocument': {'uri': 'file:///never-opened'}}");
      client.tell("textDocument/didOpen", "{'textDocument': 5}");
      client.tell("$/cancelRequest", "{'id': 9999}");
      assertThat(
              Json.string(client.result("textDocument/hover", at(URI, 5, 0)), "contents", "value"))
          .contains("Equivalent to C");
      assertThat(client.result("textDocument/hover", at(URI, 9_999, 9_999)))
          .isEqualTo(JsonNull.INSTANCE);
    }
  }

  @Test
  void aClientWithNoCapabilitiesGetsPlainForms() throws IOException {
    try (RawClient client = RawClient.initialized("{}")) {
      client.open(URI, TEXT);
      assertThat(
              Json.string(client.result("textDocument/hover", at(URI, 5, 0)), "contents", "value"))
          .doesNotContain("`", "**");
      assertThat(client.result("textDocument/completion", at(URI, 4, 0)).toString())
          .contains("dfa Name")
          .doesNotContain("$");
      assertThat(client.result("textDocument/documentSymbol", at(URI, 0, 0)).getAsJsonArray())
          .hasSize(6)
          .allMatch(symbol -> symbol.getAsJsonObject().has("location"));
      assertThat(client.result("textDocument/rename", at(URI, 5, 0)).getAsJsonObject().keySet())
          .containsExactly("changes");
      assertThat(
              client
                  .result("textDocument/codeLens", at(URI, 0, 0))
                  .getAsJsonArray()
                  .asList()
                  .stream()
                  .map(lens -> Json.string(lens, "command", "title")))
          .containsExactly("5 states · 4 when minimal", "Minimize");

      JsonElement command =
          client.result("textDocument/codeAction", at(URI, 9, 0)).getAsJsonArray().get(0);
      assertThat(Json.string(command, "title")).isEqualTo("Merge equivalent states");
      client.result("workspace/executeCommand", command);
      assertThat(
              Json.at(
                      client.await(
                          message -> "workspace/applyEdit".equals(Json.string(message, "method"))),
                      "params",
                      "edit",
                      "changes",
                      URI)
                  .getAsJsonArray())
          .isNotEmpty();
    }
  }

  @Test
  void withoutResolveSupportTheEditComesUpFront() throws IOException {
    try (RawClient client =
        RawClient.initialized("{'textDocument': {'codeAction': {" + LITERALS + "}}}")) {
      client.open(URI, TEXT);
      assertThat(client.result("textDocument/codeAction", at(URI, 9, 0)).getAsJsonArray())
          .isNotEmpty()
          .allMatch(action -> Json.at(action, "edit", "changes", URI).isJsonArray());
      JsonArray onlyFixAll =
          client
              .result(
                  "textDocument/codeAction",
                  at(URI, 0, 0)
                      .replace(
                          "'newName': 'z'", "'context': {'diagnostics': [], 'only': ['source']}"))
              .getAsJsonArray();
      assertThat(onlyFixAll.asList().stream().map(action -> Json.string(action, "kind")))
          .containsExactly("source.fixAll");
    }
  }

  @Test
  void aStaleActionIsRefusedAlsoAfterReopening() throws IOException {
    try (RawClient client = RawClient.initialized(RESOLVING)) {
      client.open(URI, TEXT);
      JsonElement action =
          client.result("textDocument/codeAction", at(URI, 9, 0)).getAsJsonArray().get(0);
      assertThat(Json.at(action, "edit")).isEqualTo(JsonNull.INSTANCE);
      assertThat(
              Json.at(client.result("codeAction/resolve", action), "edit", "changes", URI)
                  .getAsJsonArray())
          .isNotEmpty();
      client.change(URI, 2, NEW_LINE);
      assertThat(client.errorCode("codeAction/resolve", action)).isEqualTo(-32801);
      client.open(URI, "\n" + TEXT);
      assertThat(client.errorCode("codeAction/resolve", action)).isEqualTo(-32801);
    }
  }

  @Test
  void aRequestSeesTheTextAsOfItsOwnPlaceInTheStream() throws IOException {
    try (RawClient client = RawClient.initialized("{}")) {
      client.open(URI, TEXT);
      List<Integer> ids = new ArrayList<>();
      for (int version = 2; version < 30; version++) {
        client.change(URI, version, NEW_LINE);
        ids.add(client.ask("textDocument/hover", at(URI, 8 + version, 0)));
      }
      assertThat(ids)
          .allSatisfy(
              id ->
                  assertThat(Json.string(client.response(id), "result", "contents", "value"))
                      .startsWith("C · "));
    }
  }

  @Test
  void aCancelledRequestIsAnsweredAsCancelled() throws IOException {
    try (RawClient client = RawClient.initialized("{}")) {
      // Far more work than can be done before the next message is read.
      client.open(
          URI,
          IntStream.range(0, 500)
              .mapToObj(n -> "dfa X" + n + " = /(a|b)*a(a|b){40}/\n")
              .collect(Collectors.joining()));
      int id = client.ask("textDocument/hover", at(URI, 0, 5));
      client.tell("$/cancelRequest", "{'id': " + id + "}");
      assertThat(Json.at(client.response(id), "error", "code").getAsInt()).isEqualTo(-32800);
      client.tell(
          "textDocument/didChange",
          "{'textDocument': {'uri': '"
              + URI
              + "', 'version': 2}, 'contentChanges': [{'text': 'dfa X = /a/'}]}");
      assertThat(client.diagnostics(URI, 2)).isEmpty();
    }
  }

  @Test
  void positionsCountUtf16AndUrisAreEchoedAndClosingClears() throws IOException {
    String uri = "file:///C%3A/My%20Files/a+b.dfa";
    try (RawClient client =
        RawClient.initialized(
            "{'textDocument': {'publishDiagnostics': {'tagSupport': {'valueSet': [1]}}}}")) {
      client.open(uri, "accept: \"😀\", lost\rstart: \"😀\"\r");
      JsonElement diagnostic = client.diagnostics(uri, 1).get(0);
      assertThat(Json.at(diagnostic, "range", "start"))
          .isEqualTo(JsonParser.parseString("{'line': 0, 'character': 14}"));
      assertThat(Json.at(diagnostic, "tags")).isEqualTo(JsonParser.parseString("[1]"));
      assertThat(Json.string(client.result("nerode/automata", at(uri, 0, 0)), "current"))
          .isEqualTo("a+b");
      client.tell("textDocument/didClose", at(uri, 0, 0));
      assertThat(
              Json.at(
                      client.await(message -> uri.equals(Json.string(message, "params", "uri"))),
                      "params",
                      "diagnostics")
                  .getAsJsonArray())
          .isEmpty();
    }
  }

  @Test
  void settingsTurnHintsAndLensesOff() throws IOException {
    try (RawClient client =
        RawClient.initialized("{'workspace': {'inlayHint': {'refreshSupport': true}}}")) {
      client.open(URI, TEXT);
      assertThat(client.result("textDocument/inlayHint", at(URI, 9, 0)).getAsJsonArray())
          .hasSize(1);
      client.tell(
          "workspace/didChangeConfiguration",
          "{'settings': {'nerode': {'inlayHints': {'enabled': false}, 'codeLens': {'enabled': false}}}}");
      client.await(message -> "workspace/inlayHint/refresh".equals(Json.string(message, "method")));
      assertThat(client.result("textDocument/inlayHint", at(URI, 9, 0)).getAsJsonArray()).isEmpty();
      assertThat(client.result("textDocument/codeLens", at(URI, 0, 0)).getAsJsonArray()).isEmpty();
    }
  }

  @Test
  void comparesWithARegexAnAutomatonOrAFile(@TempDir Path folder) throws IOException {
    String other =
        Files.writeString(folder.resolve("other.dfa"), TEXT.replace("C", "Z")).toUri().toString();
    try (RawClient client = RawClient.initialized("{}")) {
      client.open(URI, TEXT + "dfa Short = /abb/");
      UnaryOperator<String> with =
          what -> "{'textDocument': {'uri': '" + URI + "'}, 'with': " + what + "}";
      assertThat(
              Json.at(client.result("nerode/compare", with.apply("{'regex': '.*abb'}")), "equal")
                  .getAsBoolean())
          .isTrue();
      assertThat(
              Json.at(
                  client.result("nerode/compare", with.apply("{'automaton': 'Short'}")),
                  "onlyLeft"))
          .isEqualTo(JsonParser.parseString("[a, a, b, b]"));
      assertThat(
              Json.at(
                      client.result("nerode/compare", with.apply("{'uri': '" + other + "'}")),
                      "isomorphic")
                  .getAsBoolean())
          .isTrue();
      assertThat(client.errorCode("nerode/compare", with.apply("{'regex': 'a+b'}")))
          .isEqualTo(-32803);
    }
  }

  @Test
  void aHugeFileDoesNotFloodTheEditor() throws IOException {
    String twins =
        IntStream.range(0, 20_000)
            .mapToObj(n -> "s" + n + " a -> s" + (n + 1) % 20_000 + "\naccept: s" + n + "\n")
            .collect(Collectors.joining());
    try (RawClient client = RawClient.initialized(RESOLVING)) {
      client.open(URI, "start: s0\n" + twins.replace("\naccept", "\n# kept\naccept"));
      assertThat(client.diagnostics(URI, 1))
          .hasSize(Listing.DEFAULT_CAP)
          .last()
          .asString()
          .contains("19,899 more");
      assertThat(client.result("textDocument/semanticTokens/full", at(URI, 0, 0)))
          .isEqualTo(JsonNull.INSTANCE);
      assertThat(
              Json.at(client.result("textDocument/semanticTokens/range", at(URI, 1, 0)), "data")
                  .getAsJsonArray())
          .hasSize(15);
      JsonElement merge =
          client.result("textDocument/codeAction", at(URI, 1, 0)).getAsJsonArray().get(0);
      assertThat(
              Json.at(client.result("codeAction/resolve", merge), "edit", "changes", URI)
                  .getAsJsonArray())
          .hasSize(1);
    }
  }

  @Test
  void theWarmUpSessionEndsCleanly() throws Exception {
    assertThat(WarmUp.run()).isZero();
  }
}
