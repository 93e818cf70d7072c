package nerode.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.automata.LimitExceeded;
import nerode.formats.common.Labels;
import nerode.formats.jflap.JflapTest;
import nerode.testing.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BadInputTest {
  private static final int DEEP = 100_000;

  @ParameterizedTest
  @CsvSource({
    "x.jff, <structure>, <a>",
    "x.dot, digraph, {",
    "x.dot, digraph {, a -> {",
    "x.json, '', [",
    "x.json, '', '{\"a\":'",
    "x.yaml, '', [",
    "x.yaml, '', '- '"
  })
  void deepNestingIsTooLarge(String name, String start, String opener) {
    assertThatThrownBy(() -> Reading.of(name, start + opener.repeat(DEEP)))
        .isInstanceOf(LimitExceeded.class)
        .hasMessageContaining("levels of nesting");
  }

  @Test
  void aDeepExpressionAndAWideRangeAreTooLarge() {
    String regex = "(".repeat(DEEP) + "a" + ")".repeat(DEEP);
    assertThat(
            Reading.of(
                    "x.jff",
                    "<structure><type>re</type><expression>" + regex + "</expression></structure>")
                .source()
                .report()
                .shown())
        .extracting(Diagnostic::code)
        .containsExactly(Code.TOO_LARGE);
    assertThatThrownBy(() -> Reading.of("x.dot", "digraph { a -> b [label=\"a..😀\"] }"))
        .isInstanceOf(LimitExceeded.class);
  }

  @Test
  void longLinesAndChainsAreRead() {
    String chain =
        IntStream.range(0, DEEP).mapToObj(n -> "q" + n).collect(Collectors.joining("->"));
    assertThat(states("x.dot", "digraph { start -> q0; " + chain + " [label=a] }")).isEqualTo(DEEP);
    assertThat(states("x.jff", JflapTest.labelled("a,".repeat(DEEP / 2)))).isEqualTo(DEEP + 1);
    assertThat(states("x.dfa", "a\n→ p" + " ".repeat(DEEP) + "p\n")).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("nerode.formats.CourseFilesTest#samples")
  void damagedFilesAreReadOrRefused(String sample) {
    List<String> pieces =
        List.of(
            "", "\"", "'", "\\", "{", "}", "[", "]", "<", ">", ",", ":", "#", "\n", "..", "->", "*",
            "(", ")", " ", "\u00A0", "😀", "&", "-", "!", "|", "\\U", "/*", "\u0301");
    Random random = new Random(1);
    int read = 0;
    for (int attempt = 0; attempt < Integer.getInteger("attempts", 150); attempt++) {
      StringBuilder text = new StringBuilder(sample);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        ForeignNotation.flag(Snapshot.of(text.toString(), "x.dfa"));
        Reading reading =
            Reading.of("x.dfa", text.toString(), attempt % 2 == 0 ? null : Labels.LIST, null);
        reading.source().report();
        if (reading.source().imported() != null && reading.source().imported().machine() != null) {
          reading.machine();
          read++;
        }
      } catch (UncheckedIOException | LimitExceeded e) {
        assertThat(e.getMessage()).isNotBlank();
      } catch (RuntimeException e) {
        throw new AssertionError(text.toString(), e);
      }
    }
    assertThat(read).isPositive();
  }

  private static int states(String name, String text) {
    return Reading.of(name, text).source().imported().machine().states().size();
  }
}
