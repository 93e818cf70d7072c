package nerode.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.automata.Dfa;
import nerode.automata.Outputs;
import nerode.automata.Transitions;
import nerode.model.Machine;
import nerode.model.Response;
import nerode.syntax.MachineKind;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.transducer.impl.CompactMealy;

/**
 * A Mealy or Moore machine as plain tables, to check Nerode's against. -1 is no target or no
 * output.
 */
public final class PlainTransducer {
  public final boolean isMealy;
  public final int symbols;
  public final int[][] targets;

  /** By state and symbol; in a Moore machine, by state in column 0. */
  public final int[][] outputs;

  public final boolean[] accepting;

  public PlainTransducer(boolean isMealy, int size, int symbols) {
    this.isMealy = isMealy;
    this.symbols = symbols;
    targets = new int[size][symbols];
    outputs = new int[size][symbols];
    accepting = new boolean[size];
  }

  /** Often partial, often with few outputs, and often with states that are copies of others. */
  public static PlainTransducer random(Random random, int mostStates, int mostSymbols) {
    PlainTransducer made =
        new PlainTransducer(
            random.nextBoolean(), 1 + random.nextInt(mostStates), 1 + random.nextInt(mostSymbols));
    int missing = random.nextInt(3) * 15;
    int silent = List.of(0, 30, 90).get(random.nextInt(3));
    int accepts = random.nextInt(3) == 0 ? 30 : 0;
    int kinds = 1 + random.nextInt(3);
    int copies = random.nextInt(3) * 20;
    for (int state = 0; state < made.size(); state++) {
      made.accepting[state] = random.nextInt(100) < accepts;
      for (int symbol = 0; symbol < made.symbols; symbol++) {
        made.targets[state][symbol] =
            random.nextInt(100) < missing ? -1 : random.nextInt(made.size());
        made.outputs[state][symbol] = random.nextInt(100) < silent ? -1 : random.nextInt(kinds);
      }
      if (state > 0 && random.nextInt(100) < copies) {
        made.copy(made, random.nextInt(state), state);
      }
    }
    return made;
  }

  public void copy(PlainTransducer other, int from, int to) {
    targets[to] = other.targets[from].clone();
    outputs[to] = other.outputs[from].clone();
    accepting[to] = other.accepting[from];
  }

  public int size() {
    return targets.length;
  }

  public int step(int state, int symbol) {
    return state < 0 ? -1 : targets[state][symbol];
  }

  public int outputOfStep(int state, int symbol) {
    int target = step(state, symbol);
    if (target < 0) {
      return -1;
    }
    return isMealy ? outputs[state][symbol] : outputs[target][0];
  }

  /** What is seen in a state, before a string and after each of its symbols. */
  public List<String> observe(int first, int[] word) {
    List<String> seen = new ArrayList<>(List.of(seenIn(first)));
    int state = first;
    for (int symbol : word) {
      seen.add(seenOn(state, symbol));
      state = step(state, symbol);
    }
    return seen;
  }

  public String seenIn(int state) {
    return (isMealy || state < 0 ? -1 : outputs[state][0]) + " " + (state >= 0 && accepting[state]);
  }

  private String seenOn(int state, int symbol) {
    return outputOfStep(state, symbol) + " " + seenIn(step(state, symbol));
  }

  /**
   * As AutomataLib's complete Mealy machine, with the trap last. It lacks what is seen before any
   * input.
   */
  public CompactMealy<Integer, String> forAutomataLib() {
    CompactMealy<Integer, String> peer = new CompactMealy<>(Alphabets.integers(0, symbols - 1));
    IntStream.rangeClosed(0, size()).forEach(state -> peer.addState());
    for (int state = -1; state < size(); state++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        peer.setTransition(
            Math.floorMod(state, size() + 1),
            symbol,
            Math.floorMod(step(state, symbol), size() + 1),
            seenOn(state, symbol));
      }
    }
    peer.setInitialState(0);
    return peer;
  }

  public Dfa toDfa() {
    Transitions.Builder edges = new Transitions.Builder();
    BitSet accepts = new BitSet();
    for (int state = 0; state < size(); state++) {
      accepts.set(state, accepting[state]);
      for (int symbol = 0; symbol < symbols; symbol++) {
        if (targets[state][symbol] >= 0) {
          edges.add(state, symbol, targets[state][symbol]);
        }
      }
    }
    Transitions graph = edges.build(size());
    return new Dfa(
        symbols,
        graph,
        0,
        accepts,
        isMealy
            ? Outputs.onEdges(graph, this::outputOfStep)
            : Outputs.inStates(Arrays.stream(outputs).mapToInt(row -> row[0]).toArray()));
  }

  /**
   * As a file, in a random notation and with comments. States are q0, q1, …, and outputs x0, x1, ….
   */
  public String text(Random random) {
    List<String> lines = new ArrayList<>(List.of((isMealy ? "mealy" : "moore") + " M # heading"));
    lines.add(
        "alphabet: "
            + IntStream.range(0, symbols)
                .mapToObj(PlainTransducer::symbol)
                .collect(Collectors.joining(", ")));
    lines.add("start: q0");
    lines.add(
        "accept: "
            + IntStream.range(0, size())
                .filter(state -> accepting[state])
                .mapToObj(state -> "q" + state)
                .collect(Collectors.joining(", ")));
    lines.add(
        "states: "
            + IntStream.range(0, size())
                .mapToObj(state -> "q" + state)
                .collect(Collectors.joining(", ")));
    int rows = List.of(0, size() / 2, size()).get(random.nextInt(3));
    if (rows > 0) {
      lines.add(
          IntStream.range(0, symbols)
              .mapToObj(PlainTransducer::symbol)
              .collect(Collectors.joining(" | ", "| | ", isMealy ? " |" : " | output |")));
    }
    for (int state = 0; state < size(); state++) {
      lines.addAll(state < rows ? List.of(row(state, random)) : listed(state, random));
      if (random.nextInt(3) == 0) {
        lines.add(lines.remove(lines.size() - 1) + " # note " + state);
      }
    }
    return String.join("\n", lines) + "\n";
  }

  private static String symbol(int symbol) {
    return Character.toString('a' + symbol);
  }

  private static String output(String separator, int output) {
    return output < 0 ? "" : separator + "x" + output;
  }

  private String row(int state, Random random) {
    StringJoiner row = new StringJoiner(" | ", "| ", " |").add("q" + state);
    for (int symbol = 0; symbol < symbols; symbol++) {
      String output =
          output(
              List.of(" / ", "/", ", ").get(random.nextInt(3)),
              isMealy ? outputs[state][symbol] : -1);
      row.add(targets[state][symbol] < 0 ? "-" : "q" + targets[state][symbol] + output);
    }
    return (isMealy || outputs[state][0] < 0 ? row : row.add("x" + outputs[state][0])).toString();
  }

  private List<String> listed(int state, Random random) {
    List<String> lines = new ArrayList<>();
    if (!isMealy && outputs[state][0] >= 0) {
      lines.add(
          (random.nextBoolean() ? "output: q%s = x%s" : "λ(q%s) = x%s")
              .formatted(state, outputs[state][0]));
    }
    List<String> forms =
        List.of(
            "q%1$s %2$s%3$s -> q%4$s",
            "q%1$s %2$s -> q%4$s%3$s", "q%1$s -> q%4$s : %2$s%3$s", "δ(q%1$s, %2$s) = q%4$s%3$s");
    boolean hasElse = random.nextInt(3) == 0;
    Map<List<Integer>, List<String>> groups = new LinkedHashMap<>();
    for (int symbol = 0; symbol < symbols; symbol++) {
      int output = isMealy ? outputOfStep(state, symbol) : -1;
      groups
          .computeIfAbsent(List.of(targets[state][symbol], output), key -> new ArrayList<>())
          .add(hasElse && symbol == 0 ? "else" : symbol(symbol));
    }
    groups.forEach(
        (effect, labels) ->
            lines.add(
                forms
                    .get(random.nextInt(forms.size()))
                    .formatted(
                        state,
                        String.join(", ", labels),
                        output(random.nextBoolean() ? " / " : "/", effect.get(1)),
                        effect.get(0))
                    .replace("q-1", "{}")));
    return lines;
  }

  /** The outputs and verdicts after each symbol of a string, from the start. */
  public List<String> trace(int[] word) {
    List<String> seen = new ArrayList<>();
    int state = 0;
    for (int symbol : word) {
      int output = outputOfStep(state, symbol);
      state = step(state, symbol);
      seen.add((output < 0 ? null : "x" + output) + " " + (state >= 0 && accepting[state]));
    }
    return seen;
  }

  /** Checks a machine that was made from this one's {@link #text}, on all short strings. */
  public void assertSameSteps(Machine machine, String why) {
    for (int[] word : Plain.words(symbols, 4)) {
      Response response =
          Response.of(machine, Arrays.stream(word).mapToObj(PlainTransducer::symbol).toList());
      assertThat(
              IntStream.rangeClosed(1, word.length)
                  .mapToObj(
                      read -> response.outputAfter(read) + " " + response.verdicts().get(read))
                  .toList())
          .as(why)
          .isEqualTo(trace(word));
    }
    if (!isMealy && machine.kind() == MachineKind.MOORE) {
      assertThat(machine.outputOf(machine.starts()[0]))
          .as(why)
          .isEqualTo(outputs[0][0] < 0 ? null : "x" + outputs[0][0]);
    }
  }
}
