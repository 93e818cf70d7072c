package nerode.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Equivalence;
import nerode.syntax.Quoting;
import nerode.text.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Whether two machines give the same outputs, and the same verdicts, on every string. Against a
 * Mealy machine, what a Moore machine gives before any input is left out.
 *
 * @param left as it was compared, which for a Moore machine may be as a Mealy machine
 * @param witness the first string on which they differ, or null
 * @param isMixed whether one was a Mealy and the other a Moore machine
 */
public record OutputComparison(
    Machine left, Machine right, Alphabet alphabet, @Nullable List<String> witness, boolean isMixed)
    implements Likeness {
  private static final int MOST_STEPS_SHOWN = 40;

  public static OutputComparison of(Machine first, Machine second, Budget budget) {
    boolean isMixed = first.kind() != second.kind();
    Machine left = isMixed ? MealyMoore.asMealy(first) : first;
    Machine right = isMixed ? MealyMoore.asMealy(second) : second;
    SymbolClasses classes = SymbolClasses.of(left, right);
    Alphabet sample = classes.representatives();
    Alphabet outputs = left.outputs().joinedWith(right.outputs());
    int[] word =
        Equivalence.firstDifference(
            left.withOutputsOver(sample, outputs).asDfa(),
            right.withOutputsOver(sample, outputs).asDfa(),
            budget);
    return new OutputComparison(
        left, right, classes.alphabet(), word == null ? null : sample.decode(word), isMixed);
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    if (witness == null) {
      return Fields.of(
          "equal",
          true,
          "witness",
          null,
          "acceptedBy",
          null,
          "leftOutputs",
          null,
          "rightOutputs",
          null);
    }
    Response first = Response.of(left, witness);
    Response second = Response.of(right, witness);
    String accepting = first.isAccepted() ? "left" : "right";
    return Fields.of(
        "equal",
        false,
        "witness",
        witness,
        "acceptedBy",
        first.isAccepted() == second.isAccepted() ? null : accepting,
        "leftOutputs",
        first.outputs(),
        "rightOutputs",
        second.outputs());
  }

  /** How they differ on the witness, which there must be, as one clause. */
  public String difference(String leftName, String rightName) {
    List<String> word = requireNonNull(witness);
    Response first = Response.of(left, word);
    Response second = Response.of(right, word);
    if (Objects.equals(first.lastOutput(), second.lastOutput())) {
      return "%s is accepted by %s but not by %s"
          .formatted(
              alphabet.show(word),
              first.isAccepted() ? leftName : rightName,
              first.isAccepted() ? rightName : leftName);
    }
    return "%s ends with %s in %s but with %s in %s"
        .formatted(
            alphabet.show(word),
            Evidence.output(first.lastOutput()),
            leftName,
            Evidence.output(second.lastOutput()),
            rightName);
  }

  @Override
  public List<String> summary(String leftName, String rightName) {
    List<String> sentences = new ArrayList<>();
    String both = leftName + " and " + rightName;
    if (witness == null) {
      sentences.add(
          both
              + " give the same outputs on every string"
              + (left.hasVerdicts() ? ", and accept the same ones." : "."));
    } else {
      sentences.add(both + " differ.");
      sentences.add(difference(leftName, rightName) + ".");
      sentences.addAll(sharedSteps(witness));
    }
    if (isMixed) {
      sentences.add("The output that the Moore machine gives before any input is not compared.");
    }
    String note =
        Evidence.alphabetsDiffer("the first", left.alphabet(), "the second", right.alphabet());
    if (note != null) {
      sentences.add(note + ".");
    }
    return sentences;
  }

  /** The exchange up to the last symbol, on which the two agree. */
  private List<String> sharedSteps(List<String> word) {
    if (word.size() < 2 || word.size() > MOST_STEPS_SHOWN) {
      return List.of();
    }
    List<@Nullable String> outputs = Response.of(left, word).outputs();
    int offset = outputs.size() - word.size();
    return List.of(
        IntStream.range(0, word.size() - 1)
            .mapToObj(
                step ->
                    Quoting.symbol(word.get(step))
                        + " gives "
                        + OutputStrings.show(outputs.get(step + offset)))
            .collect(Collectors.joining(", then ", "Until then they agree: ", ".")));
  }
}
