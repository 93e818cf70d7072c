package nerode.lsp;

import static java.util.Objects.requireNonNull;
import static nerode.lsp.Router.required;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import nerode.service.LanguageService;
import nerode.text.Edit;
import nerode.text.SourceText;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The open documents, and the way for a feature to read one. */
final class Workspace {
  private final Router router;
  private final Client client;
  private final Host host;

  /** Touched only on the reader's thread. */
  private final Map<String, Document> documents = new HashMap<>();

  /** Answers a request from a snapshot, off the reader's thread. */
  interface Feature {
    @Nullable Object answer(Request request);
  }

  Workspace(Router router, Client client, Host host) {
    this.router = router;
    this.client = client;
    this.host = host;
    router.onNotification("textDocument/didOpen", this::open);
    router.onNotification("textDocument/didChange", this::change);
    router.onNotification("textDocument/didClose", params -> close(uri(params)));
    router.onNotification("nerode/cursor", this::moveCursor);
  }

  Router router() {
    return router;
  }

  /** Registers a request about the document that its params name. */
  void onRequest(String method, Feature feature) {
    router.onRequest(method, params -> read(revisionFor(params), params, feature));
  }

  /** A request may bring the text of a document that is not open. */
  private Revision revisionFor(JsonObject params) {
    String uri = required(Json.string(params, "textDocument", "uri"), "document");
    String text = Json.string(params, "textDocument", "text");
    if (text == null || isOpen(uri)) {
      return latest(uri);
    }
    Revision revision = new Revision(uri, 0, SourceText.of(text));
    new Document(revision, null, host).start();
    return revision;
  }

  boolean isOpen(String uri) {
    return documents.containsKey(uri);
  }

  /** Only on the reader's thread, where "latest" means as of the message being handled. */
  Revision latest(@Nullable String uri) {
    return document(uri).latest();
  }

  Document document(@Nullable String uri) {
    Document document = documents.get(required(uri, "document"));
    if (document == null) {
      throw Failures.error(ResponseErrorCode.InvalidParams, "The document is not open: " + uri);
    }
    return document;
  }

  /** The future is the one that LSP4J cancels, so it is the one that the feature polls. */
  CompletableFuture<@Nullable Object> read(Revision revision, JsonObject params, Feature feature) {
    CompletableFuture<@Nullable Object> answer = new CompletableFuture<>();
    String withUri = Json.string(params, "with", "uri");
    Revision with = withUri == null ? revision : latestIfOpen(withUri);
    keepUntil(revision, answer);
    keepUntil(Objects.requireNonNullElse(with, revision), answer);
    LanguageService service = new LanguageService(answer::isDone);
    var unused =
        revision.snapshot.whenCompleteAsync(
            (snapshot, failure) -> {
              try {
                if (failure != null) {
                  answer.completeExceptionally(failure);
                } else if (!answer.isDone()) {
                  answer.complete(
                      feature.answer(
                          new Request(params, revision, with, snapshot, client, host, service)));
                }
              } catch (RuntimeException | Error e) {
                answer.completeExceptionally(e);
              }
            },
            host);
    return answer;
  }

  private @Nullable Revision latestIfOpen(String uri) {
    return isOpen(uri) ? latest(uri) : null;
  }

  /** Has a revision analysed even if it is superseded, for as long as an answer is outstanding. */
  private static void keepUntil(Revision revision, CompletableFuture<?> answer) {
    revision.waiting.incrementAndGet();
    var unused = answer.whenComplete((result, failure) -> revision.waiting.decrementAndGet());
  }

  private static String uri(JsonObject params) {
    return required(Json.string(params, "textDocument", "uri"), "uri");
  }

  private void open(JsonObject params) {
    int version = Objects.requireNonNullElse(Json.integer(params, "textDocument", "version"), 0);
    Revision first =
        new Revision(
            uri(params),
            version,
            SourceText.of(required(Json.string(params, "textDocument", "text"), "text")));
    close(first.uri);
    Document document = new Document(first, client, host);
    documents.put(first.uri, document);
    document.start();
  }

  private void change(JsonObject params) {
    if (!isOpen(uri(params))) {
      // VS Code sends one last change after "Revert and Close".
      return;
    }
    Revision before = latest(uri(params));
    SourceText text = before.text;
    List<Edit> edits = new ArrayList<>();
    for (JsonElement change : Json.array(params, "contentChanges")) {
      String inserted = required(Json.string(change, "text"), "text");
      if (Json.at(change, "range").isJsonNull()) {
        text = SourceText.of(inserted);
        edits.clear();
      } else {
        edits.add(
            new Edit(
                Json.position(change, "range", "start"),
                Json.position(change, "range", "end"),
                inserted));
      }
    }
    requireNonNull(documents.get(before.uri))
        .update(
            Objects.requireNonNullElse(
                Json.integer(params, "textDocument", "version"), before.version + 1),
            text.applyInTurn(edits));
  }

  private void moveCursor(JsonObject params) {
    if (isOpen(uri(params))) {
      document(uri(params)).moveCursor(required(Json.integer(params, "line"), "line"));
    }
  }

  private void close(String uri) {
    Document document = documents.remove(uri);
    if (document != null) {
      document.close();
    }
  }
}
