package nerode.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.formats.ForeignNotation;
import nerode.ide.actions.Action;
import nerode.model.Machine;
import nerode.service.LanguageService;

/** A text as an editor shows it, and the fixes that a user would take. */
public record Editor(Snapshot snapshot) {
  public static Editor open(String text) {
    return open(text, "typed.dfa");
  }

  public static Editor open(String text, String fileName) {
    return new Editor(ForeignNotation.flag(Snapshot.of(text, fileName)));
  }

  public String text() {
    return snapshot.text().toString();
  }

  public Machine machine() {
    assertThat(snapshot.automata()).as("%s%s", text(), problems()).isNotEmpty();
    Machine machine = snapshot.automata().get(0).machine();
    assertThat(machine).as("%s%s", text(), problems()).isNotNull();
    return machine;
  }

  /** The errors and the doubts. */
  public List<Diagnostic> problems() {
    return snapshot.shown().stream()
        .filter(each -> each.code().isDoubt() || each.code().isMistakeInText())
        .toList();
  }

  public List<Action> fixes(Diagnostic diagnostic) {
    return LanguageService.PATIENT.fixes(snapshot, diagnostic);
  }

  /** After the first fix of the first problem, if there is one. */
  public Editor afterFirstFix() {
    if (problems().isEmpty()) {
      return this;
    }
    assertThat(fixes(problems().get(0)))
        .as("a fix for %s in%n%s", problems().get(0).message(), text())
        .isNotEmpty();
    return after(fixes(problems().get(0)).get(0));
  }

  public Editor after(Action action) {
    return open(
        snapshot.text().apply(action.edits().get()).toString(), snapshot.options().fileName());
  }
}
