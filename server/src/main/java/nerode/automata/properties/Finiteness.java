package nerode.automata.properties;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Components;
import nerode.automata.Dfa;
import nerode.automata.FirstStrings;
import nerode.automata.Inclusion;
import nerode.automata.Nfa;
import nerode.automata.Operations;
import nerode.automata.Reachability;
import nerode.automata.Transitions;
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

  /** The same for any automaton, without determinizing it. The loop need not be the first. */
  public static @Nullable Loop loopOfNfa(Nfa nfa, Budget budget) {
    Transitions edges = nfa.transitions();
    int[] components = Components.of(edges);
    BitSet live = Reachability.live(nfa);
    for (int state : new Reachability(nfa).order()) {
      for (int edge = edges.seek(state, 0); live.get(state) && edge < edges.end(state); edge++) {
        if (components[edges.target(edge)] == components[state]) {
          BitSet home = new BitSet();
          home.set(state);
          Nfa toHome = new Nfa(nfa.symbolCount(), edges, nfa.starts(), home);
          int[] back = first(toHome.startingAt(edges.target(edge)), budget);
          return new Loop(
              first(toHome, budget),
              IntStream.concat(IntStream.of(edges.symbol(edge)), Arrays.stream(back)).toArray(),
              first(nfa.startingAt(state), budget));
        }
      }
    }
    return null;
  }

  private static int[] first(Nfa nfa, Budget budget) {
    return requireNonNull(
        Inclusion.firstInBoth(nfa, Operations.everything(nfa.symbolCount()), budget));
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
