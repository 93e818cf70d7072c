package nerode.explain.topics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nerode.automata.Budget;
import nerode.automata.LanguagePair;
import nerode.automata.LimitExceeded;
import nerode.automata.Run;
import nerode.automata.Transitions;
import nerode.model.Alphabet;
import nerode.model.Language;
import nerode.page.Page;
import nerode.page.Text;
import org.jspecify.annotations.Nullable;

/** Strong bisimilarity of two automata, in the sense of {@link nerode.automata.Bisimulation}. */
public final class BisimulationTopic {
  private static final int MOST_STATES = 100;

  private final MachinePair both;
  private final Page page;

  record Findings(
      boolean bisimilar,
      List<List<Members>> rounds,
      BisimulationGame.@Nullable Strategy strategy,
      @Nullable Boolean sameLanguage) {}

  record Members(List<String> left, List<String> right) {}

  private BisimulationTopic(MachinePair both) {
    this.both = both;
    page = new Page("Are ", both.left.label(), " and ", both.right.label(), " bisimilar?");
  }

  public static Explanation explain(Question question, Budget budget) {
    Language left = question.language();
    Language right = requireNonNull(question.other());
    Alphabet joined = left.alphabet().joinedWith(right.alphabet());
    ExplainedMachine first = ExplainedMachine.of(left, joined, budget);
    ExplainedMachine second = ExplainedMachine.of(right, joined, budget);
    Page.limit(
        (long) first.graph().stateCount() + second.graph().stateCount(),
        MOST_STATES,
        "states in the two automata of a bisimulation");
    return new BisimulationTopic(new MachinePair(first, second)).write(budget);
  }

  private Explanation write(Budget budget) {
    page.say(
        "Two states are bisimilar if both accept or neither does, and each can match every move of"
            + " the other with a move on the same symbol, so that they are bisimilar again. Round 0"
            + " groups the states of both automata by acceptance. Each later round keeps two states"
            + " together only if each symbol takes them into the same blocks of the round before."
            + " After round $k$, the states of a block are $k$-bisimilar.");
    page.say("In the tables, ", TransitionTable.LEGEND);
    SymbolColumn.sayIfGrouped(page, both.columns, both.left.alphabet());
    if (both.columns.stream().anyMatch(column -> column.symbol() == Transitions.EPSILON)) {
      page.say("An $ε$-move has to be matched by an $ε$-move, as if $ε$ were a symbol.");
    }
    present("$M$: ", both.left);
    present("$N$: ", both.right);
    List<Partition> rounds = rounds();
    BisimulationGame.Strategy strategy = new BisimulationGame(both, rounds).play(page);

    Boolean sameLanguage = true;
    Text conclusion =
        Text.of(
            "Each start state shares its last block with a start state of the other automaton. So"
                + " $M$ and $N$ are bisimilar, and therefore accept the same strings.");
    if (strategy != null) {
      conclusion = Text.of("The attacker wins, so $M$ and $N$ are not bisimilar.");
      try {
        int[] word =
            new LanguagePair(both.left.graph(), both.right.graph(), budget).firstDifference();
        sameLanguage = word == null;
        conclusion = Text.of(conclusion, " ", languages(word, budget));
      } catch (LimitExceeded limit) {
        sameLanguage = null;
      }
    }
    return Explanation.of(
        page,
        conclusion,
        new Findings(
            strategy == null,
            rounds.stream()
                .map(round -> round.blocks().stream().map(this::members).toList())
                .toList(),
            strategy,
            sameLanguage));
  }

  private void present(String heading, ExplainedMachine subject) {
    page.heading(heading, subject.label());
    subject.sayOrigin(page);
    TransitionTable.of(page, subject, both.columns);
  }

  /** Up to the first that is stable. */
  private List<Partition> rounds() {
    Partition current = new Partition(both.size(), both::isAccepting);
    page.heading("Round 0");
    Page.Rows first = page.table(1, "Block", "In $M$", "In $N$", "Accepting");
    for (int[] block : current.blocks()) {
      first.add(
          Partition.name(current.blockOf(block[0])),
          part(block, true),
          part(block, false),
          Text.yesOrNo(both.isAccepting(block[0])));
    }
    List<Partition> rounds = new ArrayList<>(List.of(current));
    while (true) {
      Partition before = rounds.get(rounds.size() - 1);
      Partition after =
          before.refinedBy(
              state ->
                  both.columns.stream().map(column -> reached(before, state, column)).toList());
      page.heading("Round ", rounds.size());
      if (after.size() == before.size()) {
        page.say("No block splits, so the blocks of round ", rounds.size() - 1, " are final.");
        return rounds;
      }
      showRound(rounds.size(), before, after);
      rounds.add(after);
    }
  }

  private void showRound(int round, Partition before, Partition after) {
    page.say("Under each symbol: the blocks of round ", round - 1, " that it leads to.");
    Page.Rows rows =
        page.table(
            1,
            SymbolColumn.row(
                both.columns,
                SymbolColumn::label,
                Text.of("Block"),
                Text.of("In $M$"),
                Text.of("In $N$"),
                Text.of("Was in")));
    for (int[] block : after.blocks()) {
      rows.add(
          SymbolColumn.row(
              both.columns,
              column -> {
                List<Text> names =
                    reached(before, block[0], column).stream().map(Partition::name).toList();
                return names.isEmpty() ? Text.of("none") : Text.join(", ", names);
              },
              Partition.name(after.blockOf(block[0])),
              part(block, true),
              part(block, false),
              Partition.name(before.blockOf(block[0]))));
    }
  }

  private List<Integer> reached(Partition partition, int state, SymbolColumn column) {
    return Arrays.stream(both.targets(state, column.symbol()))
        .map(partition::blockOf)
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  private Text languages(int @Nullable [] difference, Budget budget) {
    if (difference == null) {
      return Text.of("They do accept the same strings: bisimilarity asks for more than that.");
    }
    return Text.of(
        "Their languages differ too: only ",
        Run.of(both.left.graph(), difference, budget).accepted() ? "$M$" : "$N$",
        " accepts ",
        both.left.word(difference),
        ".");
  }

  private Text part(int[] block, boolean ofLeft) {
    int[] states = both.onSide(block, ofLeft);
    ExplainedMachine side = ofLeft ? both.left : both.right;
    return states.length == 0 ? Text.NONE : side.set(states);
  }

  private Members members(int[] block) {
    return new Members(
        both.left.machine().names(both.onSide(block, true)),
        both.right.machine().names(both.onSide(block, false)));
  }
}
