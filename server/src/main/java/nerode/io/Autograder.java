package nerode.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;

/**
 * The zip that Gradescope builds an autograder from. It unpacks it to {@code source}, and runs a
 * copy of {@code run_autograder} beside that.
 */
public final class Autograder {
  private static final String SETUP =
      """
      #!/usr/bin/env bash
      set -eu
      apt-get update
      DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends openjdk-17-jre-headless
      """;

  private static final String RUN =
      """
      #!/usr/bin/env bash
      set -eu
      cd "$(dirname "$0")"
      mkdir -p results
      # Status 1 only says that an answer is wrong.
      LC_ALL=C.UTF-8 java -XX:+UseSerialGC -jar source/nerode.jar grade --format gradescope \\
        -o results/results.json %s submission || [ $? -eq 1 ]
      """;

  private Autograder() {}

  /**
   * @param arguments for {@code grade}, before the submission; the assignment is in {@code
   *     source/assignment}
   */
  public static byte[] zip(Path jar, Path assignment, List<String> arguments) throws IOException {
    Path folder = Files.createTempDirectory("nerode");
    Path file = folder.resolve("autograder.zip");
    try {
      try (FileSystem zip =
          FileSystems.newFileSystem(
              file, Map.of("create", true, "enablePosixFileAttributes", true))) {
        String quoted =
            arguments.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(joining(" "));
        add(zip.getPath("setup.sh"), SETUP.getBytes(UTF_8), "rwxr-xr-x");
        add(zip.getPath("run_autograder"), RUN.formatted(quoted).getBytes(UTF_8), "rwxr-xr-x");
        add(zip.getPath("nerode.jar"), Files.readAllBytes(jar), "rw-r--r--");
        add(
            Files.createDirectory(zip.getPath("assignment"))
                .resolve(String.valueOf(assignment.getFileName())),
            Files.readAllBytes(assignment),
            "rw-r--r--");
      }
      return Files.readAllBytes(file);
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }

  private static void add(Path entry, byte[] content, String permissions) throws IOException {
    Files.setPosixFilePermissions(
        Files.write(entry, content), PosixFilePermissions.fromString(permissions));
  }
}
