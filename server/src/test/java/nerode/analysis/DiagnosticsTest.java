package nerode.analysis;

import static nerode.testing.Fixture.assertDiagnostics;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.Listing;
import nerode.edit.Formatter;
import nerode.testing.Fixture;
import nerode.text.Span;
import org.junit.jupiter.api.Test;

/** Each fixture marks every diagnostic that it has, no more and no fewer. */
class DiagnosticsTest {
  @Test
  void anEmptyFileHasNone() {
    assertDiagnostics("");
    assertDiagnostics("\n# only a comment\n;\n");
  }

  @Test
  void startStates() {
    assertDiagnostics(
        "dfa «missing-start|A»\np a -> p\ndfa B\n«missing-start|start»:\ndfa C\nstart: p, p\n| | a |\n| -> «multiple-starts|q» | p |");
    assertDiagnostics("nfa N\nstart: p, q\naccept: p\nq a -> p");
  }

  @Test
  void namesOutsideTheDeclaredOnes() {
    assertDiagnostics(
        """
        states: p
        alphabet: a
        start: p
        «undeclared-state|q» «unknown-symbol|b» -> «undeclared-state|r»
        p «unknown-symbol|a..c» -> p
        expect equals «unknown-automaton|Other»
        """);
  }

  @Test
  void twoTargetsOrEpsilonInADfa() {
    String text =
        "start: p\np a -> p\n«nondeterministic|p a, b -> q»\n«nondeterministic|q ε -> p»\n«nondeterministic|q a -> p, q»\n| | b |\n| p | «nondeterministic|p» |";
    assertDiagnostics(text);
    Diagnostic first =
        Fixture.of("start: p\np a -> p\np a -> q\naccept: q").snapshot().shown().get(0);
    assertThat(first.message())
        .isEqualTo("On a, state p goes to both p and q. In a DFA each symbol has one target");
    assertThat(first.related())
        .extracting(Diagnostic.Related::span)
        .containsExactly(new Span(1, 0, 8));
  }

  @Test
  void aContradictionIsNotHiddenBehindARepeat() {
    assertDiagnostics("start: p\naccept: q\np a -> p\np b -> q\n«nondeterministic|p a, b -> p»");
  }

  @Test
  void definitions() {
    assertDiagnostics(
        """
        dfa «cyclic-definition|A» = star(B)
        dfa «cyclic-definition|B» = union(A, C)
        dfa C = /a/
        «syntax|start: p»
        dfa «duplicate-automaton|C» = /b/
        dfa NeedsACycle = reverse(A)
        dfa «cyclic-definition|Self» = Self
        dfa «empty-language|None» = /∅/
        dfa Partial = «unknown-symbol|map»(/ab/, a = "0")
        """);
  }

  @Test
  void verdictsAreAtHomes() {
    assertDiagnostics(
        """
        alphabet: a
        accept: q, p, «unreachable-state|lost»
        start: p
        «equivalent-states|q» a -> p
        p a -> q
        «unreachable-state|far» a -> p
        """);
  }

  @Test
  void aTrapIsNotDeadWeightUnlessThereAreTwoOrTheDfaIsPartial() {
    assertDiagnostics("start: p\naccept: p\np a -> t\nt a -> t");
    assertDiagnostics(
        "start: p\naccept: p\np a -> t\n«dead-state|t» a -> u\n«dead-state,equivalent-states|u» a -> u");
    assertDiagnostics("start: p\naccept: p\np a, b -> t\n«dead-state,incomplete|t» a -> t");
  }

  @Test
  void anEmptyLanguageIsReportedOnce() {
    assertDiagnostics("start: p\n«empty-language|accept»:\np a -> q\nq a -> p");
  }

  @Test
  void likelySlips() {
    assertDiagnostics(
        """
        allow: incomplete, dead-state
        start: p
        accept: p
        p «suspicious-symbol|a-z», "0-9", wait-ack -> p
        p b -> «undefined-state|pp»
        p c -> p
        «duplicate-transition|p c -> p»
        """);
  }

  @Test
  void lookAlikes() {
    assertDiagnostics(
        "nfa N\nstart: p\naccept: p\np «suspicious-symbol|𝜀», «suspicious-symbol|eps», \"Λ\", «suspicious-symbol|a-zA-Z_», e-mail -> p");
    assertDiagnostics("dfa X = /«suspicious-symbol|Λ»|Ø|\\Λ/");
    assertDiagnostics("dfa X = /a|«suspicious-symbol|Ø»|\\Λ/");
  }

  @Test
  void anErrorSilencesTheVerdictsOfItsOwnAutomatonOnly() {
    assertDiagnostics(
        """
        dfa Broken
        start: p
        «syntax|p a p»
        lost a -> p
        expect accepts "b"
        «syntax|dfa»
        dfa Fine
        start: p
        accept: p
        «unreachable-state|lost» a -> p
        p a -> p
        expect equals Broken
        """);
  }

  @Test
  void tables() {
    assertDiagnostics(
        "| | a «syntax||» |\n| -> p | p | p | «syntax|p» |\n| «syntax|p q» | p |\n| q | «syntax|a..b» |");
    assertDiagnostics("alphabet: a\n| | «syntax|+» |\n|---|---|\n| -> p | p |");
    assertDiagnostics("| «syntax|-> p» | q |\n| -> q | q |");
    assertDiagnostics("| | a |\n| -> p | p |\n| «syntax|**q**» | p |");
    assertDiagnostics("allow: «syntax|unreachable»\nstart: p");
  }

  @Test
  void bisimilarStatesInAnNfa() {
    assertDiagnostics(
        "nfa N\nstart: p\naccept: q, r\np a -> q, r, d\nq a -> r\n«bisimilar-states|r» a -> q, r\n«dead-state|d» ε -> d");
  }

  @Test
  void expectations() {
    assertDiagnostics(
        """
        start: p
        accept: p
        p a -> p
        expect accepts "a", ε, «expectation-failed,foreign-symbol|"b"»
        expect rejects «foreign-symbol|"b"»
        expect within /a*«foreign-symbol|b»?/
        expect contains /a«ambiguous-plus|+»a/
        expect contains /(a+)a/
        «expectation-failed|expect finite» # no
        expect p == «undeclared-state|q»
        """);
  }

  @Test
  void eachCodeIsCappedAndSaysHowManyMoreThereAre() {
    Snapshot snapshot =
        Fixture.of(
                "start: p\naccept: p\np a -> p\n"
                    + IntStream.range(0, 1_500)
                        .mapToObj(n -> "u" + n + " a -> p\n")
                        .collect(Collectors.joining()))
            .snapshot();
    assertThat(snapshot.shown()).hasSize(Listing.DEFAULT_CAP);
    assertThat(snapshot.shown().get(Listing.DEFAULT_CAP - 1).message())
        .endsWith("(1,400 more of this kind not shown)");
    assertThat(snapshot.listing(Listing.DEFAULT_CAP).omitted())
        .containsExactly(Map.entry(Code.UNREACHABLE_STATE, 1_400));
  }

  @Test
  void theCapHidesNothingFromTheLogic() {
    String pluses = "expect within /(0+1)*/\n".repeat(Listing.DEFAULT_CAP);
    Snapshot doubtful = Snapshot.of("dfa A = /0/\n" + pluses + "dfa B = /(0+1)*/\n", "test");
    assertThat(doubtful.doubtsAbout(doubtful.automaton("B"))).hasSize(1);

    String misplaced = "dfa A = /a/\n" + "p   a   ->   q\n".repeat(Listing.DEFAULT_CAP + 5);
    assertThat(Formatter.edits(Snapshot.of(misplaced, "test"))).isEmpty();
  }
}
