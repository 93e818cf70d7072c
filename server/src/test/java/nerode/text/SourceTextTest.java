package nerode.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SourceTextTest {
  @Test
  void everyKindOfLineEndEndsALine() {
    SourceText text = SourceText.of("a\r\nb\rc\n");
    assertThat(IntStream.range(0, text.lineCount()).mapToObj(text::line))
        .containsExactly("a", "b", "c", "");
    assertThat(text.newline()).isEqualTo("\r\n");
    assertThat(text).hasToString("a\r\nb\rc\n");
  }

  @Test
  void positionsPastTheEndAreClamped() {
    assertThat(
            SourceText.of("ab\ncd").apply(new Edit(new Position(0, 99), new Position(7, 0), "!")))
        .hasToString("ab!");
  }

  @Test
  void overlappingEditsAreRejected() {
    List<Edit> edits =
        List.of(Edit.replace(new Span(0, 0, 2), ""), Edit.replace(new Span(0, 1, 3), ""));
    assertThatThrownBy(() -> SourceText.of("abc").apply(edits))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Property(seed = "1", tries = 2000)
  void anEditIsASpliceOfTheString(@ForAll long seed) {
    Random random = new Random(seed);
    SourceText text = SourceText.of(noise(random));
    Position one = text.clamp(new Position(random.nextInt(5), random.nextInt(4)));
    Position other = text.clamp(new Position(random.nextInt(5), random.nextInt(4)));
    Position from = Collections.min(List.of(one, other));
    Position to = Collections.max(List.of(one, other));
    String inserted = noise(random);
    SourceText expected =
        SourceText.of(
            text.between(new Position(0, 0), from) + inserted + text.between(to, text.end()));

    SourceText edited = text.apply(new Edit(from, to, inserted));

    assertThat(edited).hasToString(expected.toString());
    assertThat(edited.lineCount()).isEqualTo(expected.lineCount());
    assertThat(text.apply(text.editsTo(edited))).hasToString(expected.toString());
  }

  private static String noise(Random random) {
    return random
        .ints(random.nextInt(9), 0, 4)
        .mapToObj(index -> List.of("a", "b", "\r", "\n").get(index))
        .collect(Collectors.joining());
  }
}
