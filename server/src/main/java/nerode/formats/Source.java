package nerode.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import nerode.analysis.Limits;
import nerode.analysis.Snapshot;
import nerode.automata.LimitExceeded;
import nerode.syntax.ParsedFile;
import nerode.text.DecodedText;
import nerode.text.Encoding;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/** A file in any readable format, and the encoding that it had. */
public final class Source {
  /** Less than a parser's tree takes, so that nothing that would fit is turned away. */
  private static final int MEMORY_PER_IMPORTED_CHARACTER = 6;

  private final Snapshot.Options options;
  private final Encoding encoding;
  private final @Nullable Imported imported;

  /** Kept only for a file of another tool. */
  private final String original;

  private @Nullable Snapshot snapshot;

  /** A file in Nerode's notation. */
  public Source(Snapshot snapshot, Encoding encoding) {
    this.snapshot = snapshot;
    this.encoding = encoding;
    options = snapshot.options();
    imported = null;
    original = "";
  }

  private Source(Imported imported, String original, Snapshot.Options options, Encoding encoding) {
    this.imported = imported;
    this.original = original;
    this.options = options;
    this.encoding = encoding;
  }

  public static Source read(Path path, int cap) throws IOException {
    return read(path, cap, ImportOptions.DEFAULT);
  }

  /**
   * @throws IOException with a message for the user that does not repeat the path
   * @throws LimitExceeded if the file is too large
   */
  public static Source read(Path path, int cap, ImportOptions choices) throws IOException {
    return open(path, cap, choices).started();
  }

  public static Source read(InputStream input, Snapshot.Options options) throws IOException {
    return open(input, options, ImportOptions.DEFAULT).started();
  }

  /** Like {@code read}, but a file of another tool need not have a start state. */
  public static Source open(Path path, int cap, ImportOptions choices) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    try (InputStream input = Files.newInputStream(path)) {
      Limits.checkFileSize(Files.size(path));
      return open(input, new Snapshot.Options(String.valueOf(path.getFileName()), cap), choices);
    } catch (FileSystemException e) {
      throw new IOException(reason(e), e);
    }
  }

  /** The content tells the format; where it does not, the extension of the file's name does. */
  public static Source open(InputStream input, Snapshot.Options options, ImportOptions choices)
      throws IOException {
    try {
      Text text = decode(input, options.fileName());
      if (text.notation != null) {
        return new Source(
            Foreign.read(text.notation, text.whole, options.defaultName(), choices),
            text.whole,
            options,
            text.encoding);
      }
      Snapshot snapshot = analyse(text.lines, options);
      Foreign foreign = Foreign.in(snapshot);
      return foreign == null
          ? new Source(snapshot, text.encoding)
          : new Source(foreign.read(choices), text.lines.toString(), options, text.encoding);
    } catch (OutOfMemoryError e) {
      throw LimitExceeded.ofMemory();
    }
  }

  /** This source, unless it is another tool's file with no start state. */
  public Source started() throws IOException {
    if (imported != null && !imported.startChoices().isEmpty()) {
      throw new Unreadable(
          "it marks no start state. Mark one, or name it with --start. Its states are "
              + Draft.list(imported.startChoices()));
    }
    return this;
  }

  /** Whether a file's name says that it holds an automaton in a readable format. */
  public static boolean isReadable(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.endsWith(".dfa") || name.endsWith(".nfa") || Detector.byExtension(name) != null;
  }

  /** For a file of another tool, the snapshot of its translation. */
  public synchronized Snapshot snapshot() {
    if (snapshot == null) {
      try {
        snapshot = analyse(SourceText.of(requireNonNull(imported).text()), options);
      } catch (OutOfMemoryError e) {
        throw LimitExceeded.ofMemory();
      }
    }
    return snapshot;
  }

  /** The diagnostics to show, placed in the text of the file itself. */
  public Snapshot report() {
    return imported == null
        ? snapshot()
        : Relocation.into(SourceText.of(original), snapshot(), imported);
  }

  public Encoding encoding() {
    return encoding;
  }

  /** Null for a file in Nerode's notation. */
  public @Nullable Imported imported() {
    return imported;
  }

  /** What the editor shows for a {@code .dfa} file, which is Nerode's notation or is flagged. */
  public static Source asInEditor(Path path, int cap) throws IOException {
    try (InputStream input = Files.newInputStream(path)) {
      Limits.checkFileSize(Files.size(path));
      Text text = inLines(decode(input));
      return new Source(
          Foreign.flag(
              analyse(text.lines, new Snapshot.Options(String.valueOf(path.getFileName()), cap))),
          text.encoding);
    } catch (FileSystemException e) {
      throw new IOException(reason(e), e);
    } catch (OutOfMemoryError e) {
      throw LimitExceeded.ofMemory();
    }
  }

  /** Java's own message for these is only the path. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return String.valueOf(
        e instanceof FileSystemException failure ? failure.getReason() : e.getMessage());
  }

  private static Snapshot analyse(SourceText text, Snapshot.Options options) {
    return Snapshot.of(ParsedFile.of(text), options, null, () -> false);
  }

  /** Whole if its notation is known already, and otherwise in lines. */
  private record Text(
      @Nullable Notation notation, String whole, SourceText lines, Encoding encoding) {}

  /** A method of its own, so that the bytes and the whole string are garbage during the parse. */
  private static Text decode(InputStream input, String fileName) throws IOException {
    DecodedText decoded = decode(input);
    Notation notation = Detector.byOpening(decoded.text());
    notation = notation != null ? notation : Detector.byExtension(fileName);
    if (notation == null) {
      return inLines(decoded);
    } else if ((long) decoded.text().length() * MEMORY_PER_IMPORTED_CHARACTER
        > Runtime.getRuntime().maxMemory()) {
      throw LimitExceeded.ofMemory();
    }
    return new Text(notation, decoded.text(), SourceText.of(""), decoded.encoding());
  }

  private static Text inLines(DecodedText decoded) {
    return new Text(null, "", SourceText.of(decoded.text()), decoded.encoding());
  }

  private static DecodedText decode(InputStream input) throws IOException {
    byte[] bytes = input.readNBytes((Limits.FILE_MEGABYTES << 20) + 1);
    Limits.checkFileSize(bytes.length);
    return DeclaredEncoding.decode(bytes);
  }
}
