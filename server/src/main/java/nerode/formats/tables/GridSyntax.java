package nerode.formats.tables;

import static nerode.syntax.Quoting.QUOTED;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.formats.common.Unreadable;
import nerode.syntax.typed.ColumnRole;
import nerode.text.Prose;

/** The ways in which plain text parts a row into cells. */
enum GridSyntax {
  BARS(false),
  TABS(true),
  COMMAS(false),
  SEMICOLONS(false),
  WIDE_SPACES(true),
  SPACES(true);

  private static final String BARS_OF_ALL_KINDS = "|│║┃¦";

  /** The bars of {@code | a ║ b} as its group. The rest passes over quoted and escaped ones. */
  private static final Pattern BAR = Pattern.compile(QUOTED + "|\\\\\\||([|│║┃¦]++)");

  /** One cell between spaces: {@code *q0}, {@code {p, q}}, {@code $q_0$} or {@code δ(q, a)}. */
  private static final Pattern WORD =
      Pattern.compile(
          "[*>→]*+(?:"
              + QUOTED
              + "|\\{[^{}]*+}|\\[[^\\[\\]]*+])\\*?+|\\$[^$]++\\$|\\w?+δ?+\\([^()]*+\\)++|[^\\s|│]++");

  /** A heading of several words: {@code Input 0}, {@code x = 1}, {@code Present state}. */
  private static final Pattern WORDED =
      Pattern.compile(
          "(?i)(?:next state (?:for|on) )?(?:input|on|x ?=) ?\\S++|present state|current state|next state");

  private static final Pattern WORDED_OR_WORD =
      Pattern.compile("\\b(?:" + WORDED.pattern() + ")|" + WORD.pattern());

  /** What shows that such headings are meant, and no symbols named so: {@code on 0 on 1}. */
  private static final Pattern WORDED_CLUE = Pattern.compile("(?i)input|state|\\bon \\S++ ++on |=");

  /** {@code ->}, {@code *} or {@code (start)}. */
  private static final Pattern MARK = Pattern.compile("[-=<>→*←↔±⇒⟶]*[<>→*←↔±⇒⟶]|\\([^()]{3,}\\)");

  /** The marks of {@code -> * q0}, with the spaces after them. */
  private static final Pattern SPACED_MARKS = Pattern.compile("^([->→*\\s]{0,20}[>→*])\\s++");

  /** A row with bars between three or more columns: {@code | q0 | a | b |}. */
  private static final Pattern FULLY_BARRED = Pattern.compile("\\s*+\\|(?:[^|]++\\|){3,}+\\s*+");

  /** The apostrophe of {@code '->q0}, by which a spreadsheet keeps it from being a formula. */
  private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?=[-=+])");

  /** Whether a slip of the hand moves cells under another symbol, unseen. */
  final boolean columnsMaySlip;

  GridSyntax(boolean columnsMaySlip) {
    this.columnsMaySlip = columnsMaySlip;
  }

  /** Whether it is worth a try on these lines. */
  boolean suits(List<String> lines) {
    Predicate<String> hasSeparator =
        switch (this) {
          case BARS -> line -> line.chars().anyMatch(c -> BARS_OF_ALL_KINDS.indexOf(c) >= 0);
          case TABS -> line -> line.strip().contains("\t") || line.startsWith("\t");
          case COMMAS -> line -> line.contains(",");
          case SEMICOLONS -> line -> line.contains(";");
          case WIDE_SPACES -> line -> line.strip().contains("  ") && !line.contains("|");
          // Bars round the table and after the names may leave the other columns to spaces.
          case SPACES -> line -> !FULLY_BARRED.matcher(line).matches();
        };
    return lines.stream().filter(hasSeparator).count() >= Math.max(2, lines.size() - 2);
  }

  /**
   * @throws Unreadable if rows that are parted by spaces differ in length
   */
  List<GridRow> rows(List<String> lines, List<Integer> numbers) throws Unreadable {
    List<GridRow> rows = cut(lines, numbers);
    return rows.size() < 2 ? rows : aligned(rows);
  }

  /** The rows as they stand, however long each is. */
  List<GridRow> cut(List<String> lines, List<Integer> numbers) {
    boolean hasOuterBars =
        lines.stream().filter(line -> line.strip().matches("[|│║┃¦].*")).count() > lines.size() / 2;
    List<GridRow> rows = new ArrayList<>();
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      List<String> cells =
          switch (this) {
            case BARS -> betweenBars(line.strip(), hasOuterBars);
            case TABS -> List.of(line.split("\t", -1));
            case COMMAS -> separated(line, ',');
            case SEMICOLONS -> separated(line, ';');
            case WIDE_SPACES ->
                List.of(
                    SPACED_MARKS.matcher(line.strip()).replaceFirst("$1").split("\\s{2,}|\\t", -1));
            case SPACES -> words(line);
          };
      rows.add(new GridRow(cells.stream().map(String::strip).toList(), numbers.get(index)));
    }
    rows.removeIf(row -> row.cells().stream().allMatch(String::isEmpty));
    return rows;
  }

  /** A header may leave out its corner, and between spaces it may have several words there. */
  private List<GridRow> aligned(List<GridRow> rows) throws Unreadable {
    boolean isSpaced = this == SPACES || this == WIDE_SPACES;
    int first =
        IntStream.range(1, rows.size())
            .filter(row -> RowHead.of(rows.get(row).cell(0)).start())
            .findFirst()
            .orElse(rows.size() - 1);
    int width =
        isSpaced
            ? rows.get(first).cells().size()
            : rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    boolean hasTitles =
        first > 1
            && rows.get(0).cells().stream().allMatch(TableReader::isTitle)
            && rows.get(1).cells().size() <= width;
    int header = hasTitles ? 1 : 0;
    for (GridRow row : rows.subList(header + 1, rows.size())) {
      if (isSpaced && row.cells().size() != width) {
        throw new Unreadable(
            row.line(),
            "this row has %s, but the start state's has %s. Write - where there is no transition"
                .formatted(
                    Prose.count(row.cells().size() - 1L, "target"), Prose.number(width - 1L)));
      }
    }
    rows.set(header, fitted(rows.get(header), width, isSpaced));
    return isSpaced ? rows.subList(header, rows.size()) : rows;
  }

  /** A header may lack its corner, or have one of several words. */
  private static GridRow fitted(GridRow top, int width, boolean isSpaced) {
    List<String> cells = new ArrayList<>(top.cells());
    boolean isList = cells.size() == width && cells.stream().anyMatch(ColumnRole::headsTargets);
    if (cells.size() == width - 1
        && !cells.get(0).isEmpty()
        && !ColumnRole.headsSources(cells.get(0))) {
      cells.add(0, "");
    } else if (isSpaced && cells.size() > width && !isList) {
      cells.subList(1, cells.size() - width + 1).clear();
    }
    return new GridRow(cells, top.line());
  }

  private static List<String> betweenBars(String line, boolean hasOuterBars) {
    List<String> cells = new ArrayList<>();
    int from = 0;
    for (Matcher bar = BAR.matcher(line); bar.find(); ) {
      if (bar.group(1) != null) {
        // Two bars in a row are a double line, except at the start, where they hold an empty
        // corner.
        if (bar.start() > 0 || !hasOuterBars || bar.group().equals("||")) {
          cells.add(line.substring(from, bar.start()).replace("\\|", "|"));
        }
        from = bar.end();
      }
    }
    if (from < line.length()) {
      cells.add(line.substring(from));
    }
    return cells;
  }

  /** As RFC 4180 has it, but a separator within braces belongs to its set. */
  private static List<String> separated(String line, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean isQuoted = false;
    int lastClosing = line.lastIndexOf('}');
    for (int at = 0, braces = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '"' && !(isQuoted && line.startsWith("\"", at + 1))) {
        isQuoted = !isQuoted;
      } else if (c == separator && !isQuoted && braces == 0) {
        cells.add(cell.toString());
        cell.setLength(0);
      } else {
        at += c == '"' ? 1 : 0;
        braces += Boolean.compare(c == '{' && at < lastClosing, c == '}' && braces > 0);
        cell.append(c);
      }
    }
    cells.add(cell.toString());
    cells.replaceAll(each -> FORMULA_GUARD.matcher(each).replaceFirst(""));
    return cells;
  }

  /** Marks go with the name that they stand beside, and so do the words of a heading. */
  private static List<String> words(String line) {
    boolean isWorded =
        WORDED.matcher(line).results().count() > 1 && WORDED_CLUE.matcher(line).find();
    Pattern word = isWorded ? WORDED_OR_WORD : WORD;
    List<String> cells = new ArrayList<>();
    String marks = "";
    for (String token : word.matcher(line).results().map(MatchResult::group).toList()) {
      if (MARK.matcher(token).matches()
          && (cells.isEmpty() || (cells.size() == 1 && token.startsWith("(")))) {
        marks += token;
      } else if (!token.equals(":")) {
        cells.add(token);
      }
    }
    if (!cells.isEmpty()) {
      cells.set(0, marks + cells.get(0));
    }
    return cells;
  }
}
