package nerode.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import nerode.grading.download.Download.Source;
import nerode.grading.download.Upload;
import nerode.io.Disk;
import nerode.io.Folders;
import nerode.io.Zips;
import nerode.text.Refusal;

/** The files under the PATHs of an assignment's submissions. */
final class Uploads {
  private final Zips zips;
  private final Terminal terminal;
  private final List<Path> teachersFiles;

  /** What has been read so far is the teacher's, and is left out wherever it lies. */
  Uploads(Zips zips, Terminal terminal) {
    this.zips = zips;
    this.terminal = terminal;
    teachersFiles = List.copyOf(terminal.read());
  }

  static boolean isZip(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".zip") && !Files.isDirectory(path);
  }

  /** Files that are given one by one go together, with the others of their folder. */
  List<Source> under(List<Path> paths) {
    Map<Path, List<Upload>> byHolder = new LinkedHashMap<>();
    for (Path path : paths.stream().distinct().toList()) {
      try {
        byHolder.computeIfAbsent(holder(path), key -> new ArrayList<>()).addAll(under(path));
      } catch (IOException e) {
        throw new Refusal("Cannot read " + path + ": " + Disk.reason(e));
      }
    }
    return byHolder.entrySet().stream()
        .map(holder -> new Source(origin(holder.getKey()), holder.getValue()))
        .toList();
  }

  private List<Upload> under(Path path) throws IOException {
    if (isZip(path)) {
      terminal.read().add(path);
      return zips.list(path);
    }
    boolean isFolder = Files.readAttributes(path, BasicFileAttributes.class).isDirectory();
    List<Upload> uploads = new ArrayList<>();
    for (Path file : isFolder ? Folders.filesAndEmptyFolders(path) : List.of(path)) {
      if (teachersFiles.stream().noneMatch(own -> Disk.isSameFile(own, file))) {
        uploads.add(
            upload(file, String.valueOf(isFolder ? path.relativize(file) : file.getFileName())));
      }
    }
    return uploads;
  }

  private Upload upload(Path file, String name) {
    boolean isEmptyFolder = Files.isDirectory(file) && Files.isReadable(file);
    return new Upload(
        file.toString(),
        Normalizer.normalize(name, Normalizer.Form.NFC).replace(File.separatorChar, '/')
            + (isEmptyFolder ? "/" : ""),
        () -> {
          try (InputStream input = terminal.open(file)) {
            return input.readAllBytes();
          }
        });
  }

  /** The folder or zip that a path is, or else is in. */
  private static Path holder(Path path) {
    Path whole = path.toAbsolutePath().normalize();
    return isZip(path) || Files.isDirectory(path)
        ? whole
        : Objects.requireNonNullElse(whole.getParent(), whole);
  }

  private static String origin(Path holder) {
    String name = Normalizer.normalize(String.valueOf(holder.getFileName()), Normalizer.Form.NFC);
    return isZip(holder) ? name.substring(0, name.length() - ".zip".length()) : name;
  }
}
