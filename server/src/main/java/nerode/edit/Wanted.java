package nerode.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import nerode.analysis.binding.AnalyzedSection;
import nerode.edit.NamedEdges.Edge;
import nerode.model.AutomatonEdit;
import nerode.model.Machine;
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

  final NamedEdges edges;

  /**
   * @param automaton null for an empty file
   */
  Wanted(@Nullable AnalyzedSection automaton) {
    Machine draft = automaton == null ? null : automaton.draft();
    edges = draft == null ? new NamedEdges() : new NamedEdges(draft);
    if (draft == null) {
      return;
    }
    states.addAll(draft.states());
    symbols.addAll(draft.alphabet().symbols());
    starts.addAll(draft.names(draft.starts()));
    accepting.addAll(draft.names(draft.accepting().stream().toArray()));
  }

  /**
   * @throws Refusal if one cannot be made
   */
  void apply(List<AutomatonEdit> edits) {
    edges.makeRoomFor(edits.stream().map(Wanted::label).toList());
    edits.forEach(this::apply);
  }

  private static List<String> label(AutomatonEdit edit) {
    if (edit instanceof AutomatonEdit.Redirect move) {
      return List.of(move.symbol());
    }
    return edit instanceof AutomatonEdit.Redraw arrow
        ? Objects.requireNonNullElse(arrow.symbols(), List.of())
        : List.of();
  }

  private void apply(AutomatonEdit edit) {
    if (edit instanceof AutomatonEdit.Redirect move) {
      remove(move.state(), label(move), move.was());
      add(move.state(), label(move), move.to());
    } else if (edit instanceof AutomatonEdit.Redraw arrow) {
      redraw(arrow);
    } else if (edit instanceof AutomatonEdit.SetAccepting role) {
      accepting.remove(known(role.state()));
      accepting.addAll(role.accepts() ? List.of(role.state()) : List.of());
    } else if (edit instanceof AutomatonEdit.SetStart role) {
      starts.clear();
      starts.add(known(role.state()));
    } else if (edit instanceof AutomatonEdit.AddState added) {
      addState(added.state());
    } else if (edit instanceof AutomatonEdit.RemoveState removed) {
      removeState(known(removed.state()));
    } else if (edit instanceof AutomatonEdit.Place placed) {
      places.put(known(placed.state()), placed.place());
    } else if (edit instanceof AutomatonEdit.Tidy) {
      places.clear();
      isTidied = true;
    } else if (edit instanceof AutomatonEdit.Expect expectation) {
      expectations.add(expectation);
    }
  }

  private void addState(String state) {
    if (!states.add(state)) {
      throw new Refusal("There is already a state named " + Quoting.name(state));
    }
  }

  private void removeState(String state) {
    removedStates.add(state);
    Stream.of(states, starts, accepting, places.keySet()).forEach(each -> each.remove(state));
    edges.removeState(state);
  }

  private void redraw(AutomatonEdit.Redraw arrow) {
    List<String> had =
        edges.from(known(arrow.state())).stream()
            .filter(edge -> edge.target().equals(arrow.was()))
            .map(Edge::symbol)
            .toList();
    if (arrow.was() != null && had.isEmpty()) {
      throw new Refusal(
          "There is no arrow from "
              + Quoting.name(arrow.state())
              + " to "
              + Quoting.name(arrow.was()));
    }
    if (!arrow.isQuoted()) {
      label(arrow).stream()
          .filter(symbol -> !symbols.contains(symbol))
          .forEach(guessedSymbols::add);
    }
    remove(arrow.state(), had, arrow.was());
    add(arrow.state(), Objects.requireNonNullElse(arrow.symbols(), had), arrow.to());
  }

  /** Why it is no DFA, or null. */
  @Nullable String nondeterminism() {
    for (String state : states) {
      Set<String> seen = new HashSet<>();
      for (Edge edge : edges.from(state)) {
        if (edge.symbol().isEmpty() || !seen.add(edge.symbol())) {
          return edge.symbol().isEmpty()
              ? "A DFA has no ε-moves"
              : Quoting.name(state)
                  + " has a transition on "
                  + Quoting.symbol(edge.symbol())
                  + " already, and a DFA has only one";
        }
      }
    }
    return null;
  }

  boolean isSameAutomaton(Wanted other) {
    edges.alignWith(other.edges);
    return states.equals(other.states)
        && symbols.equals(other.symbols)
        && starts.equals(other.starts)
        && accepting.equals(other.accepting)
        && states.stream().allMatch(state -> edges.from(state).equals(other.edges.from(state)));
  }

  private void remove(String state, List<String> representatives, @Nullable String target) {
    Set<Edge> own = edges.from(known(state));
    for (String symbol : representatives) {
      if (target != null && !own.remove(new Edge(symbol, target))) {
        throw new Refusal(
            Quoting.name(state)
                + " has no transition on "
                + Quoting.symbols(List.of(symbol))
                + " to "
                + Quoting.name(target));
      }
    }
  }

  private void add(String state, List<String> label, @Nullable String target) {
    if (target != null) {
      edges
          .representatives(label)
          .forEach(symbol -> edges.from(state).add(new Edge(symbol, known(target))));
      label.stream().filter(symbol -> !symbol.isEmpty()).forEach(symbols::add);
    }
  }

  private String known(String state) {
    if (!states.contains(state)) {
      throw new Refusal("There is no state " + Quoting.name(state));
    }
    return state;
  }
}
