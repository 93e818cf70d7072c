package nerode.grading.download;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import nerode.analysis.Snapshot;
import nerode.formats.LoadedFile;
import nerode.formats.common.ImportOptions;

/**
 * A file that was handed in, on disk or in a zip. An empty folder is one too, and its name ends in
 * a slash.
 *
 * @param label where it is, for the teacher
 * @param path from the top of the download, with / between the parts
 * @param name the end of the path, which the student chose
 * @param time orders a student's attempts; 0 where the site does not say
 */
public record Upload(String label, String path, String name, long time, Upload.Content content) {
  /** {@code p1}, {@code p1.txt} or {@code answer.md} */
  private static final Pattern TEXT = Pattern.compile("(?is)[^.]*|.*\\.(txt|text|md|re|regex|xml)");

  /** {@code README}, {@code read_me.txt}, {@code ana-readme.pdf} or {@code LICENSE.md} */
  private static final Pattern README =
      Pattern.compile("(?i)(?<!\\p{L})(?:read[ _-]?me|licen[sc]e)(?!\\p{L})");

  /** Is read only when it is wanted. */
  public interface Content {
    /**
     * @throws IOException with a message for the user that does not repeat the name
     */
    byte[] read() throws IOException;
  }

  public Upload(String label, String path, Content content) {
    this(label, path, path, 0, content);
  }

  /** A file in this zip. */
  public Upload entry(String entry, Content inflated) {
    return new Upload(label + "/" + entry, path + "/" + entry, name + "/" + entry, time, inflated);
  }

  public Upload with(Content other) {
    return new Upload(label, path, name, time, other);
  }

  public String fileName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  public boolean isZip() {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  public boolean isEmptyFolder() {
    return path.endsWith("/");
  }

  public boolean isReadme() {
    return README.matcher(fileName()).find() && (mayBeText() || !isReadable());
  }

  /** Whether its extension is that of an automaton. */
  public boolean isReadable() {
    return LoadedFile.isReadable(name);
  }

  /** Whether its name leaves open that it is an automaton or a regex. */
  public boolean mayBeText() {
    return TEXT.matcher(fileName()).matches();
  }

  public LoadedFile load(ImportOptions options) throws IOException {
    return LoadedFile.read(
            new ByteArrayInputStream(content.read()), new Snapshot.Options(fileName()), options)
        .started(options.names());
  }

  Upload named(String shorter) {
    return new Upload(label, path, shorter, time, content);
  }

  Upload at(long handedIn) {
    return new Upload(label, path, name, handedIn, content);
  }

  /** The outermost folder in its name; empty if there is none. */
  String topFolder() {
    return name.substring(0, Math.max(0, name.indexOf('/')));
  }

  Upload belowTopFolder() {
    return named(name.substring(name.indexOf('/') + 1));
  }
}
