package nerode.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.syntax.ParsedFile;

/** Tells which of a file's comments an edit has lost. */
final class Comments {
  /** Matches {@code # a note}, and not the colour {@code #f9f} of another tool's text. */
  private static final Pattern PROSE = Pattern.compile("(#++|//++)\\s.*");

  private Comments() {}

  /** A comment may move, and may become the end of another when its line is commented out. */
  static List<String> lost(ParsedFile before, ParsedFile after) {
    List<String> old = of(before);
    if (old.isEmpty()) {
      return old;
    }
    Map<String, Integer> unclaimed = new HashMap<>();
    of(after).forEach(comment -> unclaimed.merge(comment, 1, Integer::sum));
    List<String> lost = new ArrayList<>();
    for (String comment : old) {
      if (!claim(comment, unclaimed)) {
        lost.add(comment);
      }
    }
    lost.removeIf(
        comment ->
            unclaimed.keySet().stream()
                .filter(longer -> longer.endsWith(comment))
                .findAny()
                .map(longer -> claim(longer, unclaimed))
                .orElse(false));
    return lost;
  }

  /** Whether what began a comment is now a symbol, as when {@code p # -> q} gets its quotes. */
  static boolean rereadsASign(ParsedFile before, ParsedFile after) {
    return signsInStatements(after) > signsInStatements(before);
  }

  static boolean isProse(String comment) {
    return PROSE.matcher(comment).matches();
  }

  private static List<String> of(ParsedFile file) {
    List<String> comments = new ArrayList<>();
    for (int line = 0; line < file.lineCount(); line++) {
      int start = file.commentStart(line);
      if (start < file.text().lineLength(line)) {
        comments.add(file.text().line(line).substring(start).stripTrailing());
      }
    }
    return comments;
  }

  private static boolean claim(String comment, Map<String, Integer> unclaimed) {
    boolean isThere = unclaimed.containsKey(comment);
    unclaimed.computeIfPresent(comment, (key, count) -> count > 1 ? count - 1 : null);
    return isThere;
  }

  private static long signsInStatements(ParsedFile file) {
    return IntStream.range(0, file.lineCount())
        .filter(line -> !file.plain().has(line))
        .flatMap(line -> file.text().line(line).substring(0, file.commentStart(line)).chars())
        .filter(character -> character == '#' || character == '/')
        .count();
  }
}
