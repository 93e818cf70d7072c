package nerode.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Minimizer;

/** Whole commands by the launcher, start-up included. */
final class CommandBenchmark {
  private static final String OPEN_FST =
      "fstcompile --acceptor \"$0\" | fstminimize | fstprint --acceptor";
  private static final int LONG_RUNS = 3;
  private static final int RUNS = 5;
  private static final int SHORT_RUNS = 15;

  private CommandBenchmark() {}

  /** Needs OpenFst's tools on the path. Both sides read text and write text. */
  static void minimize(Path scratch) throws IOException, InterruptedException {
    Report.ratioHeader();
    for (int states : new int[] {100_000, 1_000_000}) {
      Dfa dfa = Shapes.copies(states, 2);
      Path att = Files.writeString(scratch.resolve("copies.att"), Notations.att(dfa));
      boolean isLarge = states == 1_000_000;
      List<Cost> costs =
          Cost.of(
              isLarge ? LONG_RUNS : RUNS,
              List.of(
                  minimizing(scratch.resolve("lines.dfa"), Notations.lines(dfa)),
                  List.of("sh", "-c", OPEN_FST, att.toString()),
                  minimizing(scratch.resolve("function.dfa"), Notations.function(dfa)),
                  minimizing(scratch.resolve("table.dfa"), Notations.table(dfa)),
                  nerode("minimize", att)));
      report("minimize at %,d states, against OpenFst".formatted(states), costs, isLarge ? 0.6 : 1);
      if (isLarge) {
        reportMemory(costs.get(0).megabytes(), costs.get(1).megabytes(), 1.5);
      }
      List<String> notations = List.of("δ(q, a) = p", "a table", "AT&T text");
      for (int index = 0; index < notations.size(); index++) {
        report(
            "The same as " + notations.get(index) + ", against plain lines",
            List.of(costs.get(index + 2), costs.get(0)),
            1.5);
      }
    }
  }

  private static List<String> minimizing(Path file, String text) throws IOException {
    return nerode("minimize", Files.writeString(file, text));
  }

  private static void reportMemory(double own, double peer, double limit) {
    Report.row(
        "Its peak memory",
        Math.round(own) + " MB",
        Math.round(peer) + " MB",
        Report.ratio(own / peer),
        Report.verdict(own / peer <= limit, "at most " + Report.ratio(limit)));
  }

  static void check(Path scratch) throws IOException, InterruptedException {
    Report.ratioHeader();
    report(
        "check on five states, against a program that prints one line",
        Cost.of(
            SHORT_RUNS,
            List.of(
                nerode("check", "examples/ends-in-abb.dfa"),
                List.of(Launch.JAVA, "-cp", "benchmarks/target/classes", OneLine.class.getName()))),
        4);
    List<List<String>> lexers = new ArrayList<>();
    for (String last : List.of("d7ff", "007e")) {
      Random random = new Random(1);
      String text =
          IntStream.range(0, 300)
              .mapToObj(
                  state ->
                      "q%d a..z -> q%d\nq%1$d else -> q%d\n"
                          .formatted(state, random.nextInt(300), random.nextInt(300)))
              .collect(
                  joining(
                      "",
                      "alphabet: \" \"..\"\\u" + last + "\"\nstart: q0\naccept: q1, q2, q3\n",
                      ""));
      lexers.add(
          List.of(
              "env",
              "JAVA_TOOL_OPTIONS=-Xmx256m",
              Launch.LAUNCHER,
              "check",
              Files.writeString(scratch.resolve(last + ".dfa"), text).toString()));
    }
    report(
        "check on 300 states over 55,000 symbols, against ASCII", Cost.of(SHORT_RUNS, lexers), 2);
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
                            + Notations.lines(goals.get(problem)))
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
              Notations.lines(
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
          zip -> nerode("grade", task, scratch.resolve(zip), option);
      report(
          "500 students against one, with " + option.replaceFirst("=.*", ""),
          Cost.of(RUNS, List.of(command.apply("500.zip"), command.apply("1.zip"))),
          option.startsWith("--report") ? 10 : 4);
    }
  }

  static List<String> nerode(Object... arguments) {
    return Stream.concat(Stream.of(Launch.LAUNCHER), Stream.of(arguments).map(String::valueOf))
        .toList();
  }

  private static void report(String what, List<Cost> costs, double limit) {
    Report.atMost(what, costs.get(0).milliseconds(), costs.get(1).milliseconds(), limit);
  }
}
