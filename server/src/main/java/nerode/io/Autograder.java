package nerode.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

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
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      String quoted =
          arguments.stream()
              .map(word -> "'" + word.replace("'", "'\\''") + "'")
              .collect(joining(" "));
      add(zip, "setup.sh", SETUP.getBytes(UTF_8), 0755);
      add(zip, "run_autograder", RUN.formatted(quoted).getBytes(UTF_8), 0755);
      add(zip, "nerode.jar", Files.readAllBytes(jar), 0644);
      add(zip, "assignment/" + assignment.getFileName(), Files.readAllBytes(assignment), 0644);
    }
    return bytes.toByteArray();
  }

  private static void add(ZipArchiveOutputStream zip, String name, byte[] content, int permissions)
      throws IOException {
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    entry.setUnixMode(UnixStat.FILE_FLAG | permissions);
    zip.putArchiveEntry(entry);
    zip.write(content);
    zip.closeArchiveEntry();
  }
}
