package nerode.explain.topics;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Separation;
import nerode.automata.Transitions;
import nerode.page.Page;
import nerode.page.Text;
import org.jspecify.annotations.Nullable;

/**
 * Table filling across two DFAs: a rectangle with a cell for each state of one against each of the
 * other.
 */
public final class EquivalenceTopic {
  private static final int MOST_STATES = 40;

  private final CompleteDfa left;
  private final CompleteDfa right;
  private final Page page;

  /** Of both DFAs side by side, the right one's states after the left one's. */
  private final Separation separation;

  record Findings(
      boolean equivalent,
      @Nullable List<String> witness,
      @Nullable String acceptedBy,
      List<TableTopic.Pair> pairs) {}

  private EquivalenceTopic(CompleteDfa left, CompleteDfa right, Budget budget) {
    this.left = left;
    this.right = right;
    Transitions.Builder edges = new Transitions.Builder();
    left.graph().transitions().forEach(edges::add);
    right
        .graph()
        .transitions()
        .forEach(
            (source, symbol, target) ->
                edges.add(left.size() + source, symbol, left.size() + target));
    BitSet accepting = left.graph().accepting();
    right.core().accepting.stream().forEach(state -> accepting.set(left.size() + state));
    separation =
        new Separation(
            new Dfa(
                left.core().symbolCount(),
                edges.build(left.size() + right.size()),
                left.start(),
                accepting),
            budget);
    page =
        new Page(
            "The table-filling method for ", left.subject.label(), " and ", right.subject.label());
  }

  public static Explanation explain(Question question, Budget budget) {
    List<CompleteDfa> both =
        CompleteDfa.both(question, MOST_STATES, "states in each DFA of a table", budget);
    return new EquivalenceTopic(both.get(0), both.get(1), budget).write();
  }

  private Explanation write() {
    page.say(
        "The table has a cell for each state of $M$ against each state of $N$. Round 0 marks the pairs in which just one state accepts. Each later round marks a pair if some symbol takes it to a pair from an earlier round. The two DFAs are equivalent exactly if the pair of their start states is never marked.");
    left.present(page, Text.of("$M$: ", left.subject.label()));
    right.present(page, Text.of("$N$: ", right.subject.label()));
    List<int[]> pairs =
        IntStream.range(0, left.size() * right.size())
            .mapToObj(cell -> new int[] {cell / right.size(), cell % right.size()})
            .toList();
    TableTopic.showRounds(
        page,
        left,
        right,
        pairs,
        pair -> witness(pair[0], pair[1]),
        Text.of("each state that accepts against each of the other DFA that does not"));
    page.heading("The table");
    page.say(
        "Rows are states of $M$, and columns states of $N$. A cell gives the round that marks its pair, and the first string that tells the two states apart. A pair with $≡$ is never marked.");
    Page.Rows rows =
        page.table(
            1,
            Stream.concat(
                    Stream.of(Text.NONE), IntStream.range(0, right.size()).mapToObj(right::state))
                .toList());
    for (int row = 0; row < left.size(); row++) {
      int p = row;
      rows.add(
          Stream.concat(
                  Stream.of(left.state(p)),
                  IntStream.range(0, right.size())
                      .mapToObj(q -> TableTopic.cell(left, witness(p, q))))
              .toList());
    }
    int[] word = witness(left.start(), right.start());
    boolean leftAccepts = word != null && left.core().accepts(word);
    String who = leftAccepts ? "$M$ but not by $N$" : "$N$ but not by $M$";
    String side = leftAccepts ? "left" : "right";
    Text starts =
        Text.of(
            "The pair of start states, (",
            left.state(left.start()),
            ", ",
            right.state(right.start()),
            "),");
    return Explanation.of(
        page,
        word == null
            ? Text.of(
                starts,
                " is never marked, so $M$ and $N$ are equivalent: they accept the same strings.")
            : Text.of(
                starts,
                " is marked in round ",
                word.length,
                ", so $M$ and $N$ are not equivalent: ",
                left.subject.word(word),
                " is accepted by ",
                who,
                "."),
        new Findings(
            word == null,
            word == null ? null : left.subject.alphabet().decode(word),
            word == null ? null : side,
            pairs.stream()
                .map(pair -> TableTopic.Pair.of(left, right, pair, witness(pair[0], pair[1])))
                .toList()));
  }

  private int @Nullable [] witness(int p, int q) {
    return separation.firstDifference(p, left.size() + q);
  }
}
