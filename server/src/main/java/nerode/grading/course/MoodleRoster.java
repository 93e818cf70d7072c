package nerode.grading.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.grading.Assignment;
import nerode.grading.ProblemScore;
import nerode.grading.course.Spreadsheet.Row;
import nerode.grading.download.Site;

/**
 * The grading worksheet of a Moodle assignment. Its headings are in the teacher's language, so
 * columns are also found by their order: the identifier, the name, and the grade just before the
 * maximum.
 */
final class MoodleRoster implements Roster {
  /** The {@code "Participant "} of {@code Participant 11}, in any language */
  private static final Pattern BEFORE_ID = Pattern.compile("^\\D+(?=\\d+$)");

  /** {@code 20.00} or {@code 20,00}, as Moodle writes the maximum */
  private static final Pattern MAXIMUM = Pattern.compile("\\d+[.,]\\d+");

  private final Spreadsheet sheet;
  private final Row header;
  private final List<Row> rows;
  private final int gradeColumn;

  MoodleRoster(Spreadsheet sheet) {
    this.sheet = sheet;
    header = sheet.rows().get(0);
    rows = sheet.rows().subList(1, sheet.rows().size());
    gradeColumn = gradeColumn(sheet);
    if (header.cell(gradeColumn + 1).equals("Scale")) {
      throw sheet.refusal(header, "the assignment is graded on a scale, and not in points");
    }
  }

  static boolean fits(Spreadsheet sheet) {
    return sheet.rows().stream().skip(1).allMatch(row -> BEFORE_ID.matcher(row.cell(0)).find())
        && gradeColumn(sheet) > 0;
  }

  private static int gradeColumn(Spreadsheet sheet) {
    List<String> headings = sheet.rows().get(0).cells();
    for (int column = headings.size() - 1; column > 1 && !headings.contains("Grade"); column--) {
      int at = column;
      List<String> values = sheet.rows().stream().skip(1).map(r -> r.cell(at)).distinct().toList();
      if (values.size() == 1 && MAXIMUM.matcher(values.get(0)).matches()) {
        return column - 1;
      }
    }
    return headings.indexOf("Grade");
  }

  @Override
  public Site site() {
    return Site.MOODLE;
  }

  @Override
  public List<Member> members() {
    int nameColumn = hasNames() ? 1 : 0;
    return rows.stream()
        .map(
            row ->
                new Member(
                    row.cell(nameColumn),
                    id(row),
                    IntStream.range(nameColumn + 1, gradeColumn).mapToObj(row::cell).toList()))
        .toList();
  }

  /** With anonymous submissions, the status comes second. */
  private boolean hasNames() {
    return header.cell(1).equals("Full name")
        || (!header.cell(1).equals("Status")
            && gradeColumn > 2
            && 2 * rows.stream().map(row -> row.cell(1)).distinct().count() > rows.size());
  }

  @Override
  public List<String> notes(Assignment assignment) {
    BigDecimal most = SiteCsv.number(maximum());
    return most == null || most.compareTo(assignment.maxScore()) == 0
        ? List.of()
        : List.of(
            "The maximum grade is %s in Moodle, and %s here. The scores are not scaled, and Moodle skips any above its maximum."
                .formatted(ProblemScore.plain(most), assignment.maxScore()));
  }

  /** Moodle reads numbers in the teacher's language, and cells only between commas. */
  @Override
  public String gradebook(Assignment assignment, Map<String, BigDecimal> scores) {
    char point = maximum().contains(",") ? ',' : '.';
    List<List<String>> filled = new ArrayList<>(List.of(header.cells()));
    for (Row row : rows) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < header.cells().size(); column++) {
        String cell = column < row.cells().size() ? row.cells().get(column) : "";
        // The last is the teacher's feedback, which Moodle imports.
        cells.add(column == header.cells().size() - 1 ? cell : SiteCsv.harmless(cell));
      }
      BigDecimal score = scores.get(id(row));
      if (score != null) {
        cells.set(gradeColumn, score.toPlainString().replace('.', point));
      }
      filled.add(cells);
    }
    return SiteCsv.of(filled, ',', sheet.hasByteOrderMark());
  }

  private String maximum() {
    return rows.get(0).cell(gradeColumn + 1);
  }

  private static String id(Row row) {
    return BEFORE_ID.matcher(row.cell(0)).replaceFirst("");
  }
}
