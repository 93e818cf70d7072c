package nerode.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import nerode.analysis.sections.Mention;
import nerode.analysis.sections.Section;
import nerode.syntax.Expectation;
import nerode.syntax.Expectation.Verb;
import nerode.syntax.Expression;
import nerode.syntax.Expression.Operator;
import nerode.syntax.Key;
import nerode.syntax.Lexeme;
import nerode.syntax.MachineKind;
import nerode.syntax.Name;
import nerode.syntax.Row;
import nerode.syntax.Setting;
import nerode.syntax.Statement;
import nerode.syntax.Transition;
import nerode.text.Ids;
import nerode.text.Span;

/** A keyword with its help, for hovers and completion. The help is plain text with no markup. */
public record Keyword(String word, String help, String example) {
  public static final Keyword DFA =
      new Keyword(
          "dfa",
          "Starts a deterministic automaton, which runs to the next heading. With = it is the minimal complete DFA of an expression.",
          "dfa EndsInAbb = /(a|b)*abb/");
  public static final Keyword NFA =
      new Keyword(
          "nfa",
          "Starts a nondeterministic automaton: it may have several start states, several targets for a symbol, and ε-moves.",
          "nfa Guess\nq0 a -> q0, q1");
  public static final Keyword MEALY =
      new Keyword(
          "mealy",
          "Starts a Mealy machine: a transition may give an output, which follows a slash.",
          "mealy Turnstile\nlocked coin / unlock -> open");
  public static final Keyword MOORE =
      new Keyword(
          "moore",
          "Starts a Moore machine: a state may give an output.",
          "moore Lamp\noutput: dark = 0, lit = 1");
  public static final Keyword OUTPUT =
      new Keyword(
          "output",
          "What each state of a Moore machine gives. In a table, it heads the last column.",
          "output: dark = 0, lit = 1");
  public static final Keyword GIVES =
      new Keyword(
          "gives",
          "The outputs of a run, without the steps that give none. A Moore machine gives its start state's output first.",
          "expect \"coin push\" gives \"unlock lock\"");
  public static final Keyword EXPECT =
      new Keyword(
          "expect",
          "Says what should be true of this automaton. A failure shows the evidence.",
          "expect accepts \"abb\"\nexpect A == C");
  static final Keyword LAYOUT =
      new Keyword(
          "layout",
          "Where the diagram and the exports draw each state: x to the right and y down, in grid steps. Dragging a state writes it.",
          "layout: q0 (0, 0), q1 (1, 0.5)");
  public static final Keyword ELSE =
      new Keyword(
          "else",
          "Every symbol of the alphabet that is not named for this state.",
          "q0 else -> trap");
  public static final Keyword EPSILON =
      new Keyword("ε", "The empty string. In an nfa, a move that reads no symbol.", "q0 ε -> q1");

  /** A keyword where it stands. */
  public record Use(Keyword keyword, Span span) {}

  public static Keyword of(MachineKind kind) {
    return switch (kind) {
      case DFA -> DFA;
      case NFA -> NFA;
      case MEALY -> MEALY;
      case MOORE -> MOORE;
    };
  }

  public static Keyword of(Key key) {
    String word = key.spellings().get(0);
    return switch (key) {
      case ALPHABET ->
          new Keyword(
              word,
              "The symbols, in order. Optional: without it, the alphabet is the symbols that are used.",
              "alphabet: a, b, 0..9");
      case STATES ->
          new Keyword(
              word,
              "All the states. Optional: with it, any other name is an error.",
              "states: q0, q1, q2");
      case START -> new Keyword(word, "The state in which every run begins.", "start: q0");
      case ACCEPT ->
          new Keyword(
              word,
              "The accepting states: a string is accepted if its run ends in one. May be empty.",
              "accept: q1, q2");
      case ALLOW ->
          new Keyword(
              word,
              "The codes of the warnings and notes to silence in this automaton.",
              "allow: incomplete");
      case TRANSITIONS ->
          new Keyword(
              word,
              "The transition function. On a line of its own it is a heading, and means nothing.",
              "δ(q0, a) = q1");
    };
  }

  public static Keyword of(Setting.Kind kind) {
    String help =
        switch (kind) {
          case POINTS -> "Makes this automaton a problem of an assignment, for nerode grade.";
          case CREDIT ->
              "The share of the points for a wrong answer that is 1, 2, … edits from right.";
          case REQUIRE ->
              "What an answer must be: dfa (the default), nfa or regex; complete; minimal; a greatest number of states.";
          case MUST ->
              "Like require, but absolute: an answer that misses one of these earns no points.";
          case VISIBILITY ->
              "When Gradescope shows this problem's result: visible, after_due_date, after_published or hidden.";
          case PROMPT -> "What a practice sheet asks of the student. Repeat it for more lines.";
          case HINTS ->
              "The help that a practice sheet gives on request: none (the default), the distance in edits, or also the states to look at.";
          case PENALTY ->
              "The share of the points that a right language loses if it misses a requirement. By default 25%.";
          case FEEDBACK ->
              "With repair, students are also shown the edits that make a near miss right: by default up to 3.";
        };
    return new Keyword(Ids.of(kind), help, kind.example());
  }

  public static Keyword of(Verb verb) {
    String help =
        switch (verb) {
          case ACCEPTS -> "Each of these strings is accepted.";
          case REJECTS -> "Each of these strings is rejected.";
          case EQUALS -> "This automaton accepts exactly the strings of that language.";
          case WITHIN -> "Every string that this automaton accepts is in that language.";
          case CONTAINS -> "This automaton accepts every string of that language.";
          case DISJOINT -> "This automaton accepts no string of that language.";
          case MINIMAL -> "Minimizing would change nothing.";
          case COMPLETE -> "Every reachable state has a transition on every symbol.";
          case EMPTY -> "No string is accepted.";
          case FINITE -> "Only finitely many strings are accepted.";
          case INFINITE -> "Infinitely many strings are accepted.";
        };
    String argument =
        switch (verb) {
          case ACCEPTS, REJECTS -> " \"ab\", ε";
          case EQUALS, WITHIN, CONTAINS, DISJOINT -> " /(a|b)*abb/";
          default -> "";
        };
    return new Keyword(verb.word(), help, "expect " + verb.word() + argument);
  }

  public static Keyword of(Operator operator) {
    String help =
        switch (operator) {
          case UNION -> "The strings that are in any of the languages.";
          case INTERSECT -> "The strings that are in all of the languages.";
          case MINUS -> "The strings of X that are not in Y.";
          case COMPLEMENT -> "The strings over the alphabet that are not in X.";
          case CONCAT -> "A string of each language, one after another.";
          case STAR -> "Any number of strings of X, one after another.";
          case REVERSE -> "The strings of X, written backwards.";
          case DERIVATIVE -> "What may follow the given string in X.";
          case MAP -> "The strings of X, with each symbol replaced by its string.";
          case UNMAP -> "The strings that are in X once each symbol is replaced by its string.";
        };
    return new Keyword(operator.word(), help, operator.usage());
  }

  /** The keywords on a line, from left to right. */
  public static List<Use> on(Section section, int line) {
    List<Use> uses = new ArrayList<>();
    addOpeningWords(section, line, uses);
    addOperatorsAndLabels(section, line, uses);
    Row.Cell outputs = section.tables().isHeader(line) ? section.tables().outputCell(line) : null;
    if (outputs != null) {
      uses.add(new Use(OUTPUT, outputs.on(line)));
    } else if (section.file().statement(line) instanceof Statement.StateOutputs written) {
      uses.add(new Use(OUTPUT, written.keyword().on(line)));
    }
    return uses;
  }

  private static void addOpeningWords(Section section, int line, List<Use> uses) {
    Statement statement = section.file().statement(line);
    String source = section.file().text().line(line);
    if (statement instanceof Statement.Heading heading) {
      uses.add(new Use(of(heading.kind()), heading.keyword().on(line)));
    } else if (statement instanceof Statement.Declaration declaration) {
      uses.add(new Use(of(declaration.key()), declaration.keyword().on(line)));
    } else if (statement instanceof Statement.Layout layout) {
      uses.add(new Use(LAYOUT, layout.keyword().on(line)));
    } else if (statement instanceof Setting setting) {
      uses.add(new Use(of(setting.kind()), setting.keyword().on(line)));
    } else if (statement instanceof Expectation expectation) {
      List<Lexeme> lexemes = Lexeme.of(source);
      uses.add(new Use(EXPECT, lexemes.get(0).on(line)));
      if (expectation instanceof Expectation.Gives gives) {
        uses.add(new Use(GIVES, gives.keyword().on(line)));
      } else if (!(expectation instanceof Expectation.States)) {
        uses.add(
            new Use(
                of(Verb.valueOf(lexemes.get(1).text().toUpperCase(Locale.ROOT))),
                lexemes.get(1).on(line)));
      }
    } else if (statement instanceof Transition transition
        && source.lastIndexOf('(', transition.source().start()) > 0) {
      Lexeme first = Lexeme.of(source).get(0);
      if (first.isName()) {
        uses.add(new Use(of(Key.TRANSITIONS), first.on(line)));
      }
    }
  }

  private static void addOperatorsAndLabels(Section section, int line, List<Use> uses) {
    Expression whole = section.expressionOn(line);
    if (whole != null) {
      whole.forEach(
          expression -> {
            if (expression instanceof Expression.Call call) {
              uses.add(new Use(of(call.operator()), call.keyword().on(line)));
            }
          });
    }
    Mention.forEachSymbolLabel(
        section,
        line,
        (label, inRegex) -> {
          if (label instanceof Name name && !name.isSymbol()) {
            uses.add(
                new Use(name.spelled() == Name.Spelled.EPSILON ? EPSILON : ELSE, name.on(line)));
          }
        });
  }
}
