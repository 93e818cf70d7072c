package nerode.automata.repair;

import static nerode.automata.Dfa.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.automata.Minimizer;
import nerode.automata.repair.ChangeSearch.Outcome;
import nerode.testing.Plain;
import nerode.testing.Solved;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairSearchTest {
  private static final Comparator<List<Integer>> BY_NEW_THEN_LEFT_OUT =
      Comparator.<List<Integer>>comparingInt(each -> each.get(0))
          .thenComparingInt(each -> each.get(1));

  @Property(tries = 1_500, seed = "1")
  void noFewerEditsWillDoAndNoneAsFewAreMoreNatural(@ForAll long seed) {
    Random random = new Random(seed);
    Plain dfa = Plain.randomDfa(random, 4, 2);
    Plain goal = dfa;
    while (goal == dfa || goal.symbols != dfa.symbols) {
      goal =
          random.nextBoolean()
              ? Plain.randomDfa(random, 4, 2)
              : slipped(dfa, 1 + random.nextInt(3), random);
    }
    List<Change> changes = exactly(dfa, goal);
    List<Plain> fewest = new ArrayList<>();
    int distance = -1;
    while (fewest.isEmpty() && distance < Math.min(3, changes.size())) {
      everyRepair(dfa, goal, ++distance, List.of(), fewest);
    }
    if (fewest.isEmpty()) {
      assertThat(changes).hasSizeGreaterThan(3);
    } else {
      assertThat(changes).hasSize(distance);
      List<Integer> least =
          fewest.stream().map(each -> oddness(dfa, each)).min(BY_NEW_THEN_LEFT_OUT).orElseThrow();
      // To bring in a state that nothing led to is welcome, but not promised.
      int promised = dfa.reachable(dfa.starts).size() == dfa.size ? 2 : 1;
      assertThat(oddness(dfa, applied(dfa, changes)).subList(0, promised))
          .isEqualTo(least.subList(0, promised));
    }
  }

  /** Distances that are too far for trying edits, against every automaton of a size. */
  @Property(tries = 150, seed = "2")
  void noAutomatonForTheGoalIsNearer(@ForAll long seed) {
    Random random = new Random(seed);
    Plain dfa = random(1 + random.nextInt(4), random);
    Plain goal = random(2 + random.nextInt(3), random);
    Dfa minimal = minimal(goal);
    int nearest = Integer.MAX_VALUE;
    for (int size = dfa.size; size <= dfa.size + 3 && size <= 6; size++) {
      nearest = Math.min(nearest, nearest(dfa, minimal, new int[size], 0));
    }
    List<Change> changes = exactly(dfa, goal);
    assertThat(changes.size()).isLessThanOrEqualTo(nearest);
    if (applied(dfa, changes).size <= Math.min(6, dfa.size + 3)) {
      assertThat(changes).hasSize(nearest);
    }
  }

  @Property(tries = 400, seed = "3")
  void anyTwoOfEightStatesAreInReach(@ForAll long seed) {
    Random random = new Random(seed);
    exactly(random(random.nextBoolean() ? 8 : 1 + random.nextInt(8), random), random(8, random));
  }

  @ParameterizedTest
  @CsvSource({"20, 5, 200", "100, 3, 100", "1000, 2, 20"})
  void slipsAreInReach(int states, int slips, int trials) {
    Random random = new Random(states);
    for (int trial = 0; trial < trials; trial++) {
      Plain goal =
          switch (trial % 5) {
            case 0 -> remainders(states - 1);
            case 1 ->
                complete(states, (state, symbol) -> (state + symbol) % states, state -> state == 0);
            case 2 ->
                complete(
                    states,
                    (state, symbol) -> Math.min(state + symbol, states - 1),
                    state -> state == states - 1);
            default -> random(states, random);
          };
      assertThat(exactly(slipped(goal, slips, random), goal).size()).isLessThanOrEqualTo(slips);
    }
  }

  @Property(tries = 100, seed = "4")
  void pastTheBudgetTheEditsStillGiveTheGoalAndTheBoundHolds(@ForAll long seed) {
    Random random = new Random(seed);
    Plain dfa = random(7, random);
    Plain goal = random(7, random);
    Outcome hurried =
        outcome(new DfaSearch(dfa.toNfa().asDfa(), minimal(goal), random.nextInt(300)), 7);
    assertThat(applied(dfa, hurried.changes()).hasLanguageOf(goal)).isTrue();
    assertThat(exactly(dfa, goal).size()).isBetween(hurried.atLeast(), hurried.changes().size());
  }

  @Property(tries = 50, seed = "5")
  void slicesChangeNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Dfa dfa = random(6, random).toNfa().asDfa();
    Dfa goal = minimal(random(6, random));
    assertThat(outcome(new DfaSearch(dfa, goal, Limits.STEPS), 1 + random.nextInt(20)))
        .isEqualTo(outcome(new DfaSearch(dfa, goal, Limits.STEPS), Limits.STEPS));
  }

  @Property(tries = 600, seed = "6")
  void anNfaGetsARepairOfOneEditExactlyIfThereIsOne(@ForAll long seed) {
    Random random = new Random(seed);
    Plain nfa = Plain.randomNfa(random, 4, 2);
    Plain goal = nfa;
    for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
      List<Change> all = edits(goal, true);
      goal = applied(goal, List.of(all.get(random.nextInt(all.size()))));
    }
    Outcome outcome =
        outcome(new NfaSearch(nfa.toNfa(), minimal(goal).asNfa(), Budget.standard()), 50);
    if (outcome.changes() == null) {
      assertThat(edits(nfa, true).stream().map(change -> applied(nfa, List.of(change))))
          .noneMatch(goal::hasLanguageOf);
    } else {
      assertThat(outcome.changes()).hasSize(nfa.hasLanguageOf(goal) ? 0 : 1);
      assertThat(applied(nfa, outcome.changes()).hasLanguageOf(goal)).isTrue();
    }
  }

  private static List<Change> exactly(Plain dfa, Plain goal) {
    Outcome outcome =
        outcome(new DfaSearch(dfa.toNfa().asDfa(), minimal(goal), Limits.STEPS), Limits.STEPS);
    assertThat(outcome.changes()).hasSize(outcome.atLeast());
    Plain repaired = applied(dfa, outcome.changes());
    assertThat(repaired.toNfa().isDeterministic()).isTrue();
    assertThat(repaired.hasLanguageOf(goal)).isTrue();
    return outcome.changes();
  }

  private static Outcome outcome(ChangeSearch search, long slice) {
    return Stream.generate(() -> search.advance(slice))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
  }

  private static Dfa minimal(Plain goal) {
    return Minimizer.partial(goal.toNfa().view(Budget.standard()).toDfa(), Budget.standard());
  }

  private static List<Integer> oddness(Plain before, Plain after) {
    Set<Integer> reachable = after.reachable(after.starts);
    return List.of(
        after.size - before.size,
        (int) IntStream.range(0, before.size).filter(state -> !reachable.contains(state)).count());
  }

  /** Edits are tried in one order only, which loses nothing: new states come first. */
  private static void everyRepair(
      Plain dfa, Plain goal, int left, List<Integer> last, List<Plain> found) {
    if (left == 0 && dfa.hasLanguageOf(goal)) {
      found.add(dfa);
    }
    for (Change change : left == 0 ? List.<Change>of() : edits(dfa, false)) {
      List<Integer> rank =
          List.of(
              List.of(Change.Kind.values()).indexOf(change.kind()),
              change.state() * dfa.symbols + change.symbol());
      if (last.isEmpty() || BY_NEW_THEN_LEFT_OUT.compare(rank, last) > 0) {
        everyRepair(applied(dfa, List.of(change)), goal, left - 1, rank, found);
      }
    }
  }

  /** The least cost over all ways to give each state a state of the goal, its trap, or nothing. */
  private static int nearest(Plain dfa, Dfa goal, int[] labels, int next) {
    int unused = -2;
    if (next < labels.length) {
      int least = Integer.MAX_VALUE;
      for (labels[next] = unused; labels[next] < goal.stateCount(); labels[next]++) {
        least = Math.min(least, nearest(dfa, goal, labels, next + 1));
      }
      return least;
    } else if (!IntStream.range(0, goal.stateCount())
        .allMatch(label -> Arrays.stream(labels).anyMatch(each -> each == label))) {
      return Integer.MAX_VALUE;
    }
    IntUnaryOperator meaning = label -> label >= 0 && goal.accepting.isEmpty() ? NONE : label;
    int cost =
        labels.length
            - dfa.size
            + (meaning.applyAsInt(labels[Solved.start(dfa)]) == meaning.applyAsInt(0) ? 0 : 1);
    for (int state = 0; state < labels.length; state++) {
      if (labels[state] != unused) {
        cost += dfa.accepting.contains(state) == goal.isAccepting(labels[state]) ? 0 : 1;
        for (int symbol = 0; symbol < dfa.symbols; symbol++) {
          int reached =
              dfa.targets(state, symbol).stream()
                  .mapToInt(target -> labels[target])
                  .findFirst()
                  .orElse(NONE);
          cost += meaning.applyAsInt(reached) == goal.step(labels[state], symbol) ? 0 : 1;
        }
      }
    }
    return cost;
  }

  private static List<Change> edits(Plain plain, boolean isNfa) {
    List<Change> all = new ArrayList<>(List.of(Change.of(Change.Kind.ADD_STATE, plain.size)));
    for (int state = 0; state < plain.size; state++) {
      all.add(Change.of(Change.Kind.START, state));
      all.add(
          Change.of(
              plain.accepting.contains(state) ? Change.Kind.REJECT : Change.Kind.ACCEPT, state));
      for (int symbol = isNfa ? Plain.EPSILON : 0; symbol < plain.symbols; symbol++) {
        Set<Integer> olds = new TreeSet<>(plain.targets(state, symbol));
        if (isNfa || olds.isEmpty()) {
          olds.add(NONE);
        }
        for (int was : olds) {
          for (int to = NONE; to < plain.size; to++) {
            if (to != was) {
              all.add(new Change(Change.Kind.TRANSITION, state, symbol, was, to));
            }
          }
        }
      }
    }
    return all;
  }

  private static Plain applied(Plain before, List<Change> changes) {
    Plain plain =
        before.withStates(
            before.size
                + (int)
                    changes.stream()
                        .filter(change -> change.kind() == Change.Kind.ADD_STATE)
                        .count());
    for (Change change : changes) {
      switch (change.kind()) {
        case ADD_STATE -> assertThat(change.state()).isBetween(before.size, plain.size - 1);
        case START -> {
          plain.starts.clear();
          plain.starts.add(change.state());
        }
        case ACCEPT -> plain.accepting.add(change.state());
        case REJECT -> plain.accepting.remove(change.state());
        case TRANSITION -> {
          Set<Integer> targets = plain.targets(change.state(), change.symbol());
          if (change.was() != NONE && !targets.remove(change.was())) {
            throw new AssertionError("There is no such transition: " + change);
          } else if (change.to() != NONE) {
            targets.add(change.to());
          }
        }
      }
    }
    return plain;
  }

  private static Plain slipped(Plain right, int slips, Random random) {
    Plain dfa = right.withStates(right.size);
    for (int slip = 0; slip < slips; slip++) {
      int state = random.nextInt(dfa.size);
      if (random.nextInt(4) > 0) {
        Set<Integer> targets = dfa.targets(state, random.nextInt(dfa.symbols));
        targets.clear();
        targets.add(random.nextInt(dfa.size));
      } else if (!dfa.accepting.remove(state)) {
        dfa.accepting.add(state);
      }
    }
    return dfa;
  }

  private static Plain random(int size, Random random) {
    return complete(size, (state, symbol) -> random.nextInt(size), state -> random.nextBoolean());
  }

  private static Plain remainders(int divisor) {
    return complete(
        divisor, (state, symbol) -> (2 * state + symbol) % divisor, state -> state == 0);
  }

  private static Plain complete(int size, IntBinaryOperator step, IntPredicate accepts) {
    Plain dfa = new Plain(size, 2);
    dfa.starts.add(0);
    IntStream.range(0, size).filter(accepts).forEach(dfa.accepting::add);
    IntStream.range(0, 2 * size)
        .forEach(cell -> dfa.targets(cell / 2, cell % 2).add(step.applyAsInt(cell / 2, cell % 2)));
    return dfa;
  }
}
