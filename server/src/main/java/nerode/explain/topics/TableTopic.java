package nerode.explain.topics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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

  record Pair(List<String> states, @Nullable Integer round, @Nullable List<String> witness) {}

  private TableTopic(CompleteDfa dfa, Budget budget) {
    this.dfa = dfa;
    separation = new Separation(dfa.core(), budget);
    page = new Page("The table-filling method for %", dfa.subject.label());
  }

  public static Explanation explain(Question question, Budget budget) {
    ExplainedMachine subject = ExplainedMachine.of(question.language(), budget);
    return new TableTopic(
            new CompleteDfa(subject, MOST_STATES, "states in a table-filling triangle", budget),
            budget)
        .write();
  }

  private Explanation write() {
    page.say(
        "The triangle has a cell for each pair of states. Round 0 marks the pairs in which just one"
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
    } else {
      showRounds(pairs);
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
            pairs.stream().map(this::findings).toList(),
            dfa.trapName(),
            quotient.findings()));
  }

  private void showRounds(List<int[]> pairs) {
    page.heading("The rounds");
    Map<Boolean, List<int[]>> byAcceptance =
        pairs.stream()
            .filter(pair -> round(pair) != Separation.NEVER)
            .sorted(Comparator.comparingInt(this::round))
            .collect(Collectors.partitioningBy(pair -> round(pair) == 0));
    int first = requireNonNull(byAcceptance.get(true)).size();
    List<int[]> later = requireNonNull(byAcceptance.get(false));
    if (first == 0) {
      page.say(
          "% state is accepting, so round 0 marks nothing, and neither can any other.",
          dfa.isAccepting(0) ? "Every" : "No");
      return;
    }
    page.say(
        "Round 0 marks % with %: each state of % against each that does not accept.",
        Prose.count(first, "pair"),
        Text.code("ε"),
        dfa.set(IntStream.range(0, dfa.size()).filter(dfa::isAccepting).toArray()));
    if (!later.isEmpty()) {
      Page.Rows rows = page.table(2, "Round", "Pair", "Symbol", "Leads to", "Marked in", "String");
      for (int[] pair : later) {
        int[] word = requireNonNull(witness(pair));
        rows.add(
            Text.of("%", word.length),
            pair(pair[0], pair[1]),
            dfa.subject.symbol(word[0]),
            pair(dfa.step(pair[0], word[0]), dfa.step(pair[1], word[0])),
            Text.of("round %", word.length - 1),
            dfa.subject.word(word));
      }
    }
    page.say(
        "Round % marks nothing new, so the table is finished.",
        later.isEmpty() ? 1 : round(later.get(later.size() - 1)) + 1);
  }

  private void showTriangle() {
    page.heading("The triangle");
    page.say(
        "A cell gives the round that marks its pair, and the first string that tells the two states"
            + " apart. A pair with $≡$ is never marked.");
    List<Text> header = new ArrayList<>(List.of(Text.NONE));
    IntStream.range(0, dfa.size() - 1).mapToObj(dfa::state).forEach(header::add);
    Page.Rows rows = page.table(1, header);
    for (int q = 1; q < dfa.size(); q++) {
      List<Text> row = new ArrayList<>(List.of(dfa.state(q)));
      for (int p = 0; p < dfa.size() - 1; p++) {
        row.add(p < q ? cell(p, q) : Text.NONE);
      }
      rows.add(row);
    }
  }

  private Text cell(int p, int q) {
    int[] word = witness(new int[] {p, q});
    return word == null ? Text.of("$≡$") : Text.of("%: %", word.length, dfa.subject.word(word));
  }

  private Text pair(int p, int q) {
    return Text.of("(%, %)", dfa.state(p), dfa.state(q));
  }

  private Pair findings(int[] pair) {
    int[] word = witness(pair);
    return word == null
        ? new Pair(dfa.names(pair), null, null)
        : new Pair(dfa.names(pair), word.length, dfa.subject.alphabet().decode(word));
  }

  private int round(int[] pair) {
    return separation.distance(dfa.inCore(pair[0]), dfa.inCore(pair[1]));
  }

  private int @Nullable [] witness(int[] pair) {
    return separation.firstDifference(dfa.inCore(pair[0]), dfa.inCore(pair[1]));
  }
}
