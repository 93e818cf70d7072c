package nerode.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.syntax.typed.LineGuesser;
import nerode.testing.Fixture;
import nerode.testing.RandomFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shortcuts for a long file of broken lines must not change what is made of it. */
class LongBrokenFilesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "q%d on a -> q%d",
        "q%d --a--> q%d",
        "q%d, a => q%d",
        "q%d a q%d",
        "q%d,a,q%d",
        "$\\delta(q_{%d}, a) = q_{%d}$",
        "q%d -> q%d q0",
        "q%d: a->q%d b->q0",
        "q%d = what is q%d"
      })
  void aLongFileIsTakenForWhatAShortOneIs(String form) {
    assertThat(flagOf(file(form, 80))).isEqualTo(flagOf(file(form, 30)));
  }

  @Test
  void oneFixRewritesEveryLine() {
    Fixture fixture = Fixture.of(file("q%d on a -> q%d", 1_200).replace("q7 on a", "q7 on $0a"));
    assertThat(fixture.snapshot().count(Code.SYNTAX)).isEqualTo(1_200);
    assertThat(fixture.apply(fixture.titles().get(0))).isEqualTo(file("q%d a -> q%d", 1_200));
  }

  @Property(tries = 60, seed = "1")
  void theLikeliestGuessIsTheFirst(@ForAll long seed) {
    String[] arrows = {"", "=>", "-> to", ">", "goes to"};
    String text =
        RandomFile.dfa(seed).text.replace("->", arrows[Math.floorMod(seed, arrows.length)]);
    Snapshot snapshot = Snapshot.of("A DFA for strings\n" + text, "M.dfa");
    for (var automaton : snapshot.sections()) {
      LineGuesser guesser = automaton.guesser();
      for (int line : automaton.section().brokenLines()) {
        assertThat(guesser.likeliest(line))
            .isEqualTo(guesser.guesses(line).stream().findFirst().orElse(null));
      }
    }
  }

  private static String file(String form, int states) {
    return IntStream.range(0, states)
        .mapToObj(state -> form.formatted(state, (state + 1) % states) + "\n")
        .collect(joining("", "start: q0\naccept: q1\n", ""));
  }

  private static String flagOf(String text) {
    return ForeignNotation.flag(Snapshot.of(text, "M.dfa"))
        .diagnostics(Code.FOREIGN_NOTATION::equals)
        .map(diagnostic -> diagnostic.message())
        .collect(joining());
  }
}
