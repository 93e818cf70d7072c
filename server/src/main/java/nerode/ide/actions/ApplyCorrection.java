package nerode.ide.actions;

import java.util.List;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.edit.Corrections;
import nerode.syntax.Problem;

/**
 * {@code apply-correction}: the corrections that come with a diagnostic on a line that parses.
 *
 * <pre>{@code
 *  start: q0
 * -accept: Q1
 * +accept: q1
 *  q0 a -> q1
 * }</pre>
 */
final class ApplyCorrection {
  private ApplyCorrection() {}

  static void offer(Offer offer) {
    Diagnostic diagnostic = offer.diagnostic();
    int line = diagnostic.span().line();
    if (offer.snapshot().file().statement(line).isBroken()) {
      return;
    }
    Corrections edits = new Corrections(offer.snapshot(), offer.cancelled());
    List<Problem.Correction> corrections = diagnostic.corrections();
    boolean isReading = Corrections.hasReading(diagnostic);
    boolean hasMore =
        isReading
            && offer.snapshot().shown().stream()
                .anyMatch(
                    other ->
                        Corrections.hasReading(other) && !other.span().equals(diagnostic.span()));
    if (hasMore) {
      offer.correct(
          corrections.get(0).title() + ", and correct the other places too",
          false,
          edits::allDoubts);
    }
    for (Problem.Correction correction : corrections) {
      if (isReading && correction.equals(corrections.get(0))) {
        offer.correct(
            correction.title(),
            false,
            hasMore ? () -> edits.correction(line, correction) : edits::allDoubts);
      } else {
        offer.correct(correction, corrections.size() == 1 && diagnostic.code() == Code.SYNTAX);
      }
    }
  }
}
