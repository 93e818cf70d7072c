package nerode.explain.topics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Minimizer;
import nerode.automata.TupleTable;
import nerode.page.Page;
import nerode.page.Text;
import nerode.text.Prose;

/** The subset construction (Rabin and Scott, 1959), a row at a time. */
public final class SubsetsTopic {
  private static final int MOST_STATES = 200;
  private static final int MOST_SETS = 300;

  private final ExplainedMachine subject;
  private final Budget budget;
  private final List<SymbolColumn> columns;
  private final boolean hasEpsilon;
  private final TupleTable sets = new TupleTable();
  private final Page page;

  private SubsetsTopic(ExplainedMachine subject, Budget budget) {
    this.subject = subject;
    this.budget = budget;
    columns = SymbolColumn.of(subject.alphabet(), subject.graph());
    hasEpsilon = subject.graph().transitions().hasEpsilon();
    page = new Page("The subset construction for ", subject.label());
  }

  public static Explanation explain(Question question, Budget budget) {
    ExplainedMachine subject =
        ExplainedMachine.unminimized(question.language(), question.language().alphabet(), budget);
    Page.limit(subject.graph().stateCount(), MOST_STATES, "states in an NFA whose sets are shown");
    return new SubsetsTopic(subject, budget).write();
  }

  private Explanation write() {
    page.say(
        "Each state of the DFA is the set of states that the NFA can be in. From a set, a symbol leads to all the states that its members move to",
        hasEpsilon
            ? Text.of(", and to all that $ε$-moves reach from those: their $ε$-closure")
            : Text.NONE,
        ". Each new set gets a row of its own, until no more appear. A set accepts if one of its members does.");
    page.heading("The NFA");
    subject.sayOrigin(page);
    page.say(TransitionTable.LEGEND);
    SymbolColumn.sayIfGrouped(page, columns, subject.alphabet());
    TransitionTable.of(page, subject, SymbolColumn.withEpsilon(columns, subject.graph()));
    showRows();

    page.heading("The DFA");
    DfaOfSets dfa =
        DfaOfSets.of(
            subject.alphabet(),
            IntStream.range(0, sets.size())
                .mapToObj(set -> subject.machine().names(sets.get(set)))
                .toList(),
            0,
            set -> subject.anyAccepts(sets.get(set)),
            (set, symbol) -> number(subject.after(sets.get(set), new int[] {symbol}, budget)));
    TransitionTable table = new TransitionTable(page, columns, "State", "Set");
    for (int set = 0; set < sets.size(); set++) {
      int[] targets = dfa.transitions()[set];
      table.add(
          set == 0,
          subject.anyAccepts(sets.get(set)),
          symbol -> name(targets[symbol]),
          name(set),
          subject.set(sets.get(set)));
    }
    int minimal =
        Minimizer.complete(ExplainedMachine.determinized(subject.graph(), budget), budget)
            .stateCount();
    return Explanation.of(
        page,
        Text.of(
            "The NFA's ",
            Prose.count(subject.graph().stateCount(), "state"),
            " ",
            subject.graph().stateCount() == 1 ? "gives" : "give",
            " a DFA with ",
            Prose.count(sets.size(), "state"),
            dfa.states().contains(List.of()) ? ", counting the empty set, which is its trap" : "",
            ". ",
            minimal == sets.size()
                ? Text.of("It is minimal.")
                : Text.of("It is not minimal: merging equivalent states leaves ", minimal, ".")),
        dfa);
  }

  private void showRows() {
    page.heading("The rows");
    int[] starts = subject.graph().starts();
    int[] first = subject.after(starts, new int[0], budget);
    page.say(
        "The first set is ",
        name(number(first)),
        " = ",
        subject.set(first),
        ": ",
        hasEpsilon ? Text.of("the $ε$-closure of ") : Text.NONE,
        "the NFA's start ",
        starts.length == 1 ? "state" : "states",
        ".");
    if (columns.isEmpty()) {
      return;
    }
    Page.Rows rows =
        hasEpsilon
            ? page.table(2, "From", "Symbol", "Moves to", "$ε$-closure", "Which is")
            : page.table(2, "From", "Symbol", "Moves to", "Which is");
    for (int set = 0; set < sets.size(); set++) {
      int[] members = sets.get(set);
      Text from = Text.of(name(set), " = ", subject.set(members));
      for (SymbolColumn column : columns) {
        int[] moved =
            Arrays.stream(members)
                .flatMap(state -> Arrays.stream(subject.targets(state, column.symbol())))
                .distinct()
                .sorted()
                .toArray();
        int[] closed = subject.after(moved, new int[0], budget);
        int known = sets.size();
        int target = number(closed);
        List<Text> row = new ArrayList<>(List.of(from, column.label(), subject.set(moved)));
        if (hasEpsilon) {
          row.add(subject.set(closed));
        }
        row.add(Text.of(name(target), target == known ? ", new" : ""));
        rows.add(row);
        from = Text.NONE;
      }
    }
  }

  private int number(int[] set) {
    int number = sets.intern(set, set.length);
    Page.limit(sets.size(), MOST_SETS, "sets in a subset construction that is shown");
    return number;
  }

  private static Text name(int set) {
    return Text.indexed("D", set);
  }
}
