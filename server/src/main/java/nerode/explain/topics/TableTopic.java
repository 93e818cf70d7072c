package nerode.explain.topics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Separation;
import nerode.page.Page;
import nerode.page.Text;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** The table-filling method: a triangle with a cell for each pair of states. */
public final class TableTopic {
  private static final int MOST_STATES = 40;

  private final CompleteDfa dfa;
  private final Separation separation;
  private final Page page;

  record Findings(
      List<String> states, List<Pair> pairs, @Nullable String trap, DfaOfSets minimal) {}

  record Pair(List<String> states, @Nullable Integer round, @Nullable List<String> witness) {
    static Pair of(CompleteDfa left, CompleteDfa right, int[] pair, int @Nullable [] word) {
      List<String> names = List.of(left.name(pair[0]), right.name(pair[1]));
      return word == null
          ? new Pair(names, null, null)
          : new Pair(names, word.length, left.subject.alphabet().decode(word));
    }
  }

  private TableTopic(CompleteDfa dfa, Budget budget) {
    this.dfa = dfa;
    separation = new Separation(dfa.core(), budget);
    page =
        new Page(
            dfa.hasOutputs() ? "The implication table for " : "The table-filling method for ",
            dfa.subject.label());
  }

  public static Explanation explain(Question question, Budget budget) {
    ExplainedMachine subject = ExplainedMachine.withAnyOutputs(question.language(), budget);
    return new TableTopic(
            new CompleteDfa(subject, MOST_STATES, "states in a table-filling triangle", budget),
            budget)
        .write();
  }

  private Explanation write() {
    page.say(
        dfa.hasOutputs()
            ? ImplicationTable.METHOD
            : "The triangle has a cell for each pair of states. Round 0 marks the pairs in which just one"
                + " state accepts. Each later round marks a pair if some symbol takes it to a pair from"
                + " an earlier round; that symbol, followed by the earlier pair's string, is accepted"
                + " from just one of its states. The pairs that are never marked are equivalent.");
    dfa.present(page, Text.of("The automaton"));
    List<int[]> pairs = new ArrayList<>();
    for (int p = 0; p < dfa.size(); p++) {
      for (int q = p + 1; q < dfa.size(); q++) {
        pairs.add(new int[] {p, q});
      }
    }
    if (pairs.isEmpty()) {
      page.say("With one state there are no pairs, so the triangle is empty.");
    } else if (dfa.hasOutputs()) {
      new ImplicationTable(dfa, page).write(pairs);
    } else {
      showRounds(
          page,
          dfa,
          dfa,
          pairs,
          this::witness,
          Text.of(
              "each state of ",
              dfa.set(IntStream.range(0, dfa.size()).filter(dfa::isAccepting).toArray()),
              " against each that does not accept"));
      showTriangle();
    }
    MinimalDfaStep quotient =
        new MinimalDfaStep(
            dfa, new Partition(dfa.size(), state -> separation.classOf(dfa.inCore(state))));
    quotient.present(page);
    return Explanation.of(
        page,
        quotient.conclusion(),
        new Findings(
            dfa.names(IntStream.range(0, dfa.size()).toArray()),
            pairs.stream().map(pair -> Pair.of(dfa, dfa, pair, witness(pair))).toList(),
            dfa.trapName(),
            quotient.findings()));
  }

  /**
   * @param firstRound says which pairs round 0 marks
   */
  static void showRounds(
      Page page,
      CompleteDfa left,
      CompleteDfa right,
      List<int[]> pairs,
      Function<int[], int @Nullable []> witness,
      Text firstRound) {
    page.heading("The rounds");
    ToIntFunction<int[]> round = pair -> requireNonNull(witness.apply(pair)).length;
    List<int[]> marked =
        pairs.stream()
            .filter(pair -> witness.apply(pair) != null)
            .sorted(Comparator.comparingInt(round))
            .toList();
    List<int[]> later = marked.stream().filter(pair -> round.applyAsInt(pair) > 0).toList();
    if (marked.isEmpty()) {
      page.say(
          left.isAccepting(0) ? "Every" : "No",
          " state is accepting, so round 0 marks nothing, and neither can any other.");
      return;
    }
    page.say(
        "Round 0 marks ",
        Prose.count(marked.size() - later.size(), "pair"),
        " with ",
        Text.code("ε"),
        ": ",
        firstRound,
        ".");
    if (!later.isEmpty()) {
      Page.Rows rows = page.table(2, "Round", "Pair", "Symbol", "Leads to", "Marked in", "String");
      for (int[] pair : later) {
        int[] word = requireNonNull(witness.apply(pair));
        rows.add(
            Text.of(word.length),
            Text.of("(", left.state(pair[0]), ", ", right.state(pair[1]), ")"),
            left.subject.symbol(word[0]),
            Text.of(
                "(",
                left.state(left.step(pair[0], word[0])),
                ", ",
                right.state(right.step(pair[1], word[0])),
                ")"),
            Text.of("round ", word.length - 1),
            left.subject.word(word));
      }
    }
    page.say(
        "Round ",
        round.applyAsInt(marked.get(marked.size() - 1)) + 1,
        " marks nothing new, so the table is finished.");
  }

  private void showTriangle() {
    page.heading("The triangle");
    page.say(
        "A cell gives the round that marks its pair, and the first string that tells the two states"
            + " apart. A pair with $≡$ is never marked.");
    showTriangle(page, dfa, (p, q) -> cell(dfa, witness(new int[] {p, q})));
  }

  /**
   * @param cell given the earlier state and the later one
   */
  static void showTriangle(Page page, CompleteDfa dfa, BiFunction<Integer, Integer, Text> cell) {
    List<Text> header = new ArrayList<>(List.of(Text.NONE));
    IntStream.range(0, dfa.size() - 1).mapToObj(dfa::state).forEach(header::add);
    Page.Rows rows = page.table(1, header);
    for (int q = 1; q < dfa.size(); q++) {
      List<Text> row = new ArrayList<>(List.of(dfa.state(q)));
      for (int p = 0; p < dfa.size() - 1; p++) {
        row.add(p < q ? cell.apply(p, q) : Text.NONE);
      }
      rows.add(row);
    }
  }

  static Text cell(CompleteDfa dfa, int @Nullable [] witness) {
    return witness == null
        ? Text.of("$≡$")
        : Text.of(witness.length, ": ", dfa.subject.word(witness));
  }

  private int @Nullable [] witness(int[] pair) {
    return separation.firstDifference(dfa.inCore(pair[0]), dfa.inCore(pair[1]));
  }
}
