package nerode.grading.course;

import java.util.List;
import nerode.text.Refusal;

/**
 * The cells of a CSV file, without its blank rows.
 *
 * @param label its name, for messages
 */
public record Spreadsheet(
    String label, char separator, boolean hasByteOrderMark, List<Spreadsheet.Row> rows) {
  /**
   * @param number as a spreadsheet program shows it, from 1
   */
  public record Row(int number, List<String> cells) {
    /** Empty where there is no such column. */
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column).strip() : "";
    }
  }

  String place(Row row) {
    return label + ", row " + row.number;
  }

  Refusal refusal(Row row, String reason) {
    return new Refusal(place(row) + ": " + reason);
  }
}
