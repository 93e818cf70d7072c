package nerode.grading.download;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * @param id the course site's, or else the name again
 * @param canvasPrefix how Canvas began the name of one of the files, such as {@code ana_101_9001_};
 *     empty if it did not
 * @param remarks what the teacher should know, a sentence each
 */
public record Student(
    String name,
    String id,
    Naming naming,
    boolean isLate,
    boolean isOnRoster,
    String canvasPrefix,
    List<Upload> files,
    List<String> remarks) {
  public static final Comparator<Student> BY_NAME =
      Comparator.<Student, String>comparing(
              student -> Normalizer.normalize(student.name(), Normalizer.Form.NFD),
              String.CASE_INSENSITIVE_ORDER)
          .thenComparing(Student::id);

  public static Student named(String name) {
    return new Student(name, name, Naming.FOLDERS, false, false, "", List.of(), List.of());
  }

  public Student with(List<Upload> others) {
    return new Student(name, id, naming, isLate, isOnRoster, canvasPrefix, others, remarks);
  }

  public Student knownAs(String realName, String realId) {
    return new Student(realName, realId, naming, isLate, isOnRoster, canvasPrefix, files, remarks);
  }

  public Student onRosterAs(String realName, String realId) {
    return new Student(realName, realId, naming, isLate, true, canvasPrefix, files, remarks);
  }

  public Student remarking(String remark) {
    return new Student(
        name,
        id,
        naming,
        isLate,
        isOnRoster,
        canvasPrefix,
        files,
        joined(remarks, List.of(remark)));
  }

  /** This student, with the files that were found under another name too. */
  public Student mergedWith(Student same) {
    return new Student(
        name,
        id,
        naming == Naming.FOLDERS ? same.naming : naming,
        isLate || same.isLate,
        isOnRoster,
        same.canvasPrefix.isEmpty() ? canvasPrefix : same.canvasPrefix,
        joined(files, same.files),
        joined(remarks, same.remarks));
  }

  /** Two students may share a name. */
  public String label() {
    return id.equals(name) ? name : name + " (" + id + ")";
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
