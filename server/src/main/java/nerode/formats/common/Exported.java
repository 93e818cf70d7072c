package nerode.formats.common;

import java.util.List;

/**
 * An automaton in some format.
 *
 * @param warnings a sentence on each thing that the format cannot hold
 */
public record Exported(String text, List<String> warnings) {
  public Exported(CharSequence text) {
    this(text.toString(), List.of());
  }
}
