package nerode.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import nerode.text.Encoding;
import nerode.text.Refusal;

/** Writes a file so that a failure at any point leaves the old one whole. */
public final class AtomicFiles {
  private AtomicFiles() {}

  public static void write(Path path, String text, Encoding encoding) {
    write(path, () -> encoding.encode(text));
  }

  /** What goes into a file. */
  public interface Bytes {
    byte[] get() throws IOException;
  }

  /** Through a link, the file that it points to is replaced, and it keeps its permissions. */
  public static void write(Path path, Bytes content) {
    try {
      byte[] bytes = content.get();
      boolean exists = Files.exists(path);
      Path target = exists ? path.toRealPath() : path.toAbsolutePath();
      if (exists && !Files.isRegularFile(target)) {
        throw new IOException("it is not a regular file");
      } else if (exists && !Files.isWritable(target)) {
        throw new AccessDeniedException(target.toString());
      }
      Path temporary =
          target.resolveSibling(
              ".nerode-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
      try {
        try (FileChannel channel =
            FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          if (exists) {
            copyOwnership(target, temporary);
          }
          for (ByteBuffer buffer = ByteBuffer.wrap(bytes); buffer.hasRemaining(); ) {
            channel.write(buffer);
          }
          channel.force(true);
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw new Refusal("Cannot write " + path + ": " + Disk.reason(e));
    }
  }

  static void copyOwnership(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes attributes = Files.readAttributes(from, PosixFileAttributes.class);
    view.setPermissions(attributes.permissions());
    try {
      view.setGroup(attributes.group());
      view.setOwner(attributes.owner());
    } catch (FileSystemException e) {
      // Only a privileged user may give a file away; for anyone else it becomes their own.
    }
  }
}
