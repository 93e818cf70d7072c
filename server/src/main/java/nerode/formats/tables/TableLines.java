package nerode.formats.tables;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.formats.common.CodeLine;
import nerode.formats.common.ForeignFile;
import nerode.syntax.Expectation;
import nerode.syntax.Key;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.Transition;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** Tells the lines of a file's tables from those around them. */
final class TableLines {
  /** {@code |---|:-:|}, {@code +====+}, or the {@code sep=;} that a spreadsheet writes. */
  private static final Pattern RULE = Pattern.compile("[-=+|_:\u2500-\u257F\\s]*+|sep=.");

  /** The rule under the header of a table in Markdown: {@code |---|---|}. */
  private static final Pattern BARRED_RULE = Pattern.compile("\\|?[ :]*+-++[ :]*+\\|[-|: ]++$");

  /** Cells between tabs, bars, wide spaces or commas, with no key before them: {@code q0,q1,q2}. */
  private static final Pattern CELLS =
      Pattern.compile("[^:=]*(\\S\\t|[|│║]|\\S {2,}+\\S++ {2}).*|[^:=(){},;]*+[,;][^:=()]*+");

  /** What only a declaration or a sentence has: {@code :}, {@code =}, {@code is}. */
  private static final Pattern NO_ROW = Pattern.compile("[:=`]|\\b(is|are)\\b");

  /** A row that ends with its bar, and has no open quote that hides it: {@code | q0 | q1 |}. */
  private static final Pattern CLOSED_ROW = Pattern.compile("(?!.* '[^']*+$).*\\|");

  /** How much of a line tells what kind of line it is. */
  private static final int LOOKED_AT = 200;

  private final ForeignFile file;
  private @Nullable Boolean isDocument;

  TableLines(ForeignFile file) {
    this.file = file;
  }

  /** A blank line is one too. */
  boolean isRule(int line) {
    return RULE.matcher(code(line)).matches();
  }

  /** The lines of a table, without its rules. */
  IntStream rows(int first, int end) {
    return IntStream.range(first, end).filter(line -> !isRule(line));
  }

  /** With its tabs, which may stand for empty cells. */
  String code(int line) {
    String source = file.lines().line(line);
    return source
        .substring(0, source.stripTrailing().length() - CodeLine.of(source).comment().length())
        .replace('\u00A0', ' ');
  }

  /** A file such as a README, in which prose stands around a table with bars. */
  boolean isDocument() {
    if (isDocument == null) {
      isDocument = !file.isNamedAsOwn() && file.hasLine(BARRED_RULE);
    }
    return isDocument;
  }

  /**
   * The line after the last row of the table that starts on a line; that line itself if none does.
   */
  int endOfTable(int first) {
    int end = first;
    boolean hasBars =
        file.parsed().statement(first) instanceof Row && code(first).strip().startsWith("|");
    for (int line = first;
        line < file.lines().lineCount() && (line > first || isInTable(line, true));
        line++) {
      if (isInTable(line, line == first)
          && (!hasBars || code(line).contains("|") || isRule(line))) {
        end = line + 1;
      } else if (!code(line).isBlank() || isDocument()) {
        break;
      }
    }
    return rows(first, end).limit(2).count() == 2 ? end : first;
  }

  private boolean isInTable(int line, boolean isFirst) {
    Statement statement = file.parsed().statement(line);
    String code = Prose.shorten(code(line).strip(), LOOKED_AT);
    if (isDocument()) {
      return !(statement instanceof Transition) && isRowOfADocument(code);
    } else if (code.isEmpty() || isNeverARow(statement)) {
      return false;
    } else if (statement instanceof Statement.Declaration declaration) {
      return mayBeARow(declaration, code, isFirst);
    }
    return hasCells(code)
        || statement instanceof Row
        || (statement instanceof Statement.Triple && !NO_ROW.matcher(code).find())
        || !statement.isBroken()
        || (!isFirst && !NO_ROW.matcher(code).find())
        || UnknownLayout.sureGuess(file, line) == null;
  }

  private static boolean isNeverARow(Statement statement) {
    return statement instanceof Transition
        || statement instanceof Expectation
        || (statement instanceof Statement.Heading && !statement.isBroken());
  }

  private static boolean isRowOfADocument(String code) {
    return code.contains("|")
        && (code.startsWith("|") || !NO_ROW.matcher(code).find() || RULE.matcher(code).matches());
  }

  /** A header may start with "states", and a row with a state named start. */
  private static boolean mayBeARow(
      Statement.Declaration declaration, String code, boolean isFirst) {
    return !code.matches(".*[:=].*")
        && (!isFirst || declaration.key() == Key.STATES || declaration.key() == Key.TRANSITIONS)
        && !declaration.items().isEmpty();
  }

  private static boolean hasCells(String code) {
    return (CELLS.matcher(code).matches() && !code.contains(", ")) || RULE.matcher(code).matches();
  }

  /** Whether a row lacks a bar that its header has. */
  boolean isUnfinished(int line, int header) {
    boolean isBorder = isRule(line) && code(line).length() > 3;
    boolean isOpen =
        code(header).strip().endsWith("|") && !CLOSED_ROW.matcher(code(line).strip()).matches();
    return !isBorder
        && (isOpen || (bars(line) < bars(header) && (line > header || bars(line) == 0)));
  }

  private long bars(int line) {
    return code(line).chars().filter(character -> character == '|').count();
  }
}
