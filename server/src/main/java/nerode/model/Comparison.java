package nerode.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nerode.automata.Budget;
import nerode.automata.Isomorphism;
import nerode.automata.LanguagePair;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.automata.Run;
import nerode.text.Fields;
import org.jspecify.annotations.Nullable;

/**
 * How two languages relate, as sets of strings. Each string is the first of its class, in the left
 * alphabet's order and then that of the right one's extra symbols.
 *
 * @param witness the first string that only one side accepts, or null if they are equal
 * @param isomorphic whether the automata are the same up to renaming; null if that was too much
 *     work
 */
public record Comparison(
    Alphabet alphabet,
    @Nullable List<String> witness,
    @Nullable List<String> onlyLeft,
    @Nullable List<String> onlyRight,
    @Nullable Boolean isomorphic,
    @Nullable String note)
    implements Likeness {

  /** Whether the automata are the same up to renaming is asked only of equal languages. */
  public static Comparison of(Language left, Language right, Budget budget) {
    Comparison languages = ofLanguages(left, right, budget);
    Alphabet joined = languages.alphabet;
    return languages.isEqual()
        ? new Comparison(
            joined,
            null,
            null,
            null,
            isomorphic(left, right, joined, budget.renewed()),
            languages.note)
        : languages;
  }

  private static @Nullable Boolean isomorphic(
      Language left, Language right, Alphabet joined, Budget budget) {
    // A regex stands for its minimal DFA, which need not be built to see that it has no choices.
    if (hasChoices(left) != hasChoices(right)) {
      return false;
    }
    try {
      Alphabet sample = SymbolClasses.of(left, right).representatives();
      return Isomorphism.exists(
          left.machine(joined, budget).over(sample, budget),
          right.machine(joined, budget).over(sample, budget),
          budget);
    } catch (LimitExceeded limit) {
      // The languages are known to be equal, and that verdict is worth more.
      return null;
    }
  }

  private static boolean hasChoices(Language language) {
    return language instanceof Machine machine && !machine.isDeterministic();
  }

  /** Leaves {@link #isomorphic} false. */
  public static Comparison ofLanguages(Language left, Language right, Budget budget) {
    SymbolClasses classes = SymbolClasses.of(left, right);
    Alphabet joined = classes.alphabet();
    Alphabet sample = classes.representatives();
    Nfa leftGraph = left.over(sample, budget);
    LanguagePair pair = new LanguagePair(leftGraph, right.over(sample, budget), budget);
    String note =
        Evidence.alphabetsDiffer("the first", left.alphabet(), "the second", right.alphabet());
    int[] first = pair.firstDifference();
    if (first == null) {
      return new Comparison(joined, null, null, null, false, note);
    }
    List<String> witness = sample.decode(first);
    return Run.of(leftGraph, first, budget).accepted()
        ? new Comparison(
            joined, witness, witness, decode(pair.firstOnlyInRight(), sample), false, note)
        : new Comparison(
            joined, witness, decode(pair.firstOnlyInLeft(), sample), witness, false, note);
  }

  private static @Nullable List<String> decode(int @Nullable [] word, Alphabet alphabet) {
    return word == null ? null : alphabet.decode(word);
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    String side = Objects.equals(witness, onlyLeft) ? "left" : "right";
    String acceptedBy = witness == null ? null : side;
    return Fields.of(
        "equal",
        isEqual(),
        "witness",
        witness,
        "acceptedBy",
        acceptedBy,
        "onlyLeft",
        onlyLeft,
        "onlyRight",
        onlyRight,
        "isomorphic",
        isomorphic);
  }

  @Override
  public List<String> summary(String left, String right) {
    List<String> sentences = new ArrayList<>();
    if (isEqual()) {
      sentences.add(left + " and " + right + " accept the same strings.");
      sentences.add(likeness());
    } else {
      sentences.add(left + " and " + right + " accept different strings.");
      sentences.add(direction(onlyLeft, left, right));
      sentences.add(direction(onlyRight, right, left));
    }
    if (note != null) {
      sentences.add(note + ".");
    }
    return sentences;
  }

  private String likeness() {
    if (isomorphic == null) {
      return "They are too large to tell whether they are also the same automaton.";
    }
    return isomorphic
        ? "They are also the same automaton, up to the names of the states."
        : "They are not the same automaton up to the names of the states.";
  }

  private String direction(@Nullable List<String> word, String one, String other) {
    return word == null
        ? "Every string that " + one + " accepts is accepted by " + other + " too."
        : alphabet.show(word) + " is accepted by " + one + " but not by " + other + ".";
  }
}
