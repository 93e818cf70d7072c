package nerode.ide.actions;

import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.sections.Move;
import nerode.edit.LineEdits;
import nerode.edit.MoveRemoval;
import nerode.model.Evidence;
import nerode.syntax.Name;
import nerode.text.Prose;

/**
 * {@code remove-clash}: removes one of two transitions that repeat or contradict each other.
 *
 * <pre>{@code
 *  start: p
 *  p a -> p
 * -p a, b -> q
 * +p b -> q
 * }</pre>
 */
final class RemoveClash {
  private RemoveClash() {}

  static void offer(Offer offer) {
    Diagnostic.Clash clash = offer.diagnostic().clash();
    AnalyzedSection automaton = offer.automaton();
    if (clash != null && offer.diagnostic().code() == Code.DUPLICATE_TRANSITION) {
      offer.add(
          "Remove the repeated transition",
          true,
          () ->
              offer
                  .gate()
                  .keepingLanguage(automaton, edits -> removeLater(automaton, clash, edits)));
    } else if (clash != null) {
      offer.correct(
          keep(offer, clash.earlier(), clash.earlierTarget()),
          edits -> removeLater(automaton, clash, edits));
      offer.correct(
          keep(offer, clash.later(), clash.laterTarget()),
          edits ->
              MoveRemoval.remove(
                  automaton, clash.earlier(), clash.earlierTarget(), clash.symbols(), edits));
    }
  }

  static void removeLater(AnalyzedSection automaton, Diagnostic.Clash clash, LineEdits edits) {
    // A list such as "a, a" clashes with itself, and needs only to be written again.
    boolean withItself =
        clash.earlier().line() == clash.later().line()
            && clash.earlierTarget().equals(clash.laterTarget());
    MoveRemoval.remove(
        automaton,
        clash.later(),
        clash.laterTarget(),
        withItself ? new int[0] : clash.symbols(),
        edits);
  }

  private static String keep(Offer offer, Move move, Name target) {
    return offer.diagnostic().code() == Code.CONFLICTING_OUTPUTS
        ? "Keep the transition with " + Prose.shorten(Evidence.output(move.outputText()), 50)
        : "Keep the transition to " + Offer.shown(target.text());
  }
}
