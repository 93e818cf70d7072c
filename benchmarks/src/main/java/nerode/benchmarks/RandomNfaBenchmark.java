package nerode.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Budget;
import nerode.automata.LanguagePair;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.benchmarks.RandomNfas.Other;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;
import net.automatalib.util.automaton.equivalence.NearLinearEquivalenceTest;
import net.automatalib.util.automaton.fsa.NFAs;

/**
 * Whether pairs of {@link RandomNfas} are equal. The peers cannot be interrupted, so each tool runs
 * in a process of its own, which is ended at a time limit.
 */
public final class RandomNfaBenchmark {
  private static final int PAIRS = 10;
  private static final int WARM_UP_PAIRS = 200;
  private static final int WARM_UP_STATES = 20;
  private static final int MOST_SECONDS = 15;
  private static final String UNDECIDED = "undecided";

  private enum Tool {
    NERODE,
    BRICS,
    AUTOMATALIB
  }

  private RandomNfaBenchmark() {}

  static void run() throws IOException, InterruptedException {
    Report.header("States", "Against", "Nerode", "dk.brics", "AutomataLib");
    for (int states : new int[] {100, 1_000}) {
      for (Other other : Other.values()) {
        List<Object> cells = new ArrayList<>(List.of(states, other));
        Set<String> verdicts = new HashSet<>();
        for (Tool tool : Tool.values()) {
          cells.add(summary(inAProcess(tool, states, other), verdicts));
        }
        if (verdicts.stream().map(verdict -> verdict.split(":", -1)[0]).distinct().count()
            < verdicts.size()) {
          throw new IllegalStateException("The tools disagree: " + verdicts);
        }
        Report.row(cells.toArray());
      }
    }
  }

  /** Each line is as {@code 3:true 1.5}: a pair, its verdict, and the milliseconds. */
  private static String summary(List<String> lines, Set<String> verdicts) {
    List<String[]> decided =
        lines.stream()
            .filter(line -> !line.contains(UNDECIDED))
            .map(line -> line.split(" ", -1))
            .toList();
    decided.forEach(fields -> verdicts.add(fields[0]));
    return lines.size() < PAIRS
        ? "%d of %d in %d s".formatted(decided.size(), PAIRS, MOST_SECONDS)
        : "%d of %d in %s"
            .formatted(
                decided.size(),
                PAIRS,
                Report.ms(
                    lines.stream()
                        .mapToDouble(line -> Double.parseDouble(line.split(" ", -1)[1]))
                        .sum()));
  }

  private static List<String> inAProcess(Tool tool, int states, Other other)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Launch.JAVA,
                "-Xmx3g",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                RandomNfaBenchmark.class.getName(),
                tool.name(),
                String.valueOf(states),
                other.name())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    // It writes one line end when it has warmed up.
    if (process.getInputStream().read() < 0) {
      throw new IOException(tool + " did not start");
    }
    if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
      // Unlike the process's own method, this leaves what it has written to be read.
      process.toHandle().destroyForcibly();
    }
    return new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  public static void main(String[] args) {
    Tool tool = Tool.valueOf(args[0]);
    Other other = Other.valueOf(args[2]);
    IntStream.range(0, WARM_UP_PAIRS).forEach(seed -> trial(tool, WARM_UP_STATES, other, seed));
    System.out.print('\n');
    System.out.flush();
    for (int seed = 0; seed < PAIRS; seed++) {
      System.out.println(trial(tool, Integer.parseInt(args[1]), other, seed));
    }
  }

  private static String trial(Tool tool, int states, Other other, int seed) {
    Random random = new Random(seed);
    Nfa left = RandomNfas.random(states, random);
    Nfa right = other.of(left, random);
    long start = System.nanoTime();
    String verdict;
    try {
      verdict = String.valueOf(areEqual(tool, left, right));
    } catch (LimitExceeded | OutOfMemoryError e) {
      verdict = UNDECIDED;
    }
    return seed + ":" + verdict + " " + Report.millisecondsSince(start);
  }

  private static boolean areEqual(Tool tool, Nfa left, Nfa right) {
    return switch (tool) {
      case NERODE -> new LanguagePair(left, right, Budget.standard()).areEqual();
      // Its equals would minimize both first.
      case BRICS ->
          forBrics(left).subsetOf(forBrics(right)) && forBrics(right).subsetOf(forBrics(left));
      case AUTOMATALIB ->
          NearLinearEquivalenceTest.findSeparatingWord(
                  determinized(left), determinized(right), Alphabets.integers(0, 1))
              == null;
    };
  }

  private static Automaton forBrics(Nfa nfa) {
    List<State> states = Stream.generate(State::new).limit(nfa.stateCount()).toList();
    nfa.accepting.stream().forEach(state -> states.get(state).setAccept(true));
    nfa.transitions()
        .forEach(
            (source, symbol, target) ->
                states
                    .get(source)
                    .addTransition(new Transition((char) ('a' + symbol), states.get(target))));
    Automaton automaton = new Automaton();
    automaton.setInitialState(states.get(0));
    automaton.setDeterministic(false);
    automaton.removeDeadTransitions();
    return automaton;
  }

  private static CompactDFA<Integer> determinized(Nfa nfa) {
    CompactNFA<Integer> peer = new CompactNFA<>(Alphabets.integers(0, 1), nfa.stateCount());
    IntStream.range(0, nfa.stateCount()).forEach(state -> peer.addIntState(nfa.isAccepting(state)));
    nfa.transitions().forEach(peer::addTransition);
    peer.setInitial(0, true);
    return NFAs.determinize(peer, peer.getInputAlphabet(), false, false);
  }
}
