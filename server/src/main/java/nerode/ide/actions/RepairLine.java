package nerode.ide.actions;

import java.util.List;
import nerode.analysis.Code;
import nerode.analysis.Diagnostic;
import nerode.edit.Mending;
import nerode.syntax.Problem;

/**
 * {@code repair-line}: the repairs that come with a diagnostic on a line that parses.
 *
 * <pre>{@code
 *  start: q0
 * -accept: Q1
 * +accept: q1
 *  q0 a -> q1
 * }</pre>
 */
final class RepairLine {
  private RepairLine() {}

  static void offer(Offer offer) {
    Diagnostic diagnostic = offer.diagnostic();
    int line = diagnostic.span().line();
    if (offer.snapshot().file().statement(line).isBroken()) {
      return;
    }
    Mending mending = new Mending(offer.snapshot(), offer.cancelled());
    List<Problem.Repair> repairs = diagnostic.repairs();
    boolean isReading = Mending.hasReading(diagnostic);
    boolean hasMore =
        isReading
            && offer.snapshot().shown().stream()
                .anyMatch(
                    other -> Mending.hasReading(other) && !other.span().equals(diagnostic.span()));
    if (hasMore) {
      offer.correct(
          repairs.get(0).title() + ", and mend the other places too", false, mending::allDoubts);
    }
    for (Problem.Repair repair : repairs) {
      if (isReading && repair.equals(repairs.get(0))) {
        offer.correct(
            repair.title(),
            false,
            hasMore ? () -> mending.repair(line, repair) : mending::allDoubts);
      } else {
        offer.correct(repair, repairs.size() == 1 && diagnostic.code() == Code.SYNTAX);
      }
    }
  }
}
