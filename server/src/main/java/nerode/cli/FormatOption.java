package nerode.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --format} of a command that prints text or JSON. */
final class FormatOption {
  private enum OutputFormat {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text or json (default: json if OUT ends in .json).")
  private @Nullable OutputFormat format;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  boolean isJson() {
    return format == null
        ? command != null && ((Subcommand) command.userObject()).writesTo("json")
        : format == OutputFormat.JSON;
  }
}
