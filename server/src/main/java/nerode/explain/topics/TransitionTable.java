package nerode.explain.topics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import nerode.automata.Nfa;
import nerode.page.Page;
import nerode.page.Text;

/** A table with a row for each state and a column for each symbol, marked as in a textbook. */
final class TransitionTable {
  static final Text LEGEND = Text.of("$→$ marks a start state and $*$ an accepting one.");

  private final List<SymbolColumn> columns;
  private final Page.Rows rows;

  /** {@code headings} are those of the columns that name and describe the state. */
  TransitionTable(Page page, List<SymbolColumn> columns, String... headings) {
    this.columns = columns;
    Text[] first =
        Stream.concat(Stream.of(Text.NONE), Arrays.stream(headings).map(Text::of))
            .toArray(Text[]::new);
    rows = page.table(2, SymbolColumn.row(columns, SymbolColumn::label, first));
  }

  /** An automaton as it is, with sets for an NFA's targets. */
  static void of(Page page, ExplainedMachine subject, List<SymbolColumn> columns) {
    TransitionTable table = new TransitionTable(page, columns, "State");
    Nfa graph = subject.graph();
    for (int state = 0; state < graph.stateCount(); state++) {
      int source = state;
      table.add(
          graph.isStart(state),
          graph.isAccepting(state),
          symbol -> subject.position(subject.targets(source, symbol)),
          subject.state(state));
    }
  }

  void add(boolean isStart, boolean isAccepting, IntFunction<Text> target, Text... state) {
    String start = isStart ? "$→$" : "";
    String accepting = isAccepting ? "$*$" : "";
    Text mark = Text.of((start + " " + accepting).strip());
    Text[] first = Stream.concat(Stream.of(mark), Arrays.stream(state)).toArray(Text[]::new);
    rows.add(SymbolColumn.row(columns, column -> target.apply(column.symbol()), first));
  }
}
