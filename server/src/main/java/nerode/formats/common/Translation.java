package nerode.formats.common;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import nerode.automata.IntList;

/** Lines in Nerode's notation, each with the line of the original that it comes from. */
public final class Translation {
  /** A control character other than a tab, or half a surrogate pair. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\t]]");

  /** With a line end after each line. A line is no object, since there may be millions. */
  private final StringBuilder text = new StringBuilder();

  private final IntList starts = new IntList();
  private final IntList origins = new IntList();

  /** The lines of the states that have no transitions, by their names as they are written. */
  private final Map<String, Integer> stateOrigins = new HashMap<>();

  public void add(String line, int origin) {
    starts.add(text.length());
    text.append(line).append('\n');
    origins.add(origin);
  }

  public void addAll(Translation other) {
    for (int line = 0; line < other.starts.size(); line++) {
      add(other.line(line), other.origin(line));
    }
  }

  /** Any text, of any number of lines, as a comment. */
  public void addComment(String comment, int origin) {
    for (String line : comment.split("\\R", -1)) {
      add(("# " + UNPRINTABLE.matcher(line).replaceAll("\uFFFD")).stripTrailing(), origin);
    }
  }

  public List<String> lines() {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return line(index);
      }

      @Override
      public int size() {
        return starts.size();
      }
    };
  }

  private String line(int index) {
    if (index < 0 || index >= starts.size()) {
      throw new IndexOutOfBoundsException("No line at " + index);
    }
    int next = index + 1 < starts.size() ? starts.get(index + 1) : text.length();
    return text.substring(starts.get(index), next - 1);
  }

  public Map<String, Integer> stateOrigins() {
    return stateOrigins;
  }

  public int origin(int line) {
    return origins.isEmpty() ? 0 : origins.get(Math.min(line, origins.size() - 1));
  }

  public String text() {
    return starts.isEmpty() ? "\n" : text.toString();
  }
}
