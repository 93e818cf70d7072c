package nerode.lsp;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The methods that the server has, and the rules for when they may be called. Handlers run on the
 * reader's thread, so they only take a snapshot there, and compute elsewhere.
 */
public final class Router implements Endpoint {
  /** Where a session stands. */
  enum Phase {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private final Map<String, JsonRpcMethod> methods = new HashMap<>();
  private final Map<String, Function<@Nullable Object, CompletableFuture<?>>> requests =
      new HashMap<>();
  private final Map<String, Consumer<@Nullable Object>> notifications = new HashMap<>();
  private volatile Phase phase = Phase.NEW;

  /**
   * Parameters are read as plain JSON: it is quicker than LSP4J's model, more forgiving, and needs
   * no reflection.
   */
  void onRequest(String method, Function<JsonObject, CompletableFuture<?>> handler) {
    methods.put(method, JsonRpcMethod.request(method, Object.class, JsonObject.class));
    requests.put(method, params -> handler.apply(cast(params)));
  }

  void onNotification(String method, Consumer<JsonObject> handler) {
    methods.put(method, JsonRpcMethod.notification(method, JsonObject.class));
    notifications.put(method, params -> handler.accept(cast(params)));
  }

  void onRequest(String method, Runnable handler) {
    requests.put(
        method,
        params -> {
          handler.run();
          return CompletableFuture.completedFuture(null);
        });
  }

  void onNotification(String method, Runnable handler) {
    notifications.put(method, params -> handler.run());
  }

  public Map<String, JsonRpcMethod> methods() {
    return methods;
  }

  Phase phase() {
    return phase;
  }

  void enter(Phase next) {
    phase = next;
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object params) {
    try {
      boolean isInitialize = method.equals("initialize");
      if (phase == Phase.NEW && !isInitialize) {
        throw Failures.error(
            ResponseErrorCode.ServerNotInitialized, "The server has not been initialized");
      } else if (phase == Phase.SHUT_DOWN || (phase == Phase.RUNNING && isInitialize)) {
        throw Failures.error(
            ResponseErrorCode.InvalidRequest,
            phase == Phase.RUNNING
                ? "The server is already initialized"
                : "The server has been shut down");
      }
      Function<@Nullable Object, CompletableFuture<?>> handler = requests.get(method);
      if (handler == null) {
        throw Failures.error(ResponseErrorCode.MethodNotFound, "Nerode has no method " + method);
      }
      return handler.apply(params);
    } catch (RuntimeException | Error e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  @Override
  public void notify(String method, @Nullable Object params) {
    Consumer<@Nullable Object> handler = notifications.get(method);
    try {
      if (handler != null && (phase == Phase.RUNNING || method.equals("exit"))) {
        handler.accept(params);
      }
    } catch (ResponseErrorException e) {
      Failures.log("Skipped " + method + ": " + e.getMessage());
    } catch (RuntimeException | Error e) {
      // An Error that got out would end the reader's thread and leave the process running.
      Failures.log(method + " failed", e);
    }
  }

  /** A parameter that the protocol requires, which a client may still have left out. */
  static <T> T required(@Nullable T value, String name) {
    if (value == null) {
      throw Failures.error(ResponseErrorCode.InvalidParams, "The message has no " + name);
    }
    return value;
  }

  private static JsonObject cast(@Nullable Object params) {
    return required(params instanceof JsonObject object ? object : null, "valid params");
  }
}
