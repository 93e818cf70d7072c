package nerode.explain.topics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nerode.automata.Quotient;
import nerode.automata.Reachability;
import nerode.page.Page;
import nerode.page.Text;
import nerode.text.Prose;

/** The minimal DFA that a partition into equivalent states gives: the end of both methods. */
final class MinimalDfaStep {
  private final CompleteDfa dfa;
  private final Partition classes;
  private final Reachability reachability;

  /** Of each class that has a reachable state it keeps the start, or else the first of those. */
  private final Quotient kept;

  MinimalDfaStep(CompleteDfa dfa, Partition classes) {
    this.dfa = dfa;
    this.classes = classes;
    reachability = new Reachability(dfa.graph());
    IntStream members =
        classes.blocks().stream().flatMapToInt(Arrays::stream).filter(reachability::contains);
    kept =
        Quotient.of(
            dfa.graph(),
            members,
            classes::blockOf,
            (first, other) -> other == dfa.start() ? other : first);
  }

  void present(Page page) {
    page.heading("The minimal ", noun());
    int[] unreachable =
        IntStream.range(0, dfa.size())
            .filter(state -> !reachability.contains(state) && !dfa.isTrap(state))
            .toArray();
    page.say(
        "Each class of equivalent states becomes one state, named after a member.",
        unreachable.length == 0
            ? Text.NONE
            : Text.of(
                " No string reaches ",
                dfa.set(unreachable),
                ", and a class with no reachable member is left out."));
    TransitionTable table = new TransitionTable(page, dfa.columns, "State", "Class");
    for (int state : survivors().toArray()) {
      table.add(
          state == dfa.start(),
          dfa.isAccepting(state),
          symbol -> dfa.cell(state, symbol, kept.survivor(kept.numberOf(dfa.step(state, symbol)))),
          dfa.head(state),
          dfa.set(members(state)));
    }
  }

  Text conclusion() {
    List<Text> merged =
        classes.blocks().stream().filter(block -> block.length > 1).map(dfa::set).toList();
    String each = merged.size() > 1 ? "each of " : "";
    Text equivalent =
        merged.isEmpty()
            ? Text.of("No two states are equivalent.")
            : Text.of("The states within ", each, Text.list(merged), " are equivalent.");
    boolean hasTrap =
        dfa.trapName() != null && reachability.contains(dfa.size() - 1) && canLoseItsTrap();
    return Text.of(
        equivalent,
        " ",
        kept.size() < classes.size() ? "With the unreachable classes left out, the" : "The",
        " minimal complete " + noun() + " has ",
        Prose.count(kept.size(), "state"),
        hasTrap && kept.size() > 1 ? Text.of(", or ", kept.size() - 1, " without its trap") : "",
        ".");
  }

  DfaOfSets findings() {
    return DfaOfSets.of(
        dfa.subject.alphabet(),
        survivors().mapToObj(state -> dfa.names(members(state))).toList(),
        kept.numberOf(dfa.start()),
        place -> dfa.isAccepting(kept.survivor(place)),
        (place, symbol) -> kept.numberOf(dfa.step(kept.survivor(place), symbol)));
  }

  private IntStream survivors() {
    return IntStream.range(0, kept.size()).map(kept::survivor);
  }

  private int[] members(int state) {
    return classes.blocks().get(classes.blockOf(state));
  }

  private String noun() {
    return dfa.hasOutputs() ? dfa.subject.machine().kind().noun() : "DFA";
  }

  /** A transition with an output needs its target. */
  private boolean canLoseItsTrap() {
    return !dfa.hasOutputs()
        || dfa.subject.machine().facts().minimalSizeWithoutTrap() < kept.size();
  }
}
