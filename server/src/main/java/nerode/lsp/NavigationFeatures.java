package nerode.lsp;

import java.util.List;
import java.util.stream.Stream;
import nerode.ide.Navigation;
import nerode.text.Span;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;

/** Definition, references and highlights. */
final class NavigationFeatures {
  private static final int MOST_REFERENCES = 10_000;

  private NavigationFeatures() {}

  static void register(Workspace workspace) {
    workspace.onRequest("textDocument/definition", NavigationFeatures::definition);
    workspace.onRequest("textDocument/references", NavigationFeatures::references);
    workspace.onRequest(
        "textDocument/documentHighlight",
        request -> find(request).map(NavigationFeatures::highlight).toList());
  }

  private static List<Location> definition(Request request) {
    Span span = request.service().definition(request.snapshot(), request.position());
    return span == null ? List.of() : List.of(Convert.location(request.uri(), span));
  }

  private static List<Location> references(Request request) {
    boolean withDefinition =
        Json.flag(Json.at(request.params(), "context", "includeDeclaration"), true);
    return find(request)
        .filter(reference -> withDefinition || !reference.isDefinition())
        .map(reference -> Convert.location(request.uri(), reference.span()))
        .toList();
  }

  private static DocumentHighlight highlight(Navigation.Reference reference) {
    return new DocumentHighlight(
        Convert.range(reference.span()),
        reference.isDefinition() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read);
  }

  private static Stream<Navigation.Reference> find(Request request) {
    return request
        .service()
        .references(request.snapshot(), request.position(), MOST_REFERENCES)
        .stream();
  }
}
