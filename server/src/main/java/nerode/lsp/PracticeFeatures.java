package nerode.lsp;

import com.google.gson.JsonElement;
import nerode.analysis.Lookup;
import nerode.practice.AnswersFile;
import nerode.practice.Attempt;
import nerode.practice.Sheet;
import nerode.practice.Task;
import nerode.service.PracticeService;
import nerode.syntax.Setting.Hint;
import nerode.text.Fields;
import nerode.text.Ids;

/** The requests on a practice sheet. Their document is the sheet, or the assignment itself. */
final class PracticeFeatures {
  private PracticeFeatures() {}

  static void register(Workspace workspace) {
    workspace.onRequest("nerode/sheet", PracticeFeatures::sheet);
    workspace.onRequest("nerode/checkAnswer", PracticeFeatures::check);
    workspace.onRequest("nerode/answerHint", PracticeFeatures::hint);
    workspace.onRequest("nerode/answersFile", PracticeFeatures::answersFile);
  }

  private static Object sheet(Request request) {
    PracticeService practice = request.service().practice();
    Sheet sheet = practice.sheet(request.snapshot());
    return Fields.of(
        "text", practice.text(sheet),
        "problems", practice.tasks(sheet).stream().map(PracticeFeatures::fields).toList(),
        "notes", sheet.notes());
  }

  private static Object fields(Task task) {
    return Fields.of(
        "id", task.id(),
        "name", task.name(),
        "prompt", task.prompt(),
        "kind", Ids.of(task.kind()),
        "asked", task.asked(),
        "hints", Ids.of(task.hints()),
        "blank", task.blank());
  }

  private static Object check(Request request) {
    Attempt attempt = attempt(request);
    Attempt.Counterexample run = request.service().practice().counterexample(attempt);
    return Fields.of(
        "verdict", attempt.verdict().id(),
        "right", attempt.isRight(),
        "unmet", attempt.unmet().stream().map(Ids::of).toList(),
        "message", attempt.message(),
        "runs", attempt.runs(),
        "counterexample",
            run == null
                ? null
                : Fields.of(
                    "automaton",
                    run.automaton(),
                    "input",
                    run.input(),
                    "accept",
                    run.shouldAccept()));
  }

  private static Object hint(Request request) {
    Attempt.Help help =
        attempt(request).help(Lookup.choice(request.required("hint"), "hint", Hint.values()));
    return Fields.of("message", help.message(), "states", help.states());
  }

  private static Object answersFile(Request request) {
    PracticeService practice = request.service().practice();
    Sheet sheet = practice.sheet(request.snapshot());
    AnswersFile file =
        practice.answersFile(
            Json.array(request.params(), "answers").asList().stream()
                .map(each -> attempt(practice, sheet, each))
                .toList());
    return Fields.of("text", file.text(), "warnings", file.warnings());
  }

  private static Attempt attempt(Request request) {
    PracticeService practice = request.service().practice();
    return attempt(practice, practice.sheet(request.snapshot()), request.params());
  }

  private static Attempt attempt(PracticeService practice, Sheet sheet, JsonElement fields) {
    return practice.attempt(
        sheet,
        Router.required(Json.string(fields, "problem"), "problem"),
        Router.required(Json.string(fields, "answer"), "answer"));
  }
}
