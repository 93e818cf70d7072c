package nerode.benchmarks;

import java.util.Random;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.equivalence.NearLinearEquivalenceTest;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A DFA against a copy of itself with its states shuffled. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and then calls the set-up.
public class EqualityBenchmark {
  @Param({"random2 1000000"})
  public String input;

  private Dfa left;
  private Dfa right;
  private CompactDFA<Integer> peerLeft;
  private CompactDFA<Integer> peerRight;

  @Setup
  public void build() {
    String[] words = input.split(" ", -1);
    left = Shapes.named(words[0], Integer.parseInt(words[1]));
    right = Shapes.shuffled(left, new Random(2));
    peerLeft = Shapes.forAutomataLib(left);
    peerRight = Shapes.forAutomataLib(right);
    if (!nerode() || !automataLib()) {
      throw new IllegalStateException("The two automata should be equal");
    }
  }

  @Benchmark
  public boolean nerode() {
    return Equivalence.firstDifference(left, right, Budget.unlimited()) == null;
  }

  @Benchmark
  public boolean automataLib() {
    return NearLinearEquivalenceTest.findSeparatingWord(
            peerLeft, peerRight, peerLeft.getInputAlphabet())
        == null;
  }
}
