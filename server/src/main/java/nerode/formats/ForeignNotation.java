package nerode.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.automata.LimitExceeded;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;
import nerode.formats.tables.MistypedTransitions;
import nerode.formats.tables.StateTable;
import nerode.formats.tables.TypedText;
import nerode.formats.tables.UnknownLayout;
import nerode.syntax.Key;
import nerode.syntax.Statement;
import nerode.text.Position;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Text that was parsed as Nerode's notation, and turns out to be another tool's.
 *
 * @param format null for a notation that is known by sight, and not read
 * @param description completes "This is …", and says why if it is not read
 * @param from the first line of the foreign text, which may have been pasted between lines of
 *     Nerode's
 */
public record ForeignNotation(
    Snapshot snapshot, @Nullable ImportFormat format, String description, int from, int to) {

  /** Null for Nerode's notation, with mistakes or without. */
  static @Nullable ForeignNotation of(Snapshot snapshot) {
    ForeignFile whole = new ForeignFile(snapshot, ImportOptions.DEFAULT);
    return hasOutputs(snapshot) ? withOutputs(whole) : withoutOutputs(whole);
  }

  private static boolean hasOutputs(Snapshot snapshot) {
    return snapshot.sections().stream().anyMatch(each -> each.section().kind().hasOutputs());
  }

  /** No other reader knows outputs. */
  private static @Nullable ForeignNotation withOutputs(ForeignFile whole) {
    ImportFormat format = ImportFormat.STATE_TABLE;
    return whole.snapshot().has(Code.SYNTAX) && StateTable.fits(whole)
        ? new ForeignNotation(
            whole.snapshot(), format, format.description(), 0, whole.lines().lineCount())
        : null;
  }

  private static @Nullable ForeignNotation withoutOutputs(ForeignFile whole) {
    Snapshot snapshot = whole.snapshot();
    int[] broken = UnknownLayout.brokenLines(whole);
    int lines = snapshot.text().lineCount();
    boolean hasOddTable =
        snapshot.sections().stream()
                .anyMatch(
                    each -> each.machine() == null && !each.section().tables().all().isEmpty())
            && (snapshot.has(Code.SYNTAX)
                || snapshot.has(Code.SUSPICIOUS_TABLE)
                || !whole.isNamedAsOwn());
    if (broken.length == 0 && !hasOddTable && !acceptsTheSet(snapshot)) {
      String other = UnreadNotation.ofRules(snapshot);
      return other == null ? null : new ForeignNotation(snapshot, null, other, 0, lines);
    }
    boolean isPasted =
        broken.length > 1
            && IntStream.concat(
                    IntStream.range(0, broken[0]),
                    IntStream.range(broken[broken.length - 1] + 1, lines))
                .anyMatch(line -> !(snapshot.file().statement(line) instanceof Statement.Blank));
    if (isPasted && broken.length * 3 > broken[broken.length - 1] - broken[0]) {
      ForeignNotation part =
          new ForeignNotation(snapshot, null, "", broken[0], broken[broken.length - 1] + 1);
      ImportFormat format =
          ImportFormat.first(part.file(ImportOptions.DEFAULT), ImportFormat::isSelfContained);
      if (format != null) {
        return new ForeignNotation(snapshot, format, format.description(), part.from, part.to);
      }
    }
    return ofWhole(whole, isPasted);
  }

  private static boolean acceptsTheSet(Snapshot snapshot) {
    return snapshot.sections().stream()
        .flatMap(each -> each.section().declarations(Key.ACCEPT).stream())
        .anyMatch(declared -> TypedText.acceptsTheSet(snapshot, declared.line()));
  }

  private static @Nullable ForeignNotation ofWhole(ForeignFile file, boolean isPasted) {
    // In a document, a picture has prose and headings around it that are no part of Nerode's.
    Predicate<ImportFormat> possible =
        each -> !each.isSelfContained() || !isPasted || !file.isNamedAsOwn();
    boolean isMistyped = MistypedTransitions.fill(file);
    ImportFormat format =
        ImportFormat.first(file, possible.and(each -> !isMistyped || !each.isReadByGuessing()));
    String unread = format == null || format == ImportFormat.TABLE ? UnreadNotation.of(file) : null;
    int lines = file.lines().lineCount();
    if (format != null && (unread == null || format.reads(file))) {
      return new ForeignNotation(file.snapshot(), format, format.description(), 0, lines);
    }
    unread = unread != null || isMistyped ? unread : UnknownLayout.of(file);
    return unread == null ? null : new ForeignNotation(file.snapshot(), null, unread, 0, lines);
  }

  /** The snapshot itself or, for another tool's text, one with a single diagnostic that says so. */
  public static Snapshot flag(Snapshot snapshot) {
    ForeignNotation foreign = of(snapshot);
    return foreign == null
        ? snapshot
        : Snapshot.standIn(snapshot.file(), snapshot.options(), List.of(foreign.diagnostic()));
  }

  /** Reads the text of a snapshot that {@link #flag} made, or else just its doubtful tables. */
  public static Imported read(Snapshot snapshot, ImportOptions options) throws IOException {
    ForeignFile file = new ForeignFile(snapshot, options);
    if (snapshot.has(Code.FOREIGN_NOTATION)) {
      return requireNonNull(of(file.snapshot())).read(options);
    } else if (StateTable.fits(file)) {
      return StateTable.read(file);
    }
    Imported imported = hasOutputs(snapshot) ? null : TypedText.withTablesRewritten(file);
    if (imported == null) {
      throw new Unreadable("it has no table that can be read");
    }
    return imported;
  }

  Imported read(ImportOptions options) throws IOException {
    if (format == null) {
      throw new Unreadable("it is " + description);
    }
    Imported part = format.read(file(options));
    return from == 0 && to == snapshot.text().lineCount()
        ? part
        : part.pastedInto(snapshot.file(), from, to);
  }

  /** A part stands on its own lines, so that messages point at the right ones. */
  private ForeignFile file(ImportOptions options) {
    SourceText text = snapshot.text();
    return from == 0 && to == text.lineCount()
        ? new ForeignFile(snapshot, options)
        : new ForeignFile(
            "\n".repeat(from) + text.between(new Position(from, 0), text.endOfLine(to - 1)),
            snapshot.options(),
            options);
  }

  private Diagnostic diagnostic() {
    int line =
        snapshot
            .diagnostics(code -> code == Code.SYNTAX || code == Code.SUSPICIOUS_TABLE)
            .mapToInt(each -> each.span().line())
            .min()
            .orElse(0);
    String message = "This is " + description + (format != null ? ", not Nerode's notation" : "");
    try {
      if (format != null) {
        read(ImportOptions.DEFAULT);
      }
    } catch (IOException | LimitExceeded e) {
      line = e instanceof Unreadable cause && cause.line >= 0 ? cause.line : line;
      message += ", and it cannot be converted: " + e.getMessage();
    }
    return new Diagnostic(
        Code.FOREIGN_NOTATION,
        snapshot.text().trimmed(Math.min(line, snapshot.text().lineCount() - 1)),
        message);
  }
}
