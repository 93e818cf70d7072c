package nerode.lsp;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.Reference;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;

/** One session of the language server, from the first message to the exit status. */
public final class Server {
  private Server() {}

  /** Serves on the process's standard streams, which then belong to the protocol alone. */
  public static int serveStandardStreams() {
    OutputStream protocol = new FileOutputStream(FileDescriptor.out);
    System.setOut(System.err);
    // The parser's classes load on another core while the editor and the server shake hands.
    Thread preload = new Thread(WarmUp::analyseSample, "nerode-preload");
    preload.setDaemon(true);
    preload.start();
    return serve(System.in, protocol);
  }

  /** Returns 0 if the client asked for a shutdown before the end, and 1 otherwise. */
  public static int serve(InputStream input, OutputStream output) {
    // LSP4J warns of each cancellation that comes too late, and editors show that as an error.
    Logger lsp4j = Logger.getLogger("org.eclipse.lsp4j");
    lsp4j.setLevel(Level.OFF);
    ExecutorService workers =
        Executors.newCachedThreadPool(
            task -> {
              Thread thread = new Thread(task, "nerode-worker");
              thread.setDaemon(true);
              return thread;
            });
    try {
      Router router = new Router();
      Client client = new Client();
      Workspace workspace = new Workspace(router, client, workers);
      LifeCycle lifeCycle = new LifeCycle(router, client);
      ReadingFeatures.register(workspace);
      NavigationFeatures.register(workspace);
      StructureFeatures.register(workspace);
      EditingFeatures.register(workspace);
      ActionFeatures.register(workspace);
      ComparisonFeatures.register(workspace);
      FormatFeatures.register(workspace, workers);
      ExplainFeatures.register(workspace);
      DiagramFeatures.register(workspace);
      Connection connection = new Connection(input, output, router);
      client.connect(connection.remote());
      workers.execute(() -> lifeCycle.endAfter(connection::listen));
      return lifeCycle.awaitExit();
    } finally {
      workers.shutdown();
      // Loggers are held weakly, and the level would go with this one.
      Reference.reachabilityFence(lsp4j);
    }
  }
}
