package nerode.lsp;

import static nerode.lsp.Router.required;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import nerode.analysis.Automaton;
import nerode.analysis.Snapshot;
import nerode.automata.LimitExceeded;
import nerode.ide.Action;
import nerode.ide.CodeActions;
import nerode.ide.FixAll;
import nerode.ide.Lookup;
import nerode.ide.Minimize;
import nerode.ide.Refusal;
import nerode.lsp.Workspace.Reading;
import nerode.text.Edit;
import nerode.text.Position;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Code actions, and the commands that edit. An action's edit is computed when it is chosen, from a
 * ticket that names it; only a client that cannot resolve actions gets every edit up front.
 */
final class ActionFeatures {
  static final String MINIMIZE = "nerode.minimize";
  static final String MERGE = "nerode.merge";

  /** For clients without code action literals, whose actions are all commands. */
  private static final String APPLY = "nerode.applyAction";

  /** In a longer file, working out every action's edit takes seconds, so they are commands too. */
  private static final int MOST_LINES_UP_FRONT = 2_000;

  static final List<String> COMMANDS = List.of(MINIMIZE, MERGE, APPLY);

  /** Enough to find an action again, and to tell that the text has moved on. */
  private record Ticket(
      String uri, int revision, Position from, Position to, boolean automatic, int index) {}

  private final Workspace workspace;

  private ActionFeatures(Workspace workspace) {
    this.workspace = workspace;
  }

  static void register(Workspace workspace) {
    ActionFeatures features = new ActionFeatures(workspace);
    workspace.onRequest(
        "textDocument/codeAction",
        CodeActionParams.class,
        CodeActionParams::getTextDocument,
        ActionFeatures::offer);
    workspace.router().onRequest("codeAction/resolve", CodeAction.class, features::resolve);
    workspace
        .router()
        .onRequest("workspace/executeCommand", ExecuteCommandParams.class, features::execute);
  }

  private static List<Object> offer(CodeActionParams params, Reading reading) {
    Range range = required(params.getRange(), "range");
    Position from = reading.position(range.getStart());
    Position to = reading.position(range.getEnd());
    CodeActionContext context =
        Objects.requireNonNullElseGet(params.getContext(), CodeActionContext::new);
    boolean automatic = context.getTriggerKind() == CodeActionTriggerKind.Automatic;
    List<Action> actions = actions(reading.snapshot(), from, to, automatic);
    List<Object> offered = new ArrayList<>();
    for (int index = 0; index < actions.size(); index++) {
      Action action = actions.get(index);
      if (isWanted(kind(action), context.getOnly())) {
        try {
          offered.add(
              convert(
                  action,
                  new Ticket(reading.uri(), reading.revision().serial, from, to, automatic, index),
                  reading));
        } catch (Refusal | LimitExceeded e) {
          Failures.log("\"" + action.title() + "\" is not offered: " + e.getMessage());
        }
      }
    }
    return offered;
  }

  private static List<Action> actions(
      Snapshot snapshot, Position from, Position to, boolean automatic) {
    return Stream.concat(
            CodeActions.at(snapshot, from, to).stream(), FixAll.of(snapshot, automatic).stream())
        .toList();
  }

  private static boolean isWanted(String kind, @Nullable List<String> only) {
    if (only == null || only.isEmpty()) {
      return !kind.equals(CodeActionKind.SourceFixAll);
    }
    return only.stream()
        .anyMatch(
            wanted -> wanted.isEmpty() || kind.equals(wanted) || kind.startsWith(wanted + "."));
  }

  private static Object convert(Action action, Ticket ticket, Reading reading) {
    if (!reading.client().hasActionLiterals()) {
      return new Command(action.title(), APPLY, List.of(ticket));
    }
    CodeAction result = new CodeAction(action.title());
    result.setKind(kind(action));
    if (action.preferred()) {
      result.setIsPreferred(true);
    }
    if (action.fixes() != null) {
      result.setDiagnostics(List.of(Published.of(action.fixes(), reading.uri())));
    }
    if (reading.client().resolvesActionEdits()) {
      result.setData(ticket);
    } else if (reading.snapshot().text().lineCount() > MOST_LINES_UP_FRONT) {
      result.setCommand(new Command(action.title(), APPLY, List.of(ticket)));
    } else {
      result.setEdit(Convert.workspaceEdit(reading, action.edits().get()));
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

  private CompletableFuture<?> resolve(CodeAction action) {
    if (action.getData() == null) {
      return CompletableFuture.completedFuture(action);
    }
    Ticket ticket = ticket(action.getData());
    return workspace.read(
        revision(ticket),
        action,
        (params, reading) -> {
          action.setEdit(Convert.workspaceEdit(reading, redeem(ticket, reading.snapshot())));
          return action;
        });
  }

  private CompletableFuture<?> execute(ExecuteCommandParams params) {
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    IntFunction<@Nullable String> text =
        index -> index < arguments.size() ? Json.string(arguments.get(index)) : null;
    return switch (String.valueOf(params.getCommand())) {
      case MINIMIZE ->
          apply(
              workspace.latest(text.apply(0)),
              snapshot ->
                  Minimize.edits(
                      snapshot,
                      Lookup.automaton(snapshot, text.apply(1)),
                      Minimize.Shape.AS_WRITTEN));
      case MERGE ->
          apply(
              workspace.latest(text.apply(0)),
              snapshot -> {
                Automaton automaton = Lookup.automaton(snapshot, text.apply(1));
                return Minimize.merge(
                    snapshot,
                    automaton,
                    Lookup.state(Lookup.machine(automaton), required(text.apply(2), "state")));
              });
      case APPLY -> {
        Ticket ticket = ticket(arguments.isEmpty() ? null : arguments.get(0));
        yield apply(revision(ticket), snapshot -> redeem(ticket, snapshot));
      }
      default ->
          throw Failures.error(
              ResponseErrorCode.InvalidParams, "Nerode has no command " + params.getCommand());
    };
  }

  private CompletableFuture<?> apply(Revision revision, Function<Snapshot, List<Edit>> edits) {
    return workspace.read(
        revision,
        edits,
        (change, reading) -> {
          WorkspaceEdit edit = Convert.workspaceEdit(reading, change.apply(reading.snapshot()));
          // A client that cannot apply an edit says so itself, and some answer only after us.
          var unused =
              reading.client().request("workspace/applyEdit", new ApplyWorkspaceEditParams(edit));
          return null;
        });
  }

  private static Ticket ticket(@Nullable Object data) {
    try {
      return required(new Gson().fromJson(Json.at(data), Ticket.class), "action");
    } catch (JsonParseException e) {
      throw Failures.error(
          ResponseErrorCode.InvalidParams, "This is not an action that Nerode offered");
    }
  }

  private Revision revision(Ticket ticket) {
    if (!workspace.isOpen(ticket.uri) || workspace.latest(ticket.uri).serial != ticket.revision) {
      throw Failures.contentModified();
    }
    return workspace.latest(ticket.uri);
  }

  private static List<Edit> redeem(Ticket ticket, Snapshot snapshot) {
    return actions(snapshot, ticket.from, ticket.to, ticket.automatic)
        .get(ticket.index)
        .edits()
        .get();
  }
}
