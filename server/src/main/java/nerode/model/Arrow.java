package nerode.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.automata.IntList;
import nerode.automata.Transitions;
import nerode.syntax.MachineKind;
import org.jspecify.annotations.Nullable;

/** All the transitions from one state to another, with {@link EPSILON} for an ε-move. */
public record Arrow(int from, int to, List<String> symbols) {
  /** The symbol of a move that reads nothing. */
  public static final String EPSILON = "";

  /** By source, and then by first symbol. */
  public static List<Arrow> all(Machine machine) {
    return IntStream.range(0, machine.states().size())
        .mapToObj(state -> from(machine, state))
        .flatMap(List::stream)
        .toList();
  }

  public static List<Arrow> from(Machine machine, int state) {
    Transitions graph = machine.classGraph().onRepresentatives().transitions();
    Map<Integer, IntList> symbolsTo = new LinkedHashMap<>();
    for (int edge = graph.first(state); edge < graph.end(state); edge++) {
      symbolsTo.computeIfAbsent(graph.target(edge), key -> new IntList(2)).add(graph.symbol(edge));
    }
    return symbolsTo.entrySet().stream()
        .map(
            entry ->
                new Arrow(
                    state,
                    entry.getKey(),
                    Arrays.stream(machine.classes().all(entry.getValue().toArray()))
                        .mapToObj(symbol -> symbol(machine, symbol))
                        .toList()))
        .toList();
  }

  public static String symbol(Machine machine, int symbol) {
    return symbol == Transitions.EPSILON ? EPSILON : machine.alphabet().symbols().get(symbol);
  }

  /** Some of an arrow's symbols, and what a Mealy machine gives on them. */
  public record Part(List<String> symbols, @Nullable String output) {}

  /** Its symbols by their output. Those with none come last, so that they share no other's. */
  public List<Part> parts(Machine machine) {
    if (machine.kind() != MachineKind.MEALY) {
      return List.of(new Part(symbols, null));
    }
    Map<@Nullable String, List<String>> byOutput = new LinkedHashMap<>();
    for (String symbol : symbols) {
      byOutput
          .computeIfAbsent(
              machine.outputOn(from, machine.alphabet().indexOf(symbol)), key -> new ArrayList<>())
          .add(symbol);
    }
    return byOutput.entrySet().stream()
        .map(entry -> new Part(entry.getValue(), entry.getKey()))
        .sorted(Comparator.comparing(part -> part.output == null))
        .toList();
  }

  public boolean isLoop() {
    return from == to;
  }
}
