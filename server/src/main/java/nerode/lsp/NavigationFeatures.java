package nerode.lsp;

import java.util.List;
import java.util.stream.Stream;
import nerode.ide.Navigation;
import nerode.lsp.Workspace.Reading;
import nerode.text.Span;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextDocumentPositionParams;

/** Definition, references and highlights. */
final class NavigationFeatures {
  private static final int MOST_REFERENCES = 10_000;

  private NavigationFeatures() {}

  static void register(Workspace workspace) {
    workspace.onRequest(
        "textDocument/definition",
        DefinitionParams.class,
        DefinitionParams::getTextDocument,
        NavigationFeatures::definition);
    workspace.onRequest(
        "textDocument/references",
        ReferenceParams.class,
        ReferenceParams::getTextDocument,
        NavigationFeatures::references);
    workspace.onRequest(
        "textDocument/documentHighlight",
        DocumentHighlightParams.class,
        DocumentHighlightParams::getTextDocument,
        NavigationFeatures::highlights);
  }

  private static List<Location> definition(DefinitionParams params, Reading reading) {
    Span span = Navigation.definition(reading.snapshot(), reading.position(params.getPosition()));
    return span == null ? List.of() : List.of(Convert.location(reading.uri(), span));
  }

  private static List<Location> references(ReferenceParams params, Reading reading) {
    boolean withDefinition =
        params.getContext() == null || params.getContext().isIncludeDeclaration();
    return find(params, reading)
        .filter(reference -> withDefinition || !reference.isDefinition())
        .map(reference -> Convert.location(reading.uri(), reference.span()))
        .toList();
  }

  private static List<DocumentHighlight> highlights(
      DocumentHighlightParams params, Reading reading) {
    return find(params, reading)
        .map(
            reference ->
                new DocumentHighlight(
                    Convert.range(reference.span()),
                    reference.isDefinition()
                        ? DocumentHighlightKind.Write
                        : DocumentHighlightKind.Read))
        .toList();
  }

  private static Stream<Navigation.Reference> find(
      TextDocumentPositionParams params, Reading reading) {
    return Navigation.references(
        reading.snapshot(), reading.position(params.getPosition()), MOST_REFERENCES)
        .stream();
  }
}
