package nerode.grading;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Locale;
import nerode.analysis.Snapshot;
import nerode.formats.LoadedFile;
import nerode.formats.common.ImportOptions;

/**
 * A file that was handed in, on disk or in a zip.
 *
 * @param label where it is, for the teacher
 * @param name its path from the top of what was given, or from its student's folder, with / between
 *     the parts
 */
public record Upload(String label, String name, Upload.Content content) {
  /** Is read only when it is wanted. */
  public interface Content {
    /**
     * @throws IOException with a message for the user that does not repeat the name
     */
    byte[] read() throws IOException;
  }

  public String fileName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  public boolean isZip() {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  Upload named(String shorter) {
    return new Upload(label, shorter, content);
  }

  String stem() {
    return new Snapshot.Options(fileName()).defaultName();
  }

  /** Whether its name leaves open that it is an automaton or a regex. */
  boolean mayBeText() {
    return fileName().matches("(?is)[^.]*|.*\\.(txt|text|md|re|regex|xml)");
  }

  public LoadedFile load(ImportOptions options) throws IOException {
    return LoadedFile.read(
            new ByteArrayInputStream(content.read()), new Snapshot.Options(fileName()), options)
        .started(options.names());
  }
}
