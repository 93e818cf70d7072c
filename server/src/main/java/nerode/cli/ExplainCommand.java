package nerode.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import nerode.automata.Budget;
import nerode.explain.Format;
import nerode.explain.Topic;
import nerode.ide.Explain;
import nerode.ide.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "explain",
    description = "Print a worked solution: the method, the steps and the conclusion.",
    footerHeading = "%nTopics:%n",
    footer = {
      "  partitions FILE          Minimize by k-equivalence: P0, P1, ... until stable",
      "  table FILE               Fill the triangle of distinguishable pairs",
      "  closure FILE P Q         Test two states by Hopcroft-Karp's forward closure",
      "  classes FILE             The Myhill-Nerode classes and their derivatives",
      "  pumping FILE STRING      Split a string as the pumping lemma does",
      "  facts FILE               Empty, universal, finite, forbidden factors, bounded",
      "  morphism FILE OTHER      The map from one DFA's states to another's",
      "  monoid FILE              The transition monoid: every distinct state map",
      "  bisimulation FILE OTHER  Bisimulation rounds and the attacker's strategy",
      "  subsets FILE             Turn an NFA into a DFA, row by row",
      "",
      "Exits with 0 whenever it prints a solution, whatever the conclusion."
    })
final class ExplainCommand implements Callable<Integer> {
  @ParentCommand private Nerode nerode;
  @Mixin private ImportFlags imports;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      defaultValue = "text",
      description = "text (the default), markdown, latex or json.")
  private String format;

  @Parameters(index = "0", paramLabel = "TOPIC", description = "One of those below.")
  private String topicId;

  @Parameters(index = "1", paramLabel = "FILE", description = "A file, FILE#Name or re:REGEX.")
  private String file;

  @Parameters(index = "2..*", paramLabel = "ARGUMENT", description = "What the topic needs.")
  private List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() {
    Topic topic = Explain.topic(topicId);
    Format renderer = Explain.format(format);
    List<String> wanted =
        switch (topic.needs()) {
          case NOTHING -> List.of();
          case STATES -> List.of(" P", " Q");
          case INPUT -> List.of(" STRING");
          case OTHER -> List.of(" OTHER");
        };
    if (arguments.size() != wanted.size()) {
      throw new Refusal("Write: nerode explain " + topic.id() + " FILE" + String.join("", wanted));
    }
    Explain request =
        new Explain(
            topic,
            imports.input(file).language(nerode.terminal),
            arguments,
            topic.needs() == Topic.Needs.INPUT ? arguments.get(0) : null,
            topic.needs() == Topic.Needs.OTHER
                ? imports.input(arguments.get(0)).language(nerode.terminal)
                : null);
    nerode.terminal.out().print(renderer.render(request.answer(Budget.standard())));
    return Nerode.YES;
  }
}
