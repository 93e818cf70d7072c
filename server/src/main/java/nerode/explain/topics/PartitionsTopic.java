package nerode.explain.topics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import nerode.automata.Budget;
import nerode.page.Page;
import nerode.page.Text;
import nerode.syntax.Quoting;
import org.jspecify.annotations.Nullable;

/** Minimization by k-equivalence (Moore, 1956), a round at a time. */
public final class PartitionsTopic {
  private static final int MOST_STATES = 200;

  private final CompleteDfa dfa;
  private final Page page;
  private final List<Split> splits = new ArrayList<>();

  record Findings(
      List<List<List<String>>> rounds,
      List<Split> splits,
      @Nullable String trap,
      DfaOfSets minimal) {}

  record Split(int round, List<String> block, String symbol, List<List<String>> into) {}

  /** Where a symbol leads and, in the one round in which that can split a block, what it gives. */
  private record Effect(int block, @Nullable String output) {
    Text text() {
      return output == null
          ? Partition.name(block)
          : Text.of(Partition.name(block), " with the output ", Text.code(Quoting.symbol(output)));
    }
  }

  private PartitionsTopic(CompleteDfa dfa) {
    this.dfa = dfa;
    page = new Page("Minimizing ", dfa.subject.label(), " by k-equivalence");
  }

  public static Explanation explain(Question question, Budget budget) {
    ExplainedMachine subject = ExplainedMachine.withAnyOutputs(question.language(), budget);
    return new PartitionsTopic(
            new CompleteDfa(subject, MOST_STATES, "states in a DFA whose rounds are shown", budget))
        .write();
  }

  private Explanation write() {
    page.say(
        dfa.hasOutputs()
            ? "Two states are $k$-equivalent if they give the same outputs, and the same verdict, on every string of up to $k$ symbols."
            : "Two states are $k$-equivalent if no string of up to $k$ symbols is accepted from just one of them.",
        " The partition $P_k$ puts such states in one block. Each round keeps two"
            + " states together only if every symbol takes them into one block of the round before."
            + " Once a round splits nothing, the blocks are the classes of equivalent states.");
    dfa.present(page, Text.of("The automaton"));

    Partition current = new Partition(dfa.size(), dfa::appearance);
    page.heading("Round 0");
    if (dfa.hasOutputs()) {
      page.say(
          current.size() == 1
              ? "The empty string tells no states apart, so there is one block."
              : "States share a block if they have the same output, and agree on accepting.");
    } else if (current.size() == 2) {
      page.say("The empty string tells the accepting states from the others.");
    } else {
      page.say(dfa.isAccepting(0) ? "Every" : "No", " state is accepting, so there is one block.");
    }
    show(0, current);
    List<Partition> rounds = new ArrayList<>(List.of(current));
    for (Partition next = refine(1, current);
        next.size() > current.size();
        next = refine(rounds.size(), current)) {
      current = next;
      rounds.add(current);
    }

    MinimalDfaStep quotient = new MinimalDfaStep(dfa, current);
    quotient.present(page);
    return Explanation.of(
        page,
        Text.of(Text.indexed("P", rounds.size() - 1), " is stable. ", quotient.conclusion()),
        new Findings(
            rounds.stream().map(round -> names(round.blocks())).toList(),
            splits,
            dfa.trapName(),
            quotient.findings()));
  }

  private Partition refine(int round, Partition before) {
    page.heading("Round ", round);
    Text previous = Text.indexed("P", round - 1);
    if (before.size() == dfa.size()) {
      page.say("Each block of ", previous, " has one state, so nothing is left to split.");
      return before;
    }
    page.say(
        "Where each symbol leads, with the blocks of ", previous, " numbered $B_1$, $B_2$, …:");
    showTargets(before, round);
    List<Text> reasons = new ArrayList<>();
    Partition after = before;
    for (SymbolColumn column : dfa.columns) {
      IntFunction<Effect> target =
          state ->
              new Effect(
                  before.blockOf(dfa.step(state, column.symbol())),
                  round == 1 ? dfa.outputOn(state, column.symbol()) : null);
      for (int[] block : after.blocks()) {
        List<int[]> parts = Partition.group(block, target);
        if (parts.size() > 1) {
          reasons.add(reason(block, column.symbol(), parts, target));
          String symbol = dfa.subject.alphabet().symbols().get(column.symbol());
          splits.add(new Split(round, dfa.names(block), symbol, names(parts)));
        }
      }
      after = after.refinedBy(target);
    }
    if (reasons.isEmpty()) {
      page.say("No symbol splits a block, so ", Text.indexed("P", round), " = ", previous, ".");
    } else {
      page.items(reasons);
      show(round, after);
    }
    return after;
  }

  /** A block of one state cannot split, so it gets no rows. */
  private void showTargets(Partition partition, int round) {
    Page.Rows rows =
        page.table(
            2,
            SymbolColumn.row(dfa.columns, SymbolColumn::label, Text.of("Block"), Text.of("State")));
    for (int[] block : partition.blocks()) {
      for (int state : block.length > 1 ? block : new int[0]) {
        rows.add(
            SymbolColumn.row(
                dfa.columns,
                column -> {
                  int target = dfa.step(state, column.symbol());
                  return Text.of(
                      dfa.state(target),
                      " $∈$ ",
                      new Effect(
                              partition.blockOf(target),
                              round == 1 ? dfa.outputOn(state, column.symbol()) : null)
                          .text());
                },
                state == block[0] ? Partition.name(partition.blockOf(state)) : Text.NONE,
                dfa.state(state)));
      }
    }
  }

  private Text reason(int[] block, int symbol, List<int[]> parts, IntFunction<Effect> target) {
    return Text.of(
        "The symbol ",
        dfa.subject.symbol(symbol),
        " splits ",
        dfa.set(block),
        ": it takes ",
        Text.list(
            parts.stream()
                .map(part -> Text.of(dfa.set(part), " into ", target.apply(part[0]).text()))
                .toList()),
        ".");
  }

  private void show(int round, Partition partition) {
    page.say(
        Text.indexed("P", round),
        " = ",
        Text.join(" ", partition.blocks().stream().map(dfa::set).toList()));
  }

  private List<List<String>> names(List<int[]> blocks) {
    return blocks.stream().map(dfa::names).toList();
  }
}
