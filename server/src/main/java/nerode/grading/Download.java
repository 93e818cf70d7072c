package nerode.grading;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.formats.LoadedFile;

/** Tells whose each file is, from the names that course sites give them. */
public final class Download {
  private static final Pattern MOODLE =
      Pattern.compile("(?s)([^/]+?)_(\\d+)_assignsubmission_(?:file|onlinetext)_?/?(.+)");
  private static final Pattern CANVAS =
      Pattern.compile("(?s)([^/]+?)(_LATE|_late)?_(\\d+)_(?:\\d+_([^/]+)|((?:text|link)\\.html))");

  private final Assignment assignment;
  private final Map<List<String>, Student> students = new HashMap<>();

  public Download(Assignment assignment) {
    this.assignment = assignment;
  }

  /**
   * @param origin the name of the folder or zip, without an extension
   */
  public void add(String origin, List<Upload> uploads) {
    Map<String, List<Upload>> folders = new TreeMap<>();
    for (Upload upload : uploads) {
      int slash = upload.name().indexOf('/');
      if (slash > 0 && !MOODLE.matcher(upload.name()).matches()) {
        folders
            .computeIfAbsent(upload.name().substring(0, slash), key -> new ArrayList<>())
            .add(upload.named(upload.name().substring(slash + 1)));
      } else {
        addFile(origin, upload);
      }
    }
    folders.forEach(
        (folder, inside) -> {
          if (holdsSeveral(inside)
              || (inside.size() == uploads.size() && wrapsAClass(folder, origin, inside))) {
            add(folder, inside);
          } else {
            inside.forEach(upload -> add(Student.named(folder), upload));
          }
        });
  }

  /** Whether a course site has named some files, at any depth, for more than one student. */
  static boolean holdsSeveral(List<Upload> uploads) {
    return uploads.stream().flatMap(upload -> siteIds(upload).stream()).distinct().count() > 1;
  }

  private static List<String> siteIds(Upload upload) {
    return Arrays.stream(upload.name().split("/", -1))
        .flatMap(
            part -> {
              Matcher moodle = MOODLE.matcher(part + "/x");
              Matcher canvas = CANVAS.matcher(part);
              return Stream.ofNullable(
                  moodle.matches() ? moodle.group(2) : canvas.matches() ? canvas.group(3) : null);
            })
        .limit(1)
        .toList();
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

  private void addFile(String origin, Upload upload) {
    Matcher moodle = MOODLE.matcher(upload.name());
    Matcher canvas = CANVAS.matcher(upload.name());
    if (moodle.matches()) {
      add(
          new Student(moodle.group(1), moodle.group(2), false, false, List.of()),
          upload.named(moodle.group(3)));
    } else if (canvas.matches()) {
      add(
          new Student(canvas.group(1), canvas.group(3), true, canvas.group(2) != null, List.of()),
          upload.named(canvas.group(canvas.group(4) != null ? 4 : 5)));
    } else {
      String rest = assignment.withoutProblems(upload.stem());
      add(Student.named(rest.isEmpty() ? origin : rest), upload);
    }
  }

  private void add(Student student, Upload upload) {
    students
        .merge(
            List.of(student.name().toLowerCase(Locale.ROOT), student.id().toLowerCase(Locale.ROOT)),
            student.with(new ArrayList<>()),
            (known, again) -> again.isLate() ? again.with(known.files()) : known)
        .files()
        .add(upload);
  }

  /**
   * Whether the one folder that holds everything is not a student's, as it is if anything in it has
   * just a problem's name.
   */
  private boolean wrapsAClass(String folder, String origin, List<Upload> inside) {
    List<String> owners =
        inside.stream()
            .filter(
                upload ->
                    upload.name().contains("/")
                        || upload.isZip()
                        || LoadedFile.isReadable(upload.name()))
            .map(
                upload ->
                    assignment.withoutProblems(
                        upload.name().contains("/")
                            ? upload.name().substring(0, upload.name().indexOf('/'))
                            : upload.stem()))
            .distinct()
            .toList();
    return folder.equals(origin)
        || inside.stream().anyMatch(upload -> !siteIds(upload).isEmpty())
        || (owners.size() > 1 && !owners.contains(""));
  }
}
