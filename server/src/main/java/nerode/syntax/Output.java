package nerode.syntax;

import org.jspecify.annotations.Nullable;

/**
 * An output as it is written. That of a transition or a cell starts where the text before its slash
 * or comma ends.
 *
 * @param name null for {@code -} or {@code ε}, which stand for no output
 */
public record Output(@Nullable Name name, int start, int end) implements Located {
  /** Takes ε and the empty name for none. */
  public static Output of(@Nullable Name name, int start, int end) {
    boolean isNone =
        name == null || name.spelled() == Name.Spelled.EPSILON || name.text().isEmpty();
    return new Output(isNone ? null : name, start, end);
  }

  public static @Nullable String textOf(@Nullable Output output) {
    return output == null || output.name == null ? null : output.name.text();
  }

  /** What follows a transition's symbols or a cell's target: {@code " / x"}, or nothing. */
  public static String suffix(@Nullable String output) {
    return output == null ? "" : " / " + Quoting.symbol(output);
  }
}
