package nerode.explain;

import static nerode.testing.Solved.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.explain.topics.ClassesTopic;
import nerode.explain.topics.Question;
import nerode.model.Machine;
import nerode.model.RegexLanguage;
import nerode.testing.Plain;
import nerode.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainLimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          PARTITIONS; a{199};              200 states
          PARTITIONS; a{150};              20,000 table cells
          PARTITIONS; [一-龥];              1,000 symbols
          TABLE;      a{39};               40 states
          CLASSES;    a{39};               40 Myhill–Nerode classes
          MONOID;     a{39};               40 states
          SUBSETS;    a{200};              200 states
          SUBSETS;    (a|b)*a(a|b){30};    300 sets
          TABLE;      (a|b)*a(a|b){30};    20,000 sets
          """)
  void aTopicNamesTheLimitThatItPasses(Topic topic, String regex, String limit) {
    assertRefused(() -> Solved.of(topic, RegexLanguage.parse(regex)), limit);
  }

  @Test
  void whatIsJustWithinALimitIsExplained() {
    assertThat(Solved.of(Topic.TABLE, RegexLanguage.parse("a{38}")).conclusion())
        .contains("40 states");
    assertThat(Solved.of(Topic.CLASSES, RegexLanguage.parse("a{38}")).conclusion())
        .contains("40 classes");
    assertThat(Solved.of(Topic.MONOID, allMaps(4)).conclusion()).contains("256 elements");
  }

  @Test
  void theOtherLimits() {
    assertRefused(() -> Solved.of(Topic.ELIMINATION, RegexLanguage.parse("a{30}")), "30 states");
    assertRefused(
        () -> Solved.of(Topic.CLOSURE, RegexLanguage.parse("a{300}"), "q0", "q1"), "200 steps");
    assertRefused(
        () -> Solved.of(Topic.PUMPING, RegexLanguage.parse("a*"), "a".repeat(501)), "500 symbols");
    assertRefused(
        () -> Solved.of(Topic.MORPHISM, RegexLanguage.parse("a"), RegexLanguage.parse("a{199}")),
        "200 states");
    assertRefused(
        () ->
            Solved.of(
                Topic.BISIMULATION, RegexLanguage.parse("a{49}"), RegexLanguage.parse("a{48}")),
        "100 states");
    String name = "q".repeat(400_000);
    assertRefused(
        () -> Solved.of(Topic.PARTITIONS, file("start: " + name + "\n" + name + " a -> " + name)),
        "1,000,000 characters");
  }

  @Test
  void aLargeAutomatonIsExplainedWhereTheAnswerIsSmall() {
    Machine ring =
        file(
            IntStream.range(0, 30_000)
                .mapToObj(
                    state ->
                        "q"
                            + state
                            + " a -> q"
                            + (state + 1) % 30_000
                            + (state % 2 == 0 ? "\naccept: q" + state : ""))
                .collect(Collectors.joining("\n", "start: q0\n", "")));
    assertThat(Solved.of(Topic.CLASSES, ring).conclusion()).contains("2 classes");
    Solved.of(Topic.FACTS, ring).has("{cover: [[a, a]]}");
    Solved.of(Topic.CLOSURE, ring, "q0", "q1").has("{equivalent: false}");
  }

  @Test
  void aHardPartIsLeftOutAndTheRestIsKept() {
    // A forbidden factor has to drive a token from each of 30 states into the one gap.
    Plain ring = new Plain(30, 3);
    ring.starts.add(0);
    ring.accepting.add(0);
    for (int state = 0; state < ring.size; state++) {
      ring.targets(state, 0).add((state + 1) % ring.size);
      ring.targets(state, 1).add(state < 2 ? 1 - state : state);
      ring.targets(state, 2).addAll(state == 0 ? Set.of() : Set.of(state));
    }
    Solved facts =
        new Solved(
            Topic.FACTS.answer(
                new Question(Solved.machine(ring), List.of(), null, null),
                new Budget(100_000, () -> false)));
    facts.has("{hasForbiddenFactor: true, forbiddenFactor: null, bounded: false}");
    assertThat(facts.prose()).contains("given up: it passes the limit of 100,000 steps");
    Solved.of(Topic.FACTS, RegexLanguage.parse("(ab){40}")).has("{bounded: true, cover: null}");
    Solved.of(Topic.FACTS, RegexLanguage.parse("(a{501})*")).has("{bounded: true, cover: null}");
  }

  @Test
  void aLargeMonoidShowsItsFirstElements() {
    Solved solved = Solved.of(Topic.MONOID, allMaps(7)).has("{complete: false}");
    assertThat(solved.json().getAsJsonArray("elements")).hasSize(300);
    assertThat(solved.conclusion()).contains("first 300 elements", "there are more");
  }

  @Test
  void factsThatNeedNoDfaAreGivenWhereItIsTooLarge() {
    Solved.of(Topic.FACTS, RegexLanguage.parse("(a|b)*a(a|b){30}"))
        .has(
            "{empty: false, universal: false, finite: false, bounded: null, givenUp: [ hasForbiddenFactor, bounded]}");
    Solved.of(Topic.FACTS, RegexLanguage.parse("(a|b){0,30}a(a|b){30}"))
        .has("{finite: true, size: null}");
  }

  @Test
  void aRegexThatIsTooLongIsLeftOut() {
    Solved solved = Solved.of(Topic.CLASSES, allMaps(30));
    assertThat(solved.findings(ClassesTopic.Findings.class).classes())
        .hasSize(30)
        .anyMatch(each -> each.regex() == null);
    assertThat(solved.prose()).contains("too long");
  }

  /** A cycle, a swap and a merge: together they give every map of the states. */
  private static Machine allMaps(int size) {
    Plain plain = new Plain(size, 3);
    plain.starts.add(0);
    plain.accepting.add(0);
    for (int state = 0; state < size; state++) {
      plain.targets(state, 0).add((state + 1) % size);
      plain.targets(state, 1).add(state < 2 ? 1 - state : state);
      plain.targets(state, 2).add(Math.max(state, 1));
    }
    return Solved.machine(plain);
  }

  private static void assertRefused(Runnable request, String limit) {
    assertThatThrownBy(request::run)
        .isInstanceOf(LimitExceeded.class)
        .hasMessageContaining("limit of " + limit);
  }
}
