package nerode.lsp;

import static nerode.lsp.Router.required;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializer;
import java.util.List;
import nerode.analysis.Automaton;
import nerode.automata.Budget;
import nerode.ide.Diagram;
import nerode.ide.DiagramRun;
import nerode.ide.DiagramSubject;
import nerode.ide.Distinction;
import nerode.ide.Lookup;
import nerode.lsp.Workspace.Reading;
import nerode.text.Span;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The requests {@code nerode/diagram}, {@code nerode/run} and {@code nerode/distinguish}. Their
 * results are the features' own records, so those records' component names are part of the
 * protocol.
 */
final class DiagramFeatures {
  /** The parameters of all three. */
  record Params(
      @Nullable TextDocumentIdentifier textDocument,
      @Nullable String automaton,
      @Nullable Boolean minimal,
      @Nullable Position position,
      @Nullable String focus,
      @Nullable String input,
      @Nullable List<String> states) {
    boolean wantsMinimal() {
      return Boolean.TRUE.equals(minimal);
    }
  }

  private record Distinguished(
      boolean equivalent, String summary, List<DiagramRun> runs, @Nullable Command merge) {}

  private DiagramFeatures() {}

  static void register(Workspace workspace) {
    workspace.onRequest(
        "nerode/diagram", Params.class, Params::textDocument, DiagramFeatures::diagram);
    workspace.onRequest("nerode/run", Params.class, Params::textDocument, DiagramFeatures::run);
    workspace.onRequest(
        "nerode/distinguish", Params.class, Params::textDocument, DiagramFeatures::distinguish);
  }

  private static JsonObject diagram(Params params, Reading reading) {
    Diagram.Request request =
        new Diagram.Request(
            params.automaton(),
            params.wantsMinimal(),
            params.position() == null ? null : reading.position(params.position()),
            params.focus());
    JsonSerializer<Span> asRange = (span, type, context) -> context.serialize(Convert.range(span));
    Gson gson = new GsonBuilder().registerTypeAdapter(Span.class, asRange).create();
    return gson.toJsonTree(
            Diagram.of(reading.snapshot(), request, Budget.standard(reading.cancelled())))
        .getAsJsonObject();
  }

  private static DiagramRun run(Params params, Reading reading) {
    Budget budget = Budget.standard(reading.cancelled());
    Automaton automaton = Lookup.automaton(reading.snapshot(), params.automaton());
    return DiagramRun.of(
        DiagramSubject.of(automaton, params.wantsMinimal(), budget),
        required(params.input(), "input"),
        budget);
  }

  private static Distinguished distinguish(Params params, Reading reading) {
    List<String> states = required(params.states(), "states");
    if (states.size() != 2 || states.contains(null)) {
      throw Failures.error(ResponseErrorCode.InvalidParams, "The message must name two states");
    }
    Budget budget = Budget.standard(reading.cancelled());
    Automaton automaton = Lookup.automaton(reading.snapshot(), params.automaton());
    Distinction distinction =
        Distinction.of(
            DiagramSubject.of(automaton, params.wantsMinimal(), budget),
            states.get(0),
            states.get(1),
            budget);
    String title =
        automaton.section().isNfa() ? "Merge bisimilar states" : "Merge equivalent states";
    Command merge =
        new Command(
            title, ActionFeatures.MERGE, List.of(reading.uri(), automaton.name(), states.get(0)));
    return new Distinguished(
        distinction.equivalent(),
        distinction.summary(),
        distinction.runs(),
        distinction.canMerge() ? merge : null);
  }
}
