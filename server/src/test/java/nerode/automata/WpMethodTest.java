package nerode.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nerode.testing.PlainTransducer;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.conformance.WpMethodTestsIterator;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WpMethodTest {
  /**
   * Every Mealy machine of up to three states over two symbols and two outputs is an
   * implementation.
   */
  @Test
  void aSuitePassesJustTheEquivalentMachinesOfAllWithinItsBound() {
    List<PlainTransducer> all =
        IntStream.range(0, 46_656).mapToObj(WpMethodTest::numbered).toList();
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      PlainTransducer specification = all.get(random.nextInt(all.size()));
      if (trial % 2 == 0) {
        Arrays.stream(specification.targets)
            .forEach(row -> Arrays.setAll(row, symbol -> row[symbol] % 2));
      }
      Dfa dfa = specification.toDfa();
      int extra = 3 - Minimizer.complete(dfa, Budget.standard()).stateCount();
      List<int[]> tests = WpMethod.tests(dfa, extra, Budget.standard());
      assertThat(all)
          .filteredOn(each -> passes(each, specification, tests))
          .isNotEmpty()
          .allMatch(each -> areEquivalent(each, specification));
    }
  }

  @Property(seed = "2", tries = 150)
  void aSuiteCatchesEveryFaultyMutantWithinItsBound(@ForAll long seed) {
    Random random = new Random(seed);
    PlainTransducer specification = minimal(PlainTransducer.random(random, 10, 3));
    int extra = random.nextInt(3);
    List<int[]> tests = WpMethod.tests(specification.toDfa(), extra, Budget.standard());
    for (int trial = 0; trial < 60; trial++) {
      PlainTransducer mutant = mutant(specification, extra, random);
      assertThat(passes(mutant, specification, tests))
          .isEqualTo(areEquivalent(mutant, specification));
    }
    for (int index = 1; index < tests.size(); index++) {
      assertThat(Arrays.mismatch(tests.get(index - 1), tests.get(index)))
          .isBetween(0, tests.get(index - 1).length - 1);
    }
  }

  @Property(seed = "3", tries = 400)
  void aSuiteIsNoLongerThanThatOfAutomataLib(@ForAll long seed) {
    Random random = new Random(seed);
    PlainTransducer plain = PlainTransducer.random(random, random.nextBoolean() ? 8 : 60, 4);
    if (plain.isMealy && plain.toDfa().accepting.isEmpty()) {
      var peer = HopcroftMinimizer.minimizeMealy(plain.forAutomataLib());
      int extra = random.nextInt(2);
      List<Integer> theirs = new ArrayList<>();
      new WpMethodTestsIterator<>(peer, peer.getInputAlphabet(), extra)
          .forEachRemaining(word -> theirs.add(word.length()));
      assertThat(
              WpMethod.tests(plain.toDfa(), extra, Budget.standard()).stream()
                  .mapToInt(test -> test.length)
                  .sum())
          .isLessThanOrEqualTo(theirs.stream().mapToInt(length -> length).sum());
    }
  }

  @Test
  void aSuitePastTheLimitIsRefusedBeforeItIsBuilt() {
    Dfa dfa = numbered(12_345).toDfa();
    Budget budget = new Budget(100, () -> false);
    assertThatThrownBy(() -> WpMethod.tests(dfa, 40, budget))
        .hasMessageContaining("10,000,000 symbols in a test suite");
  }

  private static PlainTransducer numbered(int number) {
    PlainTransducer made = new PlainTransducer(true, 3, 2);
    for (int cell = 0, rest = number; cell < 6; cell++, rest /= 6) {
      made.targets[cell / 2][cell % 2] = rest % 3;
      made.outputs[cell / 2][cell % 2] = rest / 3 % 2;
    }
    return made;
  }

  private static PlainTransducer minimal(PlainTransducer plain) {
    Dfa dfa = Minimizer.complete(plain.toDfa(), Budget.standard());
    PlainTransducer made = new PlainTransducer(plain.isMealy, dfa.stateCount(), plain.symbols);
    dfa.transitions()
        .forEach(
            (state, symbol, target) -> {
              made.targets[state][symbol] = target;
              made.outputs[state][symbol] =
                  plain.isMealy ? dfa.outputOfStep(state, symbol) : dfa.outputs().ofState(state);
              made.accepting[state] = dfa.isAccepting(state);
            });
    return made;
  }

  /**
   * Its extra states are copies that stand in for their originals, so that a fault can hide in one.
   */
  private static PlainTransducer mutant(PlainTransducer right, int extra, Random random) {
    PlainTransducer made = new PlainTransducer(right.isMealy, right.size() + extra, right.symbols);
    IntStream.range(0, right.size()).forEach(state -> made.copy(right, state, state));
    int faulty = random.nextInt(right.size());
    for (int state = right.size(); state < made.size(); state++) {
      int symbol = random.nextInt(made.symbols);
      made.copy(made, made.targets[faulty][symbol], state);
      made.targets[faulty][symbol] = state;
      faulty = state;
    }
    for (int faults = 1 + random.nextInt(2); faults > 0; faults--) {
      int symbol = random.nextInt(made.symbols);
      switch (random.nextInt(4)) {
        case 0 -> made.outputs[faulty][symbol] = random.nextInt(3) - 1;
        case 1 -> made.accepting[faulty] ^= true;
        default -> made.targets[faulty][symbol] = random.nextInt(made.size());
      }
      faulty = random.nextInt(made.size());
    }
    return made;
  }

  private static boolean passes(
      PlainTransducer implementation, PlainTransducer specification, List<int[]> tests) {
    return tests.stream()
        .allMatch(test -> implementation.observe(0, test).equals(specification.observe(0, test)));
  }

  private static boolean areEquivalent(PlainTransducer one, PlainTransducer other) {
    var peer = one.forAutomataLib();
    return one.seenIn(0).equals(other.seenIn(0))
        && Automata.testEquivalence(peer, other.forAutomataLib(), peer.getInputAlphabet());
  }
}
