package nerode.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.edit.Minimize;
import nerode.ide.actions.ActionId;
import nerode.text.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CancellationTest {
  /** An NFA, a DFA with a repeat, twins, a lost state and a gap, and a definition. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "nfa N\nstart: p\naccept: q\np a -> p, q\n",
        "start: p\naccept: p, q\np a -> q\np a -> q\nq a -> p\nlost b -> p\n",
        "dfa D = /ab/\n"
      })
  void noEditThatAnalysesItsResultOutlivesItsRequest(String text) {
    Snapshot snapshot = Snapshot.of(text, "test");
    LanguageService cancelled = new LanguageService(() -> true);

    assertThat(cancelled.actions(snapshot, new Position(0, 0), snapshot.text().end(), false))
        .filteredOn(action -> action.id() != ActionId.ALLOW_CODE)
        .isNotEmpty()
        .allSatisfy(
            action ->
                assertThatThrownBy(action.edits()::get, action.title())
                    .isInstanceOf(CancellationException.class));
  }

  @Test
  void theSubsetConstructionStopsBeforeItsLimit() {
    String chain =
        IntStream.range(1, 30)
            .mapToObj(n -> "q" + n + " a, b -> q" + (n + 1) + "\n")
            .collect(Collectors.joining());
    Snapshot snapshot =
        Snapshot.of("nfa N\nstart: q0\naccept: q30\nq0 a, b -> q0\nq0 a -> q1\n" + chain, "test");

    assertThatThrownBy(
            () ->
                new LanguageService(() -> true)
                    .minimize(snapshot, snapshot.automaton("N"), Minimize.Shape.AS_WRITTEN))
        .isInstanceOf(CancellationException.class);
  }
}
