package nerode.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.syntax.ParsedFile;
import nerode.testing.EveryFeature;
import nerode.testing.RandomFile;
import nerode.testing.Typist;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.SourceText;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TypingTest {
  @Property(seed = "40", tries = 250)
  void afterAnyEditsTheIncrementalResultIsAFreshOnesAndEveryRequestAnswers(@ForAll long seed) {
    Random random = new Random(seed);
    Snapshot snapshot =
        Snapshot.of((random.nextBoolean() ? RandomFile.dfa(seed) : RandomFile.nfa(seed)).text, "M");
    for (int step = 1 + random.nextInt(8); step > 0; step--) {
      SourceText edited = snapshot.text().apply(Typist.edit(snapshot.text(), random));
      snapshot =
          Snapshot.of(
              snapshot.file().reparse(edited), new Snapshot.Options("M"), snapshot, () -> false);
      assertThat(describe(snapshot))
          .as(edited.toString())
          .isEqualTo(describe(Snapshot.of(edited.toString(), "M")));
    }
    Snapshot last = snapshot;
    assertDoesNotThrow(
        () -> EveryFeature.ask(last), () -> last.text().toString().replace('\r', '\n'));
  }

  @Test
  void onlyChangedLinesAreParsedAgainAndOldNamesAreDropped() {
    ParsedFile first = ParsedFile.of(SourceText.of("start: p\np a, z -> q\nq a, z -> p\n"));
    ParsedFile second =
        first.reparse(first.text().apply(Edit.insert(new Position(1, 0), "p b -> p\n")));
    assertThat(second.statement(0)).isSameAs(first.statement(0));
    assertThat(second.statement(3)).isSameAs(first.statement(2));

    ParsedFile thinned =
        second.reparse(SourceText.of("start: p\np a, z -> q\nq b -> q\nq c -> q\nq d -> q\n"));
    assertThat(thinned.statement(1)).isSameAs(first.statement(1));

    ParsedFile file = second;
    for (int edit = 0; edit < 20_000; edit++) {
      file = file.reparse(SourceText.of("start: name" + edit));
    }
    assertThat(file.nameCount()).isLessThan(3_000);
  }

  /** All that a snapshot says, but for the numbers given to names. */
  private static List<Object> describe(Snapshot snapshot) {
    List<Object> facts = new ArrayList<>();
    IntStream.range(0, snapshot.text().lineCount())
        .forEach(
            line ->
                facts.add(
                    snapshot.file().statement(line).toString().replaceAll("id=\\d+", "")
                        + snapshot.passed(line)));
    snapshot
        .shown()
        .forEach(
            diagnostic ->
                facts.add(
                    List.of(
                        diagnostic.code(),
                        diagnostic.span(),
                        diagnostic.message(),
                        diagnostic.related(),
                        diagnostic.corrections())));
    snapshot
        .automata()
        .forEach(automaton -> facts.add(Arrays.asList(automaton.machine(), automaton.draft())));
    return facts;
  }
}
