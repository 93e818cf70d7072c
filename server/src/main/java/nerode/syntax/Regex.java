package nerode.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import nerode.text.Refusal;

/**
 * A regex, placed with its slashes.
 *
 * @param labels every symbol and range in it, from left to right
 */
public record Regex(Node root, List<Label> labels, int start, int end) implements Expression {
  /** Letters and operators, with an operator after an operand: {@code (0|1)1}. */
  private static final Pattern GROUP =
      Pattern.compile("(?=.*[\\p{L}\\p{N})][|+*∪()])[\\p{L}\\p{N}()|+*∪]++");

  /** An item of {@code [a, 0-9]}. */
  private static final Pattern LIST_ITEM = Pattern.compile("\\^?[\\p{L}\\p{N}]+(-[\\p{L}\\p{N}])?");

  public static final int UNBOUNDED = -1;

  /**
   * Reads a regex given by itself, between its slashes.
   *
   * @throws Refusal with the cause
   */
  public static Regex parse(String slashed, Function<Problem, String> wording) {
    try {
      return new RegexReader(slashed, new NameTable()).read(new Place(0, slashed.length()));
    } catch (Problem.Found found) {
      throw new Refusal(wording.apply(found.problem));
    }
  }

  /** Whether what stands between brackets is a list with commas or a regex, and not a class. */
  public static boolean looksLikeAGroup(String inside) {
    String bare = inside.replace(" ", "");
    boolean isList =
        bare.contains(",")
            && Arrays.stream(bare.split(",", -1))
                .allMatch(item -> LIST_ITEM.matcher(item).matches());
    return isList || GROUP.matcher(bare).matches();
  }

  /** Part of a regex. */
  public sealed interface Node {}

  /** One symbol of a set, or of the rest of the alphabet. A dot is the rest of no set. */
  public record OneOf(List<Label> members, boolean negated) implements Node {}

  /** With no parts, ε. */
  public record Sequence(List<Node> parts) implements Node {}

  /** With no options, ∅. */
  public record Choice(List<Node> options) implements Node {}

  /** {@code max} may be {@link #UNBOUNDED}. */
  public record Repeat(Node body, int min, int max) implements Node {}
}
