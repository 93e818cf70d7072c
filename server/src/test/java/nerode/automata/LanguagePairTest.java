package nerode.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.StatePair;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.testing.Plain;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle is dk.brics, which builds the DFA of the strings that each question asks about. */
class LanguagePairTest {
  private static final int[] BOTH = {0, 1};

  @Property(seed = "1", tries = 1000)
  void theMethodsWithoutSubsetsGiveTheFirstString(@ForAll long seed) {
    Random random = new Random(seed);
    Plain plain = random.nextBoolean() ? Plain.randomNfa(random, 9, 3) : sparse(random, 12);
    Nfa left = plain.toNfa();
    Nfa right = disturbed(plain, random).toNfa();
    Budget budget = Budget.standard();
    CongruenceSearch search = new CongruenceSearch(JointNfa.of(left, right, budget), budget);
    Automaton one = forBrics(left);
    Automaton other = forBrics(right);

    assertThat(text(search.firstOnlyInLeft())).isEqualTo(first(one.minus(other)));
    assertThat(text(search.firstOnlyInRight())).isEqualTo(first(other.minus(one)));
    assertThat(text(search.firstDifference()))
        .isEqualTo(first(one.minus(other).union(other.minus(one))));
    Dfa everything = Operations.everything(left.symbolCount());
    assertThat(text(Inclusion.firstInBoth(NfaProduct.of(left, right, budget), everything, budget)))
        .isEqualTo(first(one.intersection(other)));
  }

  /** An NFA and its DFA have the same language and little else in common. */
  @Property(seed = "2", tries = 300)
  void anNfaEqualsItsDfa(@ForAll long seed) {
    Nfa nfa = sparse(new Random(seed), 10).toNfa();
    Budget budget = Budget.standard();
    Nfa dfa = Minimizer.partial(nfa.view(budget).toDfa(), budget).asNfa();
    assertThat(new CongruenceSearch(JointNfa.of(nfa, dfa, budget), budget).firstDifference())
        .isNull();
  }

  @Property(seed = "3", tries = 50)
  void largerNfasGetTheSubsetConstructionsString(@ForAll long seed) {
    Random random = new Random(seed);
    Plain plain = sparse(random, 30);
    Nfa left = plain.toNfa();
    Nfa right = disturbed(plain, random).toNfa();
    Budget budget = Budget.unlimited();
    assertThat(new CongruenceSearch(JointNfa.of(left, right, budget), budget).firstDifference())
        .isEqualTo(Equivalence.firstDifference(left.view(budget), right.view(budget), budget));
  }

  @Property(seed = "4", tries = 200)
  void aStateAcceptsAllThatTheStatesItSimulatesDo(@ForAll long seed) {
    Nfa nfa = sparse(new Random(seed), 8).toNfa();
    JointNfa joint = JointNfa.of(nfa, nfa, Budget.standard());
    for (int state = 0; state < joint.graph().stateCount(); state++) {
      BitSet simulated = new BitSet();
      joint.simulation().addTo(simulated, state);
      Automaton larger = forBrics(joint.graph().startingAt(state));
      assertThat(simulated.stream())
          .contains(state)
          .allMatch(other -> forBrics(joint.graph().startingAt(other)).subsetOf(larger));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theFortiethSymbolFromTheEndIsNotTheFortyFirst(int marked) {
    LanguagePair pair = pair(fromTheEnd(40, marked), fromTheEnd(41, marked));
    assertThat(text(pair.firstDifference())).isEqualTo("ab".charAt(marked) + "a".repeat(39));
    assertThat(pair.firstOnlyInLeft()).isEqualTo(pair.firstDifference());
    assertThat(text(pair.firstOnlyInRight()))
        .isEqualTo((marked == 0 ? "ab" : "ba") + "a".repeat(39));
    assertThat(text(pair.firstInBoth())).isEqualTo((marked == 0 ? "aa" : "bb") + "a".repeat(39));
  }

  @Test
  void aNeedlessBranchChangesNothing() {
    Plain branched = fromTheEnd(40, 0).withStates(42);
    branched.targets(20, 0).add(41);
    branched.targets(41, 1).add(22);
    assertThat(pair(fromTheEnd(40, 0), branched).areEqual()).isTrue();
  }

  /** No state of the one simulates its counterpart, which guesses the last symbol in advance. */
  @Test
  void anEarlierGuessChangesNothing() {
    Plain guessing = new Plain(81, 2);
    guessing.starts.add(0);
    guessing.accepting.add(80);
    link(guessing, 0, 0, BOTH);
    for (int last : BOTH) {
      link(guessing, 0, 40 * last + 1, 0);
      IntStream.range(40 * last + 1, 40 * last + 39)
          .forEach(at -> link(guessing, at, at + 1, BOTH));
      link(guessing, 40 * last + 39, 80, last);
    }
    assertThat(pair(fromTheEnd(40, 0), guessing).areEqual()).isTrue();
  }

  /** No set of this NFA is a union of others, so the congruence alone would skip none. */
  @Test
  void twoEqualSymbolsFarApart() {
    Plain branched = repeatsAfter(40).withStates(83);
    branched.targets(5, 0).add(82);
    branched.targets(82, 1).add(7);
    assertThat(pair(repeatsAfter(40), branched).areEqual()).isTrue();
    LanguagePair pair = pair(repeatsAfter(40), repeatsAfter(41));
    assertThat(text(pair.firstDifference())).isEqualTo("a".repeat(41));
    assertThat(text(pair.firstOnlyInRight())).isEqualTo("ab" + "a".repeat(40));
  }

  /** Its sets are unions of no others, and the one new transition is far from the start. */
  @Property(seed = "5", tries = 10)
  void oneMoreTransitionInALargeRandomNfaIsFound(@ForAll long seed) {
    Random random = new Random(seed);
    Plain plain = new Plain(300, 3);
    plain.starts.add(0);
    plain.accepting.add(299);
    for (int state = 0; state < 298; state++) {
      link(plain, state, state % 10 == 0 ? random.nextInt(298) : (state + 1) % 298, BOTH);
      link(plain, random.nextInt(298), random.nextInt(298), random.nextInt(2));
      plain.accepting.add(random.nextInt(298));
    }
    Reachability reached = new Reachability(plain.toNfa());
    int farthest = reached.order()[reached.count() - 1];
    Plain changed = plain.withStates(300);
    link(changed, farthest, 299, 2);

    assertThat(
            text(
                new LanguagePair(plain.toNfa(), changed.toNfa(), Budget.standard())
                    .firstDifference()))
        .isEqualTo(text(reached.firstString(farthest)) + "c");
  }

  @Property(seed = "6", tries = 300)
  void aRepresentativeAcceptsTheSameShortStrings(@ForAll long seed) {
    Plain plain = sparse(new Random(seed), 9);
    BoundedBisimulation alike = new BoundedBisimulation(plain.toNfa(), Budget.standard());
    for (int[] word : Plain.words(2, 4)) {
      assertThat(IntStream.range(0, plain.size))
          .allMatch(
              state ->
                  plain.accepts(Set.of(state), word)
                      == plain.accepts(Set.of(alike.representative(state, word.length)), word));
    }
  }

  @Test
  void aSearchEndsAtItsLimitAndWhenCancelled() {
    Nfa left = fromTheEnd(40, 0).toNfa();
    Nfa right = fromTheEnd(41, 0).toNfa();
    assertThatThrownBy(new LanguagePair(left, right, new Budget(3_000, () -> false))::areEqual)
        .hasMessage("it passes the limit of 3,000 steps of work");
    assertThatThrownBy(() -> new LanguagePair(left, right, Budget.standard(() -> true)).areEqual())
        .isInstanceOf(CancellationException.class);
  }

  private static LanguagePair pair(Plain left, Plain right) {
    return new LanguagePair(left.toNfa(), right.toNfa(), new Budget(3_000_000, () -> false));
  }

  private static Plain fromTheEnd(int place, int marked) {
    Plain nfa = new Plain(place + 1, 2);
    nfa.starts.add(0);
    nfa.accepting.add(place);
    link(nfa, 0, 0, BOTH);
    link(nfa, 0, 1, marked);
    IntStream.range(1, place).forEach(state -> link(nfa, state, state + 1, BOTH));
    return nfa;
  }

  /** The last symbol is the same as the one some places before it. */
  private static Plain repeatsAfter(int places) {
    Plain nfa = new Plain(2 * places + 2, 2);
    nfa.starts.add(0);
    nfa.accepting.add(nfa.size - 1);
    link(nfa, 0, 0, BOTH);
    for (int symbol : BOTH) {
      int first = symbol * places + 1;
      link(nfa, 0, first, symbol);
      IntStream.range(first, first + places - 1).forEach(at -> link(nfa, at, at + 1, BOTH));
      link(nfa, first + places - 1, nfa.size - 1, symbol);
    }
    return nfa;
  }

  private static void link(Plain nfa, int from, int to, int... symbols) {
    Arrays.stream(symbols).forEach(symbol -> nfa.targets(from, symbol).add(to));
  }

  /** Few transitions and few accepting states, so that the first difference is long. */
  private static Plain sparse(Random random, int size) {
    Plain nfa = new Plain(size, 2);
    nfa.starts.add(0);
    nfa.accepting.add(size - 1);
    for (int state = 0; state < size; state++) {
      link(nfa, state, (state + 1) % size, random.nextInt(2));
      for (int extra = random.nextInt(4); extra > 0; extra--) {
        link(nfa, state, random.nextInt(Math.min(size, state + 3)), random.nextInt(2));
      }
    }
    return nfa;
  }

  private static Plain disturbed(Plain plain, Random random) {
    Plain copy = plain.withStates(plain.size + 1);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      Set<Integer> targets =
          copy.targets(random.nextInt(copy.size), random.nextInt(copy.symbols + 1) - 1);
      if (random.nextInt(3) == 0) {
        targets.clear();
      }
      targets.add(random.nextInt(copy.size));
    }
    return copy;
  }

  private static Automaton forBrics(Nfa nfa) {
    List<State> states = Stream.generate(State::new).limit(nfa.stateCount()).toList();
    Automaton automaton = new Automaton();
    List<StatePair> epsilons = new ArrayList<>();
    for (int start : nfa.starts()) {
      epsilons.add(new StatePair(automaton.getInitialState(), states.get(start)));
    }
    nfa.accepting().stream().forEach(state -> states.get(state).setAccept(true));
    nfa.transitions()
        .forEach(
            (source, symbol, target) -> {
              if (symbol == Transitions.EPSILON) {
                epsilons.add(new StatePair(states.get(source), states.get(target)));
              } else {
                states
                    .get(source)
                    .addTransition(new Transition((char) ('a' + symbol), states.get(target)));
              }
            });
    automaton.setDeterministic(false);
    automaton.addEpsilons(epsilons);
    return automaton;
  }

  /** A breadth-first search of the minimal DFA. */
  private static String first(Automaton automaton) {
    automaton.minimize();
    List<State> states = new ArrayList<>(List.of(automaton.getInitialState()));
    List<String> words = new ArrayList<>(List.of(""));
    for (int index = 0; index < states.size(); index++) {
      if (states.get(index).isAccept()) {
        return words.get(index);
      }
      for (Transition move : states.get(index).getSortedTransitions(false)) {
        if (!states.contains(move.getDest())) {
          states.add(move.getDest());
          words.add(words.get(index) + move.getMin());
        }
      }
    }
    return null;
  }

  private static String text(int[] word) {
    return word == null
        ? null
        : new String(Arrays.stream(word).map(symbol -> 'a' + symbol).toArray(), 0, word.length);
  }
}
