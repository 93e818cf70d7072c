package nerode.automata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.automata.properties.Finiteness;
import nerode.testing.Plain;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SeparationTest {
  @Property(seed = "2", tries = 1500)
  void classesAgreeWithTableFilling(@ForAll long seed) {
    Plain plain = Plain.randomDfa(new Random(seed), 30, 3);
    Separation separation = new Separation(plain.toNfa().asDfa(), Budget.unlimited());
    boolean[][] marked = plain.distinguishable();
    Dfa minimal = Minimizer.partial(plain.toNfa().asDfa(), Budget.standard());
    assertThat(new Reachability(minimal.asNfa()).order())
        .hasSize(Math.max(1, plain.classCount(false)))
        .hasSize(minimal.stateCount())
        .isSorted();
    for (int p = 0; p < plain.size; p++) {
      int state = p;
      assertThat(
              IntStream.range(0, plain.size)
                  .filter(
                      q ->
                          (separation.classOf(state) != separation.classOf(q)) != marked[state][q]))
          .isEmpty();
      assertThat(separation.isDead(p)).isEqualTo(!marked[p][plain.size]);
    }
  }

  @Property(seed = "3", tries = 400)
  void classesAndMinimalSizeAgreeWithAutomataLib(@ForAll long seed) {
    Random random = new Random(seed);
    Dfa dfa = Plain.randomDfa(random, 1_500, random.nextBoolean() ? 3 : 20).toNfa().asDfa();
    var alphabet = Alphabets.integers(0, dfa.symbolCount() - 1);
    CompactDFA<Integer> peer = new CompactDFA<>(alphabet);
    int trap = dfa.stateCount();
    IntStream.rangeClosed(0, trap)
        .forEach(state -> peer.addState(state < trap && dfa.isAccepting(state)));
    for (int state = 0; state <= trap; state++) {
      for (int symbol = 0; symbol < dfa.symbolCount(); symbol++) {
        int target = state == trap ? Dfa.NONE : dfa.step(state, symbol);
        peer.setTransition(state, symbol, target == Dfa.NONE ? trap : target);
      }
    }
    peer.setInitialState(dfa.start());

    Dfa minimal = Minimizer.complete(dfa, Budget.standard());
    assertThat(minimal.stateCount())
        .isEqualTo(HopcroftMinimizer.minimizeDFA(peer, alphabet).size());
    Dfa partial = Minimizer.partial(dfa, Budget.standard());
    assertThat(new Reachability(partial.asNfa()).order()).hasSize(partial.stateCount()).isSorted();
    assertThat(Equivalence.firstDifference(dfa, minimal, Budget.standard())).isNull();
    Separation separation = new Separation(dfa, Budget.unlimited());
    for (int pair = 0; pair < 50; pair++) {
      int p = random.nextInt(trap);
      int q = random.nextInt(trap);
      assertThat(
              Equivalence.firstDifference(dfa.startingAt(p), dfa.startingAt(q), Budget.standard()))
          .isEqualTo(separation.firstDifference(p, q));
      assertThat(separation.classOf(p) == separation.classOf(q))
          .isEqualTo(Automata.findSeparatingWord(peer, p, q, alphabet) == null);
    }
  }

  @Property(seed = "4", tries = 300)
  void eachStringIsTheFirstByBruteForce(@ForAll long seed) {
    Plain plain = Plain.randomDfa(new Random(seed), 6, 3);
    Dfa dfa = plain.toNfa().asDfa();
    Separation separation = new Separation(dfa, Budget.unlimited());
    List<int[]> words = Plain.words(plain.symbols, plain.size);
    List<List<Boolean>> verdicts =
        IntStream.range(0, plain.size)
            .mapToObj(
                state -> words.stream().map(word -> plain.accepts(Set.of(state), word)).toList())
            .toList();
    for (int p = 0; p < plain.size; p++) {
      for (int q = 0; q < plain.size; q++) {
        int index = Arrays.mismatch(verdicts.get(p).toArray(), verdicts.get(q).toArray());
        int[] first = index < 0 ? null : words.get(index);
        assertThat(separation.firstDifference(p, q)).isEqualTo(first);
        assertThat(
                Equivalence.firstDifference(
                    dfa.startingAt(p), dfa.startingAt(q), Budget.standard()))
            .isEqualTo(first);
      }
    }
  }

  /** Few accepting states and long paths, so that most rounds are smaller-half rounds. */
  @Property(seed = "5", tries = 300)
  void deepRefinementsAgreeWithASearchOfEachPair(@ForAll long seed) {
    Random random = new Random(seed);
    Plain plain = new Plain(2 + random.nextInt(60), 2);
    plain.starts.add(0);
    plain.accepting.add(random.nextInt(plain.size));
    for (int state = 0; state < plain.size; state++) {
      plain.targets(state, 0).add((state + 1) % plain.size);
      if (random.nextInt(8) == 0) {
        plain.targets(state, 1).add(random.nextInt(plain.size));
      }
    }
    Dfa dfa = plain.toNfa().asDfa();
    Separation separation = new Separation(dfa, Budget.unlimited());
    int p = random.nextInt(plain.size);
    int[] distances = separation.distancesByClass(p);
    for (int q = 0; q < plain.size; q++) {
      int[] first =
          Equivalence.firstDifference(dfa.startingAt(p), dfa.startingAt(q), Budget.standard());
      assertThat(separation.firstDifference(p, q)).isEqualTo(first);
      assertThat(distances[separation.classOf(q)])
          .isEqualTo(first == null ? Separation.NEVER : first.length);
    }
  }

  /** One verdict is changed far from the start, so that the search runs for many batches. */
  @Property(seed = "6", tries = 200)
  void aLateDifferenceIsFoundByItsFirstString(@ForAll long seed) {
    Random random = new Random(seed);
    Plain plain = Plain.randomDfa(random, 4_000, 3);
    Dfa before = plain.toNfa().asDfa();
    Reachability reachability = new Reachability(before.asNfa());
    int changed = reachability.order()[random.nextInt(reachability.count())];
    if (!plain.accepting.remove(changed)) {
      plain.accepting.add(changed);
    }
    assertThat(
            Equivalence.firstDifference(
                Minimizer.complete(before, Budget.standard()),
                plain.toNfa().asDfa(),
                Budget.standard()))
        .isEqualTo(reachability.firstString(changed));
  }

  @Test
  void aChainOfAMillionStatesNeedsNoRecursion() {
    int size = 1_000_000;
    Transitions.Builder edges = new Transitions.Builder();
    IntStream.range(0, size - 1).forEach(state -> edges.add(state, 0, state + 1));
    BitSet accepting = new BitSet();
    accepting.set(size - 1);
    Dfa chain = new Dfa(1, edges.build(size), 0, accepting);

    assertThat(new Separation(chain, Budget.unlimited()).firstDifference(0, 1)).hasSize(size - 2);
    assertThat(Minimizer.partial(chain, Budget.unlimited()).stateCount()).isEqualTo(size);
    assertThat(Finiteness.loop(chain)).isNull();
    assertThat(Finiteness.longest(chain)).hasSize(size - 1);
  }
}
