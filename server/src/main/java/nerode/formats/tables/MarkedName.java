package nerode.formats.tables;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.syntax.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * The start of a row: a state's name with its → and * marks.
 *
 * @param rest what follows on the line
 */
record MarkedName(String name, boolean start, boolean accepting, String rest) {
  /** A quoted name, a set in braces, or anything up to a space. */
  static final String NAME = "\"[^\"]*+\"|\\{[^{}]*+\\}|";

  /** {@code -> q0*: rest}: the marks before, the name, the star after, and the rest. */
  private static final Pattern HEAD =
      Pattern.compile(
          "((?:->|[→>*\\s])*+)(" + NAME + "[^\\s*(){}|:]++)(\\*?+)\\s*+:?+(.*+)", Pattern.DOTALL);

  static @Nullable MarkedName of(String code) {
    Matcher head = HEAD.matcher(code);
    if (!head.matches()) {
      return null;
    }
    String marks = head.group(1) + head.group(3);
    return new MarkedName(
        Quoting.typed(head.group(2)),
        marks.contains(">") || marks.contains("→"),
        marks.contains("*"),
        head.group(4).strip());
  }
}
