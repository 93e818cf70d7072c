package nerode.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.analysis.binding.AnalyzedSection;
import nerode.edit.NamedEdges.Edge;
import nerode.edit.NamedEdges.Effect;
import nerode.model.AutomatonEdit;
import nerode.model.Machine;
import nerode.model.Point;
import nerode.syntax.MachineKind;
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

  /** An NFA counts as a DFA, since an edit may turn one into the other. */
  final MachineKind kind;

  final Map<String, String> stateOutputs = new LinkedHashMap<>();
  final List<AutomatonEdit.ExpectOutputs> expectedOutputs = new ArrayList<>();

  /**
   * @param automaton null for an empty file
   */
  Wanted(@Nullable AnalyzedSection automaton) {
    this(automaton == null ? null : automaton.draft());
  }

  Wanted(@Nullable Machine draft) {
    edges = draft == null ? new NamedEdges() : new NamedEdges(draft);
    kind = draft != null && draft.hasOutputs() ? draft.kind() : MachineKind.DFA;
    if (draft == null) {
      return;
    }
    states.addAll(draft.states());
    symbols.addAll(draft.alphabet().symbols());
    starts.addAll(draft.names(draft.starts()));
    accepting.addAll(draft.names(draft.accepting().stream().toArray()));
    for (int state = 0; state < states.size(); state++) {
      setOutput(draft.states().get(state), draft.outputOf(state));
    }
  }

  /**
   * @throws Refusal if one cannot be made
   */
  void apply(List<AutomatonEdit> edits) {
    edges.makeRoomFor(edits.stream().flatMap(Wanted::labels).toList());
    edits.forEach(this::apply);
  }

  /** An edit's symbols, and the groups of them that share an output. */
  private static Stream<List<String>> labels(AutomatonEdit edit) {
    Map<String, String> outputs =
        edit instanceof AutomatonEdit.Redraw arrow ? arrow.outputs() : Map.of();
    Map<String, List<String>> groups = new HashMap<>();
    outputs.forEach(
        (symbol, output) -> groups.computeIfAbsent(output, key -> new ArrayList<>()).add(symbol));
    return Stream.concat(Stream.of(label(edit)), groups.values().stream());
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
      String output = outputs(move.state(), move.was()).get(move.symbol());
      remove(move.state(), label(move), move.was());
      add(move.state(), label(move), move.to(), symbol -> output);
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
    } else if (edit instanceof AutomatonEdit.SetOutput given) {
      require(MachineKind.MOORE, "states");
      setOutput(known(given.state()), given.output());
    } else {
      annotate(edit);
    }
  }

  /** The edits that leave the automaton itself as it is. */
  private void annotate(AutomatonEdit edit) {
    if (edit instanceof AutomatonEdit.ExpectOutputs expectation) {
      expectedOutputs.add(expectation);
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
    Stream.of(states, starts, accepting, places.keySet(), stateOutputs.keySet())
        .forEach(each -> each.remove(state));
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
    if (!arrow.outputs().isEmpty()) {
      require(MachineKind.MEALY, "transitions");
    }
    Map<String, String> outputs =
        arrow.symbols() == null ? outputs(arrow.state(), arrow.was()) : arrow.outputs();
    remove(arrow.state(), had, arrow.was());
    add(arrow.state(), Objects.requireNonNullElse(arrow.symbols(), had), arrow.to(), outputs::get);
  }

  /** Why it is no DFA, or null. */
  @Nullable String nondeterminism() {
    for (String state : states) {
      Set<String> seen = new HashSet<>();
      for (Edge edge : edges.from(state)) {
        if (edge.symbol().isEmpty() || !seen.add(edge.symbol())) {
          return edge.symbol().isEmpty()
              ? "A " + kind.noun() + " has no ε-moves"
              : Quoting.name(state)
                  + " has a transition on "
                  + Quoting.symbol(edge.symbol())
                  + " already, and a "
                  + kind.noun()
                  + " has only one";
        }
      }
    }
    return null;
  }

  boolean isSameAutomaton(Wanted other) {
    edges.alignWith(other.edges);
    return kind == other.kind
        && stateOutputs.equals(other.stateOutputs)
        && states.equals(other.states)
        && symbols.equals(other.symbols)
        && starts.equals(other.starts)
        && accepting.equals(other.accepting)
        && states.stream().allMatch(state -> edges.from(state).equals(other.edges.from(state)));
  }

  private void remove(String state, List<String> representatives, @Nullable String target) {
    Set<Edge> own = edges.from(known(state));
    Map<String, String> outputs = outputs(state, target);
    for (String symbol : representatives) {
      if (target != null
          && !own.remove(new Edge(symbol, new Effect(target, outputs.get(symbol))))) {
        throw new Refusal(
            Quoting.name(state)
                + " has no transition on "
                + Quoting.symbols(List.of(symbol))
                + " to "
                + Quoting.name(target));
      }
    }
  }

  private void add(
      String state,
      List<String> label,
      @Nullable String target,
      Function<String, @Nullable String> output) {
    if (target != null) {
      edges
          .representatives(label)
          .forEach(
              symbol ->
                  edges
                      .from(state)
                      .add(new Edge(symbol, new Effect(known(target), output.apply(symbol)))));
      label.stream().filter(symbol -> !symbol.isEmpty()).forEach(symbols::add);
    }
  }

  /** By symbol, the outputs on an arrow. */
  private Map<String, String> outputs(String state, @Nullable String target) {
    Map<String, String> outputs = new HashMap<>();
    for (Edge edge : edges.from(known(state))) {
      if (edge.target().equals(target) && edge.effect().output() != null) {
        outputs.put(edge.symbol(), edge.effect().output());
      }
    }
    return outputs;
  }

  private void setOutput(String state, @Nullable String output) {
    if (output == null) {
      stateOutputs.remove(state);
    } else {
      stateOutputs.put(state, output);
    }
  }

  private void require(MachineKind needed, String where) {
    if (kind != needed) {
      throw new Refusal("Only the " + where + " of a " + needed.noun() + " have outputs");
    }
  }

  private String known(String state) {
    if (!states.contains(state)) {
      throw new Refusal("There is no state " + Quoting.name(state));
    }
    return state;
  }
}
