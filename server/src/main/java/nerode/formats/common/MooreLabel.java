package nerode.formats.common;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text in a Moore machine's state: {@code q0/1}, {@code q0|1} or the record <code>{ q0 | 1 }
 * </code>.
 */
public record MooreLabel(String name, @Nullable String output) {
  static final Pattern FORM = Pattern.compile("(?s)([^|/]+)[|/](.*)");

  /** Any other text is a name with no output. */
  static MooreLabel of(String label) {
    String bare = label.strip();
    Matcher parts =
        FORM.matcher(
            bare.startsWith("{") && bare.endsWith("}")
                ? bare.substring(1, bare.length() - 1)
                : bare);
    return parts.matches()
        ? new MooreLabel(parts.group(1).strip(), MealyLabel.output(parts.group(2)))
        : new MooreLabel(label, null);
  }
}
