package nerode.practice.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.practice.drill.Drill.Reply;
import nerode.practice.drill.Drill.StatePair;
import nerode.testing.Plain;
import nerode.testing.Solved;
import org.junit.jupiter.api.Test;

/** Students who take random steps, judged by running every short string. */
class DrillTest {
  private final Random random = new Random(25);

  @Test
  void aMarkIsRightJustIfItsReasonIsTrueAndTheTableEndsWithTheEquivalentPairs() {
    for (Drill drill : drills()) {
      Plain dfa = Plain.of(drill.machine().graph());
      boolean[][] differ = dfa.distinguishable();
      List<StatePair> marked = new ArrayList<>();
      while (!drill.table(marked).finish().isLast()) {
        StatePair pair = drill.pairs().get(random.nextInt(drill.pairs().size()));
        int symbol = random.nextInt(dfa.symbols + 1) - 1;
        boolean isTrue =
            symbol < 0
                ? dfa.accepting.contains(pair.p()) != dfa.accepting.contains(pair.q())
                : marked.contains(drill.after(pair, symbol).sorted());
        String reason = symbol < 0 ? null : drill.machine().alphabet().symbols().get(symbol);
        assertThat(drill.table(marked).mark(pair, reason).isRight()).isEqualTo(isTrue);
        if (isTrue) {
          marked.add(pair);
        }
      }
      assertThat(drill.pairs())
          .allMatch(pair -> marked.contains(pair) == differ[pair.p()][pair.q()]);
    }
  }

  @Test
  void aSplitIsRightJustIfStringsOfThatRoundTellItsSidesApart() {
    for (Drill drill : drills()) {
      Plain dfa = Plain.of(drill.machine().graph());
      List<List<Integer>> blocks = List.of(IntStream.range(0, dfa.size).boxed().toList());
      for (int number = 0; ; ) {
        RefinementRound round = drill.round(number, blocks);
        List<int[]> words = Plain.words(dfa.symbols, number);
        Function<Integer, Object> verdicts =
            state -> words.stream().map(word -> dfa.accepts(Set.of(state), word)).toList();
        long classes = IntStream.range(0, dfa.size).boxed().map(verdicts).distinct().count();
        assertThat(round.finish().isRight()).isEqualTo(blocks.size() == classes);
        if (round.finish().isLast()) {
          break;
        } else if (round.finish().isRight()) {
          number++;
          continue;
        }
        Set<Integer> chosen = new HashSet<>(blocks.get(random.nextInt(blocks.size())));
        chosen.removeIf(state -> random.nextBoolean());
        List<List<Integer>> after = round.blocksAfter(chosen);
        long apart =
            after.stream().mapToLong(b -> b.stream().map(verdicts).distinct().count()).sum();
        boolean isTrue = after.size() > blocks.size() && apart == classes;
        assertThat(round.split(chosen).isRight()).isEqualTo(isTrue);
        blocks = isTrue ? after : blocks;
      }
      boolean[][] differ = dfa.distinguishable();
      assertThat(blocks).allMatch(block -> block.stream().noneMatch(s -> differ[s][block.get(0)]));
    }
  }

  @Test
  void aWrongStringIsAnsweredWithBothRuns() {
    Drill drill = new Drill(Solved.file("start: A\naccept: C\nA a -> B\nB a -> C\nC a, b -> C"));
    StatePair pair = new StatePair(0, drill.machine().states().indexOf("B"));
    assertThat(drill.tellApart(pair, "ba"))
        .isEqualTo(
            Reply.wrong(
                "\"ba\" is rejected from both. The runs are A → trap → trap and B → trap → trap."));
    assertThat(drill.tellApart(pair, "ab").message()).endsWith("A shorter string does it too.");
    assertThat(drill.tellApart(pair, "x")).isEqualTo(Reply.wrong("x is not in the alphabet."));
    assertThat(drill.equate(pair))
        .isEqualTo(
            Reply.wrong("\"a\" is accepted from B but not from A. The runs are A → B and B → C."));
  }

  private List<Drill> drills() {
    List<Drill> drills = new ArrayList<>();
    for (int count = 0; count < 60; count++) {
      Plain dfa = Plain.randomDfa(random, 6, 2);
      Alphabet alphabet = new Alphabet(List.of("a", "b").subList(0, dfa.symbols));
      if (dfa.size < 2) {
        continue;
      }
      drills.add(
          new Drill(new Machine("M", false, alphabet, Names.numbered(dfa.size), dfa.toNfa())));
    }
    return drills;
  }
}
