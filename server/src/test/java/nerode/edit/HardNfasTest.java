package nerode.edit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.model.Comparison;
import nerode.model.Machine;
import nerode.model.RegexLanguage;
import nerode.model.SmallestRepair;
import nerode.testing.Fixture;
import nerode.text.Edit;
import nerode.text.Refusal;
import nerode.text.SourceText;
import org.junit.jupiter.api.Test;

/** NFAs whose DFAs would have some 2^40 states. */
class HardNfasTest {
  private static final String FORTIETH = fromTheEnd("q", 40);

  @Test
  void anEditIsCheckedAgainstTheLanguage() {
    assertThat(change(FORTIETH, fromTheEnd("p", 40))).isNotEmpty();
    assertThatThrownBy(() -> change(FORTIETH, FORTIETH.replace("q39 a, b", "q39 a")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("would not have meant what was asked");
  }

  /** The first part is needless, since the others share its strings out between them. */
  @Test
  void anEditThatCannotBeCheckedIsRefused() {
    String before =
        repeats("p", 1, 0) + repeats("q", 2, 0) + repeats("r", 6, 1, 3) + repeats("s", 6, 5);
    String after = before.replace("start: p0_0\n", "");
    assertThatThrownBy(() -> change("nfa N\n" + before, "nfa N\n" + after))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(
            "could not check that it keeps the language of N: it passes the limit");
  }

  @Test
  void expectationsAreDecided() {
    String expectations =
        """
        expect equals /(a|b)*a(a|b){39}/
        expect within /(a|b)*a(a|b){38,39}/
        expect contains /(a|b)*ab(a|b){38}/
        expect disjoint /(a|b)*b(a|b){39}/
        expect equals /(a|b)*a(a|b){40}/
        """;
    assertThat(Fixture.of(FORTIETH + expectations).snapshot().shown())
        .filteredOn(
            diagnostic ->
                diagnostic.code().isMistakeInText() || diagnostic.counterexample() != null)
        .singleElement()
        .satisfies(
            only -> assertThat(String.join("", only.counterexample())).isEqualTo("a".repeat(40)));
  }

  @Test
  void aRegexIsCompared() {
    Comparison comparison =
        Comparison.of(
            machine(FORTIETH), RegexLanguage.parse("(a|b)*a(a|b){39}"), Budget.standard());
    assertThat(comparison.isEqual()).isTrue();
    assertThat(comparison.isomorphic()).isFalse();
  }

  @Test
  void aNearMissIsOneEditFromRight() {
    assertThat(
            SmallestRepair.of(machine(fromTheEnd("p", 41)), machine(FORTIETH), Budget.standard())
                .summary())
        .isEqualTo("1 edit from right");
  }

  private static Machine machine(String text) {
    return Fixture.of(text).automaton().machine();
  }

  private static List<Edit> change(String before, String after) {
    Snapshot snapshot = Snapshot.of(before, "N.dfa");
    return new EditGate(snapshot, () -> false)
        .respelling(snapshot.text().editsTo(SourceText.of(after)));
  }

  /** The lines of the states after the start come in an order that depends on their names. */
  private static String fromTheEnd(String name, int place) {
    return IntStream.range(1, place)
        .map(index -> name.equals("q") ? index : place - index)
        .mapToObj(state -> "q%d a, b -> q%d\n".formatted(state, state + 1))
        .collect(
            joining(
                "", "nfa N\nstart: q0\naccept: q" + place + "\n", "q0 a, b -> q0\nq0 a -> q1\n"))
        .replace("q", name);
  }

  /** The last symbol is also the 31st from the end, and the count of a has certain remainders. */
  private static String repeats(String name, int modulus, int... remainders) {
    StringBuilder text = new StringBuilder("start: q0_0\n");
    IntStream.of(remainders).forEach(remainder -> text.append("accept: qz_" + remainder + "\n"));
    for (int remainder = 0; remainder < modulus; remainder++) {
      for (String read : List.of("a", "b")) {
        int next = read.equals("a") ? (remainder + 1) % modulus : remainder;
        String move = "q%s_" + remainder + " " + read + " -> q%s_" + next + "\n";
        text.append(move.formatted(0, 0) + move.formatted(0, read + 1));
        for (int at = 1; at < 30; at++) {
          text.append(move.formatted("a" + at, "a" + (at + 1)));
          text.append(move.formatted("b" + at, "b" + (at + 1)));
        }
        text.append(move.formatted(read + 30, "z"));
      }
    }
    return text.toString().replace("q", name);
  }
}
