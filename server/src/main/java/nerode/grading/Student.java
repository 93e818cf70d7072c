package nerode.grading;

import java.util.List;

/**
 * @param id the course site's, or else the name again
 * @param isFromCanvas whether a file's name may end in the number of a resubmission
 */
public record Student(
    String name, String id, boolean isFromCanvas, boolean isLate, List<Upload> files) {
  public static Student named(String name) {
    return new Student(name, name, false, false, List.of());
  }

  public Student with(List<Upload> others) {
    return new Student(name, id, isFromCanvas, isLate, others);
  }

  /** Two students may share a name. */
  public String label() {
    return id.equals(name) ? name : name + " (" + id + ")";
  }
}
