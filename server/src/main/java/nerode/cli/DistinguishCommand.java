package nerode.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import nerode.analysis.Evidence;
import nerode.analysis.Machine;
import nerode.automata.Budget;
import nerode.automata.Run;
import nerode.ide.Lookup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "distinguish",
    description = "Give the first string that tells two states apart. Exits with 0 if none does.")
final class DistinguishCommand implements Callable<Integer> {
  @ParentCommand private Nerode nerode;
  @Mixin private ImportFlags imports;
  @Mixin private FormatOption format;

  @Parameters(index = "0", paramLabel = "FILE", description = "The automaton.")
  private String file;

  @Parameters(index = "1", paramLabel = "P", description = "A state.")
  private String left;

  @Parameters(index = "2", paramLabel = "Q", description = "Another state.")
  private String right;

  @Override
  public Integer call() {
    Machine machine = imports.input(file).machine(nerode.terminal);
    int p = Lookup.state(machine, left);
    int q = Lookup.state(machine, right);
    int[] word = machine.firstDifference(p, q, Budget.standard());
    PrintWriter out = nerode.terminal.out();
    if (format.isJson()) {
      JsonObject result = new JsonObject();
      result.addProperty("equivalent", word == null);
      result.add(
          "witness", FormatOption.strings(word == null ? null : machine.alphabet().decode(word)));
      result.addProperty(
          "acceptedFrom",
          word == null ? null : machine.states().get(machine.acceptsFrom(p, word) ? p : q));
      nerode.terminal.printJson(result);
    } else if (word == null) {
      out.println(
          "States "
              + machine.show(p)
              + " and "
              + machine.show(q)
              + " are equivalent: they accept the same strings.");
    } else {
      out.println(Evidence.difference(machine, p, q, word) + ":");
      for (int state : new int[] {p, q}) {
        Run run = Run.of(machine.graph().startingAt(state), word, Budget.unlimited());
        out.println(
            "  "
                + Evidence.path(machine, run)
                + ", and "
                + Evidence.outcome(machine, machine.alphabet().decode(word), run));
      }
    }
    return word == null ? Nerode.YES : Nerode.NO;
  }
}
