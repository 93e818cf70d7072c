package nerode.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import nerode.analysis.binding.AnalyzedSection;
import nerode.ide.InlayHints;
import nerode.ide.LastGood;
import nerode.ide.Lenses;
import nerode.ide.hover.Hovers;
import nerode.model.Machine;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintLabelPart;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** What the editor shows beside the text: hovers, inlay hints and code lenses. */
final class ReadingFeatures {
  private static final String TO_REGEX = "nerode.toRegex";

  private ReadingFeatures() {}

  public static void register(Workspace workspace) {
    workspace.onRequest("textDocument/hover", ReadingFeatures::hover);
    workspace.onRequest("textDocument/inlayHint", ReadingFeatures::hints);
    workspace.onRequest("textDocument/codeLens", ReadingFeatures::lenses);
  }

  private static @Nullable Hover hover(Request request) {
    boolean markdown = request.client().hasMarkdownHover();
    Hovers.Hover hover = request.service().hover(request.snapshot(), request.position(), markdown);
    String kind = markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT;
    return hover == null
        ? null
        : new Hover(new MarkupContent(kind, hover.text()), Convert.range(hover.span()));
  }

  private static List<InlayHint> hints(Request request) {
    if (!request.client().isEnabled("inlayHints")) {
      return List.of();
    }
    int first = request.from().line();
    int last = request.to().line();
    LastGood lastGood = request.revision().lastGood(request.snapshot());
    List<InlayHints.Hint> hints =
        lastGood == null
            ? request.service().hints(request.snapshot(), first, last)
            : lastGood.hints(first, last);
    return hints.stream().map(hint -> hint(hint, request.uri())).toList();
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

  private static boolean hasRegex(Lenses.Lens lens, Request request) {
    AnalyzedSection automaton = request.snapshot().automaton(lens.automaton());
    Machine machine = automaton == null ? null : automaton.draft();
    return lens.isValid() && (machine == null || !machine.hasOutputs());
  }

  private static List<CodeLens> lenses(Request request) {
    List<CodeLens> lenses = new ArrayList<>();
    if (!request.client().isEnabled("codeLens")) {
      return lenses;
    }
    LastGood lastGood = request.revision().lastGood(request.snapshot());
    List<Lenses.Lens> all =
        lastGood == null
            ? request.service().lenses(request.snapshot())
            : request.service().lenses(lastGood);
    for (Lenses.Lens lens : all) {
      BiConsumer<String, String> add =
          (title, command) ->
              lenses.add(
                  new CodeLens(
                      Convert.range(lens.span()),
                      new Command(title, command, List.of(request.uri(), lens.automaton())),
                      null));
      add.accept(lens.summary(), "");
      if (lens.canMinimize()) {
        add.accept("Minimize", ActionFeatures.MINIMIZE);
      }
      if (lens.canDeterminize()) {
        add.accept("NFA to DFA", ActionFeatures.ADD_DFA);
      }
      if (hasRegex(lens, request) && request.client().hasCommand(TO_REGEX)) {
        add.accept("To regex", TO_REGEX);
      }
      if (request.client().hasCommand(ActionFeatures.OPEN_DIAGRAM)) {
        add.accept("Diagram", ActionFeatures.OPEN_DIAGRAM);
      }
      if (lens.isValid() && request.client().hasCommand("nerode.explain")) {
        add.accept("Explain", "nerode.explain");
      }
    }
    return lenses;
  }
}
