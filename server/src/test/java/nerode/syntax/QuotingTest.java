package nerode.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.testing.Fixture;
import nerode.text.SourceText;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuotingTest {
  private static final List<String> PIECES =
      List.of(
          "a", "Z", "0", "_", "-", ".", "'", "\"", "\\", " ", "\u00a0", "“", "’", "#", "/", "|",
          ">", "<", "\n", "\0", "ε", "Σ", "else", "😀", "\ud800", "\u0301", "\u202e", "₁", "\u200b",
          "·");

  @Property(seed = "10", tries = 3000)
  void anyNameReadsBackAsItself(@ForAll long seed) {
    String name = name(new Random(seed));
    String symbol = Quoting.symbol(name);
    Machine machine =
        Fixture.of(
                "start: "
                    + Quoting.name(name)
                    + "\n"
                    + Quoting.name(name)
                    + " "
                    + symbol
                    + " -> end")
            .automaton()
            .machine();

    assertThat(machine.states().get(0)).isEqualTo(name);
    assertThat(machine.alphabet().symbols()).containsExactly(name);
    assertThat(
            Fixture.of("dfa X = /" + RegexWriter.symbol(name) + "/")
                .automaton()
                .alphabet()
                .symbols())
        .containsExactly(name);
  }

  @Property(seed = "11", tries = 2000)
  void anyStringReadsBackAsItself(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> word = Stream.generate(() -> name(random)).limit(random.nextInt(4)).toList();
    Alphabet alphabet = new Alphabet(word);
    var expectation =
        (Expectation.Strings)
            ParsedFile.of(SourceText.of("expect accepts " + alphabet.write(word))).statement(0);
    assertThat(expectation.strings().get(0).split(alphabet.isByCharacter())).isEqualTo(word);
  }

  @Test
  void quotesOnlyWhereNeeded() {
    assertThat(
            Stream.of("q0", "s₁", "q'", "wait-ack", "1-01", "else", "{A, B}", "a--b")
                .map(Quoting::name))
        .containsExactly("q0", "s₁", "q'", "wait-ack", "1-01", "else", "\"{A, B}\"", "\"a--b\"");
    assertThat(Quoting.symbols(List.of("a", "b", "c", "d", "x", "y", "else", "a-z")))
        .isEqualTo("a..d, x, y, \"else\", \"a-z\"");
  }

  private static String name(Random random) {
    return Quoting.normalized(
        random
            .ints(1 + random.nextInt(3) * random.nextInt(2), 0, PIECES.size())
            .mapToObj(PIECES::get)
            .collect(Collectors.joining()));
  }
}
