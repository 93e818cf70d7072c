package nerode.syntax;

import static nerode.syntax.LineTokenizer.place;
import static nerode.syntax.LineTokenizer.type;

import java.util.List;
import java.util.function.IntFunction;
import nerode.grammar.LineLexer;
import nerode.grammar.LineParser;
import nerode.syntax.LineErrors.Form;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads outputs: after a Mealy machine's slash, and on a Moore machine's own lines. */
final class OutputReader {
  private final RuleRunner<LineParser> parser;
  private final NameTable names;

  OutputReader(RuleRunner<LineParser> parser, NameTable names) {
    this.parser = parser;
    this.names = names;
  }

  /** Whether a line starts as {@code output: p = x} or {@code λ(p) = x} does. */
  static boolean isOutputLine(List<Token> tokens) {
    String word = tokens.get(0).getText();
    boolean isFunction = type(tokens, 1) == LineLexer.LPAREN;
    return (Vocabulary.OUTPUT.isNamedBy(word)
            || (isFunction && (Signs.isEpsilon(word) || word.equals("ω"))))
        && type(tokens, 0) == LineLexer.NAME
        && LineTokenizer.indexOf(tokens, LineLexer.ARROW) < 0;
  }

  Statement stateOutputs(List<Token> tokens, MachineKind kind) {
    Located keyword = place(tokens.get(0));
    boolean isFunction = type(tokens, 1) == LineLexer.LPAREN;
    if (!isFunction
        && tokens.size() > 2
        && tokens.stream().skip(2).noneMatch(token -> token.getText().matches("[=:]"))) {
      throw new Problem.Found(
          place(tokens),
          "Outputs are not listed by themselves. "
              + (kind == MachineKind.MEALY ? Form.MEALY_TRANSITION : Form.STATE_OUTPUTS).usage(),
          new Problem.Correction(
              "Make this line a comment", keyword.start(), keyword.start(), "# "));
    } else if (kind == MachineKind.MEALY) {
      throw new Problem.Found(
          place(tokens),
          "A Mealy machine has its outputs on its transitions. " + Form.MEALY_TRANSITION.usage());
    }
    IntFunction<Problem> explanation = at -> LineErrors.explain(Form.STATE_OUTPUTS, tokens, at);
    if (isFunction) {
      var parsed = parser.run(tokens, LineParser::outputFunction, explanation);
      return new Statement.StateOutputs(
          keyword, List.of(stateOutput(parsed.name(), parsed.outputValue())));
    }
    return new Statement.StateOutputs(
        keyword,
        parser.run(tokens, LineParser::stateOutputs, explanation).stateOutput().stream()
            .map(each -> stateOutput(each.name(), each.outputValue()))
            .toList());
  }

  /** That of a transition or a cell, or null. */
  @Nullable Output afterSlash(ParserRuleContext parsed, List<Token> tokens) {
    List<LineParser.OutputContext> written = parsed.getRuleContexts(LineParser.OutputContext.class);
    if (written.isEmpty()) {
      return null;
    }
    LineParser.OutputContext last = written.get(written.size() - 1);
    if (written.size() > 1) {
      throw new Problem.Found(
          place(last.start, last.stop), "A transition has one output, and this is a second");
    }
    int slash = tokens.indexOf(last.start);
    return output(
        last.outputValue(),
        slash == 0 ? last.start.getStartIndex() : tokens.get(slash - 1).getStopIndex() + 1);
  }

  private StateOutput stateOutput(
      LineParser.NameContext state, LineParser.OutputValueContext value) {
    return new StateOutput(names.name(state), output(value, value.start.getStartIndex()));
  }

  private Output output(LineParser.OutputValueContext value, int start) {
    return Output.of(
        value.name() == null ? null : names.name(value.name()),
        start,
        value.stop.getStopIndex() + 1);
  }
}
