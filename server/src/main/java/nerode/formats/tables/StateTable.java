package nerode.formats.tables;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.sections.Section;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.Transition;
import nerode.text.Markup;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file whose one table gives next states and outputs, as books on digital logic print it.
 * Its comments and its lines in Nerode's notation stay.
 */
public final class StateTable {
  private static final int MOST_LINES = 100_000;
  private static final int LONGEST_LINE = 4_000;

  /** The spaces in {@code B, 0}, {@code B / 0}, {@code x = 1} and {@code -> A}. */
  private static final Pattern INNER_SPACE = Pattern.compile("(?<=[,/=>→*]) ++|(?<! ) ++(?=[/=])");

  private final ForeignFile file;
  private final TableLines tables;

  /** The lines that are neither comments, nor rules, nor Nerode's declarations. */
  private final List<Integer> lines;

  private StateTable(ForeignFile file) {
    this.file = file;
    tables = new TableLines(file);
    int count = file.lines().lineCount();
    boolean isCandidate = count <= MOST_LINES && file.snapshot().sections().size() == 1;
    lines = IntStream.range(0, isCandidate ? count : 0).filter(this::isInTable).boxed().toList();
  }

  public static boolean fits(ForeignFile file) {
    return new StateTable(file).grid() != null;
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    StateTable table = new StateTable(file);
    OutputGrid grid = requireNonNull(table.grid());
    Rewriting result = new Rewriting(file);
    if (grid.hasDashes()) {
      result.labels.warn(
          table.lines.get(0),
          "A dash is read as no output or no transition. It is not a don't-care that minimizing may fill in");
    }
    for (int line : grid.unreadLines()) {
      result.labels.warn(
          line,
          "This line names a state, but is not understood and is left out. Write it like start: A or accept: B, C");
    }
    result.replace(
        IntStream.range(0, file.lines().lineCount()).filter(table::isReplaced).toArray(),
        grid.lines());
    Section section = file.snapshot().sections().get(0).section();
    if (section.heading() != null && section.heading().isBroken()) {
      result.commentOut(section.firstLine());
    }
    result.insertAbove(
        section.firstLine(), grid.kind().keyword() + " " + Quoting.name(section.name()));
    return result.finish();
  }

  private boolean isReplaced(int line) {
    return isInTable(line)
        || file.parsed().statement(line) instanceof Statement.Heading
        || (!tables.code(line).isBlank() && tables.isRule(line));
  }

  private boolean isInTable(int line) {
    Statement statement = file.parsed().statement(line);
    boolean isOwn =
        statement instanceof Statement.Declaration
            ? tables.code(line).contains(":")
            : (!statement.isBroken() || statement instanceof Statement.Heading)
                && !(statement instanceof Row)
                && !(statement instanceof Transition);
    return !isOwn && !tables.isRule(line);
  }

  private @Nullable OutputGrid grid() {
    List<String> texts = lines.stream().map(tables::code).toList();
    if (texts.size() < 2
        || texts.stream().anyMatch(text -> text.length() > LONGEST_LINE)
        || lines.stream().anyMatch(line -> file.parsed().statement(line) instanceof Transition)) {
      return null;
    }
    MachineKind declared = file.snapshot().sections().get(0).section().kind();
    for (GridSyntax syntax :
        List.of(
            GridSyntax.BARS,
            GridSyntax.TABS,
            GridSyntax.COMMAS,
            GridSyntax.SEMICOLONS,
            GridSyntax.SPACES)) {
      OutputGrid grid = syntax.suits(texts) ? OutputGrid.of(rows(syntax, texts)) : null;
      if (grid != null) {
        return !declared.hasOutputs() || declared == grid.kind() ? grid : null;
      }
    }
    return null;
  }

  private List<GridRow> rows(GridSyntax syntax, List<String> texts) {
    Stream<GridRow> rows =
        syntax == GridSyntax.SPACES
            ? lines.stream().map(this::cutAtSpaces)
            : syntax.cut(texts, lines).stream();
    return rows.map(row -> row.map(cell -> Markup.plain(cell).strip())).toList();
  }

  private GridRow cutAtSpaces(int line) {
    String tight = INNER_SPACE.matcher(tables.code(line).strip()).replaceAll("");
    return new GridRow(List.of(tight.split("[\\s|]++", -1)), line);
  }
}
