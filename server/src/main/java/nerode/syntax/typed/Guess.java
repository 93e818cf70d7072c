package nerode.syntax.typed;

import java.util.List;
import nerode.text.Prose;

/** What a line that does not parse may have meant, as lines that all do. */
public record Guess(String title, List<String> lines, Kind kind) {
  /** From the surest to the least sure. */
  public enum Kind {
    /** Right in a textbook's notation, so that a command may read it unasked. */
    TEXTBOOK,
    /** A title or a remark, which says nothing about the automaton. */
    PROSE,
    /** A slip. */
    LIKELY,
    /** Quotes or escapes, which only make the line say what it says. */
    LAST_RESORT
  }

  static Guess of(List<String> lines, Kind kind) {
    String first = lines.stream().filter(line -> !line.startsWith("#")).findFirst().orElse(null);
    String title =
        lines.isEmpty()
            ? "Remove this line"
            : first == null
                ? "Make this line a comment"
                : "Change to " + Prose.shorten(first, 60) + (lines.size() > 1 ? " …" : "");
    return new Guess(title, lines, kind);
  }
}
