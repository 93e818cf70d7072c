package nerode.lsp.stdio;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.Reference;
import java.util.logging.Level;
import java.util.logging.Logger;
import nerode.lsp.Session;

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
    JvmHost host = new JvmHost();
    try {
      Session session = new Session(host);
      Connection connection = new Connection(input, output, session.router());
      session.connect(connection.remote());
      host.execute(() -> connection.listen(session::end));
      return session.exitStatus().join();
    } finally {
      host.workers.shutdown();
      // Loggers are held weakly, and the level would go with this one.
      Reference.reachabilityFence(lsp4j);
    }
  }
}
