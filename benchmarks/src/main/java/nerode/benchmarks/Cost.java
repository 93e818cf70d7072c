package nerode.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a whole process takes. Peak memory is that of its largest process, read from /proc, so it is
 * 0 on other systems than Linux.
 */
record Cost(double milliseconds, double megabytes) {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  /** The medians of each command. They take turns, after a run each that fills the caches. */
  static List<Cost> of(int runs, List<List<String>> commands)
      throws IOException, InterruptedException {
    List<List<Cost>> costs =
        commands.stream().<List<Cost>>map(command -> new ArrayList<>()).toList();
    for (int run = 0; run <= runs; run++) {
      for (int command = 0; command < commands.size(); command++) {
        costs.get(command).add(once(commands.get(command)));
      }
    }
    return costs.stream()
        .map(
            all ->
                new Cost(
                    Report.median(all.stream().skip(1).map(Cost::milliseconds).toList()),
                    Report.median(all.stream().skip(1).map(Cost::megabytes).toList())))
        .toList();
  }

  private static Cost once(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = Launch.quietly(command);
    double peak = 0;
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      peak =
          Stream.concat(Stream.of(process.toHandle()), process.descendants())
              .mapToDouble(Cost::peakMegabytes)
              .reduce(peak, Math::max);
    }
    if (process.exitValue() > 1) {
      throw new IOException(String.join(" ", command) + " exited with " + process.exitValue());
    }
    return new Cost(Report.millisecondsSince(start), peak);
  }

  private static double peakMegabytes(ProcessHandle process) {
    try {
      Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
