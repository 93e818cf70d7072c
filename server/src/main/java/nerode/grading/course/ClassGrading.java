package nerode.grading.course;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nerode.formats.common.ImportOptions;
import nerode.grading.Assignment;
import nerode.grading.Judgement;
import nerode.grading.download.Archives;
import nerode.grading.download.Download;
import nerode.grading.download.Naming;
import nerode.grading.download.ProblemNames;
import nerode.grading.download.Student;
import org.jspecify.annotations.Nullable;

/** The grading of a class. Its students can be graded in any order, on any thread. */
public final class ClassGrading {
  private final Assignment assignment;
  private final Download download;
  private final Given given;
  private final ProblemNames problemNames;
  private final @Nullable Roster roster;
  private final List<Student> students;
  private final Map<String, Long> timesUsed;
  private final Map<Student, List<Decision>> decisions;
  private final List<String> notes;

  /**
   * What comes with the download.
   *
   * @param history what the students' results of earlier runs gave to remember
   */
  public record Given(
      ImportOptions options,
      Archives archives,
      @Nullable Spreadsheet roster,
      @Nullable Spreadsheet decisions,
      Map<String, String> history) {}

  /**
   * @throws Refusal if the roster or the decisions cannot be used
   */
  public ClassGrading(Assignment assignment, Download download, Given given) {
    this.assignment = assignment;
    this.download = download;
    this.given = given;
    problemNames = new ProblemNames(assignment.problemNames());
    notes = new ArrayList<>(assignment.notes());
    notes.addAll(download.notes());
    roster = given.roster == null ? null : Roster.of(given.roster);
    students = roster == null ? download.students() : Enrolment.of(roster, download, notes);
    if (roster != null && download.naming() != Naming.CANVAS_ANONYMOUS) {
      notes.addAll(roster.notes(assignment));
    }
    timesUsed = students.stream().collect(groupingBy(Student::id, counting()));
    decisions =
        given.decisions == null
            ? Map.of()
            : DecisionsReader.read(given.decisions, assignment, students, notes);
  }

  /** In order of name. */
  public List<Student> students() {
    return students;
  }

  public StudentResult grade(Student student) {
    Student unpacked = student.with(given.archives.unpacked(student.files()));
    return new StudentGrading(this, unpacked, decisionsOn(student)).result();
  }

  /** For a student whose work could not be graded at all. */
  public StudentResult failed(Student student, Judgement why) {
    return new StudentGrading(this, student.with(List.of()), decisionsOn(student)).failed(why);
  }

  /**
   * @param results in the order of the students
   */
  public ClassResults finish(List<StudentResult> results) {
    return new ClassResults(assignment, download.naming(), roster, results, List.copyOf(notes));
  }

  Assignment assignment() {
    return assignment;
  }

  ProblemNames problemNames() {
    return problemNames;
  }

  ImportOptions options() {
    return given.options;
  }

  Map<String, String> history() {
    return given.history;
  }

  String uniqueId(Student student) {
    return timesUsed.getOrDefault(student.id(), 0L) > 1 ? student.label() : student.id();
  }

  private List<Decision> decisionsOn(Student student) {
    return decisions.getOrDefault(student, List.of());
  }
}
