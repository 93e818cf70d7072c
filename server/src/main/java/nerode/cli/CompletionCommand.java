package nerode.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(name = "completion", description = "Print the completion script for bash and zsh.")
final class CompletionCommand implements Callable<Integer> {
  @ParentCommand private Nerode nerode;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    nerode.terminal.out().print(AutoComplete.bash("nerode", spec.root().commandLine()));
    return Nerode.YES;
  }
}
