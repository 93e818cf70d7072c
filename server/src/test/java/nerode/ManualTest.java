package nerode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Severity;
import nerode.automata.Limits;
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
              Stream.of(Path.of("../README.md"), Path.of("../CONTRIBUTING.md")),
              files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesHaveNoErrors(Path page) throws IOException {
    String text = Files.readString(page);
    Stream<String> examples =
        Pattern.compile("(?s)```dfa\n(.*?)```")
            .matcher(text)
            .results()
            .map(match -> match.group(1));
    assertThat(examples.flatMap(example -> Fixture.of(example).snapshot().shown().stream()))
        .noneMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Path page) throws IOException {
    Matcher link =
        Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)").matcher(Files.readString(page));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(Files.readAllLines(target))
            .as(link.group())
            .filteredOn(line -> line.matches("#+ .*"))
            .map(ManualTest::anchor)
            .contains(link.group(2));
      }
    }
  }

  /** Each page's commands start in the project's folder. */
  @ParameterizedTest
  @MethodSource("pages")
  void transcriptsShowWhatIsPrinted(Path page) throws IOException {
    Path folder = Path.of("..");
    Matcher block = Pattern.compile("(?s)```console\n\\$ (.*?)```").matcher(Files.readString(page));
    while (block.find()) {
      for (String step : block.group(1).split("(?m)^\\$ ", -1)) {
        String[] parts = step.split("\n", 2);
        List<String> words =
            Pattern.compile("'[^']*'|\\S+")
                .matcher(parts[0])
                .results()
                .map(word -> word.group().replace("'", ""))
                .toList();
        if (words.get(0).equals("cd")) {
          folder = folder.resolve(words.get(1));
        } else {
          assertThat(words.get(0)).endsWith("nerode");
          assertThat(printed(folder, words.subList(1, words.size())))
              .as(parts[0])
              .isEqualTo(parts[1]);
        }
      }
    }
  }

  private static String printed(Path folder, List<String> arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "nerode.cli.Main"));
    command.addAll(arguments);
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
        .replace("\r\n", "\n")
        .replace(File.separatorChar, '/');
  }

  /** As GitHub makes it. */
  private static String anchor(String heading) {
    return heading
        .replaceFirst("#+ ", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\w -]", "")
        .replace(' ', '-');
  }

  @Test
  void everyCodeAndLimitIsDocumented() throws IOException {
    assertThat(Files.readString(Path.of("../docs/diagnostics.md")))
        .contains(Arrays.stream(Code.values()).map(code -> "| `" + code.id() + "` |").toList());
    assertThat(Files.readString(Path.of("../docs/limits.md")))
        .contains(
            Limits.FILE_MEGABYTES + " MB",
            Prose.count(Limits.STATES, "state"),
            Prose.count(Limits.TRANSITIONS, "transition"),
            Prose.count(Limits.STEPS, "step"),
            Prose.count(Limits.CONSTRUCTED_STATES, "constructed state"),
            Prose.count(Limits.CHARACTERS_IN_A_RANGE, "character"),
            "| " + Limits.NESTED_PARENTHESES + " |");
  }
}
