package nerode.explain.topics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import nerode.page.Page;
import nerode.page.Text;

/** The implication table of a machine with outputs (Paull and Unger, 1959), pass by pass. */
final class ImplicationTable {
  static final String METHOD =
      "The table has a cell for each pair of states. A pair whose outputs differ is crossed out at once."
          + " Any other cell lists the pairs that its next states form: its states are equivalent only if those are."
          + " Each pass crosses out the cells that list a pair that was crossed out before. The pairs that are left are equivalent.";

  private final CompleteDfa dfa;
  private final Page page;

  /** The pass that crossed each pair out; 0 for those whose outputs differ. */
  private final Map<Pair, Integer> crossedIn = new HashMap<>();

  private record Pair(int first, int second) {
    static Pair of(int p, int q) {
      return new Pair(Math.min(p, q), Math.max(p, q));
    }
  }

  ImplicationTable(CompleteDfa dfa, Page page) {
    this.dfa = dfa;
    this.page = page;
  }

  void write(List<int[]> states) {
    List<Pair> pairs = states.stream().map(pair -> Pair.of(pair[0], pair[1])).toList();
    pairs.stream().filter(this::differAtOnce).forEach(pair -> crossedIn.put(pair, 0));
    page.heading("The first table");
    page.say(
        "$×$ marks a pair whose outputs",
        dfa.subject.machine().hasVerdicts() ? " or verdicts" : "",
        " differ, and $≡$ one that depends on no other.");
    showTriangle(this::firstCell);
    page.heading("The passes");
    int pass = 1;
    while (crossOut(pairs, pass)) {
      pass++;
    }
    page.say("Pass ", pass, " crosses nothing out, so the table is finished.");
    page.heading("The finished table");
    page.say("A number is the pass that crossed a pair out. A pair with $≡$ is equivalent.");
    showTriangle(this::lastCell);
  }

  private boolean differAtOnce(Pair pair) {
    return !dfa.appearance(pair.first).equals(dfa.appearance(pair.second))
        || dfa.columns.stream()
            .anyMatch(
                column ->
                    !Objects.equals(
                        dfa.outputOn(pair.first, column.symbol()),
                        dfa.outputOn(pair.second, column.symbol())));
  }

  private List<Pair> implied(Pair pair) {
    return dfa.columns.stream()
        .map(
            column ->
                Pair.of(
                    dfa.step(pair.first, column.symbol()), dfa.step(pair.second, column.symbol())))
        .filter(next -> next.first != next.second && !next.equals(pair))
        .distinct()
        .toList();
  }

  /** Returns whether it crossed any out. */
  private boolean crossOut(List<Pair> pairs, int pass) {
    List<Text> reasons = new ArrayList<>();
    for (Pair pair : pairs) {
      Optional<Pair> cause =
          implied(pair).stream()
              .filter(next -> crossedIn.getOrDefault(next, pass) < pass)
              .findFirst();
      if (cause.isPresent() && crossedIn.putIfAbsent(pair, pass) == null) {
        reasons.add(Text.of(text(pair), ", because it lists ", text(cause.get()), "."));
      }
    }
    if (!reasons.isEmpty()) {
      page.say("Pass ", pass, " crosses out:");
      page.items(reasons);
    }
    return !reasons.isEmpty();
  }

  private Text firstCell(Pair pair) {
    if (crossedIn.containsKey(pair)) {
      return Text.of("$×$");
    }
    return implied(pair).isEmpty()
        ? Text.of("$≡$")
        : Text.join(" ", implied(pair).stream().map(this::text).toList());
  }

  private Text lastCell(Pair pair) {
    Integer pass = crossedIn.get(pair);
    if (pass == null) {
      return Text.of("$≡$");
    }
    return pass == 0 ? Text.of("$×$") : Text.of("$×$ ", pass);
  }

  private Text text(Pair pair) {
    return Text.of("(", dfa.state(pair.first), ", ", dfa.state(pair.second), ")");
  }

  private void showTriangle(Function<Pair, Text> cell) {
    TableTopic.showTriangle(page, dfa, (p, q) -> cell.apply(new Pair(p, q)));
  }
}
