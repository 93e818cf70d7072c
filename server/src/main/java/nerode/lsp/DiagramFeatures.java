package nerode.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.analysis.binding.AnalyzedSection;
import nerode.diagram.Diagram;
import nerode.diagram.Distinction;
import nerode.model.Places;
import nerode.model.Point;
import nerode.text.Fields;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The requests {@code nerode/diagram}, {@code nerode/run} and {@code nerode/distinguish}. Their
 * results are the features' own records, so those records' component names are part of the
 * protocol.
 */
final class DiagramFeatures {
  private DiagramFeatures() {}

  static void register(Workspace workspace) {
    workspace.onRequest("nerode/diagram", DiagramFeatures::diagram);
    workspace.onRequest(
        "nerode/run",
        request ->
            request
                .service()
                .run(
                    request.snapshot(),
                    request.automaton(),
                    wantsMinimal(request),
                    request.required("input")));
    workspace.onRequest(
        "nerode/runs",
        request ->
            request
                .service()
                .runs(
                    request.snapshot(),
                    request.automaton(),
                    wantsMinimal(request),
                    request.required("input")));
    workspace.onRequest("nerode/distinguish", DiagramFeatures::distinguish);
  }

  private static Object diagram(Request request) {
    Diagram.Request wanted =
        new Diagram.Request(
            request.string("automaton"),
            wantsMinimal(request),
            request.flag("hideTrap"),
            request.cursor(),
            request.string("focus"),
            room(request),
            pinned(request));
    return request.service().diagram(request.snapshot(), wanted);
  }

  static @Nullable Point room(Request request) {
    JsonElement room = Json.at(request.params(), "room");
    return room.isJsonNull() ? null : Json.point(room, "width", "height");
  }

  static Places pinned(Request request) {
    Map<String, Point> pinned = new HashMap<>();
    if (Json.at(request.params(), "pinned") instanceof JsonArray places) {
      places.forEach(
          place ->
              pinned.put(
                  Router.required(Json.string(place, "state"), "state"),
                  Json.point(place, "x", "y")));
    }
    return new Places(pinned);
  }

  private static Object distinguish(Request request) {
    List<String> states = Json.strings(Json.at(request.params(), "states"), "state name");
    if (states.size() != 2) {
      throw Failures.error(ResponseErrorCode.InvalidParams, "The message must name two states");
    }
    AnalyzedSection automaton = request.automaton();
    Distinction found =
        request
            .service()
            .distinguish(automaton, wantsMinimal(request), states.get(0), states.get(1));
    String title =
        automaton.section().isNfa() ? "Merge bisimilar states" : "Merge equivalent states";
    Command merge =
        new Command(
            title, ActionFeatures.MERGE, List.of(request.uri(), automaton.name(), states.get(0)));
    return Fields.of(
        "equivalent",
        found.equivalent(),
        "summary",
        found.summary(),
        "runs",
        found.runs(),
        "merge",
        found.canMerge() ? merge : null);
  }

  private static boolean wantsMinimal(Request request) {
    return request.flag("minimal");
  }
}
