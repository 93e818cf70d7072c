package nerode.practice.drill;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Run;
import nerode.automata.Separation;
import nerode.automata.Transitions;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.model.OutputsIgnored;
import nerode.model.StateFacts;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import nerode.text.Refusal;

/** A DFA to minimize by hand. Its missing transitions lead to a trap that is written out. */
public final class Drill {
  private static final int MOST_STATES = 20;
  private static final int MOST_SYMBOLS = 10;

  private final Machine machine;
  private final Dfa dfa;
  private final Separation separation;

  /**
   * The answer to one step.
   *
   * @param isLast whether the step is right and ends the drill
   */
  public record Reply(boolean isRight, String message, boolean isLast) {
    static Reply right(String message) {
      return new Reply(true, message, false);
    }

    static Reply last(String message) {
      return new Reply(true, message, true);
    }

    static Reply wrong(String message) {
      return new Reply(false, message, false);
    }
  }

  /** Two states, in either order. */
  public record StatePair(int p, int q) {
    StatePair sorted() {
      return new StatePair(Math.min(p, q), Math.max(p, q));
    }
  }

  public Drill(Machine given) {
    OutputsIgnored.refuse(given, "a drill");
    if (!given.isDeterministic()) {
      throw new Refusal(given.label() + " is not deterministic. Convert it to a DFA first");
    } else if (given.states().size() > MOST_STATES || given.alphabet().size() > MOST_SYMBOLS) {
      throw new Refusal(
          "A drill takes a DFA of up to %d states and %d symbols"
              .formatted(MOST_STATES, MOST_SYMBOLS));
    }
    machine = completed(given);
    if (machine.states().size() < 2) {
      throw new Refusal(given.label() + " has just one state, so there is nothing to minimize");
    }
    dfa = machine.graph().asDfa();
    separation = machine.facts().separation();
  }

  public Machine machine() {
    return machine;
  }

  public int step(int state, int symbol) {
    return dfa.step(state, symbol);
  }

  public PairTable table(List<StatePair> marked) {
    return new PairTable(this, marked);
  }

  public RefinementRound round(int number, List<List<Integer>> blocks) {
    return new RefinementRound(this, number, blocks);
  }

  /** Checks a string that is meant to tell two states apart. Any that does is right. */
  public Reply tellApart(StatePair pair, String typed) {
    requireTwo(pair);
    List<String> symbols = machine.alphabet().read(typed);
    for (String symbol : symbols) {
      if (machine.alphabet().indexOf(symbol) < 0) {
        return Reply.wrong(Quoting.symbol(symbol) + " is not in the alphabet.");
      }
    }
    int[] word = machine.alphabet().encode(symbols);
    boolean fromFirst = machine.acceptsFrom(pair.p, word);
    if (fromFirst == machine.acceptsFrom(pair.q, word)) {
      return Reply.wrong(
          "%s is %s from both. %s"
              .formatted(
                  machine.alphabet().show(word),
                  fromFirst ? "accepted" : "rejected",
                  runs(pair, word)));
    }
    return Reply.last(
        difference(pair, word)
            + (word.length > distance(pair) ? " A shorter string does it too." : ""));
  }

  /** Checks the claim that no string tells two states apart. */
  public Reply equate(StatePair pair) {
    requireTwo(pair);
    int[] word = separation.firstDifference(pair.p, pair.q);
    return word == null
        ? Reply.last(show(pair) + " are equivalent: no string tells them apart.")
        : Reply.wrong(difference(pair, word));
  }

  /** The length of the shortest string that tells them apart, or {@link Separation#NEVER}. */
  int distance(StatePair pair) {
    return pair.p == pair.q ? Separation.NEVER : separation.distance(pair.p, pair.q);
  }

  List<StatePair> pairs() {
    List<StatePair> pairs = new ArrayList<>();
    for (int q = 1; q < dfa.stateCount(); q++) {
      for (int p = 0; p < q; p++) {
        pairs.add(new StatePair(p, q));
      }
    }
    return pairs;
  }

  StatePair after(StatePair pair, int symbol) {
    return new StatePair(step(pair.p, symbol), step(pair.q, symbol));
  }

  IntStream symbols() {
    return IntStream.range(0, dfa.symbolCount());
  }

  /** "A and B". */
  String show(StatePair pair) {
    return machine.show(pair.p) + " and " + machine.show(pair.q);
  }

  /** "On a, A and B go to C and D", or "both go to C". */
  String moves(StatePair pair, int symbol) {
    StatePair next = after(pair, symbol);
    return "On %s, %s %s"
        .formatted(
            machine.alphabet().show(symbol),
            show(pair),
            next.p == next.q ? "both go to " + machine.show(next.p) : "go to " + show(next));
  }

  /** A sentence on which of them accept. */
  String acceptance(StatePair pair) {
    boolean first = machine.isAccepting(pair.p);
    if (first == machine.isAccepting(pair.q)) {
      return show(pair) + (first ? " are both accepting." : " are both not accepting.");
    }
    return "%s is accepting, and %s is not."
        .formatted(machine.show(first ? pair.p : pair.q), machine.show(first ? pair.q : pair.p));
  }

  /** The classes, and the size of the minimal DFA. */
  String conclusion() {
    Map<Integer, List<String>> classes = new LinkedHashMap<>();
    StateFacts facts = machine.facts();
    for (int state = 0; state < dfa.stateCount(); state++) {
      classes
          .computeIfAbsent(separation.classOf(state), unused -> new ArrayList<>())
          .add(machine.show(state));
    }
    int[] unreachable =
        IntStream.range(0, dfa.stateCount()).filter(state -> !facts.isReachable(state)).toArray();
    return "The classes of equivalent states are %s. %s minimal complete DFA has %s."
        .formatted(
            classes.values().stream()
                .map(members -> "{" + String.join(", ", members) + "}")
                .collect(joining(", ")),
            unreachable.length == 0
                ? "The"
                : "Without " + machine.show(unreachable) + ", which no string reaches, the",
            Prose.count(facts.minimalSizeWithTrap(), "state"));
  }

  static void requireTwo(StatePair pair) {
    if (pair.p == pair.q) {
      throw new Refusal("Choose two different states");
    }
  }

  private String difference(StatePair pair, int[] word) {
    return Evidence.difference(machine, pair.p, pair.q, word) + ". " + runs(pair, word);
  }

  private String runs(StatePair pair, int[] word) {
    return word.length == 0
        ? acceptance(pair)
        : "The runs are " + path(pair.p, word) + " and " + path(pair.q, word) + ".";
  }

  private String path(int from, int[] word) {
    return Evidence.path(machine, Run.of(dfa.asNfa().startingAt(from), word, Budget.unlimited()));
  }

  private static Machine completed(Machine given) {
    Dfa partial = given.graph().asDfa();
    int trap = partial.stateCount();
    if (partial.transitions().size() == trap * partial.symbolCount()) {
      return given.declaredDfa();
    }
    Transitions.Builder edges = new Transitions.Builder();
    for (int state = 0; state <= trap; state++) {
      for (int symbol = 0; symbol < partial.symbolCount(); symbol++) {
        int target = state == trap ? Dfa.NONE : partial.step(state, symbol);
        edges.add(state, symbol, target == Dfa.NONE ? trap : target);
      }
    }
    List<String> names = new ArrayList<>(given.states());
    names.add(given.states().fresh("trap"));
    Dfa whole =
        new Dfa(partial.symbolCount(), edges.build(trap + 1), partial.start(), given.accepting());
    return new Machine(given.name(), false, given.alphabet(), new Names(names), whole.asNfa());
  }
}
