package nerode.formats.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.LabelReading;
import nerode.formats.common.Translation;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.syntax.Key;
import nerode.syntax.Marks;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.syntax.Symbols;
import nerode.syntax.Transition;
import nerode.syntax.Vocabulary;
import nerode.syntax.typed.ColumnRole;
import nerode.syntax.typed.OtherMachine;
import nerode.text.Prose;

/**
 * Reads a grid of cells as a transition table, whatever syntax it came from: a row to a state, a
 * column to a state, or a row to a transition.
 */
public final class TableReader {
  /** {@code q0 (note)}, but not a set or a quoted name. */
  private static final Pattern SEVERAL_WORDS = Pattern.compile("[^{\\[\"][^ (]*+[ (]");

  /** What parts {@code q0} from the rest of {@code q0 (!)}. */
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}_']++");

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

  /** {@code **q1**}, {@code <u>q1</u>} or {@code \textbf{q1}}. */
  private static final Pattern BOLD =
      Pattern.compile(
          "\\*\\*[^\\s*][^*]*+\\*\\*|<(b|u|strong)>|\\\\(textbf|mathbf|underline|boxed|bf)\\b");

  private final Grid grid;
  private final GridRow header;
  private final boolean needsEveryRow;
  private final List<Warning> warnings = new ArrayList<>();
  private final LabelReading labels;
  private final RowHeads heads;
  private final Translation lines = new Translation();

  /** A table in Nerode's notation, and whether it marks any state as the start or as accepting. */
  public record Result(Translation lines, List<Warning> warnings, boolean hasMarks) {}

  private TableReader(Grid grid, boolean needsEveryRow, ImportOptions options) {
    this.grid = grid;
    this.needsEveryRow = needsEveryRow;
    header = grid.header();
    labels = new LabelReading(options, warnings::add);
    heads = new RowHeads(grid, labels);
  }

  /**
   * @param plain takes the markup off a cell
   * @param needsEveryRow whether a target with no row is an error, as where columns may have
   *     slipped
   */
  public static Result read(
      List<GridRow> written,
      UnaryOperator<String> plain,
      boolean needsEveryRow,
      ImportOptions options)
      throws Unreadable {
    List<GridRow> rows = new ArrayList<>();
    written.forEach(
        row ->
            rows.add(
                row.map(
                    cell ->
                        cell.endsWith("\"")
                            ? cell
                            : plain.apply(cell).replace('\n', ' ').strip())));
    int[] accepting = acceptingInBold(written, plain);
    for (int row : accepting) {
      List<String> cells = new ArrayList<>(rows.get(row).cells());
      cells.set(0, "*" + cells.get(0));
      rows.set(row, new GridRow(cells, rows.get(row).line()));
    }
    Result table = readInAnyLayout(rows, needsEveryRow, options);
    if (accepting.length > 0) {
      table.warnings.add(
          new Warning(
              rows.get(1).line(),
              "The states in bold or underlined are read as the accepting ones"));
    }
    GridRow top = written.get(0);
    if (needsEveryRow
        && Symbols.isCharacter(top.cell(0))
        && top.cell(1).equals(Character.toString(top.cell(0).codePointAt(0) + 1))) {
      table.warnings.add(
          new Warning(
              top.line(),
              Unreadable.quote(top.cell(0))
                  + " is read as the heading of the states' column. If it is a symbol, the rows lack a column"));
    }
    return table;
  }

  /** Where only some rows are in bold and none has a star, bold is what accepts. */
  private static int[] acceptingInBold(List<GridRow> rows, UnaryOperator<String> plain) {
    int[] bold =
        IntStream.range(1, rows.size())
            .filter(row -> BOLD.matcher(rows.get(row).cell(0)).find())
            .toArray();
    boolean accepts =
        bold.length > 0
            && bold.length < rows.size() - 1
            && rows.stream()
                .skip(1)
                .noneMatch(row -> RowHead.of(plain.apply(row.cell(0)).strip()).accepting())
            && Arrays.stream(bold)
                .noneMatch(row -> ColumnRole.headsSources(plain.apply(rows.get(row).cell(0))));
    return accepts ? bold : new int[0];
  }

  private static Result readInAnyLayout(
      List<GridRow> rows, boolean needsEveryRow, ImportOptions options) throws Unreadable {
    Unreadable first = null;
    for (int above = 0; above <= MOST_ROWS_ABOVE && above + 1 < rows.size(); above++) {
      try {
        return new TableReader(Grid.under(rows, above), needsEveryRow, options)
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
    try {
      return new TableReader(Grid.turned(rows), true, options).read(List.of());
    } catch (Unreadable e) {
      throw cause;
    }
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

  private Result read(List<GridRow> above) throws Unreadable {
    above.stream()
        .filter(row -> !row.cells().stream().allMatch(TableReader::isTitle))
        .forEach(
            row -> lines.addComment(String.join(" ", row.cells()).strip(), above.get(0).line()));
    int names = heads.names;
    int input = header.indexOf(ColumnRole::headsSymbols, names + 1);
    int next = header.indexOf(ColumnRole::headsTargets, names + 1);
    Set<String> rows = heads.states();
    List<String> headings =
        header.cells().stream().skip(names + 1L).map(cell -> RowHead.of(cell).name()).toList();
    if (isMatrix(headings, rows)) {
      writeMatrix(headings);
    } else if (input >= 0
        && next >= 0
        && ColumnRole.headsSources(header.cell(names))
        && (rows.size() < grid.body().size() || !rows.containsAll(grid.cells(input)))) {
      heads.readRoles(column -> column != names && column != input && column != next, grid.width());
      writeList(input, next);
    } else {
      heads.readLetterMarks();
      writeTable(heads.readRoles(column -> column != names, names));
    }
    return new Result(
        lines, warnings, heads.stream().anyMatch(head -> head.start() || head.accepting()));
  }

  private boolean isMatrix(List<String> headings, Set<String> rows) {
    return !needsEveryRow
        && rows.size() > 1
        && headings.size() == grid.width() - heads.names - 1
        && rows.equals(Set.copyOf(headings))
        && grid.cellsAfter(heads.names).noneMatch(rows::contains)
        && rows.stream().noneMatch(Symbols::isCharacter);
  }

  private void writeTable(List<Integer> columns) throws Unreadable {
    List<String> symbols = new ArrayList<>();
    for (int column : columns) {
      symbols.add(symbols(header.cell(column), header.line()));
    }
    if (columns.isEmpty() || Set.copyOf(symbols).size() < columns.size()) {
      throw new Unreadable(header.line(), "this row must list the symbols, each once");
    }
    TableWriter table = new TableWriter(symbols, header.line());
    Targets targets = Targets.of(heads.stream());
    Set<String> seen = new HashSet<>();
    List<String> reached = new ArrayList<>();
    for (int index = 0; index < grid.body().size(); index++) {
      GridRow row = grid.body().get(index);
      RowHead head = heads.get(index);
      String name = name(head, row.line());
      if (!seen.add(name)) {
        throw new Unreadable(
            row.line(),
            Unreadable.quote(head.name()) + " has a row already. Give each state one row");
      }
      List<String> cells = new ArrayList<>();
      for (int column : columns) {
        List<String> states = targets.inCell(row.cell(column), needsEveryRow, row.line());
        reached.addAll(states);
        String list = String.join(", ", Quoting.each(states));
        cells.add(
            switch (states.size()) {
              case 0 -> "-";
              case 1 -> list;
              default -> "{" + list + "}";
            });
      }
      table.addRow(head, name, cells, row.line());
    }
    checkRowless(reached, targets);
    warnOfOtherMachine(columns.stream().map(header::cell).toList());
    table.writeTo(lines, heads::comment);
  }

  /** A target with no row shows a mark, a column or a word for "none" that was not understood. */
  private void checkRowless(List<String> reached, Targets targets) throws Unreadable {
    List<String> rowless = reached.stream().filter(state -> !targets.hasRow(state)).toList();
    if (rowless.isEmpty()) {
      return;
    }
    Set<String> missing = new LinkedHashSet<>(rowless);
    for (int index = 0; index < grid.body().size(); index++) {
      String name = heads.get(index).name();
      for (String word : BETWEEN_WORDS.split(name, -1)) {
        if (missing.contains(word) && Targets.stateName(name).matches("[^{\\[].*")) {
          throw new Unreadable(
              grid.body().get(index).line(),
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
  private void writeMatrix(List<String> targets) throws Unreadable {
    for (int index = 0; index < grid.body().size(); index++) {
      GridRow row = grid.body().get(index);
      String source = name(heads.get(index), row.line());
      heads.get(index).declarations(source).forEach(line -> lines.add(line, row.line()));
      for (int column = 0; column < targets.size(); column++) {
        String label = row.cell(heads.names + 1 + column);
        if (!label.matches("[-–—∅]?")) {
          String target = Targets.written(targets.get(column));
          lines.add(
              Transition.line(source, symbols(label, row.line()), List.of(target)), row.line());
        }
      }
    }
  }

  /** A row with no state goes on with that of the row above. */
  private void writeList(int input, int next) throws Unreadable {
    Targets targets = Targets.of(heads.stream());
    String source = null;
    Set<String> declared = new HashSet<>();
    warnOfOtherMachine(new LinkedHashSet<>(grid.cells(input)));
    for (int index = 0; index < grid.body().size(); index++) {
      GridRow row = grid.body().get(index);
      RowHead head = heads.get(index);
      source = head.name().isEmpty() && source != null ? source : name(head, row.line());
      if (SEVERAL_WORDS.matcher(head.name()).lookingAt()) {
        labels.warn(row.line(), "All of " + source + " is read as the name of a state");
      }
      List<String> states = Quoting.each(targets.inCell(row.cell(next), false, row.line()));
      List<String> marked = new ArrayList<>(head.declarations(source));
      if (states.size() == 1 && RowHead.of(row.cell(next)).accepting()) {
        marked.add(Key.ACCEPT.line(states));
      }
      marked.stream().filter(declared::add).forEach(line -> lines.add(line, row.line()));
      if (!row.cell(input).isEmpty() || !states.isEmpty()) {
        String label = symbols(row.cell(input), row.line());
        lines.add(Transition.line(source, label, states) + heads.comment(index), row.line());
      }
    }
  }

  private void warnOfOtherMachine(Collection<String> written) {
    OtherMachine.Sighting other = OtherMachine.among(written);
    if (other != null) {
      labels.warn(header.line(), other.message());
    }
  }

  private static String name(RowHead head, int line) throws Unreadable {
    if (NO_NAME.matcher(head.name()).matches()) {
      throw new Unreadable(line, "a row of the table starts with the name of its state");
    }
    return Targets.written(head.name());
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
}
