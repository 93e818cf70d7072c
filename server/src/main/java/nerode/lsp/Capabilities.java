package nerode.lsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionKind;

/**
 * What the server offers, in LSP 3.17. Plain maps, since LSP4J's model of them loads a class for
 * every feature of the protocol before the first answer can go out.
 */
final class Capabilities {
  private static final int INCREMENTAL_SYNC = 2;

  private Capabilities() {}

  static Map<String, Object> offeredTo(Client client) {
    Map<String, Object> offered = new LinkedHashMap<>();
    offered.put("textDocumentSync", Map.of("openClose", true, "change", INCREMENTAL_SYNC));
    Stream.of(
            "hover",
            "inlayHint",
            "definition",
            "references",
            "documentHighlight",
            "documentSymbol",
            "foldingRange",
            "documentFormatting",
            "documentRangeFormatting")
        .forEach(feature -> offered.put(feature + "Provider", true));
    offered.put("completionProvider", Map.of("triggerCharacters", List.of(" ", ">", "(")));
    offered.put(
        "renameProvider",
        client.supports("textDocument", "rename", "prepareSupport")
            ? Map.of("prepareProvider", true)
            : true);
    offered.put("codeLensProvider", Map.of("resolveProvider", false));
    offered.put(
        "codeActionProvider",
        client.hasActionLiterals()
            ? Map.of(
                "codeActionKinds",
                List.of(
                    CodeActionKind.QuickFix,
                    CodeActionKind.RefactorRewrite,
                    CodeActionKind.SourceFixAll),
                "resolveProvider",
                true)
            : true);
    offered.put("executeCommandProvider", Map.of("commands", ActionFeatures.COMMANDS));
    offered.put(
        "semanticTokensProvider",
        Map.of(
            "legend",
            Map.of(
                "tokenTypes",
                StructureFeatures.TOKEN_TYPES,
                "tokenModifiers",
                StructureFeatures.TOKEN_MODIFIERS),
            "full",
            true,
            "range",
            true));
    return offered;
  }
}
