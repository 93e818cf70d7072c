package nerode.lsp.stdio;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import nerode.io.Disk;
import nerode.lsp.Host;

/** The JVM's threads, files and processes. */
final class JvmHost implements Host {
  private static final long PARENT_POLL_SECONDS = 2;

  final ExecutorService workers =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "nerode-worker");
            thread.setDaemon(true);
            return thread;
          });

  @Override
  public void execute(Runnable task) {
    workers.execute(task);
  }

  @Override
  public InputStream open(String uri) throws IOException {
    if (!uri.startsWith("file:")) {
      throw new IOException("it is not on disk, and its content was not sent");
    }
    try {
      return Disk.open(Path.of(URI.create(uri)));
    } catch (IllegalArgumentException | FileSystemNotFoundException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public void whenGone(long processId, Runnable callback) {
    // A parent that cannot be seen now, as from inside a container, cannot be watched.
    ProcessHandle.of(processId).ifPresent(parent -> watch(parent, callback));
  }

  private void watch(ProcessHandle parent, Runnable callback) {
    if (!parent.isAlive()) {
      callback.run();
    } else if (!workers.isShutdown()) {
      CompletableFuture.delayedExecutor(PARENT_POLL_SECONDS, TimeUnit.SECONDS, Runnable::run)
          .execute(() -> watch(parent, callback));
    }
  }
}
