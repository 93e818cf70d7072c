package nerode.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.IntList;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.syntax.Quoting;
import nerode.syntax.TableLayout;

/** Writes an automaton as the lines of a {@code .dfa} file, in the notation that the tools use. */
public final class MachineWriter {
  private MachineWriter() {}

  public static String heading(Machine machine) {
    return machine.kind() + " " + machine.label();
  }

  /** The declarations and the transitions, without a heading. Reads back as the same automaton. */
  public static List<String> asList(Machine machine) {
    List<String> lines = new ArrayList<>(List.of(alphabet(machine.alphabet())));
    lines.addAll(stateDeclarations(machine));
    lines.add("");
    IntStream.range(0, machine.states().size())
        .forEach(state -> lines.addAll(transitions(machine, state)));
    return machine.sampled().transitions().size() > 0 ? lines : lines.subList(0, lines.size() - 1);
  }

  /** The alphabet and one table, without a heading. Reads back as the same automaton. */
  public static List<String> asTable(Machine machine) {
    int firstSymbol = machine.sampled().transitions().hasEpsilon() ? Transitions.EPSILON : 0;
    if ((long) machine.states().size() * machine.alphabet().size() > Limits.TRANSITIONS) {
      throw new LimitExceeded(Limits.TRANSITIONS, "cells in a table");
    }
    int[] symbols = IntStream.range(firstSymbol, machine.alphabet().size()).toArray();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(Stream.of(""), Arrays.stream(symbols).mapToObj(machine.alphabet()::show))
            .toList());
    IntStream.range(0, machine.states().size())
        .forEach(state -> rows.add(row(machine, state, symbols)));
    List<String> lines = new ArrayList<>(List.of(alphabet(machine.alphabet()), ""));
    lines.addAll(TableLayout.withRule(rows));
    return lines;
  }

  public static String alphabet(Alphabet alphabet) {
    return ("alphabet: " + Quoting.symbols(alphabet.symbols())).stripTrailing();
  }

  /** {@code start} and {@code accept}, after {@code states} if some state has no transitions. */
  public static List<String> stateDeclarations(Machine machine) {
    Transitions graph = machine.sampled().transitions();
    int[] all = IntStream.range(0, graph.stateCount()).toArray();
    List<String> lines = new ArrayList<>();
    if (Arrays.stream(all).anyMatch(state -> graph.first(state) == graph.end(state))) {
      lines.add(declaration("states", machine, all));
    }
    lines.add(declaration("start", machine, machine.sampled().starts()));
    lines.add(declaration("accept", machine, machine.sampled().accepting().stream().toArray()));
    return lines;
  }

  public static String declaration(String key, Machine machine, int[] states) {
    return (key + ": " + list(machine, states)).stripTrailing();
  }

  /** One line for each set of targets, with all the symbols that lead there. */
  public static List<String> transitions(Machine machine, int state) {
    Transitions graph = machine.sampled().transitions();
    Map<String, IntList> symbolsTo = new LinkedHashMap<>();
    for (int edge = graph.first(state);
        edge < graph.end(state);
        edge = graph.seek(state, graph.symbol(edge) + 1)) {
      symbolsTo
          .computeIfAbsent(
              list(machine, targets(graph, state, graph.symbol(edge))), key -> new IntList())
          .add(graph.symbol(edge));
    }
    List<String> lines = new ArrayList<>();
    symbolsTo.forEach(
        (targets, symbols) ->
            lines.add(
                machine.show(state)
                    + " "
                    + symbols(machine.alphabet(), machine.kinds().all(symbols.toArray()))
                    + " -> "
                    + targets));
    return lines;
  }

  /** A list of symbols, which may start with ε, with runs as ranges. */
  public static String symbols(Alphabet alphabet, int[] symbols) {
    return Quoting.symbols(
        Arrays.stream(symbols)
            .mapToObj(
                symbol ->
                    symbol == Transitions.EPSILON ? Arrow.EPSILON : alphabet.symbols().get(symbol))
            .toList());
  }

  /** A state's cells: its marks and name, then its targets on each symbol. */
  public static List<String> row(Machine machine, int state, int[] symbols) {
    Nfa graph = machine.sampled();
    List<String> cells = new ArrayList<>();
    cells.add(
        TableLayout.head(machine.show(state), graph.isStart(state), graph.isAccepting(state)));
    for (int symbol : symbols) {
      int[] targets = targets(graph.transitions(), state, machine.kinds().first(symbol));
      cells.add(
          targets.length == 0
              ? "-"
              : targets.length == 1
                  ? machine.show(targets[0])
                  : "{" + list(machine, targets) + "}");
    }
    return cells;
  }

  private static int[] targets(Transitions graph, int state, int symbol) {
    return IntStream.range(graph.seek(state, symbol), graph.seek(state, symbol + 1))
        .map(graph::target)
        .toArray();
  }

  private static String list(Machine machine, int[] states) {
    return Arrays.stream(states).mapToObj(machine::show).collect(Collectors.joining(", "));
  }
}
