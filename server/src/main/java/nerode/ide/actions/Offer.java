package nerode.ide.actions;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.sections.Section;
import nerode.edit.EditGate;
import nerode.edit.EditGate.Checked;
import nerode.edit.LineEdits;
import nerode.model.Machine;
import nerode.syntax.Problem;
import nerode.syntax.Quoting;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * What an action is asked about, and where it puts what it has to offer.
 *
 * @param fixes null where a cursor, and no diagnostic, brought it up
 * @param automatic whether nobody asked, as on saving
 */
record Offer(
    ActionId id,
    Snapshot snapshot,
    Position from,
    Position to,
    @Nullable Diagnostic fixes,
    boolean automatic,
    BooleanSupplier cancelled,
    List<Action> actions) {
  Diagnostic diagnostic() {
    return requireNonNull(fixes);
  }

  AnalyzedSection automaton() {
    return requireNonNull(snapshot.automatonAt(from.line()));
  }

  Section section() {
    return automaton().section();
  }

  Machine machine() {
    return Lookup.machine(automaton());
  }

  /** The first state that the diagnostic is about. */
  int state() {
    return automaton().states().indexOf(diagnostic().states().get(0));
  }

  EditGate gate() {
    return new EditGate(snapshot, cancelled);
  }

  void add(String title, boolean preferred, Supplier<Checked> edits) {
    actions.add(new Action(id, title, preferred, fixes, edits));
  }

  /** A {@linkplain EditGate#correcting correction} of the text. */
  void correct(String title, boolean preferred, Supplier<List<Edit>> edits) {
    add(title, preferred, () -> gate().correcting(edits.get()));
  }

  void correct(Problem.Correction correction, boolean preferred) {
    correct(
        correction.title(),
        preferred,
        () -> List.of(Edit.replace(correction.on(from.line()), correction.text())));
  }

  void correct(String title, Consumer<LineEdits> change) {
    correct(title, false, () -> LineEdits.of(snapshot, change));
  }

  /** A change to the automaton that keeps every language. */
  void refactor(String title, Consumer<LineEdits> change) {
    add(title, false, () -> gate().keepingLanguage(automaton(), change));
  }

  /** Makes the action that was added last the first, and the only one that is preferred. */
  void putLastFirst() {
    Collections.rotate(actions, 1);
    for (int index = 0; index < actions.size(); index++) {
      Action action = actions.get(index);
      actions.set(
          index,
          new Action(action.id(), action.title(), index == 0, action.fixes(), action.edits()));
    }
  }

  /** A name, fit to stand in a title. */
  static String shown(String name) {
    return Prose.shorten(Quoting.name(name), 40);
  }
}
