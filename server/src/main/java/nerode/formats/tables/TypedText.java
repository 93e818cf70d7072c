package nerode.formats.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.formats.common.CodeLine;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.syntax.Expectation;
import nerode.syntax.Key;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.Symbols;
import nerode.syntax.Transition;
import nerode.syntax.typed.ColumnRole;
import nerode.syntax.typed.Guess;
import nerode.text.Markup;
import nerode.text.Prose;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Translates a file that a person typed, line by line: its tables, and the lines of a five-tuple.
 * Lines in Nerode's notation and comments stay.
 */
public final class TypedText {
  private static final String NEITHER =
      "this is neither a row of a table nor a declaration such as start: q0";

  /** {@code |---|:-:|}, {@code +====+}, or the {@code sep=;} that a spreadsheet writes. */
  private static final Pattern RULE = Pattern.compile("[-=+|_:\u2500-\u257F\\s]*+|sep=.");

  /** The rule under the header of a table in Markdown: {@code |---|---|}. */
  private static final Pattern BARRED_RULE = Pattern.compile("\\|?[ :]*+-++[ :]*+\\|[-|: ]++$");

  /** {@code **q1**}, {@code <u>q1</u>} or {@code \textbf{q1}}. */
  private static final Pattern BOLD =
      Pattern.compile(
          "\\*\\*[^\\s*][^*]*+\\*\\*|<(b|u|strong)>|\\\\(textbf|mathbf|underline|boxed|bf)\\b");

  /** Cells between tabs, bars, wide spaces or commas, with no key before them: {@code q0,q1,q2}. */
  private static final Pattern CELLS =
      Pattern.compile("[^:=]*(\\S\\t|[|│║]|\\S {2,}+\\S++ {2}).*|[^:=(){},;]*+[,;][^:=()]*+");

  /** What only a declaration or a sentence has: {@code :}, {@code =}, {@code is}. */
  private static final Pattern NO_ROW = Pattern.compile("[:=`]|\\b(is|are)\\b");

  /** A row that starts with an arrow and has no other: {@code -> q0 q1 q2}. */
  private static final Pattern START_ROW = Pattern.compile("\\s*+\\*?\\s*+(->|→|>)[^>→]*+");

  /** The marks of {@code ->* q0}. */
  private static final Pattern LEADING_MARKS = Pattern.compile("^[->→*\\s]++");

  /** A row that ends with its bar, and has no open quote that hides it: {@code | q0 | q1 |}. */
  private static final Pattern CLOSED_ROW = Pattern.compile("(?!.* '[^']*+$).*\\|");

  /** A table that starts later is a long one of Nerode's with a slip in it. */
  private static final int LATEST_FIRST_ERROR = 100;

  /** How much of a line tells what kind of line it is. */
  private static final int LOOKED_AT = 200;

  private final ForeignFile foreign;
  private final Snapshot snapshot;
  private final SourceText text;
  private final Rewriting result;
  private final BitSet doubted = new BitSet();

  /** Whether lines that are broken in other ways stay as they are. */
  private final boolean onlyTables;

  /** In a document, the lines that are neither in a table nor understood. */
  private final List<Integer> leftOut = new ArrayList<>();

  /** In Nerode's notation. Most files have no second one, and so need no outline of it. */
  private List<String> firstTable = List.of();

  private @Nullable TableOutline firstOutline;
  private boolean hasTable;
  private boolean hasTextbookLine;
  private @Nullable Boolean isDocument;

  /** Whether it is a table for certain, so that what is wrong with it is its one error. */
  private boolean isCertain;

  private TypedText(ForeignFile foreign, boolean onlyTables) {
    this.foreign = foreign;
    this.onlyTables = onlyTables;
    result = new Rewriting(foreign);
    snapshot = foreign.snapshot();
    text = snapshot.text();
    snapshot
        .diagnostics(code -> code == Code.SYNTAX || code == Code.SUSPICIOUS_TABLE)
        .forEach(diagnostic -> doubted.set(diagnostic.span().line()));
  }

  public static boolean fitsTable(ForeignFile file) {
    if (file.statements().anyMatch(Transition.class::isInstance)) {
      return false;
    }
    TypedText reading = new TypedText(file, false);
    return (reading.doubted.nextSetBit(0) < LATEST_FIRST_ERROR || !file.isNamedAsOwn())
        && (reading.translates() ? reading.hasTable : reading.isCertain);
  }

  public static boolean fitsFiveTuple(ForeignFile file) {
    boolean isLikely =
        file.snapshot().sections().stream()
            .allMatch(
                each ->
                    Arrays.stream(each.section().brokenLines())
                        .limit(1)
                        .allMatch(line -> sureGuess(each, line) != null));
    TypedText reading = isLikely ? new TypedText(file, false) : null;
    return reading != null && reading.translates() && reading.hasTextbookLine;
  }

  /** Reads a file whose name says that it is a spreadsheet's. */
  public static Imported readSheet(ForeignFile file) throws Unreadable {
    if (StateTable.fits(file)) {
      return StateTable.read(file);
    } else if (EdgeList.fits(file)) {
      return EdgeList.read(file);
    }
    TypedText reading = new TypedText(file, false);
    try {
      reading.translate();
    } catch (Unreadable e) {
      String unknown = e.line < 0 ? null : UnknownLayout.ofSheet(file);
      throw unknown == null ? e : new Unreadable("it is " + unknown);
    }
    return reading.result.finish();
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    TypedText reading = new TypedText(file, false);
    reading.translate();
    return reading.result.finish();
  }

  /**
   * The file with just its doubtful tables written anew, or null if it has none that can be read.
   */
  public static @Nullable Imported withTablesRewritten(ForeignFile file) {
    TypedText reading = new TypedText(file, true);
    try {
      reading.translate();
      return reading.hasTable ? reading.result.finish() : null;
    } catch (Unreadable e) {
      return null;
    }
  }

  /**
   * In a file of several automata, one message for the whole would hide the verdicts on the others.
   */
  private boolean translates() {
    try {
      if (snapshot.automata().stream().filter(each -> each.machine() != null).count()
          > (hasOneSection() ? 1 : 0)) {
        return false;
      }
      translate();
      return true;
    } catch (Unreadable e) {
      isCertain |= e.line < 0;
      return false;
    }
  }

  private boolean hasOneSection() {
    return snapshot.sections().size() == 1;
  }

  private void translate() throws Unreadable {
    for (int line = 0, end; line < text.lineCount(); line = end) {
      end = endOfTable(line);
      if (end > line) {
        addTableOrLeaveOut(line, end);
      } else {
        addLine(end++);
      }
    }
    if (leftOut.isEmpty()) {
      return;
    } else if (!hasTable && snapshot.sections().get(0).section().tables().all().isEmpty()) {
      throw new Unreadable(leftOut.get(0), NEITHER);
    }
    hasTable = true;
    result.labels.warn(
        leftOut.get(0),
        "The table is read, but %s around it, from this one on, became comments unread"
            .formatted(Prose.count(leftOut.size(), "line")));
  }

  /** Below its automaton, a document may have tables of tests or of anything else. */
  private void addTableOrLeaveOut(int first, int end) throws Unreadable {
    try {
      addTable(first, end);
    } catch (Unreadable e) {
      if (firstTable.isEmpty() || !isDocument()) {
        throw e;
      }
      leaveOut(first, end);
    }
  }

  private void addLine(int line) throws Unreadable {
    boolean isMisread = snapshot.file().statement(line).isBroken() || acceptsTheSet(snapshot, line);
    Guess guess = isMisread && !onlyTables ? sureGuess(line) : null;
    if (guess != null) {
      hasTextbookLine |= guess.kind() == Guess.Kind.TEXTBOOK;
      result.replaceWhole(line, guess.lines());
    } else if (snapshot.file().statement(line).isBroken() && !onlyTables) {
      if (!isDocument() || code(line).contains("|")) {
        throw new Unreadable(line, NEITHER);
      }
      leftOut.add(line);
      result.commentOut(line);
    }
  }

  /** Whether a line is {@code F = Q}, which is an error in Nerode's notation. */
  public static boolean acceptsTheSet(Snapshot snapshot, int line) {
    AnalyzedSection automaton =
        snapshot.file().statement(line) instanceof Statement.Declaration list
                && list.list().end() - list.list().start() == 1
            ? snapshot.automatonAt(line)
            : null;
    return automaton != null
        && automaton.machine() == null
        && automaton.guesser().takesTheSetForAState(line);
  }

  /** A file such as a README, in which prose stands around a table with bars. */
  private boolean isDocument() {
    if (isDocument == null) {
      isDocument = !foreign.isNamedAsOwn() && foreign.hasLine(BARRED_RULE);
    }
    return isDocument;
  }

  private @Nullable Guess sureGuess(int line) {
    return sureGuess(requireNonNull(snapshot.automatonAt(line)), line);
  }

  private static @Nullable Guess sureGuess(AnalyzedSection automaton, int line) {
    Guess guess = automaton.guesser().likeliest(line);
    return guess != null && guess.kind().compareTo(Guess.Kind.PROSE) <= 0 ? guess : null;
  }

  /**
   * The line after the last row of the table that starts on a line; that line itself if none does.
   */
  private int endOfTable(int first) {
    int end = first;
    boolean hasBars =
        snapshot.file().statement(first) instanceof Row && code(first).strip().startsWith("|");
    for (int line = first;
        line < text.lineCount() && (line > first || isInTable(line, true));
        line++) {
      if (isInTable(line, line == first)
          && (!hasBars || code(line).contains("|") || RULE.matcher(code(line)).matches())) {
        end = line + 1;
      } else if (!code(line).isBlank() || isDocument()) {
        break;
      }
    }
    return IntStream.range(first, end)
                .filter(line -> !RULE.matcher(code(line)).matches())
                .limit(2)
                .count()
            == 2
        ? end
        : first;
  }

  private boolean isInTable(int line, boolean isFirst) {
    Statement statement = snapshot.file().statement(line);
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
        || sureGuess(line) == null;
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

  private void addTable(int first, int end) throws Unreadable {
    List<Integer> numbers =
        IntStream.range(first, end)
            .filter(line -> !RULE.matcher(code(line)).matches())
            .boxed()
            .toList();
    int header =
        numbers.stream()
            .filter(line -> snapshot.file().statement(line) instanceof Row)
            .findFirst()
            .orElse(-1);
    boolean isOwn = header >= 0;
    if ((isOwn || onlyTables) && doubted.get(first, end).isEmpty()) {
      hasTable |= isOwn && !onlyTables && !foreign.isNamedAsOwn();
      leaveOutIfAnother(numbers.stream().map(text::line).toList(), first, end);
      return;
    }
    if (isOwn
        && !onlyTables
        && foreign.isNamedAsOwn()
        && doubted.get(first, end).stream().anyMatch(row -> isUnfinished(first + row, header))) {
      throw new Unreadable(first, "a row of this table is not finished");
    }
    // With errors in most of its rows it is no table of Nerode's with a slip.
    boolean isForeign =
        !foreign.isNamedAsOwn() || doubted.get(first, end).cardinality() * 2 > numbers.size() + 1;
    TableReader.Result table = readInAnySyntax(numbers, isForeign);
    hasTable = true;
    if (!leaveOutIfAnother(table.lines().lines(), first, end)) {
      result.warnings.addAll(table.warnings());
      result.replace(IntStream.range(first, end).toArray(), table.lines());
    }
  }

  /** A page of solutions has tables of other automata. Returns whether this was one. */
  private boolean leaveOutIfAnother(List<String> table, int first, int end) {
    if (onlyTables || foreign.isNamedAsOwn() || !hasOneSection()) {
      return false;
    } else if (firstTable.isEmpty()) {
      firstTable = table;
      return false;
    }
    boolean isAnother = TableOutline.of(table).showsAnotherAutomatonThan(firstOutline());
    if (isAnother) {
      leaveOut(first, end);
    }
    return isAnother;
  }

  private TableOutline firstOutline() {
    if (firstOutline == null) {
      firstOutline = TableOutline.of(firstTable);
    }
    return firstOutline;
  }

  private void leaveOut(int first, int end) {
    IntStream.range(first, end).forEach(result::commentOut);
    result.labels.warn(first, "This table is not part of the first one, and is left out");
  }

  private boolean isUnfinished(int line, int header) {
    boolean isBorder = RULE.matcher(code(line)).matches() && code(line).length() > 3;
    boolean isOpen =
        code(header).strip().endsWith("|") && !CLOSED_ROW.matcher(code(line).strip()).matches();
    return !isBorder
        && (isOpen || (bars(line) < bars(header) && (line > header || bars(line) == 0)));
  }

  private long bars(int line) {
    return code(line).chars().filter(character -> character == '|').count();
  }

  private TableReader.Result readInAnySyntax(List<Integer> numbers, boolean isForeign)
      throws Unreadable {
    List<String> lines = numbers.stream().map(this::code).toList();
    boolean hasBars = GridSyntax.BARS.suits(lines);
    boolean isSeparated = hasBars || GridSyntax.COMMAS.suits(lines);
    Unreadable likeliest = null;
    for (GridSyntax syntax : GridSyntax.values()) {
      try {
        if (syntax.suits(lines)) {
          return read(syntax.rows(lines, numbers), syntax);
        }
      } catch (Unreadable e) {
        if (likeliest == null
            || e.line < 0
            || (syntax == GridSyntax.SPACES && likeliest.line >= 0 && !isSeparated)) {
          likeliest = e;
        }
      }
    }
    boolean areTransitions =
        numbers.stream().limit(3).allMatch(line -> UnknownLayout.guess(foreign, line) != null);
    isCertain |= hasBars ? isForeign && !areTransitions : hasStartRow(lines);
    throw likeliest != null ? likeliest : new Unreadable(numbers.get(0), NEITHER);
  }

  /** Whether a row is marked as the start, and is about as long as the header. */
  private static boolean hasStartRow(List<String> lines) {
    ToIntFunction<String> cells =
        line -> LEADING_MARKS.matcher(line).replaceFirst("").strip().split("[\\s,;]+", -1).length;
    int width = cells.applyAsInt(lines.get(0));
    return Stream.of(":", "->", "→").noneMatch(lines.get(0)::contains)
        && lines.stream()
            .skip(1)
            .filter(line -> START_ROW.matcher(line).matches())
            .mapToInt(cells)
            .anyMatch(count -> count > 1 && Math.abs(count - width) <= 1);
  }

  private TableReader.Result read(List<GridRow> written, GridSyntax syntax) throws Unreadable {
    List<Warning> notes = new ArrayList<>();
    TableReader.Result table =
        TableReader.read(
            plain(written, Markup::plain, notes), syntax.columnsMaySlip, foreign.options());
    List<String> header = written.get(0).cells();
    if (syntax.columnsMaySlip
        && header.size() > 1
        && Symbols.isCharacter(header.get(0))
        && header.get(1).equals(Character.toString(header.get(0).codePointAt(0) + 1))) {
      notes.add(
          new Warning(
              written.get(0).line(),
              Unreadable.quote(header.get(0))
                  + " is read as the heading of the states' column. If it is a symbol, the rows lack a column"));
    }
    table.warnings().addAll(notes);
    return table;
  }

  /** Without markup. Where only some rows are in bold and none has a star, bold is what accepts. */
  public static List<GridRow> plain(
      List<GridRow> rows, UnaryOperator<String> plain, List<Warning> warnings) {
    List<GridRow> body = rows.subList(Math.min(1, rows.size()), rows.size());
    long bold = body.stream().filter(row -> BOLD.matcher(row.cell(0)).find()).count();
    boolean boldAccepts =
        bold > 0
            && bold < body.size()
            && body.stream()
                .noneMatch(
                    row ->
                        RowHead.of(plain.apply(row.cell(0)).strip()).accepting()
                            || (BOLD.matcher(row.cell(0)).find()
                                && ColumnRole.headsSources(plain.apply(row.cell(0)))));
    if (boldAccepts) {
      warnings.add(
          new Warning(
              body.get(0).line(),
              "The states in bold or underlined are read as the accepting ones"));
    }
    List<GridRow> result = new ArrayList<>();
    for (GridRow row : rows) {
      List<String> cells =
          new ArrayList<>(
              row.cells().stream()
                  .map(
                      cell ->
                          cell.endsWith("\"") ? cell : plain.apply(cell).replace('\n', ' ').strip())
                  .toList());
      if (boldAccepts && !result.isEmpty() && BOLD.matcher(row.cell(0)).find()) {
        cells.set(0, "*" + cells.get(0));
      }
      result.add(new GridRow(cells, row.line()));
    }
    return result;
  }

  /** With its tabs, which may stand for empty cells. */
  private String code(int line) {
    String source = text.line(line);
    return source
        .substring(0, source.stripTrailing().length() - CodeLine.of(source).comment().length())
        .replace('\u00A0', ' ');
  }
}
