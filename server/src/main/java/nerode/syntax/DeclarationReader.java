package nerode.syntax;

import static nerode.syntax.LineTokenizer.place;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.grammar.LineLexer;
import nerode.grammar.LineParser;
import nerode.grammar.LineParser.DeclarationContext;
import nerode.grammar.LineParser.ItemsContext;
import nerode.syntax.LineErrors.Form;
import nerode.syntax.Problem.Correction;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads {@code KEY: items}, and so is also where a line that is nothing else ends up. */
final class DeclarationReader {
  /** {@code 2} or {@code -0.5}. */
  private static final Pattern COORDINATE = Pattern.compile("-?[0-9]{1,3}(\\.[0-9]{1,9})?");

  private static final String LAYOUT_FORM =
      "A layout is written layout: q0 (0, 0), q1 (1, 0.5). This line is not used";

  private final RuleRunner<LineParser> parser;
  private final NameTable names;

  DeclarationReader(RuleRunner<LineParser> parser, NameTable names) {
    this.parser = parser;
    this.names = names;
  }

  static boolean isLayout(List<Token> tokens) {
    int separator = LineTokenizer.type(tokens, 1);
    return tokens.get(0).getText().equalsIgnoreCase("layout")
        && (separator == LineLexer.COLON || separator == LineLexer.EQUALS);
  }

  Statement layout(List<Token> tokens) {
    Located keyword = place(tokens.get(0));
    try {
      var parsed =
          parser.run(
              tokens,
              LineParser::layout,
              at -> Problem.at(place(tokens.get(Math.min(at, tokens.size() - 1))), LAYOUT_FORM));
      return new Statement.Layout(
          keyword,
          parsed.place().stream()
              .map(
                  each ->
                      new Statement.Placed(
                          names.name(each.name()),
                          number(each.x),
                          number(each.y),
                          each.stop.getStopIndex() + 1))
              .toList(),
          null);
    } catch (Problem.Found found) {
      return new Statement.Layout(keyword, List.of(), found.problem);
    }
  }

  private static double number(LineParser.NumberContext number) {
    if (!COORDINATE.matcher(number.getText()).matches()) {
      throw new Problem.Found(
          place(number.start, number.stop),
          "A place is two numbers below 1,000, as in q0 (1, 0.5). This line is not used");
    }
    return Double.parseDouble(number.getText());
  }

  Statement read(List<Token> tokens) {
    Form form = Key.of(tokens.get(0).getText()) == null ? Form.UNKNOWN : Form.DECLARATION;
    DeclarationContext parsed =
        parser.run(tokens, LineParser::declaration, at -> LineErrors.explain(form, tokens, at));
    String spelling =
        parsed.key.getText() + (parsed.noun == null ? "" : " " + parsed.noun.getText());
    Located keyword = place(parsed.key, parsed.noun == null ? parsed.key : parsed.noun);
    Key key = Key.of(spelling);
    if (key == null) {
      throw new Problem.Found(LineErrors.explain(Form.UNKNOWN, tokens, 0));
    }
    if (parsed.separator == null && Set.of("Q", "F").contains(spelling)) {
      throw new Problem.Found(
          keyword,
          "To declare states with " + spelling + ", write a colon after it",
          new Correction("Add the colon", keyword, spelling + ":"));
    }
    Located list = placeOfList(parsed, keyword);
    ItemsContext written = parsed.list() == null ? null : parsed.list().items();
    List<Label> items = written == null ? List.of() : names.labels(written.label());
    if (parsed.separator == null && mayBeATransition(key, written, items, list)) {
      throw missingColon(tokens, spelling, keyword, list);
    }

    items.forEach(item -> check(key, item));
    return new Statement.Declaration(key, keyword, items, list);
  }

  private static Located placeOfList(DeclarationContext parsed, Located keyword) {
    int afterKey = parsed.separator == null ? keyword.end() : parsed.separator.getStopIndex() + 1;
    return parsed.list() == null
        ? new Located.Place(afterKey, afterKey)
        : place(parsed.list().start, parsed.list().stop);
  }

  /** {@code accept p q}: several states with no braces, and not all with commas between them. */
  private static boolean mayBeATransition(
      Key key, @Nullable ItemsContext written, List<Label> items, Located list) {
    return (key == Key.START || key == Key.ACCEPT)
        && written != null
        && list.start() == items.get(0).start()
        && written.COMMA().size() < items.size() - 1;
  }

  private static Problem.Found missingColon(
      List<Token> tokens, String spelling, Located keyword, Located list) {
    String twoWords = spelling + " " + tokens.get(1).getText();
    if (Key.of(twoWords) != null) {
      Located both = place(tokens.get(0), tokens.get(1));
      return new Problem.Found(
          both,
          twoWords + " needs a colon after it",
          new Correction("Add the colon", both, twoWords + ":"));
    }
    return new Problem.Found(
        list,
        "Several states need commas, or a colon after " + spelling,
        new Correction("Add the colon", keyword, spelling + ":"));
  }

  private static void check(Key key, Label item) {
    if (key == Key.TRANSITIONS) {
      throw new Problem.Found(
          item,
          "This heading stands alone. Each transition goes on a line of its own, as in q0 a -> q1");
    } else if (key != Key.ALPHABET) {
      if (item instanceof Range) {
        throw new Problem.Found(
            item, "Only symbols can be given as a range. List these one by one");
      }
    } else if (item instanceof Name name && !name.isSymbol()) {
      String quoted = Quoting.quoted(name.text());
      String meaning =
          name.spelled() == Name.Spelled.EPSILON ? " is the empty string" : " is a keyword";
      throw new Problem.Found(
          name,
          name.text()
              + meaning
              + ", so it cannot be in an alphabet. A symbol with this name is written "
              + quoted,
          Correction.asLastResort("Put " + name.text() + " in quotes", name, quoted));
    } else {
      Symbols.require(item);
    }
  }
}
