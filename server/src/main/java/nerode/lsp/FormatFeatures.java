package nerode.lsp;

import static nerode.lsp.Router.required;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.formats.Exported;
import nerode.formats.Format;
import nerode.formats.ImportOptions;
import nerode.formats.Imported;
import nerode.formats.Labels;
import nerode.formats.Source;
import nerode.formats.Warning;
import nerode.ide.Lookup;
import nerode.ide.Refusal;
import nerode.lsp.Workspace.Reading;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The requests {@code nerode/import} and {@code nerode/export}. Neither writes a file. */
final class FormatFeatures {
  private static final int MOST_LISTED = 1000;

  private FormatFeatures() {}

  static void register(Workspace workspace, Executor workers) {
    workspace.onRequest(
        "nerode/export",
        JsonObject.class,
        params ->
            new TextDocumentIdentifier(required(Json.string(params, "textDocument", "uri"), "uri")),
        FormatFeatures::export);
    workspace
        .router()
        .onRequest(
            "nerode/import",
            JsonObject.class,
            params -> CompletableFuture.supplyAsync(() -> importFile(params), workers));
  }

  private static JsonElement export(JsonObject params, Reading reading) {
    String id = required(Json.string(params, "format"), "format");
    Format format = Format.withId(id);
    if (format == null) {
      throw Failures.error(ResponseErrorCode.InvalidParams, "Nerode has no format " + id);
    }
    Exported exported =
        format.write(
            Lookup.machine(Lookup.automaton(reading.snapshot(), Json.string(params, "automaton"))),
            Budget.standard(reading.cancelled()));
    JsonObject result = new JsonObject();
    result.addProperty("text", exported.text());
    result.add("warnings", new Gson().toJsonTree(exported.warnings()));
    return result;
  }

  private static JsonObject importFile(JsonObject params) {
    String uri = required(Json.string(params, "uri"), "uri");
    Imported imported =
        open(
                uri,
                Json.string(params, "content"),
                new ImportOptions(
                    labels(Json.string(params, "labels")), Json.string(params, "start")))
            .imported();
    if (imported == null) {
      throw new Refusal(Convert.fileName(uri) + " is in no format that Nerode imports");
    }
    JsonArray warnings = new JsonArray();
    imported.warnings().stream()
        .limit(MOST_LISTED)
        .map(FormatFeatures::toJson)
        .forEach(warnings::add);
    JsonObject result = new JsonObject();
    result.addProperty("text", imported.text());
    result.add("warnings", warnings);
    result.add(
        "startChoices",
        new Gson().toJsonTree(imported.startChoices().stream().limit(MOST_LISTED).toList()));
    return result;
  }

  private static Source open(String uri, @Nullable String content, ImportOptions options) {
    try {
      if (content != null) {
        return Source.open(
            new ByteArrayInputStream(Base64.getDecoder().decode(content)),
            new Snapshot.Options(Convert.fileName(uri)),
            options);
      } else if (!uri.startsWith("file:")) {
        throw new IOException("it is not on disk, and its content was not sent");
      }
      return Source.open(Path.of(URI.create(uri)), Snapshot.DEFAULT_CAP, options);
    } catch (IOException | IllegalArgumentException | FileSystemNotFoundException e) {
      throw new Refusal("Cannot import " + Convert.fileName(uri) + ": " + e.getMessage());
    }
  }

  private static @Nullable Labels labels(@Nullable String id) {
    return id == null
        ? null
        : Arrays.stream(Labels.values())
            .filter(labels -> labels.id().equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    Failures.error(
                        ResponseErrorCode.InvalidParams, "labels is exact, list or symbol"));
  }

  private static JsonObject toJson(Warning warning) {
    JsonObject json = new JsonObject();
    json.addProperty("line", warning.line());
    json.addProperty("message", warning.message());
    if (warning.meant() != null) {
      json.addProperty("label", warning.label());
      json.addProperty("meant", warning.meant().id());
    }
    return json;
  }
}
