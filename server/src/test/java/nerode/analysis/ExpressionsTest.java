package nerode.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.SpecialOperations;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.analysis.diagnostics.Code;
import nerode.automata.Budget;
import nerode.automata.regex.RegexFinder;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.model.RegexLanguage;
import nerode.syntax.RegexWriter;
import nerode.syntax.StringLiteral;
import nerode.testing.Fixture;
import nerode.testing.Plain;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Regexes and operations against dk.brics automaton and java.util.regex. */
class ExpressionsTest {
  private static final Automaton ALL = new RegExp("[abc]*").toAutomaton();
  private static final List<String> WORDS =
      Plain.words(3, 5).stream()
          .map(
              word ->
                  Arrays.stream(word)
                      .mapToObj(symbol -> "abc".substring(symbol, symbol + 1))
                      .collect(Collectors.joining()))
          .toList();

  @Property(seed = "15", tries = 600)
  void aRegexMatchesWhatJavasDoesAndIsMinimal(@ForAll long seed) {
    String regex = regex(new Random(seed), 4);
    Machine machine = define("/" + regex + "/");
    Pattern pattern = Pattern.compile(regex.replace("ε", "()"));

    assertThat(accepted(machine))
        .as(regex)
        .isEqualTo(WORDS.stream().filter(pattern.asMatchPredicate()).toList());
    assertSameLanguage(machine, brics(regex), regex);
    assertThat(machine.facts().isComplete() && machine.facts().isMinimal()).isTrue();
    assertThat(machine.facts().reachability().order()).isSorted();
  }

  @Property(seed = "16", tries = 200)
  void everyOperationAgreesWithBrics(@ForAll long seed) {
    Random random = new Random(seed);
    String x = regex(random, 3);
    String y = regex(random, 3);
    Automaton reversed = brics(x);
    SpecialOperations.reverse(reversed);
    Automaton mapped =
        brics(x).subst('a', "XY").subst('b', "").subst('c', "X").subst('X', "b").subst('Y', "a");
    Map<String, Automaton> expected =
        Map.of(
            "union(X, Y, /cc/)", brics(x).union(brics(y)).union(brics("cc")),
            "intersect(X, Y, /.*/)", brics(x).intersection(brics(y)),
            "minus(X, Y)", brics(x).minus(brics(y)),
            "complement(X)", ALL.minus(brics(x)),
            "concat(X, Y, X)", brics(x).concatenate(brics(y)).concatenate(brics(x)),
            "star(X)", brics(x).repeat(),
            "reverse(X)", reversed,
            "map(X, a = \"ba\", b = ε, c = (b))", mapped);
    String operands = "\ndfa X = /" + x + "/\nalphabet: a..c\ndfa Y = /" + y + "/\nalphabet: a..c";
    expected.forEach(
        (expression, language) ->
            assertSameLanguage(define(expression, operands), language, expression + operands));

    Predicate<String> inX = Pattern.compile(x.replace("ε", "()")).asMatchPredicate();
    assertThat(accepted(define("derivative(X, \"ab\")", operands)))
        .isEqualTo(WORDS.stream().filter(word -> inX.test("ab" + word)).toList());
    assertThat(accepted(define("unmap(X, a = \"cb\", b = \"\")", operands)))
        .isEqualTo(
            WORDS.stream()
                .filter(
                    word ->
                        !word.contains("c") && inX.test(word.replace("b", "").replace("a", "cb")))
                .toList());
  }

  @Property(seed = "17", tries = 800)
  void regexToDfaToRegexKeepsTheLanguage(@ForAll long seed) {
    String regex = regex(new Random(seed), 3);
    String written = regexOf(define("/" + regex + "/"));
    assertThat(Fixture.of("dfa R = /" + written + "/").snapshot().shown())
        .noneMatch(diagnostic -> diagnostic.code() != Code.EMPTY_LANGUAGE);
    assertThat(brics(written).equals(brics(regex))).as("%s became %s", regex, written).isTrue();
  }

  @Property(seed = "18", tries = 800)
  void anNfasRegexHasItsLanguage(@ForAll long seed) {
    Plain plain = Plain.randomNfa(new Random(seed), 6, 3);
    Alphabet alphabet = new Alphabet(List.of("a", "b", "c").subList(0, plain.symbols));
    String written =
        regexOf(new Machine("N", true, alphabet, Names.numbered(plain.size), plain.toNfa()));
    assertThat(
            Plain.of(RegexLanguage.parse(written).over(alphabet, Budget.standard()))
                .hasLanguageOf(plain))
        .as(written)
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0*1*",
        "(a|b)*abb",
        "(ab)*",
        "a(a|b)*",
        "(a|b)*aba(a|b)*",
        "ε",
        "∅",
        "ab?",
        "(0|10*1)*",
        "[a-z][0-9a-z]*",
        "(<coin><push>)*",
        "((a|b)(a|b))*",
        "a*ba*"
      })
  void aTextbookRegexComesBackAsItWas(String regex) {
    assertThat(regexOf(Fixture.of("dfa R = /" + regex + "/").automaton().machine()))
        .isEqualTo(regex);
  }

  @Test
  void oneAlphabetServesAWholeExpression() {
    assertThat(alphabet("dfa R = union(/[^a]/, complement(/c/))\nalphabet: z"))
        .containsExactly("z", "a", "c");
    assertThat(
            Fixture.of("dfa R = union(A, /b/)\nexpect rejects \"bb\"\ndfa A = /.*/\nalphabet: a")
                .messages())
        .isEmpty();
    assertThat(alphabet("dfa R = map(/a./, a = \"01\", b = \"\")")).containsExactly("0", "1");
    assertThat(alphabet("dfa R = unmap(/0*/, a = \"01\")")).containsExactly("a");
    assertThat(alphabet("dfa R = map(/a/, a = \"coin push\")\nalphabet: coin"))
        .containsExactly("coin", "push");
  }

  @Test
  void anAmbiguousPlusOutsideAFileIsAnError() {
    assertThatThrownBy(() -> RegexLanguage.parse("(0+1)*"))
        .hasMessageContaining("at column 3")
        .hasMessageContaining("/(0|1)*/")
        .hasMessageContaining("/((0+)1)*/");
    assertThat(Stream.of("0+", "0+1+", "0+1|1", "[0]+1").map(RegexLanguage::parse)).hasSize(4);
  }

  private static List<String> alphabet(String text) {
    return Fixture.of(text).automaton().machine().alphabet().symbols();
  }

  private static String regexOf(Machine machine) {
    return RegexWriter.write(
        RegexFinder.of(machine.graph(), 1_000_000, Budget.standard()),
        machine.alphabet().symbols());
  }

  private static Machine define(String expression, String... rest) {
    return Fixture.of("dfa R = " + expression + "\nalphabet: a, b, c" + String.join("", rest))
        .automaton()
        .machine();
  }

  private static List<String> accepted(Machine machine) {
    return WORDS.stream()
        .filter(
            word ->
                machine
                    .graph()
                    .asDfa()
                    .accepts(machine.alphabet().encode(StringLiteral.split(word, true))))
        .toList();
  }

  private static Automaton brics(String regex) {
    return new RegExp(regex.replace("ε", "()").replace("∅", "#")).toAutomaton().intersection(ALL);
  }

  /** Exactly, by rebuilding the DFA in the peer's own terms. */
  private static void assertSameLanguage(Machine machine, Automaton expected, String description) {
    var states =
        Stream.generate(dk.brics.automaton.State::new).limit(machine.states().size()).toList();
    machine.graph().accepting().stream().forEach(state -> states.get(state).setAccept(true));
    machine
        .graph()
        .transitions()
        .forEach(
            (source, symbol, target) ->
                states
                    .get(source)
                    .addTransition(
                        new dk.brics.automaton.Transition(
                            machine.alphabet().symbols().get(symbol).charAt(0),
                            states.get(target))));
    Automaton actual = new Automaton();
    actual.setInitialState(states.get(0));
    // The peer's algorithms assume that there is no trap.
    actual.removeDeadTransitions();
    assertThat(actual.subsetOf(expected) && expected.subsetOf(actual)).as(description).isTrue();
  }

  private static String regex(Random random, int depth) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return List.of("a", "b", "c", "a", "b", ".", "[a-b]", "[^b]", "ε").get(random.nextInt(9));
    }
    String left = regex(random, depth - 1);
    return switch (random.nextInt(6)) {
      case 0, 1, 2 -> left + regex(random, depth - 1);
      case 3 -> "(" + left + "|" + regex(random, depth - 1) + ")";
      default ->
          "(("
              + left
              + ")"
              + List.of("*", "*", "+", "?", "{2}", "{0,2}", "{2,}", "{1,2}", "{0}")
                  .get(random.nextInt(9))
              + ")";
    };
  }
}
