package nerode.cli;

import nerode.model.Likeness;
import nerode.text.Prose;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Give the first string in each direction that two languages differ on, or the first on which outputs differ. Exits with 0 if they are equal.")
final class CompareCommand extends Subcommand {
  @Mixin private ImportFlags imports;
  @Mixin private FormatOption format;

  @Parameters(index = "0", paramLabel = "A", description = "A file, FILE#Name or re:REGEX.")
  private String left;

  @Parameters(index = "1", paramLabel = "B", description = "Another.")
  private String right;

  @Override
  int execute() {
    Likeness comparison =
        SERVICE.compare(
            imports.input(left).language(terminal()), imports.input(right).language(terminal()));
    if (format.isJson()) {
      terminal().printJson(comparison.fields());
    } else {
      comparison
          .summary(Prose.shorten(left, 80), Prose.shorten(right, 80))
          .forEach(sentence -> terminal().out().println(Prose.printable(sentence)));
    }
    return comparison.isEqual() ? Nerode.YES : Nerode.NO;
  }
}
