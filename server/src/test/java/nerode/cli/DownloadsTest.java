package nerode.cli;

import static java.util.stream.Collectors.joining;
import static nerode.cli.Classroom.NEAR;
import static nerode.cli.Classroom.RIGHT;
import static nerode.cli.Classroom.SECOND;
import static nerode.cli.Classroom.objects;
import static nerode.cli.Classroom.zip;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nerode.cli.Classroom.Graded;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whose each file is, in the downloads of each course site. */
class DownloadsTest {
  private Classroom room;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  static Stream<JsonObject> layouts() throws IOException {
    return JsonParser.parseString(
            Files.readString(Path.of("src/test/resources/inputs/downloads.json")))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject);
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void eachFileGoesToItsStudentAndProblem(JsonObject layout) throws IOException {
    room.task =
        layout.getAsJsonArray("problems").asList().stream()
            .map(name -> "dfa " + name + " = /(a|b)*ab/\npoints: 1\n")
            .collect(joining());
    Map<String, Set<String>> meant = new HashMap<>();
    for (JsonObject file : objects(layout, "files")) {
      String path = file.get("path").getAsString();
      room.with(path, file.get("problem").isJsonNull() ? "Some words." : RIGHT);
      if (!file.get("problem").isJsonNull()) {
        meant
            .computeIfAbsent(file.get("student").getAsString(), key -> new HashSet<>())
            .add(file.get("problem").getAsString() + " " + path);
      }
    }
    Graded graded = room.grade();
    assertThat(graded.students().stream().map(DownloadsTest::answers))
        .containsExactlyInAnyOrderElementsOf(meant.values());
    assertThat(graded.toLookAt()).isEmpty();
    assertThat(graded.err()).doesNotContain("warning");
  }

  private static Set<String> answers(JsonObject student) {
    Set<String> answers = new HashSet<>();
    for (JsonObject problem : objects(student, "problems")) {
      if (!problem.get("file").isJsonNull()) {
        String path = problem.get("file").getAsString().split("class.zip/", 2)[1];
        answers.add(problem.get("problem").getAsString() + " " + path);
      }
    }
    return answers;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      hw_2026_10_ana_p1.dfa                                                | folders     | ana ana 10
      toc_2026_10_ana_p1.dfa; toc_2026_10_bo_p1.dfa                        | folders     | toc_2026_10_ana toc_2026_10_ana 10; toc_2026_10_bo toc_2026_10_bo 10
      ana_2026_10_p1.dfa; bo_2026_10_p1.dfa                                | folders     | ana_2026_10 ana_2026_10 10; bo_2026_10 bo_2026_10 10
      ana/toc_1_2_p1.dfa; bo/toc_3_4_p1.dfa                                | folders     | ana ana 10; bo bo 10
      cs_301_2026_hw/ana/p1.dfa; cs_301_2026_hw/bo/p1.dfa                  | folders     | ana ana 10; bo bo 10
      ana_hw2_p1.dfa; Ana-Q2-final.dfa; README.md                          | folders     | Ana Ana 15
      ana_1.dfa; ana_2.dfa; bo_1.dfa                                       | folders     | ana ana 15; bo bo 10
      P1/ana.dfa; P1/bo.dfa; Question 2/ana.dfa                            | folders     | ana ana 15; bo bo 10
      1/p1.dfa; 2/p1.dfa; 2/p2.dfa                                         | folders     | 1 1 10; 2 2 15
      ana/p1.dfa; bo/                                                      | folders     | ana ana 10; bo bo 0
      P1/ana_1_7_x.dfa; P1/bo_2_8_x.dfa; P2/ana_1_9_y.dfa                  | canvas      | ana 1 15; bo 2 10
      ana_1_7_hw/p1.dfa; ana_1_7_hw/p2.dfa; bo_2_8_p1.dfa                  | canvas      | ana 1 15; bo 2 10
      ana_1_7_p1.dfa; bo_2_8_p1.dfa; cy/p1.dfa; key.pdf                    | canvas      | ana 1 10; bo 2 10; cy cy 10
      ana_1_7_p1.dfa; ana_1_8_hw2_question_2_1_p2.dfa                      | canvas      | ana 1 15
      ana/hw2_question_1_3_p1.dfa; bo/p1.dfa                               | folders     | ana ana 10; bo bo 10
      lab3_101_7_p1.dfa; lab3_101_8_p2.dfa; lab4_102_9_p1.dfa              | canvas      | lab3 101 15; lab4 102 10
      p01/q1.dfa; p01/q2.dfa; p02/q1.dfa                                   | folders     | p01 p01 15; p02 p02 10
      A/ana/p1.dfa; A/bo/p1.dfa; B/cy/p2.dfa; B/di/p1.dfa                  | folders     | ana ana 10; bo bo 10; cy cy 5; di di 10
      ana/x/p1.dfa; ana/y/p2.dfa; bo/x/p1.dfa; bo/y/p2.dfa                 | folders     | ana ana 15; bo bo 15
      anon_12345_7_p1.dfa; anon_aBcde_8_p1.dfa; anon_abcde_9_p2.dfa        | canvas      | anon_12345 12345 10; anon_aBcde aBcde 10; anon_abcde abcde 5
      li_ana11_question_5_7_p1.dfa; li_ana11_question_6_8_p2.dfa           | canvas      | li_ana 11 15
      A_1_assignsubmission_file/p1.dfa; B_2_assignsubmission_file/         | moodle      | A 1 10; B 2 0
      A_1_assignsubmission_file/B_2_assignsubmission_file/p1.dfa           | moodle      | A 1 10
      HW_2_a_li_attempt_2026-02-03-10-11-12_p1.dfa; HW_2_b_li_attempt_2026-02-03-10-11-12_p1.dfa | blackboard | a_li a_li 10; b_li b_li 10
      HW_a_attempt_2026-02-03-10-11-12_p1.dfa; HW_a_attempt_2026-02-04-10-11-12_HW_a_attempt_2026-02-01-10-11-12_p2.dfa; HW_b_attempt_2026-02-03-10-11-12_p1.dfa | blackboard | a a 15; b b 10
      a_1_7_b_2_8_p1.dfa; b_2_8_p2.dfa                                     | canvas      | a 1 10; b 2 5
      5-77 - A - Sep 21, 2024 935 AM - 6-77 - B - Sep 20, 2024 935 AM - p1.dfa | brightspace | A 5 10
      Opdracht_s12_poging_2026-02-03-10-11-12_p_1_2_p1.dfa                 | blackboard  | s12 s12 10
      5-77 - Li-Wu Ana - Sep 20, 2024 1035 PM/p1.dfa; 5-77 - Li-Wu Ana - Sep 21, 2024 935 AM/p2.dfa | brightspace | Li-Wu Ana 5 15
      5-77 - N01 - Ana Li- 3 février 2026 14h23 - q - p1.dfa; index.html   | brightspace | N01 - Ana Li 5 10
      """)
  void theLayoutIsDecidedForTheWholeDownload(String files, String site, String scores)
      throws IOException {
    for (String path : files.split("; ", -1)) {
      boolean isSecond = path.matches("(?i).*(p2|q2|question 2|_2\\.).*");
      room.with(path, isSecond ? SECOND : RIGHT);
    }
    Graded graded = room.grade();
    assertThat(graded.scores()).isEqualTo(scores);
    assertThat(graded.json().get("site").getAsString()).isEqualTo(site);
  }

  @Test
  void theLayoutIsNamedAndCanBeOverridden() throws IOException {
    room.with("ana_1_7_p1.dfa", RIGHT).with("bo_2_8_p1.dfa", RIGHT).with("key.pdf", "");
    assertThat(room.grade().err()).contains("that of Canvas.", "No student is named in key.pdf");
    assertThat(room.grade("--site=folders").scores()).startsWith("ana_1_7 ana_1_7 10; bo_2_8");
    assertThat(room.grade("--site=moodle").err()).contains("No file is named as in");
    room.files.clear();
    assertThat(room.with("lab_1_7_p1.dfa", RIGHT).grade().err()).contains("add --site canvas");
    assertThat(room.grade("--site=canvas").scores()).isEqualTo("lab 1 10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1-7 - A - Feb 3, 2026 1159 AM - p1.dfa        | 1-7 - A - Feb 3, 2026 1201 PM - p1.dfa         | 10
      1-7 - A - Feb 3, 2026 1230 AM - p1.dfa        | 1-7 - A - Feb 3, 2026 102 AM - Q1.dfa          | 10
      1-7 - A - 31 March 2026 2359/p1.dfa           | 1-7 - A - 01 April 2026 0001/p1.dfa            | 10
      1-7 - A - 31 mars 2026 23h59 - p1.dfa         | 1-7 - A - 1 avril 2026 00h01 - p1.dfa          | 0
      H_a_attempt_2026-02-03-10-11-12_p1.dfa        | H_a_attempt_2026-02-04-09-00-00_p1.dfa         | 10
      a_1_7_Problem 1.dfa                           | a_1_8_Problem 1-2.dfa                          | 10
      a/dfa1.dfa                                    | a/p1.dfa                                       | 10
      a/p1.dfa                                      | a/p1 (1).dfa                                   | 0
      """)
  void theLaterAttemptCountsWhereThatIsSure(String near, String right, int score)
      throws IOException {
    Graded graded = room.with(near, NEAR).with(right, RIGHT).grade();
    assertThat(graded.students()).singleElement().matches(s -> s.get("score").getAsInt() == score);
    assertThat(graded.toLookAt()).singleElement().asString().startsWith("P1 has 2 answers");
  }

  @Test
  void aStudentsNumberIsNoProblems() throws IOException {
    String both = "dfa P1\n" + RIGHT + "dfa P2\n" + SECOND;
    room.with("student_1.dfa", both)
        .with("student_2.dfa", "dfa P1\n" + NEAR)
        .with("student_3.dfa", RIGHT);
    assertThat(room.grade().scores())
        .isEqualTo("student_1 student_1 15; student_2 student_2 7.5; student_3 student_3 0");
    assertThat(room.grade().toLookAt())
        .containsExactly("student_3.dfa matches no problem, so it is not graded.");
  }

  @Test
  void blackboardsReceiptGivesNamesAndWhatWasTyped() throws IOException {
    String attempt = "HW_a_li_attempt_2026-02-03-10-11-12";
    String receipt =
        """
        Name: Ana Li (a_li)
        Assignment: HW

        Submission Field:
        There is no student submission text data for this assignment.

        Comments:
        P2 is on paper.

        Files:
        \tOriginal filename: Problème 1.dfa
        \tFilename: %s_c3a8.dfa
        """;
    Graded graded =
        room.with(attempt + ".txt", receipt.formatted(attempt).replace("\n", "\r\n"))
            .with(attempt + "_c3a8.dfa", RIGHT)
            .grade();
    assertThat(graded.scores()).isEqualTo("Ana Li a_li 10");
    assertThat(graded.toLookAt()).singleElement().asString().endsWith("P2 is on paper.");
  }

  @Test
  void aZipAroundAClassIsLookedIntoButNotAStudentsOwn() throws IOException {
    byte[] canvas = zip(Map.of("a_1_1_p1.dfa", RIGHT, "b_2_2_p2.dfa", SECOND));
    assertThat(room.with("all.zip", canvas).grade().scores()).isEqualTo("a 1 10; b 2 5");
    room.with("all.zip", zip(Map.of("ana/p1.dfa", RIGHT, "bo.zip", zip(Map.of("p2.dfa", SECOND)))));
    assertThat(room.grade().scores()).isEqualTo("ana ana 10; bo bo 5");
    room.files.clear();
    assertThat(room.with("c_3_3_hw.zip", canvas).grade().scores()).isEqualTo("c 3 15");
  }

  @Test
  void foldersThatAWildcardGivesAreOneDownload() throws IOException {
    List<String> folders =
        List.of("A_1_assignsubmission_file", "B_2_assignsubmission_file", "cy/homework 2");
    for (String folder : folders) {
      Files.createDirectories(room.folder.resolve(folder));
      room.write(folder + "/hw2-p1.dfa", RIGHT);
    }
    Stream<String> paths =
        folders.stream().map(folder -> room.folder.resolve(folder.split("/", 2)[0]).toString());
    Stream<String> command = Stream.of("grade", room.write("hw.dfa", room.task), "--format=csv");
    assertThat(CommandsTest.run(Stream.concat(command, paths).toArray(String[]::new)).out())
        .contains("\nA,1,10,", "\nB,2,10,", "\ncy,cy,10,");
  }

  @Test
  void whatIsUnsureIsListedAndAReadmeIsNot() throws IOException {
    Graded graded =
        room.with("a/README.md", "I liked P1.")
            .with("a/readme_p2.txt", "")
            .with("a/hw.dfa", "dfa Q1\n" + RIGHT + "dfa Problem2\n" + SECOND)
            .with("b/1 more.dfa", NEAR)
            .with("b/2.dfa", "start: s")
            .with("c/answer (1).dfa", RIGHT)
            .grade();
    assertThat(graded.scores()).isEqualTo("a a 15; b b 7.5; c c 0");
    assertThat(graded.toLookAt())
        .containsExactly(
            "P1 (1 more.dfa): Only a number in its name says that it is for P1.",
            "answer (1).dfa matches no problem, so it is not graded.");
  }
}
