package nerode.automata.regex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.IntList;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.automata.Transitions;

/**
 * A regular expression for an automaton, by removing its states one at a time (Brzozowski and
 * McCluskey, 1963), the one that adds the least text first. Weak spot: the result may be
 * exponentially long, hence the limit on its size.
 */
final class StateElimination {
  private final Terms terms;
  private final long maxSize;
  private final List<Map<Integer, Term>> outgoing = new ArrayList<>();
  private final List<Map<Integer, Term>> incoming = new ArrayList<>();
  private final Term[] loops;

  private StateElimination(int stateCount, Terms terms, long maxSize) {
    this.terms = terms;
    this.maxSize = maxSize;
    loops = new Term[stateCount + 2];
    Arrays.fill(loops, Term.EMPTY);
    for (int state = 0; state < loops.length; state++) {
      outgoing.add(new TreeMap<>());
      incoming.add(new TreeMap<>());
    }
  }

  static Term of(Nfa nfa, long maxSize, Budget budget) {
    int entry = nfa.stateCount();
    int exit = entry + 1;
    budget.spend(40L * nfa.stateCount());
    StateElimination graph = new StateElimination(nfa.stateCount(), new Terms(budget), maxSize);
    graph.addEdges(nfa.transitions());
    Arrays.stream(nfa.starts()).forEach(start -> graph.add(entry, start, Term.EPSILON));
    nfa.accepting.stream().forEach(state -> graph.add(state, exit, Term.EPSILON));

    long[] weights = new long[nfa.stateCount()];
    Arrays.setAll(weights, graph::weight);
    TreeSet<Integer> remaining =
        new TreeSet<>(
            Comparator.<Integer>comparingLong(state -> weights[state])
                .thenComparing(Comparator.reverseOrder()));
    IntStream.range(0, entry).forEach(remaining::add);
    while (!remaining.isEmpty()) {
      for (int neighbour : graph.eliminate(requireNonNull(remaining.pollFirst()))) {
        if (neighbour < entry && remaining.remove(neighbour)) {
          budget.spend(
              graph.outgoing.get(neighbour).size() + (long) graph.incoming.get(neighbour).size());
          weights[neighbour] = graph.weight(neighbour);
          remaining.add(neighbour);
        }
      }
    }
    return graph.outgoing.get(entry).getOrDefault(exit, Term.EMPTY);
  }

  private void addEdges(Transitions graph) {
    for (int state = 0; state < graph.stateCount(); state++) {
      Map<Integer, IntList> symbolsTo = new TreeMap<>();
      for (int edge = graph.first(state); edge < graph.end(state); edge++) {
        if (graph.symbol(edge) == Transitions.EPSILON) {
          add(state, graph.target(edge), Term.EPSILON);
        } else {
          symbolsTo
              .computeIfAbsent(graph.target(edge), target -> new IntList())
              .add(graph.symbol(edge));
        }
      }
      int source = state;
      symbolsTo.forEach((target, symbols) -> add(source, target, Terms.symbols(symbols.toArray())));
    }
  }

  private void add(int source, int target, Term term) {
    Term old =
        source == target ? loops[source] : outgoing.get(source).getOrDefault(target, Term.EMPTY);
    Term joined = old.equals(Term.EMPTY) ? term : terms.union(old, term);
    if (joined.size() > maxSize) {
      throw new LimitExceeded(maxSize, "symbols and operators in a regex");
    }
    if (source == target) {
      loops[source] = joined;
    } else {
      outgoing.get(source).put(target, joined);
      incoming.get(target).put(source, joined);
    }
  }

  /** Returns the states whose edges changed. */
  private Set<Integer> eliminate(int state) {
    Term loop = terms.star(loops[state]);
    Map<Integer, Term> before = incoming.get(state);
    Map<Integer, Term> after = outgoing.get(state);
    before.keySet().forEach(source -> outgoing.get(source).remove(state));
    after.keySet().forEach(target -> incoming.get(target).remove(state));
    before.forEach(
        (source, in) ->
            after.forEach((target, out) -> add(source, target, terms.concat(in, loop, out))));
    Set<Integer> neighbours = new TreeSet<>(before.keySet());
    neighbours.addAll(after.keySet());
    return neighbours;
  }

  /** The size of the terms that removing a state would write. */
  private long weight(int state) {
    long ins = incoming.get(state).size();
    long outs = outgoing.get(state).size();
    return size(incoming.get(state)) * (outs - 1)
        + size(outgoing.get(state)) * (ins - 1)
        + (loops[state].size() - 1) * (ins * outs - 1);
  }

  private static long size(Map<Integer, Term> edges) {
    return edges.values().stream().mapToLong(Term::size).sum();
  }
}
