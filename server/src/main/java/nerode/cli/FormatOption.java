package nerode.cli;

import picocli.CommandLine.Option;

/** The {@code --format} of a command that prints text or JSON. */
final class FormatOption {
  private enum OutputFormat {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      defaultValue = "text",
      description = "text (the default) or json.")
  private OutputFormat format;

  boolean isJson() {
    return format == OutputFormat.JSON;
  }
}
