package nerode.explain.topics;

import static nerode.testing.Solved.machine;
import static nerode.testing.Solved.state;
import static nerode.testing.Solved.walk;
import static nerode.testing.Solved.word;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.explain.Topic;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.testing.Plain;
import nerode.testing.Solved;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The topics about one automaton's states, against brute force and against the core. */
class StateTopicsTest {
  @Property(seed = "51", tries = 400)
  void roundKGroupsTheStatesThatNoStringUpToLengthKTellsApart(@ForAll long seed) {
    Plain plain = Plain.randomDfa(new Random(seed), 6, 3);
    var found =
        Solved.of(Topic.PARTITIONS, machine(plain)).findings(PartitionsTopic.Findings.class);
    int size = plain.size + (found.trap() == null ? 0 : 1);
    assertThat(found.trap() == null)
        .isEqualTo(plain.toNfa().transitions().size() == plain.size * plain.symbols);
    List<List<List<Integer>>> rounds =
        found.rounds().stream()
            .map(
                round ->
                    round.stream()
                        .map(block -> block.stream().map(name -> state(plain, name)).toList())
                        .toList())
            .toList();
    for (int k = 0; k <= rounds.size(); k++) {
      List<int[]> words = Plain.words(plain.symbols, k);
      Collection<List<Integer>> expected =
          IntStream.range(0, size)
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      q -> words.stream().map(w -> plain.accepts(Set.of(q), w)).toList()))
              .values();
      assertThat(rounds.get(Math.min(k, rounds.size() - 1)))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
    assertThat(rounds).doesNotHaveDuplicates();
    assertThat(found.splits().stream().mapToInt(split -> split.into().size() - 1).sum())
        .isEqualTo(rounds.get(rounds.size() - 1).size() - rounds.get(0).size());
    for (PartitionsTopic.Split split : found.splits()) {
      List<List<Integer>> before = rounds.get(split.round() - 1);
      Function<String, List<Integer>> target =
          name -> {
            int next = walk(plain, state(plain, name), word(List.of(split.symbol())));
            return before.stream().filter(block -> block.contains(next)).findFirst().orElseThrow();
          };
      assertThat(split.into())
          .containsExactlyInAnyOrderElementsOf(
              split.block().stream().collect(Collectors.groupingBy(target)).values());
    }
  }

  @Property(seed = "52", tries = 300)
  void bothMethodsEndInTheMinimalDfa(@ForAll long seed) {
    Random random = new Random(seed);
    Plain plain =
        random.nextBoolean() ? Plain.randomDfa(random, 25, 3) : Plain.randomNfa(random, 5, 2);
    Machine machine = machine(plain);
    Solved solved = Solved.of(Topic.PARTITIONS, machine);
    DfaOfSets minimal = solved.findings(PartitionsTopic.Findings.class).minimal();
    int size = machine.minimal(Budget.standard()).states().size();
    assertThat(minimal.states()).hasSize(size);
    assertThat(plain(minimal).hasLanguageOf(plain)).isTrue();
    assertThat(solved.conclusion()).contains("minimal complete DFA has " + size + " state");
    assertThat(Solved.of(Topic.TABLE, machine).json().get("minimal"))
        .isEqualTo(solved.json().get("minimal"));
  }

  @Property(seed = "53", tries = 300)
  void eachCellHoldsTheFirstDistinguishingString(@ForAll long seed) {
    Plain plain = Plain.randomDfa(new Random(seed), 6, 2);
    var found = Solved.of(Topic.TABLE, machine(plain)).findings(TableTopic.Findings.class);
    assertThat(found.pairs()).hasSize(found.states().size() * (found.states().size() - 1) / 2);
    for (TableTopic.Pair pair : found.pairs()) {
      int[] first =
          firstDifference(
              plain, state(plain, pair.states().get(0)), state(plain, pair.states().get(1)));
      assertThat(word(pair.witness())).isEqualTo(first);
      assertThat(pair.round()).isEqualTo(first == null ? null : first.length);
    }
  }

  @Property(seed = "54", tries = 600)
  void theClosureDecidesEquivalence(@ForAll long seed) {
    Random random = new Random(seed);
    Plain plain =
        random.nextBoolean() ? Plain.randomDfa(random, 7, 2) : Plain.randomNfa(random, 3, 2);
    Machine machine = machine(plain);
    int p = random.nextInt(plain.size);
    int q = random.nextInt(plain.size);
    Solved solved = Solved.of(Topic.CLOSURE, machine, "q" + p, "q" + q);
    var found = solved.findings(ClosureTopic.Findings.class);
    int[] first = firstDifference(plain, p, q);
    assertThat(word(found.witness()))
        .isEqualTo(first)
        .isEqualTo(machine.firstDifference(p, q, Budget.standard()));
    assertThat(found.equivalent())
        .isEqualTo(first == null)
        .isNotEqualTo(solved.conclusion().contains("not equivalent"));
    for (ClosureTopic.Step step : found.steps()) {
      assertThat(step.action().equals("bad"))
          .isEqualTo(
              plain.accepts(Set.of(p), word(step.word()))
                  != plain.accepts(Set.of(q), word(step.word())));
    }
    if (first != null) {
      assertThat(plain.accepts(Set.of(state(plain, found.acceptedFrom())), first)).isTrue();
    } else if (!machine.isNfa()) {
      for (List<String> block : found.partition()) {
        assertThat(block)
            .allMatch(
                name ->
                    firstDifference(plain, state(plain, name), state(plain, block.get(0))) == null);
      }
    }
  }

  @Property(seed = "55", tries = 300)
  void theMonoidHoldsEachMapOnceUnderItsFirstString(@ForAll long seed) {
    Plain plain = Plain.randomDfa(new Random(seed), 3, 2);
    Machine machine = machine(plain);
    var found = Solved.of(Topic.MONOID, machine).findings(MonoidTopic.Findings.class);
    int longest = found.elements().get(found.elements().size() - 1).first().size();
    // If one more symbol gives no new map, no longer string can.
    Map<List<Integer>, int[]> expected = new LinkedHashMap<>();
    for (int[] word : Plain.words(plain.symbols, longest + 1)) {
      expected.putIfAbsent(
          IntStream.range(0, plain.size).mapToObj(q -> walk(plain, q, word)).toList(), word);
    }
    assertThat(found.elements())
        .map(each -> each.map().stream().map(name -> state(plain, name)).toList())
        .containsExactlyElementsOf(expected.keySet());
    assertThat(found.elements())
        .map(each -> word(each.first()))
        .containsExactlyElementsOf(expected.values());
    assertThat(found.elements())
        .allMatch(each -> each.accepting() == plain.accepts(plain.starts, word(each.first())));
    Machine minimal = machine.minimal(Budget.standard());
    assertThat(found.syntactic())
        .isEqualTo(
            Solved.of(Topic.MONOID, minimal).findings(MonoidTopic.Findings.class).elements().size()
                == expected.size());
  }

  @Property(seed = "56", tries = 400)
  void eachSubsetIsWhereTheNfaCanBe(@ForAll long seed) {
    Plain plain = Plain.randomNfa(new Random(seed), 7, 3);
    Machine machine =
        new Machine(
            "n", true, Solved.alphabet(plain.symbols), Names.numbered(plain.size), plain.toNfa());
    DfaOfSets found = Solved.of(Topic.SUBSETS, machine).findings(DfaOfSets.class);
    List<Set<Integer>> sets =
        found.states().stream()
            .map(set -> set.stream().map(name -> state(plain, name)).collect(Collectors.toSet()))
            .toList();
    assertThat(sets)
        .doesNotHaveDuplicates()
        .element(found.start())
        .isEqualTo(plain.closure(plain.starts));
    for (int set = 0; set < sets.size(); set++) {
      for (int symbol = 0; symbol < plain.symbols; symbol++) {
        assertThat(sets.get(found.transitions()[set][symbol]))
            .isEqualTo(plain.step(sets.get(set), symbol));
      }
    }
    assertThat(plain(found).hasLanguageOf(plain)).isTrue();
    assertThat(sets.stream().filter(set -> !set.isEmpty()))
        .hasSameSizeAs(machine.determinized(Budget.standard()).states());
  }

  @Property(seed = "57", tries = 600)
  void thePumpedSplitMeetsTheLemma(@ForAll long seed) {
    Random random = new Random(seed);
    Plain plain =
        random.nextBoolean() ? Plain.randomDfa(random, 5, 2) : Plain.randomNfa(random, 5, 2);
    int[] word = random.ints(random.nextInt(10), 0, plain.symbols).toArray();
    String typed = String.join("", Solved.alphabet(plain.symbols).decode(word));
    var found =
        Solved.of(Topic.PUMPING, machine(plain), typed).findings(PumpingTopic.Findings.class);
    assertThat(found.accepted()).isEqualTo(plain.accepts(plain.starts, word));
    assertThat(found.applies()).isEqualTo(found.accepted() && word.length >= plain.size);
    if (!found.accepted()) {
      assertThat(found.split()).isNull();
      return;
    }
    List<Integer> path = found.path().stream().map(name -> state(plain, name)).toList();
    assertThat(plain.closure(plain.starts)).contains(path.get(0));
    assertThat(plain.accepting).contains(path.get(word.length));
    for (int at = 0; at < word.length; at++) {
      assertThat(plain.step(Set.of(path.get(at)), word[at])).contains(path.get(at + 1));
    }
    if (found.split() == null) {
      assertThat(path).doesNotHaveDuplicates();
      return;
    }
    int[] u = word(found.split().u());
    int[] v = word(found.split().v());
    int[] w = word(found.split().w());
    assertThat(Words.concat(u, v, w)).isEqualTo(word);
    assertThat(v.length).isBetween(1, plain.size - u.length);
    assertThat(path.subList(0, u.length + v.length)).doesNotHaveDuplicates();
    assertThat(IntStream.range(0, 6))
        .allMatch(i -> plain.accepts(plain.starts, Words.concat(u, Words.repeat(v, i), w)));
    assertThat(found.pumped())
        .isNotEmpty()
        .allMatch(each -> each.accepted() && plain.accepts(plain.starts, word(each.word())));
  }

  /** These automata have at most eight states or sets, so a longer string is never needed. */
  private static int[] firstDifference(Plain plain, int p, int q) {
    return Plain.firstWord(
        plain.symbols, 7, word -> plain.accepts(Set.of(p), word) != plain.accepts(Set.of(q), word));
  }

  private static Plain plain(DfaOfSets dfa) {
    Plain plain = new Plain(dfa.states().size(), dfa.alphabet().size());
    plain.starts.add(dfa.start());
    Arrays.stream(dfa.accepting()).forEach(plain.accepting::add);
    for (int state = 0; state < plain.size; state++) {
      for (int symbol = 0; symbol < plain.symbols; symbol++) {
        plain.targets(state, symbol).add(dfa.transitions()[state][symbol]);
      }
    }
    return plain;
  }
}
