package nerode.formats.dot;

import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.formats.common.Nesting;
import nerode.formats.common.Unreadable;
import nerode.grammar.DotLexer;
import nerode.grammar.DotParser;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/**
 * Runs the DOT grammar on a text, a statement at a time, and says in plain words where it fails.
 */
final class DotSyntax {

  /** A backslash and the character after it, as in {@code \"}. */
  private static final Pattern UNDONE = Pattern.compile("\\\\(?s:.)");

  /** The signs that open and close a comment, such as {@code //}. */
  private static final Pattern COMMENT_SIGNS = Pattern.compile("^(#|//|/\\*)|\\*/$");

  private final DotParser parser;

  /**
   * @param comments is given each comment and its line
   */
  DotSyntax(String text, ObjIntConsumer<String> comments) {
    DotLexer lexer =
        new DotLexer(CharStreams.fromString(text.replaceAll("\r\n?", "\n"))) {
          private int depth;

          @Override
          public Token nextToken() {
            Token token = super.nextToken();
            for (; token.getType() == COMMENT; token = super.nextToken()) {
              comments.accept(
                  COMMENT_SIGNS.matcher(token.getText()).replaceAll(""), token.getLine() - 1);
            }
            // The parser recurses into subgraphs.
            depth += Boolean.compare(token.getType() == LBRACE, token.getType() == RBRACE);
            Nesting.check(depth - 1);
            return token;
          }
        };
    lexer.removeErrorListeners();
    parser = new DotParser(new UnbufferedTokenStream<>(lexer));
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
  }

  /** The type of the next token. */
  int next() {
    return parser.getCurrentToken().getType();
  }

  int line() {
    return parser.getCurrentToken().getLine() - 1;
  }

  <T> T read(Function<DotParser, T> rule) throws Unreadable {
    try {
      return rule.apply(parser);
    } catch (ParseCancellationException e) {
      Token token =
          e.getCause() instanceof RecognitionException cause
              ? cause.getOffendingToken()
              : parser.getCurrentToken();
      throw new Unreadable(
          token.getLine() - 1,
          token.getType() == Token.EOF
              ? "the file ends before the graph does"
              : switch (token.getText()) {
                case "\"" -> "this quote is never closed";
                case "/" -> "a comment is never closed, or a / stands outside quotes";
                default -> "DOT has no place for " + Unreadable.quote(token.getText()) + " here";
              });
    }
  }

  /** As in Graphviz, only \" and a broken line are undone here; labels have more escapes. */
  static DotText text(DotParser.IdContext id) {
    Token first = id.start;
    String written = first.getText();
    if (first.getType() != DotLexer.QUOTED) {
      boolean isHtml = first.getType() == DotLexer.HTML;
      return new DotText(
          isHtml ? written.substring(1, written.length() - 1) : written,
          isHtml,
          first.getLine() - 1);
    }
    String joined =
        id.getChildCount() == 1
            ? inside(written)
            : id.QUOTED().stream()
                .map(part -> inside(part.getText()))
                .collect(Collectors.joining());
    return new DotText(joined, false, first.getLine() - 1);
  }

  private static String inside(String quoted) {
    String text = quoted.substring(1, quoted.length() - 1);
    return text.indexOf('\\') < 0 ? text : UNDONE.matcher(text).replaceAll(DotSyntax::undone);
  }

  private static String undone(MatchResult escape) {
    return switch (escape.group()) {
      case "\\\n" -> "";
      case "\\\"" -> "\"";
      default -> "$0";
    };
  }
}
