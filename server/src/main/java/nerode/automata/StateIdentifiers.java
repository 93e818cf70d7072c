package nerode.automata;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For each state of a minimal complete machine, strings whose responses tell it from all others. A
 * response is all that is seen along a string. They are harmonized: any two states differ on a
 * prefix that both have among their strings.
 *
 * <p>Every string costs a test the whole way to its state, so states that have responded alike go
 * on with the same string for as long as that can still tell them apart.
 */
final class StateIdentifiers {
  private final Dfa dfa;
  private final Separation separation;

  private final WordTree words = new WordTree();

  /** By state, its strings as nodes of {@link #words}. */
  private final List<IntList> identifiers;

  /** States that have responded alike, with where a string has led each of them. */
  private record Group(int[] states, int[] positions, int word) {}

  /**
   * @param opening how every state's first string begins
   */
  StateIdentifiers(Dfa dfa, int[] opening, Budget budget) {

    this.dfa = dfa;
    separation = new Separation(dfa, budget.withoutLimit());
    identifiers = Stream.generate(() -> new IntList(2)).limit(dfa.stateCount()).toList();
    int[] all = IntStream.range(0, dfa.stateCount()).toArray();
    List<Group> groups = split(new Group(all, all, WordTree.ROOT), dfa.outputs()::ofState);
    for (int symbol : opening) {
      groups = groups.stream().flatMap(group -> splitBy(group, symbol).stream()).toList();
    }
    Deque<Group> pending = new ArrayDeque<>(groups);
    while (!pending.isEmpty()) {
      pending.addAll(advance(pending.removeLast(), budget));
    }
  }

  List<int[]> of(int state) {
    return Arrays.stream(identifiers.get(state).toArray()).mapToObj(words::word).toList();
  }

  /** Takes a group as far as its next split, or else ends its string. */
  private List<Group> advance(Group group, Budget budget) {
    int[] difference = shortestDifference(group.positions);
    if (difference == null) {
      Arrays.stream(group.states).forEach(state -> identifiers.get(state).add(group.word));
      return group.states.length == 1
          ? List.of()
          : List.of(new Group(group.states, group.states, WordTree.ROOT));
    }
    budget.spend((long) group.states.length * (difference.length + dfa.symbolCount()));
    Group before = group;
    for (int at = 0; at < difference.length - 1; at++) {
      before = after(before, difference[at]);
    }
    return splitBy(before, bestSplitter(before));
  }

  private List<Group> splitBy(Group group, int symbol) {
    return split(after(group, symbol), index -> dfa.outputOfStep(group.positions[index], symbol));
  }

  /** Between the first state and any other, which is as short as between any two. */
  private int @Nullable [] shortestDifference(int[] states) {
    int nearest = states[0];
    for (int state : states) {
      if (separation.distance(states[0], state) < separation.distance(states[0], nearest)) {
        nearest = state;
      }
    }
    return separation.firstDifference(states[0], nearest);
  }

  /** Of the symbols that split a group, the one that leaves the least to do. */
  private int bestSplitter(Group group) {
    int best = 0;
    long leastWork = Long.MAX_VALUE;
    for (int each = 0; each < dfa.symbolCount(); each++) {
      int symbol = each;
      List<Group> parts =
          split(
              new Group(group.states, step(group.positions, symbol), group.word),
              index -> dfa.outputOfStep(group.positions[index], symbol));
      long work = parts.stream().mapToLong(StateIdentifiers::workLeft).sum();
      if (parts.size() > 1 && work < leastWork) {
        best = symbol;
        leastWork = work;
      }
    }
    return best;
  }

  /**
   * The pairs that are yet to be told apart. States that have met need another string, and count
   * for more.
   */
  private static long workLeft(Group group) {
    long size = group.states.length;
    return size * (size + 2 * (size - Arrays.stream(group.positions).distinct().count()));
  }

  private Group after(Group group, int symbol) {
    words.add(group.word, symbol);
    return new Group(group.states, step(group.positions, symbol), words.size() - 1);
  }

  private int[] step(int[] states, int symbol) {
    return Arrays.stream(states).map(state -> dfa.step(state, symbol)).toArray();
  }

  /**
   * By accepting, and by an output.
   *
   * @param output by a member's index
   */
  private List<Group> split(Group group, IntUnaryOperator output) {
    Map<Integer, IntList> members = new LinkedHashMap<>();
    for (int index = 0; index < group.states.length; index++) {
      int response =
          2 * output.applyAsInt(index) + (dfa.isAccepting(group.positions[index]) ? 1 : 0);
      members.computeIfAbsent(response, key -> new IntList()).add(index);
    }
    return members.values().stream()
        .map(
            part ->
                new Group(picked(group.states, part), picked(group.positions, part), group.word))
        .toList();
  }

  private static int[] picked(int[] values, IntList indices) {
    return Arrays.stream(indices.toArray()).map(index -> values[index]).toArray();
  }
}
