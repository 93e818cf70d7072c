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

  /** Only a drawing can be read as a Mealy machine. To the other readers that choice is none. */
  @Override
  public @Nullable Labels labels() {
    return wantsMealy() ? null : labels;
  }

  public boolean wantsMealy() {
    return labels == Labels.MEALY;
  }

  ImportOptions startingIn(@Nullable String state) {
    return new ImportOptions(labels, state, names);
  }
}
