package nerode.lsp.stdio;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import nerode.analysis.Snapshot;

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
    Snapshot.of("alphabet: a\nstart: p\naccept: p, q\np a -> q\nq a -> p\n", "sample");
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
    Map<String, Object> document = Map.of("uri", "untitled:warm-up", "version", 1, "text", TEXT);
    Map<String, Object> position = Map.of("line", 10, "character", 4);
    Map<String, Object> capabilities =
        Map.of(
            "textDocument",
            Map.of(
                "publishDiagnostics",
                Map.of("tagSupport", Map.of()),
                "codeAction",
                Map.of("codeActionLiteralSupport", Map.of())));
    send(
        toServer,
        Map.of(
            "id",
            0,
            "method",
            "initialize",
            "params",
            Map.of("processId", ProcessHandle.current().pid(), "capabilities", capabilities)));
    send(toServer, Map.of("method", "initialized", "params", Map.of()));
    send(
        toServer,
        Map.of("method", "textDocument/didOpen", "params", Map.of("textDocument", document)));
    for (String request : REQUESTS) {
      send(
          toServer,
          Map.of(
              "id",
              request,
              "method",
              "textDocument/" + request,
              "params",
              Map.of(
                  "textDocument",
                  document,
                  "position",
                  position,
                  "range",
                  Map.of("start", position, "end", position))));
    }
    boolean answered = answers.await(1, TimeUnit.MINUTES);
    send(toServer, Map.of("id", 1, "method", "shutdown"));
    toServer.close();
    return answered ? exit.join() : 1;
  }

  private static void send(OutputStream server, Map<String, Object> message) throws IOException {
    JsonObject json = new Gson().toJsonTree(message).getAsJsonObject();
    json.addProperty("jsonrpc", "2.0");
    byte[] body = json.toString().getBytes(StandardCharsets.UTF_8);
    server.write(
        ("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
    server.write(body);
    server.flush();
  }
}
