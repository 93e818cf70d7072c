package nerode.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import nerode.ide.Hovers;
import nerode.ide.InlayHints;
import nerode.ide.Lenses;
import nerode.lsp.Workspace.Reading;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintLabelPart;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** What the editor shows beside the text: hovers, inlay hints and code lenses. */
final class ReadingFeatures {
  private ReadingFeatures() {}

  static void register(Workspace workspace) {
    workspace.onRequest(
        "textDocument/hover",
        HoverParams.class,
        HoverParams::getTextDocument,
        ReadingFeatures::hover);
    workspace.onRequest(
        "textDocument/inlayHint",
        InlayHintParams.class,
        InlayHintParams::getTextDocument,
        ReadingFeatures::hints);
    workspace.onRequest(
        "textDocument/codeLens",
        CodeLensParams.class,
        CodeLensParams::getTextDocument,
        (params, reading) -> lenses(reading));
  }

  private static @Nullable Hover hover(HoverParams params, Reading reading) {
    boolean markdown = reading.client().hasMarkdownHover();
    Hovers.Hover hover =
        Hovers.at(
            reading.snapshot(),
            reading.position(params.getPosition()),
            markdown,
            reading.cancelled());
    return hover == null
        ? null
        : new Hover(
            new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, hover.text()),
            Convert.range(hover.span()));
  }

  private static List<InlayHint> hints(InlayHintParams params, Reading reading) {
    if (!reading.client().isEnabled("inlayHints")) {
      return List.of();
    }
    Reading.Lines lines = reading.lines(params.getRange());
    return InlayHints.between(reading.snapshot(), lines.first(), lines.last()).stream()
        .map(hint -> hint(hint, reading.uri()))
        .toList();
  }

  private static InlayHint hint(InlayHints.Hint hint, String uri) {
    List<InlayHintLabelPart> parts = new ArrayList<>();
    for (InlayHints.Part part : hint.parts()) {
      InlayHintLabelPart label = new InlayHintLabelPart(part.text());
      if (part.target() != null) {
        label.setLocation(Convert.location(uri, part.target()));
      }
      parts.add(label);
    }
    InlayHint result = new InlayHint(Convert.position(hint.position()), Either.forRight(parts));
    result.setTooltip(hint.tooltip());
    result.setPaddingLeft(true);
    return result;
  }

  private static List<CodeLens> lenses(Reading reading) {
    List<CodeLens> lenses = new ArrayList<>();
    if (!reading.client().isEnabled("codeLens")) {
      return lenses;
    }
    for (Lenses.Lens lens : Lenses.of(reading.snapshot(), reading.cancelled())) {
      BiConsumer<String, String> add =
          (title, command) ->
              lenses.add(
                  new CodeLens(
                      Convert.range(lens.span()),
                      new Command(title, command, List.of(reading.uri(), lens.automaton())),
                      null));
      add.accept(lens.summary(), "");
      if (lens.canMinimize()) {
        add.accept("Minimize", ActionFeatures.MINIMIZE);
      }
      if (reading.client().hasCommand("nerode.openDiagram")) {
        add.accept("Diagram", "nerode.openDiagram");
      }
      if (lens.isValid() && reading.client().hasCommand("nerode.explain")) {
        add.accept("Explain", "nerode.explain");
      }
    }
    return lenses;
  }
}
