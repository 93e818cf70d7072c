package nerode.lsp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import nerode.analysis.Snapshot;
import nerode.automata.LimitExceeded;
import nerode.model.RepairSearch;
import nerode.service.LanguageService;
import nerode.service.Reanalysis;
import nerode.text.SourceText;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/**
 * An open file. Its revisions are analysed one at a time, with no delay; one that has been
 * superseded is abandoned unless a request is waiting for it.
 */
final class Document {

  /** Null where nobody is told of its diagnostics. */
  private final @Nullable Client client;

  private final Executor workers;

  /** Not an ArrayDeque: TeaVM's gives out nulls once elements are removed from its middle. */
  private final List<Revision> pending = new ArrayList<>();

  private Revision latest;
  private boolean analysing;

  /** Only the one task that is analysing touches this. */
  private final Reanalysis reanalysis;

  private @Nullable Snapshot lastGood;

  Document(Revision first, @Nullable Client client, Executor workers) {
    this.client = client;
    this.workers = workers;
    latest = first;
    reanalysis =
        LanguageService.PATIENT
            .reading()
            .reanalysis(new Snapshot.Options(Convert.fileName(first.uri)));
  }

  synchronized Revision latest() {
    return latest;
  }

  synchronized void start() {
    pending.add(latest);
    if (!analysing) {
      analysing = true;
      workers.execute(this::analyseAll);
    }
  }

  synchronized void update(int version, SourceText text) {
    latest.isLatest = false;
    int cursorLine = latest.cursorLine;
    latest = new Revision(latest.uri, version, text);
    latest.cursorLine = cursorLine;
    pending.removeIf(Revision::isAbandoned);
    start();
  }

  /** The last good verdicts come and go as the cursor enters and leaves the line with the error. */
  synchronized void moveCursor(int line) {
    Revision revision = latest;
    int before = revision.cursorLine;
    revision.cursorLine = line;
    var unused =
        revision.snapshot.whenCompleteAsync(
            (snapshot, failure) -> {
              if (failure != null) {
                return;
              }
              LanguageService service = LanguageService.PATIENT;
              boolean wasKept = service.lastGood(revision.good, snapshot, before) != null;
              boolean isKept = service.lastGood(revision.good, snapshot, line) != null;
              if (wasKept != isKept && revision.isLatest) {
                publish(revision, snapshot);
                requireNonNull(client).refreshHintsAndLenses();
              }
            },
            workers);
  }

  /** Stops its work, and then clears its diagnostics. */
  synchronized void close() {
    latest.isLatest = false;
    requireNonNull(client)
        .send(DiagnosticConverter.METHOD, new PublishDiagnosticsParams(latest.uri, List.of()));
  }

  private synchronized @Nullable Revision next() {
    Revision next = pending.isEmpty() ? null : pending.remove(0);
    analysing = next != null;
    return next;
  }

  private void analyseAll() {
    for (Revision revision = next(); revision != null; revision = next()) {
      try {
        Snapshot snapshot = analyse(revision);
        if (LanguageService.PATIENT.isWorthKeeping(snapshot)) {
          lastGood = snapshot;
        } else {
          revision.good = lastGood;
        }
        revision.snapshot.complete(snapshot);
        if (client != null) {
          // Listed first, so that a search that another thread ends meanwhile is still published.
          Queue<RepairSearch> open =
              new ArrayDeque<>(
                  snapshot.repairs().values().stream()
                      .filter(search -> search.result() == null)
                      .toList());
          publish(revision, snapshot);
          searchOn(revision, snapshot, open);
        }
      } catch (CancellationException e) {
        revision.snapshot.completeExceptionally(Failures.contentModified());
      } catch (RuntimeException | Error e) {
        Failures.log("Analysing " + revision.uri + " failed", e);
        revision.snapshot.completeExceptionally(e);
      }
    }
  }

  private Snapshot analyse(Revision revision) {
    if (revision.isAbandoned()) {
      throw new CancellationException();
    }
    return reanalysis.of(revision.text, revision::isAbandoned);
  }

  /**
   * Each slice is a task of its own, so that an edit or a request comes in between, even on one
   * thread.
   */
  private void searchOn(Revision revision, Snapshot snapshot, Queue<RepairSearch> open) {
    if (open.isEmpty() || !revision.isLatest) {
      return;
    }
    workers.execute(
        () -> {
          try {
            if (revision.isLatest
                && new LanguageService(() -> !revision.isLatest).advance(open.element())) {
              open.remove();
              publish(revision, snapshot);
            }
          } catch (LimitExceeded | CancellationException | OutOfMemoryError e) {
            open.remove();
          }
          searchOn(revision, snapshot, open);
        });
  }

  /**
   * The check and the sending are one step, so that stale diagnostics never follow an edit or a
   * close.
   */
  void publish(Revision revision, Snapshot snapshot) {
    synchronized (revision) {
      PublishDiagnosticsParams diagnostics =
          DiagnosticConverter.diagnostics(revision, snapshot, requireNonNull(client));
      synchronized (this) {
        if (revision.isLatest) {
          client.send(DiagnosticConverter.METHOD, diagnostics);
        }
      }
    }
  }
}
