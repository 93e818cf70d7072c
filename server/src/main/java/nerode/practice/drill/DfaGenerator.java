package nerode.practice.drill;

import java.util.List;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.text.Refusal;

/**
 * Makes up a DFA with given counts. It starts from the smallest minimal DFA that takes the rounds,
 * and makes random changes, keeping those after which it is still minimal and takes as many. Then
 * it adds copies of states, which change neither the language nor the rounds.
 *
 * <p>Its weak spot is a minimal DFA that is nearly as large as its rounds allow.
 */
public final class DfaGenerator {
  private static final int CHANGES_PER_EDGE = 20;
  private static final int MOST_CHANGES = 600;
  private static final int TRIES_PER_STATE = 300;
  private static final int FRESH_STARTS = 40;
  private static final int LETTERS = 26;

  private final DfaOrder order;
  private final Dice dice;
  private final Budget budget;

  private DfaGenerator(DfaOrder order, long seed, Budget budget) {
    this.order = order;
    this.budget = budget;
    dice = new Dice(seed);
  }

  public static Machine generate(DfaOrder order, long seed, Budget budget) {
    // The tries are counted, so the steps need not be.
    DfaGenerator generator = new DfaGenerator(order, seed, budget.withoutLimit());
    DraftDfa draft = generator.shuffled(generator.withCopies(generator.minimal()));
    return new Machine(
        "Drill",
        false,
        new Alphabet(letters('a', order.symbols())),
        order.states() <= LETTERS
            ? new Names(letters('A', order.states()))
            : Names.numbered(order.states()),
        draft.dfa().asNfa());
  }

  private DraftDfa minimal() {
    Integer rounds = order.rounds();
    int fewest = Math.min(order.minimal(), rounds == null ? 2 : rounds + 2);
    for (int start = 0; start < FRESH_STARTS; start++) {
      DraftDfa draft = grown(stirred(DraftDfa.chain(fewest, order.symbols())));
      if (draft.size() == order.minimal()) {
        return stirred(draft);
      }
    }
    throw new Refusal(
        "No such DFA was found, though there may be one. Try another seed, more rounds or a smaller minimal DFA");
  }

  /** As far as it gets towards the size that is wanted. */
  private DraftDfa grown(DraftDfa small) {
    DraftDfa draft = small;
    for (int tries = 0; draft.size() < order.minimal() && tries < TRIES_PER_STATE; tries++) {
      DraftDfa larger = withNewState(draft);
      if (fits(larger)) {
        draft = larger;
        tries = 0;
      } else {
        draft = changedIfItFits(draft);
      }
    }
    return draft;
  }

  private DraftDfa withNewState(DraftDfa draft) {
    int added = draft.size();
    DraftDfa larger =
        draft.withCopyOf(dice.below(added)).redirected(dice.below(draft.edgeCount()), added);
    for (int edge = draft.edgeCount(); edge < larger.edgeCount(); edge++) {
      larger = dice.below(2) == 0 ? larger : larger.redirected(edge, dice.below(added + 1));
    }
    return dice.below(2) == 0 ? larger : larger.flipped(added);
  }

  private DraftDfa stirred(DraftDfa start) {
    DraftDfa draft = start;
    for (int left = Math.min(CHANGES_PER_EDGE * start.edgeCount(), MOST_CHANGES);
        left > 0;
        left--) {
      draft = changedIfItFits(draft);
    }
    return draft;
  }

  private DraftDfa changedIfItFits(DraftDfa draft) {
    int state = dice.below(draft.size());
    DraftDfa changed =
        dice.below(4) == 0
            ? draft.flipped(state)
            : draft.redirected(dice.below(draft.edgeCount()), state);
    return fits(changed) ? changed : draft;
  }

  private boolean fits(DraftDfa draft) {
    int taken = draft.reachableCount() == draft.size() ? draft.roundsToSeparateAll(budget) : -1;
    Integer wanted = order.rounds();
    return wanted == null ? taken >= 0 : taken == wanted;
  }

  private DraftDfa withCopies(DraftDfa minimal) {
    int reachable = order.states() - order.unreachable();
    int[] classOf = IntStream.range(0, order.states()).toArray();
    DraftDfa draft = minimal;
    while (draft.size() < order.states()) {
      int added = draft.size();
      int edge = dice.below(draft.edgeCount());
      classOf[added] = classOf[draft.target(edge)];
      DraftDfa larger = draft.withCopyOf(draft.target(edge));
      larger = added < reachable ? larger.redirected(edge, added) : larger;
      // A complete DFA has more edges than it needs to reach its states, so some edge will do.
      draft = larger.reachableCount() == Math.min(added + 1, reachable) ? larger : draft;
    }
    // Or a copy's row would be its original's, and give the two away.
    for (int edge = 0; edge < draft.edgeCount(); edge++) {
      int among = edge / order.symbols() < reachable ? reachable : order.states();
      DraftDfa changed = draft.redirected(edge, anyOfClass(classOf, among, draft.target(edge)));
      draft = changed.reachableCount() == reachable ? changed : draft;
    }
    return draft;
  }

  private int anyOfClass(int[] classOf, int size, int member) {
    int[] members = IntStream.range(0, size).filter(s -> classOf[s] == classOf[member]).toArray();
    return members[dice.below(members.length)];
  }

  /** So that the copies are not the last rows. */
  private DraftDfa shuffled(DraftDfa draft) {
    int[] numbers = new int[draft.size()];
    for (int state = 1; state < numbers.length; state++) {
      int other = 1 + dice.below(state);
      numbers[state] = numbers[other];
      numbers[other] = state;
    }
    return draft.renumbered(numbers);
  }

  private static List<String> letters(char first, int count) {
    return IntStream.range(0, count).mapToObj(at -> String.valueOf((char) (first + at))).toList();
  }
}
