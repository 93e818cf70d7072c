package nerode.ide.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.analysis.Snapshot;
import nerode.edit.EditGate;
import nerode.service.LanguageService;
import nerode.testing.Fixture;
import nerode.text.Position;
import nerode.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixesTest {
  private static final String MERGE = "Merge equivalent states";

  @Test
  void mergingIsOfferedOnEveryMentionOfAMember() {
    String text = Fixture.resource("cases/ends-in-abb.dfa");
    Matcher mentions = Pattern.compile("\\b[A-E]\\b").matcher(text);
    while (mentions.find()) {
      Fixture fixture =
          Fixture.of(text.substring(0, mentions.start()) + "$0" + text.substring(mentions.start()));
      assertThat(Collections.frequency(fixture.titles(), MERGE))
          .isEqualTo("AC".contains(mentions.group()) ? 1 : 0);
    }
    Fixture atWarning = Fixture.of(text.replace("C a", "$0C a"));
    assertThat(atWarning.titles()).startsWith(MERGE, "Minimize automaton").doesNotHaveDuplicates();
    assertThat(atWarning.actions().get(0).preferred()).isTrue();
  }

  @Test
  void mergingKeepsCommentsTablesAndExpectations() {
    assertThat(
            Fixture.of(
                    """
                    states: p, q, r
                    |      | a | b |
                    | -> p | q | r | # first
                    |  * q | q | r |
                    |  * $0r | q | r | # twin
                    expect r != p
                    """)
                .apply(MERGE))
        .isEqualTo(
            """
            states: p, q
            |      | a | b |
            | -> p | q | q | # first
            |  * q | q | q |
            # twin
            expect q != p
            """);
  }

  @Test
  void mergingFollowsWhatItForcesAndLeavesOtherClassesAlone() {
    String merged =
        Fixture.of(Fixture.resource("cases/there-or-here.dfa").replace("phe r", "$0phe r"))
            .apply(MERGE);
    assertThat(Fixture.of(merged).automaton().states())
        .containsExactly("p", "ph", "pt", "phe", "pher", "phere", "pth");
  }

  @Test
  void mergingRemovesADeadStateThatItCutsOff() {
    assertThat(
            Fixture.of(
                    "start: p\naccept: p, q\np a -> q\n$0q a -> q\nq b -> d\nd a -> d\nexpect d != p\n")
                .apply(MERGE))
        .isEqualTo("alphabet: a, b\nstart: p\naccept: p\np a -> p\n# expect d != p\n");
  }

  @Test
  void removingAStateDoesNotHandItsSymbolToElse() {
    assertThat(
            Fixture.of("start: p\naccept: p\np a -> d\np else -> p\n$0d b -> d\n")
                .apply("Remove dead state d"))
        .isEqualTo("alphabet: a, b\nstart: p\naccept: p\np a -> {}\np else -> p\n");
  }

  @Test
  void removingALineDoesNotJoinTwoTables() {
    assertThat(
            Fixture.of("| δ | a |\n| -> * p | p |\n$0u a -> p\n| δ | b |\n| p | p |\n")
                .apply("Remove unreachable state u"))
        .isEqualTo("| δ | a |\n| -> * p | p |\ntransitions:\n| δ | b |\n| p | p |\n");
  }

  @Test
  void aTrapGoesIntoTheTableOrBesideEachState() {
    assertThat(
            Fixture.of("|        | a    | b    |\n| -> * $0p | p    | -    |\n")
                .apply("Add a trap state"))
        .isEqualTo(
            "|        | a    | b    |\n| -> * p | p    | trap |\n|   trap | trap | trap |\n");
    assertThat(
            Fixture.of(
                    "states: trap\r\nstart: trap\r\naccept: trap\r\nalphabet: a, b\r\n$0trap a -> trap")
                .apply("Add a trap state"))
        .isEqualTo(
            "states: trap, trap2\r\nstart: trap\r\naccept: trap\r\nalphabet: a, b\r\ntrap a -> trap\r\ntrap b -> trap2\r\ntrap2 a, b -> trap2\r\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⟹',
      quoteCharacter = '`',
      textBlock =
          """
          start: p↵accept: p, v, w↵u a -> v↵u b -> w↵$0v a -> v↵expect u != w ⟹ Remove unreachable state v ⟹ alphabet: a, b↵start: p↵accept: p, w↵u b -> w↵# expect u != w
          | | a |↵| -> * p | p |↵| δ | b | # lost↵|---|---|↵| $0u | p |↵ ⟹ Remove unreachable state u ⟹ alphabet: a, b↵| | a |↵| -> * p | p |↵# lost↵
          alphabet: ack↵$0accepted ack closed ⟹ Change to accepted ack -> closed ⟹ alphabet: ack↵accepted ack -> closed
          $0alphabt a b ⟹ Change to alphabet ⟹ alphabet a b
          $0p a -> q ⟹ Make p the start state ⟹ start: p↵p a -> q
          $0start: {}↵p a -> q ⟹ Make q the start state ⟹ start: q↵p a -> q
          start: p↵| | a |↵| -> $0q | p | ⟹ Keep p as the only start state ⟹ start: p↵| | a |↵|    q | p |
          start: p, $0q ⟹ Keep q as the only start state ⟹ start: q
          start: p, $0q ⟹ Make it an nfa ⟹ nfa test↵start: p, q
          dfa X↵start: p↵$0p ε -> p ⟹ Make it an nfa ⟹ nfa X↵start: p↵p ε -> p
          states: idle↵start: $0idel ⟹ Change to idle ⟹ states: idle↵start: idle
          states: {p}↵start: $0"a b" ⟹ Add "a b" to the states ⟹ states: {p, "a b"}↵start: "a b"
          alphabet: coin↵start: p↵p $0con -> p ⟹ Change to coin ⟹ alphabet: coin↵start: p↵p coin -> p
          alphabet: # none↵start: p↵p $0a..c -> p ⟹ Add a..c to the alphabet ⟹ alphabet: a..c # none↵start: p↵p a..c -> p
          dfa Even = /a/↵expect equals $0Evne ⟹ Change to Even ⟹ dfa Even = /a/↵expect equals Even
          dfa X = $0Y ⟹ Declare the automaton Y ⟹ dfa X = Y↵↵dfa Y↵start: q0↵
          start: wait↵wait a -> $0wiat ⟹ Change to wait ⟹ start: wait↵wait a -> wait
          start: p↵p a..e -> p↵$0p c -> q ⟹ Keep the transition to q ⟹ start: p↵p a, b, d, e -> p↵p c -> q
          start: p↵p a -> p↵$0p a -> q # why ⟹ Keep the transition to p ⟹ start: p↵p a -> p↵# why
          start: p↵$0p a, b, a -> p ⟹ Remove the repeated transition ⟹ start: p↵p a, b -> p
          start: p↵p $0a-z0-9 -> p ⟹ Change to a..z, 0..9 ⟹ start: p↵p a..z, 0..9 -> p
          start: p↵p $0a-z -> p ⟹ Put it in quotes: it is one symbol ⟹ start: p↵p "a-z" -> p
          dfa X = /(0$0+1)*/ ⟹ Read + as union: /(0|1)*/ ⟹ dfa X = /(0|1)*/
          dfa X = /0$0+1/ ⟹ Read + as one or more: /(0+)1/ ⟹ dfa X = /(0+)1/
          dfa X = /<coin>/↵expect equals /$0coin/ ⟹ Change to <coin> ⟹ dfa X = /<coin>/↵expect equals /<coin>/
          dfa X = /ab/↵expect rejects $0"b a" ⟹ Change to "ba" ⟹ dfa X = /ab/↵expect rejects "ba"
          dfa X = /a/↵$0expect equals /a|aa/ # hm ⟹ Add expect accepts "aa" ⟹ dfa X = /a/↵expect equals /a|aa/ # hm↵expect accepts "aa"
          dfa X = /a*/↵$0expect within /a/ ⟹ Add expect rejects ε ⟹ dfa X = /a*/↵expect within /a/↵expect rejects ε
          dfa X = $0map(/ab/, a = "0") ⟹ Leave b unchanged ⟹ dfa X = map(/ab/, a = "0", b = "b")
          alphabet: a↵$0p q a # c↵q a p ⟹ Change to p a -> q, and correct the other lines too ⟹ alphabet: a↵p a -> q # c↵q a -> p
          dfa X = $0/a/ # one↵alphabet: a # just a ⟹ Write out states ⟹ dfa X # one↵# Written out from /a/↵alphabet: a↵start: q0↵accept: q1↵↵q0 a -> q1↵q1 a -> q2↵q2 a -> q2↵# just a
          $0start: b↵accept: q0↵q0 x -> b↵b x -> q0↵expect b != q0 ⟹ Number the states canonically ⟹ start: q0↵accept: q1↵q1 x -> q0↵q0 x -> q1↵expect q0 != q1
          $0start: p↵accept: q↵p a -> q # go↵↵# back↵q b -> p↵ ⟹ Convert to a table ⟹ |      | a | b |↵|------|---|---|↵| -> p | q | - | # go↵# back↵|  * q | - | p |↵
          | | a | b |↵| -> $0p | q | q | # go↵| * q | - | p |↵ ⟹ Convert to a list of transitions ⟹ start: p↵accept: q↵↵# go↵p a, b -> q↵q b -> p↵
          """)
  void anActionGivesThisText(String before, String title, String after) {
    assertThat(Fixture.of(before.replace('↵', '\n')).apply(title))
        .isEqualTo(after.replace('↵', '\n'));
  }

  @Test
  void aBareTripleIsOrderedByTheAlphabetOrElseOffersBoth() {
    assertThat(Fixture.of("alphabet: a\n$0p q a").titles()).containsExactly("Change to p a -> q");
    assertThat(Fixture.of("$0(p, a, q)").titles())
        .containsExactly("Change to p a -> q", "Change to p q -> a");
  }

  @Test
  void subsetNamesNeverClash() {
    String converted =
        Fixture.of("nfa N\nstart: $0s\naccept: A\ns x -> A, B\ns y -> \"A,B\"")
            .apply("Convert to DFA");
    assertThat(Fixture.of(converted).automaton().states())
        .containsExactly("{s}", "{A,B}", "{\"A,B\"}");
  }

  @Test
  void fixAllOnSavingLeavesHalfWrittenStatesAlone() {
    Fixture fixture =
        Fixture.of("start: p\naccept: p, q\np a -> q\np a -> q\nq a -> q\nlater a -> p\n");
    assertThat(
            fixture.after(
                new CodeActions(fixture.snapshot(), () -> false).onFile(true).get(0).edits().get()))
        .isEqualTo("start: p\naccept: p, q\np a -> q\nq a -> q\nlater a -> p\n");
    assertThat(
            fixture.after(
                new CodeActions(fixture.snapshot(), () -> false)
                    .onFile(false)
                    .get(0)
                    .edits()
                    .get()))
        .isEqualTo("start: p\naccept: p\np a -> p\n");
  }

  @Test
  void anEditThatWouldChangeTheLanguageIsRefused() {
    Snapshot snapshot = Fixture.of("start: p\naccept: p\np a -> p\n").snapshot();
    assertThatThrownBy(
            () ->
                new EditGate(snapshot, () -> false)
                    .keepingLanguage(snapshot.automata().get(0), edits -> edits.delete(1)))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void anActionOnTheWholeAutomatonIsListedOnce() {
    Snapshot snapshot =
        Snapshot.of("start: p\naccept: q, r\np a -> q\nq b -> r\nr a -> t\nt a, b -> t\n", "test");
    assertThat(
            LanguageService.PATIENT.actions(
                snapshot, new Position(0, 0), snapshot.text().end(), false))
        .map(Action::title)
        .containsOnlyOnce("Send missing transitions to the trap state t");
  }
}
