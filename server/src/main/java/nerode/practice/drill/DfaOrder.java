package nerode.practice.drill;

import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The counts that a generated DFA is to have. Counts that no DFA has are refused, with the reason.
 *
 * @param rounds how many split a block after round 0, which is the length of the longest string
 *     that is needed to tell two states apart; null for any
 */
public record DfaOrder(
    int states, int minimal, int unreachable, @Nullable Integer rounds, int symbols) {
  private static final int MOST_STATES = 200;
  private static final int MOST_SYMBOLS = 26;
  private static final int USUAL_STATES = 8;

  public DfaOrder {
    checkRange("states", states, 1, MOST_STATES);
    checkRange("symbols", symbols, 1, MOST_SYMBOLS);
    if (unreachable < 0 || unreachable >= states) {
      throw new Refusal(
          "The start state is always reachable, so of %s, 0 to %d can be unreachable"
              .formatted(Prose.count(states, "state"), states - 1));
    } else if (minimal < 1 || minimal > states - unreachable) {
      throw new Refusal(
          "Minimizing keeps the start state and adds none, so of %s it leaves 1 to %d"
              .formatted(
                  Prose.count(states - unreachable, "reachable state"), states - unreachable));
    }
    if (rounds != null) {
      checkRounds(rounds, minimal, symbols);
    }
  }

  /** What is left open is chosen to fit the rest. */
  public static DfaOrder withDefaults(
      @Nullable Integer states,
      @Nullable Integer minimal,
      @Nullable Integer unreachable,
      @Nullable Integer rounds,
      @Nullable Integer symbols) {
    int lost = unreachable == null ? 0 : unreachable;
    int width = symbols == null ? 2 : symbols;
    int fewest = rounds == null ? 1 : rounds + 2;
    int needed = (minimal == null ? fewest : minimal) + lost;
    int all = states == null ? Math.max(USUAL_STATES, needed + 2) : states;
    int most = rounds == null ? all : mostBlocks(rounds, width);
    int usual = Math.min(Math.max(fewest, (all - lost) * 2 / 3), Math.min(most, all - lost));
    return new DfaOrder(all, minimal == null ? usual : minimal, lost, rounds, width);
  }

  private static void checkRange(String what, int count, int least, int most) {
    if (count < least || count > most) {
      throw new Refusal("The number of %s must be from %d to %d".formatted(what, least, most));
    }
  }

  private static void checkRounds(int rounds, int minimal, int symbols) {
    checkRange("rounds", rounds, 0, MOST_STATES);
    if (rounds > Math.max(0, minimal - 2)) {
      throw new Refusal(
          "Round 0 makes 2 blocks and each later round adds at least one, so with %s the minimal DFA has at least %d states, not %d"
              .formatted(Prose.count(rounds, "round"), rounds + 2, minimal));
    } else if (minimal > mostBlocks(rounds, symbols)) {
      throw new Refusal(
          "Over %s, there are at most %d blocks after round %d, so a minimal DFA of %d states takes more rounds"
              .formatted(
                  Prose.count(symbols, "symbol"), mostBlocks(rounds, symbols), rounds, minimal));
    }
  }

  /** A block is known by whether it accepts, and by the earlier block that each symbol leads to. */
  private static int mostBlocks(int rounds, int symbols) {
    int blocks = 2;
    for (int round = 0; round < Math.min(rounds, MOST_STATES); round++) {
      int next = 2;
      for (int symbol = 0; symbol < Math.min(symbols, MOST_SYMBOLS); symbol++) {
        next = Math.min(next * blocks, MOST_STATES);
      }
      blocks = next;
    }
    return blocks;
  }
}
