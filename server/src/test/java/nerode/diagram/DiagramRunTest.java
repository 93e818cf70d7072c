package nerode.diagram;

import static nerode.diagram.DiagramTest.ENDS_IN_ABB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.text.Refusal;
import org.junit.jupiter.api.Test;

class DiagramRunTest {
  private static final String VENDING =
      """
      nfa Machines
      start: late, early
      accept: done
      late coin -> paid
      paid coffee, tea -> done
      early coin -> wantsCoffee, wantsTea
      wantsCoffee coffee -> done
      wantsTea tea -> done
      """;

  private static DiagramSubject subject(String text, boolean minimal) {
    return DiagramSubject.of(
        Snapshot.of(text, "test.dfa").automata().get(0), minimal, Budget.standard());
  }

  private static DiagramRun run(String text, String input) {
    return DiagramRun.of(subject(text, false), input, Budget.standard());
  }

  private static Distinction distinguish(String text, String p, String q) {
    return Distinction.of(subject(text, false), p, q, Budget.standard());
  }

  /** Each step as its edges, then its states. */
  private static List<String> steps(DiagramRun run) {
    return run.steps().stream()
        .map(
            step ->
                step.edges().stream().map(edge -> edge.from() + edge.to()).toList()
                    + " "
                    + step.states())
        .toList();
  }

  @Test
  void aRunHasAStepBeforeAndAfterEachSymbol() {
    DiagramRun run = run(ENDS_IN_ABB, "abb");
    assertThat(steps(run)).containsExactly("[] [A]", "[AB] [B]", "[BD] [D]", "[DE] [E]");
    assertThat(run.accepted()).isTrue();
    assertThat(run.summary()).isEqualTo("\"abb\" is accepted: A → B → D → E");
    assertThat(run.steps().get(2).description()).isEqualTo("Step 2 of 3: B reads b and goes to D");
    assertThat(run(ENDS_IN_ABB, "").summary())
        .isEqualTo("ε is rejected: A, and A is not accepting");
  }

  @Test
  void aRunInTheMinimalDfaUsesItsStates() {
    assertThat(steps(DiagramRun.of(subject(ENDS_IN_ABB, true), "b", Budget.standard())))
        .containsExactly("[] [A]", "[AA] [A]");
  }

  @Test
  void aStuckRunEndsInAnEmptyStepThatSaysWhy() {
    DiagramRun run = run(ENDS_IN_ABB, "axb");
    assertThat(steps(run)).containsExactly("[] [A]", "[AB] [B]", "[] []");
    assertThat(run.steps().get(2).description()).isEqualTo("Step 2 of 3: x is not in the alphabet");
    assertThat(run.accepted()).isFalse();
  }

  @Test
  void anNfaRunsInSetsAndFollowsEpsilonMoves() {
    assertThat(steps(run("nfa N\nstart: p\np ε -> q\nq a -> p, r", "a")))
        .containsExactly("[pq] [p, q]", "[qp, qr, pq] [p, q, r]");
  }

  @Test
  void wordSymbolsAreSplitAtSpaces() {
    assertThat(run(VENDING, " coin  tea").symbols()).containsExactly("coin", "tea");
    assertThat(run(VENDING, "coin tea").accepted()).isTrue();
  }

  @Test
  void aVeryLongStringIsRefused() {
    assertThatThrownBy(() -> run(ENDS_IN_ABB, "a".repeat(2001)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("2,000");
  }

  @Test
  void differentStatesGetTheFirstStringAndBothRuns() {
    Distinction distinction = distinguish(ENDS_IN_ABB, "A", "B");
    assertThat(distinction.summary()).isEqualTo("\"bb\" is accepted from B but not from A.");
    assertThat(distinction.runs())
        .extracting(DiagramRun::summary)
        .containsExactly(
            "From A it is rejected: A → C → C, and C is not accepting",
            "From B it is accepted: B → D → E");
    assertThat(distinction.equivalent()).isFalse();
    assertThat(distinction.canMerge()).isFalse();
  }

  @Test
  void onlyReachableEquivalentStatesCanBeMerged() {
    assertThat(distinguish(ENDS_IN_ABB, "C", "A").canMerge()).isTrue();
    Distinction unreachable = distinguish(ENDS_IN_ABB + "| Z | B | C |", "A", "Z");
    assertThat(unreachable.equivalent()).isTrue();
    assertThat(unreachable.canMerge()).isFalse();
    assertThat(unreachable.summary()).contains("No string reaches Z");
  }

  @Test
  void nfaStatesWithOneLanguageNeedNotBeBisimilar() {
    Distinction distinction = distinguish(VENDING, "late", "early");
    assertThat(distinction.equivalent()).isTrue();
    assertThat(distinction.canMerge()).isFalse();
    assertThat(distinction.summary()).contains("not bisimilar");
    assertThat(distinguish(VENDING, "paid", "wantsTea").summary())
        .isEqualTo("\"coffee\" is accepted from paid but not from wantsTea.");
  }
}
