package nerode.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import nerode.automata.LimitExceeded;
import nerode.formats.Source;
import nerode.ide.Formatter;
import nerode.ide.Refusal;
import nerode.text.Edit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "fmt",
    description =
        "Align arrows and table columns, in place. Standard input goes to standard output.")
final class FormatCommand implements Callable<Integer> {
  @ParentCommand private Nerode nerode;

  @Option(
      names = "--check",
      description =
          "Change nothing: list the files that would change, and exit with 1 if any would.")
  private boolean check;

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files or folders.")
  private List<String> paths;

  @Override
  public Integer call() {
    int status = Nerode.YES;
    for (Input input : Input.expand(paths, name -> name.endsWith(".dfa"))) {
      try {
        status = Math.max(status, format(input));
      } catch (Refusal | LimitExceeded e) {
        nerode.terminal.note(
            "nerode: " + (e instanceof Refusal ? "" : input.label() + ": ") + Nerode.describe(e));
        status = Nerode.FAILED;
      }
    }
    return status;
  }

  private int format(Input input) {
    Source source = input.readToRewrite(nerode.terminal);
    List<Edit> edits = Formatter.edits(source.snapshot());
    if (check) {
      if (!edits.isEmpty()) {
        nerode.terminal.out().println(Terminal.printable(input.label()));
      }
      return edits.isEmpty() ? Nerode.YES : Nerode.NO;
    }
    String formatted = source.snapshot().text().apply(edits).toString();
    Path path = input.path();
    if (path == null) {
      nerode.terminal.out().print(formatted);
    } else if (!edits.isEmpty()) {
      AtomicFiles.write(path, formatted, source.encoding());
      nerode.terminal.note("Formatted " + input.label() + ".");
    }
    return Nerode.YES;
  }
}
