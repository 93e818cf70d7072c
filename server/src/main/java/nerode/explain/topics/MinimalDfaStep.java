package nerode.explain.topics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nerode.automata.Reachability;
import nerode.page.Page;
import nerode.page.Text;
import nerode.text.Prose;

/** The minimal DFA that a partition into equivalent states gives: the end of both methods. */
final class MinimalDfaStep {
  private final CompleteDfa dfa;
  private final Partition classes;
  private final Reachability reachability;

  /** One state of each class that has a reachable one: the start, or else the first of those. */
  private final int[] kept;

  /** For each class its place in {@link #kept}, or -1. */
  private final int[] places;

  MinimalDfaStep(CompleteDfa dfa, Partition classes) {
    this.dfa = dfa;
    this.classes = classes;
    reachability = new Reachability(dfa.graph());
    kept =
        classes.blocks().stream()
            .flatMapToInt(block -> Arrays.stream(block).filter(reachability::contains).limit(1))
            .map(state -> sameClass(state, dfa.start()) ? dfa.start() : state)
            .toArray();
    places = new int[classes.size()];
    Arrays.fill(places, -1);
    for (int place = 0; place < kept.length; place++) {
      places[classes.blockOf(kept[place])] = place;
    }
  }

  void present(Page page) {
    page.heading("The minimal DFA");
    int[] unreachable =
        IntStream.range(0, dfa.size())
            .filter(state -> !reachability.contains(state) && !dfa.isTrap(state))
            .toArray();
    page.say(
        "Each class of equivalent states becomes one state, named after a member.%",
        unreachable.length == 0
            ? Text.NONE
            : Text.of(
                " No string reaches %, and a class with no reachable member is left out.",
                dfa.set(unreachable)));
    TransitionTable table = new TransitionTable(page, dfa.columns, "State", "Class");
    for (int state : kept) {
      table.add(
          state == dfa.start(),
          dfa.isAccepting(state),
          symbol -> dfa.state(kept[place(dfa.step(state, symbol))]),
          dfa.state(state),
          dfa.set(members(state)));
    }
  }

  Text conclusion() {
    List<Text> merged =
        classes.blocks().stream().filter(block -> block.length > 1).map(dfa::set).toList();
    Text equivalent =
        merged.isEmpty()
            ? Text.of("No two states are equivalent.")
            : Text.of(
                "The states within %% are equivalent.",
                merged.size() > 1 ? "each of " : "", Text.list(merged));
    boolean hasTrap = dfa.trapName() != null && reachability.contains(dfa.size() - 1);
    return Text.of(
        "% % minimal complete DFA has %%.",
        equivalent,
        kept.length < classes.size() ? "With the unreachable classes left out, the" : "The",
        Prose.count(kept.length, "state"),
        hasTrap && kept.length > 1 ? Text.of(", or % without its trap", kept.length - 1) : "");
  }

  DfaOfSets findings() {
    return DfaOfSets.of(
        dfa.subject.alphabet(),
        Arrays.stream(kept).mapToObj(state -> dfa.names(members(state))).toList(),
        place(dfa.start()),
        place -> dfa.isAccepting(kept[place]),
        (place, symbol) -> place(dfa.step(kept[place], symbol)));
  }

  private boolean sameClass(int p, int q) {
    return classes.blockOf(p) == classes.blockOf(q);
  }

  private int place(int state) {
    return places[classes.blockOf(state)];
  }

  private int[] members(int state) {
    return classes.blocks().get(classes.blockOf(state));
  }
}
