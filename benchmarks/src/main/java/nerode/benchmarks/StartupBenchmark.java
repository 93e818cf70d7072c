package nerode.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From starting the process to the first diagnostics, against an idle server's first answer. */
final class StartupBenchmark {
  private static final int RUNS = 15;

  private StartupBenchmark() {}

  static void run(Path scratch) throws IOException, InterruptedException {
    Path archive = scratch.resolve("classes.jsa");
    if (Launch.quietly(
                Launch.nerode(List.of("-XX:ArchiveClassesAtExit=" + archive), "lsp", "--warm-up"))
            .waitFor()
        != 0) {
      throw new IOException("The class archive could not be made");
    }
    byte[] open =
        Session.didOpen("file:///a.dfa", Files.readString(Path.of("examples/ends-in-abb.dfa")));
    List<Double> idle = new ArrayList<>();
    List<Double> first = new ArrayList<>();
    List<Double> later = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      idle.add(
          time(
              List.of(
                  Launch.JAVA,
                  "-cp",
                  System.getProperty("java.class.path"),
                  IdleServer.class.getName()),
              null));
      first.add(time(Launch.nerode(List.of(), "lsp", "--stdio"), open));
      later.add(
          time(Launch.nerode(List.of("-XX:SharedArchiveFile=" + archive), "lsp", "--stdio"), open));
    }
    Report.ratioHeader();
    Report.atMost("With the class archive", Report.median(later), Report.median(idle), 1);
    Report.atMost("The very first start, without it", Report.median(first), Report.median(idle), 1);
  }

  private static double time(List<String> command, byte @Nullable [] open) throws IOException {
    long start = System.nanoTime();
    try (Session session = new Session(command)) {
      if (open != null) {
        session.untilDiagnostics(open);
      }
      return Report.millisecondsSince(start);
    }
  }
}
