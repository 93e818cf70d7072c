package nerode.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import nerode.analysis.CalmDiagnostics;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.ide.InlayHints.Hint;
import nerode.ide.Lenses.Lens;
import nerode.text.Position;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * What was last said of a file, kept and marked as out of date while the only error is on the line
 * that is being typed. It is only ever shown: no fix or verdict rests on it.
 */
public final class LastGood {
  /** A longer file's second snapshot would cost too much memory. */
  private static final int MOST_LINES = 10_000;

  /** More than typing changes between two analyses. */
  private static final int MOST_CHANGED_LINES = 3;

  private static final int GONE = -1;

  private final Snapshot good;
  private final Snapshot broken;
  private final int sameAtStart;
  private final int sameAtEnd;

  private LastGood(Snapshot good, Snapshot broken) {
    this.good = good;
    this.broken = broken;
    sameAtStart = good.text().sameLinesAtStart(broken.text());
    sameAtEnd = good.text().sameLinesAtEnd(broken.text(), sameAtStart);
  }

  public static boolean isWorthKeeping(Snapshot snapshot) {
    return snapshot.text().lineCount() <= MOST_LINES && mistakes(snapshot).isEmpty();
  }

  /** Null unless the cursor's line is all that keeps the file from its verdicts. */
  public static @Nullable LastGood of(@Nullable Snapshot good, Snapshot now, int cursorLine) {
    if (good == null || now.has(Code.FOREIGN_NOTATION) || now.has(Code.TOO_LARGE)) {
      return null;
    }
    List<Diagnostic> mistakes = mistakes(now);
    // A start line that is being typed leaves the automaton without a start.
    boolean isOnCursorLine =
        mistakes.stream().anyMatch(each -> each.span().line() == cursorLine)
            && mistakes.stream()
                .allMatch(
                    each -> each.span().line() == cursorLine || each.code() == Code.MISSING_START);
    if (!isOnCursorLine) {
      return null;
    }
    LastGood kept = new LastGood(good, now);
    int longer = Math.max(good.text().lineCount(), now.text().lineCount());
    return longer - kept.sameAtStart - kept.sameAtEnd <= MOST_CHANGED_LINES ? kept : null;
  }

  private static List<Diagnostic> mistakes(Snapshot snapshot) {
    return snapshot.shown().stream().filter(each -> each.code().isMistakeInText()).toList();
  }

  /** Those that the present text lacks. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> fresh = CalmDiagnostics.of(broken);
    List<Diagnostic> kept = new ArrayList<>();
    for (Diagnostic old : CalmDiagnostics.of(good)) {
      Span span = old.span();
      int line = lineNow(span.line());
      if (line != GONE
          && isWithoutVerdicts(line)
          && fresh.stream()
              .noneMatch(now -> now.code() == old.code() && now.span().line() == line)) {
        Span moved = new Span(line, span.start(), span.end());
        kept.add(new Diagnostic(old.code(), moved, old.message() + " (out of date)"));
      }
    }
    return kept;
  }

  /** The present hints, and those that the present text lacks. */
  public List<Hint> hints(int firstLine, int lastLine) {
    List<Hint> hints = new ArrayList<>(InlayHints.between(broken, firstLine, lastLine));
    for (Hint old : InlayHints.between(good, 0, good.text().lineCount() - 1)) {
      int line = lineNow(old.position().line());
      if (line >= firstLine && line <= lastLine && isWithoutVerdicts(line)) {
        hints.add(
            new Hint(
                new Position(line, old.position().column()),
                List.of(new InlayHints.Part(old.label() + " ?", null)),
                "Out of date, until the line that you are typing can be read"));
      }
    }
    hints.sort(Comparator.comparing(Hint::position));
    return hints;
  }

  /** The present lenses, each with its old summary where it now has errors. */
  public List<Lens> lenses(BooleanSupplier cancelled) {
    List<Lens> old = Lenses.of(good, cancelled);
    return Lenses.of(broken, cancelled).stream()
        .map(
            now ->
                old.stream()
                    .filter(each -> !now.isValid() && each.automaton().equals(now.automaton()))
                    .findFirst()
                    .map(each -> each.outOfDateAt(now.span()))
                    .orElse(now))
        .toList();
  }

  private boolean isWithoutVerdicts(int line) {
    var automaton = broken.automatonAt(line);
    return automaton != null && automaton.machine() == null;
  }

  private int lineNow(int oldLine) {
    int fromEnd = good.text().lineCount() - oldLine;
    if (oldLine < sameAtStart) {
      return oldLine;
    }
    return fromEnd <= sameAtEnd ? broken.text().lineCount() - fromEnd : GONE;
  }
}
