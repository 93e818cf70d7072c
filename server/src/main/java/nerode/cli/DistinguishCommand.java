package nerode.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import nerode.analysis.Lookup;
import nerode.automata.Run;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.text.Fields;
import org.jspecify.annotations.Nullable;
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
    int[] word = MACHINES.firstDifference(machine, p, q);
    PrintWriter out = terminal().out();
    if (format.isJson()) {
      terminal().printJson(fields(machine, p, q, word));
    } else if (word == null) {
      out.println(
          "States %s and %s are equivalent: %s."
              .formatted(machine.show(p), machine.show(q), Evidence.whyEquivalent(machine)));
    } else {
      out.println(Evidence.difference(machine, p, q, word) + ":");
      out.println("  " + runFrom(machine, p, word));
      out.println("  " + runFrom(machine, q, word));
    }
    return word == null ? Nerode.YES : Nerode.NO;
  }

  private static Map<String, @Nullable Object> fields(
      Machine machine, int p, int q, int @Nullable [] word) {
    boolean differInVerdict =
        word != null && machine.acceptsFrom(p, word) != machine.acceptsFrom(q, word);
    Map<String, @Nullable Object> fields =
        Fields.of(
            "equivalent",
            word == null,
            "witness",
            word == null ? null : machine.alphabet().decode(word),
            "acceptedFrom",
            null);
    if (word != null && differInVerdict) {
      fields.put("acceptedFrom", machine.states().get(machine.acceptsFrom(p, word) ? p : q));
    }
    if (machine.hasOutputs()) {
      fields.put(
          "leftOutputs", word == null ? null : MACHINES.responseFrom(machine, p, word).outputs());
      fields.put(
          "rightOutputs", word == null ? null : MACHINES.responseFrom(machine, q, word).outputs());
    }
    return fields;
  }

  private static String runFrom(Machine machine, int state, int[] word) {
    Run run = MACHINES.runFrom(machine, state, word);
    List<String> symbols = machine.alphabet().decode(word);
    return machine.hasOutputs()
        ? "From " + machine.show(state) + " it " + Evidence.result(machine, symbols, run)
        : Evidence.path(machine, run) + ", and " + Evidence.outcome(machine, symbols, run);
  }
}
