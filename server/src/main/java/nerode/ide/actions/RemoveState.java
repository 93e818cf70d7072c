package nerode.ide.actions;

import nerode.analysis.diagnostics.Code;
import nerode.edit.Reduction;

/**
 * {@code remove-state}: removes an unreachable or a dead state.
 *
 * <pre>{@code
 *  start: p
 *  accept: p
 *  p a -> p
 * -lost a -> p
 * }</pre>
 */
final class RemoveState {
  private RemoveState() {}

  static void offer(Offer offer) {
    if (ResolveName.isTypoInAccept(offer)) {
      return;
    }
    String kind = offer.diagnostic().code() == Code.DEAD_STATE ? "dead" : "unreachable";
    offer.refactor(
        "Remove " + kind + " state " + Offer.shown(offer.diagnostic().states().get(0)),
        edits -> new Reduction(offer.automaton()).remove(offer.state()).apply(edits));
  }
}
