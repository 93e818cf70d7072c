package nerode.edit;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import nerode.analysis.binding.AnalyzedSection;
import nerode.automata.Nfa;
import nerode.model.AutomatonEdit;
import nerode.model.AutomatonEdit.AddState;
import nerode.model.AutomatonEdit.Place;
import nerode.model.AutomatonEdit.Redirect;
import nerode.model.AutomatonEdit.RemoveState;
import nerode.model.AutomatonEdit.SetAccepting;
import nerode.model.AutomatonEdit.SetStart;
import nerode.model.Names;
import nerode.model.Point;

/** An automaton as a set of plain facts, which an edit adds to and takes from. */
final class EditOracle {
  /** Some of these, and of the new states' names, could be taken for something else. */
  private static final List<String> NEW_SYMBOLS =
      List.of("z", "z", "e", "other", "ab", "final", "p");

  private static final List<String> NEW_STATES = List.of("new ", "new ", "Q", "q_", "p", "none");

  final Set<List<String>> facts = new HashSet<>();
  private int added;

  EditOracle(AnalyzedSection automaton) {
    Names names = automaton.states();
    Nfa graph = automaton.draft().graph();
    automaton.alphabet().symbols().forEach(symbol -> facts.add(List.of("symbol", symbol)));
    automaton
        .section()
        .places()
        .byName()
        .forEach((state, place) -> facts.add(List.of("place", state, place.toString())));
    for (int state = 0; state < names.size(); state++) {
      facts.add(List.of("state", names.get(state)));
      facts.add(List.of(graph.isStart(state) ? "start" : "state", names.get(state)));
      facts.add(List.of(graph.isAccepting(state) ? "accept" : "state", names.get(state)));
    }
    graph
        .transitions()
        .forEach(
            (from, symbol, to) ->
                facts.add(
                    List.of(
                        "move",
                        names.get(from),
                        symbol < 0 ? "" : automaton.alphabet().symbols().get(symbol),
                        names.get(to))));
  }

  AutomatonEdit change(Random random, boolean isNfa) {
    String state = any("state", random).get(1);
    String other = any("state", random).get(1);
    int kind = random.nextInt(12);
    if (kind == 0) {
      String name = NEW_STATES.get(random.nextInt(NEW_STATES.size()));
      while (!facts.add(List.of("state", name))) {
        name += added++;
      }
      return new AddState(name);
    } else if (kind == 1 && !state.equals(other)) {
      facts.removeIf(
          fact ->
              (!fact.get(0).equals("symbol") && fact.get(1).equals(state))
                  || (fact.get(0).equals("move") && fact.get(3).equals(state)));
      return new RemoveState(state);
    } else if (kind == 2) {
      facts.removeIf(fact -> fact.get(0).equals("start"));
      facts.add(List.of("start", state));
      return new SetStart(state);
    } else if (kind == 3) {
      return new SetAccepting(
          state, !facts.remove(List.of("accept", state)) && facts.add(List.of("accept", state)));
    } else if (kind == 4) {
      Point place = new Point(random.nextInt(9) / 2.0 - 1, random.nextInt(4));
      facts.removeIf(fact -> fact.subList(0, 2).equals(List.of("place", state)));
      facts.add(List.of("place", state, place.toString()));
      return new Place(state, place);
    }
    return redirect(state, symbol(kind, isNfa, random), other, isNfa, random);
  }

  private String symbol(int kind, boolean isNfa, Random random) {
    if (kind == 5 || any("symbol", random) == null) {
      return NEW_SYMBOLS.get(random.nextInt(NEW_SYMBOLS.size()));
    }
    return kind == 6 && isNfa ? "" : any("symbol", random).get(1);
  }

  private AutomatonEdit redirect(
      String state, String symbol, String other, boolean isNfa, Random random) {
    List<String> old =
        facts.stream()
            .filter(
                fact ->
                    fact.size() == 4 && fact.subList(0, 3).equals(List.of("move", state, symbol)))
            .min(Comparator.comparing(List::toString))
            .filter(fact -> !isNfa || random.nextBoolean())
            .orElse(null);
    facts.remove(old);
    String to = old != null && random.nextInt(3) == 0 ? null : other;
    if (to != null) {
      facts.add(List.of("move", state, symbol, to));
      facts.add(symbol.isEmpty() ? List.of("state", state) : List.of("symbol", symbol));
    }
    return new Redirect(state, symbol, old == null ? null : old.get(3), to);
  }

  private List<String> any(String kind, Random random) {
    List<List<String>> all =
        facts.stream()
            .filter(fact -> fact.get(0).equals(kind))
            .sorted(Comparator.comparing(List::toString))
            .toList();
    return all.isEmpty() ? null : all.get(random.nextInt(all.size()));
  }
}
