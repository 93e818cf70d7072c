package nerode.syntax;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import nerode.automata.Limits;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Runs one rule of a parser on a list of tokens, stopping at the first token that does not fit. */
final class RuleRunner<P extends Parser> {
  private final P parser;
  private final CommonTokenStream stream = new CommonTokenStream(new ListTokenSource(List.of()));

  RuleRunner(Function<TokenStream, P> constructor) {
    parser = constructor.apply(stream);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
  }

  /**
   * @param explanation given the index of the token that did not fit (the size of the list, if the
   *     tokens ran out), says what is wrong
   */
  <T> T run(List<Token> tokens, Function<P, T> rule, IntFunction<Problem> explanation) {
    stream.setTokenSource(new ListTokenSource(tokens));
    parser.setTokenStream(stream);
    try {
      return rule.apply(parser);
    } catch (ParseCancellationException e) {
      int index =
          e.getCause() instanceof RecognitionException cause
              ? cause.getOffendingToken().getTokenIndex()
              : 0;
      throw new Problem.Found(explanation.apply(index));
    }
  }

  /** The generated parsers recurse, so depth is checked before they run. */
  static void checkNesting(List<Token> tokens, int open, int close, String what) {
    int depth = 0;
    for (Token token : tokens) {
      depth += Boolean.compare(token.getType() == open, token.getType() == close && depth > 0);
      if (depth > Limits.NESTED_PARENTHESES) {
        throw new Problem.Found(
            Problem.tooLarge(
                LineTokenizer.place(token), what, Limits.NESTED_PARENTHESES, "nested parentheses"));
      }
    }
  }
}
