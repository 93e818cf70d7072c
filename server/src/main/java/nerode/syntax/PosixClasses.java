package nerode.syntax;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The named classes of POSIX regexes, which Nerode's regexes spell out. */
public final class PosixClasses {
  /** {@code [:digit:]}. */
  public static final Pattern NAME = Pattern.compile("\\[:([a-z]++):]");

  private static final Map<String, String> MEMBERS =
      Map.ofEntries(
          Map.entry("digit", "0-9"),
          Map.entry("xdigit", "0-9A-Fa-f"),
          Map.entry("lower", "a-z"),
          Map.entry("upper", "A-Z"),
          Map.entry("alpha", "A-Za-z"),
          Map.entry("alnum", "A-Za-z0-9"),
          Map.entry("word", "A-Za-z0-9_"),
          Map.entry("blank", "\\ \\t"),
          Map.entry("space", "\\ \\t-\\r"),
          Map.entry("punct", "\\!-\\/\\:-\\@\\[-\\`\\{-\\~"),
          Map.entry("graph", "\\!-\\~"),
          Map.entry("print", "\\ -\\~"));

  private PosixClasses() {}

  /** What stands for a name between brackets; null for an unknown one. */
  public static @Nullable String members(String name) {
    return MEMBERS.get(name);
  }

  /** With each known class written out, in brackets if it stands in none. */
  public static String writtenOut(String regex) {
    return NAME.matcher(regex)
        .replaceAll(
            name -> {
              String members = members(name.group(1));
              boolean isInBrackets =
                  regex
                          .substring(0, name.start())
                          .chars()
                          .map(c -> (c == '[' ? 1 : 0) - (c == ']' ? 1 : 0))
                          .sum()
                      > 0;
              String known = isInBrackets ? members : "[" + members + "]";
              return Matcher.quoteReplacement(members == null ? name.group() : known);
            });
  }
}
