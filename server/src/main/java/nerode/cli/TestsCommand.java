package nerode.cli;

import java.io.PrintWriter;
import java.util.stream.IntStream;
import nerode.model.TestSuite;
import nerode.text.Fields;
import nerode.text.Prose;
import nerode.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tests",
    description = "Print a conformance suite: tests that only a right implementation passes.")
final class TestsCommand extends Subcommand {
  @Mixin private ImportFlags imports;

  @Mixin private FormatOption format;

  @Option(
      names = "--extra-states",
      paramLabel = "K",
      description =
          "How many more states than the minimal machine an implementation may have (default: 0).")
  private int extraStates;

  @Parameters(paramLabel = "FILE", description = "A file, FILE#Name or re:REGEX.")
  private String file;

  @Override
  int execute() {
    if (extraStates < 0) {
      throw new Refusal("--extra-states cannot be negative");
    }
    TestSuite suite = SERVICE.tests(imports.input(file).machine(terminal()), extraStates);
    PrintWriter out = terminal().out();
    if (format.isJson()) {
      out.print("{\"tests\":[");
      IntStream.range(0, suite.size())
          .forEach(test -> out.print((test > 0 ? "," : "") + Fields.json(suite.fields(test))));
      out.println("]}");
    } else {
      IntStream.range(0, suite.size()).forEach(test -> out.println(suite.line(test)));
      terminal()
          .note(
              "%s with %s, for an implementation of at most %s."
                  .formatted(
                      Prose.count(suite.size(), "test"),
                      Prose.count(suite.symbolCount(), "symbol"),
                      Prose.count((long) suite.stateCount() + extraStates, "state")));
    }
    return Nerode.YES;
  }
}
