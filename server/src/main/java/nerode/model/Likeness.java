package nerode.model;

import java.util.List;
import java.util.Map;
import nerode.automata.Budget;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The answer to whether two automata do the same: a {@link Comparison} of languages, or an {@link
 * OutputComparison}.
 */
public sealed interface Likeness permits Comparison, OutputComparison {
  /**
   * @throws Refusal if just one of them has outputs
   */
  static Likeness of(Language left, Language right, Budget budget) {
    Machine first = withOutputs(left);
    Machine second = withOutputs(right);
    if (first != null && second != null) {
      return OutputComparison.of(first, second, budget);
    } else if (first == null && second == null) {
      return Comparison.of(left, right, budget);
    }
    String template =
        first != null
            ? "The first, %s, has outputs and the second, %s, has none"
            : "The first, %s, has no outputs and the second, %s, has some";
    throw new Refusal(
        template.formatted(left.label(), right.label()) + ", so they cannot be compared");
  }

  private static @Nullable Machine withOutputs(Language language) {
    return language instanceof Machine machine && machine.hasOutputs() ? machine : null;
  }

  /** The first string on which they differ, or null. */
  @Nullable List<String> witness();

  default boolean isEqual() {
    return witness() == null;
  }

  /** Its JSON, whose names are a stable interface. */
  Map<String, @Nullable Object> fields();

  /** The verdict and its evidence, a sentence to an item. */
  List<String> summary(String left, String right);
}
