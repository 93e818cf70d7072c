package nerode.cli;

import static java.util.stream.Collectors.joining;
import static nerode.cli.CommandsTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.automata.Budget;
import nerode.model.Comparison;
import nerode.model.Machine;
import nerode.model.SmallestRepair;
import nerode.service.LanguageService;
import nerode.testing.RandomFile;
import nerode.testing.Solved;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepairCommandTest {
  private static final String GOAL = "re:(a|b)*ab";
  private static final String SLIP =
      """
      start: x
      accept: z
      |   | a | b |
      | x | y | x |  # nothing yet
      | y | y | z |
      | z | y | y |  # seen ab
      """;

  @TempDir private Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("work.dfa"), text).toString();
  }

  @Test
  void theEditsAreSentencesADiffAndJson() throws IOException {
    String file = file(SLIP);
    assertThat(run("repair", file, GOAL).out().lines())
        .containsSubsequence(
            "1 edit from right.",
            "  From z on b, go to x, not to y.",
            "@@ -6,1 +6,1 @@",
            "-| z | y | y |  # seen ab",
            "+| z | y | x |  # seen ab");
    run("repair", file, GOAL, "--format", "json")
        .assertJson(
            1,
            "{distance: 1, exact: true, edits: [{kind: transition, state: z, symbol: b, was: y, to: x}]}");
    assertThat(Path.of(file)).hasContent(SLIP);
  }

  @Test
  void writingChangesJustTheSlip() throws IOException {
    String file = file("\uFEFF" + SLIP.replace("\n", "\r\n"));
    assertThat(run("repair", "--write", file, GOAL).status()).isEqualTo(1);
    assertThat(Files.readString(Path.of(file)))
        .isEqualTo("\uFEFF" + SLIP.replace("| y | y |  #", "| y | x |  #").replace("\n", "\r\n"));
    run("repair", file, GOAL, "--format", "json")
        .assertJson(0, "{distance: 0, exact: true, edits: []}");
  }

  @Test
  void anNfaGetsOneEditOrNone() throws IOException {
    String file = file("nfa N\nstart: p\naccept: r\np a, b -> p\np a -> q\nq a -> r\n");
    run("repair", file, "re:(a|b)*a(a|b)", "--format", "json")
        .assertJson(
            1,
            "{distance: 1, exact: true, edits: [{kind: transition, state: q, symbol: b, was: null, to: r}]}");
    assertThat(run("repair", file, "re:abba").out()).startsWith("No repair of one edit was found");
  }

  @Test
  void pastTheBudgetTheEditsAreMarkedAndStillRight() throws IOException {
    String file =
        file(
            IntStream.range(0, 29)
                .mapToObj(
                    state ->
                        "q%d a -> q%d\nq%1$d b -> q%d\n"
                            .formatted(state, 2 * state % 29, (2 * state + 1) % 29))
                .collect(joining("", "start: q0\naccept: q0\n", "")));
    String goal = "re:(a|b)*a(a|b){4}";
    var result = run("repair", "--write", file, goal, "--format", "json");
    JsonObject json = JsonParser.parseString(result.out()).getAsJsonObject();
    assertThat(json.get("exact").getAsBoolean()).isFalse();
    assertThat(json.get("atLeast").getAsInt()).isBetween(2, json.get("distance").getAsInt() - 1);
    assertThat(run("compare", file, goal).status()).isZero();
  }

  @Property(tries = 200, seed = "1")
  void anyNotationIsRepairedWithItsCommentsAndStaysComplete(@ForAll long seed) {
    RandomFile file = RandomFile.dfa(seed);
    Snapshot snapshot = Snapshot.of(file.text, "work");
    AnalyzedSection automaton = snapshot.automata().get(0);
    Machine before = automaton.machine();
    Machine goal =
        RandomFile.dfa(seed + 1).model.size > 5
            ? before
            : Solved.file(RandomFile.dfa(seed + 1).text);
    SmallestRepair repair = LanguageService.PATIENT.repair(before, goal);
    String text =
        snapshot
            .text()
            .apply(LanguageService.PATIENT.apply(snapshot, automaton, repair))
            .toString();
    Machine after = Solved.file(text);
    assertThat(Comparison.ofLanguages(after, goal, Budget.standard()).witness()).as(text).isNull();
    assertThat(file.comments).allMatch(text::contains);
    assertThat(after.facts().isComplete() || !before.facts().isComplete()).as(text).isTrue();
  }

  @Test
  void aStateThatGainsARowAndLinesUnderATableIsWrittenCleanly() throws IOException {
    String file = file("start: p\naccept: q\n| | a, b |\n| q | - |\n");
    assertThat(run("repair", "--write", file, "re:ab*").err()).contains("Repaired");
    assertThat(run("compare", file, "re:ab*").status()).isZero();
  }

  @Test
  void aNewWordInTheAlphabetLeavesEveryStringItsMeaning() throws IOException {
    String file =
        file(
            "dfa L\nstart: l\naccept: l\nl a -> l\nexpect accepts \"aa\"\n\ndfa S = star(L)\nexpect accepts \"aaa\"\n");
    run("repair", "--write", file + "#L", "re:(a|<coin>)*");
    assertThat(Path.of(file)).content().contains("coin", "accepts \"a a\"", "accepts \"a a a\"");
    assertThat(run("check", file).status()).isZero();
  }

  @Test
  void minimizingDeletesNoStateThatATypoCutOff() throws IOException {
    String typo = "start: A\naccept: C\nA 0 -> B\nA 1 -> A\nB 0 -> CC\nB 1 -> A\nC 0, 1 -> C\n";
    String file = file(typo);
    CommandsTest.Result result = run("minimize", "--write", file);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("line 5", "Change to C");
    assertThat(Path.of(file)).hasContent(typo);
    assertThat(run("minimize", file).status()).isZero();
    assertThat(run("minimize", "--write", file("allow: undefined-state\n" + typo)).status())
        .isZero();
  }

  @Test
  void aRewriteNamesTheExpectationsThatItBreaks() throws IOException {
    String file =
        file(
            "start: p\naccept: q\np a -> q\nq a -> r\nr a -> r\nexpect complete\nexpect accepts \"aa\"\n");
    assertThat(run("minimize", "--write", "--partial", file).err())
        .containsOnlyOnce("now fails")
        .contains("no transition");
  }

  @Test
  void noFileIsRewrittenByAMeaningThatIsInDoubt() throws IOException {
    String flags = "| State | a | Accepting |\n|---|---|---|\n| -> A | B | no |\n| B | B | yes |\n";
    String file = file(flags);
    for (String[] command :
        List.of(
            new String[] {"minimize", "--write", file},
            new String[] {"repair", "--write", file, GOAL})) {
      assertThat(run(command).status()).isEqualTo(2);
      assertThat(run(command).err())
          .contains("Nothing was changed", "fix \"Rewrite the table in Nerode's layout\"");
      assertThat(Path.of(file)).hasContent(flags);
    }
    assertThat(run("minimize", file).status()).as("a result that is only printed").isZero();
    assertThat(run("repair", file, GOAL).status()).isEqualTo(1);

    assertThat(run("repair", "--write", file(SLIP), "re:(a+b)*").status()).isEqualTo(2);
    assertThat(Path.of(file)).hasContent(SLIP);
  }

  @Test
  void aConversionInPlaceKeepsCommentsAndRestsOnNoGuess() throws IOException {
    String file =
        file(
            "// mine\ndigraph { s [shape=point]; s -> p; p [shape=doublecircle]; p -> p [label=a] }\n");
    assertThat(run("convert", file, "-o", file).status()).isZero();
    assertThat(Path.of(file)).content().contains("// mine", "p a -> p");

    String unsure = "digraph { s [shape=point]; s -> p; p -> p [label=\"0/1\"] }\n";
    assertThat(run("convert", file(unsure), "-o", file).status()).isEqualTo(2);
    assertThat(Path.of(file)).hasContent(unsure);
  }
}
