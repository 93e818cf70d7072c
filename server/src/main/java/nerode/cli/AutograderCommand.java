package nerode.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import nerode.grading.Assignment;
import nerode.io.AtomicFiles;
import nerode.io.Autograder;
import nerode.text.Prose;
import nerode.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "autograder",
    description = "Build the zip that grades an assignment on Gradescope.")
final class AutograderCommand implements Callable<Integer> {
  @ParentCommand private Nerode nerode;
  @Mixin private ImportFlags imports;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      defaultValue = "autograder.zip",
      description = "The zip to write (default: autograder.zip).")
  private Path output;

  @Parameters(paramLabel = "ASSIGNMENT", description = "A .dfa file whose problems have points.")
  private String file;

  @Override
  public Integer call() {
    Terminal terminal = nerode.terminal;
    Input input = imports.input(file);
    Path path = input.path();
    Assignment assignment = path == null ? null : input.assignment(input.read(terminal), terminal);
    if (path == null || assignment == null) {
      throw GradeCommand.noAssignment("An autograder", input);
    } else if (terminal.hasRead(output)) {
      throw new Refusal(output + " is the assignment. Write to another file");
    }
    List<String> arguments = new ArrayList<>(imports.asArguments());
    arguments.add(
        "source/assignment/"
            + path.getFileName()
            + (input.pick() == null ? "" : "#" + input.pick()));
    AtomicFiles.write(output, () -> Autograder.zip(Installation.jar(), path, arguments));
    terminal.note(
        "Wrote %s: %s for %s points. Upload it under Configure Autograder."
            .formatted(
                output,
                Prose.count(assignment.problems().size(), "problem"),
                assignment.maxScore()));
    return Nerode.YES;
  }
}
