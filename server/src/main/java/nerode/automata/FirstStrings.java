package nerode.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first strings of a language: the shortest, and among those the first in symbol order. */
public final class FirstStrings {
  private FirstStrings() {}

  /** The first accepted string, or null if there is none. */
  public static int @Nullable [] accepted(Deterministic automaton) {
    List<int[]> first = accepted(automaton, 1);
    return first.isEmpty() ? null : first.get(0);
  }

  /**
   * Up to {@code count} accepted strings, in order, in O(count × m). A breadth-first search enters
   * each state at most {@code count} times: no later prefix can begin one of the first strings.
   */
  public static List<int[]> accepted(Deterministic automaton, int count) {
    List<int[]> found = new ArrayList<>();
    WordTree words = new WordTree();
    IntList states = new IntList();
    int[] visits = new int[automaton.start() + 1];
    states.add(automaton.start());
    visits[automaton.start()] = 1;
    for (int node = 0; node < words.size(); node++) {
      int state = states.get(node);
      if (automaton.isAccepting(state)) {
        found.add(words.word(node));
        if (found.size() >= count) {
          break;
        }
      }
      for (int edge = automaton.first(state); edge < automaton.end(state); edge++) {
        int target = automaton.target(edge);
        if (target >= visits.length) {
          visits = Arrays.copyOf(visits, Math.max(target + 1, 2 * visits.length));
        }
        if (visits[target] < count) {
          visits[target]++;
          words.add(node, automaton.symbol(edge));
          states.add(target);
        }
      }
    }
    return found;
  }
}
