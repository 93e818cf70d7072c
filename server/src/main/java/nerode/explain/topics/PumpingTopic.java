package nerode.explain.topics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import nerode.automata.Budget;
import nerode.automata.Run;
import nerode.model.Alphabet;
import nerode.page.Page;
import nerode.page.Text;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** The proof of the pumping lemma, carried out on one string. An NFA is used as it is. */
public final class PumpingTopic {
  private static final int MOST_SYMBOLS = 500;
  private static final int MOST_REPEATS = 3;

  private final ExplainedMachine subject;
  private final Budget budget;
  private final int length;
  private final Page page;

  record Findings(
      int pumpingLength,
      List<String> word,
      boolean accepted,
      boolean applies,
      @Nullable List<String> path,
      @Nullable Split split,
      List<Pumped> pumped) {}

  record Split(List<String> u, List<String> v, List<String> w, String state) {}

  record Pumped(int times, List<String> word, boolean accepted) {}

  private PumpingTopic(ExplainedMachine subject, List<String> word, Budget budget) {
    this.subject = subject;
    this.budget = budget;
    length = subject.graph().stateCount();
    page = new Page("Pumping ", Text.code(subject.alphabet().show(word)), " in ", subject.label());
  }

  public static Explanation explain(Question question, Budget budget) {
    ExplainedMachine subject = ExplainedMachine.of(question.language(), budget);
    List<String> word = subject.alphabet().read(requireNonNull(question.input()));
    Page.limit(word.size(), MOST_SYMBOLS, "symbols in a string to pump");
    return new PumpingTopic(subject, word, budget).write(word);
  }

  private Explanation write(List<String> symbols) {
    page.say(
        "An automaton with $p$ states must repeat a state within the first $p$ symbols that it"
            + " reads. So every accepted string of $p$ symbols or more splits as $u·v·w$, where"
            + " $v$ leads from that state back to it. Then $|uv| ≤ p$, $v$ is not empty, and"
            + " $uvⁱw$ is accepted for every $i ≥ 0$.");
    subject.sayOrigin(page);
    page.say(
        "This automaton has ",
        Prose.count(length, "state"),
        ", so the pumping length is $p$ = ",
        length,
        ". The string has ",
        Prose.count(symbols.size(), "symbol"),
        ".");
    int[] word = subject.alphabet().encode(symbols);
    Run run = Run.of(subject.graph(), word, budget);
    if (!run.accepted()) {
      return Explanation.of(
          page,
          Text.of(
              "The lemma does not apply, since it speaks of accepted strings only. ",
              Text.code(subject.alphabet().show(symbols)),
              " is rejected: ",
              rejection(symbols, run),
              "."),
          new Findings(length, symbols, false, false, null, null, List.of()));
    }
    int[] path = acceptingPath(word, run);
    Map<Integer, Integer> firstVisit = new HashMap<>();
    for (int to = 0; to < path.length; to++) {
      Integer from = firstVisit.putIfAbsent(path[to], to);
      if (from != null) {
        return pump(word, path, from, to);
      }
    }
    showRun(word, path, -1, -1);
    return Explanation.of(
        page,
        Text.of(
            "The lemma does not apply, since the string is shorter than $p$. Its run repeats no"
                + " state, so it has no loop to pump."),
        new Findings(length, symbols, true, false, subject.machine().names(path), null, List.of()));
  }

  private Explanation pump(int[] word, int[] path, int from, int to) {
    showRun(word, path, from, to);
    int[] u = Arrays.copyOf(word, from);
    int[] v = Arrays.copyOfRange(word, from, to);
    int[] w = Arrays.copyOfRange(word, to, word.length);
    Alphabet alphabet = subject.alphabet();
    page.heading("The split");
    page.say(
        "The first state to repeat is ",
        subject.state(path[from]),
        ". The run reaches it by $u$ = ",
        subject.word(u),
        ", comes back to it by $v$ = ",
        subject.word(v),
        ", and goes on to accept by $w$ = ",
        subject.word(w),
        ". The loop can be left out or repeated:");
    Page.Rows rows = page.table(1, "$i$", "$uvⁱw$", "Accepted");
    List<Pumped> pumped = new ArrayList<>();
    for (int times = 0; times <= MOST_REPEATS; times++) {
      int[] example = Words.concat(u, Words.repeat(v, times), w);
      boolean accepted = Run.of(subject.graph(), example, budget).accepted();
      rows.add(Text.of(times), subject.word(example), Text.yesOrNo(accepted));
      pumped.add(new Pumped(times, alphabet.decode(example), accepted));
    }
    boolean applies = word.length >= length;
    return Explanation.of(
        page,
        Text.of(
            applies
                ? Text.NONE
                : Text.of(
                    "The string is shorter than $p$, so the lemma promises nothing, but its run"
                        + " has a loop all the same. "),
            "With $u$ = ",
            subject.word(u),
            ", $v$ = ",
            subject.word(v),
            " and $w$ = ",
            subject.word(w),
            ", every string $uvⁱw$ is accepted."),
        new Findings(
            length,
            alphabet.decode(word),
            true,
            applies,
            subject.machine().names(path),
            new Split(
                alphabet.decode(u),
                alphabet.decode(v),
                alphabet.decode(w),
                subject.machine().states().get(path[from])),
            pumped));
  }

  /** The loop is read between two places of the path; both are -1 if there is none. */
  private void showRun(int[] word, int[] path, int from, int to) {
    page.heading("The run");
    if (subject.machine().isNfa()) {
      page.say(
          "This is one of the accepting runs",
          subject.graph().transitions().hasEpsilon()
              ? Text.of(", without the states that it passes on $ε$-moves")
              : Text.NONE,
          ".");
    }
    Page.Rows rows =
        to < 0
            ? page.table(1, "Step", "Symbol", "State")
            : page.table(1, "Step", "Symbol", "State", "Part", "");
    for (int at = 0; at < path.length; at++) {
      List<Text> row = new ArrayList<>();
      row.add(Text.of(at));
      row.add(at == 0 ? Text.NONE : subject.symbol(word[at - 1]));
      row.add(subject.state(path[at]));
      if (to >= 0) {
        row.add(Text.of(at == 0 ? "" : partAt(at, from, to)));
        row.add(Text.of(remarkAt(at, from, to)));
      }
      rows.add(row);
    }
  }

  private static String partAt(int at, int from, int to) {
    if (at <= from) {
      return "$u$";
    }
    return at <= to ? "$v$" : "$w$";
  }

  private static String remarkAt(int at, int from, int to) {
    if (at == from) {
      return "the loop begins";
    }
    return at == to ? "the first repeat" : "";
  }

  /** One state of each of the run's sets, chosen from the end so that each leads to the next. */
  private int[] acceptingPath(int[] word, Run run) {
    int[] path = new int[word.length + 1];
    for (int at = word.length; at >= 0; at--) {
      int index = at;
      IntPredicate fits =
          at == word.length
              ? subject.graph()::isAccepting
              : state -> leads(state, word[index], path[index + 1]);
      path[at] = Arrays.stream(run.steps().get(at)).filter(fits).findFirst().orElseThrow();
    }
    return path;
  }

  private boolean leads(int state, int symbol, int target) {
    int[] targets = subject.targets(state, symbol);
    return Arrays.binarySearch(targets, target) >= 0
        || (targets.length > 0
            && Arrays.binarySearch(subject.after(targets, new int[0], budget), target) >= 0);
  }

  private Text rejection(List<String> symbols, Run run) {
    Text last = subject.position(run.steps().get(run.symbolsRead()));
    if (run.symbolsRead() == symbols.size()) {
      return Text.of(
          "its run ends in ",
          last,
          subject.machine().isNfa() ? ", where no state accepts" : ", which does not accept");
    }
    String stuck = symbols.get(run.symbolsRead());
    Text symbol = Text.code(Quoting.symbol(stuck));
    return subject.alphabet().indexOf(stuck) < 0
        ? Text.of(symbol, " is not in the alphabet")
        : Text.of(
            "after ",
            Prose.count(run.symbolsRead(), "symbol"),
            " its run is in ",
            last,
            ", which has no transition on ",
            symbol);
  }
}
