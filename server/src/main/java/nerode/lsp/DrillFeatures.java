package nerode.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import nerode.analysis.Lookup;
import nerode.model.Machine;
import nerode.practice.drill.DfaOrder;
import nerode.practice.drill.Drill;
import nerode.practice.drill.Drill.Reply;
import nerode.practice.drill.Drill.StatePair;
import nerode.practice.drill.PairTable;
import nerode.practice.drill.RefinementRound;
import nerode.service.LanguageService;
import nerode.text.Fields;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The requests of the drills. The client keeps the student's progress, and sends it with a step.
 */
final class DrillFeatures {
  private DrillFeatures() {}

  static void register(Workspace workspace, Host host) {
    workspace.onRequest("nerode/drill", DrillFeatures::describe);
    workspace.onRequest("nerode/drillStep", DrillFeatures::step);
    workspace
        .router()
        .onRequest(
            "nerode/generate",
            params -> CompletableFuture.supplyAsync(() -> generate(params), host));
  }

  private static Object generate(JsonObject params) {
    DfaOrder order =
        DfaOrder.withDefaults(
            Json.integer(params, "states"),
            Json.integer(params, "minimal"),
            Json.integer(params, "unreachable"),
            Json.integer(params, "rounds"),
            Json.integer(params, "symbols"));
    int seed = Router.required(Json.integer(params, "seed"), "seed");
    return Fields.of("text", LanguageService.PATIENT.practice().generate(order, seed));
  }

  private static Object describe(Request request) {
    Drill drill = request.service().practice().drill(request.machine());
    Machine dfa = drill.machine();
    List<Object> rows = new ArrayList<>();
    for (int state = 0; state < dfa.states().size(); state++) {
      int source = state;
      int[] targets =
          IntStream.range(0, dfa.alphabet().size()).map(each -> drill.step(source, each)).toArray();
      rows.add(
          Fields.of(
              "name", dfa.states().get(state),
              "start", dfa.isStart(state),
              "accepting", dfa.isAccepting(state),
              "targets", dfa.names(targets)));
    }
    return Fields.of("symbols", dfa.alphabet().symbols(), "states", rows);
  }

  private static Object step(Request request) {
    Drill drill = request.service().practice().drill(request.machine());
    JsonElement named = Json.at(request.params(), "states");
    return switch (request.required("step")) {
      case "mark" ->
          fields(table(drill, request).mark(pair(drill, named), request.string("symbol")));
      case "end-table" -> fields(table(drill, request).finish());
      case "split" -> split(drill, round(drill, request), new HashSet<>(states(drill, named)));
      case "end-round" -> fields(round(drill, request).finish());
      case "string" -> fields(drill.tellApart(pair(drill, named), request.required("input")));
      case "equivalent" -> fields(drill.equate(pair(drill, named)));
      default ->
          throw Failures.error(
              ResponseErrorCode.InvalidParams, "A drill has no step " + request.required("step"));
    };
  }

  private static Object split(Drill drill, RefinementRound round, Set<Integer> chosen) {
    Reply reply = round.split(chosen);
    Map<String, @Nullable Object> result = fields(reply);
    if (reply.isRight()) {
      result.put(
          "blocks",
          round.blocksAfter(chosen).stream()
              .map(block -> block.stream().map(drill.machine().states()::get).toList())
              .toList());
    }
    return result;
  }

  private static PairTable table(Drill drill, Request request) {
    return drill.table(
        Json.array(request.params(), "marked").asList().stream()
            .map(each -> pair(drill, each))
            .toList());
  }

  private static RefinementRound round(Drill drill, Request request) {
    return drill.round(
        Router.required(Json.integer(request.params(), "round"), "round"),
        Json.array(request.params(), "blocks").asList().stream()
            .map(block -> states(drill, block))
            .toList());
  }

  private static StatePair pair(Drill drill, JsonElement names) {
    List<Integer> states = states(drill, names);
    if (states.size() != 2) {
      throw Failures.error(ResponseErrorCode.InvalidParams, "A pair has two states");
    }
    return new StatePair(states.get(0), states.get(1));
  }

  private static List<Integer> states(Drill drill, JsonElement names) {
    return Json.strings(names, "state name").stream()
        .map(name -> Lookup.state(drill.machine(), name))
        .toList();
  }

  private static Map<String, @Nullable Object> fields(Reply reply) {
    return Fields.of("right", reply.isRight(), "message", reply.message(), "done", reply.isLast());
  }
}
