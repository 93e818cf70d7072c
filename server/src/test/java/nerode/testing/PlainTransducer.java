package nerode.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nerode.automata.Dfa;
import nerode.automata.Outputs;
import nerode.automata.Transitions;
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
}
