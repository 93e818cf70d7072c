package nerode.formats.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.formats.common.LabelReading;
import nerode.formats.common.Unreadable;
import nerode.syntax.Marks;
import nerode.syntax.typed.ColumnRole;
import nerode.syntax.typed.OtherMachine;
import org.jspecify.annotations.Nullable;

/**
 * What a table says of the state of each row: its name, and the marks and remarks beside it or in
 * columns of their own. What a column is follows from its cells, and from its heading only where
 * they name no states.
 */
final class RowHeads {
  /** A heading that can only be a symbol: {@code 0}, {@code a} or a quoted text. */
  private static final Pattern PLAIN_SYMBOL = Pattern.compile("[\\da-c]|[\"'].*");

  /** The column of the states' names. */
  final int names;

  private final Grid grid;
  private final LabelReading labels;
  private final List<RowHead> heads = new ArrayList<>();
  private final Map<Integer, String> remarks = new HashMap<>();

  RowHeads(Grid grid, LabelReading labels) {
    this.grid = grid;
    this.labels = labels;
    names = columnOfNames();
    readHeads();
  }

  RowHead get(int row) {
    return heads.get(row);
  }

  Stream<RowHead> stream() {
    return heads.stream();
  }

  Set<String> states() {
    return heads.stream().map(RowHead::name).collect(Collectors.toSet());
  }

  /** A row's remarks, to follow its line; or nothing. */
  String comment(int row) {
    return remarks.containsKey(row) ? " # " + remarks.get(row) : "";
  }

  /** Columns of marks may stand before it. */
  private int columnOfNames() {
    int column = 0;
    // A column under a symbol holds no names, even if the one before it has only marks so far.
    while (column < grid.width() - 1
        && holdsOnlyMarks(column)
        && !PLAIN_SYMBOL.matcher(grid.header().cell(column + 1)).matches()) {
      column++;
    }
    return column;
  }

  private boolean holdsOnlyMarks(int column) {
    Set<String> targets = new HashSet<>(grid.cells(grid.width() - 1));
    String heading = grid.header().cell(column);
    boolean areFlags =
        grid.cells(column).stream().allMatch(cell -> Marks.ofFlag(heading, cell) != null);
    return areFlags
        || grid.cells(column).stream()
            .allMatch(
                cell ->
                    Marks.of(cell) != null
                        && (cell.chars().noneMatch(Character::isLetter)
                            || !targets.contains(cell)));
  }

  /** In "odd end" the last word is no mark, if cells lead to "odd end" and none to "odd". */
  private void readHeads() {
    Set<String> named = new HashSet<>();
    IntStream.range(names + 1, grid.width()).forEach(column -> named.addAll(grid.cells(column)));
    for (String cell : grid.cells(names)) {
      RowHead head = RowHead.of(cell);
      RowHead whole = RowHead.withSignsOnly(cell);
      boolean isOneName =
          named.contains(whole.name()) && !named.contains(head.name()) && !cell.contains("(");
      heads.add(isOneName ? whole : head);
    }
  }

  /** In 2F the F is a mark if some cell leads to 2, and none to 2F. */
  void readLetterMarks() {
    Set<String> named =
        grid.cellsAfter(names)
            .flatMap(cell -> Arrays.stream(cell.split("[{},\\s]+", -1)))
            .collect(Collectors.toSet());
    Set<String> rows = states();
    Predicate<RowHead> isMarked =
        head -> !named.contains(head.name()) && !rows.contains(head.withLetterMarks().name());
    if (heads.stream()
        .anyMatch(head -> isMarked.test(head) && named.contains(head.withLetterMarks().name()))) {
      heads.replaceAll(head -> isMarked.test(head) ? head.withLetterMarks() : head);
    }
  }

  /** Returns the columns of targets, which stand only after a certain one. */
  List<Integer> readRoles(IntPredicate isOpen, int after) throws Unreadable {
    Targets targets = Targets.of(stream());
    List<Integer> symbols = new ArrayList<>();
    for (int column : IntStream.range(0, grid.width()).filter(isOpen).toArray()) {
      String heading = grid.header().cell(column);
      List<String> cells = grid.cells(column);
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
            .filter(column -> grid.header().cell(column).length() > 2)
            .filter(column -> ColumnRole.symbolIn(grid.header().cell(column)) == null)
            .toList();
    if (worded.size() == 1
        && columns.size() > 1
        && ColumnRole.of(grid.header().cell(worded.get(0)), grid.cells(worded.get(0)), false)
            != ColumnRole.TARGETS) {
      labels.warn(
          grid.header().line(),
          "The heading %s is read as a symbol. If its column says which states accept, write Accepting"
              .formatted(Unreadable.quote(grid.header().cell(worded.get(0)))));
    }
  }

  private void readRole(ColumnRole role, int column) throws Unreadable {
    String heading = grid.header().cell(column);
    List<String> cells = grid.cells(column);
    OtherMachine other = OtherMachine.withField(List.of(heading));
    if (role == ColumnRole.TARGETS && other != null) {
      throw Unreadable.otherKind(other.title());
    }
    switch (role) {
      case FLAGS -> {
        String question = Marks.askedBy(heading) == null ? "accepting" : heading;
        // Beside a tick, an x may be a cross.
        boolean hasTicks = cells.stream().anyMatch(cell -> cell.matches("[✓✔✅☑√]"));
        mark(
            column,
            cell -> hasTicks && cell.equalsIgnoreCase("x") ? null : Marks.ofFlag(question, cell),
            "yes or no");
      }
      case REMARKS ->
          IntStream.range(0, cells.size())
              .filter(row -> !cells.get(row).isBlank())
              .forEach(
                  row ->
                      remarks.merge(
                          row, cells.get(row).strip(), (first, more) -> first + " " + more));
      case OUTPUTS ->
          throw Unreadable.otherKind("a Moore or a Mealy machine, with a column of outputs");
      case UNKNOWN ->
          throw new Unreadable(
              grid.header().line(),
              "the column "
                  + Unreadable.quote(heading)
                  + " says yes or no, and its heading is not understood. Write Accepting or Start");
      default -> {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (role == ColumnRole.TARGETS
            && !filled.isEmpty()
            && filled.stream().allMatch(cell -> Marks.of(cell) == null)) {
          throw new Unreadable(
              grid.header().line(),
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
    for (int index = 0; index < grid.body().size(); index++) {
      GridRow row = grid.body().get(index);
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
}
