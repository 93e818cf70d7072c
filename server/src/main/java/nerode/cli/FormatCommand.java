package nerode.cli;

import java.nio.file.Path;
import java.util.List;
import nerode.automata.LimitExceeded;
import nerode.edit.EditGate.Checked;
import nerode.formats.LoadedFile;
import nerode.io.AtomicFiles;
import nerode.text.Prose;
import nerode.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fmt",
    description =
        "Align arrows and table columns, in place. Standard input goes to standard output.")
final class FormatCommand extends Subcommand {

  @Option(
      names = "--check",
      description =
          "Change nothing: list the files that would change, and exit with 1 if any would.")
  private boolean check;

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files or folders.")
  private List<String> paths;

  @Override
  int execute() {
    int status = Nerode.YES;
    List<Input> inputs = Input.expand(paths, READING::isOwn);
    if (output() != null && !check) {
      if (inputs.size() != 1) {
        throw new Refusal("With -o, give one file to format");
      }
      return format(inputs.get(0));
    }
    for (Input input : inputs) {
      try {
        status = Math.max(status, format(input));
      } catch (Refusal | LimitExceeded e) {
        terminal()
            .note(
                "nerode: "
                    + (e instanceof Refusal ? "" : input.label() + ": ")
                    + Nerode.describe(e));
        status = Nerode.FAILED;
      }
    }
    return status;
  }

  private int format(Input input) {
    LoadedFile source = input.readToRewrite(terminal());
    Checked edits = SERVICE.format(source.snapshot());
    if (check) {
      if (!edits.isEmpty()) {
        terminal().out().println(Prose.printable(input.label()));
      }
      return edits.isEmpty() ? Nerode.YES : Nerode.NO;
    }
    String formatted = edits.appliedTo(source.snapshot().text());
    Path path = input.path();
    if (path == null || output() != null) {
      terminal().out().print(formatted);
    } else if (!edits.isEmpty()) {
      AtomicFiles.write(path, formatted, source.encoding());
      terminal().note("Formatted " + input.label() + ".");
    }
    return Nerode.YES;
  }
}
