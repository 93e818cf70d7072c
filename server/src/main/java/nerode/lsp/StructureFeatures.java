package nerode.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nerode.ide.Folding;
import nerode.ide.Highlighting;
import nerode.ide.Outline;
import nerode.text.Span;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** The outline, folding and semantic tokens. */
final class StructureFeatures {
  /** In the order of {@link Highlighting.Type} and {@link Highlighting.Trait}. */
  static final List<String> TOKEN_TYPES =
      List.of("keyword", "class", "variable", "enumMember", "string");

  static final List<String> TOKEN_MODIFIERS = List.of("declaration", "start", "accepting", "dead");

  /** For a longer file there is no full answer, and editors ask for the lines in view instead. */
  private static final int MOST_LINES = 10_000;

  private static final int MOST_TOKENS = 100_000;

  private StructureFeatures() {}

  public static void register(Workspace workspace) {
    workspace.onRequest("textDocument/documentSymbol", StructureFeatures::outline);
    workspace.onRequest(
        "textDocument/foldingRange",
        request ->
            request.service().folds(request.snapshot()).stream()
                .map(StructureFeatures::fold)
                .toList());
    workspace.onRequest(
        "textDocument/semanticTokens/full",
        request -> {
          int lines = request.snapshot().text().lineCount();
          return lines > MOST_LINES ? null : tokens(request, 0, lines - 1);
        });
    workspace.onRequest(
        "textDocument/semanticTokens/range",
        request -> tokens(request, request.from().line(), request.to().line()));
  }

  private static List<?> outline(Request request) {
    List<Outline.Entry> entries = request.service().outline(request.snapshot());
    if (request
        .client()
        .supports("textDocument", "documentSymbol", "hierarchicalDocumentSymbolSupport")) {
      return entries.stream().map(StructureFeatures::nested).toList();
    }
    return entries.stream()
        .flatMap(
            entry ->
                Stream.concat(
                    Stream.of(flat(entry, null, request)),
                    entry.children().stream().map(child -> flat(child, entry.name(), request))))
        .toList();
  }

  private static DocumentSymbol nested(Outline.Entry entry) {
    return new DocumentSymbol(
        entry.name(),
        kind(entry),
        Convert.range(entry.from(), entry.to()),
        Convert.range(entry.selection()),
        entry.detail(),
        entry.children().stream().map(StructureFeatures::nested).toList());
  }

  @SuppressWarnings("deprecation") // It is the only form that some clients take.
  private static SymbolInformation flat(
      Outline.Entry entry, @Nullable String container, Request request) {
    return new SymbolInformation(
        entry.name(),
        kind(entry),
        new Location(request.uri(), Convert.range(entry.from(), entry.to())),
        container);
  }

  private static SymbolKind kind(Outline.Entry entry) {
    return switch (entry.kind()) {
      case AUTOMATON -> SymbolKind.Class;
      case STATE -> SymbolKind.Variable;
      case EXPECTATION -> SymbolKind.Boolean;
    };
  }

  private static FoldingRange fold(Folding.Fold fold) {
    FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
    if (fold.isComment()) {
      range.setKind(FoldingRangeKind.Comment);
    }
    return range;
  }

  @SuppressWarnings("EnumOrdinal") // The legend is in the enums' order.
  private static SemanticTokens tokens(Request request, int first, int last) {
    List<Highlighting.Token> tokens =
        request.service().tokens(request.snapshot(), first, Math.min(last, first + MOST_LINES));
    List<Integer> data = new ArrayList<>();
    Span previous = new Span(0, 0, 0);
    for (Highlighting.Token token : tokens.subList(0, Math.min(MOST_TOKENS, tokens.size()))) {
      Span span = token.span();
      data.add(span.line() - previous.line());
      data.add(span.start() - (span.line() == previous.line() ? previous.start() : 0));
      data.add(span.end() - span.start());
      data.add(token.type().ordinal());
      data.add(token.traits().stream().mapToInt(trait -> 1 << trait.ordinal()).sum());
      previous = span;
    }
    return new SemanticTokens(data);
  }
}
