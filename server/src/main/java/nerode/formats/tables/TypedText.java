package nerode.formats.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;
import nerode.syntax.Key;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.Transition;
import nerode.syntax.typed.Guess;
import nerode.text.Markup;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Translates a file that a person typed, line by line: its tables, and the lines of a five-tuple.
 * Lines in Nerode's notation and comments stay.
 */
public final class TypedText {
  private static final String NEITHER =
      "this is neither a row of a table nor a declaration such as start: q0";

  /** A row that starts with an arrow and has no other: {@code -> q0 q1 q2}. */
  private static final Pattern START_ROW = Pattern.compile("\\s*+\\*?\\s*+(->|→|>)[^>→]*+");

  /** The marks of {@code ->* q0}. */
  private static final Pattern LEADING_MARKS = Pattern.compile("^[->→*\\s]++");

  /** A table that starts later is a long one of Nerode's with a slip in it. */
  private static final int LATEST_FIRST_ERROR = 100;

  private final ForeignFile foreign;
  private final Snapshot snapshot;
  private final TableLines tables;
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

  /** Whether it is a table for certain, so that what is wrong with it is its one error. */
  private boolean isCertain;

  private TypedText(ForeignFile foreign, boolean onlyTables) {
    this.foreign = foreign;
    this.onlyTables = onlyTables;
    result = new Rewriting(foreign);
    snapshot = foreign.snapshot();
    tables = new TableLines(foreign);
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
                        .allMatch(line -> UnknownLayout.sureGuess(file, line) != null));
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
    try {
      return read(file);
    } catch (Unreadable e) {
      String unknown = e.line < 0 ? null : UnknownLayout.ofSheet(file);
      throw unknown == null ? e : new Unreadable("it is " + unknown);
    }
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
    for (int line = 0, end; line < foreign.lines().lineCount(); line = end) {
      end = tables.endOfTable(line);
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
      if (firstTable.isEmpty() || !tables.isDocument()) {
        throw e;
      }
      leaveOut(first, end);
    }
  }

  private void addLine(int line) throws Unreadable {
    boolean isMisread = snapshot.file().statement(line).isBroken() || acceptsTheSet(snapshot, line);
    Guess guess = isMisread && !onlyTables ? UnknownLayout.sureGuess(foreign, line) : null;
    if (guess != null) {
      hasTextbookLine |= guess.kind() == Guess.Kind.TEXTBOOK;
      result.replaceWhole(line, guess.lines());
    } else if (snapshot.file().statement(line).isBroken() && !onlyTables) {
      if (!tables.isDocument() || tables.code(line).contains("|")) {
        throw new Unreadable(line, NEITHER);
      }
      leftOut.add(line);
      result.commentOut(line);
    }
  }

  /** Whether a line is {@code F = Q}, which is an error in Nerode's notation. */
  public static boolean acceptsTheSet(Snapshot snapshot, int line) {
    if (!(snapshot.file().statement(line) instanceof Statement.Declaration list)
        || list.key() != Key.ACCEPT) {
      return false;
    }
    String name = snapshot.text().slice(list.list().on(line));
    AnalyzedSection automaton = name.matches("\\p{Lu}") ? snapshot.automatonAt(line) : null;
    return automaton != null
        && automaton.machine() == null
        && automaton.guesser().isAllStates(name);
  }

  private void addTable(int first, int end) throws Unreadable {
    List<Integer> numbers = tables.rows(first, end).boxed().toList();
    int header =
        numbers.stream()
            .filter(line -> snapshot.file().statement(line) instanceof Row)
            .findFirst()
            .orElse(-1);
    boolean isOwn = header >= 0;
    if ((isOwn || onlyTables) && doubted.get(first, end).isEmpty()) {
      hasTable |= isOwn && !onlyTables && !foreign.isNamedAsOwn();
      leaveOutIfAnother(numbers.stream().map(foreign.lines()::line).toList(), first, end);
      return;
    }
    if (isOwn
        && !onlyTables
        && foreign.isNamedAsOwn()
        && doubted.get(first, end).stream()
            .anyMatch(row -> tables.isUnfinished(first + row, header))) {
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

  private TableReader.Result readInAnySyntax(List<Integer> numbers, boolean isForeign)
      throws Unreadable {
    List<String> lines = numbers.stream().map(tables::code).toList();
    boolean hasBars = GridSyntax.BARS.suits(lines);
    boolean isSeparated = hasBars || GridSyntax.COMMAS.suits(lines);
    Unreadable likeliest = null;
    for (GridSyntax syntax : GridSyntax.values()) {
      try {
        if (syntax.suits(lines)) {
          return TableReader.read(
              syntax.rows(lines, numbers), Markup::plain, syntax.columnsMaySlip, foreign.options());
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
}
