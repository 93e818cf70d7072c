package nerode.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a JMH class's two methods one after the other on each input, and prints their ratios. */
final class SideBySide {
  /** The two sides take turns, so that a noisy minute does not fall on one of them. */
  private static final int FORKS = 3;

  private SideBySide() {}

  /** {@code -Dinputs=REGEX} picks some of the inputs. */
  static void run(Class<?> benchmark, double target) throws RunnerException, NoSuchFieldException {
    Report.header("Input", "Nerode", "AutomataLib", "Faster by");
    List<Double> ratios = new ArrayList<>();
    for (String input : benchmark.getField("input").getAnnotation(Param.class).value()) {
      if (input.matches(System.getProperty("inputs", ".*"))) {
        List<Double> ownTimes = new ArrayList<>();
        List<Double> peerTimes = new ArrayList<>();
        for (int fork = 0; fork < FORKS; fork++) {
          ownTimes.add(time(benchmark, "nerode", input));
          peerTimes.add(time(benchmark, "automataLib", input));
        }
        double own = Report.median(ownTimes);
        double peer = Report.median(peerTimes);
        ratios.add(peer / own);
        Report.row(input, Report.ms(own), Report.ms(peer), Report.ratio(peer / own));
      }
    }
    double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
    Report.row(
        "Geometric mean",
        "",
        "",
        Report.ratio(mean)
            + ", "
            + Report.verdict(
                mean >= target && Collections.min(ratios) >= 1,
                "at least " + Report.ratio(target) + " and slower on none"));
  }

  private static double time(Class<?> benchmark, String method, String input)
      throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(benchmark.getName() + "." + method + "$")
            .param("input", input)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            // First touches of memory cost more than either algorithm, and vary from run to run.
            .jvmArgs("-Xms3g", "-Xmx3g", "-XX:+AlwaysPreTouch")
            .warmupIterations(2)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(3)
            .measurementTime(TimeValue.seconds(1))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    RunResult result = new Runner(options).runSingle();
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }
}
