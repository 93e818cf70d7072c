package nerode.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;

/** One editor's session, from initialization to the exit status. */
public final class Session {
  private final Router router = new Router();
  private final Client client = new Client();
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();
  private final Host host;

  public Session(Host host) {
    this.host = host;
    router.onRequest("initialize", this::initialize);
    router.onRequest("shutdown", () -> router.enter(Router.Phase.SHUT_DOWN));
    router.onNotification("exit", this::end);
    router.onNotification(
        "workspace/didChangeConfiguration",
        params -> client.configure(Json.at(params, "settings", "nerode")));
    Workspace workspace = new Workspace(router, client, host);
    ReadingFeatures.register(workspace);
    NavigationFeatures.register(workspace);
    StructureFeatures.register(workspace);
    TypingFeatures.register(workspace);
    ActionFeatures.register(workspace);
    ComparisonFeatures.register(workspace);
    FormatFeatures.register(workspace, host);
    ExplainFeatures.register(workspace);
    DiagramFeatures.register(workspace);
    GestureFeatures.register(workspace);
    PracticeFeatures.register(workspace);
    DrillFeatures.register(workspace, host);
  }

  /** Takes the editor's messages. */
  public Router router() {
    return router;
  }

  public void connect(Endpoint editor) {
    client.connect(editor);
  }

  public void end() {
    exit.complete(router.phase() == Router.Phase.SHUT_DOWN ? 0 : 1);
  }

  /** 0 if the editor asked for a shutdown before the end, and 1 otherwise. */
  public CompletableFuture<Integer> exitStatus() {
    return exit;
  }

  private CompletableFuture<?> initialize(JsonObject params) {
    client.initialize(params);
    if (Json.at(params, "processId") instanceof JsonPrimitive id && id.isNumber()) {
      host.whenGone(id.getAsLong(), this::end);
    }
    router.enter(Router.Phase.RUNNING);
    String version =
        Objects.requireNonNullElse(
            Session.class.getPackage().getImplementationVersion(), "unknown");
    return CompletableFuture.completedFuture(
        Map.of(
            "capabilities",
            Capabilities.offeredTo(client),
            "serverInfo",
            Map.of("name", "Nerode", "version", version)));
  }
}
