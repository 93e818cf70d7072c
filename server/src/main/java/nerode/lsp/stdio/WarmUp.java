package nerode.lsp.stdio;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import nerode.analysis.Snapshot;
import nerode.service.LanguageService;
import nerode.text.SourceText;

/**
 * A short session with no editor, run so that the JVM can record the classes that a real one loads.
 * A server started from that archive answers sooner.
 */
public final class WarmUp {
  private static final String TEXT =
      """
      # A file that takes the common paths.
      alphabet: a, b
      start: A
      accept: C
      A a -> B
      δ(A, b) = C
      B -> C : a..b
      lost else -> A
      |     | a | b |
      |-----|---|---|
      | * C | D | - |
      | * D | C | - |
      expect accepts "b", ε
      expect equals /(b|a.)a*/

      dfa Other
      acept: q0
      q0 a ->
      """;

  private static final List<String> REQUESTS =
      List.of(
          "hover",
          "inlayHint",
          "codeAction",
          "codeLens",
          "completion",
          "documentSymbol",
          "documentHighlight",
          "foldingRange",
          "semanticTokens/full");

  private WarmUp() {}

  static void analyseSample() {
    SourceText sample = SourceText.of("alphabet: a\nstart: p\naccept: p, q\np a -> q\nq a -> p\n");
    LanguageService.PATIENT.reading().analyse(sample, new Snapshot.Options("sample"));
  }

  public static int run() throws IOException, InterruptedException {
    PipedOutputStream toServer = new PipedOutputStream();
    PipedInputStream input = new PipedInputStream(toServer, 1 << 16);
    // One message for each request and for initialize, and the diagnostics.
    CountDownLatch answers = new CountDownLatch(REQUESTS.size() + 2);
    OutputStream output =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            answers.countDown();
          }
        };
    CompletableFuture<Integer> exit =
        CompletableFuture.supplyAsync(() -> Server.serve(input, output));
    String document =
        "'textDocument': {'uri': 'untitled:warm-up', 'version': 1, 'text': "
            + new JsonPrimitive(TEXT)
            + "}";
    String capabilities =
        "{'textDocument': {'publishDiagnostics': {'tagSupport': {}}, 'codeAction': {'codeActionLiteralSupport': {}}}}";
    String place =
        "'position': %1$s, 'range': {'start': %1$s, 'end': %1$s}"
            .formatted("{'line': 10, 'character': 4}");
    send(
        toServer,
        "'id': 0, 'method': 'initialize', 'params': {'processId': %s, 'capabilities': %s}",
        ProcessHandle.current().pid(),
        capabilities);
    send(toServer, "'method': 'initialized', 'params': {}");
    send(toServer, "'method': 'textDocument/didOpen', 'params': {%s}", document);
    for (String request : REQUESTS) {
      send(
          toServer,
          "'id': '%1$s', 'method': 'textDocument/%1$s', 'params': {%2$s, %3$s}",
          request,
          document,
          place);
    }
    boolean answered = answers.await(1, TimeUnit.MINUTES);
    send(toServer, "'id': 1, 'method': 'shutdown'");
    toServer.close();
    return answered ? exit.join() : 1;
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void send(OutputStream server, String fields, Object... arguments)
      throws IOException {
    JsonElement json =
        JsonParser.parseString("{'jsonrpc': '2.0', " + fields.formatted(arguments) + "}");
    byte[] body = json.toString().getBytes(StandardCharsets.UTF_8);
    server.write(
        ("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
    server.write(body);
    server.flush();
  }
}
