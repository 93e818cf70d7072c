package nerode.analysis.expectations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.Severity;
import nerode.automata.Budget;
import nerode.model.Alphabet;
import nerode.model.Comparison;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.model.Names;
import nerode.model.RegexLanguage;
import nerode.testing.Fixture;
import nerode.testing.Plain;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpectationsTest {
  private static final String ENDS_IN_ABB = Fixture.resource("cases/ends-in-abb.dfa");
  private static final String FINITE = Fixture.resource("cases/finite-and-partial.dfa");

  @ParameterizedTest
  @CsvSource(
      delimiter = '⟹',
      quoteCharacter = '`',
      textBlock =
          """
          accepts "ab" ⟹ "ab" is rejected: A → B → D, and D is not accepting
          rejects (a, b, b) ⟹ "abb" is accepted: A → B → D → E, and E is accepting
          accepts "ax" ⟹ "ax" is rejected: A → B, and x is not in the alphabet
          equals /a*abb/ ⟹ "babb" is accepted by this automaton (A → C → B → D → E) but not by /a*abb/
          equals /.*bb/ ⟹ "bb" is accepted by /.*bb/ but not by this automaton (A → C → C, and C is not accepting)
          within /abb/ ⟹ "aabb" is accepted by this automaton (A → B → B → D → E) but not by /abb/
          contains /b*/ ⟹ ε is accepted by /b*/ but not by this automaton (A, and A is not accepting)
          disjoint /b.*/ ⟹ "babb" is accepted by both this automaton (A → C → B → D → E) and /b.*/
          A == B ⟹ States A and B are not equivalent: "bb" is accepted from B but not from A
          A != C ⟹ States A and C are equivalent: no string tells them apart
          minimal ⟹ This automaton is not minimal (4 states would do): A and C are equivalent
          empty ⟹ The language is not empty: "abb" is accepted (A → B → D → E)
          finite ⟹ The language is infinite: "b" any number of times, then "abb", is always accepted
          """)
  void aFailureGivesItsEvidence(String expectation, String message) {
    assertThat(failures(ENDS_IN_ABB + "expect " + expectation)).containsExactly(message);
  }

  @Test
  void witnessesInAPartialDfa() {
    assertThat(failures(FINITE + "expect complete\nexpect infinite\nexpect accepts \"aa\""))
        .containsExactly(
            "This automaton is not complete: eps, reached by ε, has no transition on b or c",
            "The language is finite: no accepted string is longer than \"abcb\"",
            "\"aa\" is rejected: eps → a, and a has no transition on a");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "accepts \"abb\" \"babb\"",
        "REJECTS \"\", λ",
        "equals /(a ∪ b)∗·abb/",
        "within /Σ*b/",
        "contains /abb/",
        "disjoint /.*a/",
        "A == C",
        "A != B",
        "complete",
        "infinite",
        "equals reverse(/bba.*/)"
      })
  void aPassIsQuiet(String expectation) {
    Snapshot snapshot = Fixture.of(ENDS_IN_ABB + "expect " + expectation).snapshot();
    assertThat(snapshot.shown())
        .extracting(Diagnostic::code)
        .containsExactly(Code.EQUIVALENT_STATES);
    assertThat(snapshot.passed(snapshot.text().lineCount() - 1)).isTrue();
  }

  @Test
  void differingAlphabetsAreANoteAndNeverADifference() {
    String other = "\ndfa Other\nalphabet: z, a\nstart: p\naccept: p\np a -> p\n";
    assertThat(failures("dfa X = /a*/\nexpect equals Other" + other)).isEmpty();
    assertThat(failures("dfa X = /a*/\nexpect equals Other" + other + "p z -> p"))
        .singleElement()
        .asString()
        .startsWith("\"z\" is accepted by Other")
        .endsWith("The alphabets differ: only Other has z");
  }

  @Test
  void anEarlyCounterexampleNeedsNoFullDeterminization() {
    assertThat(failures(ENDS_IN_ABB + "expect equals /(a|b)*a(a|b){40}/"))
        .singleElement()
        .asString()
        .startsWith("\"abb\" is accepted by this automaton");
  }

  @Test
  void theContainedSideIsNeverDeterminized() {
    assertThat(
            failures(
                "dfa X = /.*a.*/\nalphabet: a, b\nexpect contains /.*a.{40}/\nexpect disjoint /b*bb.{40}∅/"))
        .isEmpty();
    Comparison comparison =
        Comparison.of(
            RegexLanguage.parse("(a|b)*abb"), RegexLanguage.parse(".*a.{40}"), Budget.standard());
    assertThat(comparison.onlyRight()).isEqualTo(Collections.nCopies(41, "a"));
  }

  @Property(seed = "14", tries = 600)
  void counterexamplesAreFirstByBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    Plain left = Plain.randomNfa(random, 4, 2);
    Plain right = Plain.randomNfa(random, 4, 2);
    Machine own = machine("Own", left);
    Machine other = machine("Other", right);
    Alphabet both = new Alphabet(List.of("b", "a"));
    Map<String, BiPredicate<Boolean, Boolean>> violations =
        Map.of(
            "equals",
            (x, y) -> !x.equals(y),
            "within",
            (x, y) -> x && !y,
            "contains",
            (x, y) -> !x && y,
            "disjoint",
            (x, y) -> x && y);
    Map<String, int[]> first = new HashMap<>();
    violations.forEach(
        (verb, violated) -> {
          first.put(
              verb,
              Plain.firstWord(
                  2,
                  8,
                  word ->
                      violated.test(
                          left.accepts(left.starts, word), right.accepts(right.starts, word))));
          List<String> failures =
              failures(text(own) + "\nexpect " + verb + " Other\n" + text(other));
          assertThat(
                  failures.stream()
                      .map(message -> message.substring(0, message.indexOf(' ')))
                      .findFirst()
                      .orElse(null))
              .isEqualTo(first.get(verb) == null ? null : both.show(first.get(verb)));
        });
    Comparison comparison = Comparison.of(own, other, Budget.standard());
    Function<String, List<String>> expected =
        verb -> first.get(verb) == null ? null : both.decode(first.get(verb));
    assertThat(Arrays.asList(comparison.witness(), comparison.onlyLeft(), comparison.onlyRight()))
        .containsExactly(
            expected.apply("equals"), expected.apply("within"), expected.apply("contains"));
  }

  private static Machine machine(String name, Plain plain) {
    return new Machine(
        name,
        true,
        new Alphabet(List.of("b", "a").subList(0, plain.symbols)),
        Names.numbered(plain.size),
        plain.toNfa());
  }

  private static String text(Machine machine) {
    return MachineWriter.heading(machine) + "\n" + String.join("\n", MachineWriter.asList(machine));
  }

  private static List<String> failures(String text) {
    return Fixture.of(text).snapshot().shown().stream()
        .filter(diagnostic -> diagnostic.severity() == Severity.ERROR)
        .map(Diagnostic::message)
        .toList();
  }
}
