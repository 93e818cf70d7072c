package nerode.cli;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Labels;
import nerode.formats.common.OptionNames;
import nerode.text.Ids;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of each command that reads other tools' files. */
final class ImportFlags {
  static final OptionNames NAMES = new OptionNames("--labels %s", "--start");

  @Option(
      names = "--labels",
      paramLabel = "HOW",
      description =
          "How to read another tool's labels: list (0,1 and a-z are several symbols), symbol (each label is"
              + " one), mealy (a/0 is an input and an output) or exact (the default reading, with no warnings).")
  private @Nullable Labels labels;

  @Option(
      names = "--start",
      paramLabel = "STATE",
      description = "The start state, for a file of another tool that marks none.")
  private @Nullable String start;

  ImportOptions options() {
    return new ImportOptions(labels, start, NAMES);
  }

  List<String> asArguments() {
    return Stream.of(
            labels == null ? null : "--labels=" + Ids.of(labels),
            start == null ? null : "--start=" + start)
        .filter(Objects::nonNull)
        .toList();
  }

  Input input(String argument) {
    return Input.of(argument).with(options());
  }

  List<Input> expand(List<String> arguments, Predicate<String> wanted) {

    return Input.expand(arguments, wanted).stream().map(input -> input.with(options())).toList();
  }
}
