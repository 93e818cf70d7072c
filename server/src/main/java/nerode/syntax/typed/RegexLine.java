package nerode.syntax.typed;

import java.util.Collection;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line that gives a regex.
 *
 * @param head what stands before the regex, in Nerode's notation
 * @param body the regex as it was typed, with any comment
 */
record RegexLine(String head, String body) {
  /** {@code dfa M = …}, {@code expect equals …} or {@code L = …}. */
  private static final Pattern REGEX_LINE =
      Pattern.compile(
          "(?i)\\s*+(?:(?<own>dfa\\s++\\S+?\\s*+=|expect\\s++(?:equals|within|contains|disjoint))|nfa\\s++(?<nfa>\\S+?)\\s*+=|(?<name>[LR]\\w?|re|regexp?|regular expression|language)(?:\\(\\w+\\))?\\s*+[=:])\\s*+(?<body>\\S.*)");

  /** {@code /a|b/ # note}: the regex, and any comment. */
  private static final Pattern SLASHED_REGEX = Pattern.compile("/(.*?)/(\\s++(?:#|//).*)?");

  /** The same with no slashes, or in quotes: {@code "a|b" # note}. */
  private static final Pattern BARE_REGEX =
      Pattern.compile("[\"`]?([^/].*?)[\"`]?((?<!\\s)\\s++(?:#|//).*)?");

  /** {@code union(A, B)} or {@code {w | w ends in 1}}. */
  private static final Pattern NO_REGEX = Pattern.compile("[a-z]{3,}+\\(.*|\\{[^|:]*+[|:].*}");

  static @Nullable RegexLine in(String source) {
    Matcher line = REGEX_LINE.matcher(source);
    if (!line.matches()) {
      return null;
    } else if (line.group("own") != null) {
      return new RegexLine(line.group("own"), line.group("body"));
    }
    String name = Objects.requireNonNullElse(line.group("nfa"), line.group("name"));
    return new RegexLine("dfa " + name.replace(' ', '_') + " =", line.group("body"));
  }

  /** The line in Nerode's notation, though it may still have errors; or null. */
  @Nullable String translated(Collection<String> alphabet) {
    String written = body.strip();
    Matcher parts = (written.startsWith("/") ? SLASHED_REGEX : BARE_REGEX).matcher(written);
    if (!parts.matches() || NO_REGEX.matcher(written).matches()) {
      return null;
    }
    String comment = Objects.requireNonNullElse(parts.group(2), "");
    return head + " /" + RegexTranslator.translate(parts.group(1), alphabet) + "/" + comment;
  }
}
