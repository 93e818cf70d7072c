package nerode.formats.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.formats.common.CodeLine;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;
import nerode.syntax.Expectation;
import nerode.syntax.Key;
import nerode.syntax.ParsedFile;
import nerode.syntax.Statement;

/** Puts each set that spans lines on one line. Any other broken line must have one sure meaning. */
public final class SpanningSets {

  /** The bracket that ends a line, with any comma or semicolon after it. */
  private static final Pattern CLOSED = Pattern.compile("[}\\]]\\s*+[,;]?+$");

  /** Sets are declared near the top, and this is asked of a broken file at every keystroke. */
  private static final int MOST_BROKEN_LINES_ABOVE = 10;

  private final ParsedFile file;
  private final List<Integer> otherBroken = new ArrayList<>();

  /** The new code of each line that changes; empty where only its comment stays. */
  private final Map<Integer, List<String>> changed = new HashMap<>();

  private boolean withinTransitions;

  private SpanningSets(ParsedFile file) {
    this.file = file;
  }

  public static boolean fits(ForeignFile file) {
    SpanningSets sets = new SpanningSets(file.parsed());
    return sets.joinAll()
        && sets.otherBroken.stream().allMatch(line -> UnknownLayout.sureGuess(file, line) != null);
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    SpanningSets sets = new SpanningSets(file.parsed());
    sets.joinAll();
    Rewriting result = new Rewriting(file);
    sets.changed.forEach(result::replace);
    for (int line : sets.otherBroken) {
      result.replaceWhole(line, requireNonNull(UnknownLayout.sureGuess(file, line)).lines());
    }
    return result.finish();
  }

  /** False if no set spans lines, or as soon as the file shows itself to be Nerode's. */
  private boolean joinAll() {
    for (int line = 0; line < file.lineCount(); line++) {
      Statement statement = file.statement(line);
      boolean isOwn = statement instanceof Statement.Heading || statement instanceof Expectation;
      if (changed.containsKey(line)) {
        continue;
      } else if (statement.isBroken() && !joinSet(line)) {
        otherBroken.add(line);
      }
      if ((isOwn && !statement.isBroken())
          || (changed.isEmpty() && otherBroken.size() > MOST_BROKEN_LINES_ABOVE)) {
        return false;
      }
    }
    return !withinTransitions && !changed.isEmpty();
  }

  private boolean joinSet(int broken) {
    String code = code(broken);
    if (withinTransitions && CLOSED.matcher(code).matches()) {
      withinTransitions = false;
      changed.put(broken, List.of());
      return true;
    }
    int first = broken;
    // The bracket may stand on the line after its key.
    if (code.startsWith("{") || code.startsWith("[")) {
      if (--first < 0 || !(file.statement(first) instanceof Statement.Declaration)) {
        return false;
      }
      code = code(first) + " " + code;
    }
    int bracket = code.indexOf('{') >= 0 ? code.indexOf('{') : code.indexOf('[');
    Key key =
        bracket < 0 ? null : Key.of(code.substring(0, bracket).replaceAll("[:=]", "").strip());
    if (key == null) {
      return false;
    }
    if (key == Key.TRANSITIONS && bracket == code.length() - 1) {
      withinTransitions = true;
      changed.put(broken, List.of());
      changed.put(first, List.of(code.substring(0, bracket).strip()));
      return true;
    }
    return joinLines(first, broken, code);
  }

  private boolean joinLines(int first, int broken, String code) {
    List<String> parts = new ArrayList<>(List.of(code));
    int last = broken;
    while (!CLOSED.matcher(parts.get(parts.size() - 1)).find()) {
      if (++last == file.lineCount() || !holdsOnlyItems(code(last))) {
        return false;
      }
      parts.add(code(last));
    }
    String joined = join(parts);
    if (last == first || !(ParsedFile.statementOf(joined) instanceof Statement.Declaration)) {
      return false;
    }
    IntStream.rangeClosed(broken, last).forEach(line -> changed.put(line, List.of()));
    changed.put(first, List.of(joined));
    return true;
  }

  private static boolean holdsOnlyItems(String code) {
    String unquoted = code.replaceAll("\"[^\"]*+\"", "");
    return unquoted.chars().noneMatch(c -> ">→:=|{[".indexOf(c) >= 0);
  }

  private static String join(List<String> parts) {
    StringBuilder joined = new StringBuilder();
    for (String part : parts) {
      char end = joined.isEmpty() ? '{' : joined.charAt(joined.length() - 1);
      if (part.startsWith("}") || part.startsWith("]") || part.startsWith(",")) {
        joined.setLength(joined.length() - (end == ',' ? 1 : 0));
      } else if (!part.isEmpty() && end != '{' && end != '[') {
        joined.append(end == ',' ? " " : ", ");
      }
      joined.append(part);
    }
    return joined.toString();
  }

  private String code(int line) {
    return CodeLine.of(file.text().line(line)).code();
  }
}
