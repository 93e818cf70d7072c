package nerode.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Command-line arguments as they were typed, in any locale. */
final class Arguments {
  private static final String FROM_VARIABLE = "--arguments-in-variable";

  private Arguments() {}

  /**
   * Java on Windows gets its arguments in the local code page, but variables in Unicode, so the
   * launchers there use one.
   */
  static String[] asTyped(String[] args) {
    return args.length == 1 && args[0].equals(FROM_VARIABLE)
        ? split(Objects.requireNonNullElse(System.getenv("NERODE_ARGUMENTS"), ""))
            .toArray(String[]::new)
        : inUtf8(args);
  }

  /**
   * By the rules of Windows programs: backslashes escape only before a quote, and bare wildcards
   * name files.
   */
  static List<String> split(String line) {
    List<String> arguments = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean isQuoted = false;
    boolean hadQuotes = false;
    for (int at = 0; at <= line.length(); at++) {
      int slashes = 0;
      for (; line.startsWith("\\", at); at++) {
        slashes++;
      }
      boolean isQuote = line.startsWith("\"", at);
      word.append("\\".repeat(isQuote ? slashes / 2 : slashes));
      boolean isUnescapedQuote = isQuote && slashes % 2 == 0;
      if (isUnescapedQuote && isQuoted && line.startsWith("\"", at + 1)) {
        word.append(line.charAt(at++));
      } else if (isUnescapedQuote) {
        isQuoted = !isQuoted;
        hadQuotes = true;
      } else if (at < line.length() && (isQuoted || " \t".indexOf(line.charAt(at)) < 0)) {
        word.append(line.charAt(at));
      } else if (hadQuotes || !word.isEmpty()) {
        arguments.addAll(hadQuotes ? List.of(word.toString()) : matching(word.toString()));
        word.setLength(0);
        hadQuotes = false;
      }
    }
    return arguments;
  }

  /** The word itself if no file matches it. */
  private static List<String> matching(String word) {
    String folder = word.substring(0, Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1);
    String name = word.substring(folder.length());
    List<String> files = new ArrayList<>();
    if (name.contains("*") || name.contains("?")) {
      try (DirectoryStream<Path> found =
          Files.newDirectoryStream(Path.of(folder), name.replaceAll("[\\[\\]{}]", "\\\\$0"))) {
        found.forEach(file -> files.add(folder + file.getFileName()));
      } catch (IOException | InvalidPathException e) {
        return List.of(word);
      }
    }
    return files.isEmpty() ? List.of(word) : files.stream().sorted().toList();
  }

  /** In the C locale the JVM loses every byte past ASCII, but Linux still has the originals. */
  private static String[] inUtf8(String[] args) {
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
