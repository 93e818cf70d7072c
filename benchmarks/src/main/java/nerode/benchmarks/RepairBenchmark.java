package nerode.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.automata.Minimizer;
import nerode.automata.repair.ChangeSearch;
import nerode.automata.repair.DfaSearch;

/** The smallest repair against trying every set of edits, and how far the work budget reaches. */
final class RepairBenchmark {
  private static final int TRIALS = 20;

  private RepairBenchmark() {}

  static void run() {
    Random random = new Random(1);
    List<Dfa[]> pairs = new ArrayList<>();
    while (pairs.size() < TRIALS) {
      Dfa goal = Shapes.random(10, 2, random);
      Dfa wrong = Shapes.slipped(goal, 3, random);
      if (search(wrong, goal).atLeast() == 3) {
        pairs.add(new Dfa[] {wrong, goal});
      }
    }
    double ours = time(pairs, pair -> search(pair[0], pair[1]).atLeast());
    double theirs = time(pairs, pair -> new BruteForce(pair[0], pair[1]).distance());
    Report.ratioHeader();
    Report.row(
        TRIALS + " repairs of three edits in 10 states, against brute force",
        Report.ms(ours),
        Report.ms(theirs),
        Report.ratio(theirs / ours) + " faster",
        Report.verdict(theirs / ours >= 100, "at least 100×"));

    System.out.println();
    Report.header("Goal", "States", "Slips", "Proven, of " + TRIALS, "Slowest");
    for (int states : new int[] {8, 10, 12, 14}) {
      reach(
          "unrelated",
          states,
          "",
          () -> new Dfa[] {Shapes.random(states, 2, random), Shapes.random(states, 2, random)});
    }
    for (String shape : List.of("random", "chain")) {
      for (int[] size :
          new int[][] {{20, 5}, {20, 10}, {100, 3}, {100, 6}, {1_000, 2}, {1_000, 4}}) {
        reach(
            shape,
            size[0],
            size[1],
            () -> {
              Dfa goal =
                  shape.equals("chain")
                      ? Shapes.named(shape, size[0])
                      : Shapes.random(size[0], 2, random);
              return new Dfa[] {Shapes.slipped(goal, size[1], random), goal};
            });
      }
    }
  }

  private static void reach(String shape, int states, Object slips, Supplier<Dfa[]> pairs) {
    int proven = 0;
    double slowest = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Dfa[] pair = pairs.get();
      long start = System.nanoTime();
      ChangeSearch.Outcome outcome = search(pair[0], pair[1]);
      slowest = Math.max(slowest, Report.millisecondsSince(start));
      proven += requireNonNull(outcome.changes()).size() == outcome.atLeast() ? 1 : 0;
    }
    Report.row(shape, states, slips, proven, Report.ms(slowest));
  }

  private static double time(List<Dfa[]> pairs, ToIntFunction<Dfa[]> distance) {
    List<Double> times = new ArrayList<>();
    for (long began = System.nanoTime();
        times.size() < 5 || Report.millisecondsSince(began) < 2_000; ) {
      long start = System.nanoTime();
      if (pairs.stream().mapToInt(distance).anyMatch(edits -> edits != 3)) {
        throw new IllegalStateException("The two methods disagree");
      }
      times.add(Report.millisecondsSince(start));
    }
    return Report.median(times);
  }

  private static ChangeSearch.Outcome search(Dfa dfa, Dfa goal) {
    return requireNonNull(
        new DfaSearch(dfa, Minimizer.partial(goal, Budget.standard()), Limits.STEPS)
            .advance(Integer.MAX_VALUE));
  }

  /**
   * Every set of one edit, then of two, and so on, in place. It is spared new states and removed
   * transitions.
   */
  private static final class BruteForce {
    private final Dfa goal;
    private final int size;

    /** For each state its two targets and its acceptance, and last the start. */
    private final int[] cells;

    BruteForce(Dfa dfa, Dfa goal) {
      this.goal = goal;
      size = dfa.stateCount();
      cells = new int[3 * size + 1];
      for (int state = 0; state < size; state++) {
        cells[3 * state] = dfa.step(state, 0);
        cells[3 * state + 1] = dfa.step(state, 1);
        cells[3 * state + 2] = dfa.isAccepting(state) ? 1 : 0;
      }
    }

    int distance() {
      return IntStream.range(0, cells.length)
          .filter(edits -> succeeds(edits, 0))
          .findFirst()
          .orElseThrow();
    }

    private boolean succeeds(int edits, int firstCell) {
      if (edits == 0) {
        return agree(cells[3 * size], goal.start(), new boolean[size * goal.stateCount()]);
      }
      for (int cell = firstCell; cell < cells.length; cell++) {
        int was = cells[cell];
        for (cells[cell] = 0; cells[cell] < (cell % 3 == 2 ? 2 : size); cells[cell]++) {
          if (cells[cell] != was && succeeds(edits - 1, cell + 1)) {
            return true;
          }
        }
        cells[cell] = was;
      }
      return false;
    }

    private boolean agree(int state, int other, boolean[] seen) {
      if (seen[other * size + state]) {
        return true;
      }
      seen[other * size + state] = true;
      return (cells[3 * state + 2] == 1) == goal.isAccepting(other)
          && agree(cells[3 * state], goal.step(other, 0), seen)
          && agree(cells[3 * state + 1], goal.step(other, 1), seen);
    }
  }
}
