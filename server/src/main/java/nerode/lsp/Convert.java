package nerode.lsp;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import nerode.edit.EditGate.Checked;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.SourceText;
import nerode.text.Span;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The one place where positions and edits cross to and from the protocol. Both count UTF-16. */
final class Convert {
  /** Editors are slow to apply more edits than this, so more are sent as one. */
  private static final int MOST_EDITS = 2_000;

  private Convert() {}

  static org.eclipse.lsp4j.Position position(Position position) {
    return new org.eclipse.lsp4j.Position(position.line(), position.column());
  }

  static Range range(Position from, Position to) {
    return new Range(position(from), position(to));
  }

  static Range range(Span span) {
    return range(span.from(), span.to());
  }

  static Location location(String uri, Span span) {
    return new Location(uri, range(span));
  }

  static List<TextEdit> textEdits(SourceText text, Checked edits) {
    List<Edit> sent = edits.size() <= MOST_EDITS ? edits : text.editsTo(text.apply(edits));
    return sent.stream()
        .map(edit -> new TextEdit(range(edit.from(), edit.to()), edit.text()))
        .toList();
  }

  /**
   * Edits to the text that was read, which must still be the latest: some clients ignore the
   * version on an edit, and would apply it to whatever is there.
   */
  static WorkspaceEdit workspaceEdit(Request request, Checked edits) {
    Revision revision = request.revision();
    List<TextEdit> textEdits = textEdits(revision.text, edits);
    if (!revision.isLatest) {
      throw Failures.contentModified();
    } else if (!request.client().supports("workspace", "workspaceEdit", "documentChanges")) {
      return new WorkspaceEdit(Map.of(revision.uri, textEdits));
    }
    TextDocumentEdit change =
        new TextDocumentEdit(
            new VersionedTextDocumentIdentifier(revision.uri, revision.version),
            textEdits.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
    return new WorkspaceEdit(List.of(Either.forLeft(change)));
  }

  /** The last part of any kind of URI, {@code untitled:Untitled-1} included. */
  static String fileName(String uri) {
    String path = uri.split("[?#]", 2)[0];
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.indexOf(':')) + 1);
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return name;
    }
  }
}
