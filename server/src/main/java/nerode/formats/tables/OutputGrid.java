package nerode.formats.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.formats.common.MealyLabel;
import nerode.formats.common.Translation;
import nerode.syntax.MachineKind;
import nerode.syntax.Output;
import nerode.syntax.Quoting;
import nerode.syntax.Transition;
import nerode.syntax.Vocabulary;
import nerode.syntax.typed.ColumnRole;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a state table, read as a Mealy or a Moore machine. Headings span columns and rows in
 * many ways, so they give only the symbols and their order, and the cells must bear a layout out.
 */
final class OutputGrid {
  private static final int MOST_HEADER_ROWS = 3;

  /** {@code x = 0} or {@code xy=01}, with the value as its group. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile("[\\p{L}\\p{N}]++ ?= ?([\\p{L}\\p{N}_]++)");

  /** {@code B/0}, {@code B, 0} or {@code (B, 0)}. */
  private static final Pattern PAIR =
      Pattern.compile("\\(?([^/,(){}]++)[/,] ?([^/,(){}\\s]++)\\)?");

  /** What books call the output in a heading, beside the word itself. */
  private static final Pattern OUTPUT_LETTER = Pattern.compile("(?i)\\b(?:[yz]|out|o/p)\\b|λ");

  private static final Pattern NEXT = Pattern.compile("(?i)\\b(?:next|ns)\\b");

  /**
   * What is left of a title that is cut at its spaces, beside whole words: {@code state/output}.
   */
  private static final Pattern TITLE_WORD = Pattern.compile("(?i).*[/,].*|out");

  private static final Pattern DASH = Pattern.compile("[-–—]*+");

  private final List<GridRow> header;
  private final List<GridRow> body;
  private final Set<String> states = new HashSet<>();
  private final Translation lines = new Translation();
  private MachineKind kind = MachineKind.MEALY;

  private OutputGrid(List<GridRow> header, List<GridRow> body) {
    this.header = header;
    this.body = body;
  }

  /** Null unless the rows are such a table. */
  static @Nullable OutputGrid of(List<GridRow> rows) {
    for (int above = 1; above <= MOST_HEADER_ROWS && above < rows.size(); above++) {
      OutputGrid grid = new OutputGrid(rows.subList(0, above), rows.subList(above, rows.size()));
      if (grid.read()) {
        return grid;
      }
    }
    return null;
  }

  MachineKind kind() {
    return kind;
  }

  Translation lines() {
    return lines;
  }

  boolean hasDashes() {
    return body.stream()
        .flatMap(row -> row.cells().stream().skip(1))
        .anyMatch(cell -> cell.matches("(.*[/,] ?)?[-–—]++"));
  }

  /** The lines above the last of the header that name a state, and so are more than headings. */
  List<Integer> unreadLines() {
    List<String> symbols = symbols();
    return header.subList(0, header.size() - 1).stream()
        .filter(
            row ->
                row.cells().stream()
                    .flatMap(cell -> Arrays.stream(cell.split("[\\s,:={}]++", -1)))
                    .anyMatch(word -> states.contains(word) && !symbols.contains(word)))
        .map(GridRow::line)
        .toList();
  }

  private boolean read() {
    int width = body.get(0).cells().size() - 1;
    if (width < 1 || body.stream().anyMatch(row -> row.cells().size() != width + 1)) {
      return false;
    }
    body.forEach(row -> states.add(head(row).name()));
    if (states.size() < body.size()) {
      return width == 3 && readList();
    }
    List<String> symbols = symbols();
    boolean areDistinct = Set.copyOf(symbols).size() == symbols.size();
    if (symbols.size() == width && areDistinct) {
      return readPairs(symbols);
    }
    return mentionsOutputs()
        && (areDistinct
            ? readColumnOfOutputs(symbols, width)
            : readColumnsOfOutputs(symbols, width));
  }

  /** A Moore machine may have its outputs beside its states' names. */
  private static RowHead head(GridRow row) {
    Matcher pair = PAIR.matcher(row.cell(0));
    return RowHead.of(
        pair.matches() && row.cell(0).contains("/") ? pair.group(1).strip() : row.cell(0));
  }

  private String headerText() {
    return header.stream().flatMap(row -> row.cells().stream()).collect(Collectors.joining(" "));
  }

  private boolean mentionsOutputs() {
    String text = headerText();
    return Vocabulary.OUTPUT.isMentionedIn(text)
        || (OUTPUT_LETTER.matcher(text).find()
            && (NEXT.matcher(text).find() || text.contains("=")));
  }

  private List<String> symbols() {
    List<String> assigned =
        ASSIGNMENT.matcher(headerText()).results().map(each -> each.group(1)).toList();
    if (!assigned.isEmpty()) {
      return assigned;
    }
    List<String> cells = header.get(header.size() - 1).cells();
    return cells.stream()
        .skip(cells.size() == body.get(0).cells().size() ? 1 : 0)
        .map(cell -> Objects.requireNonNullElse(ColumnRole.symbolIn(cell), cell))
        .filter(
            cell ->
                !TableReader.isTitle(cell)
                    && !TITLE_WORD.matcher(cell).matches()
                    && !isOutputHeading(cell))
        .toList();
  }

  private boolean isOutputHeading(String cell) {
    return Vocabulary.OUTPUT.isMentionedIn(cell)
        || (OUTPUT_LETTER.matcher(cell).matches() && NEXT.matcher(headerText()).find());
  }

  /** Each cell is a state and an output, or else each row's head is. */
  private boolean readPairs(List<String> symbols) {
    if (body.stream()
        .allMatch(row -> row.cell(0).contains("/") && PAIR.matcher(row.cell(0)).matches())) {
      return writeMoore(symbols, 1, row -> PAIR.matcher(row.cell(0)).replaceFirst("$2"));
    }
    List<String> cells =
        body.stream()
            .flatMap(row -> row.cells().stream().skip(1))
            .filter(cell -> !DASH.matcher(cell).matches())
            .toList();
    // A set of two states is no pair.
    boolean arePairs =
        !cells.isEmpty()
            && cells.stream().allMatch(cell -> PAIR.matcher(cell).matches())
            && (mentionsOutputs()
                || cells.stream()
                    .anyMatch(cell -> !states.contains(PAIR.matcher(cell).replaceFirst("$2"))));
    return arePairs
        && writeMealy(
            symbols,
            (row, index) -> PAIR.matcher(row.cell(index + 1)).replaceFirst("$1").strip(),
            (row, index) -> PAIR.matcher(row.cell(index + 1)).replaceFirst("$2"));
  }

  /** One column, after the next states or before them. */
  private boolean readColumnOfOutputs(List<String> symbols, int width) {
    int column = outputsComeFirst() ? 1 : width;
    List<String> cells = body.stream().map(row -> row.cell(column)).toList();
    return symbols.size() == width - 1
        && !symbols.isEmpty()
        && ColumnRole.of("output", cells, false) == ColumnRole.OUTPUTS
        && writeMoore(symbols, column == 1 ? 2 : 1, row -> row.cell(column));
  }

  /** Each symbol heads two columns: in two runs, or side by side. */
  private boolean readColumnsOfOutputs(List<String> symbols, int width) {
    List<String> distinct = symbols.stream().distinct().toList();
    int count = distinct.size();
    if (symbols.size() != width || width != 2 * count) {
      return false;
    }
    int first = outputsComeFirst() ? 1 : 0;
    if (symbols.subList(count, width).equals(distinct)) {
      return writeMealy(
          distinct,
          (row, index) -> row.cell(1 + first * count + index),
          (row, index) -> row.cell(1 + (1 - first) * count + index));
    }
    return IntStream.range(0, width)
            .allMatch(index -> symbols.get(index).equals(distinct.get(index / 2)))
        && writeMealy(
            distinct,
            (row, index) -> row.cell(1 + first + 2 * index),
            (row, index) -> row.cell(2 - first + 2 * index));
  }

  /** Whether the heading of the outputs has another, which is about next states, after it. */
  private boolean outputsComeFirst() {
    GridRow titles =
        header.stream()
            .filter(row -> row.cells().stream().anyMatch(this::isOutputHeading))
            .findFirst()
            .orElse(header.get(0));
    int output = titles.indexOf(this::isOutputHeading, 0);
    int next = titles.indexOf(title -> NEXT.matcher(title).find(), 0);
    return next >= 0
        ? output >= 0 && output < next
        : output == 1 && titles.cells().size() == body.get(0).cells().size();
  }

  /** A row to each transition: the present state, the input, the next state and the output. */
  private boolean readList() {
    String text = headerText();
    Matcher next = NEXT.matcher(text);
    if (!next.find()
        || !mentionsOutputs()
        || Vocabulary.OUTPUT.isMentionedIn(text.substring(0, next.start()))
        || Vocabulary.INPUT.isMentionedIn(text.substring(next.start()))) {
      return false;
    }
    RowHead source = head(body.get(0));
    for (GridRow row : body) {
      source = row.cell(0).isEmpty() ? source : head(row);
      if (!states.contains(row.cell(2)) || source.name().isEmpty() || row.cell(1).isEmpty()) {
        return false;
      }
      String state = Quoting.name(source.name());
      if (!row.cell(0).isEmpty()) {
        source.declarations(state).forEach(line -> lines.add(line, row.line()));
      }
      String label = Quoting.symbol(row.cell(1)) + Output.suffix(MealyLabel.output(row.cell(3)));
      lines.add(Transition.line(state, label, List.of(Quoting.name(row.cell(2)))), row.line());
    }
    return true;
  }

  private boolean writeMealy(
      List<String> symbols,
      BiFunction<GridRow, Integer, String> target,
      BiFunction<GridRow, Integer, String> output) {
    return write(
        symbols.stream().map(Quoting::symbol).toList(),
        (row, index) ->
            cell(target.apply(row, index), MealyLabel.output(output.apply(row, index))));
  }

  private boolean writeMoore(
      List<String> symbols, int firstTarget, Function<GridRow, String> output) {
    kind = MachineKind.MOORE;
    List<String> headings =
        Stream.concat(symbols.stream().map(Quoting::symbol), Stream.of("output")).toList();
    return write(
        headings,
        (row, index) -> {
          if (index < symbols.size()) {
            return cell(row.cell(firstTarget + index), null);
          }
          String given = MealyLabel.output(output.apply(row));
          return given == null ? "-" : Quoting.symbol(given);
        });
  }

  /**
   * Null if the target names no row. An output with no target is kept, for the error that it gets.
   */
  private @Nullable String cell(String target, @Nullable String output) {
    if (DASH.matcher(target).matches()) {
      return "-" + Output.suffix(output);
    }
    return states.contains(target) ? Quoting.name(target) + Output.suffix(output) : null;
  }

  private boolean write(
      List<String> headings, BiFunction<GridRow, Integer, @Nullable String> cell) {
    TableWriter table = new TableWriter(headings, header.get(0).line());
    for (GridRow row : body) {
      RowHead head = head(row);
      List<String> cells = new ArrayList<>();
      for (int index = 0; index < headings.size(); index++) {
        String text = cell.apply(row, index);
        if (text == null || head.name().isEmpty()) {
          return false;
        }
        cells.add(text);
      }
      table.addRow(head, Quoting.name(head.name()), cells, row.line());
    }
    table.writeTo(lines, row -> "");
    return true;
  }
}
