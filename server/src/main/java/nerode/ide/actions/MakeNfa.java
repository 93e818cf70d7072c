package nerode.ide.actions;

import java.util.Collections;
import java.util.function.Consumer;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.edit.Corrections;
import nerode.edit.LineEdits;

/**
 * {@code make-nfa}: declares the automaton nondeterministic.
 *
 * <pre>{@code
 * -dfa M
 * +nfa M
 *  start: p, q
 * }</pre>
 */
final class MakeNfa {
  private static final String TITLE = "Make it an nfa";

  private MakeNfa() {}

  static void offer(Offer offer) {
    if (offer.section().kind().hasOutputs()) {
      return;
    }
    Snapshot snapshot = offer.snapshot();
    int before = offer.actions().size();
    Consumer<LineEdits> change = edits -> edits.setKind(offer.section(), "nfa");
    if (snapshot.shown().stream().anyMatch(Corrections::hasReading)) {
      offer.correct(
          TITLE + ", and correct the other places too",
          false,
          () -> new Corrections(snapshot, offer.cancelled()).allDoubtsAfter(change));
    }
    offer.correct(TITLE, change);
    // It keeps all that was written, so it goes first unless a heading says that a DFA was meant.
    boolean isLikeliest =
        !snapshot.has(Code.SUSPICIOUS_TABLE)
            && (offer.section().heading() == null || Corrections.showsAnNfa(offer.diagnostic()));
    Collections.rotate(offer.actions(), isLikeliest ? offer.actions().size() - before : 0);
  }
}
