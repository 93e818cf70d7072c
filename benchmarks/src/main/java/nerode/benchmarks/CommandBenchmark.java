package nerode.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Minimizer;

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
    for (List<String> start : List.of(List.of(Launch.LAUNCHER), Launch.nerode(List.of()))) {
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

  /** Five problems, of which each student gets a third wrong, each time by slips of their own. */
  static void assignment(Path scratch) throws IOException, InterruptedException {
    Random random = new Random(1);
    List<Dfa> goals =
        IntStream.rangeClosed(4, 8)
            .mapToObj(
                size -> Minimizer.complete(Shapes.random(size + 1, 2, random), Budget.standard()))
            .toList();
    Path task =
        Files.writeString(
            scratch.resolve("homework.dfa"),
            IntStream.range(0, goals.size())
                .mapToObj(
                    problem ->
                        "dfa P"
                            + problem
                            + "\npoints: 10\ncredit: 70%, 40%\nfeedback: repair\n"
                            + Shapes.text(goals.get(problem)))
                .collect(joining()));
    for (int students : new int[] {1, 500}) {
      try (ZipOutputStream zip =
          new ZipOutputStream(Files.newOutputStream(scratch.resolve(students + ".zip")))) {
        for (int file = 0; file < students * goals.size(); file++) {
          Dfa goal = goals.get(file % goals.size());
          zip.putNextEntry(
              new ZipEntry(
                  "student_%d_%d_p%d.dfa"
                      .formatted(file / goals.size(), file, file % goals.size())));
          zip.write(
              Shapes.text(
                      Shapes.shuffled(
                          file % 3 == 0
                              ? Shapes.slipped(goal, 1 + random.nextInt(3), random)
                              : goal,
                          random))
                  .getBytes(UTF_8));
        }
      }
    }
    Report.ratioHeader();
    for (String option : List.of("--format=json", "--report=" + scratch.resolve("results"))) {
      Function<String, List<String>> command =
          zip ->
              List.of(
                  Launch.LAUNCHER,
                  "grade",
                  task.toString(),
                  scratch.resolve(zip).toString(),
                  option);
      Report.atMost(
          "500 students against one, with " + option.replaceFirst("=.*", ""),
          measure(command.apply("500.zip"), 1).milliseconds,
          measure(command.apply("1.zip"), 1).milliseconds,
          10);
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
