package nerode.lsp;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.formats.common.LabelList;
import nerode.model.AutomatonEdit;
import nerode.syntax.Quoting;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The request {@code nerode/edit}. */
final class GestureFeatures {
  private GestureFeatures() {}

  static void register(Workspace workspace) {
    workspace.onRequest(
        "nerode/edit",
        request -> {
          List<AutomatonEdit> edits =
              Json.array(request.params(), "edits").asList().stream()
                  .flatMap(edit -> read(edit, request))
                  .toList();
          return Convert.workspaceEdit(
              request,
              request.service().edit(request.snapshot(), request.string("automaton"), edits));
        });
  }

  private static Stream<AutomatonEdit> read(JsonElement edit, Request request) {
    Function<String, String> required = field -> Router.required(name(edit, field), field);
    String kind = required.apply("kind");
    if (kind.equals("expect")) {
      return request
          .service()
          .expectationsFor(request.snapshot(), request.automaton(), required.apply("input"))
          .stream();
    }
    String label = name(edit, "label");
    return Stream.of(
        switch (kind) {
          case "transition" ->
              new AutomatonEdit.Redirect(
                  required.apply("state"),
                  required.apply("symbol"),
                  name(edit, "was"),
                  name(edit, "to"));
          case "arrow" ->
              new AutomatonEdit.Redraw(
                  required.apply("state"),
                  label == null ? null : LabelList.loose(label),
                  label != null && (label.contains("\"") || label.contains("'")),
                  name(edit, "was"),
                  name(edit, "to"));
          case "accept", "reject" ->
              new AutomatonEdit.SetAccepting(required.apply("state"), kind.equals("accept"));
          case "start" -> new AutomatonEdit.SetStart(required.apply("state"));
          case "add-state" -> new AutomatonEdit.AddState(required.apply("state"));
          case "remove-state" -> new AutomatonEdit.RemoveState(required.apply("state"));
          case "place" ->
              new AutomatonEdit.Place(required.apply("state"), Json.point(edit, "x", "y"));
          case "tidy" -> new AutomatonEdit.Tidy();
          default ->
              throw Failures.error(
                  ResponseErrorCode.InvalidParams, "Nerode has no edit of the kind " + kind);
        });
  }

  private static @Nullable String name(JsonElement edit, String field) {
    String name = Json.string(edit, field);
    return name == null ? null : Quoting.normalized(name);
  }
}
