package nerode.cli;

import static nerode.cli.Classroom.NEAR;
import static nerode.cli.Classroom.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecondRunTest {
  private Classroom room;

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    room = new Classroom(folder).with("Zoë/p1.dfa", NEAR).with("bo/p1.dfa", RIGHT);
    room.report();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPageNeverChangesItsOwner(boolean hasARecord) throws IOException {
    if (!hasARecord) {
      Files.delete(room.report.resolve(".nerode-report.json"));
    }
    room.with("Zoe/p1.dfa", RIGHT).report();
    assertThat(room.read("students/zoe.html")).contains("hw: Zoë<");
    room.files.remove("Zoë/p1.dfa");
    room.report();
    room.with("Zoé/p1.dfa", RIGHT).report();
    assertThat(pages()).containsExactlyInAnyOrder("bo.html", "zoe-2.html", "zoe-3.html");
    room.with("Zoë/p1.dfa", RIGHT).report();
    assertThat(room.read("students/zoe.html")).contains("hw: Zoë<");
    assertThat(room.read("students/zoe-2.html")).contains("hw: Zoe<");
  }

  @Test
  void theTeachersOwnFilesAndChangesAreKept() throws IOException {
    Files.copy(room.report.resolve("students/bo.html"), room.report.resolve("students/cy.html"));
    room.write("results/notes.txt", "mine");
    room.write("results/grades.csv", "changed");
    room.files.remove("bo/p1.dfa");
    assertThat(room.with("cy/p1.dfa", RIGHT).report().err()).contains("kept as grades.edited.csv");
    assertThat(pages()).containsExactlyInAnyOrder("zoe.html", "cy.html", "cy-2.html");
    assertThat(room.read("students/cy.html")).contains("hw: bo<");
    assertThat(room.read("notes.txt") + room.read("grades.edited.csv")).isEqualTo("minechanged");
    assertThat(room.read("grades.csv")).contains("cy,cy,10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradebook.csv", "output", "students", ".nerode-report.json"})
  void aRunThatFailsLeavesTheOldReportWhole(String obstacle) throws IOException {
    String flag = "--site=folders";
    switch (obstacle) {
      case "output" -> flag = "--output=" + room.folder.resolve("no/such.json");
      case "students" -> {
        Files.move(room.report.resolve(obstacle), room.report.resolve("moved"));
        room.write("results/students", "a file");
      }
      default -> {
        room.write("results/" + obstacle, "{\"mine\": 1}");
        flag = "--roster=" + room.write("r.csv", "Student,ID,Section\nbo,1,A\n");
      }
    }
    Map<Path, String> before = contents();
    assertThat(room.with("bo/p1.dfa", NEAR).with("al/p1.dfa", NEAR).report(flag).status())
        .isEqualTo(2);
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void theSameClassGivesTheSameReport() throws IOException {
    Map<Path, String> before = contents();
    room.report();
    assertThat(contents()).isEqualTo(before);
  }

  private String[] pages() {
    return room.report.resolve("students").toFile().list();
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(room.report)) {
      for (Path file : files.toList()) {
        contents.put(file, Files.isDirectory(file) ? "" : Files.readString(file));
      }
    }
    return contents;
  }
}
