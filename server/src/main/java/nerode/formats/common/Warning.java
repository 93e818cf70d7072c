package nerode.formats.common;

import org.jspecify.annotations.Nullable;

/**
 * Something in a file that may not have been read as its author meant it.
 *
 * @param line counted from 0
 * @param label the label in doubt, if it is about one
 * @param meant the reading that its author probably had in mind
 */
public record Warning(int line, String message, @Nullable String label, @Nullable Labels meant) {
  public Warning(int line, String message) {
    this(line, message, null, null);
  }

  public static Warning aboutLabel(
      int line, String label, String reading, Labels meant, OptionNames names, String effect) {
    return new Warning(
        line,
        "The label "
            + Unreadable.quote(label)
            + " is read as "
            + reading
            + "; "
            + names.labels(meant)
            + " "
            + effect,
        label,
        meant);
  }
}
