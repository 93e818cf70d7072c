package nerode.grading.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.grading.Assignment;
import nerode.grading.ProblemScore;
import nerode.grading.course.Spreadsheet.Row;
import nerode.grading.download.NameWords;
import nerode.grading.download.Site;

/**
 * Canvas's gradebook export. Its import needs the columns up to Section, and leaves alone any
 * assignment that has no column. So the others are left out, and an old export undoes no newer
 * grade.
 */
final class CanvasRoster implements Roster {
  private static final String POINTS = "Points Possible";

  /** {@code Homework 2 (4711)}, the heading of an assignment's column */
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(.*) \\(\\d+\\)");

  /** The student that Canvas adds for a teacher's own view of the course. */
  private static final String TEST_STUDENT = "Student, Test";

  private final Spreadsheet sheet;
  private final Row header;
  private final int idColumn;
  private final int sectionColumn;

  CanvasRoster(Spreadsheet sheet) {
    this.sheet = sheet;
    header = sheet.rows().get(0);
    idColumn = header.cells().indexOf("ID");
    sectionColumn = header.cells().indexOf("Section");
    if (sectionColumn < idColumn) {
      throw sheet.refusal(header, "Canvas imports no file without its Section column");
    }
  }

  static boolean fits(Spreadsheet sheet) {
    Row header = sheet.rows().get(0);
    return (header.cell(0).startsWith("Student") && header.cell(1).equals("ID"))
        || (header.cell(0).equals("LastName") && header.cell(2).equals("ID"));
  }

  @Override
  public Site site() {
    return Site.CANVAS;
  }

  @Override
  public List<Member> members() {
    return studentRows().stream()
        .filter(row -> !name(row).equals(TEST_STUDENT))
        .map(
            row ->
                new Member(
                    name(row),
                    row.cell(idColumn),
                    IntStream.range(idColumn, sectionColumn).mapToObj(row::cell).toList()))
        .toList();
  }

  @Override
  public List<String> notes(Assignment assignment) {
    int column = column(assignment);
    if (column < 0) {
      return List.of(
          "No column of %s is named %s, so Canvas will ask which assignment the scores are for."
              .formatted(sheet.label(), assignment.title()));
    }
    BigDecimal points = SiteCsv.number(pointsIn(column));
    return points == null || points.compareTo(assignment.maxScore()) == 0
        ? List.of()
        : List.of(
            "%s has %s points in Canvas, and %s here. The scores are not scaled."
                .formatted(header.cell(column), ProblemScore.plain(points), assignment.maxScore()));
  }

  @Override
  public String gradebook(Assignment assignment, Map<String, BigDecimal> scores) {
    int column = column(assignment);
    List<List<String>> rows = new ArrayList<>();
    rows.add(with(header, column < 0 ? SiteCsv.harmless(assignment.title()) : header.cell(column)));
    // Canvas would take another number for a change to the assignment.
    String points =
        pointsIn(column).isEmpty() ? assignment.maxScore().toString() : pointsIn(column);
    rows.add(with(new Row(0, List.of("    " + POINTS)), points));
    for (Row row : studentRows()) {
      BigDecimal score = scores.get(row.cell(idColumn));
      rows.add(with(row, score == null ? row.cell(column) : score.toPlainString()));
    }
    return SiteCsv.of(rows, sheet.separator(), sheet.hasByteOrderMark());
  }

  private List<String> with(Row row, String last) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column <= sectionColumn; column++) {
      cells.add(column < row.cells().size() ? SiteCsv.harmless(row.cells().get(column)) : "");
    }
    cells.add(last);
    return cells;
  }

  /** The one with the assignment's name, however it is spaced; -1 unless there is just one. */
  private int column(Assignment assignment) {
    String title = String.join("", NameWords.plainly(assignment.title()));
    int[] named =
        IntStream.range(sectionColumn + 1, header.cells().size())
            .filter(
                column -> {
                  Matcher heading = ASSIGNMENT.matcher(header.cell(column));
                  return heading.matches()
                      && String.join("", NameWords.plainly(heading.group(1))).equals(title);
                })
            .toArray();
    return named.length == 1 ? named[0] : -1;
  }

  private String pointsIn(int column) {
    return sheet.rows().stream()
        .filter(row -> row.cell(0).equals(POINTS))
        .map(row -> row.cell(column))
        .findFirst()
        .orElse("");
  }

  private List<Row> studentRows() {
    return sheet.rows().stream().skip(1).filter(row -> !row.cell(idColumn).isEmpty()).toList();
  }

  private String name(Row row) {
    return idColumn == 1 ? row.cell(0) : row.cell(0) + ", " + row.cell(1);
  }
}
