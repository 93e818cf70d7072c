package nerode.explain.topics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.Lookup;
import nerode.automata.Budget;
import nerode.automata.TupleTable;
import nerode.automata.UnionFind;
import nerode.model.Machine;
import nerode.page.Page;
import nerode.page.Text;
import org.jspecify.annotations.Nullable;

/**
 * Hopcroft and Karp's test of two states (1971), a step at a time. Its elements are sets of states,
 * made as they are met: in a DFA each holds one state, or none for the trap.
 */
public final class ClosureTopic {
  private static final int MOST_STEPS = 200;

  private final ExplainedMachine subject;
  private final Budget budget;
  private final List<SymbolColumn> columns;
  private final TupleTable sets = new TupleTable();
  private final UnionFind blocks = new UnionFind();
  private final Deque<Pair> stack = new ArrayDeque<>();
  private final List<Step> steps = new ArrayList<>();

  record Findings(
      boolean equivalent,
      @Nullable List<String> witness,
      @Nullable String acceptedFrom,
      @Nullable List<String> badPair,
      List<List<String>> partition,
      List<Step> steps) {}

  record Step(
      List<String> pair,
      List<String> word,
      String action,
      List<List<String>> partition,
      List<List<String>> stack) {}

  /** Two elements, and the string that leads to them from the two states that are tested. */
  private record Pair(int left, int right, int[] word) {}

  private ClosureTopic(ExplainedMachine subject, Budget budget) {
    this.subject = subject;
    this.budget = budget;
    columns = SymbolColumn.of(subject.alphabet(), subject.graph());
  }

  public static Explanation explain(Question question, Budget budget) {
    ExplainedMachine subject = ExplainedMachine.of(question.language(), budget);
    int p = Lookup.state(subject.machine(), question.states().get(0));
    int q = Lookup.state(subject.machine(), question.states().get(1));
    return new ClosureTopic(subject, budget).write(p, q);
  }

  private Explanation write(int p, int q) {
    Page page =
        new Page(
            "Are ",
            subject.state(p),
            " and ",
            subject.state(q),
            " equivalent in ",
            subject.label(),
            "?");
    page.say(
        "Hopcroft and Karp's method supposes that the two states are equivalent, and follows what"
            + " that forces. It pops a pair off a stack. If just one of its states accepts, the pair"
            + " is bad and the supposition false. If the two are in one block already, it skips"
            + " them. Otherwise it merges their blocks, and pushes the pair that each symbol takes"
            + " them to. If the stack runs empty, the states are equivalent.");
    subject.sayOrigin(page);
    if (subject.machine().isNfa()) {
      page.say(
          "In an NFA the method works on sets of states, which are made as in the subset"
              + " construction. A set accepts if one of its members does.");
    }
    SymbolColumn.sayIfGrouped(page, columns, subject.alphabet());
    page.heading("The steps");
    page.say("A state that the partition does not show is in a block by itself.");
    Page.Rows rows = page.table(1, "Step", "Pair", "Action", "Partition", "Stack, top first");
    int[] empty = {};
    stack.push(new Pair(element(new int[] {p}, empty), element(new int[] {q}, empty), empty));
    rows.add(Text.of("0"), Text.NONE, Text.of("start"), Text.NONE, shownStack());
    Pair bad = null;
    while (bad == null && !stack.isEmpty()) {
      Page.limit(steps.size() + 1L, MOST_STEPS, "steps in a forward closure");
      Pair pair = stack.pop();
      String action = "skip";
      if (accepts(pair.left) != accepts(pair.right)) {
        action = "bad";
        bad = pair;
      } else if (blocks.union(pair.left, pair.right)) {
        action = "merge";
        pushSuccessors(pair);
      }
      rows.add(
          Text.of(steps.size() + 1), shown(pair), Text.of(action), shownPartition(), shownStack());
      steps.add(
          new Step(
              names(pair),
              subject.alphabet().decode(pair.word),
              action,
              namedPartition(),
              stack.stream().map(this::names).toList()));
    }
    if (!subject.machine().isNfa()
        && IntStream.range(0, sets.size()).anyMatch(set -> sets.length(set) == 0)) {
      page.say(Text.code(name(empty)), " is the trap, to which each missing transition leads.");
    }
    return bad == null ? equivalent(page, p, q) : different(page, p, q, bad);
  }

  private Explanation equivalent(Page page, int p, int q) {
    return Explanation.of(
        page,
        Text.of(
            "The stack is empty and no pair was bad, so ",
            subject.state(p),
            " and ",
            subject.state(q),
            " are equivalent.",
            partition().isEmpty()
                ? Text.NONE
                : Text.of(
                    " The final partition is ",
                    shownPartition(),
                    ", and each of its blocks consists of equivalent states.")),
        new Findings(true, null, null, null, namedPartition(), steps));
  }

  private Explanation different(Page page, int p, int q, Pair bad) {
    Machine machine = subject.machine();
    int[] first = requireNonNull(machine.firstDifference(p, q, budget));
    int accepting = machine.acceptsFrom(p, first) ? p : q;
    return Explanation.of(
        page,
        Text.of(
            "The pair ",
            shown(bad),
            ", which ",
            subject.word(bad.word),
            " leads to, is bad: only ",
            Text.code(shown(accepts(bad.left) ? bad.left : bad.right)),
            " accepts. So ",
            subject.state(p),
            " and ",
            subject.state(q),
            " are not equivalent. The first string that tells them apart is ",
            subject.word(first),
            ", which is accepted from ",
            subject.state(accepting),
            " only."),
        new Findings(
            false,
            subject.alphabet().decode(first),
            machine.states().get(accepting),
            names(bad),
            namedPartition(),
            steps));
  }

  /** The first symbol's pair ends up on top. */
  private void pushSuccessors(Pair pair) {
    for (int index = columns.size() - 1; index >= 0; index--) {
      int[] symbol = {columns.get(index).symbol()};
      stack.push(
          new Pair(
              element(sets.get(pair.left), symbol),
              element(sets.get(pair.right), symbol),
              Words.concat(pair.word, symbol)));
    }
  }

  private int element(int[] states, int[] word) {
    int[] set = subject.after(states, word, budget);
    return sets.intern(set, set.length);
  }

  private boolean accepts(int element) {
    return subject.anyAccepts(sets.get(element));
  }

  /** The blocks of two elements or more, in the order of the automaton's states. */
  private List<int[]> partition() {
    Comparator<int[]> trapLast = Comparator.comparing(set -> set.length == 0);
    int[] elements =
        IntStream.range(0, sets.size())
            .boxed()
            .sorted(Comparator.comparing(sets::get, trapLast.thenComparing(Arrays::compare)))
            .mapToInt(Integer::intValue)
            .toArray();
    return Partition.group(elements, blocks::find).stream()
        .filter(block -> block.length > 1)
        .toList();
  }

  private Text shownPartition() {
    return Text.join(
        " ",
        partition().stream()
            .map(block -> Text.set(Arrays.stream(block).mapToObj(this::shown).toList()))
            .toList());
  }

  private Text shownStack() {
    return stack.isEmpty()
        ? Text.of("empty")
        : Text.join(" ", stack.stream().map(this::shown).toList());
  }

  private Text shown(Pair pair) {
    return Text.code("(" + shown(pair.left) + ", " + shown(pair.right) + ")");
  }

  private String shown(int element) {
    int[] set = sets.get(element);
    return subject.machine().isNfa() || set.length == 0 ? name(set) : subject.shown(set[0]);
  }

  private List<List<String>> namedPartition() {
    return partition().stream().map(this::names).toList();
  }

  private List<String> names(Pair pair) {
    return names(new int[] {pair.left, pair.right});
  }

  private List<String> names(int[] elements) {
    return Arrays.stream(elements).mapToObj(element -> name(sets.get(element))).toList();
  }

  private String name(int[] set) {
    Machine machine = subject.machine();
    if (set.length == 0) {
      return machine.states().fresh("∅");
    }
    return machine.isNfa()
        ? machine.inOrder(set).map(machine::show).collect(Collectors.joining(",", "{", "}"))
        : machine.states().get(set[0]);
  }
}
