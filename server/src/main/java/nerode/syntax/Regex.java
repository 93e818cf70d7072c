package nerode.syntax;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A regex, placed with its slashes.
 *
 * @param labels every symbol and range in it, from left to right
 * @param ambiguousPlus set if its {@code +} may have been meant as union, with both readings
 */
public record Regex(
    Node root, List<Label> labels, @Nullable Problem ambiguousPlus, int start, int end)
    implements Expression {
  public static final int UNBOUNDED = -1;

  /**
   * Reads a regex given by itself, with or without its slashes. As nobody is there to see a
   * warning, an ambiguous plus or a look-alike of ε is an error.
   *
   * @throws Refusal with the cause
   */
  public static Regex parse(String text) {
    boolean slashed = text.length() > 1 && text.startsWith("/") && text.endsWith("/");
    String line = slashed ? text : "/" + text + "/";
    Problem problem;
    try {
      Regex regex = new RegexReader(line, new NameTable()).read(new Place(0, line.length()));
      problem =
          regex.ambiguousPlus != null
              ? regex.ambiguousPlus
              : regex.suspicions().findFirst().orElse(null);
      if (problem == null) {
        return regex;
      }
    } catch (Problem.Found found) {
      problem = found.problem;
    }
    int column = Math.max(1, problem.start() + (slashed ? 1 : 0));
    throw new Refusal(
        "In the regex %s, at column %s: %s"
            .formatted(Prose.shorten(text, 60), column, problem.message()));
  }

  /** The symbols in it that only look like ε or ∅. */
  public Stream<Problem> suspicions() {
    return Name.among(labels).stream().map(Symbols::suspicionInRegex).filter(Objects::nonNull);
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
