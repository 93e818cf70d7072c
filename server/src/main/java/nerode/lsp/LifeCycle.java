package nerode.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Initialization, settings, shutdown, and the ways in which a session ends. */
final class LifeCycle {
  private static final long PARENT_POLL_SECONDS = 2;

  private final Router router;
  private final Client client;
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();

  LifeCycle(Router router, Client client) {
    this.router = router;
    this.client = client;
    // Read as plain JSON: it is quicker than LSP4J's model of every capability, and more forgiving.
    router.onRequest("initialize", JsonObject.class, this::initialize);
    router.onRequest("shutdown", () -> router.enter(Router.Phase.SHUT_DOWN));
    router.onNotification("exit", this::end);
    router.onNotification(
        "workspace/didChangeConfiguration",
        JsonObject.class,
        params -> client.configure(Json.at(params, "settings", "nerode")));
  }

  /** Ends the session when a task does, however it does. */
  void endAfter(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException e) {
      Failures.log("The connection was lost: " + e.getMessage());
    } finally {
      end();
    }
  }

  int awaitExit() {
    return exit.join();
  }

  private void end() {
    exit.complete(router.phase() == Router.Phase.SHUT_DOWN ? 0 : 1);
  }

  private CompletableFuture<?> initialize(JsonObject params) {
    client.initialize(params);
    if (Json.at(params, "processId") instanceof JsonPrimitive id && id.isNumber()) {
      // A parent that cannot be seen now, as from inside a container, cannot be watched.
      ProcessHandle.of(id.getAsLong()).ifPresent(this::watch);
    }
    router.enter(Router.Phase.RUNNING);
    String version =
        Objects.requireNonNullElse(
            LifeCycle.class.getPackage().getImplementationVersion(), "unknown");
    return CompletableFuture.completedFuture(
        Map.of(
            "capabilities",
            Capabilities.offeredTo(client),
            "serverInfo",
            Map.of("name", "Nerode", "version", version)));
  }

  private void watch(ProcessHandle parent) {
    if (!parent.isAlive()) {
      end();
    } else if (!exit.isDone()) {
      CompletableFuture.delayedExecutor(PARENT_POLL_SECONDS, TimeUnit.SECONDS, Runnable::run)
          .execute(() -> watch(parent));
    }
  }
}
