package nerode.syntax;

import static nerode.syntax.LineTokenizer.place;
import static nerode.syntax.LineTokenizer.type;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import nerode.grammar.PatternLexer;
import nerode.syntax.Problem.Correction;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Says in plain words what is wrong with a regex, and what to write instead. */
final class RegexErrors {
  /** {@code {0,1}}, which a textbook means as a set. */
  private static final Pattern DIGIT_PAIR = Pattern.compile("\\{ *\\d *, *\\d *}");

  private static final String SET_NOTATION = "For a choice of symbols write [01] or (0|1)";

  private static final Map<Character, String> CLASSES =
      Map.of(
          'd',
          "[0-9]",
          'D',
          "[^0-9]",
          'w',
          "[A-Za-z0-9_]",
          'W',
          "[^A-Za-z0-9_]",
          's',
          "[\\ \\t\\n\\r]",
          'S',
          "[^\\ \\t\\n\\r]");

  /** The digits in order, then the other exponents of textbooks. */
  static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ";

  private RegexErrors() {}

  /**
   * {@code at} is the index of the token that did not fit, or the size if the regex ended early.
   */
  static Problem explain(List<Token> tokens, int at, Located whole) {
    Token opener = innermostOpen(tokens.subList(0, at));
    return at < tokens.size() ? unexpected(tokens, at, opener) : unfinished(tokens, opener, whole);
  }

  private static @Nullable Token innermostOpen(List<Token> tokens) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens) {
      boolean inBrackets = !open.isEmpty() && open.element().getType() == PatternLexer.LBRACKET;
      if (token.getType() == PatternLexer.LBRACKET
          || (token.getType() == PatternLexer.LPAREN && !inBrackets)) {
        open.push(token);
      } else if (token.getType() == (inBrackets ? PatternLexer.RBRACKET : PatternLexer.RPAREN)) {
        open.pop();
      }
    }
    return open.peek();
  }

  private static Problem unfinished(List<Token> tokens, @Nullable Token opener, Located whole) {
    if (opener != null) {
      return Problem.at(place(opener), "This " + opener.getText() + " is never closed");
    }
    return tokens.isEmpty()
        ? Problem.at(whole, "This regex is empty. Write ε for the empty string, or ∅ for no string")
        : emptyOption(tokens.get(tokens.size() - 1));
  }

  private static Problem unexpected(List<Token> tokens, int at, @Nullable Token opener) {
    Token token = tokens.get(at);
    boolean inBrackets = opener != null && opener.getType() == PatternLexer.LBRACKET;
    if (inBrackets && startsWith(tokens, at, "[:")) {
      return Problem.at(
          place(token),
          "A named class such as [:digit:] is not supported. Write its symbols, as in [0-9]");
    } else if (at > 0 && startsWith(tokens, at - 1, "(?")) {
      return Problem.at(
          place(tokens.get(at - 1), token),
          "A group that starts with (? is not supported: there are no lookarounds, flags or names");
    } else if (token.getType() == PatternLexer.RBRACKET && inBrackets) {
      return Problem.at(place(token), "Brackets contain at least one symbol, as in [a-z] or [^a]");
    }
    if (!inBrackets
        && token.getText().equals("^")
        && at > 0
        && type(tokens, at + 1) == PatternLexer.LITERAL) {
      return exponent(tokens, at);
    }
    return inBrackets ? needsBackslash(token) : outsideBrackets(token, opener != null);
  }

  private static Problem outsideBrackets(Token token, boolean inParentheses) {
    String text = token.getText();
    return switch (token.getType()) {
      case PatternLexer.BAR -> emptyOption(token);
      case PatternLexer.RPAREN ->
          inParentheses ? emptyOption(token) : Problem.at(place(token), "This ) closes nothing");
      case PatternLexer.COUNT ->
          Problem.at(
              place(token),
              text + " is a count, and nothing before it can be repeated. " + SET_NOTATION);
      case PatternLexer.STAR, PatternLexer.PLUS, PatternLexer.QUESTION ->
          Problem.at(
              place(token),
              text
                  + " repeats what stands before it, and nothing does. As a symbol it is written \\"
                  + text);
      default ->
          switch (text) {
            case "{" ->
                Problem.at(
                    place(token), "Braces contain a count, as in {2} or {1,3}. " + SET_NOTATION);
            case "<" ->
                Problem.at(
                    place(token),
                    "This < is never closed. A word symbol is written <coin>, and the character \\<");
            case "^", "$" ->
                Problem.at(
                    place(token),
                    "A regex always matches the whole string, and has no exponents, so it needs no %s. As a symbol it is written \\%s"
                        .formatted(text, text));
            default -> needsBackslash(token);
          };
    };
  }

  private static Problem emptyOption(Token token) {
    return Problem.at(
        place(token),
        "Something is missing next to this " + token.getText() + ". Write ε for the empty string");
  }

  static Problem needsBackslash(Token token) {
    String text = token.getText();
    String escaped = Symbols.isCharacter(text) ? RegexWriter.symbol(text) : "\\" + text;
    return Problem.at(
        place(token),
        "As a symbol, " + Quoting.visible(text.codePointAt(0)) + " is written " + escaped,
        Correction.asLastResort("Change to " + escaped, place(token), escaped));
  }

  /** {@code a^3} or {@code a³}, from the token at an index. */
  static Problem exponent(List<Token> tokens, int at) {
    boolean caret = tokens.get(at).getText().equals("^");
    String digits = caret ? "0123456789" : SUPERSCRIPTS.substring(0, 10);
    StringBuilder count = new StringBuilder();
    int next = caret ? at + 1 : at;
    for (;
        next < tokens.size()
            && Symbols.isCharacter(tokens.get(next).getText())
            && digits.contains(tokens.get(next).getText());
        next++) {
      count.append(digits.indexOf(tokens.get(next).getText()));
    }
    Located place = place(tokens.get(at), tokens.get(Math.max(at, next - 1)));
    String message =
        "A regex has no exponents. Write a{3} for three times, and a* for any number. As a symbol it is written \\"
            + tokens.get(at).getText();
    return count.isEmpty()
        ? Problem.at(place, message)
        : Problem.at(
            place, message, new Correction("Change to {" + count + "}", place, "{" + count + "}"));
  }

  static Problem unknownEscape(List<Token> tokens, Token token, char letter) {
    String written = CLASSES.get(letter);
    if (written == null || token.getType() == PatternLexer.WORD) {
      return Problem.at(
          place(token),
          "\\"
              + letter
              + " is not an escape. Letters and digits stand for themselves, with no backslash");
    }
    int depth =
        tokens.subList(0, token.getTokenIndex()).stream()
            .mapToInt(
                before ->
                    Boolean.compare(
                        before.getType() == PatternLexer.LBRACKET,
                        before.getType() == PatternLexer.RBRACKET))
            .sum();
    String fitting = depth == 0 ? written : written.substring(1, written.length() - 1);
    String message = "\\" + letter + " is not supported. Write " + written;
    return fitting.startsWith("^")
        ? Problem.at(place(token), message)
        : Problem.at(
            place(token), message, new Correction("Change to " + fitting, place(token), fitting));
  }

  /** A quantifier straight after another. */
  static Problem stacked(String line, List<Token> tokens, Token atom, Token first, Token second) {
    Located inner = place(atom, first);
    Correction group =
        new Correction(
            "Repeat the repeat", inner, "(" + line.substring(inner.start(), inner.end()) + ")");
    if (second.getType() == PatternLexer.QUESTION) {
      return Problem.at(
          place(second),
          "A lazy %s? matches the same strings as %s does. Leave out the ?"
              .formatted(first.getText(), first.getText()),
          new Correction("Remove the ?", place(second), ""));
    } else if (DIGIT_PAIR.matcher(first.getText()).matches()) {
      return Problem.at(
          place(first, second),
          "%s is a count here, not a set, and %s cannot follow a count. %s"
              .formatted(first.getText(), second.getText(), SET_NOTATION),
          group);
    } else if (second.getType() == PatternLexer.PLUS
        && second.getTokenIndex() < tokens.size() - 1
        && type(tokens, second.getTokenIndex() + 1) != PatternLexer.RPAREN) {
      return Problem.at(
          place(second),
          "+ means \"one or more\" and cannot follow " + first.getText() + ". For union write |",
          group);
    }
    return Problem.at(
        place(second),
        "%s cannot follow %s. To repeat a repeat, use parentheses, as in (a{2})*"
            .formatted(second.getText(), first.getText()),
        group);
  }

  private static boolean startsWith(List<Token> tokens, int at, String pair) {
    return at + 1 < tokens.size()
        && pair.equals(tokens.get(at).getText() + tokens.get(at + 1).getText());
  }
}
