package nerode.ide.hover;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.ide.InlayHints;
import nerode.ide.Lenses;
import nerode.ide.UnreachableRanges;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.model.Names;
import nerode.testing.Fixture;
import nerode.testing.Plain;
import nerode.text.Position;
import nerode.text.Span;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HoverTest {
  private static final String ENDS_IN_ABB = Fixture.resource("cases/ends-in-abb.dfa");

  @Test
  void aStateShowsTheStringThatTellsItFromEachOther() {
    assertThat(Fixture.of(ENDS_IN_ABB.replace("start: A", "start: $0A")).hover())
        .isEqualTo(
            """
            **`A`** · start · first reached by `ε`

            Equivalent to `C`.

            | Differs from | on | accepted from |
            |---|---|---|
            | `B` | `"bb"` | `B` |
            | `D` | `"b"` | `D` |
            | `E` | `ε` | `E` |

            Accepts `"abb"`, `"aabb"`, `"babb"`, …

            As a regex: `(a|b)*abb`""");
  }

  @Test
  void anUnreachableStateIsComparedToo() {
    assertThat(
            Fixture.of(Fixture.resource("cases/two-components.dfa").replace("6 a", "$06 a"))
                .hover())
        .startsWith("**`6`** · unreachable\n\nEquivalent to `1` and `3`.");
  }

  @Test
  void manyStatesShowTheTwelveHardestAndLongStringsAreShortened() {
    String chain =
        IntStream.range(0, 100)
            .mapToObj(n -> "s" + n + " a -> s" + (n + 1) + "\n")
            .collect(Collectors.joining());
    String hover = Fixture.of("start: $0s0\naccept: s100\n" + chain).hover();
    assertThat(hover.lines().filter(line -> line.startsWith("| `")))
        .hasSize(12)
        .first()
        .isEqualTo("| `s1` | `\"" + "a".repeat(32) + "\"… (99 symbols)` | `s1` |");
    assertThat(hover).contains("| `s12` |", "… and 88 more states");
  }

  @Property(seed = "30", tries = 300)
  void eachRowIsTheFirstStringByBruteForceHardestFirst(@ForAll long seed, @ForAll boolean nfa) {
    Random random = new Random(seed);
    Plain plain = nfa ? Plain.randomNfa(random, 3, 2) : Plain.randomDfa(random, 7, 2);
    Alphabet alphabet = new Alphabet(List.of("y", "x").subList(0, plain.symbols));
    Machine machine = new Machine("M", nfa, alphabet, Names.numbered(plain.size), plain.toNfa());
    String text =
        MachineWriter.heading(machine)
            + "\n"
            + String.join("\n", MachineWriter.asTable(machine))
            + "\nexpect $0q0 == q0";
    Map<String, Integer> rows = new LinkedHashMap<>();
    for (int other : IntStream.range(1, plain.size).toArray()) {
      int[] first =
          Plain.firstWord(
              plain.symbols,
              8,
              word -> plain.accepts(Set.of(0), word) != plain.accepts(Set.of(other), word));
      if (first != null) {
        rows.put(
            "| `q"
                + other
                + "` | `"
                + alphabet.show(first)
                + "` | `q"
                + (plain.accepts(Set.of(0), first) ? 0 : other)
                + "` |",
            first.length);
      }
    }
    assertThat(Fixture.of(text).hover().lines().filter(line -> line.startsWith("| `")))
        .containsExactlyElementsOf(
            rows.keySet().stream().sorted(Comparator.comparing(row -> -rows.get(row))).toList());
  }

  @Test
  void namesStayText() {
    String hover =
        Fixture.of("start: $0\"<img src=x onerror=alert(1)>\"\naccept: \"a|`b\"\n").hover();
    assertThat(hover)
        .startsWith("**`\"<img src=x onerror=alert(1)>\"`**")
        .contains("| `` \"a\\|`b\" `` | `ε` |");
  }

  @Test
  void anNfaTellsBisimilarFromMerelyEquivalent() throws IOException {
    String machines = Files.readString(Path.of("../examples/coffee-or-tea.dfa"));
    assertThat(Fixture.of(machines.replace("start: early", "start: $0early")).hover())
        .contains(
            "Accepts the same strings as `late`, but is not bisimilar", "`<coin>(<coffee>|<tea>)`");
    assertThat(Fixture.of("nfa N\nstart: $0p\naccept: p, q\np a -> q\nq a -> p, q").hover())
        .contains("Bisimilar to `q`")
        .doesNotContain("not bisimilar");
    assertThat(
            Fixture.of(
                    "nfa $0Early\nstart: s\naccept: e\ns coin -> c, t\nc coffee -> e\nt tea -> e\nnfa Late\nstart: s\naccept: e\ns coin -> p\np coffee, tea -> e")
                .hover())
        .contains("Accepts the same strings as `Late`, but the two are not bisimilar.");
  }

  @Test
  void withErrorsThereIsNoVerdict() {
    assertThat(Fixture.of(ENDS_IN_ABB.replace("start: A", "start: $0A") + "E a ->").hover())
        .startsWith("**`A`** · start")
        .doesNotContain("Equivalent to", "Differs");
  }

  @Test
  void anAutomaton() {
    assertThat(Fixture.of("dfa $0X = /0*1*/").hover())
        .isEqualTo(
            """
            **`X`** · DFA · 3 states · 2 symbols · 6 transitions · complete

            It is minimal. The minimal DFA has 3 states with the trap, and 2 without.

            Accepts `ε`, `"0"`, `"1"`, …

            As a regex: `0*1*`""");
    assertThat(Fixture.of("$0" + ENDS_IN_ABB).hover())
        .contains(
            "**`alphabet`**", "**`test`** · DFA · 5 states", "has 4 states, and needs no trap");
  }

  @Test
  void aSymbolAKeywordAndAString() {
    assertThat(Fixture.of("start: p\np $0a -> q\nq b -> p").hover())
        .isEqualTo("**`a`** · symbol 1 of 2 · 1 transition\n\nNo transition on it from `q`.");
    assertThat(Fixture.of("start: p\np $0else -> p").hover())
        .startsWith("**`else`**\n\nEvery symbol of the alphabet");
    assertThat(Fixture.of(ENDS_IN_ABB + "expect rejects \"a$0b\"").hover())
        .isEqualTo("**`\"ab\"`** · rejected · 2 symbols\n\n`A → B → D`\n\n`D` is not accepting.");
    assertThat(Fixture.of("start: p # a $0comment").hover()).isNull();
  }

  @Test
  void hintsFollowHomesAndPassingExpectations() {
    Snapshot snapshot =
        Fixture.of(ENDS_IN_ABB + "expect complete # yes\nexpect minimal").snapshot();
    List<InlayHints.Hint> hints = InlayHints.between(snapshot, 0, snapshot.text().lineCount() - 1);
    assertThat(
            hints.stream()
                .map(
                    hint ->
                        hint.position().line()
                            + ":"
                            + hint.position().column()
                            + " "
                            + hint.label()))
        .containsExactly("5:8 A ≡ C", "9:8 C ≡ A", "15:15 ✓");
    assertThat(hints.get(0).parts().get(1).target()).isEqualTo(new Span(9, 0, 1));
  }

  @Test
  void aHintNamesFewerStatesWhereNamesAreLong() {
    Snapshot snapshot = Fixture.of(Fixture.resource("cases/awkward-names.dfa")).snapshot();
    assertThat(InlayHints.between(snapshot, 15, 15))
        .extracting(InlayHints.Hint::label)
        .containsExactly("\"state<angle>\" ≡ \"state|pipe\" +4");
  }

  @Test
  void lenses() {
    Snapshot snapshot =
        Fixture.of(
                ENDS_IN_ABB
                    + "dfa D = /a/\nnfa N\nstart: p\naccept: q\np a -> p, q\ndfa Bad\np a -> p")
            .snapshot();
    assertThat(
            Lenses.of(snapshot, () -> false).stream()
                .map(lens -> lens.summary() + (lens.canMinimize() ? " | Minimize" : "")))
        .containsExactly(
            "5 states · 4 when minimal | Minimize",
            "3 states · minimal",
            "2 states · 2 as a minimal complete DFA",
            "1 state · has errors");
  }

  @Test
  void theLinesOfAnUnreachableStateAreFaded() {
    assertThat(
            UnreachableRanges.of(
                Fixture.of("start: p\nu a -> p\nu b -> p # why\np a -> p\nu c -> p\naccept: p")
                    .snapshot()))
        .containsExactly(
            new UnreachableRanges.Stretch(new Position(1, 1), new Position(2, 8), "u"),
            new UnreachableRanges.Stretch(new Position(4, 0), new Position(4, 8), "u"));
  }
}
