package nerode.automata;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Whether two automata are the same up to a renaming of states, unreachable ones included.
 *
 * <p>For DFAs with every state reachable there is one candidate, checked in O(m). Otherwise this is
 * graph isomorphism, solved by colour refinement with backtracking. Weak spot: that can take
 * exponential time, hence the budget.
 */
public final class Isomorphism {
  private final int size;
  private final Budget budget;

  /** Both automata side by side, each edge also stored backwards under a symbol of its own. */
  private final Transitions graph;

  private Isomorphism(Nfa left, Nfa right, Budget budget) {
    this.budget = budget;
    size = left.stateCount();
    Transitions.Builder both = new Transitions.Builder();
    for (int side = 0; side < 2; side++) {
      int offset = side * size;
      (side == 0 ? left : right)
          .transitions()
          .forEach(
              (source, symbol, target) -> {
                budget.spend(8);
                both.add(offset + source, 2 * symbol + 2, offset + target);
                both.add(offset + target, 2 * symbol + 3, offset + source);
              });
    }
    graph = both.build(2 * size);
  }

  /** The two must have the same symbols. */
  public static boolean exists(Nfa left, Nfa right, Budget budget) {
    if (left.stateCount() != right.stateCount()
        || left.transitions().size() != right.transitions().size()) {
      return false;
    } else if (left.equals(right)) {
      return true;
    }
    if (left.isDeterministic() && right.isDeterministic()) {
      int[] leftOrder = new Reachability(left).order();
      int[] rightOrder = new Reachability(right).order();
      if (leftOrder.length == left.stateCount()) {
        return leftOrder.length == rightOrder.length
            && renumbered(left, leftOrder).equals(renumbered(right, rightOrder));
      }
    }
    int size = left.stateCount();
    int[] colours = new int[2 * size];
    Arrays.setAll(colours, state -> state < size ? role(left, state) : role(right, state - size));
    return new Isomorphism(left, right, budget).search(colours);
  }

  private static int role(Nfa nfa, int state) {
    return (nfa.isStart(state) ? 2 : 0) + (nfa.isAccepting(state) ? 1 : 0);
  }

  private static Nfa renumbered(Nfa nfa, int[] order) {
    int[] numbers = new int[order.length];
    BitSet accepting = new BitSet();
    for (int number = 0; number < order.length; number++) {
      numbers[order[number]] = number;
      accepting.set(number, nfa.isAccepting(order[number]));
    }
    Transitions.Builder edges = new Transitions.Builder(nfa.transitions().size());
    nfa.transitions()
        .forEach((source, symbol, target) -> edges.add(numbers[source], symbol, numbers[target]));
    return new Nfa(nfa.symbolCount(), edges.build(order.length), new int[] {0}, accepting);
  }

  /** The guess that a left state and a right state correspond. */
  private record Guess(int[] colours, int left, int right) {}

  private boolean search(int[] initial) {
    Deque<Guess> guesses = new ArrayDeque<>();
    for (int[] colours = refined(initial); ; ) {
      int[] balance = new int[2 * size];
      int[] counts = new int[2 * size];
      for (int state = 0; state < 2 * size; state++) {
        balance[colours[state]] += state < size ? 1 : -1;
        counts[colours[state]]++;
      }
      if (Arrays.stream(balance).allMatch(difference -> difference == 0)) {
        int undecided = 0;
        while (undecided < size && counts[colours[undecided]] == 2) {
          undecided++;
        }
        if (undecided == size) {
          return true;
        }
        for (int state = size; state < 2 * size; state++) {
          if (colours[state] == colours[undecided]) {
            guesses.push(new Guess(colours, undecided, state));
          }
        }
      }
      Guess guess = guesses.poll();
      if (guess == null) {
        return false;
      }
      int[] pinned = guess.colours.clone();
      pinned[guess.left] = -1;
      pinned[guess.right] = -1;
      colours = refined(pinned);
    }
  }

  /** Recolours each state by its colour and those of its neighbours, until nothing splits. */
  private int[] refined(int[] initial) {
    int[] colours = initial;
    for (int count = -1; ; ) {
      TupleTable signatures = new TupleTable();
      int[] old = colours;
      colours = new int[old.length];
      for (int state = 0; state < old.length; state++) {
        budget.spend(10L + graph.end(state) - graph.first(state));
        int[] signature =
            IntStream.concat(
                    IntStream.of(old[state]),
                    IntStream.range(graph.first(state), graph.end(state))
                        .mapToLong(
                            edge -> ((long) graph.symbol(edge) << 32) + old[graph.target(edge)] + 1)
                        .sorted()
                        .boxed()
                        .flatMapToInt(move -> IntStream.of((int) (move >> 32), move.intValue())))
                .toArray();
        colours[state] = signatures.intern(signature, signature.length);
      }
      if (signatures.size() == count) {
        return colours;
      }
      count = signatures.size();
    }
  }
}
