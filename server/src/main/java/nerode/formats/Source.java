package nerode.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import nerode.analysis.Limits;
import nerode.analysis.Snapshot;
import nerode.automata.LimitExceeded;
import nerode.syntax.ParsedFile;
import nerode.text.DecodedText;
import nerode.text.Encoding;
import nerode.text.SourceText;

/** A file that has been read and analysed, and the encoding that it had. */
public record Source(Snapshot snapshot, Encoding encoding) {
  /**
   * @throws IOException with a message for the user that does not repeat the path
   * @throws LimitExceeded if the file is too large
   */
  public static Source read(Path path, int cap) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    try (InputStream input = Files.newInputStream(path)) {
      Limits.checkFileSize(Files.size(path));
      return read(input, new Snapshot.Options(String.valueOf(path.getFileName()), cap));
    } catch (FileSystemException e) {
      throw new IOException(reason(e), e);
    }
  }

  public static Source read(InputStream input, Snapshot.Options options) throws IOException {
    try {
      Text text = decode(input);
      return new Source(
          Snapshot.of(ParsedFile.of(text.lines), options, null, () -> false), text.encoding);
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

  private record Text(SourceText lines, Encoding encoding) {}

  /** A method of its own, so that the bytes and the whole string are garbage during the parse. */
  private static Text decode(InputStream input) throws IOException {
    byte[] bytes = input.readNBytes((Limits.FILE_MEGABYTES << 20) + 1);
    Limits.checkFileSize(bytes.length);
    DecodedText decoded = DecodedText.of(bytes);
    return new Text(SourceText.of(decoded.text()), decoded.encoding());
  }
}
