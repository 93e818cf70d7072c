package nerode.benchmarks;

import static nerode.benchmarks.CommandBenchmark.nerode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * "The 40th symbol from the end is a", whose DFA has 2^40 states. Each command is set against the
 * same one for the third symbol, which is all start-up.
 */
final class HardNfaBenchmark {
  private static final int RUNS = 3;
  private static final int MOST_MILLISECONDS = 1_000;

  private HardNfaBenchmark() {}

  static void run(Path scratch) throws IOException, InterruptedException {
    Map<String, List<String>> hard = commands(scratch, 40);
    Map<String, List<String>> easy = commands(scratch, 3);
    Report.header("What", "41 states", "4 states", "Target");
    for (Map.Entry<String, List<String>> command : hard.entrySet()) {
      List<String> startUp = Objects.requireNonNull(easy.get(command.getKey()));
      List<Cost> costs = Cost.of(RUNS, List.of(command.getValue(), startUp));
      report(command.getKey(), costs.get(0).milliseconds(), costs.get(1).milliseconds());
    }
    report("The fix that removes a state", removeAState(40), removeAState(3));
  }

  private static void report(String what, double hard, double easy) {
    Report.row(
        what,
        Report.ms(hard),
        Report.ms(easy),
        Report.verdict(hard - easy < MOST_MILLISECONDS, "under a second more"));
  }

  private static Map<String, List<String>> commands(Path scratch, int place) throws IOException {
    Path folder = Files.createDirectories(scratch.resolve("from-the-end-" + place));
    String regex = "(a|b)*a(a|b){" + (place - 1) + "}";
    Path nfa = Files.writeString(folder.resolve("nfa.dfa"), text(place));
    Map<String, String> others = new LinkedHashMap<>();
    others.put("a renamed copy", renamed(place));
    others.put("a copy with a needless branch", renamed(place) + "p1 a -> x\nx b -> p3\n");
    others.put("the next larger one", renamed(place + 1));
    Map<String, List<String>> commands = new LinkedHashMap<>();
    for (Map.Entry<String, String> other : others.entrySet()) {
      Path file = Files.writeString(folder.resolve(other.getKey() + ".dfa"), other.getValue());
      commands.put("compare with " + other.getKey(), nerode("compare", nfa, file));
      commands.put("grade " + other.getKey(), nerode("grade", nfa, file));
      Path both =
          Files.writeString(
              folder.resolve("expect " + other.getKey() + ".dfa"),
              text(place) + "expect equals P\n" + other.getValue());
      commands.put("expect " + other.getKey(), nerode("check", both));
    }
    commands.put("compare with its regex", nerode("compare", nfa, "re:" + regex));
    commands.put("grade by its regex", nerode("grade", "re:" + regex, nfa));
    Path answer = Files.writeString(folder.resolve("answer.dfa"), "dfa R = /" + regex + "/\n");
    commands.put("grade its regex", nerode("grade", nfa, answer));
    String expecting = text(place) + "expect equals /" + regex + "/\n";
    commands.put(
        "expect its regex",
        nerode("check", Files.writeString(folder.resolve("regex.dfa"), expecting)));
    return commands;
  }

  private static double removeAState(int place) throws IOException {
    String uri = "file:///nfa.dfa";
    String text = text(place) + "lost a -> q1\n";
    try (Session session = new Session(Launch.nerode(List.of(), "lsp", "--stdio"))) {
      session.untilDiagnostics(Session.didOpen(uri, text));
      return session.fix(uri, (int) text.lines().count() - 1, "Remove");
    }
  }

  private static String text(int place) {
    return text("Q", IntStream.range(1, place), place);
  }

  /** Its lines are in the opposite order too, so that its states are numbered differently. */
  private static String renamed(int place) {
    return text("P", IntStream.range(1, place).map(state -> place - state), place)
        .replace('q', 'p');
  }

  private static String text(String name, IntStream states, int place) {
    return states
        .mapToObj(state -> "q%d a, b -> q%d\n".formatted(state, state + 1))
        .collect(
            Collectors.joining(
                "",
                "nfa %s\nstart: q0\naccept: q%d\nq0 a, b -> q0\nq0 a -> q1\n"
                    .formatted(name, place),
                ""));
  }
}
