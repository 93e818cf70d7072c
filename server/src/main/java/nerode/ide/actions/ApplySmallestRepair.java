package nerode.ide.actions;

import nerode.automata.Budget;
import nerode.edit.ApplyRepair;
import nerode.model.RepairSearch;

/**
 * {@code apply-smallest-repair}: makes the fewest edits after which an {@code expect equals} holds.
 * The title gives none away.
 *
 * <pre>{@code
 *  start: p
 *  accept: q
 *  p a -> q
 * -q a -> q
 * +q a -> p
 *  expect equals /(aa)*a/
 * }</pre>
 */
final class ApplySmallestRepair {
  private ApplySmallestRepair() {}

  static void offer(Offer offer) {
    // What is on offer must not depend on how far the search has come, or a chosen action could
    // turn into another.
    RepairSearch search = offer.snapshot().repairs().get(offer.from().line());
    if (search != null && offer.snapshot().doubtsAboutExpectation(offer.from().line()).isEmpty()) {
      offer.add(
          offer.machine().isNfa()
              ? "Repair it, if one edit will do"
              : "Repair it with the fewest edits found",
          false,
          () ->
              ApplyRepair.edits(
                  offer.snapshot(),
                  offer.automaton(),
                  search.finish(Budget.standard(offer.cancelled())),
                  offer.cancelled()));
    }
  }
}
