package nerode.automata.properties;

import java.util.BitSet;
import nerode.automata.Components;
import nerode.automata.Dfa;
import nerode.automata.FirstStrings;
import nerode.automata.Reachability;
import org.jspecify.annotations.Nullable;

/**
 * Whether a language is finite, with a witness either way. Takes {@link Minimizer#partial} DFAs.
 */
public final class Finiteness {
  private Finiteness() {}

  /** The prefix, then the cycle any number of times, then the suffix, is always accepted. */
  public record Loop(int[] prefix, int[] cycle, int[] suffix) {}

  /** The first loop at the first state that has one, or null if the language is finite. */
  public static @Nullable Loop loop(Dfa minimal) {
    int[] components = Components.of(minimal.transitions());
    for (int state = 0; state < minimal.stateCount(); state++) {
      for (int edge = minimal.first(state); edge < minimal.end(state); edge++) {
        if (components[minimal.target(edge)] == components[state]) {
          BitSet home = new BitSet();
          home.set(state);
          Dfa returning = new Dfa(minimal.symbolCount(), minimal.transitions(), state, home);
          return new Loop(
              new Reachability(minimal.asNfa()).firstString(state),
              FirstStrings.accepted(returning, 2).get(1),
              FirstStrings.accepted(minimal.startingAt(state), 1).get(0));
        }
      }
    }
    return null;
  }

  /** The first of the longest strings of a finite language that is not empty. */
  public static int[] longest(Dfa minimal) {
    int[] components = Components.of(minimal.transitions());
    int[] inOrder = new int[minimal.stateCount()];
    for (int state = 0; state < inOrder.length; state++) {
      inOrder[components[state]] = state;
    }
    int[] height = new int[minimal.stateCount()];
    int[] bestEdge = new int[minimal.stateCount()];
    for (int index = inOrder.length - 1; index >= 0; index--) {
      int state = inOrder[index];
      for (int edge = minimal.first(state); edge < minimal.end(state); edge++) {
        if (height[minimal.target(edge)] + 1 > height[state]) {
          height[state] = height[minimal.target(edge)] + 1;
          bestEdge[state] = edge;
        }
      }
    }
    int[] word = new int[height[minimal.start()]];
    for (int at = 0, state = minimal.start(); at < word.length; at++) {
      word[at] = minimal.symbol(bestEdge[state]);
      state = minimal.target(bestEdge[state]);
    }
    return word;
  }
}
