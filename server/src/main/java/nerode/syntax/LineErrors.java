package nerode.syntax;

import static nerode.syntax.LineTokenizer.indexOf;
import static nerode.syntax.LineTokenizer.isName;
import static nerode.syntax.LineTokenizer.place;
import static nerode.syntax.LineTokenizer.type;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.grammar.LineLexer;
import nerode.syntax.Problem.Correction;
import nerode.text.Prose;
import nerode.text.Spelling;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Says in plain words what is wrong with a line that the parser turned down. */
final class LineErrors {
  /** What the line was read as, and how such a line looks. */
  enum Form {
    TRANSITION("A transition is written q0 a -> q1, or q0 -> q1 : a"),
    MEALY_TRANSITION(
        "A transition with an output is written q0 a / x -> q1. It has one output, in quotes if that has spaces or commas"),
    STATE_OUTPUTS("A Moore machine's outputs are written output: q0 = x, q1 = y"),
    GIVES("Outputs are expected as in expect \"ab\" gives \"01\""),
    MEALY_CELL("A cell is a state and its output, as in q1 / x, or - for no transition"),
    FUNCTION("A transition in function style is written δ(q0, a) = q1"),
    DECLARATION("A declaration is a key and a list on one line, as in accept: q1, q2"),
    HEADING("An automaton starts with dfa Name, nfa Name or dfa Name = /regex/"),
    EXPECTATION(
        "An expectation is written like expect accepts \"ab\", expect equals /a*b/ or expect A == C"),
    CELL("A cell contains names separated by commas, or - for none"),
    UNKNOWN(
        "A line is a transition (q0 a -> q1), a declaration (start: q0), a table row or an expect");

    private final String usage;

    Form(String usage) {
      this.usage = usage;
    }

    String usage() {
      return usage;
    }
  }

  private static final List<String> FIRST_WORDS =
      Stream.concat(
              Arrays.stream(Key.values()).flatMap(key -> key.spellings().stream()),
              Stream.of("expect", "dfa", "nfa", "mealy", "moore"))
          .filter(word -> word.length() > 1)
          .toList();

  private LineErrors() {}

  /** {@code at} is the index of the token that did not fit, or the size if the line ended early. */
  static Problem explain(Form form, List<Token> tokens, int at) {
    Problem known = knownSlip(tokens, at);
    if (known != null) {
      return known;
    }
    int oddArrow = indexOf(tokens, LineLexer.ODD_ARROW);
    if (oddArrow >= 0) {
      Located arrow = place(tokens.get(oddArrow));
      return Problem.at(
          arrow, "The arrow is written -> or →", new Correction("Change to ->", arrow, "->"));
    }
    Problem problem = form == Form.UNKNOWN || form == Form.DECLARATION ? misspeltKey(tokens) : null;
    if (problem != null) {
      return problem;
    } else if (form == Form.UNKNOWN) {
      return Problem.at(place(tokens), "This line has no arrow and no keyword. " + form.usage);
    }
    return at < tokens.size() ? unexpected(form, tokens, at) : unfinished(form, tokens);
  }

  /** Habits from diagrams, tables and prose, where quoting the odd character would be wrong. */
  private static @Nullable Problem knownSlip(List<Token> tokens, int at) {
    int last = tokens.size() - 1;
    int arrow = Math.max(indexOf(tokens, LineLexer.ARROW), indexOf(tokens, LineLexer.ODD_ARROW));
    if (arrow > 2 && type(tokens, 1) == LineLexer.DASHES) {
      return Problem.at(
          place(tokens.get(1), tokens.get(arrow)),
          "The symbol goes before the arrow, not inside it");
    } else if (at == last
        && arrow == last - 1
        && arrow > 0
        && type(tokens, last) == LineLexer.DASHES) {
      return Problem.at(
          place(tokens.get(last)),
          "Outside a table, no target is written ∅ or {}",
          new Correction("Change to {}", place(tokens.get(last)), "{}"));
    }
    return null;
  }

  /** The names of {@code q0 a q1}, {@code q0, a, q1} or {@code (q0, a, q1)}; otherwise null. */
  static @Nullable List<Token> bareTriple(List<Token> tokens) {
    int size = tokens.size() - (isClosing(type(tokens, tokens.size() - 1)) ? 1 : 0);
    int inset =
        type(tokens, 0) == LineLexer.LPAREN && type(tokens, size - 1) == LineLexer.RPAREN ? 1 : 0;
    List<Token> inside = tokens.subList(inset, size - inset);
    List<Token> names =
        inside.stream().filter(token -> token.getType() != LineLexer.COMMA).toList();
    if (names.size() != 3 || !names.stream().allMatch(token -> isName(token.getType()))) {
      return null;
    }
    String first = names.get(0).getText();
    boolean meantAsKeyword =
        Key.of(first) == Key.ALPHABET
            || Key.of(first) == Key.TRANSITIONS
            || first.equalsIgnoreCase("expect")
            || Key.of(first + " " + names.get(1).getText()) != null;
    // "accept a, b" with a slip in the keyword has one comma; a triple has none or two.
    return meantAsKeyword || inside.size() == 4 ? null : names;
  }

  static boolean isClosing(int type) {
    return type == LineLexer.COMMA || type == LineLexer.SEMICOLON;
  }

  static @Nullable Problem misspelt(Located place, String word, List<String> choices, String what) {
    String meant = Spelling.nearest(word, choices);
    return meant == null
        ? null
        : Problem.at(
            place,
            word + " is not " + what + ". Did you mean " + meant + "?",
            new Correction("Change to " + meant, place, meant));
  }

  private static @Nullable Problem misspeltKey(List<Token> tokens) {
    if (type(tokens, 0) != LineLexer.NAME) {
      return null;
    }
    boolean twoWords = type(tokens, 1) == LineLexer.NAME && type(tokens, 2) == LineLexer.COLON;
    Token last = tokens.get(twoWords ? 1 : 0);
    String word = tokens.get(0).getText() + (twoWords ? " " + last.getText() : "");
    // "unaccepting" is two letters from "accepting", and means the opposite.
    Marks said = Marks.inWords(word);
    if (Key.of(word) != null || (said != null && !said.isStart() && !said.isAccepting())) {
      return null;
    }
    boolean hasSeparator =
        type(tokens, 1) == LineLexer.COLON || type(tokens, 1) == LineLexer.EQUALS;
    List<String> choices =
        hasSeparator && (word.equals("q") || word.equals("f"))
            ? List.of(word.toUpperCase(Locale.ROOT))
            : FIRST_WORDS;
    return misspelt(place(tokens.get(0), last), word, choices, "a keyword");
  }

  private static Problem unfinished(Form form, List<Token> tokens) {
    Token last = tokens.get(tokens.size() - 1);
    for (String pair : List.of("{}", "[]", "()")) {
      if (count(tokens, pair.substring(0, 1)) > count(tokens, pair.substring(1))) {
        int end = last.getStopIndex() + 1;
        return Problem.at(
            place(last),
            "A %s is still open here. Close it with %s on the same line"
                .formatted(pair.charAt(0), pair.charAt(1)),
            new Correction(
                "Add " + pair.charAt(1),
                isClosing(last.getType()) ? last.getStartIndex() : end,
                end,
                pair.substring(1)));
      }
    }
    String missing = "This line is not finished. ";
    if ((form == Form.TRANSITION || form == Form.MEALY_TRANSITION)
        && last.getType() == LineLexer.ARROW) {
      missing = "The target state is missing. ";
    } else if (form == Form.TRANSITION && type(tokens, 1) == LineLexer.ARROW) {
      missing = "This transition has no symbol. ";
    }
    return Problem.at(place(tokens), missing + form.usage);
  }

  private static Problem unexpected(Form form, List<Token> tokens, int at) {
    Token token = tokens.get(at);
    String text = Prose.shorten(token.getText(), 40);
    boolean takesRegex = form == Form.HEADING || form == Form.EXPECTATION;
    Problem inExpression = takesRegex ? unexpectedInExpression(form, tokens, at) : null;
    if (token.getType() == LineLexer.STRAY && (text.equals("\"") || text.equals("'"))) {
      return Problem.at(place(token, tokens.get(tokens.size() - 1)), "This quote is never closed");
    } else if (inExpression != null) {
      return inExpression;

    } else if (token.getType() == LineLexer.STRAY
        || token.getType() == LineLexer.STAR
        || token.getType() == LineLexer.DASHES) {
      return needsQuotes(form, tokens, at);
    } else if (isName(token.getType()) && isName(type(tokens, at - 1)) && !takesRegex) {
      int gap = tokens.get(at - 1).getStopIndex() + 1;
      return Problem.at(
          place(token),
          "A comma is missing before %s, or quotes around a name with a space. %s"
              .formatted(text, form.usage),
          Correction.asLastResort("Add the comma", new Located.Place(gap, gap), ","));
    }
    return Problem.at(place(token), text + " does not belong here. " + form.usage);
  }

  private static @Nullable Problem unexpectedInExpression(Form form, List<Token> tokens, int at) {
    Token token = tokens.get(at);
    if (token.getText().equals("/")) {
      return Problem.at(place(token, tokens.get(tokens.size() - 1)), "This regex has no closing /");
    } else if (token.getType() == LineLexer.EQUALS && form == Form.EXPECTATION && at == 2) {
      return Problem.at(
          place(token),
          "Two states are compared with == or !=",
          new Correction("Change to ==", place(token), "=="));
    } else if (token.getType() == LineLexer.STAR
        || token.getType() == LineLexer.BAR
        || token.getText().equals("+")) {
      return Problem.at(place(token), "A regex stands between slashes, as in /(a|b)*abb/");
    }
    return null;
  }

  private static Problem needsQuotes(Form form, List<Token> tokens, int at) {
    int c = tokens.get(at).getText().codePointAt(0);
    if (!Quoting.visible(c).equals(Character.toString(c))) {
      Located place = place(tokens.get(at));
      return Problem.at(
          place,
          String.format("There is an invisible character here (U+%04X)", c),
          new Correction("Remove it", place, ""));
    }
    int from = at;
    int to = at;
    while (from > 0 && areGlued(tokens.get(from - 1), tokens.get(from))) {
      from--;
    }
    while (to + 1 < tokens.size() && areGlued(tokens.get(to), tokens.get(to + 1))) {
      to++;
    }
    List<Token> run = tokens.subList(from, to + 1);
    String quoted = Quoting.quoted(run.stream().map(Token::getText).collect(Collectors.joining()));
    if (form == Form.TRANSITION && from == 0 && run.get(0).getType() == LineLexer.STAR) {
      return Problem.at(
          place(run.get(0)),
          "* marks an accepting state only in a table. Elsewhere, list the state after accept:");
    }
    return Problem.at(
        place(run),
        "A name with %s in it stands in quotes: %s"
            .formatted(Character.toString(c), Prose.shorten(quoted, 40)),
        Correction.asLastResort("Put it in quotes", place(run), quoted));
  }

  private static boolean areGlued(Token left, Token right) {
    return left.getStopIndex() + 1 == right.getStartIndex()
        && isNamePart(left)
        && isNamePart(right);
  }

  private static boolean isNamePart(Token token) {
    return switch (token.getType()) {
      case LineLexer.NAME, LineLexer.STRAY, LineLexer.STAR, LineLexer.DASHES -> true;
      default -> false;
    };
  }

  private static long count(List<Token> tokens, String text) {
    return tokens.stream().filter(token -> token.getText().equals(text)).count();
  }
}
