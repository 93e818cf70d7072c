package nerode.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nerode.grammar.LineLexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.WritableToken;

/** Cuts lines into tokens. Reusable, and not thread-safe. */
final class LineTokenizer {
  /** Each unclosed quote is followed to the end of the line, so a line of them is given up on. */
  static final int MOST_STRAYS = 100;

  private final LineLexer lexer = new LineLexer(new LineStream("", 0, 0));

  LineTokenizer() {
    lexer.removeErrorListeners();
  }

  /** Any comment is the last token. */
  List<Token> tokens(String line) {
    lexer.setInputStream(new LineStream(line, 0, line.length()));
    lexer.regexes = false;
    List<Token> tokens = new ArrayList<>();
    int strays = 0;
    for (Token token = lexer.nextToken();
        token.getType() != Token.EOF && strays < MOST_STRAYS;
        token = lexer.nextToken()) {
      tokens.add(token);
      strays += token.getType() == LineLexer.STRAY ? 1 : 0;
      if (tokens.size() == 1 && line.indexOf('/') >= 0) {
        lexer.regexes =
            List.of("expect", "dfa", "nfa").contains(token.getText().toLowerCase(Locale.ROOT));
      }
    }
    return tokens;
  }

  /** A slash has a meaning only in a Mealy machine. */
  static void makeSlashesStray(List<Token> tokens) {
    for (Token token : tokens) {
      if (token.getType() == LineLexer.SLASH) {
        ((WritableToken) token).setType(LineLexer.STRAY);
      }
    }
  }

  static Located place(Token token) {
    return place(token, token);
  }

  static Located place(Token first, Token last) {
    return new Located.Place(first.getStartIndex(), last.getStopIndex() + 1);
  }

  static Located place(List<Token> tokens) {
    return place(tokens.get(0), tokens.get(tokens.size() - 1));
  }

  /** The type of a token, or EOF past either end. */
  static int type(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).getType() : Token.EOF;
  }

  /** The index of the first token of a type, or -1. */
  static int indexOf(List<Token> tokens, int type) {
    for (int index = 0; index < tokens.size(); index++) {
      if (tokens.get(index).getType() == type) {
        return index;
      }
    }
    return -1;
  }

  static boolean isName(int type) {
    return type == LineLexer.NAME || type == LineLexer.QUOTED;
  }
}
