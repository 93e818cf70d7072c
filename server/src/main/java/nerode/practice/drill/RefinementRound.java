package nerode.practice.drill;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Separation;
import nerode.practice.drill.Drill.Reply;
import nerode.practice.drill.Drill.StatePair;
import nerode.text.Refusal;

/**
 * One round of refinement, as far as a student has split its blocks. Round k separates the states
 * that a string of k symbols tells apart, as the worked solution on partitions does.
 */
public final class RefinementRound {
  private final Drill drill;
  private final int number;
  private final List<List<Integer>> blocks;
  private final int[] blockOf;

  RefinementRound(Drill drill, int number, List<List<Integer>> blocks) {
    this.drill = drill;
    this.number = number;
    this.blocks = blocks;
    blockOf = new int[drill.machine().states().size()];
    List<Integer> listed = blocks.stream().flatMap(List::stream).sorted().toList();
    if (number < 0 || !listed.equals(IntStream.range(0, blockOf.length).boxed().toList())) {
      throw new Refusal("A round has a number from 0, and its blocks have each state once");
    }
    for (int block = 0; block < blocks.size(); block++) {
      for (int state : blocks.get(block)) {
        blockOf[state] = block;
      }
    }
    if (drill.pairs().stream().anyMatch(pair -> !isTogether(pair) && !isDue(pair))) {
      throw new Refusal("These blocks cannot have come about by round " + number);
    }
  }

  /** Checks the step that takes some states out of their blocks. It need not be the whole round. */
  public Reply split(Set<Integer> chosen) {
    List<StatePair> separated =
        drill.pairs().stream()
            .filter(
                pair -> isTogether(pair) && chosen.contains(pair.p()) != chosen.contains(pair.q()))
            .toList();
    if (separated.isEmpty()) {
      return Reply.wrong("That splits nothing. Choose some states of a block, but not all.");
    }
    return separated.stream()
        .filter(pair -> !isDue(pair))
        .findFirst()
        .map(pair -> Reply.wrong(whyTogether(pair)))
        .orElseGet(() -> Reply.right(whyApart(separated.get(0))));
  }

  /** The blocks after that step. */
  public List<List<Integer>> blocksAfter(Set<Integer> chosen) {
    return blocks.stream()
        .flatMap(
            block ->
                Stream.of(
                    block.stream().filter(chosen::contains).toList(),
                    block.stream().filter(state -> !chosen.contains(state)).toList()))
        .filter(block -> !block.isEmpty())
        .sorted(Comparator.comparing(block -> block.get(0)))
        .toList();
  }

  /** Checks the claim that this round splits nothing more. The last round splits nothing at all. */
  public Reply finish() {
    for (StatePair pair : drill.pairs()) {
      if (isTogether(pair) && isDue(pair)) {
        return Reply.wrong("A block can still be split in this round. " + whyApart(pair));
      }
    }
    boolean hasSplit = drill.pairs().stream().anyMatch(pair -> drill.distance(pair) == number);
    return hasSplit || number == 0
        ? Reply.right("Round " + number + " is complete.")
        : Reply.last("Round " + number + " splits nothing, so you are done. " + drill.conclusion());
  }

  private boolean isTogether(StatePair pair) {
    return blockOf[pair.p()] == blockOf[pair.q()];
  }

  private boolean isDue(StatePair pair) {
    int distance = drill.distance(pair);
    return distance != Separation.NEVER && distance <= number;
  }

  private String whyApart(StatePair pair) {
    if (drill.distance(pair) == 0) {
      return drill.acceptance(pair);
    }
    int symbol =
        drill
            .symbols()
            .filter(each -> drill.distance(drill.after(pair, each)) < number)
            .findFirst()
            .orElseThrow();
    return "%s, which are in different blocks of round %d."
        .formatted(drill.moves(pair, symbol), number - 1);
  }

  private String whyTogether(StatePair pair) {
    if (number == 0) {
      return drill.acceptance(pair) + " So they stay together in round 0.";
    }
    return "%s stay together in this round, as each symbol takes them into one block of round %d. %s"
        .formatted(
            drill.show(pair),
            number - 1,
            drill
                .symbols()
                .mapToObj(symbol -> drill.moves(pair, symbol) + ".")
                .collect(joining(" ")));
  }
}
