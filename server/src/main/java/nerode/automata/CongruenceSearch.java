package nerode.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import nerode.automata.Congruence.Equation;
import org.jspecify.annotations.Nullable;

/**
 * Compares two NFAs by bisimulation up to congruence and similarity (Bonchi and Pous, 2013). It
 * visits pairs of sets as the subset construction would, but skips each pair that is a union of
 * others. Weak spot: there may still be exponentially many, and each is checked against all.
 *
 * <p>A pair is skipped only for pairs of strings that are no longer, so the string found is a
 * shortest one. It may not be the first, since "ab" may stand in for "aa". The first is then chosen
 * symbol by symbol, with a search for each earlier symbol that could take a place.
 */
final class CongruenceSearch {
  private static final int UNBOUNDED = Integer.MAX_VALUE;

  /**
   * A search that is bounded in length can drop the states that are too far from acceptance, and so
   * has few sets. These bounds, counted from the shortest accepted string, are tried first.
   */
  private static final int[] SLACKS = {0, 2};

  private final JointNfa joint;
  private final Nfa nfa;
  private final Budget budget;

  /** The two sets that a string leads to. */
  private record Visit(Equation sets, int word) {}

  CongruenceSearch(JointNfa joint, Budget budget) {
    this.joint = joint;
    this.budget = budget;
    nfa = joint.graph();
  }

  int @Nullable [] firstDifference() {
    return first(setOf(joint.leftStarts()), setOf(joint.rightStarts()));
  }

  int @Nullable [] firstOnlyInLeft() {
    return first(setOf(joint.leftStarts(), joint.rightStarts()), setOf(joint.rightStarts()));
  }

  int @Nullable [] firstOnlyInRight() {
    return first(setOf(joint.leftStarts()), setOf(joint.leftStarts(), joint.rightStarts()));
  }

  private int @Nullable [] first(BitSet left, BitSet right) {
    Equation start = new Equation(left, right);
    BitSet unshared = (BitSet) left.clone();
    unshared.xor(right);
    int least = unshared.stream().map(state -> joint.distances()[state]).min().orElse(0);
    int[] word = null;
    for (int index = 0; word == null && index <= SLACKS.length; index++) {
      word = shortest(start, index < SLACKS.length ? least + SLACKS[index] : UNBOUNDED);
    }
    return word == null ? null : firstOfItsLength(start, word);
  }

  /** A shortest string that just one of the sets accepts, or null if none is within the bound. */
  private int @Nullable [] shortest(Equation start, int bound) {
    Congruence assumed = new Congruence(nfa.stateCount(), budget);
    WordTree words = new WordTree();
    List<Visit> level = List.of(new Visit(start, WordTree.ROOT));
    for (int length = 0; !level.isEmpty(); length++) {
      for (Visit visit : level) {
        if (accepts(visit.sets.left()) != accepts(visit.sets.right())) {
          return words.word(visit.word);
        }
      }
      BitSet needed = assumed.addNeeded(level.stream().map(Visit::sets).toList());
      List<Visit> next = new ArrayList<>();
      for (int index : needed.stream().toArray()) {
        Visit visit = level.get(index);
        successors(visit.sets, bound - length - 1)
            .forEach(
                (symbol, sets) -> {
                  next.add(new Visit(sets, words.size()));
                  words.add(visit.word, symbol);
                });
      }
      level = next;
    }
    return null;
  }

  private int[] firstOfItsLength(Equation start, int[] shortest) {
    int[] word = shortest.clone();
    Equation sets = start;
    for (int at = 0; at < word.length; at++) {
      int rest = word.length - at - 1;
      for (Map.Entry<Integer, Equation> step : successors(sets, rest).entrySet()) {
        int[] suffix =
            step.getKey() == word[at]
                ? Arrays.copyOfRange(word, at + 1, word.length)
                : shortest(step.getValue(), rest);
        if (suffix != null) {
          word[at] = step.getKey();
          System.arraycopy(suffix, 0, word, at + 1, rest);
          sets = step.getValue();
          break;
        }
      }
    }
    return word;
  }

  /** By symbol, the next sets, but for targets that accept no string of up to {@code rest}. */
  private SortedMap<Integer, Equation> successors(Equation sets, int rest) {
    SortedMap<Integer, Equation> bySymbol = new TreeMap<>();
    Transitions graph = nfa.transitions();
    for (boolean isLeft : new boolean[] {true, false}) {
      BitSet set = isLeft ? sets.left() : sets.right();
      for (int state = set.nextSetBit(0); state >= 0; state = set.nextSetBit(state + 1)) {
        budget.spend(1L + graph.end(state) - graph.first(state));
        for (int edge = graph.first(state); edge < graph.end(state); edge++) {
          if (joint.distances()[graph.target(edge)] <= rest) {
            Equation next = bySymbol.computeIfAbsent(graph.symbol(edge), symbol -> emptySets());
            joint.simulation().addTo(isLeft ? next.left() : next.right(), graph.target(edge));
          }
        }
      }
    }
    return bySymbol;
  }

  /** Their memory is charged as work, so that the budget bounds it too. */
  private Equation emptySets() {
    budget.spend(20 + nfa.stateCount() / 8);
    return new Equation(new BitSet(), new BitSet());
  }

  private boolean accepts(BitSet set) {
    return set.intersects(nfa.accepting);
  }

  private BitSet setOf(int[]... groups) {
    BitSet set = new BitSet();
    for (int[] states : groups) {
      Arrays.stream(states).forEach(state -> joint.simulation().addTo(set, state));
    }
    return set;
  }
}
