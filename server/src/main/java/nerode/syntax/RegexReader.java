package nerode.syntax;

import static nerode.syntax.LineTokenizer.place;

import java.util.ArrayList;
import java.util.List;
import nerode.automata.Limits;
import nerode.grammar.PatternLexer;
import nerode.grammar.PatternParser;
import nerode.grammar.PatternParser.AlternativesContext;
import nerode.grammar.PatternParser.AtomContext;
import nerode.grammar.PatternParser.MemberContext;
import nerode.grammar.PatternParser.PieceContext;
import nerode.grammar.PatternParser.QuantifierContext;
import nerode.grammar.PatternParser.SequenceContext;
import nerode.syntax.Problem.Correction;
import nerode.syntax.Regex.Node;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Reads one regex in place, so that every column is the line's own. */
final class RegexReader {

  private final String line;
  private final NameTable names;
  private final List<Token> tokens = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  RegexReader(String line, NameTable names) {
    this.line = line;
    this.names = names;
  }

  /** {@code place} includes the slashes. */
  Regex read(Located place) {
    PatternLexer lexer = new PatternLexer(new LineStream(line, place.start() + 1, place.end() - 1));
    lexer.removeErrorListeners();
    int strays = 0;
    for (Token token = lexer.nextToken();
        token.getType() != Token.EOF && strays < LineTokenizer.MOST_STRAYS;
        token = lexer.nextToken()) {
      tokens.add(token);
      strays += token.getType() == PatternLexer.STRAY ? 1 : 0;
    }
    RuleRunner.checkNesting(tokens, PatternLexer.LPAREN, PatternLexer.RPAREN, "This regex");
    var parsed =
        new RuleRunner<>(PatternParser::new)
            .run(tokens, PatternParser::pattern, at -> RegexErrors.explain(tokens, at, place));
    Node root = choice(parsed.alternatives());

    return new Regex(root, List.copyOf(labels), place.start(), place.end());
  }

  private Node choice(AlternativesContext context) {
    List<Node> options = new ArrayList<>();
    for (SequenceContext sequence : context.sequence()) {
      List<PieceContext> pieces = sequence.piece();
      List<Node> parts = new ArrayList<>();
      for (PieceContext piece : pieces) {
        parts.add(piece(piece));
      }

      options.add(parts.size() == 1 ? parts.get(0) : new Regex.Sequence(List.copyOf(parts)));
    }

    return options.size() == 1 ? options.get(0) : new Regex.Choice(List.copyOf(options));
  }

  private Node piece(PieceContext context) {
    Node atom = atom(context.atom());
    List<QuantifierContext> quantifiers = context.quantifier();
    if (quantifiers.isEmpty()) {
      return atom;
    }
    Token quantifier = quantifiers.get(0).start;
    if (quantifiers.size() > 1) {
      throw new Problem.Found(
          RegexErrors.stacked(line, tokens, context.start, quantifier, quantifiers.get(1).start));
    }

    return switch (quantifier.getType()) {
      case PatternLexer.STAR -> new Regex.Repeat(atom, 0, Regex.UNBOUNDED);
      case PatternLexer.PLUS, PatternLexer.RAISED_PLUS ->
          new Regex.Repeat(atom, 1, Regex.UNBOUNDED);
      case PatternLexer.QUESTION -> new Regex.Repeat(atom, 0, 1);
      default -> counted(atom, quantifier);
    };
  }

  private static Node counted(Node atom, Token token) {
    String[] bounds = token.getText().replaceAll("[{} ]", "").split(",", -1);
    int min = bound(bounds[0], token);
    String last = bounds[bounds.length - 1];
    int max = last.isEmpty() ? Regex.UNBOUNDED : bound(last, token);
    if (max != Regex.UNBOUNDED && max < min) {
      String swapped = "{" + max + "," + min + "}";
      throw new Problem.Found(
          place(token),
          "The smaller count comes first: " + swapped,
          new Correction("Change to " + swapped, place(token), swapped));
    }
    return new Regex.Repeat(atom, min, max);
  }

  private static int bound(String digits, Token token) {
    if (digits.length() > 9 || Integer.parseInt(digits) > Limits.COUNT_IN_A_REGEX) {
      throw new Problem.Found(
          Problem.tooLarge(place(token), "This count", Limits.COUNT_IN_A_REGEX, "repeats"));
    }
    return Integer.parseInt(digits);
  }

  private Node atom(AtomContext context) {
    return switch (context.start.getType()) {
      case PatternLexer.LPAREN -> choice(context.alternatives());
      case PatternLexer.LBRACKET -> brackets(context);
      case PatternLexer.ANY -> new Regex.OneOf(List.of(), true);
      case PatternLexer.EPSILON -> new Regex.Sequence(List.of());
      case PatternLexer.EMPTY -> new Regex.Choice(List.of());
      default -> new Regex.OneOf(List.of(noted(symbol(context.start))), false);
    };
  }

  private Node brackets(AtomContext context) {
    Located place = place(context.start, context.stop);
    String inside = line.substring(place.start() + 1, place.end() - 1);
    if (context.member().stream().anyMatch(member -> !member.sign().isEmpty())
        && Regex.looksLikeAGroup(inside)) {
      throw new Problem.Found(
          place,
          "Brackets contain single symbols with nothing between them, as in [ab], and parentheses group");
    }
    List<Label> members = new ArrayList<>();
    for (ParseTree child : context.children) {
      if (child instanceof MemberContext member) {
        members.add(member(member));
      } else if (child instanceof TerminalNode dash
          && dash.getSymbol().getType() == PatternLexer.DASH) {
        members.add(noted(symbol(dash.getSymbol())));
      }
    }
    return new Regex.OneOf(List.copyOf(members), context.negated != null);
  }

  private Label member(MemberContext context) {
    return noted(
        context.DASH() == null
            ? symbol(context.start)
            : new Range(symbol(context.start), symbol(context.stop)));
  }

  private Label noted(Label label) {
    Symbols.require(label);
    labels.add(label);
    return label;
  }

  private Name symbol(Token token) {
    String written = token.getText();
    if (RegexErrors.SUPERSCRIPTS.contains(written)) {
      throw new Problem.Found(RegexErrors.exponent(tokens, token.getTokenIndex()));
    } else if (written.charAt(0) > '~'
        && (token.getType() == PatternLexer.ANY || token.getType() == PatternLexer.BAR)) {
      throw new Problem.Found(RegexErrors.needsBackslash(token));
    }
    String text =
        switch (token.getType()) {
          case PatternLexer.WORD -> unescaped(written.substring(1, written.length() - 1), token);
          case PatternLexer.ESCAPE -> unescaped(written, token);
          default -> written;
        };
    return names.name(
        Quoting.normalized(text),
        Name.Spelled.QUOTED,
        token.getStartIndex(),
        token.getStopIndex() + 1);
  }

  private String unescaped(String written, Token token) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < written.length(); at++) {
      char c = written.charAt(at);
      if (c == '\\') {
        c = written.charAt(++at);
        if (c == 'u'
            && at + 4 < written.length()
            && written.substring(at + 1, at + 5).matches("\\p{XDigit}+")) {
          c = (char) Integer.parseInt(written, at + 1, at + 5, 16);
          at += 4;
        } else if ("nrt".indexOf(c) >= 0) {
          c = "\n\r\t".charAt("nrt".indexOf(c));
        } else if (c < 0x80 && Character.isLetterOrDigit(c)) {
          throw new Problem.Found(RegexErrors.unknownEscape(tokens, token, c));
        }
      }
      text.append(c);
    }
    return text.toString();
  }
}
