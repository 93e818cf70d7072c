package nerode.ide;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import nerode.analysis.Language;
import nerode.automata.Budget;
import nerode.explain.BisimulationTopic;
import nerode.explain.ClassesTopic;
import nerode.explain.ClosureTopic;
import nerode.explain.Explanation;
import nerode.explain.FactsTopic;
import nerode.explain.Format;
import nerode.explain.MonoidTopic;
import nerode.explain.MorphismTopic;
import nerode.explain.PartitionsTopic;
import nerode.explain.PumpingTopic;
import nerode.explain.Subject;
import nerode.explain.SubsetsTopic;
import nerode.explain.TableTopic;
import nerode.explain.Topic;
import nerode.syntax.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * A request for a worked solution, as it was typed. Of the last three, a topic reads only what it
 * {@link Topic#needs}.
 */
public record Explain(
    Topic topic,
    Language language,
    List<String> states,
    @Nullable String input,
    @Nullable Language other) {
  public static Topic topic(String id) {
    return named(id, "topic", Topic.values(), Topic::id);
  }

  public static Format format(String id) {
    return named(id, "format", Format.values(), Format::id);
  }

  public Explanation answer(Budget budget) {
    if (!topic.appliesTo(language)) {
      throw new Refusal(
          language.label() + " is a DFA already. The subset construction takes an nfa or a regex");
    }
    return switch (topic) {
      case PARTITIONS -> PartitionsTopic.explain(language, budget);
      case TABLE -> TableTopic.explain(language, budget);
      case CLOSURE -> closure(budget);
      case CLASSES -> ClassesTopic.explain(language, budget);
      case PUMPING ->
          PumpingTopic.explain(
              Subject.of(language, budget),
              language.alphabet().read(given(input, "a string")),
              budget);
      case FACTS -> FactsTopic.explain(language, budget);
      case MORPHISM -> MorphismTopic.explain(language, given(other, "a second automaton"), budget);
      case MONOID -> MonoidTopic.explain(language, budget);
      case BISIMULATION ->
          BisimulationTopic.explain(language, given(other, "a second automaton"), budget);
      case SUBSETS -> SubsetsTopic.explain(language, budget);
    };
  }

  private Explanation closure(Budget budget) {
    List<String> two = given(states.size() == 2 ? states : null, "two states");
    Subject subject = Subject.of(language, budget);
    return ClosureTopic.explain(
        subject,
        Lookup.state(subject.machine(), two.get(0)),
        Lookup.state(subject.machine(), two.get(1)),
        budget);
  }

  private <T> T given(@Nullable T argument, String what) {
    if (argument == null) {
      throw new Refusal("The topic " + topic.id() + " needs " + what);
    }
    return argument;
  }

  private static <T> T named(String id, String kind, T[] all, Function<T, String> idOf) {
    return Arrays.stream(all)
        .filter(each -> idOf.apply(each).equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "There is no "
                        + kind
                        + " "
                        + Quoting.name(id)
                        + ". Choose one of: "
                        + Arrays.stream(all).map(idOf).collect(Collectors.joining(", "))));
  }
}
