package nerode.cli;

import java.nio.file.Path;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.edit.EditGate.Checked;
import nerode.edit.Minimize;
import nerode.formats.LoadedFile;
import nerode.io.AtomicFiles;
import nerode.model.Machine;
import nerode.model.StateFacts;
import nerode.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "minimize",
    description = "Print a file with its automaton minimized. Comments and notation stay.")
final class MinimizeCommand extends Subcommand {
  @Mixin private ImportFlags imports;

  @Option(names = "--write", description = "Replace the file, keeping its encoding and line ends.")
  private boolean write;

  @Option(
      names = "--complete",
      description = "Give a complete DFA, with a trap state if one is needed.")
  private boolean complete;

  @Option(names = "--partial", description = "Give a DFA with no trap state.")
  private boolean partial;

  @Parameters(paramLabel = "FILE", description = "The automaton.")
  private String file;

  static MinimizeCommand of(String file) {
    MinimizeCommand command = new MinimizeCommand();
    command.imports = new ImportFlags();
    command.file = file;
    return command;
  }

  @Override
  int execute() {
    Input input = imports.input(file);
    Path path = input.path();
    if (complete && partial) {
      throw new Refusal("Give --complete or --partial, not both");
    } else if (write && output() != null) {
      throw new Refusal("Give --write or -o, not both");
    } else if (write && path == null) {
      throw new Refusal("--write needs a file to replace");
    }
    LoadedFile source = write ? input.readToRewrite(terminal()) : input.read(terminal());
    warnOfSilentStates(input.machine(source, terminal()));
    Snapshot snapshot = write ? source.snapshot() : source.snapshot().takenAsWritten();

    AnalyzedSection automaton = input.find(snapshot);
    Checked edits =
        write
            ? SERVICE.minimizeForGood(snapshot, automaton, shape())
            : SERVICE.minimize(snapshot, automaton, shape());
    String minimized = edits.appliedTo(snapshot.text());
    if (!write || path == null) {
      warnIfOutputIsNamedAsAnotherFormat();
      terminal().out().print(minimized);
    } else if (edits.isEmpty()) {
      terminal().note(input.label() + " is already minimal.");
    } else {
      AtomicFiles.write(path, minimized, source.encoding());
      terminal().note("Minimized " + input.label() + ".");
      BrokenExpectations.report(input, snapshot, edits, terminal());
    }
    return Nerode.YES;
  }

  private Minimize.Shape shape() {
    if (complete) {
      return Minimize.Shape.COMPLETE;
    }
    return partial ? Minimize.Shape.PARTIAL : Minimize.Shape.AS_WRITTEN;
  }

  private void warnOfSilentStates(Machine machine) {
    if (machine.hasVerdicts()) {
      return;
    }
    StateFacts facts = machine.facts();
    if (!facts.isComplete()
        && IntStream.range(0, machine.states().size())
            .anyMatch(state -> facts.isReachable(state) && facts.isUseless(state))) {
      terminal()
          .note(
              "nerode: warning: A transition after which no output ever comes is the same as a missing one, and is removed. To keep which strings are allowed, make every state accepting.");
    }
  }
}
