package nerode.formats.common;

import org.jspecify.annotations.Nullable;

/**
 * What a user can say about a file of another tool.
 *
 * @param labels null reads as {@link Labels#EXACT} does, with a warning for each doubtful label
 * @param start the start state, if the file marks none
 */
public record ImportOptions(@Nullable Labels labels, @Nullable String start, OptionNames names) {
  public static final ImportOptions DEFAULT = new ImportOptions(null, null);

  public ImportOptions(@Nullable Labels labels, @Nullable String start) {
    this(labels, start, OptionNames.PLAIN);
  }

  ImportOptions startingIn(@Nullable String state) {
    return new ImportOptions(labels, state, names);
  }
}
