package nerode.explain.topics;

import static nerode.testing.Solved.machine;
import static nerode.testing.Solved.start;
import static nerode.testing.Solved.walk;
import static nerode.testing.Solved.word;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.explain.Topic;
import nerode.model.Comparison;
import nerode.model.Machine;
import nerode.model.RegexLanguage;
import nerode.testing.Plain;
import nerode.testing.Solved;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The topics about a language, against brute force and against the core. */
class LanguageTopicsTest {
  @Property(seed = "61", tries = 150)
  void theClassesPartitionTheStringsAndTheirRegexesAreRight(@ForAll long seed) {
    Plain plain = Plain.randomDfa(new Random(seed), 5, 2);
    Machine machine = machine(plain);
    var found = Solved.of(Topic.CLASSES, machine).findings(ClassesTopic.Findings.class);
    assertThat(found.classes())
        .hasSize(plain.classCount(true))
        .hasSize(machine.facts().minimalSizeWithTrap());
    boolean[][] apart = plain.distinguishable();
    List<int[]> words = Plain.words(plain.symbols, 6);
    for (int row = 0; row < found.classes().size(); row++) {
      ClassesTopic.NerodeClass each = found.classes().get(row);
      int[] first = word(each.first());
      Predicate<int[]> isMember =
          word -> !apart[walk(plain, start(plain), word)][walk(plain, start(plain), first)];
      assertThat(first).isEqualTo(Plain.firstWord(plain.symbols, 6, isMember));
      assertThat(each.accepting()).isEqualTo(plain.accepts(plain.starts, first));
      Predicate<int[]> strings = matcher(each.regex(), machine);
      Predicate<int[]> derivative = matcher(each.derivative(), machine);
      assertThat(words)
          .allMatch(word -> strings.test(word) == isMember.test(word))
          .allMatch(
              word ->
                  derivative.test(word) == plain.accepts(plain.starts, Words.concat(first, word)));
      for (int column = 0; column < found.suffixes().size(); column++) {
        assertThat(found.matrix()[row][column])
            .isEqualTo(
                plain.accepts(
                    plain.starts, Words.concat(first, word(found.suffixes().get(column)))));
      }
    }
    assertThat(Arrays.stream(found.matrix()).map(Arrays::toString)).doesNotHaveDuplicates();
  }

  @Property(seed = "62", tries = 400)
  void theCountsAndFirstStringsAreThoseOfAPlainList(@ForAll long seed) {
    Plain plain = sparse(new Random(seed));
    var found = facts(plain);
    List<int[]> all = Plain.words(plain.symbols, 9);
    List<int[]> accepted = all.stream().filter(word -> plain.accepts(plain.starts, word)).toList();
    assertThat(found.empty())
        .isEqualTo(accepted.isEmpty())
        .isEqualTo(machine(plain).facts().isEmptyLanguage());
    assertThat(word(found.firstAccepted())).isEqualTo(accepted.isEmpty() ? null : accepted.get(0));
    assertThat(found.universal()).isEqualTo(accepted.size() == all.size());
    assertThat(word(found.firstRejected()))
        .isEqualTo(Plain.firstWord(plain.symbols, 5, word -> !plain.accepts(plain.starts, word)));
    assertThat(found.lengths()).hasSize(9);
    for (FactsTopic.Length length : found.lengths()) {
      List<int[]> expected =
          accepted.stream().filter(word -> word.length == length.length()).toList();
      assertThat(length.count()).isEqualTo(String.valueOf(expected.size()));
      assertThat(length.first())
          .map(Solved::word)
          .containsExactlyElementsOf(expected.stream().limit(4).toList());
    }
    // An infinite language has a string of between n and 2n - 1 symbols.
    assertThat(found.finite())
        .isEqualTo(accepted.stream().allMatch(word -> word.length < plain.size));
    if (found.finite()) {
      assertThat(found.size()).isEqualTo(String.valueOf(accepted.size()));
    } else {
      FactsTopic.Loop loop = found.loop();
      assertThat(loop.cycle()).isNotEmpty();
      assertThat(IntStream.range(0, 7))
          .allMatch(
              i ->
                  plain.accepts(
                      plain.starts,
                      Words.concat(
                          word(loop.prefix()),
                          Words.repeat(word(loop.cycle()), i),
                          word(loop.suffix()))));
    }
  }

  @Property(seed = "63", tries = 600)
  void theForbiddenFactorIsTheFirstThatNoUsefulStateReads(@ForAll long seed) {
    Plain plain = sparse(new Random(seed));
    var found = facts(plain);
    Set<Integer> live =
        IntStream.range(0, plain.size)
            .filter(state -> !plain.isDead(state))
            .boxed()
            .collect(Collectors.toSet());
    Set<Integer> reachable = plain.reachable(plain.starts);
    int[] claimed = word(found.forbiddenFactor());
    assertThat(found.hasForbiddenFactor()).isEqualTo(claimed != null);
    assertThat(claimed)
        .isEqualTo(
            Plain.firstWord(
                plain.symbols,
                claimed == null ? 9 : claimed.length,
                word -> Collections.disjoint(plain.run(reachable, word), live)));
  }

  /** Each verdict comes with a proof, which is checked. */
  @Property(seed = "64", tries = 1000)
  void aBoundedLanguageLiesInItsCoverAndAnyOtherHasTwoLoops(@ForAll long seed) {
    Random random = new Random(seed);
    Plain plain = random.nextBoolean() ? sparse(random) : rings(random);
    var found = facts(plain);
    if (found.bounded()) {
      String cover =
          found.cover().stream()
              .map(word -> "(" + String.join("", word) + ")*")
              .collect(Collectors.joining("", "ε", ""));
      assertThat(
              Comparison.ofLanguages(machine(plain), RegexLanguage.parse(cover), Budget.standard())
                  .onlyLeft())
          .isNull();
      return;
    }
    List<List<String>> cycles = found.fork().cycles();
    assertThat(cycles.get(0).get(0)).isNotEqualTo(cycles.get(1).get(0));
    for (int[] choices : Plain.words(2, 4)) {
      int[] middle =
          Arrays.stream(choices)
              .flatMap(choice -> Arrays.stream(word(cycles.get(choice))))
              .toArray();
      assertThat(
              plain.accepts(
                  plain.starts,
                  Words.concat(word(found.fork().prefix()), middle, word(found.fork().suffix()))))
          .isTrue();
    }
  }

  private static FactsTopic.Findings facts(Plain plain) {
    return Solved.of(Topic.FACTS, machine(plain)).findings(FactsTopic.Findings.class);
  }

  /** With transitions taken away, since most random DFAs are infinite and unbounded. */
  private static Plain sparse(Random random) {
    Plain plain = Plain.randomDfa(random, 5, 2);
    for (int removed = random.nextInt(4); removed > 0; removed--) {
      plain.targets(random.nextInt(plain.size), random.nextInt(plain.symbols)).clear();
    }
    return plain;
  }

  /** A chain of rings that are entered and left anywhere, which is always bounded. */
  private static Plain rings(Random random) {
    int length = 1 + random.nextInt(4);
    Plain plain = new Plain(3 * length, 3);
    plain.starts.add(0);
    for (int state = 0; state < plain.size; state++) {
      int later = (state / length + 1) * length;
      int round = random.nextInt(3);
      plain.targets(state, round).add(later - length + (state + 1) % length);
      if (later < plain.size && random.nextBoolean()) {
        plain.targets(state, (round + 1) % 3).add(later + random.nextInt(plain.size - later));
      }
      if (random.nextInt(3) == 0) {
        plain.accepting.add(state);
      }
    }
    return plain;
  }

  @Property(seed = "66", tries = 200)
  void stateEliminationGivesTheLanguageAndTheStringsThatReachEachState(@ForAll long seed) {
    Random random = new Random(seed);
    Plain plain =
        random.nextBoolean() ? Plain.randomDfa(random, 4, 2) : Plain.randomNfa(random, 4, 2);
    Machine machine = machine(plain);
    var found = Solved.of(Topic.ELIMINATION, machine).findings(EliminationTopic.Findings.class);
    List<int[]> words = Plain.words(plain.symbols, 6);
    Predicate<int[]> language = matcher(found.regex(), machine);
    assertThat(words).allMatch(each -> language.test(each) == plain.accepts(plain.starts, each));
    assertThat(found.reaching() == null).isEqualTo(machine.isNfa());
    if (!machine.isNfa()) {
      assertThat(found.classes()).hasSize(plain.classCount(true));
      for (var reaching : found.reaching()) {
        Predicate<int[]> strings = matcher(reaching.regex(), machine);
        int state = Solved.state(plain, reaching.state());
        assertThat(words)
            .allMatch(
                each ->
                    strings.test(each) == (Solved.walk(plain, Solved.start(plain), each) == state));
      }
    }
  }

  /** By Java's own regexes. */
  private static Predicate<int[]> matcher(String regex, Machine machine) {
    Pattern pattern = Pattern.compile(regex.replace("ε", "()").replace("∅", "(?!)"));
    return word -> pattern.matcher(String.join("", machine.alphabet().decode(word))).matches();
  }
}
