package nerode.formats.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import nerode.automata.IntList;

/** Lines in Nerode's notation, each with the line of the original that it comes from. */
public final class Translation {
  /** A control character other than a tab, or half a surrogate pair. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\t]]");

  private final List<String> lines = new ArrayList<>();
  private final IntList origins = new IntList();

  /** The lines of the states that have no transitions, by their names as they are written. */
  private final Map<String, Integer> stateOrigins = new HashMap<>();

  public void add(String line, int origin) {
    lines.add(line);
    origins.add(origin);
  }

  public void addAll(Translation other) {
    for (int line = 0; line < other.lines.size(); line++) {
      add(other.lines.get(line), other.origin(line));
    }
  }

  /** Any text, of any number of lines, as a comment. */
  public void addComment(String text, int origin) {
    for (String line : text.split("\\R", -1)) {
      add(("# " + UNPRINTABLE.matcher(line).replaceAll("\uFFFD")).stripTrailing(), origin);
    }
  }

  public List<String> lines() {
    return lines;
  }

  public Map<String, Integer> stateOrigins() {
    return stateOrigins;
  }

  public int origin(int line) {
    return origins.isEmpty() ? 0 : origins.get(Math.min(line, origins.size() - 1));
  }

  public String text() {
    return String.join("\n", lines) + "\n";
  }
}
