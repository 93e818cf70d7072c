package nerode.lsp;

import static java.util.Objects.requireNonNull;
import static nerode.lsp.Router.required;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntFunction;
import nerode.analysis.Lookup;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Listing;
import nerode.automata.LimitExceeded;
import nerode.edit.EditGate.Checked;
import nerode.edit.Minimize;
import nerode.ide.actions.Action;
import nerode.model.SmallestRepair;
import nerode.text.Fields;
import nerode.text.Position;
import nerode.text.Refusal;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Code actions, and the commands that edit. An action's edit is computed when it is chosen, from a
 * ticket that names it; only a client that cannot resolve actions gets every edit up front.
 */
final class ActionFeatures {
  static final String MINIMIZE = "nerode.minimize";
  static final String ADD_DFA = "nerode.addDfa";
  static final String OPEN_DIAGRAM = "nerode.openDiagram";
  static final String MERGE = "nerode.merge";
  private static final String HINT = "nerode.hint";

  /** For clients without code action literals, whose actions are all commands. */
  private static final String APPLY = "nerode.applyAction";

  /** In a longer file, working out every action's edit takes seconds, so they are commands too. */
  private static final int MOST_LINES_UP_FRONT = 2_000;

  static final List<String> COMMANDS = List.of(MINIMIZE, ADD_DFA, MERGE, HINT, APPLY);

  /** Enough to find an action again, and to tell that the text has moved on. */
  private record Ticket(
      String uri, int revision, Position from, Position to, boolean automatic, int index) {
    Object fields() {
      return Fields.of(
          "uri",
          uri,
          "revision",
          revision,
          "from",
          Convert.position(from),
          "to",
          Convert.position(to),
          "automatic",
          automatic,
          "index",
          index);
    }
  }

  private final Workspace workspace;

  private ActionFeatures(Workspace workspace) {
    this.workspace = workspace;
  }

  public static void register(Workspace workspace) {
    ActionFeatures features = new ActionFeatures(workspace);
    workspace.onRequest("textDocument/codeAction", ActionFeatures::offer);

    workspace.router().onRequest("codeAction/resolve", features::resolve);
    workspace.router().onRequest("workspace/executeCommand", features::execute);
  }

  private static List<Object> offer(Request request) {
    Position from = request.from();
    Position to = request.to();
    JsonElement context = Json.at(request.params(), "context");
    boolean automatic =
        Objects.equals(
            Json.integer(context, "triggerKind"), CodeActionTriggerKind.Automatic.getValue());
    List<String> only = Json.strings(Json.at(context, "only"), "kind");
    List<Action> actions = request.service().actions(request.snapshot(), from, to, automatic);
    List<Object> offered = new ArrayList<>();
    for (int index = 0; index < actions.size(); index++) {
      Action action = actions.get(index);
      if (isWanted(kind(action), only)) {
        try {
          offered.add(
              convert(
                  action,
                  new Ticket(request.uri(), request.revision().serial, from, to, automatic, index),
                  request));
        } catch (Refusal | LimitExceeded e) {
          Failures.log("\"" + action.title() + "\" is not offered: " + e.getMessage());
        }
      }
    }
    if (isWanted(CodeActionKind.QuickFix, only)) {
      request.service().diagnostics(request.snapshot()).stream()
          .filter(
              diagnostic ->
                  diagnostic.counterexample() != null && diagnostic.span().touches(from, to))
          .findFirst()
          .ifPresent(diagnostic -> offered.addAll(0, help(diagnostic, request)));
    }
    return offered;
  }

  /** The steps that come before the fix, each giving more away. */
  private static List<Object> help(
      nerode.analysis.diagnostics.Diagnostic diagnostic, Request request) {
    int line = diagnostic.span().line();
    AnalyzedSection automaton = requireNonNull(request.snapshot().automatonAt(line));
    List<Object> steps = new ArrayList<>();
    if (request.client().hasCommand(OPEN_DIAGRAM)) {
      String input = automaton.alphabet().write(requireNonNull(diagnostic.counterexample()));
      steps.add(
          asAction(
              new Command(
                  "Show in diagram",
                  OPEN_DIAGRAM,
                  List.of(request.uri(), automaton.name(), Map.of("input", input))),
              diagnostic,
              request));
    }
    if (request.snapshot().repairs().containsKey(line)) {
      steps.add(
          asAction(
              new Command("Show which states to look at", HINT, List.of(request.uri(), line)),
              diagnostic,
              request));
    }
    return steps;
  }

  /** Marks the states until the next edit, and returns them for a client that has a diagram. */
  private CompletableFuture<?> hint(Document document, int line) {
    return workspace.read(
        document.latest(),
        new JsonObject(),
        request -> {
          SmallestRepair repair = request.service().repair(request.snapshot(), line);
          if (repair.edits() == null) {
            throw new Refusal(repair.summary() + ", so there is no one state to point to");
          }
          AnalyzedSection automaton = requireNonNull(request.snapshot().automatonAt(line));
          request.revision().marks =
              repair.suspects().stream()
                  .limit(Listing.DEFAULT_CAP)
                  .map(state -> DiagnosticConverter.suspect(automaton, state))
                  .toList();
          document.publish(request.revision(), request.snapshot());
          return Fields.of("automaton", automaton.name(), "states", repair.suspects());
        });
  }

  private static Object asAction(
      Command command, nerode.analysis.diagnostics.Diagnostic diagnostic, Request request) {
    if (!request.client().hasActionLiterals()) {
      return command;
    }
    CodeAction action = new CodeAction(command.getTitle());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(DiagnosticConverter.of(diagnostic, request.uri())));
    action.setCommand(command);
    return action;
  }

  private static boolean isWanted(String kind, List<String> only) {
    if (only.isEmpty()) {
      return !kind.equals(CodeActionKind.SourceFixAll);
    }
    return only.stream()
        .anyMatch(
            wanted -> wanted.isEmpty() || kind.equals(wanted) || kind.startsWith(wanted + "."));
  }

  private static Object convert(Action action, Ticket ticket, Request request) {
    if (!request.client().hasActionLiterals()) {
      return new Command(action.title(), APPLY, List.of(ticket.fields()));
    }
    CodeAction result = new CodeAction(action.title());
    result.setKind(kind(action));
    if (action.preferred()) {
      result.setIsPreferred(true);
    }
    if (action.fixes() != null) {
      result.setDiagnostics(List.of(DiagnosticConverter.of(action.fixes(), request.uri())));
    }
    if (request.client().resolvesActionEdits()) {
      result.setData(ticket.fields());
    } else if (request.snapshot().text().lineCount() > MOST_LINES_UP_FRONT) {
      result.setCommand(new Command(action.title(), APPLY, List.of(ticket.fields())));
    } else {
      result.setEdit(Convert.workspaceEdit(request, action.edits().get()));
    }
    return result;
  }

  private static String kind(Action action) {
    return switch (action.kind()) {
      case QUICK_FIX -> CodeActionKind.QuickFix;
      case REFACTOR -> CodeActionKind.RefactorRewrite;
      case FIX_ALL -> CodeActionKind.SourceFixAll;
    };
  }

  private CompletableFuture<?> resolve(JsonObject action) {
    if (Json.at(action, "data").isJsonNull()) {
      return CompletableFuture.completedFuture(action);
    }
    Ticket ticket = ticket(Json.at(action, "data"));
    return workspace.read(
        revision(ticket),
        new JsonObject(),
        request -> {
          Map<String, Object> resolved = new LinkedHashMap<>(action.asMap());
          resolved.put("edit", Convert.workspaceEdit(request, redeem(ticket, request)));
          return resolved;
        });
  }

  private CompletableFuture<?> execute(JsonObject params) {
    List<JsonElement> arguments =
        Json.at(params, "arguments") instanceof JsonArray given ? given.asList() : List.of();
    IntFunction<@Nullable String> text =
        index -> index < arguments.size() ? Json.string(arguments.get(index)) : null;
    return switch (String.valueOf(Json.string(params, "command"))) {
      case MINIMIZE ->
          apply(
              workspace.latest(text.apply(0)),
              request ->
                  request
                      .service()
                      .minimize(
                          request.snapshot(),
                          Lookup.automaton(request.snapshot(), text.apply(1)),
                          Minimize.Shape.AS_WRITTEN));
      case ADD_DFA ->
          apply(
              workspace.latest(text.apply(0)),
              request ->
                  request
                      .service()
                      .addDfa(
                          request.snapshot(), Lookup.automaton(request.snapshot(), text.apply(1))));
      case MERGE ->
          apply(
              workspace.latest(text.apply(0)),
              request ->
                  request
                      .service()
                      .merge(
                          request.snapshot(),
                          Lookup.automaton(request.snapshot(), text.apply(1)),
                          required(text.apply(2), "state")));
      case HINT ->
          hint(
              workspace.document(text.apply(0)),
              required(arguments.size() > 1 ? Json.integer(arguments.get(1)) : null, "line"));
      case APPLY -> {
        Ticket ticket = ticket(arguments.isEmpty() ? null : arguments.get(0));
        yield apply(revision(ticket), request -> redeem(ticket, request));
      }
      default ->
          throw Failures.error(
              ResponseErrorCode.InvalidParams,
              "Nerode has no command " + Json.string(params, "command"));
    };
  }

  private CompletableFuture<?> apply(Revision revision, Function<Request, Checked> edits) {
    return workspace.read(
        revision,
        new JsonObject(),
        request -> {
          WorkspaceEdit edit = Convert.workspaceEdit(request, edits.apply(request));
          // A client that cannot apply an edit says so itself, and some answer only after us.
          var unused =
              request.client().request("workspace/applyEdit", new ApplyWorkspaceEditParams(edit));
          return null;
        });
  }

  private static Ticket ticket(@Nullable Object data) {
    String uri = Json.string(data, "uri");
    Integer revision = Json.integer(data, "revision");
    Integer index = Json.integer(data, "index");
    if (uri == null || revision == null || index == null) {
      throw Failures.error(
          ResponseErrorCode.InvalidParams, "This is not an action that Nerode offered");
    }
    return new Ticket(
        uri,
        revision,
        Json.position(Json.at(data), "from"),
        Json.position(Json.at(data), "to"),
        Json.flag(Json.at(data, "automatic"), false),
        index);
  }

  private Revision revision(Ticket ticket) {
    if (!workspace.isOpen(ticket.uri) || workspace.latest(ticket.uri).serial != ticket.revision) {
      throw Failures.contentModified();
    }
    return workspace.latest(ticket.uri);
  }

  private static Checked redeem(Ticket ticket, Request request) {
    return request
        .service()
        .actions(request.snapshot(), ticket.from, ticket.to, ticket.automatic)
        .get(ticket.index)
        .edits()
        .get();
  }
}
