package nerode.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Executor;

/**
 * What the handlers need of the place where they run. It executes their work off the reader's
 * thread.
 */
public interface Host extends Executor {
  /**
   * @throws IOException with a message for the user
   */
  InputStream open(String uri) throws IOException;

  /** Calls back once the editor's process has ended, if it can be watched. */
  void whenGone(long processId, Runnable callback);
}
