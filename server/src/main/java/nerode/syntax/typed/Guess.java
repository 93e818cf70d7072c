package nerode.syntax.typed;

import java.util.ArrayList;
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
    String more = lines.size() > 1 ? " …" : "";
    String title =
        lines.stream()
            .filter(line -> !line.startsWith("#"))
            .findFirst()
            .map(first -> "Change to " + Prose.shorten(first, 60) + more)
            .orElse(lines.isEmpty() ? "Remove this line" : "Make this line a comment");
    return new Guess(title, lines, kind);
  }

  Guess withComment(String comment) {
    if (comment.isEmpty() || lines.isEmpty()) {
      return comment.isEmpty() ? this : of(List.of(comment), kind);
    }
    List<String> all = new ArrayList<>(lines);
    all.add(all.remove(all.size() - 1) + " " + comment);
    return new Guess(title, all, kind);
  }
}
