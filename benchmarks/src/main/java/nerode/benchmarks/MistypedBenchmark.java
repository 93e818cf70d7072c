package nerode.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A file in which every transition needs a fix, through the real protocol. */
final class MistypedBenchmark {
  private static final String URI = "file:///mistyped.dfa";
  private static final String RIGHT = "q%d %c -> q%d";
  private static final String MISTYPED = "q%d on %c -> q%d";
  private static final int FIRST_TRANSITION = 3;
  private static final int STATES = 1_000;
  private static final int SERVERS = 5;
  private static final int WARM_UP_EDITS = 30;
  private static final int EDITS = 90;

  private MistypedBenchmark() {}

  static void run() throws IOException {
    Report.ratioHeader();
    List<Double> mistyped = new ArrayList<>();
    List<Double> right = new ArrayList<>();
    for (int server = 0; server < SERVERS; server++) {
      mistyped.add(keystroke(MISTYPED));
      right.add(keystroke(RIGHT));
    }
    Report.atMost(
        "A keystroke, against the same file written right",
        Report.median(mistyped),
        Report.median(right),
        5);
    fix(STATES);
    fix(10 * STATES);
  }

  private static double keystroke(String form) throws IOException {
    try (Session session = new Session(Launch.nerode(List.of(), "lsp", "--stdio"))) {
      session.untilDiagnostics(open(STATES, form));
      Random random = new Random(5);
      List<Double> times = new ArrayList<>();
      for (int step = 0; step < WARM_UP_EDITS + EDITS; step++) {
        int state = random.nextInt(STATES);
        int line = FIRST_TRANSITION + 2 * state;
        int column = form.formatted(state, 'a', 0).length() - 1;
        String target = String.valueOf(random.nextInt(STATES));
        times.add(session.change(URI, Session.range(line, column, line, 99), target));
      }
      return Report.median(times.subList(WARM_UP_EDITS, times.size()));
    }
  }

  private static void fix(int states) throws IOException {
    List<Double> opening = new ArrayList<>();
    List<Double> fixing = new ArrayList<>();
    for (int server = 0; server < SERVERS; server++) {
      try (Session session = new Session(Launch.nerode(List.of(), "lsp", "--stdio"))) {
        opening.add(session.untilDiagnostics(open(states, MISTYPED)));
        fixing.add(session.fix(URI, FIRST_TRANSITION, "other lines"));
      }
    }
    Report.atMost(
        "The fix of all lines at %,d states, against opening the file".formatted(states),
        Report.median(fixing),
        Report.median(opening),
        3);
  }

  private static byte[] open(int states, String form) {
    return Session.didOpen(URI, Notations.lines(Shapes.copies(states, 2), form));
  }
}
