package nerode.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import nerode.analysis.binding.AnalyzedSection;
import nerode.automata.Nfa;
import nerode.model.Arrow;
import nerode.model.AutomatonEdit;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.model.Point;
import nerode.syntax.Quoting;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/** An automaton by its names, as some edits leave it. It need not be valid. */
final class Wanted {
  final Set<String> states = new LinkedHashSet<>();
  final Set<String> symbols = new LinkedHashSet<>();
  final Set<String> starts = new LinkedHashSet<>();
  final Set<String> accepting = new LinkedHashSet<>();
  final Map<String, Point> places = new LinkedHashMap<>();
  final List<AutomatonEdit.Expect> expectations = new ArrayList<>();

  /** These lose all their mentions, even if a new state then takes one's name. */
  final Set<String> removedStates = new HashSet<>();

  /** New symbols that were typed with no quotes. */
  final Set<String> guessedSymbols = new HashSet<>();

  boolean isTidied;

  private final Map<String, Set<Edge>> edges = new HashMap<>();

  record Edge(String symbol, String target) {}

  /**
   * @param automaton null for an empty file
   */
  Wanted(@Nullable AnalyzedSection automaton) {
    Machine draft = automaton == null ? null : automaton.draft();
    if (automaton == null || draft == null) {
      return;
    }
    Nfa graph = draft.graph();
    Names names = automaton.states();
    states.addAll(names);
    symbols.addAll(automaton.alphabet().symbols());
    Arrays.stream(graph.starts()).mapToObj(names::get).forEach(starts::add);
    graph.accepting().stream().mapToObj(names::get).forEach(accepting::add);
    graph
        .transitions()
        .forEach(
            (from, symbol, to) ->
                from(names.get(from))
                    .add(
                        new Edge(
                            symbol < 0 ? Arrow.EPSILON : automaton.alphabet().symbols().get(symbol),
                            names.get(to))));
  }

  Set<Edge> from(String state) {
    return edges.computeIfAbsent(state, key -> new LinkedHashSet<>());
  }

  /**
   * @throws Refusal if it cannot be made
   */
  void apply(AutomatonEdit edit) {
    if (edit instanceof AutomatonEdit.Redirect move) {
      redirect(move.state(), List.of(move.symbol()), List.of(move.symbol()), move.was(), move.to());
    } else if (edit instanceof AutomatonEdit.Redraw arrow) {
      List<String> had =
          from(known(arrow.state())).stream()
              .filter(edge -> edge.target.equals(arrow.was()))
              .map(Edge::symbol)
              .toList();
      if (arrow.was() != null && had.isEmpty()) {
        throw new Refusal(
            "There is no arrow from "
                + Quoting.name(arrow.state())
                + " to "
                + Quoting.name(arrow.was()));
      }
      if (arrow.symbols() != null && !arrow.isQuoted()) {
        arrow.symbols().stream()
            .filter(symbol -> !symbols.contains(symbol))
            .forEach(guessedSymbols::add);
      }
      redirect(
          arrow.state(),
          had,
          Objects.requireNonNullElse(arrow.symbols(), had),
          arrow.was(),
          arrow.to());
    } else if (edit instanceof AutomatonEdit.SetAccepting role) {
      accepting.remove(known(role.state()));
      accepting.addAll(role.accepts() ? List.of(role.state()) : List.of());
    } else if (edit instanceof AutomatonEdit.SetStart role) {
      starts.clear();
      starts.add(known(role.state()));
    } else if (edit instanceof AutomatonEdit.AddState added && !states.add(added.state())) {
      throw new Refusal("There is already a state named " + Quoting.name(added.state()));
    } else if (edit instanceof AutomatonEdit.RemoveState removed) {
      String state = known(removed.state());
      removedStates.add(state);
      Stream.of(states, starts, accepting, places.keySet(), edges.keySet())
          .forEach(each -> each.remove(state));
      edges.values().forEach(each -> each.removeIf(edge -> edge.target.equals(state)));
    } else if (edit instanceof AutomatonEdit.Place placed) {

      places.put(known(placed.state()), placed.place());
    } else if (edit instanceof AutomatonEdit.Tidy) {
      places.clear();
      isTidied = true;
    } else if (edit instanceof AutomatonEdit.Expect expectation) {
      expectations.add(expectation);
    }
  }

  /** Why it is no DFA, or null. */
  @Nullable String nondeterminism() {
    for (String state : states) {
      Set<String> seen = new HashSet<>();
      for (Edge edge : from(state)) {
        if (edge.symbol.isEmpty() || !seen.add(edge.symbol)) {
          return edge.symbol.isEmpty()
              ? "A DFA has no ε-moves"
              : Quoting.name(state)
                  + " has a transition on "
                  + Quoting.symbol(edge.symbol)
                  + " already, and a DFA has only one";
        }
      }
    }
    return null;
  }

  boolean isSameAutomaton(Wanted other) {
    return states.equals(other.states)
        && symbols.equals(other.symbols)
        && starts.equals(other.starts)
        && accepting.equals(other.accepting)
        && states.stream().allMatch(state -> from(state).equals(other.from(state)));
  }

  private void redirect(
      String state,
      List<String> before,
      List<String> after,
      @Nullable String was,
      @Nullable String to) {
    Set<Edge> own = from(known(state));
    for (String symbol : before) {
      if (was != null && !own.remove(new Edge(symbol, was))) {
        throw new Refusal(
            "%s has no transition on %s to %s"
                .formatted(
                    Quoting.name(state), Quoting.symbols(List.of(symbol)), Quoting.name(was)));
      }
    }
    if (to != null) {
      after.forEach(symbol -> own.add(new Edge(symbol, known(to))));
      after.stream().filter(symbol -> !symbol.isEmpty()).forEach(symbols::add);
    }
  }

  private String known(String state) {
    if (!states.contains(state)) {
      throw new Refusal("There is no state " + Quoting.name(state));
    }
    return state;
  }
}
