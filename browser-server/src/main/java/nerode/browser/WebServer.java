package nerode.browser;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import nerode.lsp.Failures;
import nerode.lsp.Host;
import nerode.lsp.Session;
import nerode.text.Fields;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;

/**
 * One session on one thread. Messages come and go as JSON text, and work waits in a queue, so that
 * the host can hand over all waiting messages before it lets an analysis start.
 */
public final class WebServer implements Host, Endpoint {
  private static final WebServer SERVER = new WebServer();

  private final Session session = new Session(this);
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private final Queue<String> outbox = new ArrayDeque<>();
  private final Map<JsonElement, CompletableFuture<?>> unanswered = new HashMap<>();
  private int requestsSent;

  private WebServer() {
    session.connect(this);
  }

  @JSExport
  public static void receive(String json) {
    SERVER.handle(JsonParser.parseString(json).getAsJsonObject());
  }

  /** Does one piece of work, and returns whether there is more. */
  @JSExport
  public static boolean work() {
    Runnable task = SERVER.tasks.poll();
    if (task != null) {
      task.run();
    }
    return !SERVER.tasks.isEmpty();
  }

  /** The next message for the editor, or the empty string. */
  @JSExport
  public static String next() {
    String json = SERVER.outbox.poll();
    return json == null ? "" : json;
  }

  private void handle(JsonObject message) {
    JsonElement id = message.get("id");
    JsonElement params = message.get("params");
    String method = message.has("method") ? message.get("method").getAsString() : null;
    if ("$/cancelRequest".equals(method) && params instanceof JsonObject cancelled) {
      CompletableFuture<?> answer = unanswered.get(cancelled.get("id"));
      if (answer != null) {
        answer.cancel(true);
      }
    } else if (method != null && id == null) {
      session.router().notify(method, params);
    } else if (method != null) {
      CompletableFuture<?> answer = session.router().request(method, params);
      unanswered.put(id, answer);
      var unused = answer.whenComplete((result, failure) -> answer(id, result, failure));
    }
  }

  private void answer(JsonElement id, @Nullable Object result, @Nullable Throwable failure) {
    unanswered.remove(id);
    ResponseError error = failure == null ? null : toError(failure);
    String outcome =
        error == null
            ? "\"result\":" + json(result)
            : "\"error\":"
                + json(Fields.of("code", error.getCode(), "message", error.getMessage()));
    outbox.add("{\"jsonrpc\":\"2.0\",\"id\":" + json(id) + "," + outcome + "}");
  }

  private static ResponseError toError(Throwable failure) {
    return failure instanceof CancellationException
        ? new ResponseError(ResponseErrorCode.RequestCancelled, "The request was cancelled", null)
        : Failures.toError(failure);
  }

  private static String json(@Nullable Object value) {
    return Fields.json(
        value,
        false,
        other -> other instanceof Either<?, ?> either ? either.get() : Codecs.plain(other));
  }

  @Override
  public void notify(String method, @Nullable Object params) {
    outbox.add(json(Fields.of("jsonrpc", "2.0", "method", method, "params", params)));
  }

  /** The server never waits for what the editor answers. */
  @Override
  public CompletableFuture<?> request(String method, @Nullable Object params) {
    String id = String.valueOf(++requestsSent);
    outbox.add(json(Fields.of("jsonrpc", "2.0", "id", id, "method", method, "params", params)));
    return new CompletableFuture<>();
  }

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
  }

  @Override
  public InputStream open(String uri) throws IOException {
    throw new IOException("it is not on disk, and its content was not sent");
  }

  /** A worker ends with its editor. */
  @Override
  public void whenGone(long processId, Runnable callback) {}
}
