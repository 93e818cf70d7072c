package nerode.lsp;

import java.util.ArrayList;
import java.util.List;
import nerode.ide.Completions;
import nerode.ide.Formatter;
import nerode.ide.Rename;
import nerode.lsp.Workspace.Reading;
import nerode.text.Edit;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Completion, rename and formatting. */
final class EditingFeatures {
  private EditingFeatures() {}

  static void register(Workspace workspace) {
    workspace.onRequest(
        "textDocument/completion",
        CompletionParams.class,
        CompletionParams::getTextDocument,
        EditingFeatures::complete);
    workspace.onRequest(
        "textDocument/prepareRename",
        PrepareRenameParams.class,
        PrepareRenameParams::getTextDocument,
        EditingFeatures::prepareRename);
    workspace.onRequest(
        "textDocument/rename",
        RenameParams.class,
        RenameParams::getTextDocument,
        (params, reading) ->
            Convert.workspaceEdit(
                reading,
                Rename.edits(
                    reading.snapshot(),
                    reading.position(params.getPosition()),
                    Router.required(params.getNewName(), "newName"))));
    workspace.onRequest(
        "textDocument/formatting",
        DocumentFormattingParams.class,
        DocumentFormattingParams::getTextDocument,
        (params, reading) -> format(reading, new Reading.Lines(0, Integer.MAX_VALUE)));
    workspace.onRequest(
        "textDocument/rangeFormatting",
        DocumentRangeFormattingParams.class,
        DocumentRangeFormattingParams::getTextDocument,
        (params, reading) -> format(reading, reading.lines(params.getRange())));
  }

  private static CompletionList complete(CompletionParams params, Reading reading) {
    Completions.Result result =
        Completions.at(reading.snapshot(), reading.position(params.getPosition()));
    boolean snippets =
        reading.client().supports("textDocument", "completion", "completionItem", "snippetSupport");
    // A list that a space brought up must not take the Enter that ends a line, or hide an indent.
    boolean unasked =
        params.getContext() != null
            && params.getContext().getTriggerKind() == CompletionTriggerKind.TriggerCharacter;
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

  private static PrepareRenameResult prepareRename(PrepareRenameParams params, Reading reading) {
    Rename.Target target =
        Rename.prepare(reading.snapshot(), reading.position(params.getPosition()));
    return new PrepareRenameResult(Convert.range(target.span()), target.name());
  }

  private static List<TextEdit> format(Reading reading, Reading.Lines lines) {
    List<Edit> edits =
        Formatter.edits(reading.snapshot()).stream()
            .filter(
                edit -> lines.first() <= edit.from().line() && edit.from().line() <= lines.last())
            .toList();
    return Convert.textEdits(reading.snapshot().text(), edits);
  }
}
