package nerode.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nerode.automata.Run;
import nerode.io.Disk;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.text.Fields;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description =
        "Show the verdict, the outputs and the run of each string. Exits with 1 if any is rejected.")
final class RunCommand extends Subcommand {
  @Mixin private ImportFlags imports;
  @Mixin private FormatOption format;

  @Parameters(index = "0", paramLabel = "FILE", description = "The automaton.")
  private String file;

  @Parameters(
      index = "1..*",
      arity = "0..*",
      paramLabel = "STRING",
      description = "abb, or 'coin push' where symbols are words; '' or ε is the empty string.")
  private List<String> strings = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "TRACES",
      description =
          "Check the strings of a file, one to a line, and list only the failures; - is standard input.")
  private @Nullable String traces;

  @Override
  int execute() {
    if (strings.isEmpty() == (traces == null)) {
      throw new Refusal("Give either some strings, or --from and a file of them");
    } else if ("-".equals(traces) && (file.equals("-") || file.startsWith("-#"))) {
      throw new Refusal("Standard input cannot be both the automaton and the traces");
    }
    Machine machine = imports.input(file).machine(terminal());
    boolean allPass = traces == null ? runEach(machine) : check(machine, traces);
    return allPass ? Nerode.YES : Nerode.NO;
  }

  private boolean check(Machine machine, String source) {
    try (InputStream input =
        source.equals("-") ? terminal().in() : terminal().stream(Path.of(source))) {
      return new TraceReport(machine, source, terminal(), format.isJson()).print(input);
    } catch (IOException e) {
      throw new Refusal("Cannot read " + source + ": " + Disk.reason(e));
    } catch (InvalidPathException e) {
      throw new Refusal("Cannot read " + source + ": the name is not a valid path here");
    }
  }

  private boolean runEach(Machine machine) {
    if (machine.hasOutputs() && strings.stream().anyMatch(MACHINES.traceCheck(machine)::isTest)) {
      throw new Refusal(
          "A string to run has only inputs. To check its outputs too, put it in a file, and give that with --from");
    }
    List<Object> runs = new ArrayList<>();
    boolean allAccepted = true;
    for (String string : strings) {
      List<String> word = machine.alphabet().read(string);
      Run run = MACHINES.run(machine, word);
      allAccepted &= Evidence.succeeds(machine, word, run);
      if (format.isJson()) {
        runs.add(toJson(machine, word, run));
      } else {
        terminal()
            .out()
            .println(machine.alphabet().show(word) + " " + Evidence.result(machine, word, run));
      }
    }
    if (format.isJson()) {
      terminal().printJson(Fields.of("runs", runs));
    }
    return allAccepted;
  }

  private static Object toJson(Machine machine, List<String> word, Run run) {
    List<?> path =
        run.steps().stream()
            .map(
                states -> machine.isNfa() ? machine.names(states) : machine.states().get(states[0]))
            .toList();
    Map<String, @Nullable Object> fields =
        Fields.of(
            "word", word, "accepted", machine.hasVerdicts() ? run.accepted() : null, "path", path);
    if (machine.hasOutputs()) {
      fields.put("outputs", MACHINES.response(machine, word).outputs());
    }
    return fields;
  }
}
