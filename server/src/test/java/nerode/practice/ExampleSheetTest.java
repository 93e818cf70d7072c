package nerode.practice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.grading.Exercise;
import nerode.model.Machine;
import nerode.testing.Plain;
import org.junit.jupiter.api.Test;

class ExampleSheetTest {
  /** What each prompt says, in the order of the sheet. */
  private static final List<Predicate<String>> ASKED =
      List.of(
          word -> word.startsWith("a"),
          word -> count(word, "a") % 2 == 0,
          word -> word.endsWith("ab"),
          word -> word.contains("aba"),
          word -> count(word, "b") == 2,
          word -> word.startsWith("a", word.length() - 3),
          word -> count(word, "a") % 2 == 0 && count(word, "b") % 2 == 1,
          word -> Integer.parseInt("0" + word, 2) % 3 == 0,
          word -> !word.contains("aa"),
          word -> word.length() % 3 == 0 || word.length() % 5 == 0,
          word -> count(word, "ab") == count(word, "ba"),
          word -> word.startsWith("a", word.length() - 3));

  @Test
  void eachLanguageIsTheOneThatItsPromptAsksFor() throws IOException {
    String text = Files.readString(Path.of("../examples/practice/first-course.dfa"));
    List<Exercise> problems = Sheet.of(Snapshot.of(text, "first-course.dfa")).problems();
    assertThat(problems).hasSameSizeAs(ASKED);
    for (int at = 0; at < problems.size(); at++) {
      Machine goal = Sheet.goal(problems.get(at), Budget.standard());
      for (int[] word : Plain.words(goal.alphabet().size(), 10)) {
        String string = String.join("", goal.alphabet().decode(word));
        assertThat(goal.acceptsFrom(goal.starts()[0], word))
            .as("%s on %s", goal.name(), string)
            .isEqualTo(ASKED.get(at).test(string));
      }
    }
  }

  private static long count(String word, String piece) {
    return IntStream.range(0, word.length()).filter(at -> word.startsWith(piece, at)).count();
  }
}
