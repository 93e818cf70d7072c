package nerode.syntax;

import static nerode.syntax.LineTokenizer.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import nerode.grammar.LineLexer;
import nerode.grammar.LineParser;
import nerode.grammar.LineParser.ArgumentContext;
import nerode.grammar.LineParser.ExpressionContext;
import nerode.grammar.LineParser.NameContext;
import nerode.grammar.LineParser.OperandContext;
import nerode.grammar.LineParser.TupleContext;
import nerode.syntax.Expectation.Verb;
import nerode.syntax.Expression.Operator;
import nerode.syntax.LineErrors.Form;
import nerode.syntax.Problem.Correction;
import nerode.text.Prose;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads the two kinds of line that may hold an expression: headings and expectations. */
final class ExpressionReader {
  private final RuleRunner<LineParser> parser;
  private final NameTable names;

  ExpressionReader(RuleRunner<LineParser> parser, NameTable names) {
    this.parser = parser;
    this.names = names;
  }

  /** Null unless the line starts as a heading does. */
  static @Nullable MachineKind kindOf(List<Token> tokens) {
    return LineTokenizer.indexOf(tokens, LineLexer.ARROW) < 0
        ? MachineKind.of(tokens.get(0).getText())
        : null;
  }

  /** Whether an expectation starts with a string, and goes on with {@code gives}. */
  static boolean isGives(List<Token> tokens) {
    return tokens.size() > 2
        && Arrays.stream(Verb.values())
            .noneMatch(verb -> verb.word().equalsIgnoreCase(tokens.get(1).getText()))
        && IntStream.range(2, tokens.size()).anyMatch(at -> isGives(tokens.get(at)))
        && LineTokenizer.indexOf(tokens, LineLexer.SAME) < 0
        && LineTokenizer.indexOf(tokens, LineLexer.DIFFERENT) < 0;
  }

  private static boolean isGives(Token token) {
    return token.getText().equalsIgnoreCase("gives");
  }

  Statement gives(List<Token> tokens, MachineKind kind) {
    var parsed = parse(tokens, LineParser::gives, Form.GIVES);
    if (!isGives(parsed.verb)) {
      throw new Problem.Found(place(parsed.verb), Form.GIVES.usage());
    } else if (!kind.hasOutputs()) {
      throw new Problem.Found(
          place(parsed.verb), "Only a machine under a mealy or moore heading gives outputs");
    }
    return new Expectation.Gives(
        string(parsed.argument(0)), place(parsed.verb), string(parsed.argument(1)));
  }

  Statement heading(String line, List<Token> tokens, MachineKind kind) {
    var parsed = parse(tokens, LineParser::heading, Form.HEADING);
    Located keyword = place(tokens.get(0));
    if (parsed.expression() != null && kind != MachineKind.DFA) {
      throw new Problem.Found(
          keyword,
          "An expression defines a minimal DFA, so this line starts with dfa",
          new Correction("Change to dfa", keyword, "dfa"));
    }
    Expression definition =
        parsed.expression() == null ? null : expression(line, parsed.expression());
    return new Statement.Heading(keyword, kind, names.name(parsed.name()), definition, null);
  }

  Statement expectation(String line, List<Token> tokens) {
    var parsed = parse(tokens, LineParser::expectation, Form.EXPECTATION);
    if (parsed.relation != null) {
      return new Expectation.States(
          names.name(parsed.left),
          parsed.relation.getType() == LineLexer.SAME,
          names.name(parsed.right));
    }
    Verb verb = keyword(parsed.verb, Verb.values(), Verb::word, "an expectation");
    List<ArgumentContext> arguments = parsed.argument();
    switch (verb) {
      case ACCEPTS, REJECTS -> {
        if (arguments.isEmpty()) {
          throw new Problem.Found(
              place(parsed.verb), "List the strings, as in expect " + verb.word() + " \"ab\", ε");
        }
        return new Expectation.Strings(verb, arguments.stream().map(this::string).toList());
      }
      case EQUALS, WITHIN, CONTAINS, DISJOINT -> {
        if (arguments.size() != 1 || arguments.get(0).expression() == null) {
          throw new Problem.Found(
              place(tokens),
              "Give one language: a regex, an automaton's name or an operation, as in expect "
                  + verb.word()
                  + " /(a|b)*abb/");
        }
        return new Expectation.Relation(verb, expression(line, arguments.get(0).expression()));
      }
      default -> {
        if (!arguments.isEmpty()) {
          throw new Problem.Found(
              placeOf(arguments.get(0)), "Nothing follows expect " + verb.word());
        }
        return new Expectation.Quality(verb);
      }
    }
  }

  @Nullable StringLiteral stringAlone(List<Token> tokens) {
    try {
      return tokens.isEmpty()
          ? null
          : string(parse(tokens, LineParser::argumentAlone, Form.EXPECTATION).argument());
    } catch (Problem.Found notAString) {
      return null;
    }
  }

  private <T> T parse(List<Token> tokens, Function<LineParser, T> rule, Form form) {
    RuleRunner.checkNesting(tokens, LineLexer.LPAREN, LineLexer.RPAREN, "This expression");
    return parser.run(tokens, rule, at -> LineErrors.explain(form, tokens, at));
  }

  private Expression expression(String line, ExpressionContext context) {
    if (context.REGEX() != null) {
      return new RegexReader(line, names).read(placeOf(context));
    } else if (context.operator == null) {
      return new Expression.Reference(names.name(context.name()));
    }
    return call(line, context);
  }

  private Expression call(String line, ExpressionContext context) {
    Operator operator =
        keyword(context.operator, Operator.values(), Operator::word, "an operation");
    List<OperandContext> all = context.operand();
    List<Expression> operands = new ArrayList<>();
    List<Expression.Mapping> mappings = new ArrayList<>();
    Set<String> mapped = new HashSet<>();
    StringLiteral prefix = null;
    for (OperandContext operand : all) {
      ArgumentContext argument = operand.argument();
      boolean later = !operands.isEmpty();
      if (later && (operator == Operator.MAP || operator == Operator.UNMAP)) {
        mappings.add(mapping(operand, operator, mapped));
      } else if (later && operator == Operator.DERIVATIVE && argument != null) {
        prefix = string(argument);
      } else if (argument != null && argument.expression() != null) {
        operands.add(expression(line, argument.expression()));
      } else {
        throw misuse(operand, operator);
      }
    }
    if (!takes(operator, all.size())) {

      throw misuse(context, operator);
    }
    Located place = placeOf(context);
    return new Expression.Call(
        operator, List.copyOf(operands), prefix, List.copyOf(mappings), place.start(), place.end());
  }

  private static boolean takes(Operator operator, int operands) {
    return switch (operator) {
      case COMPLEMENT, STAR, REVERSE -> operands == 1;
      case MINUS, DERIVATIVE -> operands == 2;
      default -> operands >= 2;
    };
  }

  private Expression.Mapping mapping(
      OperandContext operand, Operator operator, Set<String> mapped) {
    if (operand.EQUALS() == null) {
      throw misuse(operand, operator);
    }
    Name symbol = symbol(operand.name(0));
    if (!mapped.add(symbol.text())) {
      throw new Problem.Found(symbol, Quoting.symbol(symbol.text()) + " is mapped twice");
    }
    return new Expression.Mapping(
        symbol, operand.tuple() == null ? string(operand.name(1)) : string(operand.tuple()));
  }

  private StringLiteral string(ArgumentContext argument) {
    if (argument.tuple() != null) {
      return string(argument.tuple());
    } else if (argument.expression().name() != null) {
      return string(argument.expression().name());
    }
    throw new Problem.Found(
        placeOf(argument),
        "A string such as \"ab\" or ε goes here. Languages are compared with expect equals, within, contains or disjoint");
  }

  private StringLiteral string(TupleContext tuple) {
    Located place = placeOf(tuple);
    return new StringLiteral(
        null, tuple.name().stream().map(this::symbol).toList(), place.start(), place.end());
  }

  private StringLiteral string(NameContext context) {
    Name name = names.name(context);
    if (name.spelled() != Name.Spelled.QUOTED && name.spelled() != Name.Spelled.EPSILON) {
      String quoted = Quoting.quoted(name.text());
      throw new Problem.Found(
          name,
          "A string stands in quotes: " + quoted,
          new Correction("Put the string in quotes", name, quoted));
    }
    return new StringLiteral(
        name.isSymbol() ? name.text() : null, List.of(), name.start(), name.end());
  }

  private Name symbol(NameContext context) {
    Name name = names.name(context);
    if (!name.isSymbol()) {
      throw new Problem.Found(
          name,
          name.text()
              + " is a keyword. A symbol with this name is written "
              + Quoting.quoted(name.text()));
    }
    Symbols.require(name);
    return name;
  }

  private static <T> T keyword(Token token, T[] choices, Function<T, String> word, String what) {
    List<String> words = Arrays.stream(choices).map(word).toList();
    int index = words.indexOf(token.getText().toLowerCase(Locale.ROOT));
    if (index >= 0) {
      return choices[index];
    }
    Problem typo = LineErrors.misspelt(place(token), token.getText(), words, what);
    throw new Problem.Found(
        typo != null
            ? typo
            : Problem.at(
                place(token),
                "%s is not %s. Write one of %s"
                    .formatted(
                        Prose.shorten(token.getText(), 40), what, String.join(", ", words))));
  }

  private static Problem.Found misuse(ParserRuleContext context, Operator operator) {
    return new Problem.Found(placeOf(context), operator.word() + " is written " + operator.usage());
  }

  private static Located placeOf(ParserRuleContext context) {
    return place(context.start, context.stop);
  }
}
