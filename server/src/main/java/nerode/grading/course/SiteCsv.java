package nerode.grading.course;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** CSV for a course site to read, in which cells must come back as the site wrote them. */
final class SiteCsv {
  /** {@code =1+1} or {@code @x}, but not a lone {@code -} or the number {@code -1} */
  private static final Pattern FORMULA = Pattern.compile("(?s)(?!-[\\d.,]*$)\\s*[-=+@＝＋－＠].*");

  /** {@code 20.00} or {@code 20,00} */
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(?:[.,]\\d{1,9})?");

  private SiteCsv() {}

  static String of(List<List<String>> rows, char separator, boolean hasByteOrderMark) {
    return rows.stream()
        .map(row -> row.stream().map(SiteCsv::quoted).collect(joining("" + separator, "", "\r\n")))
        .collect(joining("", hasByteOrderMark ? "\uFEFF" : "", ""));
  }

  /** For what a student may have typed, in a cell that the site does not import. */
  static String harmless(String cell) {
    return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
  }

  static @Nullable BigDecimal number(String cell) {
    return NUMBER.matcher(cell).matches() ? new BigDecimal(cell.replace(',', '.')) : null;
  }

  private static String quoted(String cell) {
    return cell.chars().anyMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0)
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }
}
