package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import nerode.text.Encoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final String ABB = "../examples/ends-in-abb.dfa";
  private static final String TWINS =
      "# café\r\nstart: é\r\naccept: é, q\r\né a -> q\r\nq a -> é\r\n";
  private static final String MERGED = "# café\r\nstart: é\r\naccept: é\r\né a -> é\r\n";

  @TempDir private Path folder;

  record Result(int status, String out, String err) {
    void assertJson(int expectedStatus, String expected) {
      assertThat(JsonParser.parseString(out)).isEqualTo(JsonParser.parseString(expected));
      assertThat(status).isEqualTo(expectedStatus);
    }
  }

  @Test
  void checkPrintsLikeACompiler() {
    assertThat(run("check", ABB))
        .isEqualTo(
            new Result(
                0,
                """
                ../examples/ends-in-abb.dfa:11:1: warning: States A and C are equivalent: they accept the same strings [equivalent-states]
                  11 | C a -> B
                     | ^
                     = note: A is equivalent to C (line 7)
                     = fix: Merge equivalent states; nerode minimize --write does it

                """,
                "1 warning in 1 file.\n"));
    assertThat(run("check", "--strict", ABB).status).isEqualTo(1);
  }

  @Test
  void checkGivesOneNoteOnEachPartialDfaButListsAllInJson() {
    String partial = "start: p\naccept: r\np a -> q\nq b -> r\n";
    String text = "dfa A\n" + partial + "dfa B\n" + partial;
    Result printed = pipe(text, "check", "--max", "1", "-");
    assertThat(printed.out.lines().filter(line -> line.contains("[incomplete]")))
        .hasSize(2)
        .allMatch(line -> line.contains("2 more states lack transitions too"));
    assertThat(printed.err).isEqualTo("2 notes in 1 file.\n");
    assertThat(pipe(text, "check", "--format", "json", "-").out.split("incomplete", -1)).hasSize(7);
  }

  @Test
  void checkAsJson() {
    run("check", "--format", "json", ABB)
        .assertJson(
            0,
            "{diagnostics: [{file: '"
                + ABB
                + "', line: 11, column: 1, severity: warning, code: 'equivalent-states', message: 'States A and C are equivalent: they accept the same strings', states: [A, C]}]}");
    assertThat(
            pipe("start: p\naccept: p, u, v, w", "check", "--format", "json", "--max", "1", "-")
                .out)
        .contains("\"omitted\":{\"unreachable-state\":2}");
  }

  @Test
  void maxHoldsForAPickedAutomatonToo() {
    String text = "dfa A\nstart: p\naccept: p, x, y\ndfa B\nstart: p\naccept: p, u, v, w";
    assertThat(pipe(text, "check", "--format", "json", "--max", "1", "--", "-#B").out)
        .containsOnlyOnce("\"code\"")
        .contains("State u", "\"omitted\":{\"unreachable-state\":2}");
  }

  @Test
  void caretsLineUpAndControlCharactersNeverReachTheTerminal() {
    Result result = pipe("\t日本 \"\033[2J\" -> $", "check", "-");
    assertThat(result.status).isEqualTo(1);
    assertThat(result.out)
        .doesNotContain("\033")
        .contains("   1 |     日本 \"\uFFFD[2J\" -> $\n     | " + " ".repeat(19) + "^\n");
  }

  @Test
  void checkGoesOnPastAnUnreadableFileAndWalksFolders() throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("b")).resolve("bad.DFA"), "p a -> p");
    Files.writeString(folder.resolve("notes.txt"), "not an automaton");
    Result result = run("check", "missing.dfa", folder.toString());
    assertThat(result.status).isEqualTo(2);
    assertThat(result.out).contains("bad.DFA:1:1: error: There is no start state");
    assertThat(result.err)
        .isEqualTo(
            "nerode: Cannot read missing.dfa: there is no such file or folder\n1 error in 1 file.\n");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void minimizeKeepsTheEncodingAndLineEnds(String charset, boolean mark) throws IOException {
    Encoding encoding = new Encoding(Charset.forName(charset), mark);
    Path file = Files.write(folder.resolve("twins.dfa"), encoding.encode(TWINS));
    Result printed = run("minimize", file.toString());
    assertThat(printed.out).isEqualTo(MERGED);
    assertThat(printed.err.contains("read as Windows-1252"))
        .isEqualTo(charset.equals("windows-1252"));
    assertThat(run("minimize", "--write", file.toString()).out).isEmpty();
    assertThat(file).hasBinaryContent(encoding.encode(MERGED));
    assertThat(folder.toFile().list()).containsExactly("twins.dfa");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writingKeepsLinksAndPermissions() throws IOException {
    Path file =
        Files.setPosixFilePermissions(
            Files.writeString(folder.resolve("real.dfa"), TWINS),
            PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.dfa"), file);
    assertThat(run("minimize", "--write", link.toString()).status).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(file)).isEqualTo(MERGED);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void anInvalidFileIsLeftAsItIs() throws IOException {
    Path file = Files.writeString(folder.resolve("bad.dfa"), TWINS + "q b ->");
    Result result = run("minimize", "--write", file.toString());
    assertThat(result.status).isEqualTo(2);
    assertThat(result.out).isEmpty();
    assertThat(result.err).contains("bad.dfa:6:1: error: The target state is missing");
    assertThat(Files.readString(file)).isEqualTo(TWINS + "q b ->");
  }

  @Test
  void minimizeShapesTheTrap() {
    assertThat(run("minimize", "--partial", "re:ab").out)
        .isEqualTo("alphabet: a, b\nstart: q0\naccept: q3\n\nq0 a -> q1\nq1 b -> q3\n");
    assertThat(pipe("start: p\naccept: q\np a -> q\n", "minimize", "--complete", "-").out)
        .isEqualTo("start: p\naccept: q\np a -> q\nq a -> trap\ntrap a -> trap\n");
  }

  @Test
  void runShowsEachVerdictAndWhy() {
    assertThat(run("run", ABB, "abb", "ε", "ax"))
        .isEqualTo(
            new Result(
                1,
                "\"abb\" is accepted: A → B → D → E\nε is rejected: A, and A is not accepting\n\"ax\" is rejected: A → B, and x is not in the alphabet\n",
                ""));
    run("run", "--format", "json", "../examples/turnstile.dfa", "coin push", "", "(coin, refund)")
        .assertJson(
            0,
            "{runs: [{word: [coin, push], accepted: true, path: [locked, unlocked, locked]}, {word: [], accepted: true, path: [locked]}, {word: [coin, refund], accepted: true, path: [locked, unlocked, locked]}]}");
    run("run", "--format", "json", "../examples/third-from-last.dfa", "a")
        .assertJson(1, "{runs: [{word: [a], accepted: false, path: [[wait], [wait, first]]}]}");
    assertThat(run("run", "re:\\(\\)|\\@", "()", "@").status).isZero();
  }

  @Test
  void distinguish() {
    run("distinguish", "--format", "json", ABB, "A", "B")
        .assertJson(1, "{equivalent: false, witness: [b, b], acceptedFrom: B}");
    run("distinguish", "--format", "json", ABB, "A", "C")
        .assertJson(0, "{equivalent: true, witness: null, acceptedFrom: null}");
    assertThat(run("distinguish", ABB, "A", "D").out)
        .isEqualTo(
            "\"b\" is accepted from D but not from A:\n  A → C, and C is not accepting\n  D → E, and E is accepting\n");
  }

  @Test
  void compare() {
    run("compare", "--format", "json", "re:ab|c", "re:b|c")
        .assertJson(
            1,
            "{equal: false, witness: [b], acceptedBy: right, onlyLeft: [a, b], onlyRight: [b], isomorphic: false}");
    run("compare", "--format", "json", ABB, "re:.*abb")
        .assertJson(
            0,
            "{equal: true, witness: null, acceptedBy: null, onlyLeft: null, onlyRight: null, isomorphic: false}");
    assertThat(
            run("compare", "../examples/notations.dfa#Edges", "../examples/notations.dfa#Short")
                .out)
        .contains("accept the same strings", "also the same automaton");
    assertThat(run("compare", "re:a", "re:a|b").out)
        .contains(
            "Every string that re:a accepts",
            "\"b\" is accepted by re:a|b but not by re:a",
            "only the second has b");
  }

  @Test
  void aRegexByItselfHasNoOtherSymbolsToLeaveOut() {
    assertThat(run("convert", "re:a[^a]*", "--to", "dfa").err).contains("matches nothing");
    assertThat(run("compare", "re:a[^a]*", "re:ab*").err).isEmpty();
  }

  @Test
  void aDoubtfulRegexInAFileIsPassedOnAndNeverGradedBy() throws IOException {
    String doubtful =
        Files.writeString(
                folder.resolve("plus.dfa"),
                "dfa Ref = star(Part)\ndfa Part = /0+1/\ndfa Clear = /1/\nexpect disjoint /0+1/")
            .toString();
    assertThat(run("compare", doubtful, "re:(0|1)*").err)
        .contains("plus.dfa:2:14: warning", "[ambiguous-plus]");
    assertThat(run("compare", doubtful + "#Clear", "re:1"))
        .extracting(Result::status, Result::err)
        .containsExactly(0, "");
    assertThat(run("grade", doubtful, ABB))
        .extracting(Result::status, Result::out)
        .containsExactly(2, "");
    assertThat(run("grade", "re:(0|1)*", doubtful).out).contains("textbooks use it for union");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linkedFoldersAreFollowedOnceAndABrokenLinkIsReported() throws IOException {
    Path inside = Files.createDirectory(folder.resolve("inside"));
    Files.writeString(Files.createDirectory(folder.resolve("outside")).resolve("a.dfa"), MERGED);
    Files.createSymbolicLink(inside.resolve("linked"), folder.resolve("outside"));
    Files.createSymbolicLink(inside.resolve("loop"), inside);
    Files.createSymbolicLink(inside.resolve("gone.dfa"), folder.resolve("nowhere"));
    assertThat(run("check", inside.toString()).err)
        .contains("gone.dfa: there is no such file", "No problems in 1 file.");
  }

  @Test
  void fmt() throws IOException {
    Path file = Files.writeString(folder.resolve("messy.dfa"), "start:p\r\np a->p\r\n");
    assertThat(run("fmt", "--check", folder.toString())).isEqualTo(new Result(1, file + "\n", ""));
    assertThat(run("fmt", file.toString()).status).isZero();
    assertThat(Files.readString(file)).isEqualTo("start: p\r\np a -> p\r\n");
    assertThat(run("fmt", "--check", folder.toString())).isEqualTo(new Result(0, "", ""));
    assertThat(pipe("start:p", "fmt", "-").out).isEqualTo("start: p\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⟹',
      textBlock =
          """
          chek x ⟹ nerode check
          check ⟹ Missing required parameter
          check --format xml x ⟹ --format
          minimize --complete --partial x ⟹ not both
          minimize --write - ⟹ needs a file
          run ../examples a ⟹ it is a folder
          run - a ⟹ no automaton
          run ../examples/notations.dfa#Nope a ⟹ It has Textbook, Edges and Short
          distinguish ../examples/table.dfa r0 r9 ⟹ has no state r9. It has r0, r1 and r2
          compare re:0+1 re:0 ⟹ textbooks use it for union
          compare re:(a re:a ⟹ at column 1: This ( is never closed
          minimize re:((a{1000}){1000}){9} ⟹ too-large: it passes the limit
          """)
  void whatCannotBeDoneExitsWithTwoAndSaysWhy(String line, String reason) {
    Result result = run(line.split(" ", -1));
    assertThat(result.status).isEqualTo(2);
    assertThat(result.out).isEmpty();
    assertThat(result.err).contains(reason).doesNotContain("Exception", "\tat ");
  }

  @Test
  void everyCommandHasHelp() {
    assertThat(run("--help").out).contains("check", "minimize", "distinguish", "lsp");
    assertThat(run("minimize", "--help").out).contains("--write");
  }

  static Result run(String... args) {
    return pipe("", args);
  }

  static Result pipe(String input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Nerode.run(
            new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, false),
            args);
    return new Result(status, out.toString(), err.toString());
  }
}
