package nerode.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.automata.regex.RegexFinder;
import nerode.edit.Minimize;
import nerode.explain.Topic;
import nerode.service.LanguageService;
import nerode.syntax.RegexWriter;
import nerode.testing.Solved;
import nerode.text.Position;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WideAlphabetTest {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwx";

  /**
   * The oracle is the same automaton with each transition on a line of its own, where no two
   * symbols are of a class.
   */
  @Property(tries = 300, seed = "1")
  void classesChangeNoVerdict(@ForAll long seed) {
    Random random = new Random(seed);
    String[] left = twoWritings(random);
    String[] right = twoWritings(random);
    String regex =
        "/([a-" + letter(random) + "]|[^" + letter(random) + "-x]" + letter(random) + ")*./";
    assertThat(Solved.file(left[0]).classes().areSingle()).isFalse();
    assertThat(Solved.file(left[1]).classes().areSingle()).isTrue();
    assertThat(verdicts(left[0], right[0], regex))
        .as(left[0])
        .isEqualTo(verdicts(left[1], right[1], regex));
    Pattern pattern = Pattern.compile(regex.substring(1, regex.length() - 1));
    Machine defined = Solved.file("dfa R = " + regex + "\nalphabet: a..x");
    for (int trial = 0; trial < 50; trial++) {
      List<String> word = Stream.generate(() -> letter(random)).limit(random.nextInt(4)).toList();
      assertThat(defined.run(word, Budget.standard()).accepted())
          .isEqualTo(pattern.matcher(String.join("", word)).matches());
    }
  }

  private static List<Object> verdicts(String text, String otherText, String regex) {
    Snapshot snapshot =
        Snapshot.of(
            text
                + "expect equals "
                + regex
                + "\nexpect within complement("
                + regex
                + ")\nexpect complete\nexpect finite\nexpect minimal\nexpect accepts \"xw\", \"hk\"\n",
            "M");
    AnalyzedSection automaton = snapshot.automata().get(0);
    Machine machine = automaton.machine();
    LanguageService service = LanguageService.PATIENT;
    Machine minimized =
        Solved.file(
            snapshot
                .text()
                .written(service.minimize(snapshot, automaton, Minimize.Shape.COMPLETE)));
    return List.of(
        machine.graph(),
        minimized.graph(),
        machine.minimal(Budget.standard()).graph(),
        MachineWriter.asList(machine),
        MachineWriter.asTable(machine),
        Arrow.all(machine),
        snapshot.shown().stream().map(Diagnostic::message).sorted().toList(),
        service.compare(machine, Solved.file(otherText)),
        service.compare(machine, RegexLanguage.parse(regex)),
        service.hover(snapshot, new Position(0, 4), false).text(),
        service.hover(snapshot, new Position(3, 7), false).text(),
        Solved.of(Topic.FACTS, machine).json());
  }

  private static String[] twoWritings(Random random) {
    boolean isNfa = random.nextInt(3) == 0;
    String head =
        (isNfa ? "nfa" : "dfa")
            + " M\nalphabet: a..x\nstates: q0, q1, q2, q3\nstart: q0\naccept: q"
            + random.nextInt(4)
            + "\n";
    StringBuilder ranges = new StringBuilder(head);
    StringBuilder single = new StringBuilder(head);
    for (int state = 0; state < 4; state++) {
      int from = 4 * random.nextInt(6);
      int to = from + 4 * random.nextInt(6 - from / 4) + 3;
      String target = isNfa && random.nextBoolean() ? "q0, q3" : "q" + random.nextInt(4);
      String rest = random.nextInt(3) > 0 ? "q" + random.nextInt(4) : "{}";
      ranges.append(
          "q%d %s..%s -> %s\nq%1$d else -> %s\n"
              .formatted(state, LETTERS.charAt(from), LETTERS.charAt(to), target, rest));
      for (int symbol = 0; symbol < LETTERS.length(); symbol++) {
        single.append(
            "q%d %s -> %s\n"
                .formatted(
                    state, LETTERS.charAt(symbol), symbol >= from && symbol <= to ? target : rest));
      }
    }
    return new String[] {ranges.toString(), single.toString()};
  }

  private static String letter(Random random) {
    return String.valueOf(LETTERS.charAt(random.nextInt(LETTERS.length())));
  }

  /** Spread out, this has 40 million transitions, which is past the limit. */
  private static Snapshot wideCounter(String last) {
    StringBuilder text = new StringBuilder("dfa M\nalphabet: a, 一..龥\nstart: q0\naccept: q0\n");
    for (int state = 0; state < 2_000; state++) {
      String next = state == 1_999 ? last : "q" + (state + 1);
      text.append("q%d a -> %s\nq%1$d 一..龥 -> q%1$d\n".formatted(state, next));
    }
    return Snapshot.of(text.toString(), "M");
  }

  @Test
  void aGestureARepairAndATableDoNotSpreadAWideAlphabetOut() {
    Snapshot snapshot = wideCounter("q1");
    Machine machine = snapshot.automata().get(0).machine();
    Machine goal = wideCounter("q0").automata().get(0).machine();
    LanguageService service = LanguageService.PATIENT;
    assertThatThrownBy(machine::graph).isInstanceOf(LimitExceeded.class);
    assertThat(service.repair(machine, goal).sentences())
        .containsExactly("From q1999 on a, go to q0, not to q1.");
    List<AutomatonEdit> gesture = List.of(new AutomatonEdit.Redirect("q7", "丁", "q7", "q0"));
    assertThat(snapshot.text().written(service.edit(snapshot, "M", gesture)))
        .contains("q7 一, 丂..龥 -> q7\nq7 丁 -> q0\n");
    assertThat(Solved.file("dfa M\n" + String.join("\n", MachineWriter.asTable(machine))))
        .isEqualTo(machine);
  }

  /** The oracle has each transition on a line of its own, so that it is searched in full. */
  @Property(tries = 20, seed = "3")
  void aRepairOverClassesIsAsSmallAsOneOverAllSymbols(@ForAll long seed) {
    Random random = new Random(seed);
    int[] targets = random.ints(6, 0, 2).toArray();
    int[] slipped = targets.clone();
    slipped[random.nextInt(6)] ^= 1;
    Machine goal = Solved.file(twoStates(targets, false));
    Snapshot snapshot = Snapshot.of(twoStates(slipped, false), "M");
    LanguageService service = LanguageService.PATIENT;
    SmallestRepair repair = service.repair(snapshot.automata().get(0).machine(), goal);
    SmallestRepair oracle = service.repair(Solved.file(twoStates(slipped, true)), goal);
    assertThat(repair.summary()).isEqualTo(oracle.summary());
    Machine repaired =
        Solved.file(
            snapshot.text().written(service.apply(snapshot, snapshot.automata().get(0), repair)));
    assertThat(service.compare(repaired, goal).witness()).isNull();
  }

  private static String twoStates(int[] targets, boolean isSpread) {
    int[] bounds = {'一', '一' + 1, '一' + 4, '一' + 44};
    StringBuilder text = new StringBuilder("dfa M\nstart: q0\naccept: q1\n");
    for (int move = 0; move < 6; move++) {
      int end = bounds[move % 3 + 1];
      int step = isSpread ? 1 : end - bounds[move % 3];
      for (int first = bounds[move % 3]; first < end; first += step) {
        String last = step == 1 ? "" : ".." + (char) (end - 1);
        text.append("q%d %c%s -> q%d\n".formatted(move / 3, first, last, targets[move]));
      }
    }
    return text.toString();
  }

  @Test
  void countsTakeInEverySymbolOfAClass() {
    Solved.of(Topic.FACTS, RegexLanguage.parse("[一-龥]{2}a"))
        .has("{size: '" + 20_902L * 20_902 + "', givenUp: []}");
    Solved.of(
            Topic.FACTS,
            RegexLanguage.parse("[a-zA-Z0-9._%+-]{1,64}\\@[a-zA-Z0-9.-]{1,255}\\.[a-zA-Z]{2,63}"))
        .has("{finite: true, givenUp: []}");
  }

  @Test
  void aListOfWordsSharesItsPrefixes() {
    Random random = new Random(1);
    List<String> words =
        Stream.generate(
                () ->
                    Stream.generate(() -> letter(random))
                        .limit(4 + random.nextInt(6))
                        .collect(joining()))
            .limit(5_000)
            .toList();
    Machine machine = Solved.file("dfa W = /[a-z]*(" + String.join("|", words) + ")[a-z]*/");
    for (int trial = 0; trial < 500; trial++) {
      String text = letter(random) + words.get(trial).substring(trial % 2) + letter(random);
      assertThat(machine.run(List.of(text.split("")), Budget.standard()).accepted())
          .isEqualTo(words.stream().anyMatch(text::contains));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "([0-9]{6})+ ([0-9]{6})+",
        "[0-9]{4}x[0-9]{2} [0-9]{4}x[0-9][0-9]",
        "[a-z]{1,20} [a-z]{1,20}",
        "(abc){5,} (abc){5,}",
        "aaa(ab)*b aaa(ab)*b"
      })
  void aWrittenRegexHasCounts(String regex, String written) {
    assertThat(written(RegexLanguage.parse(regex)).replace("\\", "")).isEqualTo(written);
  }

  @Property(tries = 400, seed = "2")
  void aRegexWithCountsReadsBackWithNoDoubt(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> bodies = List.of("a", "[a-d]", "(ab)", "(a|bc)", "([a-d]{3})", "(a[b-e]*c)");
    List<String> counts = List.of("", "?", "*", "{3}", "{7}", "{0,4}", "{2,8}", "{1,}", "{3,}");
    RegexLanguage regex =
        RegexLanguage.parse(
            Stream.generate(
                    () ->
                        bodies.get(random.nextInt(bodies.size()))
                            + counts.get(random.nextInt(counts.size())))
                .limit(1 + random.nextInt(2))
                .collect(joining(random.nextBoolean() ? "x" : "|y")));
    RegexLanguage back = RegexLanguage.parse(written(regex));
    assertThat(back.doubt()).isNull();
    assertThat(Comparison.ofLanguages(regex, back, Budget.standard()).witness())
        .as(back.label())
        .isNull();
  }

  private static String written(RegexLanguage regex) {
    return RegexWriter.write(
        RegexFinder.of(
            regex.machine(regex.alphabet(), Budget.standard()).graph(), 100_000, Budget.standard()),
        regex.alphabet().symbols());
  }
}
