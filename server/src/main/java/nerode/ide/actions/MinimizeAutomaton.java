package nerode.ide.actions;

import nerode.edit.Minimize;

/**
 * {@code minimize-automaton}: removes the unreachable states, and merges every class.
 *
 * <pre>{@code
 *  start: p
 * -accept: p, q, lost
 * -p, a -> q
 * -q, a -> p
 * +accept: p
 * +p, a -> p
 * }</pre>
 */
final class MinimizeAutomaton {
  private MinimizeAutomaton() {}

  static void offer(Offer offer) {
    if (!offer.machine().isNfa() && !offer.machine().facts().isMinimal()) {
      offer.add(
          "Minimize automaton",
          false,
          () ->
              new Minimize(offer.cancelled())
                  .edits(offer.snapshot(), offer.automaton(), Minimize.Shape.AS_WRITTEN));
    }
  }
}
