package nerode.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import nerode.analysis.Code;
import nerode.analysis.Diagnostic;
import nerode.analysis.Snapshot;
import nerode.automata.LimitExceeded;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/** Text that was parsed as Nerode's notation, and turns out to be another tool's. */
public final class ForeignNotation {
  private ForeignNotation() {}

  /** Null for Nerode's notation, with mistakes or without. */
  static @Nullable ImportFormat of(Snapshot snapshot) {
    return firstBroken(snapshot) < 0
        ? null
        : ImportFormat.byContent(new ForeignFile(snapshot, ImportOptions.DEFAULT));
  }

  /** The snapshot itself or, for another tool's text, one with a single diagnostic that says so. */
  public static Snapshot flag(Snapshot snapshot) {
    ImportFormat format = of(snapshot);
    if (format == null) {
      return snapshot;
    }
    int line = firstBroken(snapshot);
    String message = "This is " + format.description() + ", not Nerode's notation";
    try {
      format.read(new ForeignFile(snapshot, ImportOptions.DEFAULT));
    } catch (IOException | LimitExceeded e) {
      line = e instanceof Unreadable cause && cause.line >= 0 ? cause.line : line;
      message += ", and it cannot be converted: " + e.getMessage();
    }
    Span span = snapshot.text().trimmed(Math.min(line, snapshot.text().lineCount() - 1));
    return Snapshot.standIn(
        snapshot.file(),
        snapshot.options(),
        List.of(new Diagnostic(Code.FOREIGN_NOTATION, span, message)));
  }

  /** Reads the text of a snapshot that {@link #flag} made. */
  public static Imported read(Snapshot flagged, ImportOptions options) throws IOException {
    ForeignFile file = new ForeignFile(flagged, options);
    return requireNonNull(ImportFormat.byContent(file)).read(file);
  }

  /** The first line that the parser turned down, or -1. */
  private static int firstBroken(Snapshot snapshot) {
    return snapshot.sections().stream()
        .flatMapToInt(each -> Arrays.stream(each.section().brokenLines()))
        .findFirst()
        .orElse(-1);
  }
}
