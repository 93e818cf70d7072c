package nerode.benchmarks;

import static java.util.Objects.requireNonNull;
import static nerode.benchmarks.Session.position;
import static nerode.benchmarks.Session.range;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.model.StateFacts;

/**
 * Working on a large DFA with two copies of each state, through the real protocol. Each request is
 * the first on its snapshot.
 */
final class EditorBenchmark {
  private static final String URI = "file:///large.dfa";
  private static final String DOCUMENT = "\"textDocument\": {\"uri\": \"" + URI + "\"";
  private static final int STATES = 100_000;
  private static final int SERVERS = 5;
  private static final int WARM_UP_EDITS = 30;
  private static final int EDITS = 90;
  private static final List<String> REQUESTS = List.of("hover", "completion", "inlayHint");

  private final Dfa dfa = Shapes.copies(STATES, 2);
  private final byte[] open = Session.didOpen(URI, "# A comment\n" + Notations.lines(dfa));
  private final Map<String, List<Double>> times = new HashMap<>();

  private EditorBenchmark() {}

  static void run() throws IOException {
    EditorBenchmark benchmark = new EditorBenchmark();
    for (int server = 0; server < SERVERS; server++) {
      try (Session session = new Session(Launch.nerode(List.of(), "lsp", "--stdio"))) {
        benchmark.openAndRewrite(session);
        if (server == 0) {
          benchmark.type(session);
        }
      }
    }
    Report.ratioHeader();
    benchmark.report("merge", "opening", 1);
    benchmark.report("minimize", "opening", 1);
    benchmark.report("an edit to a transition", "opening", 0.2);
    benchmark.report("an edit to a comment", "an edit to a transition", 0.2);
    REQUESTS.forEach(request -> benchmark.report(request, "an edit to a transition", 1));
  }

  /** The edits are read and not applied, so that both commands have all their work to do. */
  private void openAndRewrite(Session session) throws IOException {
    StateFacts facts = new StateFacts(dfa.asNfa(), dfa.symbolCount(), false, Budget.unlimited());
    int twin =
        IntStream.range(0, STATES)
            .filter(state -> facts.classSize(state) > 1)
            .findFirst()
            .orElseThrow();
    note("opening", session.untilDiagnostics(open));
    for (String command : List.of("minimize", "merge")) {
      note(
          command,
          session.request(
              "workspace/executeCommand",
              "{\"command\": \"nerode.%s\", \"arguments\": [\"%s\", \"large\", \"q%d\"]}"
                  .formatted(command, URI, twin)));
    }
  }

  private void type(Session session) throws IOException {
    Random random = new Random(5);
    for (int step = 0; step < WARM_UP_EDITS + EDITS; step++) {
      int state = random.nextInt(STATES - 30);
      int line = 4 + 2 * state;
      int column = ("q" + state + " a -> ").length();
      String request = REQUESTS.get(step % REQUESTS.size());
      double edit =
          session.change(URI, range(line, column, line, 99), "q" + random.nextInt(STATES));
      double answer =
          session.request(
              "textDocument/" + request,
              "{%s}, \"position\": %s, \"range\": %s}"
                  .formatted(DOCUMENT, position(line, column + 3), range(line, 0, line + 60, 0)));
      double comment = session.change(URI, range(0, 2, 0, 2), "x");
      if (step >= WARM_UP_EDITS) {
        note("an edit to a transition", edit);
        note("an edit to a comment", comment);
        note(request, answer);
      }
    }
  }

  private void note(String what, double milliseconds) {
    times.computeIfAbsent(what, key -> new ArrayList<>()).add(milliseconds);
  }

  private void report(String what, String against, double limit) {
    Report.atMost(
        what + ", against " + against,
        Report.median(requireNonNull(times.get(what))),
        Report.median(requireNonNull(times.get(against))),
        limit);
  }
}
