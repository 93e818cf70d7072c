package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static nerode.cli.CommandsTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentTest {
  private static final String RIGHT =
      "start: x\naccept: z\nx a -> y\nx b -> x\ny a -> y\ny b -> z\nz a -> y\nz b -> x\n";
  private static final String SLIP = RIGHT.replace("z b -> x", "z b -> z");
  private static final String TASK = "dfa P1 = /(a|b)*ab/\npoints: 10\n";
  private static final Map<String, String> ANSWERS =
      Map.ofEntries(
          Map.entry("right", RIGHT),
          Map.entry("one slip", SLIP),
          Map.entry("two slips", SLIP.replace("y a -> y", "y a -> x")),
          Map.entry("spare state", RIGHT + "lost a, b -> x\n"),
          Map.entry("nfa", "nfa Mine\nstart: p\naccept: r\np a, b -> p\np a -> q\nq b -> r\n"),
          Map.entry("headless nfa", "start: p\naccept: r\np a, b -> p\np a -> q\nq b -> r\n"),
          Map.entry(
              "nfa under dfa", "dfa P1\nstart: p\naccept: r\np a, b -> p\np a -> q\nq b -> r\n"),
          Map.entry("nfa slip", "start: p\naccept: r\np a, b -> p\np a -> q\nq b -> r\nr a -> r\n"),
          Map.entry("one short of an nfa", "start: p\naccept: r\np b -> p\np a -> q\nq b -> r\n"),
          Map.entry("nothing", RIGHT.replace("accept: z", "accept:")),
          Map.entry("everything", RIGHT.replace("accept: z", "accept: x, y, z")),
          Map.entry("regex", "dfa P1 = /.*ab/\n"),
          Map.entry("bare regex", "(a|b)*ab\r\n"),
          Map.entry("operation", "dfa P1 = reverse(/ba(a|b)*/)\n"),
          Map.entry("else", RIGHT.replace(" b ->", " else ->")),
          Map.entry("noted regex", "// mine\n/(a|b)*ab/  # ends in ab\n"),
          Map.entry("broken", "start: x\nx a ->\n"));

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -                                 | right               | correct 10 0 []
      -                                 | spare state         | correct 10 0 []
      -                                 | one slip            | wrong 0 1 []
      -                                 | broken              | invalid 0 null []
      -                                 | nfa                 | correct-not-deterministic 7.5 0 [dfa]
      -                                 | headless nfa        | correct-not-deterministic 7.5 0 [dfa]
      -                                 | regex               | correct 7.5 0 [dfa]
      require: complete, minimal        | else                | correct 10 0 []
          require: regex                    | noted regex         | correct 10 0 []
          credit: 70%, 40%                  | one slip            | wrong 7 1 []
      credit: 70%, 40%                  | two slips           | wrong 4 2 []
      credit: 70%                       | two slips           | wrong 0 2 []
      credit: 70%, 40%                  | nothing             | wrong 0 1 []
      credit: 70%, 40%                  | everything          | wrong 0 2 []
      credit: 70%; penalty: 50%         | nfa slip            | wrong 5 1 [dfa]
      require: minimal                  | spare state         | correct-not-minimal 7.5 0 [minimal]
      require: 3 states; penalty: 12.5% | spare state         | correct 8.75 0 [states]
      require: nfa                      | headless nfa        | correct 10 0 []
      require: nfa                      | nfa under dfa       | correct 10 0 []
      require: nfa                      | right               | correct 10 0 []
      require: nfa                      | regex               | correct 7.5 0 [nfa]
      require: nfa, complete            | nfa                 | correct 7.5 0 [complete]
      require: nfa; credit: 50%         | nfa slip            | wrong 5 1 []
      require: nfa; credit: 50%         | one short of an nfa | wrong 5 1 []
      require: regex                    | regex               | correct 10 0 []
      require: regex                    | bare regex          | correct 10 0 []
      require: regex                    | operation           | correct 7.5 0 [regex]
      require: regex                    | right               | correct 7.5 0 [regex]
      """)
  void scores(String settings, String answer, String expected) throws IOException {
    JsonObject mark =
        problem(
            grade(
                    TASK + settings.replace("; ", "\n").replaceFirst("^-$", ""),
                    Map.of("a/p1.dfa", ANSWERS.get(answer)))
                .get(0),
            0);
    assertThat(
            Stream.of("verdict", "score", "distance", "unmet")
                .map(field -> mark.get(field).toString().replace("\"", ""))
                .collect(joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void completenessAndADotGoByTheTasksAlphabet() throws IOException {
    List<JsonObject> students =
        grade(
            "dfa P1 = /a*/\nalphabet: a, b\npoints: 4\nrequire: complete\ndfa P2 = /a(a|b|c)/\npoints: 1\nrequire: regex",
            Map.of("a/hw.dfa", "dfa P1\nstart: p\naccept: p\np a -> p\ndfa p2 = /a./"));
    assertThat(problem(students.get(0), 0).get("unmet")).hasToString("[\"complete\"]");
    assertThat(students.get(0).get("score")).hasToString("4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      kim_1_7_p1.dfa; kim_LATE_2_8_hw3-P1-1.dfa                                        | kim 1 10; kim 2 10
      all/kim_1_7_p1.dfa                                                               | kim 1 10
      Zoë K_11_assignsubmission_file_/p1.dfa; Zoë K_12_assignsubmission_file/x/p1.dfa  | Zoë K 11 10; Zoë K 12 10
      A B_11_assignsubmission_file_p1.dfa; C_12_assignsubmission_file_/p_1_2_p1.dfa    | A B 11 10; C 12 10
      b/hw_3_1_p1.dfa; a\\p1.dfa; __MACOSX/a/._p1.dfa; a/.DS_Store                     | a a 10; b b 10
      wrap/a/p1.dfa; wrap/b/p1.dfa                                                     | a a 10; b b 10
      s1/a_1_1_p1.dfa; s1/b_2_2_p1.dfa; s2/c_3_3_p1.dfa; s2/D_4_assignsubmission_file/p1.dfa | a 1 10; b 2 10; c 3 10; D 4 10
          hw/a-p1.dfa; hw/b-p1 (1).dfa; hw/B-p1.dfa                                        | a a 10; B B 10
          a_1_1_p1.dfa; a_1_2_p1-1.txt                                                     | a 1 10
          a/hw3-p1.dfa                                                                     | a a 10
      a-p1.dfa; P1_b.dfa                                                               | a a 10; b b 10
      a/p10.dfa; b/step1.dfa                                                           | a a 0; b b 0
      """)
  void studentsAreToldByTheNamesOfFiles(String files, String expected) throws IOException {
    assertThat(
            grade(
                    TASK,
                    Stream.of(files.split("; ", -1))
                        .collect(Collectors.toMap(name -> name, name -> RIGHT)))
                .stream()
                .map(
                    student ->
                        student.get("student").getAsString()
                            + " "
                            + student.get("id").getAsString()
                            + " "
                            + student.get("score"))
                .collect(joining("; ")))
        .isEqualTo(expected);
  }

  @Test
  void nothingIsGuessed() throws IOException {
    List<JsonObject> students =
        grade(
            TASK,
            Map.ofEntries(
                Map.entry("a/p1.dfa", RIGHT),
                Map.entry("a/p1-new.dfa", SLIP),
                Map.entry("b/answer.dfa", RIGHT),
                Map.entry("c/p1.dfa", RIGHT),
                Map.entry("c/p1.pdf", "%PDF"),
                Map.entry("d/p1.dfa", RIGHT + "z e -> x\n"),
                Map.entry("e_1_1_p1.dfa", SLIP),
                Map.entry("e_1_2_p1-1.dfa", RIGHT),
                Map.entry("f/p1.dfa", RIGHT),
                Map.entry("f/p1.txt", "Sorry that this is late."),
                Map.entry("g/hw.dfa", "dfa P1\n" + RIGHT + "dfa P1\n" + SLIP),
                Map.entry("h_2_assignsubmission_file/p1-1.dfa", SLIP),
                Map.entry("h_2_assignsubmission_file/p1-2.dfa", RIGHT)));
    assertThat(students)
        .extracting(student -> problem(student, 0).get("verdict").getAsString())
        .containsExactly(
            "invalid", "missing", "correct", "wrong", "correct", "correct", "invalid", "invalid");
    assertThat(students).allMatch(student -> !student.getAsJsonArray("lookAt").isEmpty());
  }

  @Test
  void aTrapThatCompletenessNeedsIsNotSpare() throws IOException {
    String answer =
        "alphabet: a, b, c\nstart: s\naccept: t\ns a -> t\ns b -> d\nt a, b -> t\nd a, b -> d";
    assertThat(
            grade(
                    "dfa P1 = /a(a|b)*/\npoints: 10\nrequire: complete, minimal",
                    Map.of("a/p1.dfa", answer))
                .get(0)
                .get("score"))
        .hasToString("10");
  }

  @Test
  void aResubmittedZipReplacesTheFirst() throws IOException {
    assertThat(
            grade(
                    TASK,
                    Map.of(
                        "a_1_1_hw.zip",
                        zip(Map.of("p1.dfa", SLIP), UTF_8),
                        "a_1_2_hw-1.zip",
                        zip(Map.of("p1.dfa", RIGHT), UTF_8)))
                .get(0)
                .get("score"))
        .hasToString("10");
  }

  @Test
  void aBadZipCostsOneStudent() throws IOException {
    byte[] good = zip(Map.of("hw/p1.dfa", RIGHT), UTF_8);
    byte[] flipped = good.clone();
    flipped[60] ^= 0x55;
    List<JsonObject> students =
        grade(
            TASK,
            Map.of(
                "a_1_1_hw.zip", good,
                "b_2_1_hw.zip", Arrays.copyOf(good, good.length - 70),
                "c_3_1_hw.zip", flipped,
                "d_4_1_hw.zip", zip(Map.of("p1.dfa", new byte[101 << 20]), UTF_8),
                "e_5_1_p1.dfa", new byte[101 << 20],
                "f_6_1_hw.zip", zip(Map.of("Zoë/p1.dfa", RIGHT), Charset.forName("IBM437")),
                "g_7_1_hw.zip", zip(Map.of("../../p1.dfa", RIGHT), UTF_8)));
    assertThat(students)
        .extracting(student -> problem(student, 0).get("verdict").getAsString())
        .containsExactly(
            "correct", "invalid", "invalid", "invalid", "invalid", "correct", "correct");
    assertThat(students.get(1).get("lookAt").toString()).contains("damaged");
    assertThat(students.get(3).get("lookAt").toString()).contains("limit of 100 MB");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("hw.dfa", "class.zip");
  }

  @Test
  void aReferenceWithoutPointsReadsZipsToo() throws IOException {
    Path zip =
        Files.write(
            folder.resolve("class.zip"),
            zip(
                Map.of("a.dfa", RIGHT, "b.zip", zip(Map.of("b.dfa", SLIP), UTF_8), "c.pdf", ""),
                UTF_8));
    var result = run("grade", "re:(a|b)*ab", zip.toString());
    assertThat(
            result
                .out()
                .replace(zip.toString(), "")
                .lines()
                .map(line -> line.replaceFirst(": [A-Z].*", "")))
        .containsExactly("/a.dfa: correct", "/b.zip/b.dfa: wrong");
    assertThat(result.err()).contains("c.pdf");
    assertThat(run("grade", "re:a", zip.toString(), "--report", folder.toString()).err())
        .contains("needs an assignment");
  }

  @Test
  void theReportGroupsByLanguageAndKeepsTextAsText() throws IOException {
    String hostile = "<img src=x onerror=alert(1)>";
    grade(
        TASK,
        Map.of(
            "=1+1/p1.dfa",
            SLIP,
            hostile + "_5_assignsubmission_file/" + hostile + ".pdf",
            "",
            "../p1.dfa",
            SLIP.replace("x", '"' + hostile + '"') + "lost a -> y\n",
            "CON/p1.dfa",
            ANSWERS.get("two slips")));
    Path report = folder.resolve("results");
    run(
        "grade",
        folder.resolve("hw.dfa").toString(),
        folder.resolve("class.zip").toString(),
        "--report",
        report.toString());
    assertThat(report.resolve("students").toFile().list())
        .containsExactlyInAnyOrder(
            "student.html", "1-1.html", "img-src-x-onerror-alert-1-5.html", "studentcon.html");
    assertThat(Files.readString(report.resolve("index.html")))
        .doesNotContain("<img")
        .contains("&lt;img", "To make it right")
        .containsSubsequence("<h3>2 students", "<h3>1 student");
    assertThat(Files.readString(report.resolve("students/student.html")))
        .doesNotContain("<img", "To make it right", "class=\"marked", "CON")
        .contains("<svg", "should be rejected, but");
    assertThat(Files.readString(report.resolve("grades.csv")))
        .startsWith("\uFEFFstudent,id,score,maxScore,P1,")
        .contains("\r\n'=1+1,'=1+1,0,10,0,");
  }

  @Test
  void gradescopeGetsOneSubmissionAndTheRepairOnlyIfItIsAllowed() throws IOException {
    Path submission = Files.createDirectory(folder.resolve("submission"));
    Files.writeString(Files.createDirectory(submission.resolve("work")).resolve("p1.dfa"), SLIP);
    for (String feedback : List.of("counterexamples", "repair")) {
      Path task =
          Files.writeString(
              submission.resolve("hw.dfa"),
              TASK + "credit: 50%\nfeedback: " + feedback + "\ndfa P2 = /a/\npoints: 1\n");
      JsonObject results =
          JsonParser.parseString(
                  run("grade", task.toString(), submission.toString(), "--format", "gradescope")
                      .out())
              .getAsJsonObject();
      assertThat(results.toString())
          .startsWith("{\"score\":5,")
          .contains(
              "\"test_output_format\":\"text\"",
              "\"test_name_format\":\"text\"",
              "\"score\":0,\"max_score\":1,\"status\":\"failed\"");
      assertThat(results.toString().contains("go to x")).isEqualTo(feedback.equals("repair"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "points: 3",
        "credit: 70",
        "dfa P2 = /a/\npoint: 5",
        "dfa P2 = /a/\ncredit: 5%",
        "expect accepts \"b\"",
        "dfa P2 = /(0+1)*/\npoints: 1"
      })
  void aFaultyAssignmentGradesNobody(String fault) throws IOException {
    Path task = Files.writeString(folder.resolve("hw.dfa"), TASK + fault);
    var result =
        run(
            "grade",
            task.toString(),
            Files.writeString(folder.resolve("p1.dfa"), RIGHT).toString());
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
  }

  private List<JsonObject> grade(String assignment, Map<String, ?> files) throws IOException {
    var result =
        run(
            "grade",
            Files.writeString(folder.resolve("hw.dfa"), assignment).toString(),
            Files.write(folder.resolve("class.zip"), zip(files, UTF_8)).toString(),
            "--format",
            "json");
    assertThat(result.status()).as(result.err()).isLessThan(2);
    assertThat(result.out()).doesNotContain("Internal error");
    return JsonParser.parseString(result.out())
        .getAsJsonObject()
        .getAsJsonArray("students")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static JsonObject problem(JsonObject student, int index) {
    return student.getAsJsonArray("problems").get(index).getAsJsonObject();
  }

  private static byte[] zip(Map<String, ?> files, Charset names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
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
