package nerode.grading.report;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import nerode.grading.course.StudentResult;
import nerode.grading.download.Student;

/**
 * Where each student's page goes. A link to it may have been handed out, so a path never passes to
 * another student, even after its owner has gone.
 */
public final class PagePaths {
  public static final String FOLDER = "students";

  /** Goes before a student's label, for an owner of whom no more is known. */
  public static final String ONLY_LABELLED = "\n";

  private static final int LONGEST = 60;

  /** {@code con} or {@code com1}, which Windows keeps for devices, or nothing at all */
  private static final Pattern RESERVED = Pattern.compile("|con|prn|aux|nul|com\\d|lpt\\d");

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern UNSAFE = Pattern.compile("[^a-z0-9]+");
  private static final Pattern OUTER_HYPHEN = Pattern.compile("^-|-$");

  private final Map<String, String> owners;
  private final Map<String, String> byOwner = new HashMap<>();

  /**
   * @param earlier the {@link #owners} of the last report
   * @param isSomeoneElses whether a path has a file that Nerode did not write
   */
  public PagePaths(
      List<StudentResult> students, Map<String, String> earlier, Predicate<String> isSomeoneElses) {
    owners = new TreeMap<>(earlier);
    owners.forEach((path, owner) -> byOwner.put(owner, path));
    for (StudentResult result : students) {
      String known = byOwner.get(result.uniqueId());
      if (known == null || isSomeoneElses.test(known)) {
        String path = freePath(result.student(), isSomeoneElses);
        owners.put(path, result.uniqueId());
        byOwner.put(result.uniqueId(), path);
      }
    }
  }

  public String of(StudentResult result) {
    return byOwner.getOrDefault(result.uniqueId(), "");
  }

  /** The student's id for each path that has ever been given out. */
  public Map<String, String> owners() {
    return owners;
  }

  private String freePath(Student student, Predicate<String> isSomeoneElses) {
    String stem = FOLDER + "/" + safe(student.label());
    String path = stem + ".html";
    for (int number = 2; !isFreeFor(student, path) || isSomeoneElses.test(path); number++) {
      path = stem + "-" + number + ".html";
    }
    return path;
  }

  private boolean isFreeFor(Student student, String path) {
    String owner = owners.get(path);
    return owner == null || owner.equals(ONLY_LABELLED + student.label());
  }

  /** Safe on every system. A name in another script gets a number that is its own in every run. */
  private static String safe(String label) {
    String plain =
        ACCENTS
            .matcher(Normalizer.normalize(label, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
            .replaceAll("");
    String joined = UNSAFE.matcher(plain).replaceAll("-");
    String name =
        OUTER_HYPHEN
            .matcher(joined.substring(Math.max(0, joined.length() - LONGEST)))
            .replaceAll("");
    if (!RESERVED.matcher(name).matches()) {
      return name;
    }
    return name.isEmpty() && plain.chars().anyMatch(Character::isLetter)
        ? "student-" + Integer.toHexString(label.hashCode())
        : "student" + name;
  }
}
