package nerode.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import nerode.analysis.Language;
import nerode.analysis.Machine;
import nerode.automata.Budget;
import nerode.explain.Explanation;
import nerode.explain.Format;
import nerode.explain.Topic;
import nerode.ide.Explain;
import nerode.ide.Lookup;
import nerode.lsp.Workspace.Reading;
import org.jspecify.annotations.Nullable;

/** The requests {@code nerode/explainTopics} and {@code nerode/explain}. */
final class ExplainFeatures {
  /** Past this, a list of states to choose from is of no use. */
  private static final int MOST_STATES_LISTED = 1_000;

  private ExplainFeatures() {}

  static void register(Workspace workspace) {
    Router router = workspace.router();
    router.onRequest(
        "nerode/explainTopics",
        JsonObject.class,
        params -> read(workspace, params, ExplainFeatures::topics));
    router.onRequest(
        "nerode/explain",
        JsonObject.class,
        params ->
            Json.at(params, "with").isJsonObject()
                ? ComparisonFeatures.readWithOther(
                    workspace, params, (other, reading) -> explain(params, other, reading))
                : read(workspace, params, (same, reading) -> explain(params, null, reading)));
  }

  private static CompletableFuture<?> read(
      Workspace workspace, JsonObject params, Workspace.Feature<JsonObject> feature) {
    return workspace.read(
        workspace.latest(Json.string(params, "textDocument", "uri")), params, feature);
  }

  private static JsonObject topics(JsonObject params, Reading reading) {
    Machine machine = machine(params, reading);
    JsonArray topics = new JsonArray();
    for (Topic topic : Topic.values()) {
      if (topic.appliesTo(machine)) {
        JsonObject entry = new JsonObject();
        entry.addProperty("topic", topic.id());
        entry.addProperty("summary", topic.summary());
        switch (topic.needs()) {
          case STATES -> entry.addProperty("needs", "states");
          case INPUT -> entry.addProperty("needs", "input");
          case OTHER -> entry.addProperty("needs", "with");
          case NOTHING -> {}
        }
        topics.add(entry);
      }
    }
    JsonObject result = new JsonObject();
    result.add("topics", topics);
    if (machine.states().size() <= MOST_STATES_LISTED) {
      JsonArray states = new JsonArray();
      machine.states().forEach(states::add);
      result.add("states", states);
    }
    return result;
  }

  private static JsonObject explain(JsonObject params, @Nullable Language other, Reading reading) {
    Topic topic = Explain.topic(Router.required(Json.string(params, "topic"), "topic"));
    Format format =
        Explain.format(Objects.requireNonNullElse(Json.string(params, "format"), "markdown"));
    List<String> states = new ArrayList<>();
    if (Json.at(params, "states") instanceof JsonArray given) {
      given.forEach(state -> states.add(Router.required(Json.string(state), "state name")));
    }
    Explanation explanation =
        new Explain(topic, machine(params, reading), states, Json.string(params, "input"), other)
            .answer(Budget.standard(reading.cancelled()));
    JsonObject result = new JsonObject();
    result.addProperty("title", explanation.title());
    result.addProperty("content", format.render(explanation));
    return result;
  }

  private static Machine machine(JsonObject params, Reading reading) {
    return Lookup.machine(Lookup.automaton(reading.snapshot(), Json.string(params, "automaton")));
  }
}
