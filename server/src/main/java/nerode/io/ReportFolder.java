package nerode.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The folder of a class's report. Only files that Nerode wrote, and that no one has changed since,
 * are replaced or removed.
 */
public final class ReportFolder {
  private final Path folder;
  private final ReportRecord earlier;

  /**
   * @throws Refusal if it cannot be read
   */
  public ReportFolder(Path folder) {
    this.folder = folder;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new Refusal("Cannot write " + folder + ": it is not a folder");
    }
    try {
      earlier = ReportRecord.read(folder);
    } catch (IOException e) {
      throw new Refusal("Cannot read " + folder + ": " + Disk.reason(e));
    }
  }

  public ReportRecord earlier() {
    return earlier;
  }

  /** Whether something is there that Nerode did not write. */
  public boolean isSomeoneElses(String path) {
    return !earlier.files().containsKey(path) && Files.exists(folder.resolve(path), NOFOLLOW_LINKS);
  }

  /**
   * Puts a new report in the place of the old one, or else changes nothing.
   *
   * @param isInput whether a file was given to this run, and so must stay as it is
   * @return a sentence on each file that someone had changed, and that was given another name
   * @throws Refusal if it cannot be done
   */
  public List<String> replace(
      Map<String, byte[]> files,
      Map<String, String> owners,
      Map<String, String> history,
      Predicate<Path> isInput) {
    Set<String> paths = new TreeSet<>(earlier.files().keySet());
    paths.addAll(files.keySet());
    Map<String, String> checksums = new HashMap<>();
    files.forEach((path, content) -> checksums.put(path, ReportRecord.checksum(content)));
    List<String> notes = new ArrayList<>();
    try (FileTransaction changes = new FileTransaction(folder)) {
      for (String path : paths) {
        plan(path, files.get(path), isInput, changes, notes);
      }
      changes.write(
          folder.resolve(ReportRecord.FILE), new ReportRecord(checksums, owners, history).bytes());
      changes.commit();
    } catch (IOException e) {
      throw new Refusal("Cannot write the report in " + folder + ": " + Disk.reason(e));
    }
    return notes;
  }

  /**
   * @param content null if the file is no longer a part of the report
   */
  private void plan(
      String path,
      byte @Nullable [] content,
      Predicate<Path> isInput,
      FileTransaction changes,
      List<String> notes)
      throws IOException {
    Path file = folder.resolve(path);
    boolean exists = Files.exists(file, NOFOLLOW_LINKS);
    byte[] old = exists && Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
    if (content == null) {
      if (old != null && isAsWritten(path, old) && !isInput.test(file)) {
        changes.remove(file);
      }
      return;
    } else if (Arrays.equals(old, content)) {
      return;
    } else if (exists) {
      checkThatItMayBeReplaced(path, isInput);
    }
    if (old != null && !isAsWritten(path, old)) {
      Path kept = freeNameFor(file);
      changes.move(file, kept);
      notes.add(file + " was changed after it was written, and is kept as " + kept.getFileName());
    }
    changes.write(file, content);
  }

  private void checkThatItMayBeReplaced(String path, Predicate<Path> isInput) throws IOException {
    Path file = folder.resolve(path);
    if (isInput.test(file)) {
      throw new IOException(path + " is an input of this run. Move it, or give it another name");
    } else if (isSomeoneElses(path) || !Files.isRegularFile(file)) {
      throw new IOException(
          "it has a " + path + " that Nerode did not write. Move that, or use another folder");
    } else if (!Files.isWritable(file)) {
      throw new IOException(path + ": " + Disk.reason(new AccessDeniedException(path)));
    }
  }

  private boolean isAsWritten(String path, byte[] content) {
    return ReportRecord.checksum(content).equals(earlier.files().get(path));
  }

  /** {@code grades.edited.csv}. No page has two dots in its name. */
  private static Path freeNameFor(Path file) {
    String name = String.valueOf(file.getFileName());
    Path free = file.resolveSibling(name.replace(".", ".edited."));
    for (int number = 2; Files.exists(free, NOFOLLOW_LINKS); number++) {
      free = file.resolveSibling(name.replace(".", ".edited" + number + "."));
    }
    return free;
  }
}
