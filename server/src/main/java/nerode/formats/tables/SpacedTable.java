package nerode.formats.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.formats.common.CodeLine;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.LabelReading;
import nerode.formats.common.Translation;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.syntax.Quoting;
import nerode.syntax.Symbols;
import nerode.syntax.TableLayout;
import nerode.text.Prose;
import nerode.text.SourceText;

/** Rewrites a table that is separated by spaces, with → and * marks, as a Markdown table. */
public final class SpacedTable {
  private static final Pattern CELL = Pattern.compile(MarkedName.NAME + "[^\\s|]++");
  private static final Pattern RULE = Pattern.compile("[-=+|_─┼\\s]*+");

  private SpacedTable() {}

  /** Whether the first line can be the symbols over a row that is marked as the start. */
  public static boolean fits(ForeignFile file) {
    if (file.hasOwnStatements()) {
      return false;
    }
    SourceText text = file.lines();
    int symbols = -1;
    for (int line = 0; line < text.lineCount(); line++) {
      String source = text.line(line);
      if (symbols < 0) {
        String code = CodeLine.of(source).code();
        if (code.contains(":") || code.contains("->") || code.contains("→")) {
          return false;
        }
        symbols = RULE.matcher(code).matches() ? -1 : cells(code).size();
      } else if (source.indexOf('>') >= 0 || source.indexOf('→') >= 0) {
        MarkedName row = MarkedName.of(CodeLine.of(source).code());
        if (row != null && row.start()) {
          int targets = cells(row.rest()).size();
          return targets > 0
              && (targets == symbols || targets == symbols - 1)
              && !row.rest().contains("->");
        }
      }
    }
    return false;
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    SourceText text = file.lines();
    List<Warning> warnings = new ArrayList<>();
    LabelReading labels = new LabelReading(file.options(), warnings::add);
    List<Integer> rowLines = new ArrayList<>();
    for (int line = 0; line < text.lineCount(); line++) {
      if (!RULE.matcher(CodeLine.of(text.line(line)).code()).matches()) {
        rowLines.add(line);
      }
    }
    List<String> table = TableLayout.withRule(rows(text, rowLines, labels));
    Translation result = new Translation();
    int row = 0;
    for (int line = 0; line < text.lineCount(); line++) {
      CodeLine source = CodeLine.of(text.line(line));
      if (row < rowLines.size() && rowLines.get(row) == line) {
        result.add(source.with(table.get(row == 0 ? 0 : row + 1)), line);
        if (row++ == 0) {
          result.add(table.get(1), line);
        }
      } else if (source.code().isEmpty() || !source.comment().isEmpty()) {
        result.add(source.comment(), line);
      }
    }
    return Imported.ofLines(result, warnings, file);
  }

  private static List<List<String>> rows(SourceText text, List<Integer> lines, LabelReading labels)
      throws Unreadable {
    List<MarkedName> heads = new ArrayList<>();
    Set<String> states = new HashSet<>();
    for (int line : lines.subList(1, lines.size())) {
      MarkedName head = MarkedName.of(CodeLine.of(text.line(line)).code());
      if (head == null) {
        throw new Unreadable(line, "a row of the table starts with the name of its state");
      } else if (!states.add(Targets.stateName(head.name()))) {
        throw new Unreadable(line, Unreadable.quote(head.name()) + " has a row already");
      }
      heads.add(head);
    }
    int width =
        cells(heads.stream().filter(MarkedName::start).findFirst().orElse(heads.get(0)).rest())
            .size();
    List<String> symbols = cells(CodeLine.of(text.line(lines.get(0))).code());
    List<List<String>> rows = new ArrayList<>(List.of(new ArrayList<>(List.of(""))));
    for (String symbol : symbols.subList(Math.max(0, symbols.size() - width), symbols.size())) {
      rows.get(0).add(labels.written(symbol, lines.get(0)));
    }
    if (symbols.size() > width
        && width > 0
        && Symbols.isCharacter(symbols.get(0))
        && symbols.get(1).equals(Character.toString(symbols.get(0).codePointAt(0) + 1))) {
      labels.warn(
          lines.get(0),
          Unreadable.quote(symbols.get(0))
              + " is read as the heading of the states' column. If it is a symbol, the rows lack a column");
    }
    for (MarkedName head : heads) {
      int line = lines.get(rows.size());
      List<String> cells = cells(head.rest());
      if (cells.size() != width) {
        throw new Unreadable(
            line,
            "this row has %s, but the start state's has %s. Write - where there is no transition"
                .formatted(Prose.count(cells.size(), "target"), Prose.number(width)));
      }
      List<String> row = new ArrayList<>();
      row.add(
          TableLayout.head(
              Quoting.name(Targets.stateName(head.name())), head.start(), head.accepting()));
      for (String cell : cells) {
        row.add(targets(cell, states, line));
      }
      rows.add(row);
    }
    return rows;
  }

  private static String targets(String cell, Set<String> states, int line) throws Unreadable {
    List<String> targets = Targets.of(cell, states);
    for (String target : targets) {
      // The check also finds a table whose columns have slipped.
      if (!states.contains(target)) {
        throw new Unreadable(line, Unreadable.quote(target) + " has no row in the table");
      }
    }
    String list = targets.stream().map(Quoting::name).collect(Collectors.joining(", "));
    return targets.isEmpty() ? "-" : targets.size() == 1 ? list : "{" + list + "}";
  }

  private static List<String> cells(String code) {
    return CELL.matcher(code).results().map(MatchResult::group).toList();
  }
}
