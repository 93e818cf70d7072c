package nerode.formats.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.analysis.sections.Section;
import nerode.formats.common.CodeLine;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.Translation;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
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

  /** {@code |---|---|} or {@code +====+}. */
  private static final Pattern RULE = Pattern.compile("[-=+|_:\\u2500-\\u257F\\s]*+|sep=.");

  /** The spaces in {@code B, 0}, {@code B / 0}, {@code x = 1} and {@code -> A}. */
  private static final Pattern INNER_SPACE = Pattern.compile("(?<=[,/=>→*]) ++|(?<! ) ++(?=[/=])");

  private final ForeignFile file;

  /** The lines that are neither comments, nor rules, nor Nerode's declarations. */
  private final List<Integer> lines;

  private StateTable(ForeignFile file) {
    this.file = file;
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
    List<Warning> warnings = new ArrayList<>();
    if (grid.hasDashes()) {
      warnings.add(
          new Warning(
              table.lines.get(0),
              "A dash is read as no output or no transition. It is not a don't-care that minimizing may fill in"));
    }
    for (int line : grid.unreadLines()) {
      warnings.add(
          new Warning(
              line,
              "This line names a state, but is not understood and is left out. Write it like start: A or accept: B, C"));
    }
    return Imported.ofLines(table.translation(grid), warnings, file);
  }

  private boolean isInTable(int line) {
    Statement statement = file.parsed().statement(line);
    boolean isOwn =
        statement instanceof Statement.Declaration
            ? code(line).contains(":")
            : (!statement.isBroken() || statement instanceof Statement.Heading)
                && !(statement instanceof Row)
                && !(statement instanceof Transition);
    return !isOwn && !RULE.matcher(code(line)).matches();
  }

  private String code(int line) {
    String source = file.lines().line(line);
    return source
        .substring(0, source.stripTrailing().length() - CodeLine.of(source).comment().length())
        .replace('\u00A0', ' ');
  }

  private @Nullable OutputGrid grid() {
    List<String> texts = lines.stream().map(this::code).toList();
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
    List<GridRow> rows =
        syntax == GridSyntax.SPACES
            ? IntStream.range(0, texts.size())
                .mapToObj(
                    row ->
                        new GridRow(
                            List.of(
                                INNER_SPACE
                                    .matcher(texts.get(row).strip())
                                    .replaceAll("")
                                    .split("[\\s|]++", -1)),
                            lines.get(row)))
                .toList()
            : syntax.cut(texts, lines);
    return rows.stream()
        .map(
            row ->
                new GridRow(
                    row.cells().stream().map(cell -> Markup.plain(cell).strip()).toList(),
                    row.line()))
        .toList();
  }

  private Translation translation(OutputGrid grid) {
    Section section = file.snapshot().sections().get(0).section();
    Map<Integer, List<String>> rewritten = grid.lines();
    Set<Integer> inTable = new HashSet<>(lines);
    Translation result = new Translation();
    for (int line = 0; line < file.lines().lineCount(); line++) {
      CodeLine source = CodeLine.of(file.lines().line(line));
      if (line == section.firstLine()) {
        result.add(grid.kind().keyword() + " " + Quoting.name(section.name()), line);
      }
      boolean isReplaced =
          inTable.contains(line)
              || file.parsed().statement(line) instanceof Statement.Heading
              || (!source.code().isBlank() && RULE.matcher(code(line)).matches());
      List<String> own =
          isReplaced ? rewritten.getOrDefault(line, List.of()) : List.of(file.lines().line(line));
      if (file.parsed().statement(line) instanceof Statement.Heading title && title.isBroken()) {
        result.addComment(file.lines().line(line), line);
      } else if (isReplaced && !source.comment().isEmpty()) {
        result.add(source.comment(), line);
      }
      for (String each : own) {
        result.add(each, line);
      }
    }
    return result;
  }
}
