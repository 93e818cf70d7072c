package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nerode.cli.Classroom.NEAR;
import static nerode.cli.Classroom.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import nerode.cli.Classroom.Graded;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RosterTest {
  private static final String CANVAS =
      """
      Student,ID,SIS User ID,SIS Login ID,Section,Quiz (5),HW (6),Current Score
      ,,,,,Manual Posting,,
          Points Possible,,,,,3.00,15.00,(read only)
      "Li, Ana",1,007,ali,A,3.00,,100
      "Ó, Bo",2,008,bo@uni.example,A,2.00,1.00,66
      =Cy,3,009,cy,B,,EX,
      "Student, Test",4,,x,A,,,
      """;

  private static final String MOODLE =
      """
      \uFEFFIdentifier,"Full name",Status,Group,Grade,"Maximum Grade","Last modified (grade)","Feedback comments"
      "Participant 11","Ana Li_x",Submitted,Red,,15.00,-,"- Good
      work"
      "Participant 12",Bo,Submitted,Red,,15.00,-,
      "Participant 13",Cy,"No submission",Blue,2.00,15.00,-,
      """;

  private Classroom room;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    room = new Classroom(folder);
  }

  @Test
  void canvasGetsItsOwnColumnBackAndAPageForEachUpload() throws IOException {
    room.with("liana_1_70_p1.dfa", RIGHT).with("obo_LATE_2_80_p1.dfa", NEAR);
    Graded graded = room.with("gone_9_90_p1.dfa", RIGHT).report(roster(CANVAS));
    assertThat(graded.scores()).isEqualTo("=Cy 3 0; gone 9 10; Li, Ana 1 10; Ó, Bo 2 7.5");
    assertThat(graded.toLookAt())
        .containsExactly("Nothing was handed in.", "This student is not on the roster.");
    assertThat(graded.err()).contains("no score for gone (9)", "1 who handed in nothing");
    assertThat(room.read("gradebook.csv").replace("\r\n", "\n"))
        .isEqualTo(
            """
            Student,ID,SIS User ID,SIS Login ID,Section,HW (6)
                Points Possible,,,,,15.00
            "Li, Ana",1,007,ali,A,10
            "Ó, Bo",2,008,bo@uni.example,A,7.5
            '=Cy,3,009,cy,B,EX
            "Student, Test",4,,x,A,
            """);
    assertThat(feedback())
        .containsExactly(
            "gone_9_90_feedback.html: gone",
            "liana_1_70_feedback.html: Li, Ana",
            "obo_LATE_2_80_feedback.html: Ó, Bo");
    room.report(roster(CANVAS), room.decisions("3,,,0,"));
    assertThat(room.read("gradebook.csv")).contains("cy,B,0\r\n");
    room.report();
    assertThat(room.report.toFile().list()).doesNotContain("gradebook.csv", "feedback.zip");
  }

  @Test
  void canvasIsAskedForANewColumnAndKeepsItsPoints() throws IOException {
    room.with("liana_1_70_p1.dfa", NEAR);
    assertThat(room.report(roster("LastName;FirstName;ID;Section\nLi;Ana;1;A\n")).err())
        .contains("Canvas will ask which assignment");
    assertThat(room.read("gradebook.csv"))
        .isEqualTo(
            "LastName;FirstName;ID;Section;hw\r\n    Points Possible;;;;15\r\nLi;Ana;1;A;7.5\r\n");
    assertThat(room.report(roster(CANVAS.replace("15.00", "100.00"))).err())
        .contains("has 100 points in Canvas, and 15 here");
    assertThat(room.read("gradebook.csv")).contains("Possible,,,,,100.00");
  }

  @Test
  void aQuizJoinsTheIdToANameThatMayEndInDigits() throws IOException {
    room.with("team112_question_5_7_p1.dfa", RIGHT).with("li_ana112_question_5_8_p1.dfa", NEAR);
    assertThat(room.report(roster("Student,ID,Section\nTeam 1,12,A\n\"Li, Ana\",112,A\n")).scores())
        .isEqualTo("Li, Ana 112 7.5; Team 1 12 10");
    assertThat(room.report.resolve("feedback.zip")).doesNotExist();
  }

  @Test
  void anonymousWorkGetsFeedbackButNoGradebook() throws IOException {
    assertThat(room.with("LATE_anon_Ab3xZ_70_p1.dfa", RIGHT).report(roster(CANVAS)).err())
        .contains("There is no gradebook.csv")
        .doesNotContain("No column", "not scaled");
    assertThat(room.report.resolve("gradebook.csv")).doesNotExist();
    assertThat(feedback()).containsExactly("LATE_anon_Ab3xZ_70_feedback.html: anon_Ab3xZ");
  }

  @Test
  void foldersAreFoundByLoginOrWholeName() throws IOException {
    room.with("Ana Li/p1.dfa", RIGHT).with("bo/p1.dfa", NEAR).with("Li/p1.dfa", RIGHT);
    assertThat(room.grade(roster(CANVAS)).scores())
        .isEqualTo("=Cy 3 0; Li Li 10; Li, Ana 1 10; Ó, Bo 2 7.5");
  }

  @Test
  void moodleGetsItsWorksheetBackWithOnlyTheGradesChanged() throws IOException {
    room.with("Ana Li x_11_assignsubmission_file/p1.dfa", NEAR)
        .with("Bo_12_assignsubmission_file/", "")
        .report(roster(MOODLE));
    assertThat(room.read("gradebook.csv").replace("\r\n", "\n"))
        .isEqualTo(
            """
            \uFEFFIdentifier,Full name,Status,Group,Grade,Maximum Grade,Last modified (grade),Feedback comments
            Participant 11,Ana Li_x,Submitted,Red,7.5,15.00,-,"- Good
            work"
            Participant 12,Bo,Submitted,Red,,15.00,-,
            Participant 13,Cy,No submission,Blue,2.00,15.00,-,
            """);
    assertThat(feedback())
        .containsExactly("Ana Li x_11_assignsubmission_file_/feedback.html: Ana Li_x");
  }

  @Test
  void aMoodleGroupsIdIsNoParticipants() throws IOException {
    assertThat(
            room.with("Red_13_assignsubmission_file/p1.dfa", RIGHT).grade(roster(MOODLE)).scores())
        .isEqualTo("Ana Li_x 11 10; Bo 12 10; Cy 13 0");
  }

  @Test
  void aWorksheetMayBeInAnotherLanguage() throws IOException {
    String german =
        "ID;Name;Status;Bewertung;Bestwertung;Geändert\nTeilnehmer/in11;Ana;Abgegeben;;100,00;-\n";
    assertThat(room.with("Ana_11_assignsubmission_file/p1.dfa", NEAR).report(roster(german)).err())
        .contains("The maximum grade is 100 in Moodle, and 15 here");
    assertThat(room.read("gradebook.csv"))
        .endsWith("\r\nTeilnehmer/in11,Ana,Abgegeben,\"7,5\",\"100,00\",-\r\n");
  }

  @Test
  void theWrongRosterIsRefused() throws IOException {
    room.with("Ana_1_assignsubmission_file/p1.dfa", RIGHT);
    assertThat(room.grade(roster(CANVAS)).err())
        .contains("from Canvas, and the download from Moodle");
    assertThat(room.grade(roster(MOODLE)).err()).contains("No student of the download is on");
    assertThat(room.grade(roster("name,mail\nAna,a\n")).err()).contains("is no roster");
  }

  private String roster(String text) throws IOException {
    return "--roster=" + room.write("roster.csv", text);
  }

  /** Each entry's name, and whose page it is. */
  private List<String> feedback() throws IOException {
    try (ZipFile zip = new ZipFile(room.report.resolve("feedback.zip").toFile())) {
      List<String> entries = new ArrayList<>();
      for (ZipEntry entry : zip.stream().toList()) {
        String page = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
        entries.add(entry.getName() + ": " + page.split("<h1>hw: |</h1>", -1)[1]);
      }
      return entries;
    }
  }
}
