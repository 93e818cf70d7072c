package nerode.formats.common;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import nerode.automata.Nfa;
import nerode.automata.Outputs;
import nerode.automata.Transitions;
import nerode.model.Alphabet;
import nerode.model.ClassGraph;
import nerode.model.Machine;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import org.jspecify.annotations.Nullable;

/** The outputs that a reader finds, by the numbers that {@link ImportBuilder} gives to states. */
public final class ImportedOutputs {
  private @Nullable MachineKind kind;
  private final Map<Place, String> outputs = new LinkedHashMap<>();
  private @Nullable Place twice;

  /**
   * @param symbol null in a Moore machine
   */
  private record Place(int state, @Nullable String symbol) {}

  public void declare(MachineKind mealyOrMoore) {
    kind = mealyOrMoore;
  }

  /** Null for an automaton without outputs. */
  public @Nullable MachineKind kind() {
    return kind;
  }

  /**
   * @param symbol null for the state's own output
   * @param output null or empty for none
   */
  public void add(int state, @Nullable String symbol, @Nullable String output) {
    Place place = new Place(state, symbol == null ? null : Quoting.normalized(symbol));
    String given = output == null ? "" : Quoting.normalized(output);
    String earlier = outputs.put(place, given);
    twice = earlier != null && !earlier.equals(given) ? place : twice;
  }

  /** The automaton itself, unless a kind was declared. */
  Machine on(Machine plain) throws Unreadable {
    if (kind == null) {
      return plain;
    }
    Nfa graph = plain.graph();
    requireDeterministic(plain, kind);
    Alphabet names =
        new Alphabet(outputs.values().stream().filter(output -> !output.isEmpty()).toList());
    int[] numbers =
        new int[kind == MachineKind.MOORE ? graph.stateCount() : graph.transitions().size()];
    Arrays.fill(numbers, Outputs.SILENT);
    for (Map.Entry<Place, String> entry : outputs.entrySet()) {
      numbers[indexOf(entry.getKey(), plain)] = names.indexOf(entry.getValue());
    }
    Outputs all = kind == MachineKind.MOORE ? Outputs.inStates(numbers) : Outputs.onEdges(numbers);
    return new Machine(
        plain.name(),
        kind,
        plain.states(),
        ClassGraph.of(plain.alphabet(), graph.with(all)),
        names);
  }

  private static int indexOf(Place place, Machine plain) throws Unreadable {
    if (place.symbol == null) {
      return place.state;
    }
    int symbol = plain.alphabet().indexOf(place.symbol);
    int edge =
        symbol < 0 ? Transitions.MISSING : plain.graph().transitions().edge(place.state, symbol);
    if (edge == Transitions.MISSING) {
      throw new Unreadable(
          plain.show(place.state)
              + " has an output on "
              + Unreadable.quote(place.symbol)
              + ", but no transition");
    }
    return edge;
  }

  private void requireDeterministic(Machine plain, MachineKind declared) throws Unreadable {
    String rule = ", and a " + declared.noun() + " is deterministic";
    if (plain.starts().length > 1) {
      throw new Unreadable("it has several start states" + rule);
    } else if (twice != null) {
      throw new Unreadable(
          plain.show(twice.state)
              + " has two outputs"
              + (twice.symbol == null ? "" : " on " + Unreadable.quote(twice.symbol))
              + rule);
    }
    for (int state = 0; state < plain.states().size(); state++) {
      if (!plain.graph().transitions().isDeterministic(state)) {
        throw new Unreadable(
            plain.show(state) + " has an ε-move or two transitions on one symbol" + rule);
      }
    }
  }
}
