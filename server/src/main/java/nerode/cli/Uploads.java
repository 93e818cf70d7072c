package nerode.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import nerode.grading.Upload;
import nerode.io.Disk;
import nerode.io.Folders;
import nerode.io.Zips;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The files under a PATH of an assignment's submissions. */
final class Uploads {
  private Uploads() {}

  static boolean isZip(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".zip") && !Files.isDirectory(path);
  }

  /** The name of the folder or zip that they are in. */
  static String origin(Path path) {
    Path whole = path.toAbsolutePath().normalize();
    Path holder =
        isZip(path) || Files.isDirectory(path)
            ? whole
            : Objects.requireNonNullElse(whole.getParent(), whole);
    return Normalizer.normalize(String.valueOf(holder.getFileName()), Normalizer.Form.NFC)
        .replaceFirst("(?i)\\.zip$", "");
  }

  /** The assignment is left out, wherever it lies and whatever links to it. */
  static List<Upload> under(Path path, @Nullable Path assignment, Zips zips, Terminal terminal) {
    try {
      if (isZip(path)) {
        terminal.read().add(path);
        return zips.list(path);
      }
      boolean isFolder = Files.readAttributes(path, BasicFileAttributes.class).isDirectory();
      List<Upload> uploads = new ArrayList<>();
      for (Path file : isFolder ? Folders.files(path, name -> true) : List.of(path)) {
        if (assignment != null && Files.exists(file) && Files.isSameFile(file, assignment)) {
          continue;
        }
        String name =
            String.valueOf(isFolder ? path.relativize(file) : file.getFileName())
                .replace(File.separatorChar, '/');
        uploads.add(
            new Upload(
                file.toString(),
                Normalizer.normalize(name, Normalizer.Form.NFC),
                () -> {
                  try (InputStream input = terminal.open(file)) {
                    return input.readAllBytes();
                  }
                }));
      }
      return uploads;
    } catch (IOException e) {
      throw new Refusal("Cannot read " + path + ": " + Disk.reason(e));
    }
  }
}
