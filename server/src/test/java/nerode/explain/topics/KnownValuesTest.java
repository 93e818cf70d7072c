package nerode.explain.topics;

import static nerode.testing.Solved.file;
import static nerode.testing.Solved.known;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import nerode.explain.PageFormat;
import nerode.explain.Topic;
import nerode.model.Machine;
import nerode.model.RegexLanguage;
import nerode.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Textbook answers. A whole JSON object here also holds its field names, which are released. */
class KnownValuesTest {
  private static final Machine EARLY =
      file("nfa Early\nstart: s\naccept: f\ns coin -> c, t\nc coffee -> f\nt tea -> f");
  private static final Machine LATE =
      file("nfa Late\nstart: s\naccept: f\ns coin -> p\np coffee, tea -> f");

  @Test
  void sixStatesAreStableAfterOneRound() {
    Solved solved =
        Solved.of(Topic.PARTITIONS, known("six-states"))
            .has(
                """
                {rounds: [[['1', '2', '5', '6'], ['3', '4']], [['1', '6'], ['2', '5'], ['3', '4']]],
                 splits: [{round: 1, block: ['1', '2', '5', '6'], symbol: b, into: [['1', '6'], ['2', '5']]}],
                 trap: null,
                 minimal: {alphabet: [a, b], states: [['1', '6'], ['2', '5'], ['3', '4']], start: 0,
                           accepting: [2], transitions: [[0, 2], [1, 0], [2, 1]]}}""");
    assertThat(solved.prose())
        .contains(
            "P0 = {1, 2, 5, 6} {3, 4}",
            "The symbol b splits {1, 2, 5, 6}: it takes {1, 6} into B2 and {2, 5} into B1.",
            "P1 = {1, 6} {2, 5} {3, 4}",
            "P1 is stable.");
  }

  @Test
  void theTrapIsAStateOfItsOwnEvenBesideOneNamedLikeIt() {
    Solved.of(Topic.PARTITIONS, file("start: p\naccept: q\np a -> q"))
        .has("{trap: '∅', rounds: [[[p, '∅'], [q]], [[p], [q], ['∅']]]}");
    Solved.of(Topic.PARTITIONS, file("start: p\naccept: \"∅\"\np a -> \"∅\""))
        .has("{trap: '∅2', rounds: [[[p, '∅2'], ['∅']], [[p], ['∅'], ['∅2']]]}");
  }

  @Test
  void unreachableStatesAreInTheRoundsButNotInTheMinimalDfa() {
    Solved solved = Solved.of(Topic.PARTITIONS, file("start: p\naccept: u\np a -> p\nu a -> p"));
    solved.has("{rounds: [[[p], [u]]]}");
    assertThat(solved.prose())
        .contains("No string reaches {u}")
        .endsWith("unreachable classes left out, the minimal complete DFA has 1 state. ");
  }

  @Test
  void theTriangleOfEndsInAbb() {
    Solved solved =
        Solved.of(Topic.TABLE, known("ends-in-abb")).has("{states: [A, B, C, D, E], trap: null}");
    assertThat(PageFormat.TEXT.render(solved.explanation()))
        .contains(
            """
                  A         B         C        D
              -   -------   -------   ------   ----
              B   2: "bb"
              C   ≡         2: "bb"
              D   1: "b"    1: "b"    1: "b"
              E   0: ε      0: ε      0: ε     0: ε
            """);
    assertThat(solved.json().getAsJsonArray("pairs").asList())
        .startsWith(
            JsonParser.parseString("{states: [A, B], round: 2, witness: [b, b]}"),
            JsonParser.parseString("{states: [A, C], round: null, witness: null}"));
  }

  @Test
  void theForwardClosureOfTwoComponents() {
    Solved same =
        Solved.of(Topic.CLOSURE, known("two-components"), "1", "6")
            .has(
                "{equivalent: true, badPair: null, partition: [['1', '3', '6'], ['2', '7'], ['4', '8'], ['5', '9']]}");
    assertThat(same.json().getAsJsonArray("steps").get(0))
        .isEqualTo(
            JsonParser.parseString(
                "{pair: ['1', '6'], word: [], action: merge, partition: [['1', '6']], stack: [['2', '7'], ['3', '6']]}"));
    Solved.of(Topic.CLOSURE, known("two-components"), "3", "7")
        .has("{equivalent: false, badPair: ['3', '9'], witness: [b, b], acceptedFrom: '7'}");
  }

  @Test
  void zerosThenOnesHasThreeClasses() {
    ClassesTopic.Findings found =
        Solved.of(Topic.CLASSES, RegexLanguage.parse("0*1*"))
            .has("{suffixes: [[], ['0']], matrix: [[true, true], [true, false], [false, false]]}")
            .findings(ClassesTopic.Findings.class);
    assertThat(found.classes())
        .map(each -> String.join("", each.first()))
        .containsExactly("", "1", "10");
    assertThat(found.classes())
        .map(ClassesTopic.NerodeClass::derivative)
        .containsExactly("0*1*", "1*", "∅");
    Solved.of(Topic.CLASSES, RegexLanguage.parse("a*"))
        .has("{classes: [{first: [], accepting: true, regex: 'a*', derivative: 'a*'}]}");
  }

  @Test
  void forbiddenFactorsAndBoundedness() {
    Solved.of(Topic.FACTS, RegexLanguage.parse("0*1*"))
        .has(
            """
            {empty: false, firstAccepted: [], universal: false, firstRejected: ['1', '0'], finite: false,
             size: null, loop: {prefix: [], cycle: ['0'], suffix: []}, hasForbiddenFactor: true,
             forbiddenFactor: ['1', '0'], bounded: true, cover: [['0'], ['1']], fork: null}""");
    Solved.of(Topic.FACTS, RegexLanguage.parse("a(a|b)*a"))
        .has(
            """
            {hasForbiddenFactor: false, forbiddenFactor: null, bounded: false, cover: null,
             fork: {prefix: [a], cycles: [[a, b], [b]], suffix: [a]}}""");
    Solved.of(Topic.FACTS, known("none-accepting"))
        .has("{empty: true, size: '0', forbiddenFactor: [], cover: []}");
  }

  @Test
  void countsAreExactPastWhatALongHolds() {
    Solved solved =
        Solved.of(Topic.FACTS, RegexLanguage.parse("(a|b){70}|b"))
            .has("{finite: true, size: '1180591620717411303425'}");
    assertThat(solved.json().getAsJsonArray("lengths").get(1))
        .isEqualTo(JsonParser.parseString("{length: 1, count: '1', first: [[b]]}"));
    assertThat(solved.conclusion()).contains("1,180,591,620,717,411,303,425 strings");
  }

  @Test
  void pumpingSplitsAtTheFirstRepeatedState() {
    Solved solved =
        Solved.of(Topic.PUMPING, known("ends-in-abb"), "ababb")
            .has(
                """
                {pumpingLength: 5, word: [a, b, a, b, b], accepted: true, applies: true,
                 path: [A, B, D, B, D, E], split: {u: [a], v: [b, a], w: [b, b], state: B}}""");
    assertThat(solved.json().getAsJsonArray("pumped").get(0))
        .isEqualTo(JsonParser.parseString("{times: 0, word: [a, b, b], accepted: true}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ends-in-abb        | abb   | shorter than p. Its run repeats no state
          ends-in-abb        | aabb  | promises nothing, but its run has a loop all the same
          ends-in-abb        | ababa | its run ends in B, which does not accept
          ends-in-abb        | abc   | c is not in the alphabet
          finite-and-partial | aab   | after 1 symbol its run is in a, which has no transition on a
          """)
  void pumpingSaysWhyTheLemmaDoesNotApply(String name, String input, String reason) {
    assertThat(Solved.of(Topic.PUMPING, known(name), input).has("{applies: false}").conclusion())
        .contains(reason);
  }

  @Test
  void aMorphismGoesToTheMinimalDfaAndNotBack() {
    Solved.of(Topic.MORPHISM, known("ends-in-abb"), RegexLanguage.parse("(a|b)*abb"))
        .has(
            """
            {exists: true, map: [[A, q0], [B, q1], [C, q0], [D, q2], [E, q3]], conflict: null,
             fMap: true, bMap: true, onto: true, oneToOne: false, isomorphism: false}""");
    Solved.of(Topic.MORPHISM, RegexLanguage.parse("(a|b)*abb"), known("ends-in-abb"))
        .has("{exists: false, map: null, conflict: {state: q0, words: [[], [b]], images: [A, C]}}");
  }

  @Test
  void aMorphismJoinsTheAlphabets() {
    assertThat(
            Solved.of(Topic.MORPHISM, RegexLanguage.parse("a*"), RegexLanguage.parse("(a|b)*"))
                .has("{fMap: true, bMap: false}")
                .conclusion())
        .contains("N accepts all that M does, and more");
  }

  @Test
  void theSyntacticMonoidOfAbStarHasSixElements() {
    JsonArray elements =
        Solved.of(Topic.MONOID, file("start: p\naccept: p\np a -> q\nq b -> p"))
            .has("{states: [p, q], trap: '∅', syntactic: true}")
            .json()
            .getAsJsonArray("elements");
    assertThat(elements.asList())
        .hasSize(6)
        .contains(JsonParser.parseString("{first: [a, b], map: [p, '∅'], accepting: true}"));
  }

  @Test
  void choosingEarlyIsNotChoosingLate() {
    Solved solved =
        Solved.of(Topic.BISIMULATION, EARLY, LATE)
            .has(
                """
                {bisimilar: false, sameLanguage: true,
                 strategy: {opening: {side: left, symbol: null, to: s, answers: [0]}, positions: [
                   {left: s, right: s, move: {side: left, symbol: coin, to: c, answers: [1]}},
                   {left: c, right: p, move: {side: right, symbol: tea, to: f, answers: []}}]}}""");
    assertThat(solved.json().getAsJsonArray("rounds").get(0))
        .isEqualTo(
            JsonParser.parseString("[{left: [s, c, t], right: [s, p]}, {left: [f], right: [f]}]"));
  }

  @Test
  void subsetsFollowEpsilonMoves() {
    Solved solved =
        Solved.of(Topic.SUBSETS, file("nfa N\nstart: p\naccept: q\np a -> p\np ε -> q\nq b -> q"))
            .has(
                "{alphabet: [a, b], states: [[p, q], [q], []], start: 0, accepting: [0, 1], transitions: [[0, 1], [2, 1], [2, 2]]}");
    assertThat(solved.prose()).contains("D0 = {p, q} a {p} {p, q} D0 b {q} {q} D1, new");
  }

  @Test
  void aDfaTopicTakesAnNfaByItsSubsets() {
    Solved solved = Solved.of(Topic.TABLE, EARLY).has("{states: ['{s}', '{c,t}', '{f}', '∅']}");
    assertThat(solved.prose()).contains("Early is nondeterministic");
  }

  @Test
  void symbolsThatActAlikeShareAColumnOnlyInALargeAlphabet() {
    assertThat(Solved.of(Topic.PARTITIONS, RegexLanguage.parse("[a-z][a-z0-9]*")).prose())
        .contains("State 0..9 a..z");
    assertThat(Solved.of(Topic.PARTITIONS, RegexLanguage.parse("[ab]")).prose())
        .contains("State a b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start: p",
        "start: p\naccept: p",
        "nfa N\nstart: p, q\naccept: q",
        "dfa D = /∅/",
        "dfa D = complement(/a/)"
      })
  void everyTopicCopesWithTheSmallestAutomata(String text) {
    for (Solved solved : Solved.everyTopic(file(text), "")) {
      assertThat(PageFormat.values())
          .allSatisfy(format -> assertThat(format.render(solved.explanation())).endsWith("\n"));
      assertThat(solved.conclusion()).matches("[A-Z].*\\.");
    }
  }
}
