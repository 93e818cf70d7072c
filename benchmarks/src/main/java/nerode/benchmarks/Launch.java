package nerode.benchmarks;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command lines that start Nerode as the extension and the launcher do. */
final class Launch {
  static final String LAUNCHER = "./nerode";
  static final Path JAR = Path.of("server/target/nerode.jar");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Launch() {}

  static List<String> nerode(List<String> moreFlags, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(JAVA));
    JsonParser.parseString(Files.readString(Path.of("server/jvm-flags.json")))
        .getAsJsonArray()
        .forEach(flag -> command.add(flag.getAsString()));
    command.addAll(moreFlags);
    command.addAll(List.of("-jar", JAR.toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  static Process quietly(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }
}
