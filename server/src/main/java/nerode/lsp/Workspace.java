package nerode.lsp;

import static java.util.Objects.requireNonNull;
import static nerode.lsp.Router.required;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import nerode.analysis.Snapshot;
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
  private final Executor workers;

  /** Touched only on the reader's thread. */
  private final Map<String, Document> documents = new HashMap<>();

  /** What a feature works with: one snapshot, and a flag to poll in long work. */
  record Reading(Revision revision, Snapshot snapshot, Client client, BooleanSupplier cancelled) {
    /** Both ends count. */
    record Lines(int first, int last) {}

    Lines lines(org.eclipse.lsp4j.@Nullable Range range) {
      org.eclipse.lsp4j.Range given = required(range, "range");
      return new Lines(position(given.getStart()).line(), position(given.getEnd()).line());
    }

    String uri() {
      return revision.uri;
    }

    nerode.text.Position position(org.eclipse.lsp4j.@Nullable Position position) {
      return snapshot.text().clamp(Convert.position(position));
    }
  }

  /** Answers a request from a snapshot, off the reader's thread. */
  interface Feature<P> {
    @Nullable Object answer(P params, Reading reading);
  }

  Workspace(Router router, Client client, Executor workers) {
    this.router = router;
    this.client = client;
    this.workers = workers;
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
  <P> void onRequest(
      String method,
      Class<P> type,
      Function<P, @Nullable TextDocumentIdentifier> document,
      Feature<P> feature) {
    router.onRequest(
        method, type, params -> read(latest(uri(document.apply(params))), params, feature));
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
  <P> CompletableFuture<@Nullable Object> read(Revision revision, P params, Feature<P> feature) {
    CompletableFuture<@Nullable Object> answer = new CompletableFuture<>();
    keepUntil(revision, answer);
    var unused =
        revision.snapshot.whenCompleteAsync(
            (snapshot, failure) -> {
              try {
                if (failure != null) {
                  answer.completeExceptionally(failure);
                } else if (!answer.isDone()) {
                  answer.complete(
                      feature.answer(
                          params, new Reading(revision, snapshot, client, answer::isDone)));
                }
              } catch (RuntimeException | Error e) {
                answer.completeExceptionally(e);
              }
            },
            workers);
    return answer;
  }

  /** Has a revision analysed even if it is superseded, for as long as an answer is outstanding. */
  static void keepUntil(Revision revision, CompletableFuture<?> answer) {
    revision.waiting.incrementAndGet();
    var unused = answer.whenComplete((result, failure) -> revision.waiting.decrementAndGet());
  }

  static String uri(@Nullable TextDocumentIdentifier document) {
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
    Document document = new Document(first, client, workers);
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
