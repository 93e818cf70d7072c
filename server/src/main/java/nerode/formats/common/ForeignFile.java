package nerode.formats.common;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.syntax.Expectation;
import nerode.syntax.ParsedFile;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.Transition;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * A text that may be in another tool's notation, in whichever form a reader needs. Not thread-safe.
 */
public final class ForeignFile {
  /** How much of a file's start is looked at. */
  public static final int OPENING = 8192;

  private static final int FIRST_LINES = 200;

  private final Snapshot.Options naming;
  private final ImportOptions options;
  private @Nullable String text;
  private @Nullable Snapshot snapshot;
  private @Nullable SourceText lines;
  private @Nullable String opening;

  public ForeignFile(String text, Snapshot.Options naming, ImportOptions options) {
    this.text = text;
    this.naming = naming;
    this.options = options;
  }

  public ForeignFile(Snapshot snapshot, ImportOptions options) {
    this.options = options;
    this.snapshot = snapshot;
    lines = snapshot.text();
    naming = snapshot.options();
  }

  /** What an automaton is called if the file does not say. */
  public String name() {
    return naming.defaultName();
  }

  /** Whether its name says that it is in Nerode's notation, or says nothing. */
  public boolean isNamedAsOwn() {
    String name = naming.fileName().toLowerCase(Locale.ROOT);
    return name.endsWith(".dfa") || name.endsWith(".nfa") || !name.contains(".");
  }

  public ImportOptions options() {
    return options;
  }

  public String text() {
    if (text == null) {
      text = lines().toString();
    }
    return text;
  }

  public SourceText lines() {
    if (lines == null) {
      lines = SourceText.of(requireNonNull(text));
    }
    return lines;
  }

  /** What Nerode makes of it as it stands. */
  public Snapshot snapshot() {
    // What stands in for another tool's text has no automata.
    if (snapshot == null || snapshot.has(Code.FOREIGN_NOTATION)) {
      snapshot = Snapshot.of(lines(), naming);
    }
    return snapshot;
  }

  public ParsedFile parsed() {
    return snapshot().file();
  }

  public Stream<Statement> statements() {
    return IntStream.range(0, parsed().lineCount()).mapToObj(parsed()::statement);
  }

  public Snapshot.Options naming() {
    return naming;
  }

  /** Whether one of its first lines, comments too, starts with a match. */
  public boolean hasLine(Pattern pattern) {
    Stream<String> first =
        text != null
            ? text.lines()
            : IntStream.range(0, lines().lineCount()).mapToObj(lines()::line);
    return first
        .filter(line -> !line.isBlank())
        .limit(FIRST_LINES)
        .anyMatch(line -> line.length() <= OPENING && pattern.matcher(line.strip()).lookingAt());
  }

  /** Whether any line holds a text. */
  public boolean mentions(String part) {
    return text != null
        ? text.contains(part)
        : IntStream.range(0, lines().lineCount())
            .anyMatch(line -> lines().line(line).contains(part));
  }

  /** Whether its first words, after any comments, match. */
  public boolean opensWith(Pattern pattern) {
    if (opening == null) {
      String start = snapshot == null ? text() : firstLines();
      int at = afterComments(start);
      opening = start.substring(at, Math.min(start.length(), at + OPENING)).replace('\u00A0', ' ');
    }
    return pattern.matcher(opening).lookingAt();
  }

  /**
   * One line that only Nerode's notation has settles the matter, so a large file of Nerode's costs
   * no more than the lines up to its first transition.
   */
  public boolean hasOwnStatements() {
    return statements()
        .anyMatch(
            statement ->
                statement instanceof Transition
                    || statement instanceof Row
                    || statement instanceof Expectation
                    || (statement instanceof Statement.Heading && !statement.isBroken()));
  }

  private String firstLines() {
    StringBuilder start = new StringBuilder();
    for (int line = 0; line < lines().lineCount() && start.length() < OPENING; line++) {
      String source = lines().line(line);
      if (!start.isEmpty() || !(parsed().statement(line) instanceof Statement.Blank)) {
        start.append(source, 0, Math.min(source.length(), OPENING)).append('\n');
      }
    }
    return start.toString();
  }

  private static int afterComments(String text) {
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (LabelList.isSpace(c)) {
        at++;
      } else if (c == '#' || text.startsWith("//", at)) {
        at = endOfLine(text, at);
      } else if (text.startsWith("/*", at) && text.indexOf("*/", at + 2) >= 0) {
        at = text.indexOf("*/", at + 2) + 2;
      } else {
        break;
      }
    }
    return at;
  }

  private static int endOfLine(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      at++;
    }
    return at;
  }
}
