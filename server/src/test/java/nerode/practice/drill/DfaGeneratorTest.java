package nerode.practice.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.model.Machine;
import nerode.service.LanguageService;
import nerode.service.PracticeService;
import nerode.testing.Plain;
import nerode.testing.Solved;
import nerode.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DfaGeneratorTest {
  @ParameterizedTest
  @CsvSource({
    "8,5,1,,2",
    "1,1,0,,1",
    "6,1,2,0,2",
    "9,8,0,1,2",
    "12,9,2,7,2",
    "9,6,1,2,3",
    "10,8,1,2,1",
    "60,40,5,4,2"
  })
  void theFileHasJustThoseCounts(int states, int minimal, int lost, Integer rounds, int symbols) {
    for (int seed = 0; seed < 3; seed++) {
      DfaOrder order = new DfaOrder(states, minimal, lost, rounds, symbols);
      Machine read = Solved.file(LanguageService.PATIENT.practice().generate(order, seed));
      Plain dfa = Plain.of(read.graph());
      assertThat(
              List.of(
                  dfa.size, dfa.symbols, dfa.classCount(true), dfa.reachable(dfa.starts).size()))
          .containsExactly(states, symbols, minimal, states - lost);
      assertThat(read.graph().transitions().size()).isEqualTo(states * symbols);
      if (rounds != null) {
        assertThat(rounds(dfa)).isEqualTo(rounds);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1,8", "2,3"})
  void itRefusesJustWhatNoDfaHas(int symbols, int mostStates) {
    for (int size = 1; size <= mostStates; size++) {
      Set<Integer> made = new TreeSet<>();
      for (int rounds = 0; rounds <= size; rounds++) {
        try {
          DfaOrder order = new DfaOrder(size, size, 0, rounds, symbols);
          made.add(rounds(Plain.of(DfaGenerator.generate(order, 1, Budget.standard()).graph())));
        } catch (Refusal refusal) {
          assertThat(refusal.reason()).containsAnyOf("adds at least one", "takes more rounds");
        }
      }
      assertThat(made).isEqualTo(roundsOfAllMinimalDfas(size, symbols));
    }
  }

  /** Teachers hand seeds out, so this text must not change. */
  @Test
  void aSeedAlwaysGivesTheSameDfa() {
    DfaOrder order = new DfaOrder(4, 3, 0, null, 2);
    PracticeService practice = LanguageService.PATIENT.practice();
    assertThat(practice.generate(order, 1))
        .isEqualTo(
            """
            dfa Drill
            alphabet: a, b

            |        | a | b |
            |--------|---|---|
            | -> * A | A | B |
            |      B | D | C |
            |      C | D | C |
            |      D | A | B |
            """)
        .isNotEqualTo(practice.generate(order, 2));
  }

  /** Over one symbol, a DFA whose states are all reachable is a path whose end turns back. */
  private static Set<Integer> roundsOfAllMinimalDfas(int size, int symbols) {
    Set<Integer> found = new TreeSet<>();
    int free = symbols == 1 ? 1 : size * symbols;
    for (int code = 0; code < Math.pow(size, free) * (1 << size); code++) {
      Plain dfa = new Plain(size, symbols);
      dfa.starts.add(0);
      int accepting = code;
      IntStream.range(0, size).filter(s -> (accepting >> s & 1) == 1).forEach(dfa.accepting::add);
      int rest = code >> size;
      for (int edge = size * symbols - 1; edge >= 0; edge--, rest /= size) {
        int target = symbols == 1 && edge < size - 1 ? edge + 1 : rest % size;
        dfa.targets(edge / symbols, edge % symbols).add(target);
      }
      if (dfa.classCount(true) == size) {
        found.add(rounds(dfa));
      }
    }
    return found;
  }

  /** The length past which longer strings tell no more states apart. */
  private static int rounds(Plain dfa) {
    int length = 0;
    while (behaviours(dfa, length + 1) > behaviours(dfa, length)) {
      length++;
    }
    return length;
  }

  private static long behaviours(Plain dfa, int length) {
    List<int[]> words = Plain.words(dfa.symbols, length);
    return IntStream.range(0, dfa.size)
        .mapToObj(state -> words.stream().map(word -> dfa.accepts(Set.of(state), word)).toList())
        .distinct()
        .count();
  }
}
