package nerode.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.model.AutomatonEdit;
import nerode.model.AutomatonEdit.AddState;
import nerode.model.AutomatonEdit.Expect;
import nerode.model.AutomatonEdit.Place;
import nerode.model.AutomatonEdit.Redirect;
import nerode.model.AutomatonEdit.SetAccepting;
import nerode.model.AutomatonEdit.Tidy;
import nerode.model.Point;
import nerode.testing.RandomFile;
import nerode.text.Refusal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RewriterTest {
  @Property(tries = 600, seed = "12")
  void anyGesturesGiveTheAutomatonAskedForAndKeepEveryComment(@ForAll long seed) {
    Random random = new Random(seed);
    boolean isNfa = random.nextBoolean();
    RandomFile file = isNfa ? RandomFile.nfa(seed) : RandomFile.dfa(seed);
    Snapshot snapshot = Snapshot.of(file.text, "M.dfa");
    EditOracle oracle = new EditOracle(snapshot.automata().get(0));
    for (int gesture = 0; gesture < 8; gesture++) {
      List<AutomatonEdit> edits =
          Stream.generate(() -> oracle.change(random, isNfa)).limit(1 + random.nextInt(3)).toList();
      String before = snapshot.text().toString();
      try {
        snapshot = snapshot.after(Rewriter.edits(snapshot, null, edits, () -> false), () -> false);
      } catch (Refusal refusal) {
        throw new AssertionError(before + "\n" + edits, refusal);
      }
      String story = before + "\n" + edits + "\n" + snapshot.text();
      assertThat(new EditOracle(snapshot.automata().get(0)).facts)
          .as(story)
          .isEqualTo(oracle.facts);
      assertThat(
              snapshot.diagnostics(
                  code ->
                      (code.isMistakeInText() && code != Code.MISSING_START)
                          || code == Code.INVALID_LAYOUT))
          .as(story)
          .isEmpty();
      for (String comment : file.comments) {
        assertThat(snapshot.text().toString()).as(story).contains(comment);
      }
    }
  }

  static Stream<Arguments> examples() {
    return Stream.of(
        Arguments.of(
            "start: p↵p a..e -> p # all",
            new Redirect("p", "c", "p", null),
            "alphabet: a..e↵start: p↵p a, b, d, e -> p # all"),
        Arguments.of(
            "start: p↵δ(p, a) = q↵",
            new Redirect("q", "b", null, "p"),
            "start: p↵δ(p, a) = q↵δ(q, b) = p↵"),
        Arguments.of(
            "start: p↵p a -> q↵", new Redirect("p", "b", null, "q"), "start: p↵p a, b -> q↵"),
        Arguments.of(
            "alphabet: a, b, c↵start: p↵p else -> p↵q a -> q",
            new Redirect("p", "b", "p", "q"),
            "alphabet: a, b, c↵start: p↵p b -> q↵p else -> p↵q a -> q"),
        Arguments.of(
            "|      | a | b |↵| -> p | p | q |↵|    q | q |   |",
            new Redirect("q", "b", null, "p"),
            "|      | a | b |↵| -> p | p | q |↵|    q | q | p |"),
        Arguments.of(
            "|      | a |↵| -> p | p |↵|    q | q |",
            new Redirect("p", "b", null, "q"),
            "|      | a | b |↵| -> p | p | q |↵|    q | q | - |"),
        Arguments.of(
            "|      | a |↵| -> p | p |↵|    q | q |",
            new SetAccepting("q", true),
            "|      | a |↵| -> p | p |↵|  * q | q |"),
        Arguments.of(
            "start: p↵p a -> q↵",
            new Redirect("p", "a", "q", "p"),
            "states: p, q↵start: p↵p a -> p↵"),
        Arguments.of(
            "start: p↵p a -> p↵q a -> q↵",
            new Redirect("p", "a", null, "q"),
            "nfa M↵start: p↵p a -> p, q↵q a -> q↵"),
        Arguments.of("# Mine", new AddState("q0"), "# Mine↵states: q0↵"),
        Arguments.of(
            "start: p↵p a -> q↵layout: p (0, 0), q (1, 0) # here",
            new Place("q", new Point(-1.5, 2)),
            "start: p↵p a -> q↵layout: p (0, 0), q (-1.5, 2) # here"),
        Arguments.of("start: p↵↵layout: p (0, 0)↵", new Tidy(), "start: p↵"),
        Arguments.of(
            "start: p↵p a -> p↵",
            new Expect(List.of("a", "a"), false),
            "start: p↵p a -> p↵↵expect rejects \"aa\"↵"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theTextChangesAsAPersonWouldChangeIt(String before, AutomatonEdit edit, String after) {
    Snapshot snapshot = Snapshot.of(before.replace('↵', '\n'), "M.dfa");
    assertThat(
            snapshot
                .text()
                .apply(Rewriter.edits(snapshot, null, List.of(edit), () -> false))
                .toString()
                .replace('\n', '↵'))
        .isEqualTo(after);
  }

  @Test
  void whatCannotBeDoneIsRefusedWithItsCause() {
    Map.of(
            "dfa M\nstart: p\np a -> p\nq a -> q", "change dfa to nfa",
            "start: p\np a -> p", "no state q",
            "start: p\np a q\n", "Line 2",
            "dfa M = /a*/", "no state p")
        .forEach(
            (text, cause) ->
                assertThatThrownBy(
                        () ->
                            Rewriter.edits(
                                Snapshot.of(text, "M.dfa"),
                                null,
                                List.of(new Redirect("p", "a", null, "q")),
                                () -> false))
                    .hasMessageContaining(cause));
  }
}
