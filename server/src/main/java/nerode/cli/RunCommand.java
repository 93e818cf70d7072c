package nerode.cli;

import java.util.ArrayList;
import java.util.List;
import nerode.automata.Budget;
import nerode.automata.Run;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.text.Fields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Show the verdict and the run of each string. Exits with 1 if any is rejected.")
final class RunCommand extends Subcommand {
  @Mixin private ImportFlags imports;
  @Mixin private FormatOption format;

  @Parameters(index = "0", paramLabel = "FILE", description = "The automaton.")
  private String file;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "STRING",
      description = "abb, or 'coin push' where symbols are words; '' or ε is the empty string.")
  private List<String> strings;

  @Override
  int execute() {
    Machine machine = imports.input(file).machine(terminal());
    List<Object> runs = new ArrayList<>();
    boolean allAccepted = true;
    for (String string : strings) {
      List<String> word = machine.alphabet().read(string);
      Run run = machine.run(word, Budget.standard());
      allAccepted &= run.accepted();
      if (format.isJson()) {
        runs.add(toJson(machine, word, run));
      } else {
        terminal()
            .out()
            .println(
                machine.alphabet().show(word)
                    + (run.accepted() ? " is accepted: " : " is rejected: ")
                    + Evidence.run(machine, word, run));
      }
    }
    if (format.isJson()) {
      terminal().printJson(Fields.of("runs", runs));
    }
    return allAccepted ? Nerode.YES : Nerode.NO;
  }

  private static Object toJson(Machine machine, List<String> word, Run run) {
    List<?> path =
        run.steps().stream()
            .map(
                states -> machine.isNfa() ? machine.names(states) : machine.states().get(states[0]))
            .toList();
    return Fields.of("word", word, "accepted", run.accepted(), "path", path);
  }
}
