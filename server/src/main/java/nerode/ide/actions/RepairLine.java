package nerode.ide.actions;

import java.util.List;
import nerode.analysis.Code;
import nerode.syntax.Problem;

/**
 * {@code repair-line}: the repairs that come with a diagnostic.
 *
 * <pre>{@code
 * -strat: p
 * +start: p
 * }</pre>
 */
final class RepairLine {
  private RepairLine() {}

  static void offer(Offer offer) {
    List<Problem.Repair> repairs = offer.diagnostic().repairs();
    repairs.forEach(
        repair ->
            offer.add(repair, repairs.size() == 1 && offer.diagnostic().code() == Code.SYNTAX));
  }
}
