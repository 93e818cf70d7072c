package nerode.cli;

import static nerode.cli.CommandsTest.pipe;
import static nerode.cli.CommandsTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nerode.cli.CommandsTest.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputCommandsTest {
  private static final String LOGIN = "../examples/login-protocol.dfa";
  private static final String LEXER = "../examples/lexer.dfa";
  private static final String ABB = "../examples/ends-in-abb.dfa";
  private static final String TOGGLE = "mealy T\nstart: p\np a / 0 -> q\nq a / 1 -> p\n";

  @TempDir private Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void aColumnOfOutputsUnderAnotherHeadingIsNotMinimizedAway() throws IOException {
    String table = "moore M\n| | 0 | 1 | z |\n| -> A | A | B | 0 |\n| B | A | B | 1 |\n";
    String file = file("z.dfa", table);
    assertThat(CommandsTest.run("minimize", "--write", file).err())
        .contains("Nothing was changed", "The column z");
    assertThat(Path.of(file)).hasContent(table);
  }

  @Test
  void minimizingSaysThatTransitionsWithNoOutputAheadGo() throws IOException {
    String moves = "mealy M\nstart: a\na open / ok -> b\nb close -> c\n";
    assertThat(CommandsTest.run("minimize", file("silent.dfa", moves)).err())
        .contains("make every state accepting");
    assertThat(CommandsTest.run("minimize", file("all.dfa", moves + "accept: a, b, c\n")).out())
        .contains("b close -> c");
  }

  @Test
  void nerodesNotationUnderAnotherFormatsNameIsWarnedOf() {
    assertThat(run("minimize", LOGIN, "-o", folder.resolve("m.jff").toString()).err())
        .contains("m.jff is written in Nerode's notation");
    assertThat(run("minimize", LOGIN, "-o", folder.resolve("m.dfa").toString()).err()).isEmpty();
  }

  @Test
  void runAndDistinguishShowOutputs() {
    assertThat(pipe(TOGGLE, "run", "-", "aaa"))
        .isEqualTo(new Result(0, "\"aaa\" gives \"010\": p → q → p → q\n", ""));
    run("run", "--format", "json", LEXER, "<<")
        .assertJson(
            1,
            "{runs: [{word: ['<', '<'], accepted: false, path: [begin, lt], outputs: [null, LESS, null]}]}");
    pipe(TOGGLE, "distinguish", "--format", "json", "-", "p", "q")
        .assertJson(
            1,
            "{equivalent: false, witness: [a], acceptedFrom: null, leftOutputs: ['0'], rightOutputs: ['1']}");
  }

  @Test
  void compareGivesTheShortestExchangeThatDiffers() throws IOException {
    String faulty = Files.readString(Path.of(LOGIN)).replaceFirst("/ listing", "/ bye");
    Result result = pipe(faulty, "compare", LOGIN, "-");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .contains(
            "\"user password list\" ends with the output listing in "
                + LOGIN
                + " but with the output bye in -.",
            "user gives send_password, then password gives welcome");
    assertThat(
            pipe(run("convert", "--as", "moore", "--to", "dfa", LOGIN).out(), "compare", LOGIN, "-")
                .status())
        .isZero();
  }

  @Test
  void whatHasNoMeaningWithOutputsIsRefusedInOneSentence() {
    for (List<String> command :
        List.of(
            List.of("repair", LEXER, "re:a"),
            List.of("repair", ABB, LEXER),
            List.of("compare", LEXER, ABB),
            List.of("explain", "facts", LEXER),
            List.of("explain", "table", LEXER, LEXER),
            List.of("convert", "--to", "regex", LOGIN))) {
      Result result = run(command.toArray(String[]::new));
      assertThat(result.status()).as("%s", command).isEqualTo(2);
      assertThat(result.err()).contains("has outputs").hasLineCount(1);
    }
    assertThat(run("convert", "--to", "regex", LEXER).err())
        .contains("warning: This format has no outputs");
  }

  @Test
  void aSuiteIsATraceThatItsMachinePasses() throws IOException {
    pipe(TOGGLE, "tests", "--format", "json", "-")
        .assertJson(0, "{tests: [{word: [a, a, a], outputs: ['0', '1', '0']}]}");
    run("tests", "--format", "json", "re:a*")
        .assertJson(0, "{tests: [{word: [a], accepted: [true, true]}]}");
    for (String machine : List.of(LOGIN, LEXER, ABB)) {
      assertThat(pipe(run("tests", machine).out(), "run", machine, "--from", "-").status())
          .as(machine)
          .isZero();
    }
    String faulty =
        file(
            "faulty.dfa",
            Files.readString(Path.of(LOGIN)).replaceFirst("(/ listing +-> )ready", "$1named"));
    assertThat(pipe(run("tests", LOGIN).out(), "run", faulty, "--from", "-").out())
        .contains("step 4: the trace has ");
    assertThat(run("tests", LEXER, "--extra-states", "2000000000").err())
        .contains("10,000,000 symbols in a test suite");
  }

  @Test
  void aTraceFailsAtItsStepWithWhatWasAllowed() throws IOException {
    String dfa =
        file(
            "m.dfa",
            "start: p\naccept: r\np a -> q\np b -> trap\nq b -> r\nq a -> q\nr, trap a, b -> trap\n");
    assertThat(
            pipe(
                "\uFEFFab \r\nba\r\naa\r\nabb\r\n" + "a".repeat(400_000) + "c",
                "run",
                dfa,
                "--from",
                "-"))
        .isEqualTo(
            new Result(
                1,
                """
            -:2: step 1: b is not allowed in p. Allowed there: a
            -:3: step 3: the string ends in q, and is rejected. Allowed there: a, b
            -:4: step 3: b is not allowed in r. Allowed there: the end of the string
            -:5: step 400001: c is not in the alphabet. Allowed there: a, b
            """,
                "4 failures in 5 lines.\n"));
    pipe(
            "user/send_password ".repeat(20_000) + "list/listing\n",
            "run",
            LOGIN,
            "--from",
            "-",
            "--format",
            "json")
        .assertJson(
            1,
            "{failures: [{line: 1, step: 20001, symbol: list, states: [named], allowed: [user, password, list, quit], message: 'the trace has list/listing, but in named the machine has list/log_in_first'}], lines: 1}");
  }

  @Test
  void aLogNeedsNoQuotesAroundTheMachinesNames() throws IOException {
    String machine =
        file(
            "m.dfa",
            """
            mealy M
            start: p
            p "put(k,v)" / "ok(a/b,1)" -> p
            p get / "Alert Fatal (late) & Closed" -> p
            p x / a -> p
            p b / "a b" -> p
            """);
    String log =
        """
        put(k,v)/ok(a/b,1) get/Alert Fatal (late) & Closed, x/a
        x/a b/"a b" "get" "put(k,v)"
        put(k,v)/ok(a/b,1) put(k,v)/ok(a/b,2)
        """;
    assertThat(pipe(log, "run", machine, "--from", "-").out())
        .isEqualTo(
            "-:3: step 2: the trace has \"put(k,v)\"/\"ok(a/b,2)\", but in p the machine has \"put(k,v)\"/\"ok(a/b,1)\"\n");
    assertThat(
            pipe("\"put(k,v)\" get\n\"x\" \"y\"\nx/a[1,2]\n", "run", machine, "--from", "-").out())
        .startsWith("-:2: step 2: y is not in the alphabet")
        .contains("-:3: step 1: the trace has x/\"a[1,2]\"");
    String tests = run("tests", machine).out();
    assertThat(pipe(tests, "run", machine, "--from", "-").status()).isZero();
    assertThat(run("run", machine, tests.lines().findFirst().orElseThrow()).err())
        .contains("give that with --from");
  }

  @Test
  void aLearnedModelThatIsReadAsItsTracesSaysWhatToAdd() throws IOException {
    String model = "digraph { __start0 -> s; s -> s [label=\"%s\"] }";
    String file = file("m.dot", model.formatted("Hello / Alert & Closed" + " at once".repeat(6)));
    assertThat(run("check", file).out()).contains("--labels mealy").doesNotContain("Boolean");
    assertThat(run("check", file("c.dot", model.formatted("a & b / c"))).out()).contains("Boolean");
    assertThat(run("convert", "--as", "moore", "--to", "dfa", file).err())
        .contains("was read without outputs");
    assertThat(run("compare", file, LOGIN).err()).contains("The first, m, has no outputs");
    assertThat(run("convert", "--labels", "mealy", "--to", "svg", file).err())
        .contains("cut short");
  }

  @Test
  void gradeGivesTheFirstInputOnWhichTheOutputsDiffer() throws IOException {
    String reference = file("reference.dfa", TOGGLE);
    String out =
        run(
                "grade",
                reference,
                file("right.dfa", TOGGLE),
                file("wrong.dfa", TOGGLE.replace("/ 1", "/ 0")),
                file("plain.dfa", "start: p\np a -> p\n"),
                file("large.dfa", TOGGLE.replace("1 -> p", "1 -> r\nr a / 0 -> q")))
            .out();
    assertThat(out)
        .contains(
            "The outputs are right.",
            "On \"aa\", your machine ends with the output 0, and should end with the output 1.",
            "It has no outputs, and a Mealy machine was asked for.",
            "3 states where 2 would do");
  }

  @Test
  void explainWorksTheImplicationTableAndThePartitions() {
    String table =
        "mealy M\n| | 0 | 1 |\n| -> A | B/0 | C/0 |\n| B | A/0 | D/1 |\n| C | D/0 | A/0 |\n| D | C/0 | B/1 |\n| E | A/0 | E/0 |\n";
    assertThat(pipe(table, "explain", "table", "-").out())
        .contains(
            "(A, E), because it lists (A, B).", "Pass 2 crosses nothing out", "{A, C} and {B, D}");
    assertThat(pipe(table, "explain", "partitions", "-").out())
        .contains("{A, C, E} {B, D}", "{A, C} {B, D} {E}", "with the output 1");
  }
}
