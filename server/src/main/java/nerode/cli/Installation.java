package nerode.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds Nerode's own files. */
final class Installation {
  /** From the jar's folder: in the archive, and in a checkout. */
  private static final List<String> PAGES = List.of("nerode.html", "../../web/target/nerode.html");

  private Installation() {}

  static Path jar() throws IOException {
    try {
      if (requireNonNull(Nerode.class.getResource("Nerode.class")).openConnection()
          instanceof JarURLConnection inJar) {
        return Path.of(inJar.getJarFileURL().toURI());
      }
      throw new IOException("Nerode is not running from its jar");
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** The web page, if it came with the jar. */
  static Optional<Path> page() {
    try {
      return PAGES.stream().map(jar()::resolveSibling).filter(Files::isRegularFile).findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
