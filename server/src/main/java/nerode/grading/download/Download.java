package nerode.grading.download;

import java.util.List;

/**
 * The students in all that a teacher gave.
 *
 * @param naming the layout of most of the files
 * @param students in order of name
 * @param notes on the files that do not fit the layout, a sentence each
 */
public record Download(Naming naming, List<Student> students, List<String> notes) {
  /**
   * A folder or a zip that was given, or some files that were.
   *
   * @param origin the name of the folder or zip, without an extension
   */
  public record Source(String origin, List<Upload> uploads) {}
}
