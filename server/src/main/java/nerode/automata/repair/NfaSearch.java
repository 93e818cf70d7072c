package nerode.automata.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.LanguagePair;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.automata.Reachability;
import nerode.automata.Run;
import nerode.automata.Transitions;
import org.jspecify.annotations.Nullable;

/**
 * Tries each single edit of an NFA. Most are ruled out by a string that ruled out an earlier one,
 * so few languages are compared. About n²k runs.
 */
public final class NfaSearch implements ChangeSearch {
  private static final int NONE = Dfa.NONE;

  private final Nfa nfa;
  private final Nfa goal;
  private final Budget budget;
  private final List<Example> counterexamples = new ArrayList<>();
  private final Queue<Change> candidates = new ArrayDeque<>();

  /** Each state in turn has its own edits tried, and then each has transitions added. */
  private int turn;

  private @Nullable Change best;
  private int mostReachable;
  private @Nullable Outcome outcome;

  /** A string, and whether the goal accepts it. */
  private record Example(int[] word, boolean isAccepted) {}

  public NfaSearch(Nfa nfa, Nfa goal, Budget budget) {
    this.nfa = nfa;
    this.goal = goal;
    this.budget = budget;
  }

  @Override
  public @Nullable Outcome advance(long steps) {
    try {
      for (long pause = budget.spent() + steps; outcome == null && budget.spent() < pause; ) {
        step();
      }
    } catch (LimitExceeded limit) {
      outcome = new Outcome(best == null ? null : List.of(best), counterexamples.isEmpty() ? 0 : 1);
    }
    return outcome;
  }

  private void step() {
    if (counterexamples.isEmpty() && isRight(nfa)) {
      outcome = new Outcome(List.of(), 0);
    } else if (mostReachable == nfa.stateCount()
        || (candidates.isEmpty() && turn == 2 * nfa.stateCount())) {
      outcome = best == null ? new Outcome(null, 2) : new Outcome(List.of(best), 1);
    } else if (candidates.isEmpty()) {
      list(turn % nfa.stateCount(), turn++ >= nfa.stateCount());
    } else {
      Change change = candidates.remove();
      Nfa changed = after(change);
      int reachable = isRight(changed) ? new Reachability(changed).count() : 0;
      if (reachable > mostReachable) {
        mostReachable = reachable;
        best = change;
      }
    }
  }

  private void list(int state, boolean adds) {
    Transitions edges = nfa.transitions();
    budget.spend(
        (nfa.symbolCount() + 1L + edges.end(state) - edges.first(state)) * nfa.stateCount());
    if (adds) {
      for (int symbol = nfa.symbolCount() - 1; symbol >= Transitions.EPSILON; symbol--) {
        for (int to = 0; to < nfa.stateCount(); to++) {
          candidates.add(new Change(Change.Kind.TRANSITION, state, symbol, NONE, to));
        }
      }
      candidates.add(Change.of(Change.Kind.START, state));
      return;
    }
    candidates.add(
        Change.of(nfa.isAccepting(state) ? Change.Kind.REJECT : Change.Kind.ACCEPT, state));
    for (int edge = edges.first(state); edge < edges.end(state); edge++) {
      for (int to = NONE; to < nfa.stateCount(); to++) {
        candidates.add(
            new Change(Change.Kind.TRANSITION, state, edges.symbol(edge), edges.target(edge), to));
      }
    }
  }

  private Nfa after(Change change) {
    budget.spend(nfa.transitions().size() + (long) nfa.stateCount());
    if (change.kind() == Change.Kind.START) {
      return nfa.startingAt(change.state());
    }
    BitSet accepting = nfa.accepting();
    Transitions edges = nfa.transitions();
    if (change.kind() == Change.Kind.TRANSITION) {
      Transitions.Builder kept = new Transitions.Builder(edges.size() + 1);
      edges.forEach(
          (source, symbol, target) -> {
            if (source != change.state() || symbol != change.symbol() || target != change.was()) {
              kept.add(source, symbol, target);
            }
          });
      if (change.to() != NONE) {
        kept.add(change.state(), change.symbol(), change.to());
      }
      edges = kept.build(nfa.stateCount());
    } else {
      accepting.flip(change.state());
    }
    return new Nfa(nfa.symbolCount(), edges, nfa.starts(), accepting);
  }

  private boolean isRight(Nfa candidate) {
    if (counterexamples.stream()
        .anyMatch(example -> accepts(candidate, example.word) != example.isAccepted)) {
      return false;
    }
    int[] word = new LanguagePair(candidate, goal, budget).firstDifference();
    if (word != null) {
      counterexamples.add(new Example(word, accepts(goal, word)));
    }
    return word == null;
  }

  private boolean accepts(Nfa automaton, int[] word) {
    return Run.of(automaton, word, budget).accepted();
  }
}
