package nerode.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import nerode.ide.completion.Completions;
import nerode.ide.rename.Rename;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Completion, rename and formatting. */
final class TypingFeatures {
  private TypingFeatures() {}

  public static void register(Workspace workspace) {
    workspace.onRequest("textDocument/completion", TypingFeatures::complete);
    workspace.onRequest("textDocument/prepareRename", TypingFeatures::prepareRename);
    workspace.onRequest("textDocument/rename", TypingFeatures::rename);
    workspace.onRequest(
        "textDocument/formatting", request -> format(request, 0, Integer.MAX_VALUE));
    workspace.onRequest(
        "textDocument/rangeFormatting",
        request -> format(request, request.from().line(), request.to().line()));
  }

  private static CompletionList complete(Request request) {
    Completions.Result result =
        request.service().completions(request.snapshot(), request.position());
    boolean snippets =
        request.client().supports("textDocument", "completion", "completionItem", "snippetSupport");
    // A list that a space brought up must not take the Enter that ends a line, or hide an indent.
    boolean unasked =
        Objects.equals(
            Json.integer(request.params(), "context", "triggerKind"),
            CompletionTriggerKind.TriggerCharacter.getValue());
    List<CompletionItem> items = new ArrayList<>();
    for (Completions.Item item :
        unasked && !result.isAwaited() ? List.<Completions.Item>of() : result.items()) {
      boolean isSnippet = item.kind() == Completions.Kind.SNIPPET;
      CompletionItem converted = new CompletionItem(item.label());
      converted.setKind(kind(item.kind()));
      converted.setDetail(item.detail());
      converted.setSortText(Integer.toString(10_000 + items.size()));
      converted.setTextEdit(
          Either.forLeft(
              new TextEdit(
                  Convert.range(result.replaced()),
                  isSnippet && !snippets ? item.textWithoutTabStops() : item.text())));
      if (isSnippet && snippets) {
        converted.setInsertTextFormat(InsertTextFormat.Snippet);
      }
      items.add(converted);
    }
    return new CompletionList(result.incomplete(), items);
  }

  private static CompletionItemKind kind(Completions.Kind kind) {
    return switch (kind) {
      case KEYWORD -> CompletionItemKind.Keyword;
      case STATE -> CompletionItemKind.Variable;
      case SYMBOL -> CompletionItemKind.Value;
      case AUTOMATON -> CompletionItemKind.Class;
      case OPERATION -> CompletionItemKind.Function;
      case SNIPPET -> CompletionItemKind.Snippet;
    };
  }

  private static PrepareRenameResult prepareRename(Request request) {
    Rename.Target target = request.service().prepareRename(request.snapshot(), request.position());
    return new PrepareRenameResult(Convert.range(target.span()), target.name());
  }

  private static WorkspaceEdit rename(Request request) {
    return Convert.workspaceEdit(
        request,
        request
            .service()
            .rename(request.snapshot(), request.position(), request.required("newName")));
  }

  private static List<TextEdit> format(Request request, int first, int last) {
    return Convert.textEdits(
        request.snapshot().text(), request.service().format(request.snapshot(), first, last));
  }
}
