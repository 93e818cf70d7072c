package nerode.cli;

import java.util.concurrent.Callable;
import nerode.lsp.stdio.Server;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server on standard input and output.")
@SuppressWarnings("UnusedVariable") // Editors pass these, and they ask for what is done anyway.
final class LspCommand implements Callable<Integer> {
  @Option(names = "--stdio", description = "Use standard input and output, which is the only way.")
  private boolean stdio;

  @Option(names = "--clientProcessId", hidden = true)
  private @Nullable String clientProcessId;

  @Override
  public Integer call() {
    return Server.serveStandardStreams();
  }
}
