package nerode.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the built jar, for the tests that run after packaging. */
public final class Jar {
  private Jar() {}

  public static ProcessBuilder command(List<String> jvmFlags, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(jvmFlags);
    command.addAll(List.of("-jar", Path.of("target/nerode.jar").toAbsolutePath().toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }
}
