package nerode.explain.topics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.automata.AlikeSymbols;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.model.Alphabet;
import nerode.page.Page;
import nerode.page.Text;
import nerode.syntax.Quoting;

/**
 * A column of a table: one symbol, or in a large alphabet all those that every state treats alike.
 *
 * @param symbol the first of them, which stands for the rest
 */
record SymbolColumn(int symbol, Text label) {
  private static final int MOST_UNGROUPED = 8;
  private static final int MOST_SYMBOLS = 1_000;

  /** The automata are over the alphabet. */
  static List<SymbolColumn> of(Alphabet alphabet, Nfa... automata) {
    Page.limit(alphabet.size(), MOST_SYMBOLS, "symbols in an explanation's tables");
    return AlikeSymbols.of(MOST_UNGROUPED, automata).stream()
        .map(
            group -> new SymbolColumn(group[0], Text.code(Quoting.symbols(alphabet.decode(group)))))
        .toList();
  }

  /** With a column for ε in front, if one of the automata has such a move. */
  static List<SymbolColumn> withEpsilon(List<SymbolColumn> columns, Nfa... automata) {
    return Arrays.stream(automata).anyMatch(automaton -> automaton.transitions().hasEpsilon())
        ? Stream.concat(
                Stream.of(new SymbolColumn(Transitions.EPSILON, Text.code("ε"))), columns.stream())
            .toList()
        : columns;
  }

  /** A table's row: some cells, and then one for each column. */
  static List<Text> row(
      List<SymbolColumn> columns, Function<SymbolColumn, Text> cell, Text... first) {
    return Stream.concat(Arrays.stream(first), columns.stream().map(cell)).toList();
  }

  static void sayIfGrouped(Page page, List<SymbolColumn> columns, Alphabet alphabet) {
    if (columns.stream().filter(column -> column.symbol >= 0).count() < alphabet.size()) {
      page.say("Symbols that every state treats alike go together; the first stands for the rest.");
    }
  }
}
