package nerode.benchmarks;

import java.util.BitSet;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Minimizer;
import nerode.automata.Outputs;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.transducer.impl.CompactMealy;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From a Mealy machine in memory to its minimal one in memory, on both sides. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and then calls the set-up.
public class MealyBenchmark {
  @Param({"random2 1000000", "copies 1000000", "chain 1000000"})
  public String input;

  private Dfa mealy;
  private CompactMealy<String, String> peer;

  @Setup
  public void build() {
    String[] words = input.split(" ", -1);
    Dfa shape = Shapes.named(words[0], Integer.parseInt(words[1]));
    // A transition says whether its target accepts, so equivalent states stay equivalent.
    Outputs outputs =
        Outputs.onEdges(
            shape.transitions(),
            (state, symbol) -> shape.isAccepting(shape.step(state, symbol)) ? 1 : 0);
    mealy = new Dfa(shape.symbolCount(), shape.transitions(), 0, new BitSet(), outputs);
    peer = new CompactMealy<>(Alphabets.fromArray("a", "b"), shape.stateCount());
    IntStream.range(0, shape.stateCount()).forEach(state -> peer.addIntState());
    shape
        .transitions()
        .forEach(
            (state, symbol, target) ->
                peer.setTransition(
                    state, symbol, target, mealy.outputOfStep(state, symbol) == 0 ? "0" : "1"));
    peer.setInitialState(0);
    if (nerode().stateCount() != automataLib().size()) {
      throw new IllegalStateException("The two sides disagree on " + input);
    }
  }

  @Benchmark
  public Dfa nerode() {
    return Minimizer.partial(mealy, Budget.unlimited());
  }

  @Benchmark
  public CompactMealy<String, String> automataLib() {
    return HopcroftMinimizer.minimizeMealy(peer, peer.getInputAlphabet());
  }
}
