package nerode.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import nerode.analysis.Automaton;
import nerode.analysis.Comparison;
import nerode.analysis.Language;
import nerode.analysis.Machine;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.formats.Imported;
import nerode.formats.Source;
import nerode.ide.Lookup;
import nerode.ide.Refusal;
import nerode.lsp.Workspace.Reading;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentPositionParams;

/** The requests {@code nerode/automata} and {@code nerode/compare}. */
final class ComparisonFeatures {
  private ComparisonFeatures() {}

  static void register(Workspace workspace) {
    workspace.onRequest(
        "nerode/automata",
        TextDocumentPositionParams.class,
        TextDocumentPositionParams::getTextDocument,
        ComparisonFeatures::automata);
    workspace
        .router()
        .onRequest("nerode/compare", JsonObject.class, params -> compare(workspace, params));
  }

  private static JsonObject automata(TextDocumentPositionParams params, Reading reading) {
    JsonArray list = new JsonArray();
    for (Automaton automaton : reading.snapshot().automata()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("name", automaton.name());
      entry.addProperty("kind", automaton.section().isNfa() ? "nfa" : "dfa");
      entry.addProperty("line", automaton.section().firstLine());
      list.add(entry);
    }
    Automaton current =
        params.getPosition() == null
            ? null
            : reading.snapshot().automatonAt(reading.position(params.getPosition()).line());
    JsonObject result = new JsonObject();
    result.add("automata", list);
    result.addProperty(
        "current", current != null && current.section().isAutomaton() ? current.name() : null);
    return result;
  }

  private static CompletableFuture<?> compare(Workspace workspace, JsonObject params) {
    return readWithOther(
        workspace,
        params,
        (other, reading) -> {
          Machine left =
              Lookup.machine(
                  Lookup.automaton(reading.snapshot(), Json.string(params, "automaton")));
          Comparison comparison = Comparison.of(left, other, Budget.standard(reading.cancelled()));
          Gson gson = new Gson();
          JsonObject result = new JsonObject();
          result.addProperty("equal", comparison.isEqual());
          result.addProperty("isomorphic", comparison.isomorphic());
          result.add("onlyLeft", gson.toJsonTree(comparison.onlyLeft()));
          result.add("onlyRight", gson.toJsonTree(comparison.onlyRight()));
          boolean sameName = left.label().equals(other.label());
          result.add(
              "summary",
              gson.toJsonTree(
                  comparison.summary(
                      (sameName ? "this " : "") + left.label(),
                      (sameName ? "the other " : "") + other.label())));
          return result;
        });
  }

  /** Reads the document that the params name, and hands over the language in their {@code with}. */
  static CompletableFuture<?> readWithOther(
      Workspace workspace, JsonObject params, Workspace.Feature<Language> feature) {
    Revision revision = workspace.latest(Json.string(params, "textDocument", "uri"));
    String uri = Objects.requireNonNullElse(Json.string(params, "with", "uri"), revision.uri);
    Revision open = workspace.isOpen(uri) ? workspace.latest(uri) : null;
    CompletableFuture<?> answer =
        workspace.read(
            revision,
            params,
            (same, reading) -> {
              String regex = Json.string(params, "with", "regex");
              if (regex != null) {
                return feature.answer(Lookup.regex(regex), reading);
              }
              Snapshot snapshot =
                  open == null ? fromDisk(uri, reading.client()) : open.snapshot.join();
              return feature.answer(
                  Lookup.machine(
                      Lookup.automaton(snapshot, Json.string(params, "with", "automaton"))),
                  reading);
            });
    if (open != null) {
      Workspace.keepUntil(open, answer);
    }
    return answer;
  }

  private static Snapshot fromDisk(String uri, Client client) {
    try {
      if (!uri.startsWith("file:")) {
        throw new IOException("only a file on disk or an open document can be read");
      }
      Source source = Source.read(Path.of(URI.create(uri)), Snapshot.DEFAULT_CAP);
      Imported imported = source.imported();
      if (imported != null && !imported.warnings().isEmpty()) {
        client.send(
            "window/showMessage",
            new MessageParams(
                MessageType.Warning,
                Convert.fileName(uri)
                    + " may have been misread. \"Import to .dfa\" shows where, and asks what was meant."));
      }
      return source.snapshot();
    } catch (IOException | IllegalArgumentException | FileSystemNotFoundException e) {
      throw new Refusal("Cannot read " + Convert.fileName(uri) + ": " + e.getMessage());
    }
  }
}
