package nerode.practice.drill;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nerode.automata.Separation;
import nerode.practice.drill.Drill.Reply;
import nerode.practice.drill.Drill.StatePair;
import nerode.syntax.Quoting;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The table of pairs as far as a student has filled it in, in any order. */
public final class PairTable {
  private final Drill drill;
  private final Set<StatePair> marked = new HashSet<>();

  PairTable(Drill drill, List<StatePair> marks) {
    this.drill = drill;
    for (StatePair pair : marks) {
      if (drill.distance(pair) == Separation.NEVER) {
        throw new Refusal(drill.show(pair) + " are equivalent, so they cannot have been marked");
      }
      marked.add(pair.sorted());
    }
  }

  /**
   * Checks a mark and its reason.
   *
   * @param symbol one that leads to a marked pair; null if just one of the two accepts
   */
  public Reply mark(StatePair pair, @Nullable String symbol) {
    Drill.requireTwo(pair);
    if (symbol == null) {
      return new Reply(drill.distance(pair) == 0, drill.acceptance(pair), false);
    }
    int read = drill.machine().alphabet().indexOf(symbol);
    if (read < 0) {
      throw new Refusal(Quoting.symbol(symbol) + " is not in the alphabet");
    }
    StatePair next = drill.after(pair, read);
    String moves = drill.moves(pair, read);
    if (next.p() == next.q()) {
      return Reply.wrong(moves + ", so no string that starts that way tells them apart.");
    }
    return marked.contains(next.sorted())
        ? Reply.right(moves + ", and that pair is marked.")
        : Reply.wrong(moves + ", and that pair is not marked.");
  }

  /** Checks the claim that no more pairs can be marked. */
  public Reply finish() {
    // The nearest of those that are left leads to a marked pair, or differs in accepting.
    StatePair open =
        drill.pairs().stream()
            .filter(pair -> !marked.contains(pair) && drill.distance(pair) != Separation.NEVER)
            .min(Comparator.comparingInt(drill::distance))
            .orElse(null);
    if (open == null) {
      return Reply.last("The table is complete. " + drill.conclusion());
    } else if (drill.distance(open) == 0) {
      return Reply.wrong("Another pair can be marked. " + drill.acceptance(open));
    }
    int symbol =
        drill
            .symbols()
            .filter(each -> marked.contains(drill.after(open, each).sorted()))
            .findFirst()
            .orElseThrow();
    return Reply.wrong(
        "Another pair can be marked. " + drill.moves(open, symbol) + ", and that pair is marked.");
  }
}
