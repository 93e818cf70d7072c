package nerode.formats.tikz;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.analysis.Snapshot;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.Translation;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.formats.tables.GridRow;
import nerode.formats.tables.TableReader;
import nerode.syntax.Quoting;
import nerode.text.Markup;
import nerode.text.Tex;
import org.jspecify.annotations.Nullable;

/**
 * Finds the automata in LaTeX: its TikZ pictures, and then its transition tables. Several are named
 * 1, 2 and so on.
 */
public final class LatexReader {
  /** {@code \diagbox{State}{Input}}. */
  private static final Pattern SPLIT_CORNER = Pattern.compile("\\\\(diagbox|backslashbox).*");

  /** {@code \begin{tikzpicture}} or {@code \begin{tabular}}, with its name as the group. */
  private static final Pattern OPENING =
      Pattern.compile("\\\\begin\\s*+\\{(tikzpicture|tabular[x*]?|array|longtable)}");

  /** A line that starts as only LaTeX does: {@code \documentclass}, {@code $$\begin{array}}. */
  private static final Pattern CLUE =
      Pattern.compile(
          "[$\\s]*+(\\\\\\[\\s*+)?\\\\(documentclass|begin\\s*+\\{(tikzpicture|tabular|array|longtable)|node\\s*+[\\[(])");

  /** {@code \hline}, {@code \cline{2-3}}, or the {@code [2pt]} after a row. */
  private static final Pattern RULE =
      Pattern.compile(
          "\\\\(?:(?:hline|toprule|midrule|bottomrule|endhead)(?![a-z])|(?:cline|cmidrule(?:\\(\\w+\\))?|hhline)\\{[^{}]*+})|^\\s*+\\[[^\\]]{1,9}(?:pt|ex|em|mm|cm)]");

  /** {@code \multicolumn{2}{c}{text}}: its direction, its count and its text. */
  private static final Pattern SPAN =
      Pattern.compile(
          "\\s*+\\\\multi(column|row)\\s*+\\{(\\d{1,2})}\\s*+(?:\\{[^{}]*+}|\\*)\\s*+(.*)",
          Pattern.DOTALL);

  private static final String DESIGNERS_LATEX =
      "it is the FSM designer's LaTeX, which has only circles and lines. Import the designer's JSON, or draw it with TikZ's automata library";

  private final ForeignFile file;
  private final TexSource source;
  private final TikzStyles styles = new TikzStyles(null);

  private interface Part {
    Imported read(String name) throws Unreadable;
  }

  private LatexReader(ForeignFile file) throws Unreadable {
    this.file = file;
    source = new TexSource(file.text());
  }

  public static boolean fits(ForeignFile file) {
    return file.mentions("\\")
        && (file.hasLine(CLUE) || file.mentions("\\begin{tikzpicture}"))
        && (file.mentions("\\node")
            || file.mentions("{tikzpicture}")
            || file.mentions("{tabular")
            || file.mentions("{array}")
            || file.mentions("\\documentclass"));
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    LatexReader reader = new LatexReader(file);
    List<Part> parts = reader.parts();
    List<Imported> all = new ArrayList<>();
    List<Warning> skipped = new ArrayList<>();
    Unreadable first = null;
    for (int index = 0; index < parts.size(); index++) {
      try {
        all.add(parts.get(index).read(parts.size() == 1 ? file.name() : String.valueOf(index + 1)));
      } catch (Unreadable e) {
        first = first == null ? e : first;
        skipped.add(
            new Warning(
                Math.max(0, e.line),
                "Automaton " + (index + 1) + " is left out: " + e.getMessage()));
      }
    }
    if (all.isEmpty()) {
      throw requireNonNull(first);
    }
    return Imported.ofAll(all).with(skipped);
  }

  /** At least one. */
  private List<Part> parts() throws Unreadable {
    String text = source.text;
    List<Part> pictures = new ArrayList<>();
    List<Part> tables = new ArrayList<>();
    Unreadable cause = new Unreadable("it is LaTeX with no TikZ automaton and no transition table");
    Matcher opening = OPENING.matcher(text);
    int at = 0;
    while (opening.find(at)) {
      int end = text.indexOf("\\end{" + opening.group(1), opening.end());
      end = end < 0 ? text.length() : end;
      String body = text.substring(opening.end(), end);
      styles.defineAllIn(text.substring(at, opening.start()));
      if (opening.group(1).equals("tikzpicture")) {
        addPicture(at, opening.end(), end, pictures);
        cause = body.contains("circle (3)") ? new Unreadable(DESIGNERS_LATEX) : cause;
      } else if (body.contains("\\begin{tikzpicture}")) {
        end = opening.end();
      } else {
        cause =
            Objects.requireNonNullElse(
                tryTable(opening.group(1), opening.end(), end, tables), cause);
      }
      at = end;
    }
    if (at == 0 && text.contains("\\node")) {
      addPicture(0, 0, text.length(), pictures);
    }
    pictures.addAll(tables);
    if (pictures.isEmpty()) {
      throw cause;
    }
    return pictures;
  }

  /**
   * @param after where the part before it ends, since the comments from there on are its own
   */
  private void addPicture(int after, int from, int to, List<Part> parts) {
    String body = source.text.substring(from, to);
    try {

      TikzPicture picture = new TikzPicture(body, at -> source.line(from + at), styles);
      Map<Integer, String> comments =
          source.comments.subMap(
              Math.max(source.line(after), source.line(from) - 5), true, source.line(to), true);
      if (TikzReader.isAutomaton(picture)) {
        parts.add(name -> TikzReader.read(picture, name, comments, file.options()));
      }
    } catch (Unreadable e) {
      if (body.contains("state")) {
        parts.add(
            name -> {
              throw e;
            });
      }
    }
  }

  /** Returns why it is no transition table, or null. */
  private @Nullable Unreadable tryTable(String environment, int from, int to, List<Part> parts) {
    try {
      addTable(rows(environment, from, to), from, to, parts);
      return null;
    } catch (Unreadable e) {
      return e;
    }
  }

  private List<GridRow> rows(String environment, int from, int to) {
    String text = source.text;
    int at = TexSource.afterSpaces(text, from);
    for (int arguments = environment.matches(".*[x*]") ? 2 : 1;
        arguments > 0 && at < to && "[{".indexOf(text.charAt(at)) >= 0; ) {
      arguments -= text.charAt(at) == '{' ? 1 : 0;
      int end = Tex.endOfGroup(text.substring(at, Math.min(to, at + 1_000)), 0);
      at = end < 0 ? to : TexSource.afterSpaces(text, at + end);
    }
    List<GridRow> rows = new ArrayList<>();
    for (String row : Tex.split(text.substring(Math.min(at, to), to), "\\\\")) {
      String bare = RULE.matcher(row).replaceAll("");
      if (!bare.isBlank()) {
        rows.add(new GridRow(cells(bare), source.line(at + row.stripTrailing().length())));
      }
      at += row.length() + 2;
    }
    return rows;
  }

  private void addTable(List<GridRow> rows, int from, int to, List<Part> parts) throws Unreadable {
    TableReader.Result table = TableReader.read(rows, Markup::plainLatex, false, file.options());
    if (!table.hasMarks() && (file.mentions("{tikzpicture}") || !parts.isEmpty())) {
      return;
    }
    parts.add(
        name -> {
          Translation lines = new Translation();
          source
              .comments
              .subMap(source.line(from), true, source.line(to), true)
              .forEach((line, comment) -> lines.addComment(comment.strip(), line));
          boolean isNfa = Imported.isNondeterministic(Snapshot.of(table.lines().text(), "table"));
          lines.add((isNfa ? "nfa " : "dfa ") + Quoting.name(name), source.line(from));
          lines.addAll(table.lines());
          List<Warning> warnings = new ArrayList<>(table.warnings());
          if (!table.hasMarks()) {
            warnings.add(
                new Warning(
                    source.line(from),
                    "Only the table is read, and not what the text around it says of the start and the accepting states"));
          }
          return Imported.ofLines(lines, warnings, file);
        });
  }

  private static List<String> cells(String row) {
    List<String> cells = new ArrayList<>();
    for (String cell : Tex.split(row, "&")) {
      Matcher span = SPAN.matcher(cell);
      boolean spans = span.matches();
      cells.addAll(
          Collections.nCopies(
              spans && span.group(1).equals("column") ? Integer.parseInt(span.group(2)) : 1,
              SPLIT_CORNER.matcher(spans ? span.group(3) : cell).replaceAll("").strip()));
    }
    return cells;
  }
}
