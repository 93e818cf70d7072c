package nerode.syntax;

import static nerode.syntax.LineTokenizer.indexOf;
import static nerode.syntax.LineTokenizer.place;
import static nerode.syntax.LineTokenizer.type;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import nerode.grammar.LineLexer;
import nerode.grammar.LineParser;
import nerode.syntax.LineErrors.Form;
import org.antlr.v4.runtime.Token;

/** Reads a row of a Markdown table. */
final class RowReader {

  /** {@code ---} or {@code :-:}. */
  private static final Pattern RULE_CELL = Pattern.compile(":?[-–—][-–—+]*:?");

  private final RuleRunner<LineParser> parser;
  private final NameTable names;
  private final OutputReader outputs;

  RowReader(RuleRunner<LineParser> parser, NameTable names, OutputReader outputs) {
    this.outputs = outputs;
    this.parser = parser;
    this.names = names;
  }

  /** As in Markdown the outer bars are optional, but then the first cell has to look like one. */
  static boolean isRow(List<Token> tokens) {
    int bar = indexOf(tokens, LineLexer.BAR);
    if (bar <= 0) {
      return bar == 0;
    }
    List<Token> head = tokens.subList(0, bar);
    return indexOf(tokens.subList(bar, tokens.size()), LineLexer.ARROW) < 0
        && (isHead(head)
            || head.stream()
                .allMatch(
                    token ->
                        token.getType() == LineLexer.DASHES || token.getType() == LineLexer.COLON));
  }

  Statement read(String line, List<Token> tokens) {
    int size = tokens.size() - (LineErrors.isClosing(type(tokens, tokens.size() - 1)) ? 1 : 0);
    List<List<Token>> cells = new ArrayList<>();
    List<Located> places = new ArrayList<>();
    for (int from = type(tokens, 0) == LineLexer.BAR ? 1 : 0, to; from < size; from = to + 1) {
      to = from;
      while (to < size && type(tokens, to) != LineLexer.BAR) {
        to++;
      }
      cells.add(tokens.subList(from, to));
      int afterBar = from == 0 ? 0 : tokens.get(from - 1).getStopIndex() + 1;
      places.add(
          to > from
              ? place(tokens.get(from), tokens.get(to - 1))
              : new Located.Place(afterBar, afterBar));
    }
    if (cells.isEmpty()) {
      throw new Problem.Found(
          place(tokens), "A row has cells between bars, as in | -> A | B | C |");
    }
    if (places.stream()
        .allMatch(cell -> RULE_CELL.matcher(line).region(cell.start(), cell.end()).matches())) {
      return new Statement.Rule(
          places.stream().map(cell -> line.substring(cell.start(), cell.end())).toList());
    }
    Row.Cell[] rest = new Row.Cell[cells.size() - 1];
    Arrays.setAll(rest, index -> cell(cells.get(index + 1), places.get(index + 1)));
    return new Row(head(cells.get(0), places.get(0)), List.of(rest));
  }

  private Row.Head head(List<Token> tokens, Located place) {
    Name name = null;
    // In **A** the stars are emphasis, and must not make the state accept.
    boolean emphasized =
        type(tokens, tokens.size() - 1) == LineLexer.STAR
            && tokens.stream()
                .takeWhile(token -> !LineTokenizer.isName(token.getType()))
                .anyMatch(token -> token.getType() == LineLexer.STAR);
    if (isHead(tokens) && !emphasized) {
      name =
          names.name(
              parser
                  .run(
                      tokens, LineParser::headCell, at -> LineErrors.explain(Form.CELL, tokens, at))
                  .name());
    }
    return new Row.Head(
        name,
        indexOf(tokens, LineLexer.ARROW) >= 0,
        indexOf(tokens, LineLexer.STAR) >= 0,
        place.start(),
        place.end());
  }

  private Row.Cell cell(List<Token> tokens, Located place) {
    Form form = indexOf(tokens, LineLexer.SLASH) < 0 ? Form.CELL : Form.MEALY_CELL;
    var parsed = parser.run(tokens, LineParser::cell, at -> LineErrors.explain(form, tokens, at));
    return new Row.Cell(
        parsed.labels() == null ? List.of() : names.labels(parsed.labels().label()),
        outputs.afterSlash(parsed, tokens),
        place.start(),
        place.end());
  }

  private static boolean isHead(List<Token> tokens) {
    int nameCount = 0;
    for (Token token : tokens) {
      if (LineTokenizer.isName(token.getType())) {
        nameCount++;
      } else if (token.getType() != LineLexer.ARROW && token.getType() != LineLexer.STAR) {
        return false;
      }
    }
    return nameCount == 1;
  }
}
