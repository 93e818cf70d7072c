package nerode.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Editing a large random DFA through the real protocol. Each edit gives a random transition another
 * target, so the whole analysis runs, and each request is the first on its snapshot.
 */
final class EditorBenchmark {
  private static final String URI = "file:///large.dfa";
  private static final int OPENS = 7;
  private static final int WARM_UP_EDITS = 30;
  private static final int EDITS = 90;
  private static final List<String> REQUESTS = List.of("hover", "completion", "inlayHint");

  private EditorBenchmark() {}

  private record Times(double firstOpen, double open, double edit, List<Double> requests) {}

  static void run() throws IOException {
    Times small = measure(10_000);
    Times large = measure(100_000);
    Report.ratioHeader();
    Report.atMost("One edit, against opening in a fresh server", large.edit, large.firstOpen, 0.2);
    Report.atMost("One edit, against opening again in a warm server", large.edit, large.open, 0.2);
    Report.atMost("One edit, against one at 10,000 states", large.edit, small.edit, 15);
    for (int index = 0; index < REQUESTS.size(); index++) {
      Report.atMost(
          REQUESTS.get(index) + ", against one edit", large.requests.get(index), large.edit, 1);
    }
  }

  private static Times measure(int states) throws IOException {
    byte[] open =
        Session.didOpen(
            URI, Shapes.text(Shapes.named(System.getProperty("shape", "random2"), states)));
    try (Session session = new Session(Launch.nerode(List.of(), "lsp", "--stdio"))) {
      double firstOpen = session.untilDiagnostics(open);
      List<Double> opens = new ArrayList<>();
      while (opens.size() < OPENS) {
        session.untilDiagnostics(
            Session.notification(
                "textDocument/didClose", "{\"textDocument\": {\"uri\": \"" + URI + "\"}}"));
        opens.add(session.untilDiagnostics(open));
      }
      Random random = new Random(5);
      List<Double> edits = new ArrayList<>();
      List<List<Double>> requests =
          Stream.<List<Double>>generate(ArrayList::new).limit(REQUESTS.size()).toList();
      for (int step = 0; step < WARM_UP_EDITS + EDITS; step++) {
        int state = random.nextInt(states - 30);
        int line = 3 + 2 * state;
        int column = ("q" + state + " a -> ").length();
        String change =
            "{\"range\": "
                + range(line, column, line, 99)
                + ", \"text\": \"q"
                + random.nextInt(states)
                + "\"}";
        double edit =
            session.untilDiagnostics(
                Session.notification(
                    "textDocument/didChange",
                    "{\"textDocument\": {\"uri\": \""
                        + URI
                        + "\", \"version\": "
                        + (step + 2)
                        + "}, \"contentChanges\": ["
                        + change
                        + "]}"));
        String place =
            "{\"textDocument\": {\"uri\": \""
                + URI
                + "\"}, \"position\": "
                + position(line, column + 3)
                + ", \"range\": "
                + range(line, 0, line + 60, 0)
                + "}";
        double request =
            session.request("textDocument/" + REQUESTS.get(step % REQUESTS.size()), place);
        if (step >= WARM_UP_EDITS) {
          edits.add(edit);
          requests.get(step % REQUESTS.size()).add(request);
        }
      }
      return new Times(
          firstOpen,
          Report.median(opens),
          Report.median(edits),
          requests.stream().map(Report::median).toList());
    }
  }

  private static String range(int line, int column, int endLine, int endColumn) {
    return "{\"start\": "
        + position(line, column)
        + ", \"end\": "
        + position(endLine, endColumn)
        + "}";
  }

  private static String position(int line, int column) {
    return "{\"line\": " + line + ", \"character\": " + column + "}";
  }
}
