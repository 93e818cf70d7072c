package nerode.lsp;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import nerode.explain.PageFormat;
import nerode.explain.Topic;
import nerode.explain.topics.Explanation;
import nerode.explain.topics.Question;
import nerode.model.Language;
import nerode.model.Machine;
import nerode.text.Fields;
import org.jspecify.annotations.Nullable;

/** The requests {@code nerode/explainTopics} and {@code nerode/explain}. */
final class ExplainFeatures {
  /** Past this, a list of states to choose from is of no use. */
  private static final int MOST_STATES_LISTED = 1_000;

  private ExplainFeatures() {}

  static void register(Workspace workspace) {
    workspace.onRequest("nerode/explainTopics", request -> topics(request.machine()));
    workspace.onRequest("nerode/explain", ExplainFeatures::explain);
  }

  private static Object topics(Machine machine) {
    List<?> topics =
        Arrays.stream(Topic.values())
            .filter(topic -> topic.appliesTo(machine))
            .map(
                topic ->
                    Fields.of(
                        "topic", topic.id(), "summary", topic.summary(), "needs", parameter(topic)))
            .toList();
    return Fields.of(
        "topics",
        topics,
        "states",
        machine.states().size() <= MOST_STATES_LISTED ? machine.states() : null);
  }

  private static @Nullable String parameter(Topic topic) {
    return switch (topic.needs()) {
      case STATES -> "states";
      case INPUT -> "input";
      case OTHER -> "with";
      case NOTHING -> null;
    };
  }

  private static Object explain(Request request) {
    Language other = Json.at(request.params(), "with").isJsonObject() ? request.other() : null;
    Topic topic = Topic.named(request.required("topic"));
    PageFormat format =
        PageFormat.named(Objects.requireNonNullElse(request.string("format"), "markdown"));
    List<String> states = Json.strings(Json.at(request.params(), "states"), "state name");
    Explanation explanation =
        request
            .service()
            .explain(
                topic, new Question(request.machine(), states, request.string("input"), other));
    return Fields.of("title", explanation.title(), "content", format.render(explanation));
  }
}
