package nerode.formats.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Limits;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.LabelReading;
import nerode.formats.common.Translation;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.syntax.Marks;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.syntax.Symbols;
import nerode.syntax.TableLayout;
import nerode.syntax.Vocabulary;
import nerode.syntax.typed.ColumnRole;
import nerode.syntax.typed.OtherMachine;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Reads a grid of cells as a transition table, whatever syntax it came from: a row to a state, a
 * column to a state, or a row to a transition. What a column is follows from its cells, and from
 * its heading only where they name no states.
 */
public final class TableReader {
  /** {@code q0 (note)}, but not a set or a quoted name. */
  private static final Pattern SEVERAL_WORDS = Pattern.compile("[^{\\[\"][^ (]*+[ (]");

  /** What parts {@code q0} from the rest of {@code q0 (!)}. */
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}_']++");

  /** A heading that can only be a symbol: {@code 0}, {@code a} or a quoted text. */
  private static final Pattern PLAIN_SYMBOL = Pattern.compile("[\\da-c]|[\"'].*");

  /** A title, and a heading that spans the symbols, may stand above them. */
  private static final int MOST_ROWS_ABOVE = 3;

  /** {@code Transition table}: a title has a word, and no mark before it. */
  private static final Pattern TITLE = Pattern.compile("[^→>*].*?\\p{L}{3}");

  /** What no state's name is: {@code a -> b}, an open quote or brace, {@code -q0}. */
  private static final Pattern NO_NAME =
      Pattern.compile("(?s)|[^\"].*(\"|->|→).*|\"[^\"]*+|\\{[^}]*+|[-+,].*");

  /** How {@code -> q0} and {@code *q1} start. */
  private static final Pattern MARKED_ROW = Pattern.compile("→|->|\\*");

  /** The gap in {@code not 0}, but not in {@code a, b}. */
  private static final Pattern SPACE_BETWEEN_WORDS = Pattern.compile("[^\\s,]\\s++[^\\s,]");

  /** {@code "a b"} or {@code 'a'}. */
  private static final Pattern QUOTED = Pattern.compile(Quoting.QUOTED + "|'[^']*+'");

  /** {@code q1/0} or {@code q1, x}. */
  private static final Pattern TARGET_AND_OUTPUT = Pattern.compile("[^{/,]++[/,]\\s*+\\w");

  private final List<GridRow> body;
  private final GridRow header;
  private final boolean needsEveryRow;
  private final LabelReading labels;
  private final List<Warning> warnings = new ArrayList<>();
  private final List<RowHead> heads = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final int width;

  /** A table in Nerode's notation, and whether it marks any state as the start or as accepting. */
  public record Result(Translation lines, List<Warning> warnings, boolean hasMarks) {}

  private TableReader(
      GridRow header, List<GridRow> body, boolean needsEveryRow, ImportOptions options) {
    this.header = header;
    this.body = body;
    this.needsEveryRow = needsEveryRow;
    labels = new LabelReading(options, warnings::add);
    width =
        Stream.concat(Stream.of(header), body.stream())
            .mapToInt(row -> row.cells().size())
            .max()
            .orElse(0);
    Limits.checkCells((long) width * body.size());
  }

  /**
   * @param rows without markup
   * @param needsEveryRow whether a target with no row is an error, as where columns may have
   *     slipped
   */
  public static Result read(List<GridRow> rows, boolean needsEveryRow, ImportOptions options)
      throws Unreadable {
    Unreadable first = null;
    for (int above = 0; above <= MOST_ROWS_ABOVE && above + 1 < rows.size(); above++) {
      try {
        return new TableReader(
                header(rows, above), rows.subList(above + 1, rows.size()), needsEveryRow, options)
            .read(rows.subList(0, above));
      } catch (Unreadable e) {
        // Under a row of titles, the second attempt is the one that had the true header.
        first = first == null || e.line < 0 || e.line > first.line ? e : first;
      }
      if (first.line < 0 || !isWordy(rows.get(above))) {
        break;
      }
    }
    if (first == null) {
      throw new Unreadable(
          rows.isEmpty() ? 0 : rows.get(0).line(),
          "a table needs a row of symbols and a row for each state");
    }
    return readTurned(rows, first, needsEveryRow, options);
  }

  /** A column to a state. If that fails too, the cause for the usual layout says more. */
  private static Result readTurned(
      List<GridRow> rows, Unreadable cause, boolean needsEveryRow, ImportOptions options)
      throws Unreadable {
    if (cause.line < 0
        || needsEveryRow
        || rows.stream().skip(1).anyMatch(row -> MARKED_ROW.matcher(row.cell(0)).lookingAt())) {
      throw cause;
    }
    List<GridRow> turned = turned(rows);
    try {
      return new TableReader(turned.get(0), turned.subList(1, turned.size()), true, options)
          .read(List.of());
    } catch (Unreadable e) {
      throw cause;
    }
  }

  /** A heading that spans two rows leaves the lower cell empty. */
  private static GridRow header(List<GridRow> rows, int index) {
    GridRow own = rows.get(index);
    GridRow above = rows.get(Math.max(0, index - 1));
    boolean isTitle = above.cells().stream().filter(cell -> !cell.isEmpty()).count() < 2;
    int width = isTitle ? own.cells().size() : Math.max(own.cells().size(), above.cells().size());
    return new GridRow(
        IntStream.range(0, width)
            .mapToObj(
                column ->
                    own.cell(column).isEmpty() && !isTitle ? above.cell(column) : own.cell(column))
            .toList(),
        own.line());
  }

  /** A row that may be passed over holds only words, so no transition is lost with it. */
  private static boolean isWordy(GridRow row) {
    List<String> cells = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    return (cells.size() == 1 && TITLE.matcher(cells.get(0)).lookingAt())
        || cells.stream()
            .allMatch(
                cell ->
                    isTitle(cell)
                        || cell.matches("[dn]fa")
                        || (cell.length() > 1 && Marks.askedBy(cell) != null)
                        || Stream.of(Vocabulary.KIND, Vocabulary.REMARK, Vocabulary.OUTPUT)
                            .anyMatch(role -> role.isNamedBy(cell)));
  }

  /** A heading such as "Next state", which names no symbol. */
  static boolean isTitle(String cell) {
    return cell.isEmpty()
        || ColumnRole.headsSources(cell)
        || ColumnRole.headsSymbols(cell)
        || ColumnRole.headsTargets(cell);
  }

  private static List<GridRow> turned(List<GridRow> rows) {
    return IntStream.range(0, Math.max(2, rows.get(0).cells().size()))
        .mapToObj(
            column ->
                new GridRow(
                    rows.stream().map(row -> row.cell(column)).toList(), rows.get(0).line()))
        .toList();
  }

  private Result read(List<GridRow> above) throws Unreadable {
    Translation lines = new Translation();
    above.stream()
        .filter(row -> !row.cells().stream().allMatch(TableReader::isTitle))
        .forEach(
            row -> lines.addComment(String.join(" ", row.cells()).strip(), above.get(0).line()));
    int names = columnOfNames();
    readHeads(names);
    int input = column(ColumnRole::headsSymbols, names + 1);
    int next = column(ColumnRole::headsTargets, names + 1);
    Set<String> rows = heads.stream().map(RowHead::name).collect(Collectors.toSet());
    List<String> headings =
        header.cells().stream().skip(names + 1L).map(cell -> RowHead.of(cell).name()).toList();
    if (isMatrix(names, headings, rows)) {
      writeMatrix(names, headings, lines);
    } else if (input >= 0
        && next >= 0
        && ColumnRole.headsSources(header.cell(names))
        && (rows.size() < body.size() || !rows.containsAll(cells(input)))) {
      readRoles(column -> column != names && column != input && column != next, width);
      writeList(input, next, targets(), lines);
    } else {
      readLetterMarks(names);
      writeTable(readRoles(column -> column != names, names), targets(), lines);
    }
    return new Result(
        lines, warnings, heads.stream().anyMatch(head -> head.start() || head.accepting()));
  }

  /** Columns of marks may stand before it. */
  private int columnOfNames() {
    int names = 0;
    // A column under a symbol holds no names, even if the one before it has only marks so far.
    while (names < width - 1
        && holdsOnlyMarks(names)
        && !PLAIN_SYMBOL.matcher(header.cell(names + 1)).matches()) {
      names++;
    }
    return names;
  }

  /** In "odd end" the last word is no mark, if cells lead to "odd end" and none to "odd". */
  private void readHeads(int names) {
    Set<String> named = new HashSet<>();
    IntStream.range(names + 1, width).forEach(column -> named.addAll(cells(column)));
    for (String cell : cells(names)) {
      RowHead head = RowHead.of(cell);
      RowHead whole = RowHead.withSignsOnly(cell);
      boolean isOneName =
          named.contains(whole.name()) && !named.contains(head.name()) && !cell.contains("(");
      heads.add(isOneName ? whole : head);
      remarks.add("");
    }
  }

  private boolean isMatrix(int names, List<String> headings, Set<String> rows) {
    return !needsEveryRow
        && rows.size() > 1
        && headings.size() == width - names - 1
        && rows.equals(Set.copyOf(headings))
        && body.stream()
            .flatMap(row -> row.cells().stream().skip(names + 1L))
            .noneMatch(rows::contains)
        && rows.stream().noneMatch(Symbols::isCharacter);
  }

  private Targets targets() {
    return Targets.of(heads.stream());
  }

  private int column(Predicate<String> heading, int from) {
    return IntStream.range(from, width)
        .filter(column -> heading.test(header.cell(column)))
        .findFirst()
        .orElse(-1);
  }

  private List<String> cells(int column) {
    return body.stream().map(row -> row.cell(column)).toList();
  }

  private boolean holdsOnlyMarks(int column) {
    Set<String> targets = new HashSet<>(cells(width - 1));
    String heading = header.cell(column);
    boolean areFlags = cells(column).stream().allMatch(cell -> Marks.ofFlag(heading, cell) != null);
    return areFlags
        || cells(column).stream()
            .allMatch(
                cell ->
                    Marks.of(cell) != null
                        && (cell.chars().noneMatch(Character::isLetter)
                            || !targets.contains(cell)));
  }

  /** In 2F the F is a mark if some cell leads to 2, and none to 2F. */
  private void readLetterMarks(int names) {
    Set<String> named =
        body.stream()
            .flatMap(row -> row.cells().stream().skip(names + 1L))
            .flatMap(cell -> Arrays.stream(cell.split("[{},\\s]+", -1)))
            .collect(Collectors.toSet());
    Set<String> rows = heads.stream().map(RowHead::name).collect(Collectors.toSet());
    Predicate<RowHead> isMarked =
        head -> !named.contains(head.name()) && !rows.contains(head.withLetterMarks().name());
    if (heads.stream()
        .anyMatch(head -> isMarked.test(head) && named.contains(head.withLetterMarks().name()))) {
      heads.replaceAll(head -> isMarked.test(head) ? head.withLetterMarks() : head);
    }
  }

  /** Returns the columns of targets, which stand only after a certain one. */
  private List<Integer> readRoles(IntPredicate isOpen, int after) throws Unreadable {
    Targets targets = targets();
    List<Integer> symbols = new ArrayList<>();
    for (int column : IntStream.range(0, width).filter(isOpen).toArray()) {
      String heading = header.cell(column);
      List<String> cells = cells(column);
      boolean namesRows =
          column > after
              && cells.stream()
                  .allMatch(cell -> targets.asWritten(cell).stream().allMatch(targets::hasRow));
      ColumnRole role = ColumnRole.of(heading, cells, namesRows);
      if (role == ColumnRole.TARGETS && column > after && !heading.isEmpty()) {
        symbols.add(column);
      } else {
        readRole(role, column);
      }
    }
    warnOfFlagsAsTargets(symbols);
    return symbols;
  }

  /** Where states are named 0 and 1, only its long heading tells flags from targets. */
  private void warnOfFlagsAsTargets(List<Integer> columns) {
    List<Integer> worded =
        columns.stream()
            .filter(column -> header.cell(column).length() > 2)
            .filter(column -> ColumnRole.symbolIn(header.cell(column)) == null)
            .toList();
    if (worded.size() == 1
        && columns.size() > 1
        && ColumnRole.of(header.cell(worded.get(0)), cells(worded.get(0)), false)
            != ColumnRole.TARGETS) {
      labels.warn(
          header.line(),
          "The heading %s is read as a symbol. If its column says which states accept, write Accepting"
              .formatted(Unreadable.quote(header.cell(worded.get(0)))));
    }
  }

  private void readRole(ColumnRole role, int column) throws Unreadable {
    String heading = header.cell(column);
    OtherMachine other = OtherMachine.withField(List.of(heading));
    if (role == ColumnRole.TARGETS && other != null) {
      throw Unreadable.otherKind(other.title());
    }
    switch (role) {
      case FLAGS -> {
        String question = Marks.askedBy(heading) == null ? "accepting" : heading;
        // Beside a tick, an x may be a cross.
        boolean hasTicks = cells(column).stream().anyMatch(cell -> cell.matches("[✓✔✅☑√]"));
        mark(
            column,
            cell -> hasTicks && cell.equalsIgnoreCase("x") ? null : Marks.ofFlag(question, cell),
            "yes or no");
      }
      case REMARKS ->
          IntStream.range(0, body.size())
              .forEach(
                  row ->
                      remarks.set(
                          row, (remarks.get(row) + " " + body.get(row).cell(column)).strip()));
      case OUTPUTS ->
          throw Unreadable.otherKind("a Moore or a Mealy machine, with a column of outputs");
      case UNKNOWN ->
          throw new Unreadable(
              header.line(),
              "the column "
                  + Unreadable.quote(heading)
                  + " says yes or no, and its heading is not understood. Write Accepting or Start");
      default -> {
        if (role == ColumnRole.TARGETS
            && cells(column).stream()
                .filter(cell -> !cell.isEmpty())
                .allMatch(cell -> Marks.of(cell) == null)
            && cells(column).stream().anyMatch(cell -> !cell.isEmpty())) {
          throw new Unreadable(
              header.line(),
              heading.isEmpty()
                  ? "column " + (column + 1) + " has cells, but no symbol above them"
                  : "the column "
                      + Unreadable.quote(heading)
                      + " is not understood. Remove it, or name it Comment");
        }
        mark(column, Marks::of, "start, accepting, -> or *");
      }
    }
  }

  private void mark(int column, Function<String, @Nullable Marks> reading, String usual)
      throws Unreadable {
    for (int index = 0; index < body.size(); index++) {
      GridRow row = body.get(index);
      RowHead head = heads.get(index);
      Marks said = reading.apply(row.cell(column));
      if (said == null) {
        throw new Unreadable(
            row.line(),
            Unreadable.quote(row.cell(column)) + " is not understood here. Write " + usual);
      } else if (said.contradicts(head.marks()) && !row.cell(column).isEmpty()) {
        labels.warn(
            row.line(),
            "The marks of "
                + Unreadable.quote(head.name())
                + " contradict each other, and the first counts");
      }
      heads.set(index, new RowHead(head.name(), head.marks().with(said)));
    }
  }

  private void writeTable(List<Integer> columns, Targets targets, Translation lines)
      throws Unreadable {
    List<List<String>> table = new ArrayList<>(List.of(new ArrayList<>(List.of(""))));
    for (int column : columns) {
      table.get(0).add(symbols(header.cell(column), header.line()));
    }
    if (columns.isEmpty() || Set.copyOf(table.get(0)).size() <= columns.size()) {
      throw new Unreadable(header.line(), "this row must list the symbols, each once");
    }
    Set<String> seen = new HashSet<>();
    List<String> reached = new ArrayList<>();
    for (int index = 0; index < body.size(); index++) {
      GridRow row = body.get(index);
      RowHead head = heads.get(index);
      String name = name(head, row.line());
      if (!seen.add(name)) {
        throw new Unreadable(
            row.line(),
            Unreadable.quote(head.name()) + " has a row already. Give each state one row");
      }
      List<String> cells =
          new ArrayList<>(List.of(TableLayout.head(name, head.start(), head.accepting())));
      for (int column : columns) {
        List<String> states = targets(row.cell(column), targets, needsEveryRow, row.line());
        reached.addAll(states);
        String list = states.size() == 1 ? listed(states) : "{" + listed(states) + "}";
        cells.add(states.isEmpty() ? "-" : list);
      }
      table.add(cells);
    }
    checkRowless(reached, targets);
    warnOfOtherMachine(columns.stream().map(header::cell).toList());
    List<String> laidOut = TableLayout.withRule(table);
    laidOut.subList(0, 2).forEach(line -> lines.add(line, header.line()));
    IntStream.range(0, body.size())
        .forEach(row -> lines.add(withRemark(laidOut.get(row + 2), row), body.get(row).line()));
  }

  /** A target with no row shows a mark, a column or a word for "none" that was not understood. */
  private void checkRowless(List<String> reached, Targets targets) throws Unreadable {
    List<String> rowless = reached.stream().filter(state -> !targets.hasRow(state)).toList();
    if (rowless.isEmpty()) {
      return;
    }
    Set<String> missing = new LinkedHashSet<>(rowless);
    for (int index = 0; index < body.size(); index++) {
      String name = heads.get(index).name();
      for (String word : BETWEEN_WORDS.split(name, -1)) {
        if (missing.contains(word) && Targets.stateName(name).matches("[^{\\[].*")) {
          throw new Unreadable(
              body.get(index).line(),
              "what stands beside %s in %s is not understood. Mark the start state with -> and an accepting one with *"
                  .formatted(word, Unreadable.quote(name)));
        }
      }
    }
    if (rowless.size() * 2 > reached.size() && reached.size() > 1) {
      throw new Unreadable(
          header.line(),
          "most of this table's cells name no row, as "
              + Unreadable.quote(rowless.get(0))
              + " does");
    }
    labels.warn(
        header.line(),
        "No row is named %s, so no transition leaves it"
            .formatted(Prose.list(missing.size(), List.copyOf(missing)::get, "or")));
  }

  /** A column to each target, and the symbols in the cells. */
  private void writeMatrix(int names, List<String> targets, Translation lines) throws Unreadable {
    for (int index = 0; index < body.size(); index++) {
      GridRow row = body.get(index);
      RowHead head = heads.get(index);
      String source = name(head, row.line());
      Stream.of(head.start() ? "start: " : "", head.accepting() ? "accept: " : "")
          .filter(key -> !key.isEmpty())
          .forEach(key -> lines.add(key + source, row.line()));
      for (int target = 0; target < targets.size(); target++) {
        String label = row.cell(names + 1 + target);
        if (!label.matches("[-–—∅]?")) {
          lines.add(
              source
                  + " "
                  + symbols(label, row.line())
                  + " -> "
                  + Quoting.name(Targets.stateName(targets.get(target))),
              row.line());
        }
      }
    }
  }

  /** A row with no state goes on with that of the row above. */
  private void writeList(int input, int next, Targets targets, Translation lines)
      throws Unreadable {
    String source = null;
    Set<String> declared = new HashSet<>();
    warnOfOtherMachine(new LinkedHashSet<>(cells(input)));
    for (int index = 0; index < body.size(); index++) {
      GridRow row = body.get(index);
      RowHead head = heads.get(index);
      source = head.name().isEmpty() && source != null ? source : name(head, row.line());
      if (SEVERAL_WORDS.matcher(head.name()).lookingAt()) {
        labels.warn(row.line(), "All of " + source + " is read as the name of a state");
      }
      List<String> states = targets(row.cell(next), targets, false, row.line());
      declarations(head, source, RowHead.of(row.cell(next)), states)
          .filter(declared::add)
          .forEach(line -> lines.add(line, row.line()));
      if (!row.cell(input).isEmpty() || !states.isEmpty()) {
        String move =
            source
                + " "
                + symbols(row.cell(input), row.line())
                + " -> "
                + (states.isEmpty() ? "{}" : listed(states));
        lines.add(withRemark(move, index), row.line());
      }
    }
  }

  /** What the marks on the two ends of a listed transition declare. */
  private static Stream<String> declarations(
      RowHead from, String source, RowHead to, List<String> targets) {
    return Stream.of(
            from.start() ? "start: " + source : "",
            from.accepting() ? "accept: " + source : "",
            to.accepting() && targets.size() == 1 ? "accept: " + listed(targets) : "")
        .filter(line -> !line.isEmpty());
  }

  private void warnOfOtherMachine(Collection<String> written) {
    OtherMachine.Sighting other = OtherMachine.among(written);
    if (other != null) {
      labels.warn(header.line(), other.message());
    }
  }

  private String withRemark(String line, int row) {
    return remarks.get(row).isEmpty() ? line : line + " # " + remarks.get(row);
  }

  private static String name(RowHead head, int line) throws Unreadable {
    if (NO_NAME.matcher(head.name()).matches()) {
      throw new Unreadable(line, "a row of the table starts with the name of its state");
    }
    return Quoting.name(Targets.stateName(head.name()));
  }

  private String symbols(String heading, int line) throws Unreadable {
    String worded = needsEveryRow && heading.matches("\\w+") ? null : ColumnRole.symbolIn(heading);
    String label = worded != null ? worded : heading;
    if (!needsEveryRow && (Signs.looksLikeEpsilon(label) || label.equals("else"))) {
      return label.equals("else") ? label : Signs.EPSILON;
    }
    String masked = QUOTED.matcher(label).replaceAll("x");
    if (SPACE_BETWEEN_WORDS.matcher(masked.split(",", 2)[0]).find()
        || (label.length() > 1 && !needsEveryRow && masked.contains("\""))) {

      throw new Unreadable(
          line,
          "the heading "
              + Unreadable.quote(heading)
              + " names no one symbol. Write just the symbol, such as 0");
    }
    return labels.written(label, line);
  }

  private static List<String> targets(String cell, Targets targets, boolean needsEveryRow, int line)
      throws Unreadable {
    List<String> states = targets.asMeant(cell);
    refuseOtherMachines(cell, states, targets);
    for (String state : states) {
      // The check also finds a table whose columns have slipped.
      if (!targets.hasRow(state)
          && (needsEveryRow
              || !(Quoting.name(state).equals(state) || cell.contains(Quoting.quoted(state)))
              || (states.size() > 1 && !cell.contains(",")))) {
        throw new Unreadable(line, Unreadable.quote(state) + " has no row in the table");
      }
    }
    return states.stream().distinct().toList();
  }

  /** By a cell such as {@code (q1, X, R)} or {@code q1/0}. */
  private static void refuseOtherMachines(String cell, List<String> states, Targets targets)
      throws Unreadable {
    if (states.stream().allMatch(targets::hasRow)) {
      return;
    }
    OtherMachine.Sighting other = cell.startsWith("(") ? OtherMachine.among(List.of(cell)) : null;
    if (other != null && other.machine() == OtherMachine.TURING) {
      throw Unreadable.otherKind(OtherMachine.TURING.title());
    } else if (states.size() == 2
        && targets.hasRow(states.get(0))
        && TARGET_AND_OUTPUT.matcher(cell).matches()) {
      throw Unreadable.otherKind("a Mealy machine, with an output in each cell");
    }
  }

  private static String listed(List<String> states) {
    return states.stream().map(Quoting::name).collect(Collectors.joining(", "));
  }
}
