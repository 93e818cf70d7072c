package nerode.grading;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells whose each file is, from the names that course sites give them. */
public final class Roster {
  private static final Pattern MOODLE =
      Pattern.compile("(?s)([^/]+?)_(\\d+)_assignsubmission_(?:file|onlinetext)_?/?(.+)");
  private static final Pattern CANVAS =
      Pattern.compile("(?s)([^/]+?)(_LATE|_late)?_(\\d+)_(?:\\d+_([^/]+)|((?:text|link)\\.html))");

  private final Assignment assignment;
  private final Map<List<String>, Student> students = new HashMap<>();

  public Roster(Assignment assignment) {
    this.assignment = assignment;
  }

  /**
   * @param origin the name of the folder or zip, without an extension
   */
  public void add(String origin, List<Upload> uploads) {
    String wrapper = wrapper(origin, uploads);
    if (wrapper != null) {
      add(
          wrapper,
          uploads.stream()
              .map(each -> each.named(each.name().substring(wrapper.length() + 1)))
              .toList());
    } else {
      uploads.forEach(upload -> add(origin, upload));
    }
  }

  /** In order of name. */
  public List<Student> students() {
    return students.values().stream()
        .sorted(
            Comparator.<Student, String>comparing(
                    student -> Normalizer.normalize(student.name(), Normalizer.Form.NFD),
                    String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Student::id))
        .toList();
  }

  private void add(String origin, Upload upload) {
    Matcher moodle = MOODLE.matcher(upload.name());
    Matcher canvas = CANVAS.matcher(upload.name());
    int slash = upload.name().indexOf('/');
    if (moodle.matches()) {
      add(
          new Student(moodle.group(1), moodle.group(2), false, false, List.of()),
          upload.named(moodle.group(3)));
    } else if (canvas.matches()) {
      add(
          new Student(canvas.group(1), canvas.group(3), true, canvas.group(2) != null, List.of()),
          upload.named(canvas.group(canvas.group(4) != null ? 4 : 5)));
    } else if (slash > 0) {
      add(
          Student.named(upload.name().substring(0, slash)),
          upload.named(upload.name().substring(slash + 1)));
    } else {
      String rest = assignment.withoutProblems(upload.stem());
      add(Student.named(rest.isEmpty() ? origin : rest), upload);
    }
  }

  private void add(Student student, Upload upload) {
    students
        .merge(
            List.of(student.name(), student.id()),
            student.with(new ArrayList<>()),
            (known, again) -> again.isLate() ? again.with(known.files()) : known)
        .files()
        .add(upload);
  }

  /** The one folder that holds everything, unless it is a student's. */
  private @Nullable String wrapper(String origin, List<Upload> uploads) {
    List<String> tops = uploads.stream().map(upload -> top(upload.name())).distinct().toList();
    if (tops.size() != 1
        || !tops.get(0).endsWith("/")
        || MOODLE.matcher(uploads.get(0).name()).matches()) {
      return null;
    }
    String folder = tops.get(0).substring(0, tops.get(0).length() - 1);
    List<String> inside =
        uploads.stream().map(upload -> upload.name().substring(folder.length() + 1)).toList();
    List<String> children = inside.stream().map(Roster::top).distinct().toList();
    boolean holdsStudents =
        inside.stream()
                .anyMatch(name -> MOODLE.matcher(name).matches() || CANVAS.matcher(name).matches())
            || (children.size() > 1
                && children.stream()
                    .allMatch(
                        child ->
                            child.matches("(?is).*(/|\\.zip)")
                                && assignment.namedIn(child).isEmpty()));
    return holdsStudents || folder.equals(origin) ? folder : null;
  }

  /** A folder keeps its slash. */
  private static String top(String path) {
    return path.contains("/") ? path.substring(0, path.indexOf('/') + 1) : path;
  }
}
