package nerode.grading.course;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.grading.Assignment;
import nerode.grading.Exercise;
import nerode.grading.ProblemScore;
import nerode.grading.course.Spreadsheet.Row;
import nerode.grading.download.Student;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** Reads the teacher's decisions, and finds the student and the problem of each row. */
final class DecisionsReader {
  private static final List<String> COLUMNS = List.of(Decision.HEADER.split(",", -1));

  /** {@code 7}, {@code 7.5}, {@code 7,5} or {@code 75%} */
  private static final Pattern SCORE = Pattern.compile("(\\d{1,7}|\\d{0,7}[.,]\\d{1,9}) ?(%?)");

  /** {@code p1.jff [3fa9c1d2]}, as the teacher's page offers it */
  private static final Pattern VERSIONED = Pattern.compile("(?s)(.*?) ?\\[([0-9a-f]{8})]");

  private final Spreadsheet sheet;
  private final Assignment assignment;
  private final List<Student> students;
  private final List<String> notes;
  private final Map<Student, Map<List<String>, Decision>> byStudent = new LinkedHashMap<>();
  private List<String> columns = COLUMNS;

  private DecisionsReader(
      Spreadsheet sheet, Assignment assignment, List<Student> students, List<String> notes) {
    this.sheet = sheet;
    this.assignment = assignment;
    this.students = students;
    this.notes = notes;
  }

  /**
   * At most one decision to a student and a problem.
   *
   * @param notes gets a sentence for each row that matches nothing, or is surprising
   * @throws Refusal if a row cannot be read
   */
  static Map<Student, List<Decision>> read(
      Spreadsheet sheet, Assignment assignment, List<Student> students, List<String> notes) {
    DecisionsReader reader = new DecisionsReader(sheet, assignment, students, notes);
    sheet.rows().forEach(reader::read);
    Map<Student, List<Decision>> decisions = new LinkedHashMap<>();
    reader.byStudent.forEach((student, own) -> decisions.put(student, List.copyOf(own.values())));
    decisions.values().forEach(reader::noteAFixedTotal);
    return decisions;
  }

  private void noteAFixedTotal(List<Decision> own) {
    boolean hasOthers =
        own.stream().anyMatch(each -> !each.problem().isEmpty() && each.changesAScore());
    for (Decision decision : own) {
      if (hasOthers && decision.problem().isEmpty() && decision.score() != null) {
        notes.add(
            decision.place()
                + ": it sets the total, so this student's other rows do not change that.");
      }
    }
  }

  private void read(Row row) {
    List<String> words = row.cells().stream().map(c -> c.strip().toLowerCase(Locale.ROOT)).toList();
    boolean isFirst = row.equals(sheet.rows().get(0));
    if (words.equals(COLUMNS) || (isFirst && words.stream().anyMatch(COLUMNS::contains))) {
      readHeader(row, words);
      return;
    } else if (row.cells().size() > columns.size()) {
      throw sheet.refusal(
          row,
          "it has %d cells for %d columns. Put double quotes around a cell with a comma in it"
              .formatted(row.cells().size(), columns.size()));
    }
    Exercise problem = assignment.named(cell(row, "problem"));
    Decision decision = decision(row, problem);
    Student student = student(decision);
    if (problem == null && !decision.problem().isEmpty()) {
      ignore(decision, "no problem is named " + decision.problem());
    } else if (student != null) {
      add(student, decision);
    }
  }

  private void readHeader(Row row, List<String> words) {
    List<String> named = words.stream().filter(word -> !word.isEmpty()).toList();
    if (!named.contains("id")
        || !COLUMNS.containsAll(named)
        || named.stream().distinct().count() < named.size()) {
      throw sheet.refusal(row, "the columns should be " + Decision.HEADER);
    }
    columns = words;
  }

  private String cell(Row row, String column) {
    return Normalizer.normalize(row.cell(columns.indexOf(column)), Normalizer.Form.NFC);
  }

  private Decision decision(Row row, @Nullable Exercise problem) {
    Matcher versioned = VERSIONED.matcher(cell(row, "file"));
    boolean hasVersion = versioned.matches();
    return new Decision(
        sheet.place(row),
        cell(row, "id"),
        problem == null ? cell(row, "problem") : problem.name(),
        hasVersion ? versioned.group(1) : cell(row, "file"),
        hasVersion ? versioned.group(2) : "",
        score(row, problem == null ? assignment.maxScore() : problem.maxScore()),
        cell(row, "comment"));
  }

  private @Nullable BigDecimal score(Row row, BigDecimal most) {
    String written = cell(row, "score");
    Matcher number = SCORE.matcher(written);
    if (written.isEmpty()) {
      return null;
    } else if (!number.matches()) {
      throw sheet.refusal(
          row, "the score is \"" + written + "\", and should be like 7, 7.5 or 75%");
    }
    BigDecimal amount = new BigDecimal(number.group(1).replace(',', '.'));
    BigDecimal points = number.group(2).isEmpty() ? amount : most.multiply(amount).movePointLeft(2);
    if (points.compareTo(most) > 0) {
      notes.add(
          "%s: the score %s is more than the %s points that there are. It is given all the same."
              .formatted(sheet.place(row), written, most));
    }
    return ProblemScore.plain(points.setScale(2, RoundingMode.HALF_UP));
  }

  /** By id; or else by name, or by an id whose leading zeros a spreadsheet has dropped. */
  private @Nullable Student student(Decision decision) {
    String id = decision.id();
    List<Predicate<Student>> tests =
        List.of(
            student -> student.id().equals(id),
            student -> Decision.says(id, student.id()) || student.label().equals(id),
            student -> student.id().equalsIgnoreCase(id) || student.name().equalsIgnoreCase(id),
            student -> !id.isEmpty() && student.id().replaceFirst("^0+", "").equals(id));
    List<Student> found = new ArrayList<>();
    for (int test = 0; test < tests.size() && found.isEmpty(); test++) {
      students.stream().filter(tests.get(test)).forEach(found::add);
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    ignore(
        decision,
        found.isEmpty()
            ? "no student has the id \"" + id + "\""
            : "it fits " + Prose.list(found.stream().map(Student::label).toList()));
    return null;
  }

  private void add(Student student, Decision decision) {
    if (!decision.changesAScore() && decision.comment().isEmpty() && !decision.marksAsSeen()) {
      ignore(decision, "it has no file, score or comment");
      return;
    }
    Map<List<String>, Decision> own =
        byStudent.computeIfAbsent(student, s -> new LinkedHashMap<>());
    List<String> subject =
        List.of(decision.problem(), decision.problem().isEmpty() ? decision.file() : "");
    Decision earlier = own.get(subject);
    if (earlier != null && contradicts(decision, earlier)) {
      notes.add(decision.place() + ": it takes the place of " + earlier.place() + ".");
    }
    own.merge(subject, decision, Decision::followedBy);
  }

  private static boolean contradicts(Decision later, Decision earlier) {
    Decision both = earlier.followedBy(later);
    return (earlier.score() != null && earlier.score().compareTo(both.score()) != 0)
        || (!earlier.file().isEmpty() && !earlier.file().equals(both.file()));
  }

  private void ignore(Decision decision, String reason) {
    notes.add(decision.place() + ": " + reason + ", so the row is not used.");
  }
}
