package nerode.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.concurrent.Callable;
import nerode.analysis.Evidence;
import nerode.analysis.Machine;
import nerode.automata.Budget;
import nerode.automata.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "run",
    description = "Show the verdict and the run of each string. Exits with 1 if any is rejected.")
final class RunCommand implements Callable<Integer> {
  @ParentCommand private Nerode nerode;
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
  public Integer call() {
    Machine machine = imports.input(file).machine(nerode.terminal);
    JsonArray runs = new JsonArray();
    boolean allAccepted = true;
    for (String string : strings) {
      List<String> word = machine.alphabet().read(string);
      Run run = Run.of(machine.graph(), machine.alphabet().encode(word), Budget.standard());
      allAccepted &= run.accepted();
      if (format.isJson()) {
        runs.add(toJson(machine, word, run));
      } else {
        nerode
            .terminal
            .out()
            .println(
                machine.alphabet().show(word)
                    + (run.accepted() ? " is accepted: " : " is rejected: ")
                    + Evidence.run(machine, word, run));
      }
    }
    if (format.isJson()) {
      JsonObject result = new JsonObject();
      result.add("runs", runs);
      nerode.terminal.printJson(result);
    }
    return allAccepted ? Nerode.YES : Nerode.NO;
  }

  private static JsonObject toJson(Machine machine, List<String> word, Run run) {
    JsonArray path = new JsonArray();
    run.steps()
        .forEach(
            states ->
                path.add(
                    machine.isNfa()
                        ? FormatOption.strings(machine.names(states))
                        : new JsonPrimitive(machine.states().get(states[0]))));
    JsonObject json = new JsonObject();
    json.add("word", FormatOption.strings(word));
    json.addProperty("accepted", run.accepted());
    json.add("path", path);
    return json;
  }
}
