package nerode.syntax.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines that a phrase stands for.
 *
 * @param isTextbook false for what may be a slip in Nerode's own notation
 * @param source of a transition, which the next may leave out; null for anything else
 */
record Reading(List<String> lines, boolean isTextbook, @Nullable String source) {
  Reading(List<String> lines, boolean isTextbook) {
    this(lines, isTextbook, null);
  }
}
