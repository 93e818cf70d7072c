package nerode.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import nerode.grading.report.PagePaths;
import nerode.text.Entities;
import nerode.text.Fields;

/**
 * What a report's folder remembers from one run to the next, in a hidden file.
 *
 * @param files the checksum of each file that Nerode wrote, by its path
 * @param owners the student of each page that there has ever been
 * @param history the versions of the students' work, and those that decisions were made on
 */
public record ReportRecord(
    Map<String, String> files, Map<String, String> owners, Map<String, String> history) {
  static final String FILE = ".nerode-report.json";

  /** {@code grades.csv} or {@code students/ana-101.html}, and nothing outside the folder */
  private static final Pattern OWN_PATH = Pattern.compile("(?:students/)?[a-z0-9-]+\\.[a-z]+");

  private static final Pattern CHECKSUM = Pattern.compile("[0-9a-f]{1,8}");

  /** {@code <!doctype html>}, five lines of head, and the first words of the style sheet */
  private static final Pattern PAGE_START =
      Pattern.compile(
          "<!doctype html>\\n(?:<.*\\n){5}<style>\\n:root \\{ color-scheme: light dark; --line");

  private static final Pattern GRADES_START = Pattern.compile("\uFEFFstudent,id,score,maxScore,");

  /** {@code href="students/ana-101.html"><bdi>ana (101)<} */
  private static final Pattern LINK =
      Pattern.compile("href=\"(students/[a-z0-9-]+\\.html)\"><bdi>([^<]*)<");

  static ReportRecord read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      return recognized(folder);
    }
    try {
      JsonObject json = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      ReportRecord known =
          new ReportRecord(
              strings(json, "files"), strings(json, "owners"), strings(json, "history"));
      if (known.files.keySet().stream().allMatch(OWN_PATH.asMatchPredicate())
          && known.owners.keySet().stream().allMatch(OWN_PATH.asMatchPredicate())
          && known.history.values().stream().allMatch(CHECKSUM.asMatchPredicate())) {
        return known;
      }
    } catch (RuntimeException e) {
      // Gson has an exception of its own for each way in which a value can be wrong.
    }
    throw new IOException("its " + FILE + " is damaged. Write the report to a new folder");
  }

  byte[] bytes() {
    return Fields.json(
            Fields.of(
                "files", new TreeMap<>(files), "owners", owners, "history", new TreeMap<>(history)))
        .getBytes(UTF_8);
  }

  static String checksum(byte[] content) {
    CRC32 sum = new CRC32();
    sum.update(content);
    return Long.toHexString(sum.getValue());
  }

  private static Map<String, String> strings(JsonObject json, String name) {
    Map<String, String> strings = new HashMap<>();
    json.getAsJsonObject(name)
        .asMap()
        .forEach((key, value) -> strings.put(key, value.getAsString()));
    return strings;
  }

  /**
   * An earlier release kept no record. Its teacher's page is known by how it starts, and links to
   * the students' pages.
   */
  private static ReportRecord recognized(Path folder) throws IOException {
    ReportRecord known = new ReportRecord(new HashMap<>(), new HashMap<>(), Map.of());
    known.adopt(folder, "grades.csv", GRADES_START);
    for (Matcher link = LINK.matcher(known.adopt(folder, "index.html", PAGE_START));
        link.find(); ) {
      if (!known.owners.containsKey(link.group(1))) {
        known.adopt(folder, link.group(1), PAGE_START);
        known.owners.put(link.group(1), PagePaths.ONLY_LABELLED + Entities.decode(link.group(2)));
      }
    }
    return known;
  }

  /** The text of a file, if it starts as one of Nerode's does; or else nothing. */
  private String adopt(Path folder, String path, Pattern start) throws IOException {
    Path file = folder.resolve(path);
    byte[] content = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
    String text = new String(content, UTF_8);
    if (!start.matcher(text).lookingAt()) {
      return "";
    }
    files.put(path, checksum(content));
    return text;
  }
}
