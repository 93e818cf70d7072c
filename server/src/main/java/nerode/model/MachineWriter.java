package nerode.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.AlikeSymbols;
import nerode.automata.Limits;
import nerode.automata.Transitions;
import nerode.syntax.MachineKind;
import nerode.syntax.Output;
import nerode.syntax.Quoting;
import nerode.syntax.TableLayout;

/** Writes an automaton as the lines of a {@code .dfa} file, in the notation that the tools use. */
public final class MachineWriter {
  /** Room for all the bytes, so that a program that reads the table finds a column for each. */
  private static final int MOST_SINGLE_COLUMNS = 256;

  private static final int LONGEST_LINE = 100;

  private MachineWriter() {}

  public static String heading(Machine machine) {
    return machine.kind().keyword() + " " + machine.label();
  }

  /** The declarations and the transitions, without a heading. Reads back as the same automaton. */
  public static List<String> asList(Machine machine) {
    List<String> lines = new ArrayList<>(List.of(alphabet(machine.alphabet())));
    lines.addAll(stateDeclarations(machine));
    lines.add("");
    TransitionLines transitions = new TransitionLines(machine);
    IntStream.range(0, machine.states().size())
        .forEach(state -> lines.addAll(transitions.of(state)));
    return machine.classGraph().onRepresentatives().transitions().size() > 0
        ? lines
        : lines.subList(0, lines.size() - 1);
  }

  /** The alphabet and one table, without a heading. Reads back as the same automaton. */
  public static List<String> asTable(Machine machine) {
    List<String> lines = new ArrayList<>(List.of(alphabet(machine.alphabet()), ""));
    lines.addAll(table(machine, MOST_SINGLE_COLUMNS));
    return lines;
  }

  /**
   * The header, the rule under it, and a row for each state.
   *
   * @param mostSingleColumns with more symbols than this, those that act alike share a column
   */
  public static List<String> table(Machine machine, int mostSingleColumns) {
    List<int[]> columns = columns(machine, mostSingleColumns);
    Limits.checkCells((long) machine.states().size() * columns.size());
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of(""), columns.stream().map(column -> symbols(machine.alphabet(), column)))
            .collect(Collectors.toCollection(ArrayList::new)));
    if (machine.kind() == MachineKind.MOORE) {
      rows.get(0).add("output");
    }
    IntStream.range(0, machine.states().size())
        .forEach(state -> rows.add(row(machine, state, columns)));
    return TableLayout.withRule(rows);
  }

  private static List<int[]> columns(Machine machine, int mostSingleColumns) {
    Alphabet alphabet = machine.alphabet();
    List<int[]> columns = new ArrayList<>();
    if (machine.classGraph().hasEpsilon()) {
      columns.add(new int[] {Transitions.EPSILON});
    }
    if (alphabet.size() <= mostSingleColumns) {
      IntStream.range(0, alphabet.size()).forEach(symbol -> columns.add(new int[] {symbol}));
      return columns;
    }
    Alphabet representatives = machine.classes().representatives();
    for (int[] alike : AlikeSymbols.of(0, machine.classGraph().over(representatives))) {
      columns.add(machine.classes().all(alphabet.encode(representatives.decode(alike))));
    }
    return columns;
  }

  public static String alphabet(Alphabet alphabet) {
    return ("alphabet: " + Quoting.symbols(alphabet.symbols())).stripTrailing();
  }

  /** {@code start} and {@code accept}, after {@code states} if some state has no transitions. */
  public static List<String> stateDeclarations(Machine machine) {
    Transitions graph = machine.classGraph().onRepresentatives().transitions();
    int[] all = IntStream.range(0, graph.stateCount()).toArray();
    List<String> lines = new ArrayList<>();
    if (Arrays.stream(all).anyMatch(state -> graph.first(state) == graph.end(state))) {
      lines.add(declaration("states", machine, all));
    }
    lines.add(declaration("start", machine, machine.starts()));
    if (machine.hasVerdicts()) {
      lines.add(declaration("accept", machine, machine.accepting().stream().toArray()));
    }
    lines.addAll(stateOutputs(machine, all));
    return lines;
  }

  /** The {@code output} lines for those of some states that have one. */
  public static List<String> stateOutputs(Machine machine, int[] states) {
    Map<String, String> outputs = new LinkedHashMap<>();
    for (int state : states) {
      String output = machine.outputOf(state);
      if (output != null) {
        outputs.put(machine.states().get(state), output);
      }
    }
    return stateOutputs(outputs);
  }

  /** The same, from the outputs by their states' names. */
  public static List<String> stateOutputs(Map<String, String> outputs) {
    List<String> lines = new ArrayList<>();
    outputs.forEach(
        (state, output) -> {
          String item = Quoting.name(state) + " = " + Quoting.symbol(output);
          int last = lines.size() - 1;
          if (last >= 0 && lines.get(last).length() + item.length() < LONGEST_LINE) {
            lines.set(last, lines.get(last) + ", " + item);
          } else {
            lines.add("output: " + item);
          }
        });
    return lines;
  }

  public static String declaration(String key, Machine machine, int[] states) {
    return (key + ": " + list(machine, states)).stripTrailing();
  }

  /** A list of symbols, which may start with ε, with runs as ranges. */
  public static String symbols(Alphabet alphabet, int[] symbols) {
    if (symbols.length == 1 && symbols[0] != Transitions.EPSILON) {
      return Quoting.symbol(alphabet.symbols().get(symbols[0]));
    }
    return Quoting.symbols(
        Arrays.stream(symbols)
            .mapToObj(
                symbol ->
                    symbol == Transitions.EPSILON ? Arrow.EPSILON : alphabet.symbols().get(symbol))
            .toList());
  }

  /** A state's cells: its marks and name, then its targets on each symbol. */
  private static List<String> row(Machine machine, int state, List<int[]> columns) {
    List<String> cells = new ArrayList<>();
    cells.add(
        TableLayout.head(machine.show(state), machine.isStart(state), machine.isAccepting(state)));
    for (int[] column : columns) {
      int[] targets = machine.classGraph().targets(state, column[0]);
      cells.add(
          switch (targets.length) {
            case 0 -> "-";
            case 1 -> machine.show(targets[0]) + Output.suffix(machine.outputOn(state, column[0]));
            default -> "{" + list(machine, targets) + "}";
          });
    }
    if (machine.kind() == MachineKind.MOORE) {
      String output = machine.outputOf(state);
      cells.add(output == null ? "-" : Quoting.symbol(output));
    }
    return cells;
  }

  static String list(Machine machine, int[] states) {
    return states.length == 1
        ? machine.show(states[0])
        : Arrays.stream(states).mapToObj(machine::show).collect(Collectors.joining(", "));
  }
}
