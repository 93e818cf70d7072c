package nerode.cli;

import static nerode.cli.CommandsTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import nerode.automata.Budget;
import nerode.formats.ExportFormat;
import nerode.formats.common.ExportRequest;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.testing.Plain;
import nerode.text.Csv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradeCommandTest {
  private static final String EXAMPLE = "../examples/grading/";

  @TempDir private Path folder;

  @Test
  void aRegexWhoseDfaIsTooLargeStillGetsItsVerdict() throws IOException {
    write("a.dfa", "dfa A = /(a|b)*a(b|a){39}/\n");
    assertThat(grades("re:(a|b)*a(a|b){39}").get(0).get("verdict").getAsString())
        .startsWith("correct");
  }

  @Test
  void aLabelThatIsOneSymbolCannotPassForAString() throws IOException {
    Path file = Files.writeString(folder.resolve("word.dfa"), "start: p\naccept: q\np 01 -> q");
    assertThat(run("grade", "re:01", file.toString()).out())
        .contains(
            "accepts (01), which it should reject, and rejects \"01\"",
            "does not have the single symbol 01");
  }

  @Test
  void theStatusSaysWhetherAllHaveTheLanguage() {
    assertThat(run("grade", EXAMPLE + "reference.dfa", EXAMPLE + "submissions").status())
        .isEqualTo(1);
    assertThat(
            run(
                    "grade",
                    EXAMPLE + "reference.dfa",
                    EXAMPLE + "submissions/03.jff",
                    "--labels",
                    "list")
                .status())
        .isZero();
  }

  @Test
  void aNameAfterAFolderPicksThatAutomatonInEachFile() throws IOException {
    write("a.dfa", "dfa P1 = /0*/\ndfa P2 = /1*/\n");
    write("b.dfa", "dfa P2 = /11*/\ndfa P1 = /1*/\n");
    write("c.dfa", "dfa P1\np a p oops\ndfa P2 = /1*/\n");
    assertThat(run("grade", "re:1*", folder + "#P2").out())
        .contains("a.dfa: correct", "b.dfa: wrong", "c.dfa: correct");
    assertThat(run("grade", "re:0*", folder.resolve("a.dfa").toString()).out())
        .contains("P1", "P2");
  }

  @Test
  void declarationsAboveAHeadingAreNotGradedAsAnAutomaton() throws IOException {
    write("a.dfa", "start: p\ndfa A\naccept: p\np 0 -> p\n");
    assertThat(run("grade", "re:0*", folder.toString()).out())
        .contains("a.dfa: invalid", "heading");
  }

  @Test
  void aReferenceInDoubtIsRefused() throws IOException {
    write("a.dfa", "dfa A = /0*/\n");
    String submission = folder.resolve("a.dfa").toString();
    assertThat(run("grade", "re:(0U1)*1", submission).err()).contains("(0|1)*1");
    write("key.dfa", "dfa Key = /0*/\nexpect accepts \"1\"\n");
    CommandsTest.Result failed = run("grade", folder.resolve("key.dfa").toString(), submission);
    assertThat(failed.status()).isEqualTo(2);
    assertThat(failed.err()).contains("expect");
  }

  @Test
  void aDoubtStandsInTheVerdictsSentence() throws IOException {
    write("a.dfa", "nfa N\nstart: p\naccept: q\np 0 -> p\np є -> q\n");
    assertThat(grades("re:0*").get(0).get("message").getAsString())
        .contains("may have been misread", "є");
  }

  @Test
  void verdictsAndWitnessesAgreeWithBruteForce() throws IOException {
    Random random = new Random(6);
    List<Plain> models = new ArrayList<>();
    List<ExportFormat> formats =
        List.of(ExportFormat.DFA, ExportFormat.JSON, ExportFormat.DOT, ExportFormat.TABLE);
    while (models.size() < 400) {
      Plain model =
          random.nextBoolean() ? Plain.randomDfa(random, 3, 2) : Plain.randomNfa(random, 3, 2);
      if (model.symbols == 2) {
        Machine machine =
            new Machine(
                "M",
                true,
                new Alphabet(List.of("0", "1")),
                Names.numbered(model.size),
                model.toNfa());
        write(
            (1000 + models.size()) + ".dfa",
            formats
                .get(models.size() % 4)
                .write(new ExportRequest(machine, Budget.standard()))
                .text());
        models.add(model);
      }
    }
    List<JsonObject> grades = grades("re:(0|1)*");
    for (int index = 0; index < models.size(); index++) {
      Plain model = models.get(index);
      int[] rejected = Plain.firstWord(2, 8, word -> !model.accepts(model.starts, word));
      String verdict = model.size == 1 ? "correct" : "correct-not-minimal";
      if (rejected != null) {
        verdict = "wrong";
      } else if (!model.toNfa().isDeterministic()) {
        verdict = "correct-not-deterministic";
      }
      assertThat(grades.get(index).get("verdict").getAsString()).isEqualTo(verdict);
      assertThat(grades.get(index).get("witness").toString().replace("\"", ""))
          .isEqualTo(Arrays.toString(rejected).replace(" ", ""));
    }
    assertThat(grades.stream().map(grade -> grade.get("verdict")).distinct()).hasSize(4);
  }

  @Test
  void aDifferenceBeyondAnySampleIsFound() throws IOException {
    write("a.dfa", "dfa A = minus(/a*/, /a{500}/)\n");
    assertThat(grades("re:a*").get(0).getAsJsonArray("wronglyRejected")).hasSize(500);
  }

  @Test
  void aBrokenOrHugeSubmissionStopsNothing() throws IOException {
    write("1.dfa", "");
    write("2.dfa", "start: p\np a q\n");
    write("3.jff", "<structure><type>pda</type></structure>");
    write("4.json", "[".repeat(10_000));
    write("5.dfa", "dfa A = /((a{1000}){1000}){9}/\n");
    Files.write(folder.resolve("6.dfa"), new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0});
    write("7.dfa", "start: p\naccept: p\np a -> p\nexpect empty\n");
    write("8.pdf", "");
    List<JsonObject> grades = grades("re:a*");
    assertThat(grades).hasSize(7);
    List<String> causes =
        List.of("no automaton", "Line 2", "pushdown", "nesting", "too large", "a zip archive");
    for (int index = 0; index < causes.size(); index++) {
      assertThat(grades.get(index).get("verdict").getAsString()).isEqualTo("invalid");
      assertThat(grades.get(index).get("message").getAsString()).contains(causes.get(index));
    }
    assertThat(grades.get(6).get("verdict").getAsString()).isEqualTo("correct");
    assertThat(run("grade", "re:a*", folder.toString()).err()).contains("Not graded", "8.pdf");
  }

  @Test
  void theTeachersSlipsExitWithTwo() throws IOException {
    assertThat(run("grade", "re:a", folder.toString()).err()).contains("no submissions");
    assertThat(run("grade", "re:a", folder.resolve("absent").toString()).status()).isEqualTo(2);
    write("a.dfa", "start: p\n");
    assertThat(run("grade", "re:0+1", folder.toString()).status()).isEqualTo(2);
    assertThat(run("grade", "re:.*a", folder.toString()).err()).contains("own symbols");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⟹',
      quoteCharacter = '~',
      textBlock =
          """
          plain-name.dfa ⟹ plain-name.dfa
          =1+1.dfa       ⟹ '=1+1.dfa
          +1             ⟹ '+1
          -1             ⟹ '-1
          @SUM(1,2)      ⟹ "'@SUM(1,2)"
          ~  =1~         ⟹ '  =1
          ＝1            ⟹ '＝1
          a;=1           ⟹ "a;'=1"
          "=1"           ⟹ "'""=1""\"
          """)
  void noCellIsAFormula(String text, String cell) {
    assertThat(Csv.cell(text)).isEqualTo(cell);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private List<JsonObject> grades(String reference) {
    return JsonParser.parseString(
            run("grade", reference, folder.toString(), "--format", "json").out())
        .getAsJsonObject()
        .getAsJsonArray("submissions")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }
}
