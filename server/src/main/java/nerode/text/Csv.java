package nerode.text;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/** Rows for a spreadsheet, in which no cell can act as a formula. */
public final class Csv {
  /** With their full-width forms, which spreadsheets in East Asian locales obey too. */
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  private Csv() {}

  public static String row(Stream<String> cells) {
    return cells.map(Csv::cell).collect(joining(","));
  }

  /**
   * An apostrophe goes before whatever would start a formula. That is also after a semicolon or a
   * tab, where a spreadsheet set up for another locale starts a new cell.
   */
  public static String cell(String text) {
    StringBuilder cell = new StringBuilder();
    int cellStart = 0;
    for (char c : Prose.printable(text).toCharArray()) {
      if (cellStart >= 0 && FORMULA_STARTS.indexOf(c) >= 0) {
        cell.insert(cellStart, '\'');
      }
      cell.append(c);
      boolean blank = c == '"' || Character.isSpaceChar(c);
      if (c == ';' || c == '\t') {
        cellStart = cell.length();
      } else if (!blank) {
        cellStart = -1;
      }
    }
    String safe = cell.toString();
    return safe.contains(",") || safe.contains("\"") || safe.contains(";") || safe.contains("\t")
        ? '"' + safe.replace("\"", "\"\"") + '"'
        : safe;
  }
}
