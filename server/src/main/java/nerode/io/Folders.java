package nerode.io;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the files under a folder, following links and leaving out what is hidden. */
public final class Folders {
  private Folders() {}

  /**
   * In order of name. What cannot be read is listed too, so that it is reported in its turn and
   * does not stop the rest.
   *
   * @param wanted is given a file's name in lower case
   */
  public static List<Path> files(Path root, Predicate<String> wanted) throws IOException {
    return walk(root, wanted, new ArrayList<>());
  }

  /** All the files, and each folder with nothing in it. */
  public static List<Path> filesAndEmptyFolders(Path root) throws IOException {
    List<Path> folders = new ArrayList<>();
    List<Path> found = walk(root, name -> true, folders);
    Set<Path> parents = new HashSet<>(Set.of(root));
    Stream.concat(found.stream(), folders.stream()).forEach(each -> parents.add(each.getParent()));
    folders.stream().filter(folder -> !parents.contains(folder)).forEach(found::add);
    return found;
  }

  private static List<Path> walk(Path root, Predicate<String> wanted, List<Path> folders)
      throws IOException {
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            if (!folder.equals(root) && isHidden(folder)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            folders.add(folder);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!attributes.isOther()
                && !isHidden(file)
                && wanted.test(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT))) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            if (file.equals(root)) {
              throw failure;
            } else if (!isHidden(file) && !(failure instanceof FileSystemLoopException)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    Collections.sort(files);
    return files;
  }

  private static boolean isHidden(Path path) {
    return isHidden(String.valueOf(path.getFileName()));
  }

  static boolean isHidden(String name) {
    return name.startsWith(".")
        || Set.of("node_modules", "__MACOSX", "Thumbs.db", "desktop.ini").contains(name);
  }
}
