package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A teacher's folder, with an assignment and the zip of a class that a test can change. */
final class Classroom {
  /** For P1. */
  static final String RIGHT =
      "start: x\naccept: z\nx a -> y\nx b -> x\ny a -> y\ny b -> z\nz a -> y\nz b -> x\n";

  /** One edit from right for P1. */
  static final String NEAR = RIGHT.replace("z b -> x", "z b -> z");

  static final String SECOND = "start: e\naccept: e\ne a -> o\no a -> e\ne b -> e\no b -> o\n";
  static final String TASK =
      "dfa P1 = /(a|b)*ab/\npoints: 10\ncredit: 75%\ndfa P2 = /(b|ab*a)*/\npoints: 5\n";

  final Map<String, Object> files = new TreeMap<>();
  final Path folder;
  final Path report;
  String task = TASK;

  /** What one run printed. */
  record Graded(int status, String out, String err) {
    JsonObject json() {
      assertThat(status).as(err).isLessThan(2);
      assertThat(out).doesNotContain("Internal error");
      return JsonParser.parseString(out).getAsJsonObject();
    }

    List<JsonObject> students() {
      return objects(json(), "students");
    }

    /** {@code name id score}, for each student. */
    String scores() {
      return students().stream()
          .map(
              student ->
                  Stream.of("student", "id", "score")
                      .map(field -> student.get(field).getAsString())
                      .collect(joining(" ")))
          .collect(joining("; "));
    }

    List<String> toLookAt() {
      return students().stream()
          .flatMap(student -> student.getAsJsonArray("lookAt").asList().stream())
          .map(JsonElement::getAsString)
          .toList();
    }
  }

  Classroom(Path folder) {
    this.folder = folder;
    report = folder.resolve("results");
  }

  Classroom with(String path, Object content) {
    files.put(path, content);
    return this;
  }

  Graded grade(String... flags) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("grade", write("hw.dfa", task)));
    arguments.add(Files.write(folder.resolve("class.zip"), zip(files)).toString());
    arguments.addAll(List.of(flags));
    if (!arguments.contains("--format")) {
      arguments.add("--format=json");
    }
    var result = CommandsTest.run(arguments.toArray(String[]::new));
    return new Graded(result.status(), result.out(), result.err());
  }

  Graded report(String... flags) throws IOException {
    return grade(
        Stream.concat(Stream.of(flags), Stream.of("--report=" + report)).toArray(String[]::new));
  }

  /** The flag for a file of decisions with these rows. */
  String decisions(String... rows) throws IOException {
    return "--decisions="
        + write("decisions.csv", "id,problem,file,score,comment\n" + String.join("\n", rows));
  }

  String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  String read(String pathInReport) throws IOException {
    return Files.readString(report.resolve(pathInReport));
  }

  static List<JsonObject> objects(JsonObject parent, String field) {
    return parent.getAsJsonArray(field).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  static byte[] zip(Map<String, ?> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var file : new TreeMap<>(files).entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(
            file.getValue() instanceof byte[] raw
                ? raw
                : file.getValue().toString().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
