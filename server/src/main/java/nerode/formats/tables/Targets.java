package nerode.formats.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;

/** The states that a cell or a move names in a course tool's file. */
final class Targets {
  private static final Pattern GAP = Pattern.compile("[,\\s]++");
  private static final Set<String> NONE = Set.of("-", "--", "–", "—");

  private Targets() {}

  /** A set is one state if a row has that name, as after the subset construction. */
  static List<String> of(String written, Set<String> rows) {
    String name = stateName(Quoting.typed(written));
    return rows.contains(name)
        ? List.of(name)
        : NONE.contains(written) || Signs.isEmptySet(written) ? List.of() : members(written);
  }

  /** A set has one spelling, however it is spaced. */
  static String stateName(String written) {
    return isSet(written) ? "{" + String.join(",", members(written)) + "}" : written;
  }

  private static List<String> members(String written) {
    return Arrays.stream(
            GAP.split(isSet(written) ? written.substring(1, written.length() - 1) : written, -1))
        .filter(member -> !member.isEmpty())
        .map(Quoting::typed)
        .toList();
  }

  private static boolean isSet(String written) {
    return written.startsWith("{") && written.endsWith("}");
  }
}
