package nerode.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import nerode.analysis.Snapshot;
import nerode.formats.Source;
import nerode.ide.Minimize;
import nerode.ide.Refusal;
import nerode.text.Edit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "minimize",
    description = "Print a file with its automaton minimized. Comments and notation stay.")
final class MinimizeCommand implements Callable<Integer> {
  @ParentCommand private Nerode nerode;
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

  @Override
  public Integer call() {
    Input input = imports.input(file);
    Path path = input.path();
    if (complete && partial) {
      throw new Refusal("Give --complete or --partial, not both");
    } else if (write && path == null) {
      throw new Refusal("--write needs a file to replace");
    }
    Source source =
        write
            ? input.readToRewrite(nerode.terminal)
            : input.read(nerode.terminal, Snapshot.DEFAULT_CAP);
    Snapshot snapshot = source.snapshot();
    Minimize.Shape shape =
        complete
            ? Minimize.Shape.COMPLETE
            : partial ? Minimize.Shape.PARTIAL : Minimize.Shape.AS_WRITTEN;
    List<Edit> edits = Minimize.edits(snapshot, input.automaton(source, nerode.terminal), shape);
    String minimized = snapshot.text().apply(edits).toString();
    if (!write || path == null) {
      nerode.terminal.out().print(minimized);
    } else if (edits.isEmpty()) {
      nerode.terminal.note(input.label() + " is already minimal.");
    } else {
      AtomicFiles.write(path, minimized, source.encoding());
      nerode.terminal.note("Minimized " + input.label() + ".");
    }
    return Nerode.YES;
  }
}
