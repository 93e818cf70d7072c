package nerode.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.model.Machine;
import nerode.syntax.Lexeme;
import nerode.syntax.ParsedFile;
import nerode.testing.Fixture;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  private static final String REST = "\ndfa Rest\nstart: p\naccept: p\np a -> p\nlost a -> p\n";

  static Stream<Arguments> blowUps() {
    String ranges =
        IntStream.range(0, 6_000)
            .mapToObj(state -> "q%d s%1$d, else -> q0\n".formatted(state))
            .collect(Collectors.joining());
    return Stream.of(
            List.of("steps of work", "dfa X = /(a|b)*a(a|b){40}/"),
            List.of("constructed states", "dfa X = /((a{1000}){1000}){1000}/"),
            List.of("steps of work", "dfa X = /((a?){300}){300}/"),
            List.of("repeats", "dfa X = /a{99999999999}/"),
            List.of(
                "nested parentheses",
                "dfa X = /" + "(".repeat(50_000) + "a" + ")".repeat(50_000) + "/"),
            List.of(
                "nested parentheses",
                "dfa X = " + "star(".repeat(50_000) + "/a/" + ")".repeat(50_000)),
            List.of("characters", "dfa X\nalphabet: a..\"😀\""),
            List.of("transitions", "dfa X\nstart: q0\n" + ranges))
        .map(pair -> Arguments.of(pair.get(0), pair.get(1)));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("blowUps")
  void aBlowUpNamesItsLimitAndTheRestOfTheFileIsStillChecked(String unit, String text) {
    List<Diagnostic> diagnostics = Fixture.of(text + REST).snapshot().shown();
    assertThat(diagnostics)
        .extracting(Diagnostic::code)
        .containsExactly(Code.TOO_LARGE, Code.UNREACHABLE_STATE);
    assertThat(diagnostics.get(0).message()).matches(".* passes the limit of [0-9,]+ " + unit);
  }

  @Test
  void aLargeDefinitionWorksAndIsNotBuiltAgainAfterAnEditElsewhere() {
    Snapshot snapshot = Fixture.of("dfa X = /(a|b)*a(a|b){15}/" + REST).snapshot();
    Machine machine = snapshot.automaton("X").machine();
    assertThat(machine.states()).hasSize(65_536);
    assertThat(
            snapshot
                .after(List.of(Edit.insert(new Position(0, 0), "# note\n")), () -> false)
                .automaton("X")
                .machine())
        .isSameAs(machine);
  }

  @Test
  void theDeepestNestingThatIsAllowedWorks() {
    int depth = Limits.NESTED_PARENTHESES;
    String regex = "/" + "(b|a".repeat(depth) + ")*".repeat(depth) + "/";
    assertThat(
            Fixture.of("dfa X = " + "reverse(".repeat(depth) + regex + ")".repeat(depth))
                .automaton()
                .machine())
        .isNotNull();
  }

  @Test
  void longLinesAndLongChainsOfDefinitionsWork() {
    String names =
        IntStream.range(0, 100_000).mapToObj(n -> "s" + n).collect(Collectors.joining(", "));
    Machine wide =
        Fixture.of(
                "nfa N\nstates: "
                    + names
                    + "\nstart: s0\naccept: "
                    + names
                    + "\ns0 a -> "
                    + names
                    + "\ns1 "
                    + names
                    + " -> s1\nexpect accepts \"a s5\"")
            .automaton()
            .machine();
    assertThat(wide.graph().transitions().size()).isEqualTo(200_000);

    String chain =
        IntStream.range(0, 20_000)
            .mapToObj(n -> "dfa D" + n + " = D" + (n + 1) + "\n")
            .collect(Collectors.joining());
    assertThat(Fixture.of(chain + "dfa D20000 = /a/").automaton().machine().states()).hasSize(3);
  }

  @Test
  void aFileFullOfBlowUpsGetsASmallerBudget() {
    String blowUps =
        IntStream.range(0, 50)
            .mapToObj(n -> "dfa X" + n + " = /((a{1000}){1000}){1000}/\n")
            .collect(Collectors.joining());
    List<String> messages =
        Fixture.of(blowUps + "dfa Small = /a/\nexpect accepts \"a\"").messages();
    assertThat(messages)
        .hasSize(50)
        .last()
        .asString()
        .endsWith("the limit of 500,000 steps of work");
  }

  @Test
  void aLineOfUnclosedQuotesIsOneError() {
    String quotes = "p " + "\\\"".repeat(300_000);
    assertThat(Lexeme.of(quotes)).hasSizeLessThan(200);
    assertThat(Fixture.of(quotes + "\ndfa X = /" + "<".repeat(300_000) + "/").snapshot().shown())
        .extracting(Diagnostic::code)
        .containsExactly(Code.SYNTAX, Code.SYNTAX);
  }

  @Test
  void aTrapThatWouldPassTheLimitIsRefusedBeforeItIsWritten() {
    String chain =
        IntStream.range(0, 1_000)
            .mapToObj(n -> n + " a -> " + (n + 1) + "\n")
            .collect(Collectors.joining());
    Fixture fixture =
        Fixture.of("alphabet: \"\\u0000\"..\"\\uffff\"\nstart: 0\naccept: 1000\n" + chain);
    assertThatThrownBy(() -> fixture.apply("Add a trap state")).isInstanceOf(LimitExceeded.class);
  }

  @Test
  void anAnalysisCanBeCancelled() {
    AtomicInteger polls = new AtomicInteger();
    ParsedFile file = ParsedFile.of(SourceText.of("dfa X = /(a|b)*a(a|b){40}/"));
    assertThatThrownBy(
            () ->
                Snapshot.of(
                    file, new Snapshot.Options("x"), null, () -> polls.incrementAndGet() > 5))
        .isInstanceOf(CancellationException.class);
  }
}
