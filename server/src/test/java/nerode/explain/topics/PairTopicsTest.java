package nerode.explain.topics;

import static nerode.testing.Solved.machine;
import static nerode.testing.Solved.start;
import static nerode.testing.Solved.state;
import static nerode.testing.Solved.walk;
import static nerode.testing.Solved.word;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Bisimulation;
import nerode.automata.Budget;
import nerode.explain.Topic;
import nerode.model.Comparison;
import nerode.model.Machine;
import nerode.testing.Plain;
import nerode.testing.Solved;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The topics about two automata, against brute force and against the core. */
class PairTopicsTest {
  @Property(seed = "71", tries = 1000)
  void aMorphismExistsIfEachStateHasOneCompanion(@ForAll long seed) {
    Random random = new Random(seed);
    Plain left = Plain.randomDfa(random, 4, 2);
    Plain right = relative(left, random, () -> Plain.randomDfa(random, 2, 2));
    var found =
        Solved.of(Topic.MORPHISM, machine(left), machine(right))
            .findings(MorphismTopic.Findings.class);
    Map<Integer, Set<Integer>> companions = new HashMap<>();
    for (int[] word : Plain.words(left.symbols, left.size + 1)) {
      companions
          .computeIfAbsent(walk(left, start(left), word), state -> new HashSet<>())
          .add(walk(right, start(right), word));
    }
    Comparison comparison = Comparison.of(machine(left), machine(right), Budget.standard());
    assertThat(found.exists())
        .isEqualTo(companions.values().stream().allMatch(images -> images.size() == 1));
    if (!found.exists()) {
      MorphismTopic.Conflict conflict = found.conflict();
      assertThat(conflict.words())
          .map(each -> walk(left, start(left), word(each)))
          .containsOnly(state(left, conflict.state()));
      assertThat(conflict.words())
          .map(each -> walk(right, start(right), word(each)))
          .doesNotHaveDuplicates()
          .isEqualTo(conflict.images().stream().map(name -> state(right, name)).toList());
      assertThat(comparison.isomorphic()).isFalse();
      return;
    }
    assertThat(
            found.map().stream()
                .collect(
                    Collectors.toMap(
                        pair -> state(left, pair.get(0)),
                        pair -> Set.of(state(right, pair.get(1))))))
        .isEqualTo(companions);
    assertThat(found.fMap()).isEqualTo(comparison.onlyLeft() == null);
    assertThat(found.bMap()).isEqualTo(comparison.onlyRight() == null);
    assertThat(found.onto()).isEqualTo(right.reachable(right.starts).size() == right.size);
    assertThat(found.oneToOne())
        .isEqualTo(Set.copyOf(companions.values()).size() == companions.size());
    assertThat(found.isomorphism()).isEqualTo(comparison.isomorphic());
  }

  @Test
  void anAutomatonWithAnUnreachableStateDiffersFromItselfOnlyInNames() {
    Machine machine = Solved.file("start: p\naccept: p\np a -> p\nlost a -> p\n");
    assertThat(Solved.of(Topic.MORPHISM, machine, machine).has("{isomorphism: true}").prose())
        .containsPattern("differ only in names\\W+yes");
  }

  @Property(seed = "73", tries = 300)
  void theTableAcrossTwoDfasGivesEachPairItsFirstString(@ForAll long seed) {
    Random random = new Random(seed);
    Plain left = Plain.randomDfa(random, 4, 2);
    Plain right = relative(left, random, () -> Plain.randomDfa(random, 4, 2));
    var found =
        Solved.of(Topic.TABLE, machine(left), machine(right))
            .findings(EquivalenceTopic.Findings.class);
    BiFunction<Integer, Integer, int[]> first =
        (p, q) ->
            Plain.firstWord(
                left.symbols,
                8,
                each -> left.accepts(Set.of(p), each) != right.accepts(Set.of(q), each));
    assertThat(found.equivalent()).isEqualTo(left.hasLanguageOf(right));
    assertThat(word(found.witness())).isEqualTo(first.apply(start(left), start(right)));
    assertThat(found.pairs()).hasSizeGreaterThanOrEqualTo(left.size * right.size);
    for (var pair : found.pairs()) {
      assertThat(word(pair.witness()))
          .isEqualTo(
              first.apply(state(left, pair.states().get(0)), state(right, pair.states().get(1))));
    }
  }

  @Property(seed = "72", tries = 1000)
  void theAttackerHasAWinningStrategyUnlessTheyAreBisimilar(@ForAll long seed) {
    Random random = new Random(seed);
    Plain left = Plain.randomNfa(random, 6, 2);
    Plain right = relative(left, random, () -> Plain.randomNfa(random, 6, 2));
    var found =
        Solved.of(Topic.BISIMULATION, machine(left), machine(right))
            .findings(BisimulationTopic.Findings.class);
    assertThat(found.bisimilar())
        .isEqualTo(Bisimulation.areBisimilar(left.toNfa(), right.toNfa(), Budget.standard()));
    assertThat(found.sameLanguage()).isEqualTo(left.hasLanguageOf(right));

    Plain both = new Plain(left.size + right.size, left.symbols);
    copy(left, both, state -> state);
    copy(right, both, state -> left.size + state);
    boolean[][] related = both.bisimilar();
    for (BisimulationTopic.Members block : found.rounds().get(found.rounds().size() - 1)) {
      List<Integer> members =
          Stream.concat(
                  block.left().stream().map(name -> state(left, name)),
                  block.right().stream().map(name -> left.size + state(right, name)))
              .toList();
      assertThat(members)
          .isEqualTo(
              IntStream.range(0, both.size)
                  .filter(other -> related[members.get(0)][other])
                  .boxed()
                  .toList());
    }
    assertThat(found.strategy() == null).isEqualTo(found.bisimilar());
    if (!found.bisimilar()) {
      new Referee(left, right, found.strategy())
          .check(found.strategy().opening(), left.starts, right.starts, found.rounds().size());
    }
  }

  /** Plays every answer that the defender has. */
  private record Referee(Plain left, Plain right, BisimulationGame.Strategy strategy) {
    void check(
        BisimulationGame.Turn move,
        Set<Integer> leftTargets,
        Set<Integer> rightTargets,
        int movesLeft) {
      assertThat(movesLeft).isNotNegative();
      boolean onLeft = move.side().equals("left");
      int target = state(left, move.to());
      assertThat(onLeft ? leftTargets : rightTargets).contains(target);
      List<BisimulationGame.Position> next =
          Arrays.stream(move.answers()).mapToObj(strategy.positions()::get).toList();
      assertThat(next)
          .map(each -> List.of(state(left, each.left()), state(right, each.right())))
          .isEqualTo(
              (onLeft ? rightTargets : leftTargets)
                  .stream()
                      .map(answer -> onLeft ? List.of(target, answer) : List.of(answer, target))
                      .toList());
      for (BisimulationGame.Position position : next) {
        int p = state(left, position.left());
        int q = state(right, position.right());
        assertThat(position.move() == null)
            .isEqualTo(left.accepting.contains(p) != right.accepting.contains(q));
        if (position.move() != null) {
          int symbol = Solved.alphabet(left.symbols).indexOf(position.move().symbol());
          check(position.move(), left.targets(p, symbol), right.targets(q, symbol), movesLeft - 1);
        }
      }
    }
  }

  /**
   * Over the same symbols: a renamed copy, perhaps with a change; the minimal DFA; or a stranger.
   */
  private static Plain relative(Plain plain, Random random, Supplier<Plain> strangers) {
    int kind = random.nextInt(5);
    if (kind == 0) {
      return Stream.generate(strangers)
          .filter(other -> other.symbols == plain.symbols)
          .findFirst()
          .orElseThrow();
    } else if (kind == 1) {
      return Plain.of(machine(plain).minimal(Budget.standard()).graph());
    }
    Plain copy = new Plain(plain.size, plain.symbols);
    copy(plain, copy, state -> plain.size - 1 - state);
    int state = random.nextInt(plain.size);
    if (kind == 2 && !copy.accepting.remove(state)) {
      copy.accepting.add(state);
    } else if (kind == 3) {
      copy.targets(state, 0).clear();
      copy.targets(state, 0).add(random.nextInt(plain.size));
    }
    return copy;
  }

  private static void copy(Plain from, Plain to, UnaryOperator<Integer> renaming) {
    from.toNfa()
        .transitions()
        .forEach(
            (source, symbol, target) ->
                to.targets(renaming.apply(source), symbol).add(renaming.apply(target)));
    from.starts.stream().map(renaming).forEach(to.starts::add);
    from.accepting.stream().map(renaming).forEach(to.accepting::add);
  }
}
