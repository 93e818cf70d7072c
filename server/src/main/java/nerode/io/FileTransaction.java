package nerode.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Changes several files in a folder, or none. New files are written to a hidden folder first, so
 * that all that is left to do is renaming, which can be undone.
 */
final class FileTransaction implements Closeable {
  private final Path staging;
  private final List<Move> moves = new ArrayList<>();
  private final Set<Path> vacated = new HashSet<>();

  /** While it is, the hidden folder has the only copy of some old files. */
  private boolean isHalfDone;

  private record Move(Path from, Path to) {}

  FileTransaction(Path folder) throws IOException {
    staging = folder.resolve(".nerode-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
    Files.createDirectories(staging);
  }

  void write(Path file, byte[] content) throws IOException {
    Path staged = Files.write(staging.resolve("new" + moves.size()), content);
    if (!vacated.contains(file) && Files.exists(file, NOFOLLOW_LINKS)) {
      AtomicFiles.copyOwnership(file, staged);
      remove(file);
    }
    moves.add(new Move(staged, file));
  }

  void remove(Path file) {
    move(file, staging.resolve("old" + moves.size()));
  }

  void move(Path from, Path to) {
    vacated.add(from);
    moves.add(new Move(from, to));
  }

  void commit() throws IOException {
    for (Path parent : moves.stream().map(move -> move.to.getParent()).distinct().toList()) {
      createFolder(requireNonNull(parent));
    }
    isHalfDone = true;
    int done = 0;
    try {
      for (; done < moves.size(); done++) {
        Files.move(moves.get(done).from, moves.get(done).to, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      for (done--; done >= 0; done--) {
        Files.move(moves.get(done).to, moves.get(done).from, StandardCopyOption.ATOMIC_MOVE);
      }
      isHalfDone = false;
      throw e;
    }
    isHalfDone = false;
  }

  @Override
  public void close() throws IOException {
    if (isHalfDone) {
      return;
    }
    try (Stream<Path> left = Files.list(staging)) {
      for (Path file : left.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(staging);
  }

  private static void createFolder(Path folder) throws IOException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectory(folder);
      }
    } catch (FileAlreadyExistsException e) {
      throw new IOException(folder.getFileName() + " is not a folder", e);
    }
  }
}
