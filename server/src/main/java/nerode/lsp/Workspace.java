package nerode.lsp;

import static java.util.Objects.requireNonNull;
import static nerode.lsp.Router.required;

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
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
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
    router.onNotification("textDocument/didOpen", DidOpenTextDocumentParams.class, this::open);
    router.onNotification(
        "textDocument/didChange", DidChangeTextDocumentParams.class, this::change);
    router.onNotification(
        "textDocument/didClose",
        DidCloseTextDocumentParams.class,
        params -> close(uri(params.getTextDocument())));
  }

  Router router() {
    return router;
  }

  /** Registers a request about the document that its params name. */
  void onRequest(String method, Feature feature) {
    router.onRequest(
        method, JsonObject.class, params -> read(revisionFor(params), params, feature));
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
    Document document = documents.get(required(uri, "document"));
    if (document == null) {
      throw Failures.error(ResponseErrorCode.InvalidParams, "The document is not open: " + uri);
    }
    return document.latest();
  }

  /** The future is the one that LSP4J cancels, so it is the one that the feature polls. */
  CompletableFuture<@Nullable Object> read(Revision revision, JsonObject params, Feature feature) {
    CompletableFuture<@Nullable Object> answer = new CompletableFuture<>();
    String withUri = Json.string(params, "with", "uri");
    Revision with = withUri == null ? revision : isOpen(withUri) ? latest(withUri) : null;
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

  /** Has a revision analysed even if it is superseded, for as long as an answer is outstanding. */
  private static void keepUntil(Revision revision, CompletableFuture<?> answer) {
    revision.waiting.incrementAndGet();
    var unused = answer.whenComplete((result, failure) -> revision.waiting.decrementAndGet());
  }

  private static String uri(@Nullable TextDocumentIdentifier document) {
    return required(required(document, "textDocument").getUri(), "uri");
  }

  private void open(DidOpenTextDocumentParams params) {
    TextDocumentItem item = required(params.getTextDocument(), "textDocument");
    Revision first =
        new Revision(
            required(item.getUri(), "uri"),
            item.getVersion(),
            SourceText.of(required(item.getText(), "text")));
    close(item.getUri());
    Document document = new Document(first, client, host);
    documents.put(item.getUri(), document);
    document.start();
  }

  private void change(DidChangeTextDocumentParams params) {
    if (!isOpen(uri(params.getTextDocument()))) {
      // VS Code sends one last change after "Revert and Close".
      return;
    }
    Revision before = latest(uri(params.getTextDocument()));
    SourceText text = before.text;
    List<Edit> edits = new ArrayList<>();
    for (TextDocumentContentChangeEvent change :
        required(params.getContentChanges(), "contentChanges")) {
      String inserted = required(change.getText(), "text");
      if (change.getRange() == null) {
        text = SourceText.of(inserted);
        edits.clear();
      } else {
        edits.add(Convert.edit(change.getRange(), inserted));
      }
    }
    requireNonNull(documents.get(before.uri))
        .update(
            Objects.requireNonNullElse(params.getTextDocument().getVersion(), before.version + 1),
            text.applyInTurn(edits));
  }

  private void close(String uri) {
    Document document = documents.remove(uri);
    if (document != null) {
      document.close();
    }
  }
}
