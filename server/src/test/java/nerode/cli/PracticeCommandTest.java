package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import nerode.analysis.Snapshot;
import nerode.grading.Verdict;
import nerode.practice.AnswersFile;
import nerode.practice.Attempt;
import nerode.practice.Sheet;
import nerode.practice.Task;
import nerode.service.LanguageService;
import nerode.service.PracticeService;
import nerode.syntax.Setting.Hint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PracticeCommandTest {
  private static final String PAGE = "--page=https://example.edu/nerode.html#old";
  private static final PracticeService PRACTICE = LanguageService.PATIENT.practice();
  private static final String TASK =
      """
      dfa P1 = /(a|b)*ab/
      prompt: "Ends in <b>ab</b> -> \\"yes\\" | no # really"
      prompt: "dfa"
      points: 10
      require: complete, minimal
      must: at most 4 states
      hints: states
      dfa P2 = /(a|b)*ab/
      points: 3
      require: nfa
      hints: distance
      dfa P3 = /(a|b)*ab/
      points: 2
      require: regex
      """;

  @TempDir Path folder;

  @Test
  void theLinkIsTheSameHoweverTheTeacherWroteTheLanguage() throws IOException {
    String byHand =
        "dfa P1 # secret\n" + Classroom.RIGHT + "spare a, b -> x\nexpect accepts \"ab\"";
    String sheet = sheetOf(TASK.replace("dfa P1 = /(a|b)*ab/", byHand) + "dfa Helper = /a/\n");
    assertThat(sheet).isEqualTo(sheetOf(TASK)).doesNotContain("secret", "spare", "Helper", "/(");
    Sheet read = PRACTICE.sheet(Snapshot.of(sheet, "sheet.dfa"));
    assertThat(PRACTICE.text(read)).isEqualTo(sheet);
    Task first = PRACTICE.tasks(read).get(0);
    assertThat(first.prompt()).isEqualTo("Ends in <b>ab</b> -> \"yes\" | no # really\ndfa");
    assertThat(first.id()).as("Stored answers are found by it").isEqualTo("P1:dfa:e921bdcf");
    assertThat(first.asked())
        .isEqualTo("Give a complete, minimal DFA with at most 4 states over the alphabet {a, b}.");
  }

  static List<String> answers() {
    return List.of(
        Classroom.RIGHT,
        "# mine\ndfa Mine\n" + Classroom.NEAR + "layout: x (0, 0)",
        Classroom.RIGHT + "w a, b -> w",
        "start: p\naccept: r\np a, b -> p\np a -> q\nq b -> r",
        "start: p\naccept: p\np a -> p\np else -> p",
        "(a+b)*ab",
        "dfa X = /.*ab/",
        "dfa H = /ab/\ndfa S = /(a|b)*/\ndfa P1 = concat(S, H)\ndfa P2 = /.*b/\ndfa P3 = /.*ab/",
        "digraph { s [shape=point]; s -> p; q [shape=doublecircle]; p -> q [label=a] }",
        "dfa A = /a/\ndfa B = /b/",
        "start: p\np -> -> q\ndfa",
        "mealy M\nstart: p\np a / 1 -> p",
        "what?");
  }

  @ParameterizedTest
  @MethodSource("answers")
  void theDownloadIsGradedAsItWasChecked(String answer) throws IOException {
    Sheet sheet = PRACTICE.sheet(Snapshot.of(sheetOf(TASK), "sheet.dfa"));
    List<Attempt> attempts =
        Stream.of("P1", "P2", "P3").map(name -> PRACTICE.attempt(sheet, name, answer)).toList();
    AnswersFile file = PRACTICE.answersFile(attempts);
    assertThat(file.warnings())
        .allMatch(warning -> warning.contains("cannot be read"))
        .hasSize(
            (int)
                attempts.stream().filter(attempt -> attempt.verdict() == Verdict.INVALID).count());
    answer
        .lines()
        .forEach(line -> assertThat(file.text()).contains(line.replaceAll("^dfa ?\\w*", "")));
    Classroom course = new Classroom(folder).with("ann/answers.dfa", file.text());
    course.task = TASK;
    List<JsonElement> graded = course.grade().students().get(0).getAsJsonArray("problems").asList();
    for (int at = 0; at < attempts.size(); at++) {
      JsonObject problem = graded.get(at).getAsJsonObject();
      assertThat(problem.get("verdict").getAsString()).isEqualTo(attempts.get(at).verdict().id());
      assertThat(problem.get("score").equals(problem.get("maxScore")))
          .isEqualTo(attempts.get(at).isRight());
    }
  }

  @Test
  void helpComesOnlyOnRequestAndAsFarAsItIsAllowed() throws IOException {
    Sheet sheet = PRACTICE.sheet(Snapshot.of(sheetOf(TASK), "sheet.dfa"));
    Attempt near = PRACTICE.attempt(sheet, "P1", Classroom.NEAR);
    assertThat(near.message()).isEqualTo("Your automaton accepts \"abb\", which it should reject.");
    assertThat(PRACTICE.counterexample(near))
        .isEqualTo(new Attempt.Counterexample("answer", "\"abb\"", false));
    assertThat(near.help(Hint.DISTANCE))
        .isEqualTo(new Attempt.Help("1 edit from right.", List.of()));
    assertThat(near.help(Hint.STATES).states()).containsExactly("z");
    assertThatThrownBy(() -> PRACTICE.attempt(sheet, "P2", Classroom.NEAR).help(Hint.STATES))
        .hasMessage("The sheet does not allow this hint");
  }

  @Test
  void aPageGetsTheSheetOfTheLink() throws IOException {
    String slot = "<p>é<script type=\"text/plain\" id=\"sheet\">%s</script>";
    Path page = Files.writeString(folder.resolve("nerode.html"), slot.formatted(""));
    Path out = folder.resolve("practice.html");
    assertThat(practice(TASK, "--page=" + page, "-o", out.toString()).err())
        .contains("not for exams", "no prompt line in P2 and P3");
    assertThat(out).content(UTF_8).isEqualTo(slot.formatted(dataOf(TASK)));
    assertThat(practice(TASK, "--page=" + page, "-o", page.toString()).status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mealy P~start: p~p a / 1 -> p~points: 1; P has outputs, and a practice sheet is only for",
        "dfa P = /a/; There is no problem in this file",
        "dfa P = /a/~points: 1~prompt: Ends in a; A prompt is one text in double quotes",
        "dfa P = /a/~points: 1~expect accepts \"aa\"; has errors"
      })
  void whatCannotBePractisedIsRefused(String task, String why) throws IOException {
    CommandsTest.Result result = practice(task.replace('~', '\n'), PAGE);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(why);
  }

  private CommandsTest.Result practice(String task, String... flags) throws IOException {
    String file = Files.writeString(folder.resolve("task.dfa"), task).toString();
    return CommandsTest.run(
        Stream.concat(Stream.of("practice", file), Stream.of(flags)).toArray(String[]::new));
  }

  private String dataOf(String task) throws IOException {
    CommandsTest.Result result = practice(task, PAGE);
    assertThat(result.out()).as(result.err()).startsWith("https://example.edu/nerode.html#p1=");
    return result.out().strip().split("=", -1)[1];
  }

  private String sheetOf(String task) throws IOException {
    var deflated = new ByteArrayInputStream(Base64.getUrlDecoder().decode(dataOf(task)));
    return new String(new InflaterInputStream(deflated, new Inflater(true)).readAllBytes(), UTF_8);
  }
}
