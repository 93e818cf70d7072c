package nerode.analysis.doubts;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.sections.Mention;
import nerode.analysis.sections.Section;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.model.Alphabet;
import nerode.syntax.Expectation;
import nerode.syntax.Name;
import nerode.syntax.Problem;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.syntax.StringLiteral;
import nerode.syntax.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * Symbols that only the rest of the alphabet shows to be doubtful: e for ε, 01 for 0 and 1, "other"
 * for else.
 */
public final class SymbolDoubts {
  private SymbolDoubts() {}

  /** Requires an alphabet that is not declared: to declare a symbol is to mean it. */
  public static void report(Section section, Alphabet alphabet, Nfa graph, DiagnosticSink sink) {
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
              String meant = requireNonNull(doubts.get(name.text()));
              sink.report(
                  Code.SUSPICIOUS_SYMBOL,
                  line,
                  Problem.at(
                      name,
                      name.text() + " is read as one ordinary symbol, and not as " + meant,
                      new Problem.Repair("Change to " + meant, name, meant),
                      Problem.Repair.asLastResort(
                          "Put it in quotes: it is one symbol",
                          name,
                          Quoting.quoted(name.text()))));
            }
          });
    }
  }

  /** What a symbol of an automaton probably stands for, or null. */
  public static @Nullable String meant(String symbol, Alphabet alphabet, Nfa graph, boolean isNfa) {
    String meant = meant(symbol, alphabet.symbols());
    return Signs.EPSILON.equals(meant)
            && !mayBeEpsilon(alphabet.indexOf(symbol), isNfa, alphabet, graph)
        ? null
        : meant;
  }

  /** What a symbol probably stands for, given the symbols around it; or null. */
  public static @Nullable String meant(String symbol, Collection<String> others) {
    if (others.size() > 12) {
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
    } else if (othersAreCharacters && symbol.matches("(?i)other(s|wise)?|default|any|all|sigma")) {
      return symbol.matches("(?i)any|all|sigma")
          ? Quoting.symbols(others.stream().filter(other -> !other.equals(symbol)).toList())
          : "else";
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
            .allMatch(
                state ->
                    moves.first(state) == moves.end(state)
                        || moves.seek(state, symbol) < moves.seek(state, symbol + 1));
    return !moves.hasEpsilon()
        && (isNfa
            || !moves.isDeterministic()
            || (!isEverywhere
                && alphabet.symbols().stream().noneMatch(other -> other.matches("[cxy]"))));
  }
}
