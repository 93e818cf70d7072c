package nerode.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Command-line arguments as they were typed, in any locale. */
final class Arguments {
  private Arguments() {}

  /** In the C locale the JVM loses every byte past ASCII, but Linux still has the originals. */
  static String[] inUtf8(String[] args) {
    if (Arrays.stream(args).noneMatch(arg -> arg.contains("\uFFFD"))) {
      return args;
    }
    try {
      String[] all =
          new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8)
              .split("\0", -1);
      return all.length > args.length
          ? Arrays.copyOfRange(all, all.length - 1 - args.length, all.length - 1)
          : args;
    } catch (IOException e) {
      return args;
    }
  }
}
