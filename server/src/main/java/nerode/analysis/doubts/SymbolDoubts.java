package nerode.analysis.doubts;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.sections.Mention;
import nerode.analysis.sections.Section;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.model.Alphabet;
import nerode.syntax.Expectation;
import nerode.syntax.Label;
import nerode.syntax.Located;
import nerode.syntax.Name;
import nerode.syntax.Problem;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.syntax.StringLiteral;
import nerode.syntax.Symbols;
import nerode.syntax.Transition;
import nerode.syntax.Vocabulary;
import nerode.syntax.typed.OtherMachine;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Symbols that only the rest of the alphabet shows to be doubtful: e for ε, 01 for 0 and 1, "other"
 * for else.
 */
public final class SymbolDoubts {
  private static final Map<String, String> DIGITS_BY_LOOK_ALIKE =
      Map.of("l", "1", "I", "1", "O", "0", "o", "0");

  private static final int MOST_SYMBOLS = 12;

  /** {@code a}, {@code 0} or {@code coin}. Beside 9 or "digit", an e or a _ is part of a token. */
  private static final Pattern EXERCISE_SYMBOL =
      Pattern.compile("(?i)(?!9$|digit)[\\p{L}\\p{N}]++");

  private SymbolDoubts() {}

  /** Requires an alphabet that is not declared: to declare a symbol is to mean it. */
  public static void report(Section section, Alphabet alphabet, Nfa graph, DiagnosticSink sink) {
    reportOtherMachine(section, sink);
    Map<String, String> doubts = new HashMap<>();
    for (String symbol : alphabet.symbols()) {
      String meant =
          Signs.meant(symbol) == null ? meant(symbol, alphabet, graph, section.isNfa()) : null;
      if (meant != null) {
        doubts.put(symbol, meant);
      }
    }
    for (int at = section.firstLine(); at < section.endLine() && !doubts.isEmpty(); at++) {
      int line = at;
      Mention.forEachSymbolLabel(
          section,
          line,
          (label, inRegex) -> {
            if (label instanceof Name name
                && name.spelled() == Name.Spelled.BARE
                && doubts.containsKey(name.text())
                && !(section.file().statement(line) instanceof Expectation)) {
              sink.report(
                  Code.SUSPICIOUS_SYMBOL,
                  line,
                  problem(name, requireNonNull(doubts.get(name.text()))));
            }
          });
    }
  }

  private static Problem problem(Name name, String meant) {
    return Problem.at(
        name,
        name.text() + " is read as one ordinary symbol, and not as " + meant,
        new Problem.Correction("Change to " + meant, name, meant),
        Problem.Correction.asLastResort(
            "Put it in quotes: it is one symbol", name, Quoting.quoted(name.text())));
  }

  /** What a symbol of an automaton probably stands for, or null. */
  public static @Nullable String meant(String symbol, Alphabet alphabet, Nfa graph, boolean isNfa) {
    String digit = digitMeant(symbol, alphabet, graph);
    String meant = digit != null ? digit : meant(symbol, alphabet.symbols());
    if (meant == null && (isNfa || !graph.transitions().isDeterministic())) {
      meant =
          standsOut(symbol, alphabet) && !loops(alphabet.indexOf(symbol), graph)
              ? Signs.EPSILON
              : null;
    }
    return Signs.EPSILON.equals(meant)
            && !mayBeEpsilon(alphabet.indexOf(symbol), isNfa, alphabet, graph)
        ? null
        : meant;
  }

  /**
   * Whether it is a usual stand-in for ε, and unlike all the other symbols: a sign among letters,
   * or a letter among digits, words, or a run of letters that it does not continue.
   */
  private static boolean standsOut(String symbol, Alphabet alphabet) {
    if (alphabet.size() > MOST_SYMBOLS
        || !(Vocabulary.EPSILON.isAbbreviatedBy(symbol) || symbol.equals("#"))) {
      return false;
    }
    List<String> others =
        alphabet.symbols().stream().filter(other -> !other.equals(symbol)).toList();
    if (others.isEmpty()
        || !others.stream().allMatch(other -> EXERCISE_SYMBOL.matcher(other).matches())) {
      return false;
    }
    int own = symbol.codePointAt(0);
    int[] alike =
        others.stream()
            .filter(other -> Symbols.isCharacter(other) == Symbols.isCharacter(symbol))
            .mapToInt(other -> other.codePointAt(0))
            .filter(other -> Character.getType(other) == Character.getType(own))
            .sorted()
            .toArray();
    int last = alike.length - 1;
    return last < 0
        || (last > 0
            && alike[last] - alike[0] == last
            && (own < alike[0] - 1 || own > alike[last] + 1));
  }

  /** Nobody writes an ε-move from a state to itself. */
  private static boolean loops(int symbol, Nfa graph) {
    Transitions moves = graph.transitions();
    return IntStream.range(0, graph.stateCount())
        .anyMatch(
            state ->
                IntStream.range(moves.seek(state, symbol), moves.seek(state, symbol + 1))
                    .anyMatch(edge -> moves.target(edge) == state));
  }

  /** The l or O of an automaton over 0 and 1, if no state has both it and the digit. */
  private static @Nullable String digitMeant(String symbol, Alphabet alphabet, Nfa graph) {
    String digit = DIGITS_BY_LOOK_ALIKE.get(symbol);
    if (digit == null
        || alphabet.size() != 3
        || !alphabet.symbols().containsAll(List.of("0", "1"))) {
      return null;
    }
    Transitions moves = graph.transitions();
    return IntStream.range(0, graph.stateCount())
            .anyMatch(
                state ->
                    has(moves, state, alphabet.indexOf(symbol))
                        && has(moves, state, alphabet.indexOf(digit)))
        ? null
        : digit;
  }

  private static boolean has(Transitions moves, int state, int symbol) {
    return moves.seek(state, symbol) < moves.seek(state, symbol + 1);
  }

  /** Reports the first transition whose symbols look like the rule of a stack or a tape. */
  private static void reportOtherMachine(Section section, DiagnosticSink sink) {
    Map<String, Span> labels = new LinkedHashMap<>();
    int transitions = 0;
    int lists = 0;
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      if (section.file().statement(line) instanceof Transition move) {
        List<Label> symbols = move.labels();
        Span span =
            new Located.Place(symbols.get(0).start(), symbols.get(symbols.size() - 1).end())
                .on(line);
        labels.putIfAbsent(section.file().text().slice(span), span);
        transitions++;
        lists += symbols.size() == 3 ? 1 : 0;
      }
    }
    OtherMachine.Sighting other =
        lists > 1 && lists == transitions ? OtherMachine.among(labels.keySet()) : null;
    if (other != null && other.machine() != OtherMachine.CONDITIONS) {
      sink.report(
          new Diagnostic(
              Code.SUSPICIOUS_SYMBOL,
              requireNonNull(labels.get(other.label())),
              other.message() + ". If that is meant, declare the alphabet"));
    }
  }

  /** What a symbol probably stands for, given the symbols around it; or null. */
  public static @Nullable String meant(String symbol, Collection<String> others) {
    if (others.size() > MOST_SYMBOLS) {
      return null;
    }
    Set<String> all = new HashSet<>(others);
    all.add(symbol);
    boolean othersAreCharacters =
        all.size() > 1
            && all.stream().allMatch(other -> other.equals(symbol) || Symbols.isCharacter(other));
    List<String> characters = StringLiteral.split(symbol, true);
    if (Signs.standsInForEpsilon(symbol, all)) {
      return Signs.EPSILON;
    } else if (othersAreCharacters && Vocabulary.OTHERWISE.has(symbol)) {
      return "else";
    } else if (othersAreCharacters && Vocabulary.EVERY.has(symbol)) {
      return Quoting.symbols(others.stream().filter(other -> !other.equals(symbol)).toList());
    }
    boolean isJoined =
        othersAreCharacters
            && characters.size() > 1
            && all.containsAll(characters)
            && Set.copyOf(characters).size() == characters.size()
            && !all.contains("9");
    return isJoined ? Quoting.symbols(characters) : null;
  }

  /** In a DFA, a symbol that every state has is one like the others. */
  private static boolean mayBeEpsilon(int symbol, boolean isNfa, Alphabet alphabet, Nfa graph) {
    Transitions moves = graph.transitions();
    boolean isEverywhere =
        IntStream.range(0, graph.stateCount())
            .allMatch(state -> moves.first(state) == moves.end(state) || has(moves, state, symbol));
    return !moves.hasEpsilon()
        && (isNfa
            || !moves.isDeterministic()
            || (!isEverywhere
                && alphabet.symbols().stream().noneMatch(other -> other.matches("[cxy]"))));
  }
}
