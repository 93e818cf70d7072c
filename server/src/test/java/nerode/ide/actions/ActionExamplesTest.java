package nerode.ide.actions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import nerode.analysis.Snapshot;
import nerode.formats.ForeignNotation;
import nerode.service.LanguageService;
import nerode.text.Ids;
import nerode.text.Position;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The example at the top of each action's file is what the action does. */
class ActionExamplesTest {
  @ParameterizedTest
  @EnumSource
  void theExampleIsTrue(ActionId id) throws IOException {
    String name =
        Arrays.stream(id.name().split("_", -1))
            .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining());
    String source = Files.readString(Path.of("src/main/java/nerode/ide/actions/" + name + ".java"));
    assertThat(source).contains("{@code " + Ids.of(id) + "}");
    List<String> diff =
        source
            .substring(source.indexOf("<pre>"), source.indexOf("}</pre>"))
            .lines()
            .skip(1)
            .filter(line -> line.length() > 3)
            .map(line -> line.substring(3))
            .toList();
    Snapshot before = ForeignNotation.flag(Snapshot.of(without('+', diff), "M.dfa"));

    assertThat(
            LanguageService.PATIENT.actions(before, new Position(0, 0), before.text().end(), false))
        .filteredOn(action -> action.id() == id)
        .map(action -> before.text().apply(action.edits().get()).toString())
        .contains(without('-', diff));
  }

  private static String without(char sign, List<String> diff) {
    return diff.stream()
        .filter(line -> line.charAt(0) != sign)
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }
}
