package nerode.cli;

import static nerode.cli.Classroom.NEAR;
import static nerode.cli.Classroom.RIGHT;
import static nerode.cli.Classroom.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import nerode.cli.Classroom.Graded;
import nerode.text.Entities;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecisionsTest {
  private Classroom room;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    room = new Classroom(folder).with("ana_1_7_p1.dfa", NEAR).with("ana_1_8_other.dfa", SECOND);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,P2,other.dfa,,                   | 12.5 | 0
      1,p2,ana_1_8_other.dfa,,           | 12.5 | 0
      ana,P2,,4,                         | 11.5 | 0
      1,P1,,"9,5",                       | 9.5  | 1
      1,P1,,50%                          | 5    | 1
      1,,,3,Copied.                      | 3    | 0
      1,,other.dfa,,                     | 7.5  | 0
      1,P1,,,Close.                      | 7.5  | 1
      1,P2,p1.dfa,,                      | 0    | 1
      1,P2,gone.dfa,,                    | 7.5  | 2
      1,P2,other.dfa#M,,                 | 7.5  | 2
      1,P1,,1,;1,P1,,2,;1,P2,other.dfa,, | 7    | 0
      """)
  void aRowPicksAFileOrSetsAScore(String rows, String score, int toLookAt) throws IOException {
    Graded graded = room.grade(room.decisions(rows.split(";", -1)));
    assertThat(graded.scores()).isEqualTo("ana 1 " + score);
    assertThat(graded.toLookAt()).hasSize(toLookAt);
  }

  @Test
  void aRowThatMatchesNothingIsReported() throws IOException {
    Graded graded = room.report(room.decisions("9,P1,,1,", "1,P7,,1,", "1,P1,,,", "1,P2,,50,"));
    String[] reports = {
      "row 2: no student has the id",
      "row 3: no problem is named P7",
      "row 4: it has no file, score or comment",
      "row 5: the score 50 is more than the 5 points"
    };
    assertThat(graded.err()).contains(reports);
    assertThat(room.read("index.html")).contains(reports);
    assertThat(graded.scores()).isEqualTo("ana 1 57.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,P1,,seven,         | row 2: the score is "seven"
      1,P1,,-1,            | row 2: the score is "-1"
      1,P1,,7,5,           | row 2: it has 6 cells
      1,P1,,7,"Good        | row 2 is not closed
      """)
  void aRowThatCannotBeReadGradesNobody(String row, String cause) throws IOException {
    Graded graded = room.report(room.decisions(row));
    assertThat(graded.status()).isEqualTo(2);
    assertThat(graded.err()).contains(cause);
    assertThat(room.report).doesNotExist();
  }

  @Test
  void theFileMayComeFromExcelInAnyLocale() throws IOException {
    String text =
        "ID;Problem;File;Score;Comment\r\n1;P1;;8,5;\"Très <b>bien\r\n=)\"\r\n;;;;\r\n1,P2,other.dfa,,;;;;\r\n";
    Path file = Files.write(room.folder.resolve("d.csv"), text.getBytes(Charset.forName("cp1252")));
    assertThat(room.report("--decisions=" + file).scores()).isEqualTo("ana 1 13.5");
    assertThat(room.read("students/ana-1.html"))
        .contains("8.5 of 10", "Your teacher set the score.", "<br>Très &lt;b&gt;bien<br>=)");
  }

  @Test
  void eachItemOffersRowsThatSettleIt() throws IOException {
    room.with("bo_2_1_p1.dfa", RIGHT)
        .with("bo_2_2_p1 new, 2.dfa", NEAR)
        .with("cy_3_3_p1.pdf", "%PDF")
        .with("di_4_4_p1.dfa", "start: x\nx a ->")
        .with("ed_5_5_hw.dfa", "dfa P1\n" + RIGHT + "dfa Mine\n" + SECOND)
        .with("fe_6_6_hw.zip", "damaged")
        .with("gu_7_9_p1.dfa", "nfa N\nstart: p\naccept: r\np a, b -> p\np a -> q\nq b -> r\n")
        .with("ha_8_text.html", "<p>(a|b)*ab</p>")
        .with("=io/1 more.dfa", NEAR);
    List<String> items = room.report().toLookAt();
    List<String> rows = offeredRows();
    assertThat(items).hasSize(9);
    assertThat(room.read("index.html").split("<li>[^<]*\n<div class=\"choice\"", -1)).hasSize(10);
    for (String row : rows) {
      Graded graded = room.grade(room.decisions(row));
      assertThat(graded.err()).as(row).doesNotContain("decisions.csv");
      assertThat(items).as(row).containsAll(graded.toLookAt());
      // A score for one of two unanswered problems leaves the other to look at.
      if (!row.matches("[68],P.*")) {
        assertThat(graded.toLookAt()).as(row).hasSize(8);
      }
    }
  }

  @Test
  void aPastedRowKnowsItsVersionWithNoReport() throws IOException {
    room.report();
    String flag = room.decisions(offeredRows().get(0));
    assertThat(room.with("ana_1_7_p1.dfa", RIGHT + "\n").grade(flag).scores()).endsWith(" 15");
    assertThat(room.grade(flag).toLookAt()).isEmpty();
    assertThat(room.with("ana_1_8_other.dfa", NEAR).grade(flag).toLookAt())
        .singleElement()
        .asString()
        .startsWith("The work on P2 has changed since the decision in");
  }

  @Test
  void aTypedRowIsFlaggedUntilItIsMadeAgain() throws IOException {
    String[] rows = {"1,P1,,9,Fine.", "1,P2,other.dfa,,"};
    assertThat(room.report(room.decisions(rows)).toLookAt()).isEmpty();
    room.files.remove("ana_1_7_p1.dfa");
    room.with("ana_1_9_p1-1.dfa", RIGHT);
    for (int run = 0; run < 2; run++) {
      Graded graded = room.report(room.decisions(rows));
      assertThat(graded.toLookAt()).singleElement().asString().contains("P1 has changed");
      assertThat(graded.scores()).isEqualTo("ana 1 14");
    }
    String again = offeredRows().get(0);
    assertThat(room.report(room.decisions(rows[0], rows[1], again)).toLookAt()).isEmpty();
    assertThat(room.read("students/ana-1.html")).containsOnlyOnce("Fine.");
  }

  @Test
  void aTypedRowIsTakenToBeOnTheLastReport() throws IOException {
    room.report();
    assertThat(room.with("ana_1_7_p1.dfa", RIGHT).report(room.decisions("1,P1,,9,")).toLookAt())
        .anyMatch(item -> item.contains("P1 has changed"));
  }

  @Test
  void twoFilesThatChangePlacesAreAChange() throws IOException {
    room.with("ana_1_9_more.dfa", RIGHT).report();
    String flag = room.decisions(offeredRows().get(0));
    room.with("ana_1_9_more.dfa", SECOND).with("ana_1_8_other.dfa", RIGHT);
    assertThat(room.grade(flag).toLookAt()).anyMatch(item -> item.contains("P2 has changed"));
  }

  @Test
  void aTotalThatHidesOtherRowsIsReported() throws IOException {
    assertThat(room.grade(room.decisions("1,,,7.5,", "1,P2,other.dfa,,")).err())
        .contains("row 2: it sets the total");
  }

  @Test
  void aRowWithJustAVersionLeavesAnAbsentStudentWithoutAScore() throws IOException {
    String roster = "--roster=" + room.write("r.csv", "Student,ID,Section\nAna,1,A\nAbe,2,A\n");
    room.report(roster);
    assertThat(room.report(roster, room.decisions(offeredRows().get(1))).toLookAt())
        .containsExactly("other.dfa matches no problem, so it is not graded.");
    assertThat(room.read("gradebook.csv")).endsWith("Abe,2,A,\r\n");
  }

  @Test
  void theDecisionsAreNeverWrittenOver() throws IOException {
    room.report();
    String text = "id,score\n1,3\n";
    Path file = Files.writeString(room.report.resolve("grades.csv"), text);
    assertThat(room.report("--decisions=" + file).err()).contains("is an input of this run");
    assertThat(room.grade("--decisions=" + file, "-o", file.toString()).status()).isEqualTo(2);
    assertThat(file).hasContent(text);
  }

  private List<String> offeredRows() throws IOException {
    return Pattern.compile("</span> <code>(.*?)</code>")
        .matcher(room.read("index.html"))
        .results()
        .map(row -> Entities.decode(row.group(1)))
        .toList();
  }

  @Test
  void aStudentIsToldOfAnUngradedFileUntilItIsDecided() throws IOException {
    room.report();
    assertThat(room.read("students/ana-1.html")).contains("other.dfa matches no problem");
    room.report(room.decisions("1,P2,other.dfa,,"));
    assertThat(room.read("students/ana-1.html")).doesNotContain("matches no problem");
  }

  @Test
  void aPickWhoseFileHasGoneIsNotSaidToCount() throws IOException {
    String flag = room.decisions("1,P2,other.dfa,,");
    room.report(flag);
    room.files.keySet().removeIf(path -> path.endsWith("other.dfa"));
    assertThat(room.report(flag).toLookAt()).singleElement().asString().contains("is not used");
  }
}
