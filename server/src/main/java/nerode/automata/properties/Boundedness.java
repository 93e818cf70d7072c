package nerode.automata.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.automata.Components;
import nerode.automata.Dfa;
import nerode.automata.FirstStrings;
import nerode.automata.Reachability;
import org.jspecify.annotations.Nullable;

/**
 * Whether a language lies inside some w1*…wn*. It does exactly if no state is on two cycles, so
 * that each strongly connected component is one state or one ring. Takes {@link Minimizer#partial}
 * DFAs. O(n + m) for the verdict.
 */
public final class Boundedness {
  private final Dfa dfa;
  private final int[] components;

  /**
   * The prefix, then the two cycles in any order and number, then the suffix, is always accepted.
   * The cycles begin with different symbols.
   */
  public record Fork(int[] prefix, int[] first, int[] second, int[] suffix) {}

  public Boundedness(Dfa minimal) {
    dfa = minimal;
    components = Components.of(minimal.transitions());
  }

  /** Two cycles at the first state that has them, or null if the language is bounded. */
  public @Nullable Fork fork() {
    for (int state = 0; state < dfa.stateCount(); state++) {
      int[] edges = edges(state, true);
      if (edges.length > 1) {
        return new Fork(
            new Reachability(dfa.asNfa()).firstString(state),
            cycle(state, edges[0]),
            cycle(state, edges[1]),
            FirstStrings.accepted(dfa.startingAt(state), 1).get(0));
      }
    }
    return null;
  }

  /**
   * Strings w1…wn for a bounded language, or null if it takes more than {@code most}. A run passes
   * through the components in order. In each it makes whole turns, then a part of one, then leaves.
   */
  public @Nullable List<int[]> cover(int most) {
    BitSet entries = new BitSet();
    entries.set(dfa.start());
    dfa.transitions()
        .forEach(
            (source, symbol, target) -> {
              if (components[source] != components[target]) {
                entries.set(target);
              }
            });
    Map<Integer, List<Integer>> members =
        IntStream.range(0, dfa.stateCount())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    state -> components[state], TreeMap::new, Collectors.toList()));
    List<int[]> words = new ArrayList<>();
    for (List<Integer> component : members.values()) {
      List<Integer> ringEntries =
          component.stream().filter(s -> entries.get(s) && edges(s, true).length > 0).toList();
      if (ringEntries.size() > most) {
        return null;
      }
      ringEntries.forEach(entry -> add(words, cycle(entry, edges(entry, true)[0])));
      ringEntries.forEach(entry -> addPartTurn(words, entry));
      component.stream()
          .flatMap(state -> Arrays.stream(edges(state, false)).mapToObj(dfa::symbol))
          .distinct()
          .sorted(Comparator.naturalOrder())
          .forEach(symbol -> add(words, new int[] {symbol}));
      if (words.size() > most) {
        return null;
      }
    }
    return words;
  }

  /** The symbols from an entry of a ring to the last state where a run can end or leave. */
  private void addPartTurn(List<int[]> words, int entry) {
    int[] turn = cycle(entry, edges(entry, true)[0]);
    int needed = 0;
    for (int at = 0, state = entry; at < turn.length; state = dfa.step(state, turn[at++])) {
      needed = dfa.isAccepting(state) || edges(state, false).length > 0 ? at : needed;
    }
    Arrays.stream(turn, 0, needed).forEach(symbol -> add(words, new int[] {symbol}));
  }

  private static void add(List<int[]> words, int[] word) {
    if (words.isEmpty() || !Arrays.equals(words.get(words.size() - 1), word)) {
      words.add(word);
    }
  }

  /** A state's edges that stay in its component, or else those that leave it. */
  private int[] edges(int state, boolean staying) {
    return IntStream.range(dfa.first(state), dfa.end(state))
        .filter(edge -> (components[dfa.target(edge)] == components[state]) == staying)
        .toArray();
  }

  /** The first string that leaves a state by a given edge and comes back. */
  private int[] cycle(int state, int edge) {
    int[] back = new Reachability(dfa.startingAt(dfa.target(edge)).asNfa()).firstString(state);
    return IntStream.concat(IntStream.of(dfa.symbol(edge)), Arrays.stream(back)).toArray();
  }
}
