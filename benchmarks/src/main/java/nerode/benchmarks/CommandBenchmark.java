package nerode.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whole commands on a large input against the same on a small one, JVM start-up included. */
final class CommandBenchmark {
  private static final int RUNS = 5;
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  private CommandBenchmark() {}

  /** Medians. Peak memory is read from /proc, so it is 0 on other systems than Linux. */
  private record Cost(double milliseconds, double megabytes) {}

  static void check(Path scratch) throws IOException, InterruptedException {
    List<Cost> costs = new ArrayList<>();
    for (int states : new int[] {100_000, 1_000_000}) {
      Path file =
          Files.writeString(scratch.resolve("random.dfa"), Shapes.text(Shapes.random(states, 2)));
      costs.add(measure(Launch.nerode(List.of("-Xmx1g"), "check", file.toString()), 0));
    }
    Report.ratioHeader();
    Report.atMost(
        "Time at 10⁶ states, against 10⁵",
        costs.get(1).milliseconds,
        costs.get(0).milliseconds,
        15);
    double growth = costs.get(1).megabytes / costs.get(0).megabytes;
    Report.row(
        "Peak resident memory",
        Math.round(costs.get(1).megabytes) + " MB",
        Math.round(costs.get(0).megabytes) + " MB",
        Report.ratio(growth),
        Report.verdict(growth <= 15, "at most " + Report.ratio(15)));
  }

  static void grade(Path scratch) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(scratch.resolve("submissions"));
    String right = Files.readString(Path.of("examples/ends-in-abb.dfa"));
    for (int index = 0; index < 1_000; index++) {
      String renamed = right.replaceAll("\\b([A-E])\\b", "$1_" + index);
      Files.writeString(
          folder.resolve(index + ".dfa"),
          index % 3 == 0 ? renamed.replace("b -> C", "b -> B") : renamed);
    }
    Report.ratioHeader();
    for (List<String> start : List.of(List.of("./nerode"), Launch.nerode(List.of()))) {
      Function<Path, List<String>> command =
          path ->
              Stream.concat(
                      start.stream(),
                      Stream.of("grade", "examples/ends-in-abb.dfa", path.toString()))
                  .toList();
      Cost one = measure(command.apply(folder.resolve("0.dfa")), 1);
      Cost all = measure(command.apply(folder), 1);
      Report.atMost(
          "1,000 submissions against one, by " + (start.size() == 1 ? "the launcher" : "java -jar"),
          all.milliseconds,
          one.milliseconds,
          3);
    }
  }

  private static Cost measure(List<String> command, int worstStatus)
      throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    List<Double> peaks = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      Process process = Launch.quietly(command);
      double peak = 0;
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakMegabytes(process));
      }
      times.add(Report.millisecondsSince(start));
      peaks.add(peak);
      if (process.exitValue() > worstStatus) {
        throw new IOException(String.join(" ", command) + " exited with " + process.exitValue());
      }
    }
    return new Cost(Report.median(times), Report.median(peaks));
  }

  private static double peakMegabytes(Process process) {
    try {
      Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
