package nerode.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import nerode.grading.course.Spreadsheet;
import nerode.grading.course.Spreadsheet.Row;
import nerode.text.DecodedText;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV as course sites and spreadsheet programs save it, in any locale. */
public final class CsvFiles {
  private CsvFiles() {}

  /**
   * @throws IOException with a message for the user that does not repeat the name
   */
  public static Spreadsheet read(String label, InputStream input) throws IOException {
    byte[] bytes = input.readAllBytes();
    if (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
      throw new IOException("it is a workbook or a zip. Save it as CSV");
    }
    DecodedText decoded = DecodedText.of(bytes);
    String first = decoded.text().strip().lines().findFirst().orElse("");
    char separator =
        Stream.of(',', ';', '\t')
            .max(Comparator.comparingLong(sign -> first.chars().filter(c -> c == sign).count()))
            .orElseThrow();
    List<Row> rows = new ArrayList<>();
    for (CSVRecord row : records(decoded.text(), separator)) {
      if (!row.stream().allMatch(String::isBlank)) {
        rows.add(new Row((int) row.getRecordNumber(), cells(row)));
      }
    }
    return new Spreadsheet(
        label, separator == '\t' ? ',' : separator, decoded.encoding().byteOrderMark(), rows);
  }

  /** A spreadsheet program keeps a row that is pasted into it whole, in the first cell. */
  private static List<String> cells(CSVRecord row) throws IOException {
    String first = row.get(0);
    boolean isPasted =
        first.chars().filter(c -> c == ',').count() > 2
            && row.stream().skip(1).allMatch(String::isBlank);
    return (isPasted ? records(first, ',').get(0) : row).toList();
  }

  private static List<CSVRecord> records(String text, char separator) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setTrailingData(true).get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      List<CSVRecord> records = new ArrayList<>();
      try {
        parser.forEach(records::add);
      } catch (UncheckedIOException e) {
        throw new IOException(
            "a double quote in row " + (records.size() + 1) + " is not closed", e);
      }
      return records;
    }
  }
}
