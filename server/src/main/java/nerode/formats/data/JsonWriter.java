package nerode.formats.data;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import nerode.automata.Transitions;
import nerode.formats.common.Exported;
import nerode.model.Machine;
import nerode.syntax.Quoting;

/** Writes Nerode's JSON, a transition to a line. A quoted name is a JSON string already. */
public final class JsonWriter {
  private JsonWriter() {}

  public static Exported write(Machine machine) {
    List<String> states = machine.states().stream().map(Quoting::quoted).toList();
    List<String> symbols = machine.alphabet().symbols().stream().map(Quoting::quoted).toList();
    StringJoiner moves = new StringJoiner(",\n    ", "[\n    ", "\n  ]").setEmptyValue("[]");
    machine
        .acceptor()
        .graph()
        .transitions()
        .forEach(
            (from, symbol, to) ->
                moves.add(
                    "["
                        + states.get(from)
                        + ", "
                        + (symbol == Transitions.EPSILON ? "\"\"" : symbols.get(symbol))
                        + ", "
                        + states.get(to)
                        + "]"));
    return new Exported(
        """
        {
          "name": %s,
          "kind": "%s",
          "alphabet": %s,
          "states": %s,
          "start": %s,
          "accepting": %s,
          "transitions": %s%s
        }
        """
            .formatted(
                Quoting.quoted(machine.name()),
                machine.kind().keyword(),
                array(machine.alphabet().symbols()),
                array(machine.states()),
                array(machine.names(machine.starts())),
                array(machine.names(machine.accepting().stream().toArray())),
                moves,
                outputs(machine)));
  }

  private static String array(List<String> names) {
    return names.stream().map(Quoting::quoted).collect(Collectors.joining(", ", "[", "]"));
  }

  /** The field with its comma, or nothing. */
  private static String outputs(Machine machine) {
    StringJoiner items = new StringJoiner(",\n    ", "[\n    ", "\n  ]").setEmptyValue("[]");
    for (int state = 0; machine.hasOutputs() && state < machine.states().size(); state++) {
      String name = machine.states().get(state);
      String own = machine.outputOf(state);
      if (own != null) {
        items.add(array(List.of(name, own)));
      }
      for (int symbol = 0; symbol < machine.alphabet().size(); symbol++) {
        String output = machine.outputOn(state, symbol);
        if (output != null) {
          items.add(array(List.of(name, machine.alphabet().symbols().get(symbol), output)));
        }
      }
    }
    return machine.hasOutputs() ? ",\n  \"outputs\": " + items : "";
  }
}
