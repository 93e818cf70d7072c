package nerode.automata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import nerode.testing.Plain;
import nerode.testing.PlainTransducer;
import net.automatalib.automaton.transducer.impl.CompactMealy;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OutputsTest {
  @Property(seed = "1", tries = 400)
  void distinguishingStringsAreTheFirstByBruteForce(@ForAll long seed) {
    PlainTransducer plain = PlainTransducer.random(new Random(seed), 6, 2);
    Dfa dfa = plain.toDfa();
    Separation separation = new Separation(dfa, Budget.unlimited());
    for (int p = -1; p < plain.size(); p++) {
      for (int q = p + 1; q < plain.size(); q++) {
        int[] pair = {p, q};
        int[] first =
            Plain.firstWord(
                plain.symbols,
                plain.size(),
                word -> !plain.observe(pair[0], word).equals(plain.observe(pair[1], word)));
        assertThat(separation.firstDifference(p, q)).isEqualTo(first);
        assertThat(
                Equivalence.firstDifference(
                    dfa.startingAt(p), dfa.startingAt(q), Budget.standard()))
            .isEqualTo(first);
      }
    }
  }

  @Property(seed = "2", tries = 400)
  void equivalenceAgreesWithAutomataLib(@ForAll long seed) {
    Random random = new Random(seed);
    PlainTransducer plain = PlainTransducer.random(random, 300, random.nextBoolean() ? 2 : 12);
    Separation separation = new Separation(plain.toDfa(), Budget.unlimited());
    var peer = plain.forAutomataLib();
    for (int p = 0; p < Math.min(15, plain.size()); p++) {
      int q = random.nextInt(plain.size());
      var word =
          Automata.findShortestSeparatingWord(
              startingAt(plain, p), startingAt(plain, q), peer.getInputAlphabet());
      int length = word == null ? Separation.NEVER : word.length();
      assertThat(separation.distance(p, q))
          .isEqualTo(plain.seenIn(p).equals(plain.seenIn(q)) ? length : 0);
    }
  }

  @Property(seed = "3", tries = 400)
  void minimalMealyMachinesAgreeWithAutomataLib(@ForAll long seed) {
    PlainTransducer plain = PlainTransducer.random(new Random(seed), 500, 3);
    Dfa dfa = plain.toDfa();
    Dfa complete = Minimizer.complete(dfa, Budget.standard());
    Dfa partial = Minimizer.partial(dfa, Budget.standard());
    assertThat(Equivalence.firstDifference(dfa, complete, Budget.standard())).isNull();
    assertThat(Equivalence.firstDifference(dfa, partial, Budget.standard())).isNull();
    assertThat(complete.stateCount() - partial.stateCount()).isBetween(0, 1);
    if (plain.isMealy && dfa.accepting.isEmpty()) {
      assertThat(complete.stateCount())
          .isEqualTo(HopcroftMinimizer.minimizeMealy(plain.forAutomataLib()).size());
    }
  }

  private static CompactMealy<Integer, String> startingAt(PlainTransducer plain, int state) {
    var peer = plain.forAutomataLib();
    peer.setInitialState(state);
    return peer;
  }
}
