package nerode.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nerode.analysis.sections.Section;
import nerode.model.Places;
import nerode.model.Point;
import nerode.syntax.Lexeme;
import nerode.syntax.Located;
import nerode.syntax.Statement;
import nerode.text.SourceText;

/** Writes the wanted places into an automaton's {@code layout} lines. */
final class LayoutRewrite {
  private static final int LONGEST_LINE = 90;

  private LayoutRewrite() {}

  static void apply(Section section, Wanted wanted, LineEdits edits) {
    Map<String, Point> left = new LinkedHashMap<>(wanted.places);
    int last = -1;
    for (Map.Entry<Integer, Statement.Layout> entry : section.layouts().entrySet()) {
      int line = entry.getKey();
      if (wanted.isTidied) {
        delete(section, line, edits);
        continue;
      }
      last = line;
      for (Statement.Placed each : entry.getValue().places()) {
        Point place = left.remove(each.state().text());
        if (place != null && !place.equals(new Point(each.x(), each.y()))) {
          edits.replace(line, each, Places.item(each.state().text(), place));
        }
      }
    }
    append(section, last, new ArrayList<>(new Places(left).lines(wanted.states)), edits);
  }

  /** The blank line above the layout goes too, if nothing follows. */
  private static void delete(Section section, int line, LineEdits edits) {
    edits.delete(line);
    SourceText text = section.file().text();
    boolean endsSection =
        line == section.lastStatementLine()
            && Lexeme.commentStart(text.line(line)) == text.line(line).length();
    int above = section.layouts().keySet().iterator().next() - 1;
    if (endsSection && above > section.firstLine() && text.line(above).isEmpty()) {
      edits.delete(above);
    }
  }

  /**
   * @param last the last layout line, or -1
   */
  private static void append(Section section, int last, List<String> lines, LineEdits edits) {
    List<Statement.Placed> items =
        last < 0 ? List.of() : requireNonNull(section.layouts().get(last)).places();
    int end = items.isEmpty() ? LONGEST_LINE : items.get(items.size() - 1).end();
    if (lines.size() == 1 && end + lines.get(0).length() < LONGEST_LINE + 10) {
      edits.replaceExactly(
          last, new Located.Place(end, end), "," + lines.get(0).substring("layout:".length()));
    } else if (!lines.isEmpty()) {
      lines.addAll(0, last < 0 ? List.of("") : List.of());
      edits.insertAfter(last < 0 ? section.lastStatementLine() : last, lines);
    }
  }
}
