package nerode.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import nerode.explain.PageFormat;
import nerode.explain.Topic;
import nerode.explain.topics.Question;
import nerode.text.Columns;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "explain",
    description = "Print a worked solution: the method, the steps and the conclusion.",
    footerHeading = "%nTopics:%n")
final class ExplainCommand extends Subcommand {
  @Mixin private ImportFlags imports;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, markdown, latex or json (default: by the extension of OUT, or text).")
  private @Nullable String format;

  @Parameters(index = "0", paramLabel = "TOPIC", description = "One of those below.")
  private String topicId;

  @Parameters(index = "1", paramLabel = "FILE", description = "A file, FILE#Name or re:REGEX.")
  private String file;

  @Parameters(index = "2..*", paramLabel = "ARGUMENT", description = "What the topic needs.")
  private List<String> arguments = new ArrayList<>();

  @Spec
  void listTopics(CommandSpec spec) {
    Stream<String> topics =
        Arrays.stream(Topic.values())
            .map(topic -> "  " + Columns.padEnd(usage(topic), 25) + topic.summary());
    String status = "%nExits with 0 whenever it prints a solution, whatever the conclusion.";
    spec.usageMessage().footer(Stream.concat(topics, Stream.of(status)).toArray(String[]::new));
  }

  private static List<String> wanted(Topic topic) {
    return switch (topic.needs()) {
      case NOTHING -> List.of();
      case STATES -> List.of(" P", " Q");
      case INPUT -> List.of(" STRING");
      case OTHER -> List.of(" OTHER");
    };
  }

  private static String usage(Topic topic) {
    return topic.id() + " FILE" + String.join("", wanted(topic));
  }

  @Override
  int execute() {
    Topic topic = arguments.size() == 1 ? Topic.named(topicId).ofTwo() : Topic.named(topicId);
    PageFormat renderer = PageFormat.named(format != null ? format : formatOfOutput());
    if (arguments.size() != wanted(topic).size()) {
      throw new Refusal("Write: nerode explain " + usage(topic));
    }
    Question question =
        new Question(
            imports.input(file).language(terminal()),
            arguments,
            topic.needs() == Topic.Needs.INPUT ? arguments.get(0) : null,
            topic.needs() == Topic.Needs.OTHER
                ? imports.input(arguments.get(0)).language(terminal())
                : null);
    terminal().out().print(renderer.render(SERVICE.explain(topic, question)));
    return Nerode.YES;
  }

  private String formatOfOutput() {
    if (writesTo("json")) {
      return "json";
    } else if (writesTo("tex")) {
      return "latex";
    }
    return writesTo("md") ? "markdown" : "text";
  }
}
