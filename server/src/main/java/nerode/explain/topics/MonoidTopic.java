package nerode.explain.topics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Reachability;
import nerode.automata.Separation;
import nerode.automata.TupleTable;
import nerode.page.Page;
import nerode.page.Text;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** The transition monoid, found by a breadth-first search over strings. */
public final class MonoidTopic {
  private static final int MOST_STATES = 40;
  private static final int MOST_ELEMENTS = 300;
  private static final int MOST_CELLS = 14_000;

  private final CompleteDfa dfa;

  /** The states that get a column: the trap is always mapped to itself. */
  private final int[] states;

  private final TupleTable maps = new TupleTable();
  private final List<int[]> firstStrings = new ArrayList<>();

  record Findings(
      List<String> states,
      @Nullable String trap,
      List<Element> elements,
      @Nullable Boolean syntactic,
      boolean complete) {}

  record Element(List<String> first, List<String> map, boolean accepting) {}

  private MonoidTopic(CompleteDfa dfa) {
    this.dfa = dfa;
    states = IntStream.range(0, dfa.core().stateCount()).toArray();
  }

  public static Explanation explain(Question question, Budget budget) {
    ExplainedMachine subject = ExplainedMachine.of(question.language(), budget);
    return new MonoidTopic(
            new CompleteDfa(subject, MOST_STATES, "states in a DFA whose monoid is shown", budget))
        .write(budget);
  }

  private Explanation write(Budget budget) {
    Page page = new Page("The transition monoid of ", dfa.subject.label());
    page.say(
        "Each string maps every state to the state that it leads to. Two strings are congruent if"
            + " they give the same map; then either can replace the other inside any string without"
            + " changing the verdict. The distinct maps form the transition monoid. They are found"
            + " by starting from the empty string and adding one symbol at a time, until no new map"
            + " appears.");
    dfa.present(page, Text.of("The automaton"));
    page.heading("The maps");
    page.say(
        "Each row is a map, named by its first string. It shows the image of each state, whether"
            + " its strings are accepted, and which map results from adding a symbol.");
    List<Text> header = new ArrayList<>(List.of(Text.of("String")));
    Arrays.stream(states).forEach(state -> header.add(Text.of(dfa.state(state), " $↦$")));
    header.add(Text.of("Accepted"));
    dfa.columns.forEach(column -> header.add(Text.of("Then ", column.label())));
    Page.Rows rows = page.table(1, header);

    List<Element> elements = new ArrayList<>();
    element(states, new int[0]);
    int most = Math.min(MOST_ELEMENTS, MOST_CELLS / header.size());
    for (int element = 0; element < Math.min(most, maps.size()); element++) {
      int[] map = maps.get(element);
      int[] word = firstStrings.get(element);
      boolean accepting = dfa.isAccepting(map[dfa.start()]);
      List<Text> row = new ArrayList<>(List.of(dfa.subject.word(word)));
      Arrays.stream(map).mapToObj(dfa::state).forEach(row::add);
      row.add(Text.yesOrNo(accepting));
      for (SymbolColumn column : dfa.columns) {
        int next =
            element(
                Arrays.stream(map).map(state -> dfa.step(state, column.symbol())).toArray(),
                Words.concat(word, new int[] {column.symbol()}));
        row.add(dfa.subject.word(firstStrings.get(next)));
      }
      rows.add(row);
      elements.add(new Element(dfa.subject.alphabet().decode(word), dfa.names(map), accepting));
    }

    if (elements.size() < maps.size()) {
      boolean isMinimal = dfa.subject.machine().declaredDfa().facts(budget).isMinimal();
      return Explanation.of(
          page,
          Text.of(
              "The table shows the first ",
              elements.size(),
              " elements of the transition monoid, and there are more: it has at least ",
              maps.size(),
              ".",
              isMinimal
                  ? " The DFA is minimal, so this is also the syntactic monoid of the language."
                  : ""),
          new Findings(
              dfa.names(states), dfa.trapName(), elements, isMinimal ? true : null, false));
    }
    int syntactic = syntacticSize(budget);
    return Explanation.of(
        page,
        Text.of(
            "The transition monoid has ",
            Prose.count(maps.size(), "element"),
            ", so the congruence has ",
            maps.size() == 1 ? "one class" : "as many classes",
            ". ",
            syntactic == maps.size()
                ? Text.of("It is also the syntactic monoid of the language.")
                : Text.of(
                    "The syntactic monoid of the language, which is that of its minimal DFA, has only ",
                    syntactic,
                    ".")),
        new Findings(dfa.names(states), dfa.trapName(), elements, syntactic == maps.size(), true));
  }

  private int element(int[] map, int[] word) {
    int element = maps.intern(map, map.length);
    if (element == firstStrings.size()) {

      firstStrings.add(word);
    }
    return element;
  }

  /** How many maps are left when only reachable states count, and only up to equivalence. */
  private int syntacticSize(Budget budget) {
    Separation classes = new Separation(dfa.core(), budget);
    int[] reachable = new Reachability(dfa.core().asNfa()).order();
    return new Partition(
            maps.size(),
            element ->
                Arrays.stream(reachable)
                    .mapToObj(state -> classes.classOf(dfa.inCore(maps.get(element, state))))
                    .toList())
        .size();
  }
}
