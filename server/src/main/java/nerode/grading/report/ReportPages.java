package nerode.grading.report;

import java.util.regex.Pattern;
import nerode.grading.course.ClassResults;
import nerode.grading.course.StudentResult;
import nerode.grading.download.Student;
import org.jspecify.annotations.Nullable;

/**
 * The teacher's page, and one for each student that tells nothing of the reference or of other
 * students. Any thread may use it.
 */
public final class ReportPages {
  public static final String INDEX = "index.html";

  /** The {@code _} or {@code /} in a name, and any other sign but an apostrophe or a hyphen */
  private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}'-]+");

  private final ClassResults results;
  private final PagePaths paths;
  private final AnswerSections sections = new AnswerSections();

  public ReportPages(ClassResults results, PagePaths paths) {
    this.results = results;
    this.paths = paths;
  }

  public PagePaths paths() {
    return paths;
  }

  public String teacher() {
    return new TeacherPage(results, paths, sections).markup();
  }

  public String student(StudentResult result) {
    String title = results.assignment().title() + ": " + result.student().name();
    return Html.page(
        title,
        Html.of(
            "<h1>$</h1>\n<p>$ of $ points.$</p>\n$$$",
            title,
            result.score(),
            results.assignment().maxScore(),
            result.isDecided("") ? " Your teacher set the total." : "",
            AnswerSections.comments(result.comments("")),
            Html.list(result.aboutTheFiles()),
            result.problems().stream()
                .map(
                    score ->
                        sections.forItsStudent(score, result.comments(score.problem().name())))));
  }

  /**
   * The name under which the site's bulk upload gives a page to its student; null if there is none.
   * Canvas needs the number of a file that the student uploaded.
   */
  public @Nullable String nameForUpload(StudentResult result) {
    Student student = result.student();
    if (results.roster() == null || !result.hasAScore()) {
      return null;
    }
    return switch (results.roster().site()) {
      case CANVAS ->
          student.canvasPrefix().isEmpty() ? null : student.canvasPrefix() + "feedback.html";
      case MOODLE -> student.isOnRoster() ? moodleFolder(student) + "/feedback.html" : null;
      default -> null;
    };
  }

  /** Moodle takes the id from after the first underscore. Before version 4.1 it needs the last. */
  private static String moodleFolder(Student student) {
    String name = SIGNS.matcher(student.name()).replaceAll(" ").strip();
    return name + "_" + student.id() + "_assignsubmission_file_";
  }
}
