package nerode.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nerode.ide.Folding;
import nerode.ide.Highlighting;
import nerode.ide.Outline;
import nerode.lsp.Workspace.Reading;
import nerode.text.Span;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** The outline, folding and semantic tokens. */
final class StructureFeatures {
  /** In the order of {@link Highlighting.Type} and {@link Highlighting.Trait}. */
  static final List<String> TOKEN_TYPES = List.of("keyword", "class", "variable", "enumMember");

  static final List<String> TOKEN_MODIFIERS = List.of("declaration", "start", "accepting", "dead");

  /** For a longer file there is no full answer, and editors ask for the lines in view instead. */
  private static final int MOST_LINES = 10_000;

  private static final int MOST_TOKENS = 100_000;

  private StructureFeatures() {}

  static void register(Workspace workspace) {
    workspace.onRequest(
        "textDocument/documentSymbol",
        DocumentSymbolParams.class,
        DocumentSymbolParams::getTextDocument,
        (params, reading) -> outline(reading));
    workspace.onRequest(
        "textDocument/foldingRange",
        FoldingRangeRequestParams.class,
        FoldingRangeRequestParams::getTextDocument,
        (params, reading) ->
            Folding.of(reading.snapshot()).stream().map(StructureFeatures::fold).toList());
    workspace.onRequest(
        "textDocument/semanticTokens/full",
        SemanticTokensParams.class,
        SemanticTokensParams::getTextDocument,
        (params, reading) ->
            reading.snapshot().text().lineCount() > MOST_LINES
                ? null
                : tokens(reading, new Reading.Lines(0, reading.snapshot().text().lineCount() - 1)));
    workspace.onRequest(
        "textDocument/semanticTokens/range",
        SemanticTokensRangeParams.class,
        SemanticTokensRangeParams::getTextDocument,
        (params, reading) -> tokens(reading, reading.lines(params.getRange())));
  }

  private static List<?> outline(Reading reading) {
    List<Outline.Entry> entries = Outline.of(reading.snapshot());
    if (reading
        .client()
        .supports("textDocument", "documentSymbol", "hierarchicalDocumentSymbolSupport")) {
      return entries.stream().map(StructureFeatures::nested).toList();
    }
    return entries.stream()
        .flatMap(
            entry ->
                Stream.concat(
                    Stream.of(flat(entry, null, reading)),
                    entry.children().stream().map(child -> flat(child, entry.name(), reading))))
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
      Outline.Entry entry, @Nullable String container, Reading reading) {
    return new SymbolInformation(
        entry.name(),
        kind(entry),
        new Location(reading.uri(), Convert.range(entry.from(), entry.to())),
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
  private static SemanticTokens tokens(Reading reading, Reading.Lines lines) {
    List<Highlighting.Token> tokens =
        Highlighting.between(
            reading.snapshot(), lines.first(), Math.min(lines.last(), lines.first() + MOST_LINES));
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
