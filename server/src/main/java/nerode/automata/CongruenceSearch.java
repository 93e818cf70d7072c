package nerode.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import nerode.automata.Congruence.Claim;
import org.jspecify.annotations.Nullable;

/**
 * Compares two NFAs by bisimulation up to congruence and similarity (Bonchi and Pous, 2013). It
 * visits pairs of sets as the subset construction would, but skips each pair that is a union of
 * others. Each direction is a claim of its own, so that, as with antichains, single states can be
 * skipped too. Weak spot: there may still be exponentially many, and each is checked against all.
 *
 * <p>A pair is skipped only for pairs of strings that are no longer, so the string found is a
 * shortest one. It may not be the first, since "ab" may stand in for "aa". The first is then chosen
 * symbol by symbol, with a search for each earlier symbol that could take a place.
 *
 * <p>A search up to some length has far fewer pairs: it drops the states that are too far from
 * acceptance, and takes states that differ only later as one. Deepening it finds a small mistake in
 * a large NFA, though only the unbounded search proves that there is none.
 */
final class CongruenceSearch {
  private static final int UNBOUNDED = Integer.MAX_VALUE;

  private final JointNfa joint;
  private final Nfa nfa;
  private final Budget budget;

  /** A claim about the two sets that a string leads to. */
  private record Visit(Claim claim, int word) {}

  /** A search that has ended, with or without a string. */
  private record Outcome(int @Nullable [] word) {}

  CongruenceSearch(JointNfa joint, Budget budget) {
    this.joint = joint;
    this.budget = budget;
    nfa = joint.graph();
  }

  int @Nullable [] firstDifference() {
    return first(List.of(leftInRight(), rightInLeft()));
  }

  int @Nullable [] firstOnlyInLeft() {
    return first(List.of(leftInRight()));
  }

  int @Nullable [] firstOnlyInRight() {
    return first(List.of(rightInLeft()));
  }

  private Claim leftInRight() {
    return claim(joint.leftStarts(), joint.rightStarts());
  }

  private Claim rightInLeft() {
    return claim(joint.rightStarts(), joint.leftStarts());
  }

  private Claim claim(int[] inner, int[] outer) {
    Claim claim = emptyClaim();
    Arrays.stream(inner).forEach(claim.inner()::set);
    Arrays.stream(outer).forEach(state -> joint.simulation().addTo(claim.outer(), state));
    return claim;
  }

  /** The first string that refutes one of some claims. */
  private int @Nullable [] first(List<Claim> claims) {
    Outcome outcome = attempt(8, search -> new Outcome(search.shortest(claims, UNBOUNDED)));
    if (outcome == null) {
      outcome = attempt(2, search -> search.byDeepening(claims));
    }
    int[] word = outcome != null ? outcome.word : shortest(claims, UNBOUNDED);
    return word == null ? null : firstOfItsLength(claims, word);
  }

  /** Null if it takes more than a part of the remaining budget. */
  private @Nullable Outcome attempt(int parts, Function<CongruenceSearch, @Nullable Outcome> way) {
    return budget.attempt(
        budget.remaining() / parts, work -> way.apply(new CongruenceSearch(joint, work)));
  }

  /** Null if it finds no string, since there may be a longer one. */
  private @Nullable Outcome byDeepening(List<Claim> claims) {
    int least =
        claims.stream()
            .flatMapToInt(claim -> claim.inner().stream())
            .map(state -> joint.distances()[state])
            .min()
            .orElse(0);
    for (int bound = least; bound < least + BoundedBisimulation.MOST_ROUNDS; bound++) {
      int[] word = shortest(claims, bound);
      if (word != null) {
        return new Outcome(word);
      }
    }
    return null;
  }

  /** A shortest string that refutes one of some claims, or null if none is within the bound. */
  private int @Nullable [] shortest(List<Claim> claims, int bound) {
    Congruence assumed = new Congruence(nfa.stateCount(), budget);
    WordTree words = new WordTree();
    List<Visit> level =
        claims.stream()
            .map(claim -> new Claim((BitSet) claim.inner().clone(), claim.outer()))
            .map(copy -> new Visit(copy, WordTree.ROOT))
            .toList();
    for (int length = 0; !level.isEmpty(); length++) {
      for (Visit visit : level) {
        if (accepts(visit.claim.inner()) && !accepts(visit.claim.outer())) {
          return words.word(visit.word);
        }
      }
      assumed.addAndNarrow(level.stream().map(Visit::claim).toList());
      List<Visit> next = new ArrayList<>();
      for (Visit visit : level) {
        successors(visit.claim, bound - length - 1)
            .forEach(
                (symbol, claim) -> {
                  next.add(new Visit(claim, words.size()));
                  words.add(visit.word, symbol);
                });
      }
      level = next;
    }
    return null;
  }

  private int[] firstOfItsLength(List<Claim> start, int[] shortest) {
    int[] word = shortest.clone();
    List<Claim> claims = start;
    for (int at = 0; at < word.length; at++) {
      int rest = word.length - at - 1;
      for (Map.Entry<Integer, List<Claim>> step : successors(claims, rest).entrySet()) {
        int[] suffix =
            step.getKey() == word[at]
                ? Arrays.copyOfRange(word, at + 1, word.length)
                : shortest(step.getValue(), rest);
        if (suffix != null) {
          word[at] = step.getKey();
          System.arraycopy(suffix, 0, word, at + 1, rest);
          claims = step.getValue();
          break;
        }
      }
    }
    return word;
  }

  private SortedMap<Integer, List<Claim>> successors(List<Claim> claims, int rest) {
    SortedMap<Integer, List<Claim>> bySymbol = new TreeMap<>();
    for (Claim claim : claims) {
      successors(claim, rest)
          .forEach(
              (symbol, next) ->
                  bySymbol.computeIfAbsent(symbol, key -> new ArrayList<>()).add(next));
    }
    return bySymbol;
  }

  /** By symbol, sets that are as good as the next ones for strings of up to {@code rest}. */
  private SortedMap<Integer, Claim> successors(Claim claim, int rest) {
    SortedMap<Integer, Claim> bySymbol = new TreeMap<>();
    forEachMove(
        claim.inner(),
        rest,
        (source, symbol, target) ->
            bySymbol.computeIfAbsent(symbol, key -> emptyClaim()).inner().set(target));
    if (!bySymbol.isEmpty()) {
      forEachMove(
          claim.outer(),
          rest,
          (source, symbol, target) -> {
            Claim next = bySymbol.get(symbol);
            if (next != null) {
              joint.simulation().addTo(next.outer(), target);
            }
          });
    }
    bySymbol.values().forEach(next -> next.inner().andNot(next.outer()));
    bySymbol.values().removeIf(next -> next.inner().isEmpty());
    return bySymbol;
  }

  private void forEachMove(BitSet set, int rest, Transitions.Visitor visitor) {
    Transitions graph = nfa.transitions();
    for (int state = set.nextSetBit(0); state >= 0; state = set.nextSetBit(state + 1)) {
      budget.spend(1L + graph.end(state) - graph.first(state));
      for (int edge = graph.first(state); edge < graph.end(state); edge++) {
        int target = graph.target(edge);
        if (joint.distances()[target] <= rest) {
          visitor.visit(state, graph.symbol(edge), joint.alike().representative(target, rest));
        }
      }
    }
  }

  /** Its memory is charged as work, so that the budget bounds it too. */
  private Claim emptyClaim() {
    budget.spend(20 + nfa.stateCount() / 8);
    return new Claim(new BitSet(), new BitSet());
  }

  private boolean accepts(BitSet set) {
    return set.intersects(nfa.accepting);
  }
}
