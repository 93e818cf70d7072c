package nerode.lsp;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.jspecify.annotations.Nullable;

/** The editor at the other end: what it can do, how it is set, and the way to call it. */
final class Client {
  private volatile @Nullable Endpoint remote;
  private volatile JsonElement capabilities = JsonNull.INSTANCE;
  private volatile JsonElement commands = JsonNull.INSTANCE;
  private volatile JsonElement settings = JsonNull.INSTANCE;

  public void connect(Endpoint endpoint) {
    remote = endpoint;
  }

  void initialize(JsonObject params) {
    capabilities = Json.at(params, "capabilities");
    commands = Json.at(params, "initializationOptions", "clientCommands");
    settings = Json.at(params, "initializationOptions", "settings");
  }

  void configure(JsonElement newSettings) {
    if (!newSettings.isJsonObject() || newSettings.equals(settings)) {
      return;
    }
    settings = newSettings;
    refreshHintsAndLenses();
  }

  void refreshHintsAndLenses() {
    for (String feature : List.of("inlayHint", "codeLens")) {
      if (supports("workspace", feature, "refreshSupport")) {
        // The answer says nothing, and a client that fails to refresh only shows old hints longer.
        var unused = request("workspace/" + feature + "/refresh", null);
      }
    }
  }

  boolean isEnabled(String feature) {
    return Json.flag(Json.at(settings, feature, "enabled"), true);
  }

  /** Whether the client itself implements a command. */
  boolean hasCommand(String command) {
    return Json.lists(commands, command);
  }

  boolean supports(String... path) {
    return Json.flag(Json.at(capabilities, path), false);
  }

  boolean hasMarkdownHover() {
    return Json.lists(
        Json.at(capabilities, "textDocument", "hover", "contentFormat"), MarkupKind.MARKDOWN);
  }

  boolean hasActionLiterals() {
    return Json.at(capabilities, "textDocument", "codeAction", "codeActionLiteralSupport")
        .isJsonObject();
  }

  boolean resolvesActionEdits() {
    return supports("textDocument", "codeAction", "dataSupport")
        && Json.lists(
            Json.at(capabilities, "textDocument", "codeAction", "resolveSupport", "properties"),
            "edit");
  }

  boolean hasDiagnosticTags() {
    return Json.at(capabilities, "textDocument", "publishDiagnostics", "tagSupport").isJsonObject();
  }

  void send(String method, Object params) {
    requireNonNull(remote).notify(method, params);
  }

  CompletableFuture<?> request(String method, @Nullable Object params) {
    return requireNonNull(remote).request(method, params);
  }
}
