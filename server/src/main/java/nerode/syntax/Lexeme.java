package nerode.syntax;

import java.util.ArrayList;
import java.util.List;
import nerode.grammar.LineLexer;
import org.antlr.v4.runtime.Token;

/** A token, for the features that work on half-typed lines or keep a line's own spelling. */
public record Lexeme(Type type, String text, int start, int end) implements Located {
  /** The kinds of token that such features tell apart. */
  public enum Type {
    NAME,
    QUOTED,
    REGEX,
    COMMENT,
    ARROW,
    PUNCTUATION
  }

  /** {@code text} has curly quotes and no-break spaces in their plain forms. */
  public static List<Lexeme> of(String line) {
    List<Lexeme> lexemes = new ArrayList<>();
    for (Token token : new LineTokenizer().tokens(line)) {
      lexemes.add(
          new Lexeme(
              typeOf(token), token.getText(), token.getStartIndex(), token.getStopIndex() + 1));
    }
    return lexemes;
  }

  /** The column at which a line's comment starts, or the line's length. */
  public static int commentStart(String line) {
    if (line.indexOf('#') < 0 && !line.contains("//")) {
      return line.length();
    }
    List<Lexeme> lexemes = of(line);
    Lexeme last = lexemes.get(lexemes.size() - 1);
    return last.type == Type.COMMENT ? last.start : line.length();
  }

  /** The column at which a line's statement ends, before any spaces and comment. */
  public static int statementEnd(String line) {
    return line.substring(0, commentStart(line)).stripTrailing().length();
  }

  public boolean is(String punctuation) {
    return type == Type.PUNCTUATION && text.equals(punctuation);
  }

  public boolean isName() {
    return type == Type.NAME || type == Type.QUOTED;
  }

  private static Type typeOf(Token token) {
    return switch (token.getType()) {
      case LineLexer.NAME -> Type.NAME;
      case LineLexer.QUOTED -> Type.QUOTED;
      case LineLexer.REGEX -> Type.REGEX;
      case LineLexer.COMMENT -> Type.COMMENT;
      case LineLexer.ARROW -> Type.ARROW;
      default -> Type.PUNCTUATION;
    };
  }
}
