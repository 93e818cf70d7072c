package nerode.ide.actions;

import nerode.edit.AddTrap;

/**
 * {@code complete-with-trap}: sends each missing transition to a trap state.
 *
 * <pre>{@code
 *  start: p
 *  accept: q
 *  p a -> q
 * +q a -> trap
 * +trap a -> trap
 * }</pre>
 */
final class CompleteWithTrap {
  private CompleteWithTrap() {}

  static void offer(Offer offer) {
    if (!offer.machine().isNfa() && !offer.machine().facts().isComplete()) {
      offer.refactor(
          new AddTrap(offer.automaton()).title(),
          edits -> new AddTrap(offer.automaton()).apply(edits));
    }
  }
}
