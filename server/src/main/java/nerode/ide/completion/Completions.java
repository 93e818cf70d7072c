package nerode.ide.completion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.automata.Nfa;
import nerode.ide.CursorContext;
import nerode.ide.Keyword;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.syntax.Expectation;
import nerode.syntax.Expression;
import nerode.syntax.Key;
import nerode.syntax.Lexeme;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import nerode.syntax.Setting;
import nerode.text.Ids;
import nerode.text.Position;
import nerode.text.Prose;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/** What can be typed at the cursor, best first. Works on a half-typed line and despite errors. */
public final class Completions {
  private static final int MOST_NAMES = 200;

  private static final String NEW_DFA =
      """
      dfa ${1:Name}
      alphabet: ${2:a}, ${3:b}
      start: ${4:q0}
      accept: ${5:q1}

      $4 $2 -> $5
      $4 $3 -> $4
      $5 $2 -> $5
      $5 $3 -> $4$0""";

  private static final String NEW_TABLE =
      """
      |       | ${1:a}  | ${2:b}  |
      |-------|----|----|
      | -> ${3:q0} | $4 | $3 |
      |  * ${4:q1} | $4 | $3 |$0""";

  /** What an item is. The text of a snippet has tab stops. */
  public enum Kind {
    KEYWORD,
    STATE,
    SYMBOL,
    AUTOMATON,
    OPERATION,
    SNIPPET
  }

  public record Item(String label, Kind kind, String detail, String text) {
    /** A snippet for a client that has none: each tab stop as its first value. */
    public String textWithoutTabStops() {
      String plain = text;
      for (Matcher stop = Pattern.compile("\\$\\{(\\d):(\\w+)}").matcher(text); stop.find(); ) {
        plain =
            plain.replace(stop.group(), stop.group(2)).replace("$" + stop.group(1), stop.group(2));
      }
      return plain.replace("$0", "");
    }
  }

  /**
   * @param replaced the word that an item takes the place of
   * @param incomplete whether there were too many names, so that more typing should ask again
   * @param isAwaited whether the line cannot end here, so that a list is welcome unasked
   */
  public record Result(Span replaced, List<Item> items, boolean incomplete, boolean isAwaited) {}

  private final Snapshot snapshot;
  private final @Nullable AnalyzedSection automaton;
  private final String typed;
  private final List<Item> items = new ArrayList<>();
  private boolean incomplete;

  private Completions(Snapshot snapshot, int line, String typed) {
    this.snapshot = snapshot;
    this.typed = typed;
    automaton = snapshot.automatonAt(line);
  }

  public static Result at(Snapshot snapshot, Position position) {
    String source = snapshot.text().line(position.line());
    List<Lexeme> all = Lexeme.of(source);
    List<Lexeme> before =
        new ArrayList<>(all.stream().filter(lexeme -> lexeme.start() < position.column()).toList());
    Span replaced = new Span(position.line(), position.column(), position.column());
    if (!before.isEmpty()
        && before.get(before.size() - 1).isName()
        && before.get(before.size() - 1).end() >= position.column()) {
      replaced = before.remove(before.size() - 1).on(position.line());
    }
    Completions completions =
        new Completions(
            snapshot,
            position.line(),
            source.substring(replaced.start(), position.column()).replace("\"", ""));
    boolean hasArrow = all.stream().anyMatch(lexeme -> lexeme.type() == Lexeme.Type.ARROW);
    boolean inHeader =
        completions.automaton != null
            && completions.automaton.section().tables().isHeader(position.line());
    // A state may be named like a key, and then its transition has no arrow yet to say so.
    boolean fromState =
        before.size() == 1
            && completions.automaton != null
            && Key.of(before.get(0).text()) != null
            && completions.automaton.states().contains(before.get(0).text());
    CursorContext ofOutputs = CursorContext.ofOutputs(before, completions.kind());
    completions.addFor(
        ofOutputs != null ? ofOutputs : CursorContext.of(before, hasArrow || fromState, inHeader),
        all.size() <= 1);
    return new Result(
        replaced,
        completions.items,
        completions.incomplete,
        !before.isEmpty() && snapshot.file().statement(position.line()).isBroken());
  }

  private void addFor(CursorContext context, boolean lineIsFree) {
    if (context instanceof CursorContext.LineStart) {
      addStates();
      if (lineIsFree) {
        Stream.of(Key.START, Key.ACCEPT, Key.ALPHABET, Key.STATES, Key.ALLOW)
            .forEach(key -> add(Keyword.of(key), Kind.KEYWORD, ": "));
        Stream.of(Keyword.OUTPUT)
            .filter(each -> kind() == MachineKind.MOORE)
            .forEach(each -> add(each, Kind.KEYWORD, ": "));
        Stream.of(Keyword.EXPECT, Keyword.DFA, Keyword.NFA, Keyword.MEALY, Keyword.MOORE)
            .forEach(keyword -> add(keyword, Kind.KEYWORD, " "));
        items.add(
            new Item("dfa (new automaton)", Kind.SNIPPET, "A small complete DFA to edit", NEW_DFA));
        items.add(new Item("table", Kind.SNIPPET, "A transition table to edit", NEW_TABLE));
        boolean isProblem = automaton != null && !automaton.section().settings().isEmpty();
        Arrays.stream(Setting.Kind.values())
            .filter(kind -> isProblem || kind == Setting.Kind.POINTS)
            .forEach(kind -> add(Keyword.of(kind), Kind.KEYWORD, ": "));
      }
    } else if (context instanceof CursorContext.State) {
      addStates();
    } else if (context instanceof CursorContext.Symbol symbol) {
      addSymbols(symbol.source());
    } else if (context instanceof CursorContext.Output) {
      List<String> outputs = requireNonNull(automaton).outputs().symbols();
      matching(outputs, index -> true)
          .forEach(index -> add(Quoting.symbol(outputs.get(index)), Kind.SYMBOL, "output"));
    } else if (context instanceof CursorContext.Gives) {
      add(Keyword.GIVES, Kind.KEYWORD, " ");
    } else if (context instanceof CursorContext.Claim) {
      Arrays.stream(Expectation.Verb.values())
          .forEach(verb -> add(Keyword.of(verb), Kind.KEYWORD, ""));
      addStates();
    } else if (context instanceof CursorContext.Language) {
      List<String> names =
          snapshot.automata().stream()
              .filter(other -> !other.equals(automaton) && !other.name().isEmpty())
              .map(AnalyzedSection::name)
              .distinct()
              .toList();
      matching(names, index -> true)
          .forEach(index -> add(Quoting.name(names.get(index)), Kind.AUTOMATON, "automaton"));
      Arrays.stream(Expression.Operator.values())
          .forEach(operator -> add(Keyword.of(operator), Kind.OPERATION, ""));
    } else if (context instanceof CursorContext.SettingValue value) {
      value.kind().words().forEach(word -> add(word, Kind.KEYWORD, Ids.of(value.kind())));
      if (value.kind().listsRequirements()) {
        items.add(
            new Item(
                "at most … states",
                Kind.SNIPPET,
                "A greatest number of states",
                "at most ${1:5} states"));
      }
    } else if (context instanceof CursorContext.Allowable) {
      Code.allowable().forEach(code -> add(code.id(), Kind.KEYWORD, code.severity().word()));
    }
  }

  private MachineKind kind() {
    return automaton == null ? MachineKind.DFA : automaton.section().kind();
  }

  private void addStates() {
    Machine draft = automaton == null ? null : automaton.draft();
    if (automaton == null || draft == null) {
      return;
    }
    Nfa graph = draft.classGraph().onRepresentatives();
    Names states = automaton.states();
    for (int state : matching(states, index -> true)) {
      // The word being typed is a state too, by being there, but is no help as a suggestion.
      boolean isOnlyTyped =
          states.get(state).equals(typed)
              && graph.transitions().first(state) == graph.transitions().end(state)
              && !graph.isStart(state)
              && !graph.isAccepting(state);
      if (!isOnlyTyped) {
        add(
            Quoting.name(states.get(state)),
            Kind.STATE,
            (graph.isStart(state) ? "start " : "")
                + (graph.isAccepting(state) ? "accepting " : "")
                + "state");
      }
    }
  }

  private void addSymbols(@Nullable String source) {
    if (automaton == null) {
      return;
    }
    Alphabet alphabet = automaton.alphabet();
    Machine draft = automaton.draft();
    int state = source == null ? -1 : automaton.states().indexOf(source);
    IntPredicate isUsed =
        symbol ->
            state >= 0 && draft != null && draft.classGraph().targets(state, symbol).length > 0;
    String from = source == null ? "" : Prose.shorten(Quoting.name(source), 40);
    matching(alphabet.symbols(), isUsed.negate())
        .forEach(
            symbol ->
                add(
                    alphabet.show(symbol),
                    Kind.SYMBOL,
                    source == null ? "symbol" : "missing from " + from));
    matching(alphabet.symbols(), isUsed)
        .forEach(symbol -> add(alphabet.show(symbol), Kind.SYMBOL, from + " already has it"));
    if (source != null) {
      add(Keyword.ELSE, Kind.KEYWORD, "");
      if (automaton.section().isNfa()) {
        add(Keyword.EPSILON, Kind.KEYWORD, "");
        items.add(
            new Item("epsilon", Kind.KEYWORD, Keyword.EPSILON.help(), Keyword.EPSILON.word()));
      }
    }
  }

  /** All of a short list, for the editor to filter; of a long one, the first that match. */
  private List<Integer> matching(List<String> names, IntPredicate wanted) {
    boolean few = names.size() <= MOST_NAMES;
    incomplete |= !few;
    return IntStream.range(0, names.size())
        .filter(
            index ->
                (few || names.get(index).regionMatches(true, 0, typed, 0, typed.length()))
                    && wanted.test(index))
        .limit(MOST_NAMES)
        .boxed()
        .toList();
  }

  private void add(Keyword keyword, Kind kind, String suffix) {
    items.add(new Item(keyword.word(), kind, keyword.help(), keyword.word() + suffix));
  }

  private void add(String written, Kind kind, String detail) {
    items.add(new Item(written, kind, detail, written));
  }
}
