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
import org.jspecify.annotations.Nullable;

/**
 * A regular expression for an automaton, by removing its states one at a time (Brzozowski and
 * McCluskey, 1963), the one that adds the least text first. Weak spot: the result may be
 * exponentially long, hence the limit on its size.
 */
public final class StateElimination {
  /**
   * An arrow of the generalized automaton. Its entry and its exit are the two states after the
   * last.
   */
  public record Edge(int source, int target, Term label) {}

  /**
   * One arrow that removing a state changes.
   *
   * @param old what it had before, if it was there
   */
  public record Bypass(Edge result, @Nullable Term old, Term in, Term out) {}

  /**
   * @param loop the state's loop, if it had one
   */
  public record Step(int state, @Nullable Term loop, List<Bypass> bypasses) {}

  /** The arrows at the outset, the steps, and the expression. */
  public record Trace(List<Edge> edges, List<Step> steps, Term result) {}

  /** Null unless somebody wants to see them. */
  private @Nullable List<Step> steps;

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
    return prepared(nfa, maxSize, budget).eliminateAll(budget);
  }

  public static Trace traced(Nfa nfa, long maxSize, Budget budget) {
    StateElimination graph = prepared(nfa, maxSize, budget);
    List<Edge> edges = new ArrayList<>();
    for (int state = 0; state < graph.loops.length; state++) {
      int source = state;
      if (!graph.loops[state].equals(Term.EMPTY)) {
        edges.add(new Edge(state, state, graph.loops[state]));
      }
      graph
          .outgoing
          .get(state)
          .forEach((target, label) -> edges.add(new Edge(source, target, label)));
    }
    List<Step> steps = new ArrayList<>();
    graph.steps = steps;
    return new Trace(edges, steps, graph.eliminateAll(budget));
  }

  private static StateElimination prepared(Nfa nfa, long maxSize, Budget budget) {
    int entry = nfa.stateCount();
    int exit = entry + 1;
    budget.spend(40L * nfa.stateCount());
    StateElimination graph = new StateElimination(nfa.stateCount(), new Terms(budget), maxSize);
    graph.addEdges(nfa.transitions());
    Arrays.stream(nfa.starts()).forEach(start -> graph.add(entry, start, Term.EPSILON));
    nfa.accepting.stream().forEach(state -> graph.add(state, exit, Term.EPSILON));

    return graph;
  }

  private Term eliminateAll(Budget budget) {
    int entry = loops.length - 2;
    long[] weights = new long[entry];
    Arrays.setAll(weights, this::weight);
    TreeSet<Integer> remaining =
        new TreeSet<>(
            Comparator.<Integer>comparingLong(state -> weights[state])
                .thenComparing(Comparator.reverseOrder()));
    IntStream.range(0, entry).forEach(remaining::add);
    while (!remaining.isEmpty()) {
      for (int neighbour : eliminate(requireNonNull(remaining.pollFirst()))) {
        if (neighbour < entry && remaining.remove(neighbour)) {
          budget.spend(outgoing.get(neighbour).size() + (long) incoming.get(neighbour).size());
          weights[neighbour] = weight(neighbour);
          remaining.add(neighbour);
        }
      }
    }
    return label(entry, entry + 1);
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

  private Term label(int source, int target) {
    return source == target ? loops[source] : outgoing.get(source).getOrDefault(target, Term.EMPTY);
  }

  private static @Nullable Term unlessEmpty(Term term) {
    return term.equals(Term.EMPTY) ? null : term;
  }

  private void add(int source, int target, Term term) {
    Term old = label(source, target);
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
    List<Bypass> bypasses = new ArrayList<>();
    before.forEach(
        (source, in) ->
            after.forEach(
                (target, out) -> {
                  Term old = label(source, target);
                  add(source, target, terms.concat(in, loop, out));
                  if (steps != null) {
                    bypasses.add(
                        new Bypass(
                            new Edge(source, target, label(source, target)),
                            unlessEmpty(old),
                            in,
                            out));
                  }
                }));
    if (steps != null) {
      steps.add(new Step(state, unlessEmpty(loops[state]), bypasses));
    }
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
