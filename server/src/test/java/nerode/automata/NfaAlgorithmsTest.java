package nerode.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.properties.Finiteness;
import nerode.testing.Plain;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NfaAlgorithmsTest {
  private static final int LONGEST = 6;

  @Property(seed = "6", tries = 500)
  void reachabilityAndFirstStringsAgreeWithBruteForce(@ForAll long seed) {
    Plain plain = Plain.randomNfa(new Random(seed), 6, 2);
    Nfa nfa = plain.toNfa();
    Reachability reachability = new Reachability(nfa);
    for (int state : IntStream.range(0, plain.size).toArray()) {
      int[] first =
          Plain.firstWord(
              plain.symbols, LONGEST, word -> plain.run(plain.starts, word).contains(state));
      assertThat(reachability.contains(state) ? reachability.firstString(state) : null)
          .isEqualTo(first);
      assertThat(Reachability.live(nfa).get(state)).isEqualTo(!plain.isDead(state));
    }
    List<int[]> expected =
        Plain.words(plain.symbols, LONGEST).stream()
            .filter(word -> plain.accepts(plain.starts, word))
            .limit(4)
            .toList();
    assertThat(
            FirstStrings.accepted(nfa.view(Budget.standard()), 4).stream()
                .filter(word -> word.length <= LONGEST))
        .containsExactlyElementsOf(expected);
  }

  @Property(seed = "7", tries = 1000)
  void bisimilarityAgreesWithTheGreatestFixedPoint(@ForAll long seed) {
    Plain plain = Plain.randomNfa(new Random(seed), 14, 2);
    int[] classes = Bisimulation.classes(plain.toNfa(), Budget.standard());
    boolean[][] related = plain.bisimilar();
    for (int p : IntStream.range(0, plain.size).toArray()) {
      assertThat(
              IntStream.range(0, plain.size)
                  .filter(q -> (classes[p] == classes[q]) != related[p][q]))
          .isEmpty();
    }
  }

  @Test
  void bisimilarityStaysNearLinearWithAStateThatLeadsEverywhere() {
    int size = 100_000;
    Transitions.Builder edges = new Transitions.Builder();
    IntStream.range(1, size).forEach(state -> edges.add(0, Transitions.EPSILON, state));
    IntStream.range(1, size - 1).forEach(state -> edges.add(state, 0, state + 1));
    int[] classes =
        Bisimulation.classes(
            new Nfa(1, edges.build(size), new int[] {0}, new BitSet()),
            new Budget(40L * size, () -> false));
    assertThat(Arrays.stream(classes).distinct().count()).isEqualTo(size);
  }

  @Property(seed = "8", tries = 500)
  void finitenessHasATrueWitness(@ForAll long seed) {
    Plain plain = Plain.randomDfa(new Random(seed), 5, 2);
    Dfa minimal = Minimizer.partial(plain.toNfa().asDfa(), Budget.standard());
    List<int[]> accepted =
        Plain.words(plain.symbols, 2 * plain.size).stream()
            .filter(word -> plain.accepts(plain.starts, word))
            .toList();
    Finiteness.Loop loop = Finiteness.loop(minimal);

    assertThat(loop != null)
        .isEqualTo(accepted.stream().anyMatch(word -> word.length >= plain.size));
    if (loop != null) {
      assertThat(loop.cycle()).isNotEmpty();
      assertThat(
              plain.accepts(
                  plain.starts,
                  Stream.of(loop.prefix(), loop.cycle(), loop.cycle(), loop.suffix())
                      .flatMapToInt(Arrays::stream)
                      .toArray()))
          .isTrue();
    } else if (!accepted.isEmpty()) {
      assertThat(Finiteness.longest(minimal))
          .isEqualTo(Collections.max(accepted, Comparator.comparingInt(word -> word.length)));
    }
  }

  @Property(seed = "9", tries = 1000)
  void isomorphismAgreesWithTryingEveryRenaming(@ForAll long seed) {
    Random random = new Random(seed);
    Plain plain =
        random.nextBoolean() ? Plain.randomNfa(random, 5, 2) : Plain.randomDfa(random, 5, 2);
    List<List<Integer>> renamings =
        Plain.words(plain.size, plain.size).stream()
            .filter(word -> Arrays.stream(word).distinct().count() == plain.size)
            .map(word -> Arrays.stream(word).boxed().toList())
            .toList();
    Plain other = renamed(plain, renamings.get(random.nextInt(renamings.size())));
    Set<Integer> disturbed = other.targets(random.nextInt(plain.size), 0);
    if (random.nextBoolean() && disturbed.size() == 1) {
      disturbed.clear();
      disturbed.add(random.nextInt(plain.size));
    }
    boolean expected =
        renamings.stream()
            .anyMatch(renaming -> renamed(plain, renaming).toNfa().equals(other.toNfa()));
    assertThat(Isomorphism.exists(plain.toNfa(), other.toNfa(), Budget.standard()))
        .isEqualTo(expected);
  }

  @Test
  void aBudgetEndsAtItsLimitAndWhenCancelled() {
    assertThatThrownBy(() -> new Budget(1_000, () -> false).spend(1_001))
        .isInstanceOf(LimitExceeded.class)
        .hasMessage("it passes the limit of 1,000 steps of work");
    assertThatThrownBy(() -> Budget.unlimited(() -> true).spend(1))
        .isInstanceOf(CancellationException.class);
  }

  private static Plain renamed(Plain plain, List<Integer> renaming) {
    Plain result = new Plain(plain.size, plain.symbols);
    plain
        .toNfa()
        .transitions()
        .forEach(
            (source, symbol, target) ->
                result.targets(renaming.get(source), symbol).add(renaming.get(target)));
    plain.starts.forEach(state -> result.starts.add(renaming.get(state)));
    plain.accepting.forEach(state -> result.accepting.add(renaming.get(state)));
    return result;
  }
}
