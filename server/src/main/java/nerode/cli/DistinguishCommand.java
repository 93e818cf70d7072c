package nerode.cli;

import java.io.PrintWriter;
import java.util.List;
import nerode.analysis.Lookup;
import nerode.automata.Budget;
import nerode.automata.Run;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.text.Fields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "distinguish",
    description = "Give the first string that tells two states apart. Exits with 0 if none does.")
final class DistinguishCommand extends Subcommand {
  @Mixin private ImportFlags imports;
  @Mixin private FormatOption format;

  @Parameters(index = "0", paramLabel = "FILE", description = "The automaton.")
  private String file;

  @Parameters(index = "1", paramLabel = "P", description = "A state.")
  private String left;

  @Parameters(index = "2", paramLabel = "Q", description = "Another state.")
  private String right;

  @Override
  int execute() {
    Machine machine = imports.input(file).machine(terminal());
    int p = Lookup.state(machine, left);
    int q = Lookup.state(machine, right);
    int[] word = machine.firstDifference(p, q, Budget.standard());
    PrintWriter out = terminal().out();
    if (format.isJson()) {
      List<String> witness = word == null ? null : machine.alphabet().decode(word);
      String from = word == null ? null : acceptingSide(machine, p, q, word);
      terminal()
          .printJson(
              Fields.of("equivalent", word == null, "witness", witness, "acceptedFrom", from));
    } else if (word == null) {
      out.println(
          "States %s and %s are equivalent: they accept the same strings."
              .formatted(machine.show(p), machine.show(q)));
    } else {
      out.println(Evidence.difference(machine, p, q, word) + ":");
      for (int state : new int[] {p, q}) {
        Run run = machine.classGraph().startingAt(state).run(word, Budget.unlimited());
        out.println(
            "  %s, and %s"
                .formatted(
                    Evidence.path(machine, run),
                    Evidence.outcome(machine, machine.alphabet().decode(word), run)));
      }
    }
    return word == null ? Nerode.YES : Nerode.NO;
  }

  private static String acceptingSide(Machine machine, int p, int q, int[] word) {
    return machine.states().get(machine.acceptsFrom(p, word) ? p : q);
  }
}
