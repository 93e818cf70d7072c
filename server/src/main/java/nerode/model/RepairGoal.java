package nerode.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Minimizer;
import nerode.automata.Nfa;

/** A language to repair automata to. It is minimized once for them all, and on any thread. */
public final class RepairGoal {
  /** A search numbers the symbols as its automaton does, and few orders are in common use. */
  private static final int MOST_ALPHABETS = 16;

  private final Language language;
  private final Map<Alphabet, Dfa> minimal = new ConcurrentHashMap<>();

  public RepairGoal(Language language) {
    OutputsIgnored.refuse(language, "repair");
    this.language = language;
  }

  public Language language() {
    return language;
  }

  /** With no trap. */
  Dfa minimalOver(Alphabet alphabet, Budget budget) {
    Dfa known = minimal.get(alphabet);
    if (known != null) {
      return known;
    }
    Nfa graph = language.over(alphabet, budget);
    budget.spend(10L * graph.stateCount());
    Dfa dfa = Minimizer.partial(graph.view(budget).toDfa(), budget);
    if (minimal.size() < MOST_ALPHABETS) {
      minimal.put(alphabet, dfa);
    }
    return dfa;
  }
}
