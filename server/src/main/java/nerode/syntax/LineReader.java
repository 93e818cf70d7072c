package nerode.syntax;

import static nerode.syntax.LineTokenizer.indexOf;
import static nerode.syntax.LineTokenizer.place;
import static nerode.syntax.LineTokenizer.type;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import nerode.grammar.LineLexer;
import nerode.grammar.LineParser;
import nerode.grammar.LineParser.LabelsContext;
import nerode.grammar.LineParser.NameContext;
import nerode.grammar.LineParser.TargetsContext;
import nerode.syntax.LineErrors.Form;
import nerode.syntax.Problem.Correction;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads one line at a time: picks the grammar's rule from the tokens, and types the result. */
final class LineReader {
  /**
   * What books call the transition function. A state is seldom named so, and an output function
   * never.
   */
  private static final Pattern FUNCTION_NAME =
      Pattern.compile(
          "(?i)([δdtf]|delta|move|next|step|trans|transition|goto)('|_?[0-9₀-₉]|_\\w+)?|[δΔ]\\w");

  private final LineTokenizer tokenizer = new LineTokenizer();
  private final RuleRunner<LineParser> parser = new RuleRunner<>(LineParser::new);
  private final NameTable names;
  private final RowReader rows;
  private final DeclarationReader declarations;
  private final ExpressionReader expressions;
  private final OutputReader outputs;

  LineReader(NameTable names) {
    this.names = names;
    outputs = new OutputReader(parser, names);
    rows = new RowReader(parser, names, outputs);
    declarations = new DeclarationReader(parser, names);
    expressions = new ExpressionReader(parser, names);
  }

  /**
   * @param kind that of the heading above it
   */
  Statement read(String line, MachineKind kind) {
    List<Token> tokens = tokenizer.tokens(line);
    if (kind != MachineKind.MEALY) {
      LineTokenizer.makeSlashesStray(tokens);
    }
    Token comment =
        type(tokens, tokens.size() - 1) == LineLexer.COMMENT
            ? tokens.remove(tokens.size() - 1)
            : null;
    if (tokens.isEmpty() || (tokens.size() == 1 && LineErrors.isClosing(type(tokens, 0)))) {
      return Statement.Blank.LINE;
    }
    if (endsWithFullStop(tokens)) {
      tokens.remove(tokens.size() - 1);
    }
    boolean isRow = RowReader.isRow(tokens);
    try {
      if (comment != null && type(tokens, tokens.size() - 1) == LineLexer.COMMA) {
        rejectHashAsSymbol(comment);
      }
      return isRow ? rows.read(line, tokens) : statement(line, tokens, kind);
    } catch (Problem.Found found) {
      return isRow ? new Statement.Broken(found.problem, true) : broken(tokens, found.problem);
    }
  }

  private Statement statement(String line, List<Token> tokens, MachineKind kind) {
    if (type(tokens, 0) == LineLexer.LPAREN
        || (type(tokens, 1) == LineLexer.LPAREN && namesTheFunction(tokens))) {
      var parsed =
          parser.run(
              tokens,
              LineParser::functionTransition,
              at -> LineErrors.explain(Form.FUNCTION, tokens, at));
      return transition(
          List.of(parsed.source),
          parsed.labels(),
          parsed.targets(),
          outputs.afterSlash(parsed, tokens));
    } else if (indexOf(tokens, LineLexer.ARROW) >= 0) {
      return withArrow(tokens, kind);
    }
    MachineKind heading = ExpressionReader.kindOf(tokens);
    if (DeclarationReader.isLayout(tokens)) {
      return declarations.layout(tokens);
    } else if (heading != null) {
      return expressions.heading(line, tokens, heading);
    } else if (tokens.get(0).getText().equalsIgnoreCase("expect")) {
      return ExpressionReader.isGives(tokens)
          ? expressions.gives(tokens, kind)
          : expressions.expectation(line, tokens);
    } else if (kind.hasOutputs() && OutputReader.isOutputLine(tokens)) {
      return outputs.stateOutputs(tokens, kind);
    }
    Setting.Kind setting = SettingReader.kindOf(tokens);
    return setting == null
        ? declarations.read(tokens)
        : SettingReader.read(setting, tokens, parser);
  }

  private Transition withArrow(List<Token> tokens, MachineKind kind) {
    Form form = kind == MachineKind.MEALY ? Form.MEALY_TRANSITION : Form.TRANSITION;
    IntFunction<Problem> explanation =
        at ->
            kind == MachineKind.MOORE && at < tokens.size() && tokens.get(at).getText().equals("/")
                ? Problem.at(
                    place(tokens.get(at)),
                    "Only a Mealy machine has outputs on its transitions. "
                        + Form.STATE_OUTPUTS.usage())
                : LineErrors.explain(form, tokens, at);
    if (hasSeveralSources(tokens)) {
      var parsed = parser.run(tokens, LineParser::sharedTransition, explanation);
      return transition(
          parsed.name(), parsed.labels(), parsed.targets(), outputs.afterSlash(parsed, tokens));
    }
    var parsed = parser.run(tokens, LineParser::transition, explanation);
    return transition(
        List.of(parsed.source),
        parsed.labels(),
        parsed.targets(),
        outputs.afterSlash(parsed, tokens));
  }

  /** As the last line of a definition in a textbook does. */
  private static boolean endsWithFullStop(List<Token> tokens) {
    int last = tokens.size() - 1;
    int before = type(tokens, last - 1);
    return type(tokens, last) == LineLexer.STRAY
        && tokens.get(last).getText().equals(".")
        && (LineTokenizer.isName(before) || before == LineLexer.RBRACE || before == LineLexer.EMPTY)
        && tokens.get(last - 1).getStopIndex() + 1 == tokens.get(last).getStartIndex()
        && indexOf(tokens, LineLexer.BAR) < 0;
  }

  private static boolean namesTheFunction(List<Token> tokens) {
    String name = tokens.get(0).getText();
    return Key.of(name) == Key.TRANSITIONS
        || (type(tokens, 3) == LineLexer.COMMA && FUNCTION_NAME.matcher(name).matches());
  }

  /** Names between commas, and then one with no comma before it. */
  private static boolean hasSeveralSources(List<Token> tokens) {
    int at = 1;
    while (type(tokens, at) == LineLexer.COMMA
        && LineTokenizer.isName(type(tokens, at + 1))
        && !Vocabulary.LINKING.has(tokens.get(at + 1).getText())) {
      at += 2;
    }
    return at > 1
        && LineTokenizer.isName(type(tokens, type(tokens, at) == LineLexer.COLON ? at + 1 : at));
  }

  private Transition transition(
      List<NameContext> sources,
      LabelsContext symbols,
      TargetsContext targets,
      @Nullable Output output) {
    List<Label> labels = names.labels(symbols.label());
    labels.forEach(Symbols::require);
    if (output == null
        && sources.size() == 1
        && labels.size() == 1
        && targets.getChildCount() == 1
        && LineTokenizer.isName(targets.start.getType())) {
      return new Transition.Single(
          names.name(sources.get(0)), labels.get(0), names.name(targets.start));
    }
    return new Transition.Listed(
        names.names(sources),
        labels,
        names.names(targets.name()),
        place(targets.start, targets.stop),
        output);
  }

  private Statement broken(List<Token> tokens, Problem problem) {
    MachineKind heading = ExpressionReader.kindOf(tokens);
    try {
      if (heading != null) {
        Name name = LineTokenizer.isName(type(tokens, 1)) ? names.name(tokens.get(1)) : null;
        return new Statement.Heading(place(tokens.get(0)), heading, name, null, problem);
      }
      List<Token> triple = LineErrors.bareTriple(tokens);
      if (triple != null) {
        return new Statement.Triple(
            names.name(triple.get(0)),
            names.name(triple.get(1)),
            names.name(triple.get(2)),
            place(tokens),
            tokens.get(0).getText().length() > 4 ? problem.corrections() : List.of());
      }
    } catch (Problem.Found inName) {
      return new Statement.Broken(inName.problem, false);
    }
    return new Statement.Broken(problem, false);
  }

  private static void rejectHashAsSymbol(Token comment) {
    String text = comment.getText().strip();
    if (text.equals("#") || text.startsWith("#,")) {
      Located hash = new Located.Place(comment.getStartIndex(), comment.getStartIndex() + 1);
      throw new Problem.Found(
          hash,
          "A bare # starts a comment. As a symbol it is written \"#\"",
          new Correction("Put # in quotes", hash, "\"#\""));
    }
  }
}
