package nerode.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import nerode.analysis.Snapshot;
import nerode.ide.LastGood;
import nerode.service.LanguageService;
import nerode.text.SourceText;
import org.eclipse.lsp4j.Diagnostic;
import org.jspecify.annotations.Nullable;

/** One version of a document's text, and its snapshot once that is ready. */
final class Revision {
  private static final AtomicInteger SERIALS = new AtomicInteger();

  /** Unlike the client's version, it is never used again after a file is closed and reopened. */
  final int serial = SERIALS.incrementAndGet();

  final String uri;
  final int version;
  final SourceText text;
  final CompletableFuture<Snapshot> snapshot = new CompletableFuture<>();

  /** The requests that were made on this revision and still want an answer. */
  final AtomicInteger waiting = new AtomicInteger();

  /** Cleared by a later edit, or by closing the file. */
  volatile boolean isLatest = true;

  /** The states that the user asked to have marked. */
  volatile List<Diagnostic> marks = List.of();

  /** The latest snapshot before this one's that had no error. */
  volatile @Nullable Snapshot good;

  /** Negative where the client does not say. */
  volatile int cursorLine = -1;

  Revision(String uri, int version, SourceText text) {
    this.uri = uri;
    this.version = version;
    this.text = text;
  }

  /** What is shown in place of the verdicts that the line being typed has taken away. */
  @Nullable LastGood lastGood(Snapshot own) {
    return LanguageService.PATIENT.lastGood(good, own, cursorLine);
  }

  boolean isAbandoned() {
    return !isLatest && waiting.get() == 0;
  }
}
