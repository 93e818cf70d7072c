package nerode.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.automata.Nfa;
import nerode.automata.Transitions;

/**
 * An automaton as nested sets, with the slow and obvious algorithms: the oracle for the fast ones.
 */
public final class Plain {
  public static final int EPSILON = -1;

  public final int size;
  public final int symbols;
  public final Set<Integer> starts = new TreeSet<>();
  public final Set<Integer> accepting = new TreeSet<>();
  private final Map<List<Integer>, Set<Integer>> moves = new HashMap<>();

  public Plain(int size, int symbols) {
    this.size = size;
    this.symbols = symbols;
  }

  /** Complete or partial, and often with copies of states, so that there is something to merge. */
  public static Plain randomDfa(Random random, int mostStates, int mostSymbols) {
    Plain dfa = new Plain(1 + random.nextInt(mostStates), 1 + random.nextInt(mostSymbols));
    int originals = random.nextBoolean() ? dfa.size : 1 + random.nextInt(dfa.size);
    double density = random.nextBoolean() ? 1 : 0.4 + 0.6 * random.nextDouble();
    double acceptance = new double[] {0, 0.1, 0.3, 0.3, 0.5, 0.5, 0.5, 1}[random.nextInt(8)];
    dfa.starts.add(random.nextInt(dfa.size));
    for (int original = 0; original < originals; original++) {
      boolean accepts = random.nextDouble() < acceptance;
      for (int symbol = 0; symbol < dfa.symbols; symbol++) {
        int target = random.nextDouble() < density ? random.nextInt(originals) : -1;
        for (int copy = original; copy < dfa.size; copy += originals) {
          if (target >= 0) {
            dfa.targets(copy, symbol)
                .add(target + originals * random.nextInt((dfa.size - 1 - target) / originals + 1));
          }
          if (accepts) {
            dfa.accepting.add(copy);
          }
        }
      }
    }
    return dfa;
  }

  public static Plain randomNfa(Random random, int mostStates, int mostSymbols) {
    Plain nfa = randomDfa(random, mostStates, mostSymbols);
    for (int extra = random.nextInt(nfa.size + 2); extra > 0; extra--) {
      nfa.targets(random.nextInt(nfa.size), random.nextInt(nfa.symbols + 1) - 1)
          .add(random.nextInt(nfa.size));
    }
    nfa.starts.add(random.nextInt(nfa.size));
    return nfa;
  }

  public static Plain of(Nfa nfa) {
    Plain plain = new Plain(nfa.stateCount(), nfa.symbolCount());
    nfa.transitions()
        .forEach((source, symbol, target) -> plain.targets(source, symbol).add(target));
    Arrays.stream(nfa.starts()).forEach(plain.starts::add);
    nfa.accepting().stream().forEach(plain.accepting::add);
    return plain;
  }

  /** A copy, with room for more states. */
  public Plain withStates(int count) {
    Plain copy = new Plain(count, symbols);
    copy.starts.addAll(starts);
    copy.accepting.addAll(accepting);
    moves.forEach((from, targets) -> copy.moves.put(from, new TreeSet<>(targets)));
    return copy;
  }

  public Set<Integer> targets(int state, int symbol) {
    return moves.computeIfAbsent(List.of(state, symbol), key -> new TreeSet<>());
  }

  public Nfa toNfa() {
    Transitions.Builder edges = new Transitions.Builder();
    moves.forEach(
        (from, targets) -> targets.forEach(target -> edges.add(from.get(0), from.get(1), target)));
    BitSet accepts = new BitSet();
    accepting.forEach(accepts::set);
    return new Nfa(
        symbols, edges.build(size), starts.stream().mapToInt(state -> state).toArray(), accepts);
  }

  public Set<Integer> closure(Set<Integer> states) {
    Set<Integer> closed = new TreeSet<>(states);
    for (boolean grew = true; grew; ) {
      grew =
          closed.addAll(
              closed.stream().flatMap(state -> targets(state, EPSILON).stream()).toList());
    }
    return closed;
  }

  public Set<Integer> step(Set<Integer> states, int symbol) {
    return closure(
        states.stream()
            .flatMap(state -> targets(state, symbol).stream())
            .collect(Collectors.toSet()));
  }

  public Set<Integer> run(Set<Integer> from, int[] word) {
    Set<Integer> states = closure(from);
    for (int symbol : word) {
      states = step(states, symbol);
    }
    return states;
  }

  public boolean accepts(Set<Integer> from, int[] word) {
    return !Collections.disjoint(run(from, word), accepting);
  }

  public Set<Integer> reachable(Set<Integer> from) {
    Set<Integer> reached = closure(from);
    for (boolean grew = true; grew; ) {
      grew =
          reached.addAll(
              IntStream.range(0, symbols)
                  .boxed()
                  .flatMap(symbol -> step(reached, symbol).stream())
                  .toList());
    }
    return reached;
  }

  public boolean isDead(int state) {
    return Collections.disjoint(reachable(Set.of(state)), accepting);
  }

  public boolean isComplete() {
    return reachable(starts).stream()
        .allMatch(
            state ->
                IntStream.range(0, symbols).noneMatch(symbol -> targets(state, symbol).isEmpty()));
  }

  /** Table filling on a DFA. The extra last row and column are the implicit trap's. */
  public boolean[][] distinguishable() {
    boolean[][] marked = new boolean[size + 1][size + 1];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int p = 0; p <= size; p++) {
        for (int q = 0; q <= size; q++) {
          boolean differ = accepting.contains(p) != accepting.contains(q);
          for (int symbol = 0; symbol < symbols; symbol++) {
            differ |= marked[next(p, symbol)][next(q, symbol)];
          }
          changed |= differ && !marked[p][q];
          marked[p][q] |= differ;
        }
      }
    }
    return marked;
  }

  /** The number of Myhill–Nerode classes of a DFA, with or without that of the dead states. */
  public int classCount(boolean withDead) {
    boolean[][] marked = distinguishable();
    List<Integer> states = new ArrayList<>(reachable(starts));
    if (!isComplete()) {
      states.add(size);
    }
    return (int)
        states.stream()
            .filter(
                p ->
                    (withDead || marked[p][size])
                        && states.stream().noneMatch(q -> q < p && !marked[p][q]))
            .count();
  }

  /** Bisimilarity, as the greatest relation that survives striking out unmatched pairs. */
  public boolean[][] bisimilar() {
    boolean[][] related = new boolean[size][size];
    Arrays.stream(related).forEach(row -> Arrays.fill(row, true));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int p = 0; p < size; p++) {
        for (int q = 0; q < size; q++) {
          boolean stays =
              accepting.contains(p) == accepting.contains(q)
                  && matches(p, q, related)
                  && matches(q, p, related);
          changed |= related[p][q] && !stays;
          related[p][q] &= stays;
        }
      }
    }
    return related;
  }

  /**
   * Whether two automata over one alphabet accept the same strings, by visiting every pair of sets.
   */
  public boolean hasLanguageOf(Plain other) {
    Set<List<Set<Integer>>> seen = new HashSet<>();
    Deque<List<Set<Integer>>> pending =
        new ArrayDeque<>(List.of(List.of(closure(starts), other.closure(other.starts))));
    while (!pending.isEmpty()) {
      List<Set<Integer>> pair = pending.remove();
      if (Collections.disjoint(pair.get(0), accepting)
          != Collections.disjoint(pair.get(1), other.accepting)) {
        return false;
      }
      for (int symbol = 0; symbol < symbols && !seen.contains(pair); symbol++) {
        pending.add(List.of(step(pair.get(0), symbol), other.step(pair.get(1), symbol)));
      }
      seen.add(pair);
    }
    return true;
  }

  /** Every string up to a length, shortest first and then in the order of symbols. */
  public static List<int[]> words(int symbols, int longest) {
    List<int[]> words = new ArrayList<>();
    words.add(new int[0]);
    for (int index = 0; index < words.size() && words.get(index).length < longest; index++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        int[] longer = Arrays.copyOf(words.get(index), words.get(index).length + 1);
        longer[longer.length - 1] = symbol;
        words.add(longer);
      }
    }
    return words;
  }

  /** The first string with a property, by trying each in turn; null if none is that short. */
  public static int[] firstWord(int symbols, int longest, Predicate<int[]> property) {
    return words(symbols, longest).stream().filter(property).findFirst().orElse(null);
  }

  private int next(int state, int symbol) {
    return state == size ? size : targets(state, symbol).stream().findFirst().orElse(size);
  }

  private boolean matches(int p, int q, boolean[][] related) {
    return IntStream.range(EPSILON, symbols)
        .allMatch(
            symbol ->
                targets(p, symbol).stream()
                    .allMatch(s -> targets(q, symbol).stream().anyMatch(t -> related[s][t])));
  }
}
