package nerode.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import nerode.lsp.stdio.Server;
import nerode.text.Edit;

/** A client that writes and reads the protocol's bytes, so that it can also send what is wrong. */
final class RawClient implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 120;

  private final OutputStream toServer;
  private final BlockingQueue<JsonObject> inbox = new LinkedBlockingQueue<>();
  private final List<JsonObject> skipped = new ArrayList<>();
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();
  private int nextId;

  /** Starts a server in this process. */
  RawClient() throws IOException {
    Pipe requests = Pipe.open();
    toServer = Channels.newOutputStream(requests.sink());
    OutputStream fromServer =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void flush() {
            String message = toString(StandardCharsets.UTF_8);
            inbox.add(
                JsonParser.parseString(message.substring(message.indexOf("\r\n\r\n")))
                    .getAsJsonObject());
            reset();
          }
        };
    new Thread(
            () ->
                exit.complete(Server.serve(Channels.newInputStream(requests.source()), fromServer)))
        .start();
  }

  /** JSON may be written with single quotes. */
  static RawClient initialized(String capabilities) throws IOException {
    RawClient client = new RawClient();
    client.result("initialize", "{'capabilities': " + capabilities + "}");
    return client;
  }

  void write(String bytes) {
    try {
      toServer.write(bytes.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void sendBody(String body) {
    write("Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body);
  }

  void tell(String method, Object params) {
    sendBody(
        JsonParser.parseString(
                "{'jsonrpc': '2.0', 'method': '" + method + "', 'params': " + params + "}")
            .toString());
  }

  int ask(String method, Object params) {
    sendBody(
        JsonParser.parseString(
                "{'jsonrpc': '2.0', 'id': "
                    + ++nextId
                    + ", 'method': '"
                    + method
                    + "', 'params': "
                    + params
                    + "}")
            .toString());
    return nextId;
  }

  JsonObject response(int id) {
    return await(
        message -> !message.has("method") && Json.at(message, "id").equals(new JsonPrimitive(id)));
  }

  JsonElement result(String method, Object params) {
    JsonObject response = response(ask(method, params));
    assertThat(response.get("error")).isNull();
    return response.get("result");
  }

  int errorCode(String method, Object params) {
    return Json.at(response(ask(method, params)), "error", "code").getAsInt();
  }

  void open(String uri, String text) {
    tell(
        "textDocument/didOpen",
        "{'textDocument': {'uri': '"
            + uri
            + "', 'version': 1, 'languageId': 'dfa', 'text': "
            + new JsonPrimitive(text)
            + "}}");
  }

  void change(String uri, int version, Edit edit) {
    tell(
        "textDocument/didChange",
        "{'textDocument': {'uri': '"
            + uri
            + "', 'version': "
            + version
            + "}, 'contentChanges': [{'range': "
            + range(edit)
            + ", 'text': "
            + new JsonPrimitive(edit.text())
            + "}]}");
  }

  /** Params that serve any request about a place. */
  static String at(String uri, int line, int column) {
    String position = "{'line': " + line + ", 'character': " + column + "}";
    return "{'textDocument': {'uri': '"
        + uri
        + "'}, 'position': "
        + position
        + ", 'range': {'start': "
        + position
        + ", 'end': "
        + position
        + "}, 'newName': 'z'}";
  }

  JsonArray diagnostics(String uri, int version) {
    return Json.at(
            await(
                message ->
                    uri.equals(Json.string(message, "params", "uri"))
                        && Json.at(message, "params", "version")
                            .equals(new JsonPrimitive(version))),
            "params",
            "diagnostics")
        .getAsJsonArray();
  }

  JsonObject await(Predicate<JsonObject> wanted) {
    try {
      JsonObject message = skipped.stream().filter(wanted).findFirst().orElse(null);
      while (message == null) {
        JsonObject next = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertThat(next).as("the awaited message").isNotNull();
        skipped.add(next);
        message = wanted.test(next) ? next : null;
      }
      skipped.remove(message);
      return message;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** The messages that came and that nobody has waited for. */
  List<JsonObject> drain() {
    inbox.drainTo(skipped);
    List<JsonObject> all = List.copyOf(skipped);
    skipped.clear();
    return all;
  }

  int exitStatus() {
    return exit.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  @Override
  public void close() throws IOException {
    toServer.close();
  }

  private static String range(Edit edit) {
    return new Gson().toJson(Convert.range(edit.from(), edit.to()));
  }
}
