package nerode.benchmarks;

import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Minimizer;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From a DFA in memory to its minimal DFA in memory, unreachable states removed, on both sides. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and then calls the set-up.
public class MinimizeBenchmark {
  @Param({
    "random2 100000",
    "random2 1000000",
    "random26 100000",
    "copies 100000",
    "copies 1000000",
    "chain 100000",
    "chain 1000000",
    "fibonacci 100000",
    "fibonacci 1000000",
    "trie 100000",
    "trie 1000000"
  })
  public String input;

  private Dfa dfa;
  private CompactDFA<Integer> peer;

  @Setup
  public void build() {
    String[] words = input.split(" ", -1);
    dfa = Shapes.named(words[0], Integer.parseInt(words[1]));
    peer = Shapes.forAutomataLib(dfa);
    if (nerode().stateCount() != automataLib().size()) {
      throw new IllegalStateException("The two sides disagree on " + input);
    }
  }

  @Benchmark
  public Dfa nerode() {
    return Minimizer.partial(dfa, Budget.unlimited());
  }

  @Benchmark
  public CompactDFA<Integer> automataLib() {
    return input.startsWith("trie")
        ? HopcroftMinimizer.minimizePartialDFA(peer, peer.getInputAlphabet())
        : HopcroftMinimizer.minimizeDFA(peer, peer.getInputAlphabet());
  }
}
