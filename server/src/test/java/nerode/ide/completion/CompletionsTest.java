package nerode.ide.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.edit.Formatter;
import nerode.testing.Fixture;
import nerode.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionsTest {
  /** With a broken line, as there is while typing. */
  private static final String FILE =
      "dfa Other = /x/\ndfa Main\nalphabet: a, b, c\nstart: p\naccept: \"q r\"\np a -> \"q r\"\n???\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '⟹',
      quoteCharacter = '`',
      textBlock =
          """
          p $0 ⟹ b; c; a; else
          p b, $0 -> p ⟹ b; c; a; else
          p, $0 ⟹ b; c; a; else
          δ(p, $0 ⟹ b; c; a; else
          p -> p : $0 ⟹ b; c; a; else
          "q r" $0 ⟹ a; b; c; else
          p b -> $0 ⟹ p; "q r"
          δ(p, b) = $0 ⟹ p; "q r"
          δ($0 ⟹ p; "q r"
          accept: $0 ⟹ p; "q r"
          Final states = {p, $0 ⟹ p; "q r"
          expect p == $0 ⟹ p; "q r"
          | | a | $0 ⟹ a; b; c
          expect accepts (a, $0 ⟹ a; b; c
          p b $0 ⟹ ``
          p b -> p # $0 ⟹ ``
          expect equals /a($0 ⟹ ``
          dfa $0 ⟹ ``
          """)
  void offersWhatBelongsThere(String line, String expected) {
    assertThat(String.join("; ", labels(FILE + line))).isEqualTo(expected);
  }

  @Test
  void keywordsAutomataAndCodes() {
    assertThat(labels(FILE + "acc$0"))
        .contains("p", "accept", "expect", "nfa", "table", "dfa (new automaton)");
    assertThat(labels(FILE + "expect $0")).contains("accepts", "minimal", "p");
    assertThat(labels(FILE + "expect equals union(Main, $0"))
        .contains("Other", "star")
        .doesNotContain("p");
    assertThat(labels(FILE + "dfa New = $0")).startsWith("Other", "Main", "union");
    assertThat(labels(FILE + "allow: $0")).contains("incomplete").doesNotContain("syntax");
    assertThat(labels(FILE + "| | b |\n| p | $0")).containsExactly("p", "\"q r\"");
    assertThat(labels("alphabet: a\nstart: start\nstart $0")).containsExactly("a", "else");
    assertThat(labels("state | a\n-> final | $0")).containsExactly("final");
    assertThat(labels("nfa N\nstart: p\np $0")).contains("ε");
  }

  @Test
  void anItemReplacesTheWholeWordAndTheWordIsNotOfferedBack() {
    Fixture fixture = Fixture.of("start: wait-ack\nwait-ack a -> wai$0");
    Completions.Result result = Completions.at(fixture.snapshot(), fixture.cursor());
    assertThat(result.replaced()).isEqualTo(new Span(1, 14, 17));
    assertThat(result.items()).extracting(Completions.Item::label).containsExactly("wait-ack");
  }

  @Test
  void aLongListIsCutToWhatMatches() {
    String states =
        IntStream.range(0, 5_000)
            .mapToObj(n -> "s" + n + " a -> s0\n")
            .collect(Collectors.joining());
    Fixture fixture = Fixture.of(states + "start: s499$0");
    Completions.Result result = Completions.at(fixture.snapshot(), fixture.cursor());
    assertThat(result.incomplete()).isTrue();
    assertThat(result.items()).hasSize(11);
  }

  @Test
  void theSnippetsAreCleanAutomata() {
    Fixture empty = Fixture.of("$0");
    assertThat(
            Completions.at(empty.snapshot(), empty.cursor()).items().stream()
                .filter(item -> item.kind() == Completions.Kind.SNIPPET))
        .hasSize(2)
        .allSatisfy(
            item -> {
              Fixture inserted = Fixture.of(item.textWithoutTabStops() + "\n");
              assertThat(inserted.messages()).isEmpty();
              assertThat(inserted.automaton().states()).hasSize(2);
              assertThat(Formatter.edits(inserted.snapshot())).isEmpty();
            });
  }

  private static List<String> labels(String text) {
    Fixture fixture = Fixture.of(text);
    return Completions.at(fixture.snapshot(), fixture.cursor()).items().stream()
        .map(Completions.Item::label)
        .toList();
  }
}
