package nerode.syntax;

import static java.util.stream.Collectors.joining;
import static nerode.syntax.LineTokenizer.place;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.grammar.LineLexer;
import nerode.grammar.LineParser;
import nerode.text.Ids;
import nerode.text.Prose;
import nerode.text.Spelling;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads the lines that say how a problem is graded. */
final class SettingReader {
  /** {@code 2.5} */
  private static final Pattern NUMBER = Pattern.compile("([0-9]{1,7}(?:\\.[0-9]{1,9})?)");

  /** {@code 70 %}, with a space between any two tokens */
  private static final Pattern SHARE = Pattern.compile(NUMBER.pattern() + " %");

  /** {@code at most 5 states} */
  private static final Pattern MOST_STATES =
      Pattern.compile("(?:at most |max |max-states )?([1-9][0-9]{0,6})(?: states?)?");

  /** {@code repair up to 5 edits} */
  private static final Pattern MOST_EDITS =
      Pattern.compile("repair (?:up to |at most )?([1-9][0-9]{0,6})(?: edits?)?");

  private SettingReader() {}

  /** Null if the line is no setting. */
  static Setting.@Nullable Kind kindOf(List<Token> tokens) {
    int separator = LineTokenizer.type(tokens, 1);
    return separator == LineLexer.COLON || separator == LineLexer.EQUALS
        ? Setting.Kind.of(tokens.get(0).getText())
        : null;
  }

  static Setting read(Setting.Kind kind, List<Token> tokens, RuleRunner<LineParser> parser) {
    Located keyword = place(tokens.get(0));
    try {
      if (kind == Setting.Kind.PROMPT) {
        return new Setting(kind, keyword, List.of(prompt(tokens)), null);
      }
      var parsed =
          parser.run(
              tokens,
              LineParser::setting,
              at -> misshapen(kind, place(tokens.get(Math.min(at, tokens.size() - 1)))));
      if (parsed.value().size() > 1 && kind != Setting.Kind.CREDIT && !kind.listsRequirements()) {
        throw new Problem.Found(misshapen(kind, place(parsed.COMMA(0).getSymbol())));
      }
      return new Setting(
          kind, keyword, parsed.value().stream().map(value -> value(kind, value)).toList(), null);
    } catch (Problem.Found found) {
      return new Setting(kind, keyword, List.of(), found.problem);
    }
  }

  private static Setting.Value prompt(List<Token> tokens) {
    Located place =
        place(tokens.get(Math.min(2, tokens.size() - 1)), tokens.get(tokens.size() - 1));
    if (tokens.size() != 3 || LineTokenizer.type(tokens, 2) != LineLexer.QUOTED) {
      throw new Problem.Found(
          place,
          "A prompt is one text in double quotes, as in "
              + Setting.Kind.PROMPT.example()
              + " Inside it, a straight or curly double quote is written \\\"");
    }
    String text = Quoting.unquoted(tokens.get(2).getText(), place.start());
    return new Setting.Value(text, 0, place.start(), place.end());
  }

  private static Setting.Value value(Setting.Kind kind, LineParser.ValueContext written) {
    Located place = place(written.start, written.stop);
    String text =
        written.children.stream()
            .map(word -> word.getText().toLowerCase(Locale.ROOT))
            .collect(joining(" "));
    if (kind.words().contains(text)) {
      return new Setting.Value(text, 0, place.start(), place.end());
    }
    Pattern form = formOfNumber(kind);
    Matcher number = form == null ? null : form.matcher(text);
    if (number == null || !number.matches()) {
      String meant = Spelling.nearest(text, kind.words());
      throw new Problem.Found(
          meant == null
              ? misshapen(kind, place)
              : Problem.at(
                  place,
                  "Did you mean " + meant + "?",
                  new Problem.Correction("Change to " + meant, place, meant)));
    }
    double amount = Double.parseDouble(number.group(1));
    if (text.endsWith("%") && amount > 100) {
      throw new Problem.Found(place, "A share is at most 100%");
    }
    String word =
        switch (kind) {
          case REQUIRE, MUST -> Ids.of(Setting.Requirement.STATES);
          case FEEDBACK -> "repair";
          default -> "";
        };
    return new Setting.Value(word, amount, place.start(), place.end());
  }

  private static @Nullable Pattern formOfNumber(Setting.Kind kind) {
    return switch (kind) {
      case POINTS -> NUMBER;
      case CREDIT, PENALTY -> SHARE;
      case REQUIRE, MUST -> MOST_STATES;
      case FEEDBACK -> MOST_EDITS;
      case VISIBILITY, PROMPT, HINTS -> null;
    };
  }

  private static Problem misshapen(Setting.Kind kind, Located place) {
    return Problem.at(
        place,
        "This line is written as in "
            + kind.example()
            + (kind.words().isEmpty() ? "" : ". Its words are " + Prose.list(kind.words())));
  }
}
