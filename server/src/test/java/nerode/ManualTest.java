package nerode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.analysis.Code;
import nerode.analysis.Severity;
import nerode.automata.Budget;
import nerode.model.Limits;
import nerode.syntax.Expression;
import nerode.syntax.Range;
import nerode.testing.Fixture;
import nerode.text.Prose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual against the product. */
class ManualTest {
  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../docs"))) {
      return Stream.concat(
              Stream.of(Path.of("../README.md")),
              files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesHaveNoErrorsAndLinksLeadSomewhere(Path page) throws IOException {
    String text = Files.readString(page);
    Stream<String> examples =
        Pattern.compile("(?s)```dfa\n(.*?)```")
            .matcher(text)
            .results()
            .map(match -> match.group(1));
    assertThat(examples.flatMap(example -> Fixture.of(example).snapshot().shown().stream()))
        .noneMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    Stream<Path> links =
        Pattern.compile("]\\(([\\w./-]+)(#[\\w-]+)?\\)")
            .matcher(text)
            .results()
            .map(match -> page.resolveSibling(match.group(1)));
    assertThat(links).allMatch(Files::exists);
  }

  @Test
  void everyCodeAndLimitIsDocumented() throws IOException {
    assertThat(Files.readString(Path.of("../docs/diagnostics.md")))
        .contains(Arrays.stream(Code.values()).map(code -> "| `" + code.id() + "` |").toList());
    assertThat(Files.readString(Path.of("../docs/language.md")))
        .contains(
            Limits.FILE_MEGABYTES + " MB",
            Prose.count(Limits.STATES, "state"),
            Prose.count(Limits.TRANSITIONS, "transition"),
            Prose.count(Budget.STEPS, "step"),
            Prose.count(Budget.STATES, "constructed state"),
            Prose.count(Range.MAX_WIDTH, "character"),
            "| " + Expression.MAX_NESTING + " |");
  }
}
