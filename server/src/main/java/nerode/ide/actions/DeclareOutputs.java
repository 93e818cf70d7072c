package nerode.ide.actions;

import java.util.List;
import java.util.function.BooleanSupplier;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.sections.Section;
import nerode.analysis.sections.Tables;
import nerode.edit.Corrections;
import nerode.edit.LineEdits;
import nerode.model.Machine;
import nerode.syntax.MachineKind;
import nerode.syntax.ParsedFile;
import nerode.syntax.Row;
import nerode.syntax.typed.Guess;
import nerode.text.Edit;
import org.jspecify.annotations.Nullable;

/**
 * {@code declare-outputs}: puts lines that have outputs under the heading that they need.
 *
 * <pre>{@code
 * -dfa M
 * +mealy M
 *  start: p
 * -p 0/0, 1/1 -> p
 * +p 0 / 0 -> p
 * +p 1 / 1 -> p
 * }</pre>
 */
final class DeclareOutputs {
  private DeclareOutputs() {}

  static void offer(Offer offer) {
    // Text that was taken for another tool's has no automata, so it is read once more.
    Snapshot snapshot =
        offer.diagnostic().code() == Code.FOREIGN_NOTATION
            ? Snapshot.of(offer.snapshot().text(), offer.snapshot().options())
            : offer.snapshot();
    AnalyzedSection automaton = snapshot.automatonAt(offer.from().line());
    MachineKind kind = automaton == null ? null : shownBy(automaton, offer.from().line());
    if (automaton == null
        || kind == null
        || kind == automaton.section().kind()
        || automaton.outputs().size() > 0
        || automaton.isDefined()) {
      return;
    }
    offer.correct(
        "Make it a " + kind.noun(),
        false,
        () -> edits(snapshot, automaton.section(), kind, offer.cancelled()));
    // Beside accepting states, 0/1 is more often a list of symbols.
    Machine draft = automaton.draft();
    if (kind == MachineKind.MOORE || draft == null || draft.accepting().isEmpty()) {
      offer.putLastFirst();
    }
  }

  private static @Nullable MachineKind shownBy(AnalyzedSection automaton, int line) {
    ParsedFile file = automaton.section().file();
    if (file.statement(line) instanceof Row header && automaton.section().tables().isHeader(line)) {
      return Tables.endsInOutputs(header) ? MachineKind.MOORE : null;
    } else if (!file.statement(line).isBroken()) {
      return null;
    }
    return automaton.guesser().asMealy(line).isEmpty()
        ? ParsedFile.kindShownBy(file.text().line(line))
        : MachineKind.MEALY;
  }

  private static List<Edit> edits(
      Snapshot snapshot, Section section, MachineKind kind, BooleanSupplier cancelled) {
    Snapshot declared =
        snapshot.after(
            LineEdits.of(snapshot, edits -> edits.setKind(section, kind.keyword())), cancelled);
    List<Edit> corrections =
        new Corrections(declared, cancelled)
            .allLines(
                (automaton, line) ->
                    automaton.name().equals(section.name())
                        ? Corrections.best(automaton, line, Guess.Kind.LIKELY)
                        : null);
    return snapshot.text().editsTo(declared.text().apply(corrections));
  }
}
