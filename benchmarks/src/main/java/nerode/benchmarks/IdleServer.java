package nerode.benchmarks;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** An LSP4J server that does nothing: the floor for starting one on default JVM flags. */
public final class IdleServer implements LanguageServer {
  public static void main(String[] args) throws ExecutionException, InterruptedException {
    LSPLauncher.createServerLauncher(new IdleServer(), System.in, System.out)
        .startListening()
        .get();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    return CompletableFuture.completedFuture(new InitializeResult(new ServerCapabilities()));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {}

  @Override
  public @Nullable TextDocumentService getTextDocumentService() {
    return null;
  }

  @Override
  public @Nullable WorkspaceService getWorkspaceService() {
    return null;
  }
}
