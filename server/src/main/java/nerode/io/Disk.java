package nerode.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import nerode.automata.Limits;

/** Opens files, and says in plain words why one cannot be opened. */
public final class Disk {
  private Disk() {}

  /**
   * @throws IOException with a message for the user that does not repeat the path
   * @throws LimitExceeded if the file is too large
   */
  public static InputStream open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    try {
      Limits.checkFileSize(Files.size(path));
      return Files.newInputStream(path);
    } catch (FileSystemException e) {
      throw new IOException(reason(e), e);
    }
  }

  /** False also where one of them is not there. */
  public static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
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
}
