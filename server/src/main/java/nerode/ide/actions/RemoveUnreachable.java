package nerode.ide.actions;

import nerode.edit.Reduction;

/**
 * {@code remove-unreachable}: removes all unreachable states, where there are several.
 *
 * <pre>{@code
 *  start: p
 *  accept: p
 *  p a -> p
 * -lost a -> stray
 * }</pre>
 */
final class RemoveUnreachable {
  private RemoveUnreachable() {}

  static void offer(Offer offer) {
    if (offer.fixes() != null && offer.machine().facts().unreachableCount() > 1) {
      offer.refactor(
          "Remove all unreachable states",
          edits -> new Reduction(offer.automaton()).removeUnreachable().apply(edits));
    }
  }
}
