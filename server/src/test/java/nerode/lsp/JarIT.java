package nerode.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.testing.Jar;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHintLabelPart;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, driven over its standard streams by an LSP4J client. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class JarIT {
  private static final String URI = "file:///examples/ends-in-abb.dfa";

  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final BlockingQueue<MessageParams> shown = new LinkedBlockingQueue<>();
  private Process process;
  private LanguageServer server;

  @TempDir private Path folder;

  @AfterEach
  void stop() {
    process.destroyForcibly();
  }

  @Test
  void theMainStory() throws Exception {
    TextDocumentService documents = start();
    TextDocumentIdentifier document = new TextDocumentIdentifier(URI);
    documents.didOpen(
        new DidOpenTextDocumentParams(
            new TextDocumentItem(
                URI, "dfa", 1, Files.readString(Path.of("../examples/ends-in-abb.dfa")))));

    List<Diagnostic> diagnostics = published.take().getDiagnostics();
    assertThat(diagnostics)
        .singleElement()
        .extracting(diagnostic -> diagnostic.getMessage().getLeft())
        .isEqualTo("States A and C are equivalent: they accept the same strings");
    Range stateC = diagnostics.get(0).getRange();
    assertThat(documents.inlayHint(new InlayHintParams(document, stateC)).get())
        .singleElement()
        .satisfies(
            hint ->
                assertThat(hint.getLabel().getRight())
                    .extracting(InlayHintLabelPart::getValue)
                    .containsExactly("C ≡ ", "A"));
    assertThat(
            documents
                .hover(new HoverParams(document, new Position(6, 0)))
                .get()
                .getContents()
                .getRight()
                .getValue())
        .contains("| `B` | `\"bb\"` | `B` |");

    CodeAction merge =
        documents
            .codeAction(new CodeActionParams(document, stateC, new CodeActionContext(diagnostics)))
            .get()
            .get(0)
            .getRight();
    assertThat(merge.getTitle()).isEqualTo("Merge equivalent states");
    TextDocumentEdit edit =
        documents.resolveCodeAction(merge).get().getEdit().getDocumentChanges().get(0).getLeft();
    assertThat(edit.getTextDocument().getVersion()).isEqualTo(1);
    List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
    edit.getEdits()
        .forEach(
            one ->
                changes.add(
                    0,
                    new TextDocumentContentChangeEvent(
                        one.getLeft().getRange(), one.getLeft().getNewText())));
    documents.didChange(
        new DidChangeTextDocumentParams(new VersionedTextDocumentIdentifier(URI, 2), changes));
    assertThat(published.take()).isEqualTo(new PublishDiagnosticsParams(URI, List.of(), 2));

    server.shutdown().get();
    server.exit();
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("log")).isEmptyFile();
  }

  @Test
  void aFileThatDoesNotFitTheHeapIsTooLargeAndTheServerLivesOn() throws Exception {
    TextDocumentService documents = start("-Xmx40m", "-XX:+UseSerialGC");
    String chain =
        IntStream.range(0, 250_000)
            .mapToObj(n -> n + " a -> " + (n + 1) + "\n")
            .collect(Collectors.joining());
    documents.didOpen(
        new DidOpenTextDocumentParams(
            new TextDocumentItem("file:///huge.dfa", "dfa", 1, chain.repeat(8))));
    assertThat(shown.take().getMessage()).contains("too large", "MB of memory");

    documents.didOpen(
        new DidOpenTextDocumentParams(
            new TextDocumentItem(URI, "dfa", 1, "dfa X = /(a|b)*a(a|b){40}/\ndfa Y\n")));
    assertThat(published.take().getDiagnostics())
        .extracting(diagnostic -> diagnostic.getCode().getLeft())
        .containsExactly("too-large", "missing-start");
  }

  private TextDocumentService start(String... jvmFlags) throws Exception {
    process =
        Jar.command(List.of(jvmFlags), "lsp", "--stdio")
            .redirectError(folder.resolve("log").toFile())
            .start();
    var launcher =
        LSPLauncher.createClientLauncher(
            new Listener(), process.getInputStream(), process.getOutputStream());
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(
        new Gson()
            .fromJson(
                """
                {workspace: {workspaceEdit: {documentChanges: true}},
                 textDocument: {
                   hover: {contentFormat: [markdown]},
                   codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}},
                                dataSupport: true, resolveSupport: {properties: [edit]}}}}
                """,
                ClientCapabilities.class));
    assertThat(
            server
                .initialize(params)
                .get()
                .getCapabilities()
                .getTextDocumentSync()
                .getRight()
                .getChange())
        .isEqualTo(TextDocumentSyncKind.Incremental);
    server.initialized(new InitializedParams());
    return server.getTextDocumentService();
  }

  private final class Listener implements LanguageClient {
    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
      published.add(params);
    }

    @Override
    public void showMessage(MessageParams params) {
      shown.add(params);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void logMessage(MessageParams params) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams params) {
      return CompletableFuture.completedFuture(null);
    }
  }
}
