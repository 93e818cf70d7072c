package nerode.lsp;

import com.google.gson.JsonElement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.model.Arrow;
import nerode.model.AutomatonEdit;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import nerode.text.Refusal;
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
    return Stream.of(
        switch (kind) {
          case "transition" ->
              new AutomatonEdit.Redirect(
                  required.apply("state"),
                  required.apply("symbol"),
                  name(edit, "was"),
                  name(edit, "to"));
          case "arrow" -> arrow(required.apply("state"), edit, request);
          case "output" ->
              new AutomatonEdit.SetOutput(
                  required.apply("state"),
                  request.service().reading().output(required.apply("output")));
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

  private static AutomatonEdit arrow(String state, JsonElement edit, Request request) {
    String label = name(edit, "label");
    if (label == null) {
      return new AutomatonEdit.Redraw(state, null, false, name(edit, "was"), name(edit, "to"));
    }
    boolean isMealy =
        !request.snapshot().automata().isEmpty()
            && request.automaton().section().kind() == MachineKind.MEALY;
    List<Arrow.Part> parts = request.service().reading().label(label, isMealy);
    return new AutomatonEdit.Redraw(
        state,
        parts.stream().flatMap(part -> part.symbols().stream()).toList(),
        label.contains("\"") || label.contains("'"),
        name(edit, "was"),
        name(edit, "to"),
        outputs(parts));
  }

  private static Map<String, String> outputs(List<Arrow.Part> parts) {
    Map<String, String> outputs = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (Arrow.Part part : parts) {
      for (String symbol : new HashSet<>(part.symbols())) {
        if (!seen.add(symbol)) {
          throw new Refusal(
              "A transition has one output, and this label has "
                  + Quoting.symbols(List.of(symbol))
                  + " twice");
        } else if (part.output() != null) {
          outputs.put(symbol, part.output());
        }
      }
    }
    return outputs;
  }

  private static @Nullable String name(JsonElement edit, String field) {
    String name = Json.string(edit, field);
    return name == null ? null : Quoting.normalized(name);
  }
}
