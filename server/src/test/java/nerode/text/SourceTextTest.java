package nerode.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  @Property(seed = "2", tries = 500)
  void manyEditsInTurnAreEachInTurn(@ForAll long seed, @ForAll boolean bottomUp) {
    Random random = new Random(seed);
    SourceText text = SourceText.of("ab\r\ncd\n".repeat(10));
    List<Position> places =
        new ArrayList<>(
            Stream.generate(() -> text.clamp(new Position(random.nextInt(21), random.nextInt(3))))
                .limit(40)
                .toList());
    if (bottomUp) {
      places.sort(Comparator.reverseOrder());
    }
    List<Edit> edits =
        IntStream.range(0, 20)
            .mapToObj(
                index ->
                    new Edit(
                        places.get(2 * index + 1),
                        places.get(2 * index),
                        noise(random).replace("\r", "\r\n")))
            .toList();
    SourceText expected = text;
    for (Edit edit : edits) {
      expected = expected.apply(edit);
    }
    assertThat(text.applyInTurn(edits)).hasToString(expected.toString());
  }

  private static String noise(Random random) {
    return random
        .ints(random.nextInt(9), 0, 4)
        .mapToObj(index -> List.of("a", "b", "\r", "\n").get(index))
        .collect(Collectors.joining());
  }
}
